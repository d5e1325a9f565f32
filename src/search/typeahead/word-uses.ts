import { mixHash, withRoom } from '../../base/buffers.js';
import { NO_NUMBER, Register } from '../../dawg/register.js';
import type { WordReader } from './words.js';

const enum Ascii {
  Other,
  Letter,
  Digit,
}

/** Where a use of a word stands among the pieces of its text: | pieces that it covers: 7 | starts at the next piece: 1 | */
export const enum Cover {
  Advances = 1,
  WidthShift = 1,
  NextPiece = (1 << WidthShift) | Advances,
}

/** Setting this bit makes a letter small, and leaves a digit as it is. */
const SMALL = 0x20;

function asciiKind(code: number): Ascii {
  if (code >= 0x30 && code <= 0x39) return Ascii.Digit;
  return (code | SMALL) >= 0x61 && (code | SMALL) <= 0x7a ? Ascii.Letter : Ascii.Other;
}

/** Lists the words of many texts as numbers. A string is made only for a word that is new. */
export class WordUses {
  /** By number. */
  readonly keys: string[] = [];
  readonly #reader: WordReader;
  readonly #register = new Register();
  #uses = new Int32Array(256);
  #covers = new Uint8Array(256);
  #count = 0;

  constructor(reader: WordReader) {
    this.#reader = reader;
  }

  /** Returns the number of uses so far. */
  read(text: string): number {
    const plain = this.#reader.plainly(text);
    if (plain === undefined) {
      let last = -1;
      for (const { key, piece, width } of this.#reader.wordsOfItem(text)) {
        this.#add(key, 0, key.length, 0, (width << Cover.WidthShift) | (piece > last ? Cover.Advances : 0));
        last = piece;
      }
      return this.#count;
    }
    for (let start = 0, end = 1; start < plain.length; start = end++) {
      const kind = asciiKind(plain.charCodeAt(start));
      if (kind === Ascii.Other) continue;
      while (end < plain.length && asciiKind(plain.charCodeAt(end)) === kind) end++;
      this.#add(plain, start, end, SMALL, Cover.NextPiece);
    }
    return this.#count;
  }

  covers(): Uint8Array {
    return this.#covers.slice(0, this.#count);
  }

  renumbered(numbers: readonly number[]): Int32Array {
    const uses = this.#uses.slice(0, this.#count);
    for (let use = 0; use < uses.length; use++) uses[use] = numbers[uses[use]];
    return uses;
  }

  #add(text: string, start: number, end: number, caseBit: number, cover: number): void {
    let hash = 1;
    for (let index = start; index < end; index++) hash = mixHash(hash, text.charCodeAt(index) | caseBit);
    let number = this.#register.first(hash);
    while (number !== NO_NUMBER && !isSpelled(this.keys[number], text, start, end, caseBit))
      number = this.#register.next(hash);
    if (number === NO_NUMBER) {
      number = this.keys.push(caseBit ? text.slice(start, end).toLowerCase() : text) - 1;
      this.#register.add(hash, number);
    }
    if (this.#count === this.#uses.length) this.#uses = withRoom(this.#uses, this.#count + 1);
    if (this.#count === this.#covers.length) this.#covers = withRoom(this.#covers, this.#count + 1);
    this.#covers[this.#count] = cover;
    this.#uses[this.#count++] = number;
  }
}

function isSpelled(key: string, text: string, start: number, end: number, caseBit: number): boolean {
  if (key.length !== end - start) return false;
  for (let index = start; index < end; index++)
    if (key.charCodeAt(index - start) !== (text.charCodeAt(index) | caseBit)) return false;
  return true;
}
