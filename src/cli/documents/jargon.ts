import type { Dawg } from '../../dawg/dawg.js';
import { decodeDawg } from '../../io/decode.js';
import type { Speller } from '../../spell/speller.js';
import { fromBase64 } from '../../text/base64.js';
import { Position } from './position.js';
import { RARE_WORDS, TERMS } from './terms.generated.js';

/** Nearly any string this short is some abbreviation. */
const SHORT_LENGTH = 3;
/** Common words with two letters swapped, which some list of terms is bound to have. */
const SWAPPED_SHORT_WORDS = new Set(
  'the and for not you are but can has was its any all one new use'
    .split(' ')
    .flatMap(([a, b, c]) => [b + a + c, a + c + b]),
);

/** Excuses what is no misspelling in a technical document. These words are accepted in any case, and never suggested. */
export class Jargon {
  readonly #lists: readonly Dawg[];
  readonly #speller: Speller;

  /** The rarer words are American, so they would hide mistakes in any other language. */
  constructor(speller: Speller, isAmerican: boolean) {
    this.#lists = (isAmerican ? [TERMS, RARE_WORDS] : [TERMS]).map((data) => decodeDawg(fromBase64(data)));
    this.#speller = speller;
  }

  excuses(word: string, isCode: boolean, position: Position): boolean {
    const isInSentence = position !== Position.AmongMarks;
    const lower = word.toLowerCase().replace(/['’]s$/, '');
    if (isInSentence && SWAPPED_SHORT_WORDS.has(lower)) return false;
    if (this.#isTerm(lower) || (lower.endsWith('s') && this.#isTerm(lower.slice(0, -1)))) return true;
    if (lower.length <= SHORT_LENGTH) {
      const isCasedAsWord =
        word === lower ||
        (position === Position.SentenceStart && word.slice(1) === lower.slice(1) && lower.length === SHORT_LENGTH);
      return !isInSentence || !isCasedAsWord;
    }
    if (isInSentence) return false;
    return this.#speller.check(word.toUpperCase()) || (isCode && this.#isRunTogether(lower));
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
