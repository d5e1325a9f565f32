import type { Dawg } from '../../dawg/dawg.js';
import type { Speller } from '../speller/speller.js';
import { WordMemo } from './memo.js';
import { Position } from './position.js';

/** Each is loaded when it is first needed. All are in lower case. */
export interface TermLists {
  terms(): Dawg;
  /** Rarer words of American English, which would hide mistakes in any other language. */
  rare(): Dawg;
  /** What is right in only one of American and British English. */
  variants(): Dawg;
}

/** Nearly any string this short is some abbreviation. */
const SHORT_LENGTH = 3;
/** A longer slip is seldom a term, or the plural of a rare word, by chance. */
const MAX_SLIP_LENGTH = 6;
/** People make a slip that costs no more than this far more often than they mean a term or rare word that looks like it. */
const LIKELY = { short: 8.5, longer: 11.5, forRare: 14 };

/** Excuses what is no misspelling in a technical document. These words are accepted in any case. */
export class Jargon {
  readonly #speller: Speller;
  readonly #lists: TermLists;
  readonly #isEnglish: boolean;
  readonly #isAmerican: boolean;
  readonly #verdicts = new WordMemo<boolean>();

  constructor(speller: Speller, lists: TermLists) {
    this.#speller = speller;
    this.#lists = lists;
    // Told by its words, so that it holds for any dictionary of English, however it was made.
    this.#isAmerican = speller.check('neighboring through');
    this.#isEnglish = this.#isAmerican || speller.check('neighbouring through');
  }

  isTerm(lower: string): boolean {
    return this.#lists.terms().has(lower);
  }

  termsNear(lower: string): string[] {
    const matches = lower.length > MAX_SLIP_LENGTH ? this.#lists.terms().fuzzy(lower, 1, { transpositions: true }) : [];
    return matches.map(({ word }) => word);
  }

  isVariant(lower: string): boolean {
    return this.#isEnglish && this.#lists.variants().has(lower);
  }

  excuses(word: string, isCode: boolean, position: Position): boolean {
    return this.#verdicts.of(`${position}${Number(isCode)}${word}`, () => this.#excuses(word, isCode, position));
  }

  #excuses(word: string, isCode: boolean, position: Position): boolean {
    const isInSentence = position !== Position.AmongMarks;
    const lower = word.toLowerCase().replace(/['’]s$/, '');
    if (this.#isListed(lower) || this.#isPlural(lower) || this.#isInitials(word))
      return !(isInSentence && word.slice(1) === lower.slice(1) && this.#isLikelySlip(lower));
    if (lower.length <= SHORT_LENGTH) {
      const isCasedAsWord =
        word === lower ||
        (position === Position.SentenceStart && word.slice(1) === lower.slice(1) && lower.length === SHORT_LENGTH);
      return !isInSentence || !isCasedAsWord;
    }
    if (isInSentence) return false;
    return this.#speller.check(word.toUpperCase()) || (isCode && this.#isRunTogether(lower));
  }

  /** Some list of terms is bound to have `teh`, `andd` or `lits`. And `ane` is a word, but is hardly ever meant. */
  #isLikelySlip(lower: string): boolean {
    if (lower.length > MAX_SLIP_LENGTH || lower.length < SHORT_LENGTH) return false;
    const isRare = !this.isTerm(lower) && this.#isListed(lower);
    const undone = Array.from({ length: lower.length - 1 }, (_, at) => {
      const [first, second] = lower.slice(at);
      return lower.slice(0, at) + (first === second ? first : second + first) + lower.slice(at + 2);
    });
    // Most terms are no swap or doubling of any word, and need no search.
    if (!isRare && !undone.some((word) => this.#speller.check(word))) return false;
    const [best] = this.#speller.candidates(lower, { maxDistance: 1 });
    if (best === undefined || best.word.length < SHORT_LENGTH || best.word.toLowerCase() === lower) return false;
    if (isRare) return best.cost < LIKELY.forRare;
    return undone.includes(best.word) && best.cost < (lower.length === SHORT_LENGTH ? LIKELY.short : LIKELY.longer);
  }

  #isPlural(lower: string): boolean {
    const stem = lower.slice(0, -1);
    return lower.endsWith('s') && (lower.length > MAX_SLIP_LENGTH ? this.#isListed(stem) : this.isTerm(stem));
  }

  /** Capitals with no vowel, of which one vowel more makes no word. */
  #isInitials(word: string): boolean {
    const makesWord = (_: string, at: number): boolean =>
      [...'AEIOU'].some((vowel) => this.#speller.check(word.slice(0, at) + vowel + word.slice(at)));
    return /^[B-DF-HJ-NP-TV-XZ]{4,8}$/.test(word) && ![...`${word} `].some(makesWord);
  }

  #isListed(lower: string): boolean {
    return this.isTerm(lower) || (this.#isAmerican && this.#lists.rare().has(lower));
  }

  /** Names in code often leave out the capital between two words. */
  #isRunTogether(lower: string): boolean {
    const isPart = (part: string): boolean => this.isTerm(part) || this.#speller.check(part);
    for (let cut = SHORT_LENGTH + 1; cut < lower.length - SHORT_LENGTH && cut < 32; cut++) {
      if (isPart(lower.slice(0, cut)) && isPart(lower.slice(cut))) return true;
    }
    return false;
  }
}
