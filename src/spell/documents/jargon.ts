// Decides which unknown words are acceptable in a technical document: software terms, rare words, abbreviations and the
// like.

import { BoundedCache } from '../../base/bounded-cache.js';
import type { Dawg } from '../../dawg/dawg.js';
import { plainForm, withoutInvisibles } from '../../text/plain-form.js';
import { withoutPossessive } from '../../text/separators.js';
import { ListGrammar } from '../dictionary/list-grammar.js';
import { ENGLISH_GRAMMAR } from '../en/grammar.js';
import type { Speller } from '../speller/speller.js';
import type { CheckedLanguage } from './language.js';
import { CACHED_WORDS } from './limits.js';
import { Position } from './position.js';

/** Each list is in lower case, and is decoded when it is first needed. */
export interface TermLists {
  terms(): Dawg;
  /** Rarer words of American English, which would hide mistakes in any other language. */
  rare(): Dawg;
  /** The words that are right in only one of American and British English. */
  variants(): Dawg;
}

/** Nearly any string this short is an abbreviation of something. */
const SHORT_LENGTH = 3;
/** A longer typo seldom happens to be a term, or the plural of a rare word. */
const MAX_COINCIDENCE_LENGTH = 6;
/** Below these costs of its best correction, a listed word is far more often a typo than meant. */
const LIKELY_TYPO_COST = { shortTerm: 8.5, longerTerm: 9.5, rareWord: 14 };

/** Excuses unknown words that are normal in technical writing. The words on its lists are accepted in any case. */
export class Jargon {
  readonly #speller: Speller;
  readonly #lists: TermLists;
  readonly #grammar: ListGrammar | undefined;
  readonly #forbidden: ReadonlySet<string>;
  readonly #excusedAnywhere = new BoundedCache<string, boolean>(CACHED_WORDS);
  readonly #verdicts = new BoundedCache<string, boolean>(CACHED_WORDS);

  constructor(
    speller: Speller,
    readonly language: CheckedLanguage,
    lists: TermLists,
  ) {
    this.#speller = speller;
    this.#lists = lists;
    this.#grammar = language.hasEnglish ? new ListGrammar(ENGLISH_GRAMMAR, lists.variants) : undefined;
    this.#forbidden = new Set(speller.exportUserWords().removed);
  }

  isTerm(lower: string): boolean {
    return this.#lists.terms().has(lower);
  }

  /** The terms that are one edit away. A short word is near too many for that to mean anything. */
  termsNear(lower: string): string[] {
    if (lower.length <= MAX_COINCIDENCE_LENGTH) return [];
    const matches = this.#lists.terms().fuzzy(lower, 1, { transpositions: true });
    return matches.map(({ word }) => word);
  }

  /** Whether the word is right in the other variety of English. */
  isVariant(lower: string): boolean {
    return this.#grammar?.isVariant(lower) === true;
  }

  /** The right forms for an irregular English word that was given a regular ending: `sent` for `sended`. */
  irregularFormsFor(lower: string): string[] {
    return this.#grammar?.irregularsFor(lower) ?? [];
  }

