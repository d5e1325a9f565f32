import { getOrCreate } from '../../../base/maps.js';
import { stringOf } from '../../../text/code-points.js';
import type { Dictionary } from '../../dictionary/dictionary.js';
import { MODEL } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import { keyOf } from './neighbours.js';
import type { PairTable } from './pair-table.js';

/**
 * Shares of running text: that of the commonest word, of an unknown word, and of a word in a dictionary with no counts.
 */
export const SHARE = { commonest: 0.05, unknown: 1e-8, unweighted: 2e-6 };

/** What the language model knows of one word. */
export interface Unigram {
  /**
   * The word's key when it is first in a pair, and when it is second. They differ for a contraction, which counts as
   * two words.
   */
  readonly asFirst: string;
  readonly asSecond: string;
  /** Its share of running text, and the negative logarithm of that. */
  readonly share: number;
  readonly cost: number;
  /** Its share of the text that the pairs were counted in. */
  readonly shareInPairs: number;
  /** Whether a dictionary has it in some case, and whether it has a count there. */
  readonly isListed: boolean;
  readonly isCounted: boolean;
  /** Whether any pair starts with it. */
  readonly isPaired: boolean;
}

/** A label or a variable, such as `b` in `a or b`. No pair is expected to have it, so its PMI with any word is 0. */
export const SYMBOL: Unigram = {
  asFirst: '',
  asSecond: '',
  share: 0,
  cost: Infinity,
  shareInPairs: 0,
  isListed: false,
  isCounted: false,
  isPaired: false,
};

const NO_EDITS = { minDistance: 0, maxDistance: 0, prefixLength: 0 };

/** The entries that differ from a lower-case word only in case, as `iPhone` does from `iphone`. */
function entriesInAnyCase(key: string, dictionary: Dictionary): string[] {
  const words: string[] = [];
  if (key.length > dictionary.longest) return words;
  dictionary.visitNear(dictionary.entriesFor(key)[0], NO_EDITS, (labels, start, end) => {
    words.push(dictionary.wordOf(stringOf(labels, start, end)));
  });
  return words.filter((word) => dictionary.casing.lower(word) === key);
}

/**
 * A bigram language model, from the dictionaries' counts and the word pairs. It caches every word, so an instance
 * serves one call.
 */
export class LanguageModel {
  /**
   * Whether the main dictionary has counts for most of its words. Fewer counts play little part in the cost of a
   * suggestion.
   */
  readonly countsMostWords: boolean;
  /** Whether there are pairs, or counts of most words. Without either, the parameters that end in `NoCounts` apply. */
  readonly hasCounts: boolean;
  private readonly unigrams = new Map<string, Unigram>();

  constructor(
    private readonly vocabulary: Vocabulary,
    readonly pairs: PairTable | undefined,
  ) {
    this.countsMostWords = vocabulary.dictionaries[0].wordCosts.countsMostWords;
    this.hasCounts = pairs !== undefined || this.countsMostWords;
  }

  unigramOf(word: string): Unigram {
    return getOrCreate(this.unigrams, word, () => this.describe(keyOf(word, this.vocabulary.casing)));
  }

  /**
   * Pointwise mutual information (PMI): the logarithm of how much more often two words stand together than they would
   * by chance. Both counts are smoothed, so a missing pair counts against the words only if it was expected to be
   * listed.
   */
  pmi(first: Unigram, second: Unigram): number {
    const { pairs } = this;
    if (pairs === undefined) return 0;
    const smoothing = MODEL.unlistedPair * pairs.leastCount;
    const seen = first.isPaired ? pairs.countOf(first.asFirst, second.asSecond) : 0;
    return Math.log((seen + smoothing) / (pairs.total * first.shareInPairs * second.shareInPairs + smoothing));
  }

  private describe(key: string): Unigram {
    const { casing, dictionaries } = this.vocabulary;
    let listed = 0;
    let isCounted = false;
    let halves: readonly [string, string] | undefined;
    for (const dictionary of dictionaries) {
      halves ??= dictionary.grammar.halvesOf?.(key);
      const weightsOf = (spellings: string[]): number[] => spellings.flatMap((own) => dictionary.weightOf(own) ?? []);
      const usual = weightsOf([key, casing.capitalise(key), casing.upper(key)]);
      for (const weight of usual.length > 0 ? usual : weightsOf(entriesInAnyCase(key, dictionary))) {
        isCounted ||= weight > 0;
        listed = Math.max(listed, SHARE.commonest * Math.exp(-dictionary.wordCosts.inText(weight)) + SHARE.unknown);
      }
    }
    const { pairs } = this;
    const [asSecond, asFirst] = (pairs?.usesOf(key) ? undefined : halves) ?? [key, key];
    const uses = pairs?.usesOf(asFirst) ?? 0;
    const paired = pairs && asFirst === key ? uses / pairs.total : 0;
    // Counts from books treat a contraction as its two words.
    const contracted = pairs && halves && listed > 0 ? pairs.countOf(halves[0], halves[1]) / pairs.total : 0;
    const share = Math.max(contracted, isCounted ? listed : (listed || SHARE.unknown) + paired);
    const shareInPairs = paired > 0 ? Math.min(share, MODEL.unseenInPairs * paired) : share;
    const [isListed, isPaired] = [listed > 0, uses > 0];
    return { asFirst, asSecond, share, shareInPairs, cost: -Math.log(share), isListed, isCounted, isPaired };
  }
}
