import type { Dawg } from '../../dawg/dawg.js';
import { type Speller, vocabularyOf } from '../../spell/speller.js';
import { Position } from './position.js';

/** Nearly any string this short is some abbreviation. */
const SHORT_LENGTH = 3;
/** So rare and no more is a word that people mistype far more often than they mean a term that looks like it. */
const COMMON = { short: 4.5, longer: 7 };
/** A longer slip is seldom a term, or the plural of a rare word, by chance. */
const MAX_SLIP_LENGTH = 6;
const ONE_EDIT = { minDistance: 1, maxDistance: 1, trusted: 0 };

/** Excuses what is no misspelling in a technical document. These words are accepted in any case, and never suggested. */
export class Jargon {
  readonly #lists: readonly Dawg[];
  readonly #speller: Speller;

  constructor(speller: Speller, lists: readonly Dawg[]) {
    this.#lists = lists;
    this.#speller = speller;
  }

  excuses(word: string, isCode: boolean, position: Position): boolean {
    const isInSentence = position !== Position.AmongMarks;
    const lower = word.toLowerCase().replace(/['’]s$/, '');
    if (
      isInSentence &&
      word.slice(1) === lower.slice(1) &&
      (this.#isSlipOfCommonWord(lower) || this.#isRareNearCommon(lower))
    )
      return false;
    if (this.#isTerm(lower) || this.#isPlural(lower) || this.#isInitials(word)) return true;
    if (lower.length <= SHORT_LENGTH) {
      const isCasedAsWord =
        word === lower ||
        (position === Position.SentenceStart && word.slice(1) === lower.slice(1) && lower.length === SHORT_LENGTH);
      return !isInSentence || !isCasedAsWord;
    }
    if (isInSentence) return false;
    return this.#speller.check(word.toUpperCase()) || (isCode && this.#isRunTogether(lower));
  }

  /** Some list of terms is bound to have `teh`, `andd` or `lits`. */
  #isSlipOfCommonWord(lower: string): boolean {
    const [dictionary] = vocabularyOf(this.#speller).dictionaries;
    const isCommon = (other: string): boolean =>
      other.length >= SHORT_LENGTH &&
      dictionary.rarities.countsMostWords &&
      dictionary.rarityOf(other) < (lower.length === SHORT_LENGTH ? COMMON.short : COMMON.longer);
    for (let index = 1; index < lower.length && lower.length <= MAX_SLIP_LENGTH; index++) {
      const [before, first, second, after] = [
        lower.slice(0, index - 1),
        lower[index - 1],
        lower[index],
        lower.slice(index + 1),
      ];
      if (isCommon(before + (first === second ? first : second + first) + after)) return true;
    }
    return false;
  }

  /** `ane` and `pard` are words, and are hardly ever meant. */
  #isRareNearCommon(lower: string): boolean {
    const [terms, rare] = this.#lists;
    if (lower.length > MAX_SLIP_LENGTH || terms.has(lower) || !rare?.has(lower)) return false;
    const [dictionary] = vocabularyOf(this.#speller).dictionaries;
    let isNear = false;
    dictionary.visitNear(lower, ONE_EDIT, (_labels, _start, _end, _distance, weight) => {
      isNear ||= dictionary.rarities.of(weight) < COMMON.longer;
    });
    return isNear;
  }

  #isPlural(lower: string): boolean {
    const lists = lower.length > MAX_SLIP_LENGTH ? this.#lists : this.#lists.slice(0, 1);
    return lower.endsWith('s') && lists.some((list) => list.has(lower.slice(0, -1)));
  }

  /** Capitals with no vowel, of which one vowel more makes no word. */
  #isInitials(word: string): boolean {
    const makesWord = (_: string, at: number): boolean =>
      [...'AEIOU'].some((vowel) => this.#speller.check(word.slice(0, at) + vowel + word.slice(at)));
    return /^[B-DF-HJ-NP-TV-XZ]{4,8}$/.test(word) && ![...`${word} `].some(makesWord);
  }

  #isTerm(lower: string): boolean {
    return this.#lists.some((list) => list.has(lower));
  }

  /** Names in code often leave out the capital between two words. */
  #isRunTogether(lower: string): boolean {
    const isPart = (part: string): boolean => this.#lists[0].has(part) || this.#speller.check(part);
    for (let cut = SHORT_LENGTH + 1; cut < lower.length - SHORT_LENGTH && cut < 32; cut++) {
      if (isPart(lower.slice(0, cut)) && isPart(lower.slice(cut))) return true;
    }
    return false;
  }
}
