import { mixHash, withRoom } from '../../base/buffers.js';
import { NO_NUMBER, Register } from '../../dawg/register.js';
import type { ItemWord, Tokenizer } from './tokenizer.js';

const enum Ascii {
  Other,
  Letter,
  Digit,
}

/**
 * The position of a word in its text (see `ItemWord`), packed into a byte. Bit 0 is set if the word starts one position
 * after the previous word, and clear if it starts at the same position. The higher bits hold its `positionLength`.
 */
export const enum PositionBits {
  Increment = 1,
  LengthShift = 1,
  /** The usual case: a word that covers just the next position. */
  NextPosition = (1 << LengthShift) | Increment,
}

/** Setting this bit turns an ASCII letter into lower case, and leaves a digit as it is. */
const LOWER_CASE_BIT = 0x20;

function asciiKind(code: number): Ascii {
  if (code >= 0x30 && code <= 0x39) return Ascii.Digit;
  return (code | LOWER_CASE_BIT) >= 0x61 && (code | LOWER_CASE_BIT) <= 0x7a ? Ascii.Letter : Ascii.Other;
}

/** Letter counts are stored in a byte. */
const LETTER_COUNT_MASK = 0xff;

/** The length of the folded letters and digits of a text, modulo 256. Texts that fold alike have the same count. */
export function countLetters(words: readonly ItemWord[]): number {
  let count = 0;
  let end = 0;
  for (const { characters, positionLength } of words) {
    for (const character of positionLength > 0 ? characters : []) {
      // Words overlap, and a joined number has its points.
      if (character.start < end || character.key === '.') continue;
      count += character.key.length;
      end = character.end;
    }
  }
  return count & LETTER_COUNT_MASK;
}

/**
 * Tokenizes the texts of a segment into one array of word numbers. Words are interned in a hash table straight from the
 * text, so that for simple texts a string is allocated only when a word is new.
 */
export class WordOccurrences {
  /** The distinct words, indexed by their numbers. */
  readonly keys: string[] = [];
  /** The `countLetters` of the last text read. */
  letterCount = 0;
  readonly #tokenizer: Tokenizer;
  readonly #register = new Register();
  #occurrences = new Int32Array(256);
  #positionBits = new Uint8Array(256);
  #count = 0;

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** Appends the words of `text`, and returns the total number of occurrences so far. */
  read(text: string): number {
    const ascii = this.#tokenizer.toSimpleAscii(text);
    if (ascii === undefined) {
      const words = this.#tokenizer.wordsOfItem(text);
      this.letterCount = countLetters(words);
      let last = -1;
      for (const { key, position, positionLength } of words) {
        this.#add(
          key,
          0,
          key.length,
          0,
          (positionLength << PositionBits.LengthShift) | (position > last ? PositionBits.Increment : 0),
        );
        last = position;
      }
      return this.#count;
    }
    this.letterCount = 0;
    for (let start = 0, end = 1; start < ascii.length; start = end++) {
      const kind = asciiKind(ascii.charCodeAt(start));
      if (kind === Ascii.Other) continue;
      while (end < ascii.length && asciiKind(ascii.charCodeAt(end)) === kind) end++;
      this.#add(ascii, start, end, LOWER_CASE_BIT, PositionBits.NextPosition);
      this.letterCount = (this.letterCount + end - start) & LETTER_COUNT_MASK;
    }
    return this.#count;
  }

  /** The `PositionBits` of each occurrence. */
  positionBits(): Uint8Array {
    return this.#positionBits.slice(0, this.#count);
  }

  /** The word of each occurrence, with word n replaced by `numbers[n]`. */
  renumbered(numbers: readonly number[]): Int32Array {
    const occurrences = this.#occurrences.slice(0, this.#count);
    for (let occurrence = 0; occurrence < occurrences.length; occurrence++)
      occurrences[occurrence] = numbers[occurrences[occurrence]];
    return occurrences;
  }

  #add(text: string, start: number, end: number, caseBit: number, bits: number): void {
    let hash = 1;
    for (let index = start; index < end; index++) hash = mixHash(hash, text.charCodeAt(index) | caseBit);
    let number = this.#register.first(hash);
    while (number !== NO_NUMBER && !equalsSlice(this.keys[number], text, start, end, caseBit))
      number = this.#register.next(hash);
    if (number === NO_NUMBER) {
      number = this.keys.push(caseBit ? text.slice(start, end).toLowerCase() : text) - 1;
      this.#register.add(hash, number);
    }
    if (this.#count === this.#occurrences.length) this.#occurrences = withRoom(this.#occurrences, this.#count + 1);
    if (this.#count === this.#positionBits.length) this.#positionBits = withRoom(this.#positionBits, this.#count + 1);
    this.#positionBits[this.#count] = bits;
    this.#occurrences[this.#count++] = number;
  }
}

function equalsSlice(key: string, text: string, start: number, end: number, caseBit: number): boolean {
  if (key.length !== end - start) return false;
  for (let index = start; index < end; index++)
    if (key.charCodeAt(index - start) !== (text.charCodeAt(index) | caseBit)) return false;
  return true;
}