  /** Whether the user has marked the word as wrong, which overrules every list. */
  isForbidden(word: string): boolean {
    if (this.#forbidden.size === 0) return false;
    const plain = plainForm(withoutInvisibles(word));
    return this.#forbidden.has(plain) || this.#forbidden.has(plain.toLowerCase());
  }

  /** A word that passes inside a sentence and at its start passes among symbols too. */
  excusesAnywhere(word: string): boolean {
    return this.#excusedAnywhere.get(word, this.#passesInSentences);
  }

  /** Whether an unknown word is acceptable at this position. `isCode` says that the document is source code. */
  excuses(word: string, position: Position, isCode: boolean): boolean {
    return this.#verdicts.get(`${position}${Number(isCode)}${word}`, () => this.#excuses(word, position, isCode));
  }

  readonly #passesInSentences = (word: string): boolean =>
    this.excuses(word, Position.InSentence, false) && this.excuses(word, Position.SentenceStart, false);

  #excuses(word: string, position: Position, isCode: boolean): boolean {
    if (this.isForbidden(word)) return false;
    const isInSentence = position !== Position.AmongSymbols;
    const lower = withoutPossessive(word.toLowerCase());
    if (this.isListed(lower) || this.#isPlural(lower) || this.#isInitialism(word))
      return !(isInSentence && word.slice(1) === lower.slice(1) && this.#isMoreLikelyTypo(lower));
    if (lower.length <= SHORT_LENGTH) {
      const isCasedAsWord =
        word === lower ||
        (position === Position.SentenceStart && word.slice(1) === lower.slice(1) && lower.length === SHORT_LENGTH);
      return !isInSentence || !isCasedAsWord;
    }
    if (isInSentence) return false;
    return this.#speller.check(word.toUpperCase()) || (isCode && this.#isRunTogether(lower));
  }

  /**
   * Whether a listed word is probably a typo all the same. The lists have `teh`, `lits` and `ane`, which are hardly
   * ever meant.
   */
  #isMoreLikelyTypo(lower: string): boolean {
    // `casted` is in fair use, as are the regular forms of other verbs that do not change.
    if (lower.endsWith('ed') && this.irregularFormsFor(lower).some((form) => !lower.startsWith(form))) return true;
    if (lower.length > MAX_COINCIDENCE_LENGTH || lower.length < SHORT_LENGTH) return false;
    const isRare = !this.isTerm(lower) && this.isListed(lower);
    // What the word would be with one swap or one doubled letter undone.
    const undone = Array.from({ length: lower.length - 1 }, (_, at) => {
      const [first, second] = lower.slice(at);
      return lower.slice(0, at) + (first === second ? first : second + first) + lower.slice(at + 2);
    });
    // Most terms are no swap or doubling of any word, and need no search.
    if (!isRare && !undone.some((word) => this.#speller.check(word))) return false;
    const [best] = this.#speller.candidates(lower, { maxDistance: 1 });
    if (best === undefined || best.word.length < SHORT_LENGTH || best.word.toLowerCase() === lower) return false;
    if (isRare) return best.cost < LIKELY_TYPO_COST.rareWord;
    const maxCost = lower.length === SHORT_LENGTH ? LIKELY_TYPO_COST.shortTerm : LIKELY_TYPO_COST.longerTerm;
    return undone.includes(best.word) && best.cost < maxCost;
  }

  #isPlural(lower: string): boolean {
    const stem = lower.slice(0, -1);
    return lower.endsWith('s') && (lower.length > MAX_COINCIDENCE_LENGTH ? this.isListed(stem) : this.isTerm(stem));
  }

  /** Capitals with no vowel, which would not make a word with one vowel more. */
  #isInitialism(word: string): boolean {
    const makesWord = (_: string, at: number): boolean =>
      [...'AEIOU'].some((vowel) => this.#speller.check(word.slice(0, at) + vowel + word.slice(at)));
    return /^[B-DF-HJ-NP-TV-XZ]{4,8}$/.test(word) && ![...`${word} `].some(makesWord);
  }

  /** Whether a word is a term or a rare word. */
  isListed(lower: string): boolean {
    return this.isTerm(lower) || (this.language.hasAmerican && this.#lists.rare().has(lower));
  }

  /** Names in code often join two words with no capital between them. */
  #isRunTogether(lower: string): boolean {
    const isPart = (part: string): boolean => this.isTerm(part) || this.#speller.check(part);
    for (let cut = SHORT_LENGTH + 1; cut < lower.length - SHORT_LENGTH && cut < 32; cut++) {
      if (isPart(lower.slice(0, cut)) && isPart(lower.slice(cut))) return true;
    }
    return false;
  }
}
