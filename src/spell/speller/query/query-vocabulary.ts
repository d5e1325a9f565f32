import { getOrCreate } from '../../../base/maps.js';
import { stringOf } from '../../../text/code-points.js';
import { plainForm } from '../../../text/plain-form.js';
import { hasHyphenAtAnEnd } from '../../../text/separators.js';
import type { Dictionary } from '../../dictionary/dictionary.js';
import { findCaseVariants, type LanguageModel, SHARE } from '../context/language-model.js';
import { keyOf } from '../context/neighbours.js';
import type { Vocabulary } from '../vocabulary.js';

/**
 * A word of the site gets an even part of one common word's frequency, besides its own, as if the site had this many
 * more words than it has. So the words of a short list with no counts are taken to be common in queries.
 */
const EXTRA_SITE_WORDS = 50;
/** Where the site has this many words, a word of the language counts half as much as it would with no site. */
const HALVING_SITE_SIZE = 1000;
/** Of the entries that are two edits from a word, only this many are scored, the commonest first. */
const MAX_AT_TWO_EDITS = 8;

/** How likely a word is in a query. */
export interface QueryWord {
  /** The negative logarithm of its frequency. */
  readonly cost: number;
  readonly isOnSite: boolean;
}

/**
 * The word cost from a count. Where most words have no count, the dictionary may have other hints of how rare one is.
 */
function estimateWordCost(dictionary: Dictionary, word: string, weight: number): number {
  const { wordCosts } = dictionary;
  const hinted = wordCosts.countsMostWords ? Infinity : dictionary.wordCostOf(dictionary.lookupSpellingsOf(word)[0]);
  return weight === 0 && hinted < Infinity ? hinted : Math.min(hinted, wordCosts.inText(weight));
}

/**
 * A speller's words as a search box sees them. Case does not matter, and the site's words, which are all but the
 * language's dictionaries, are likelier than the language's. It caches its answers, so an instance serves one call.
 */
export class QueryVocabulary {
  readonly site: readonly Dictionary[];
  readonly hasLanguage: boolean;
  /** Whether any dictionary has counts for most of its words. */
  readonly hasCounts: boolean;
  /** The logarithm of the factor by which the site makes all other words less likely. */
  readonly siteStrength: number;
  private readonly known = new Map<string, boolean>();
  private readonly described = new Map<string, QueryWord>();

  constructor(
    readonly vocabulary: Vocabulary,
    readonly model: LanguageModel,
  ) {
    const { dictionaries, ofLanguage } = vocabulary.dictionaryList;
    // Words that were added with `like` replace a dictionary with an extended one, in the same place.
    this.site = vocabulary.dictionaries.filter((_, place) => !ofLanguage.includes(dictionaries[place]));
    this.hasCounts = vocabulary.dictionaries.some(({ wordCosts }) => wordCosts.countsMostWords);
    this.hasLanguage = ofLanguage.length > 0;
    this.siteStrength = Math.log1p(this.site.reduce((sum, { size }) => sum + size, 0) / HALVING_SITE_SIZE);
  }

  keyOf(word: string): string {
    return keyOf(word, this.vocabulary.casing);
  }

  /** Whether a word is right in some case. */
  isKnown(word: string): boolean {
    return getOrCreate(this.known, word, () => this.findSpelling(word) !== undefined);
  }

  /** Whether a word is right in some case, and may be suggested. */
  mayOffer(word: string): boolean {
    const spelling = this.findSpelling(word);
    return spelling !== undefined && !hasHyphenAtAnEnd(word) && this.vocabulary.maySuggest(plainForm(spelling));
  }

  /** The entries of some dictionaries that are within one or two edits of a key, ignoring case and accents. */
  findNear(key: string, maxDistance: number, dictionaries: readonly Dictionary[]): string[] {
    const words: string[] = [];
    for (const dictionary of dictionaries) {
      let far = 0;
      const range = { minDistance: 0, maxDistance, prefixLength: 0 };
      dictionary.visitNear(dictionary.lookupSpellingsOf(key)[0], range, (labels, start, end, distance) => {
        if (distance < 2 || far++ < MAX_AT_TWO_EDITS)
          words.push(plainForm(dictionary.wordOf(stringOf(labels, start, end))));
      });
    }
    return words;
  }

  describe(key: string): QueryWord {
    return getOrCreate(this.described, key, () => {
      let [onSite, inLanguage] = [0, 0];
      for (const dictionary of this.vocabulary.dictionaries) {
        for (const [word, weight] of findCaseVariants(key, dictionary)) {
          const frequency = Math.exp(-estimateWordCost(dictionary, word, weight));
          if (this.site.includes(dictionary))
            onSite = Math.max(onSite, frequency + 1 / (dictionary.size + EXTRA_SITE_WORDS));
          else inLanguage = Math.max(inLanguage, frequency);
        }
      }
      const share = SHARE.commonest * (onSite + inLanguage * Math.exp(-this.siteStrength));
      return { cost: -Math.log(share || SHARE.unknown), isOnSite: onSite > 0 };
    });
  }

  private findSpelling(word: string): string | undefined {
    const { vocabulary } = this;
    const { casing } = vocabulary;
    const key = this.keyOf(word);
    const isRight = (spelling: string): boolean => vocabulary.acceptsWhole(spelling);
    return (
      [word, key, casing.capitalise(key)].find(isRight) ??
      vocabulary.dictionaries
        .flatMap((dictionary) => findCaseVariants(key, dictionary).map(([entry]) => entry))
        .find(isRight) ??
      // Capitals also find what a grammar derives from a name, such as `iPhone's`.
      (casing.lower(casing.upper(key)) === key && isRight(casing.upper(key)) ? casing.upper(key) : undefined)
    );
  }
}
