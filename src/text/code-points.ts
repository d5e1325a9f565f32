import { checkString, outOfRange } from '../base/guards.js';

export const enum Unicode {
  SurrogateStart = 0xd800,
  LowSurrogateStart = 0xdc00,
  SurrogateEnd = 0xe000,
  /** Code points from here on take two UTF-16 units. */
  AstralStart = 0x10000,
  End = 0x110000,
}

/** The most code points that a stored word may have. */
export const MAX_WORD_LENGTH = 4096;

/** The number of UTF-16 units that a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint >= Unicode.AstralStart ? 2 : 1);

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= Unicode.SurrogateStart && codePoint < Unicode.SurrogateEnd;
}

/**
 * Orders strings by code point, which is also the order of their UTF-8 bytes. JavaScript's own `<` and `sort` put
 * emoji and other astral characters before U+E000 to U+FFFF.
 */
export function compareCodePoints(a: string, b: string): number {
  checkString('a', a);
  checkString('b', b);
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right) return liftSurrogate(left) - liftSurrogate(right);
  }
  return a.length - b.length;
}

function liftSurrogate(unit: number): number {
  return isSurrogate(unit) ? unit + Unicode.AstralStart : unit;
}

/** As `text.codePointAt(index)`, but faster where there is no surrogate. */
export const codePointAt = (text: string, index: number): number => {
  const unit = text.charCodeAt(index);
  return unit < Unicode.SurrogateStart ? unit : (text.codePointAt(index) as number);
};

/** Writes the code points of `text` to `into`, which must have room, and returns their number. */
export function readCodePoints(text: string, into: Int32Array): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = codePointAt(text, index);
    if (codePoint >= Unicode.AstralStart) index++;
    into[count++] = codePoint;
  }
  return count;
}

export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint >= Unicode.AstralStart) index++;
    codePoints.push(codePoint);
  }
  return codePoints;
}

/** As `readCodePoints`, for a word about to be stored: throws if it is too long or not well formed. */
export function readWord(word: string, into: Int32Array): number {
  checkString('word', word);
  let count = 0;
  for (let index = 0; index < word.length; index++) {
    const codePoint = word.codePointAt(index) as number;
    if (codePoint >= Unicode.AstralStart) index++;
    else if (isSurrogate(codePoint)) throw outOfRange('word', 'free of lone surrogates', word);
    if (count === MAX_WORD_LENGTH) throw outOfRange('word', `at most ${MAX_WORD_LENGTH} code points long`, word);
    into[count++] = codePoint;
  }
  return count;
}

let discarded: Int32Array | undefined;

/** Throws unless `word` may be stored. */
export function checkWord(word: string): void {
  discarded ??= new Int32Array(MAX_WORD_LENGTH);
  readWord(word, discarded);
}

/**
 * As `stringOf`, for code points that are all below U+10000. Calls with a fixed number of arguments are the fastest.
 */
export function stringOfBmp(units: Int32Array, at: number, end: number): string {
  const of = String.fromCharCode;
  switch (end - at) {
    case 2:
      return of(units[at], units[at + 1]);
    case 3:
      return of(units[at], units[at + 1], units[at + 2]);
    case 4:
      return of(units[at], units[at + 1], units[at + 2], units[at + 3]);
    case 5:
      return of(units[at], units[at + 1], units[at + 2], units[at + 3], units[at + 4]);
    case 6:
      return of(units[at], units[at + 1], units[at + 2], units[at + 3], units[at + 4], units[at + 5]);
    case 7:
      return of(units[at], units[at + 1], units[at + 2], units[at + 3], units[at + 4], units[at + 5], units[at + 6]);
    default:
      return stringOf(units, at, end);
  }
}

const SHORT_WORD = 32;
// One reusable argument list for each short length. It is passed with `apply`, since spreading is slower.
const argumentLists: number[][] = [];

/**
 * The string of `codePoints[start..end)`. They are passed as arguments, so there must be no more than a few thousand.
 */
export function stringOf(codePoints: Int32Array, start: number, end: number): string {
  const length = end - start;
  if (length <= SHORT_WORD) {
    while (argumentLists.length <= length) argumentLists.push(Array.from(argumentLists, () => 0));
    const list = argumentLists[length];
    let allBits = 0;
    for (let index = 0; index < length; index++) {
      list[index] = codePoints[start + index];
      allBits |= list[index];
    }
    if (allBits < Unicode.AstralStart) return String.fromCharCode.apply(null, list);
  }
  return String.fromCodePoint(...codePoints.subarray(start, end));
}

/** A text of any length from its UTF-16 units, or from bytes as Latin-1. */
export function stringOfUnits(units: Uint16Array | Uint8Array): string {
  const chunkLength = 4096;
  let text = '';
  for (let start = 0; start < units.length; start += chunkLength) {
    text += String.fromCharCode.apply(null, units.subarray(start, start + chunkLength) as unknown as number[]);
  }
  return text;
}

/** The offset of the first lone surrogate, or -1. */
export function firstLoneSurrogate(text: string): number {
  for (let index = text.search(/[\ud800-\udfff]/); index >= 0 && index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (isSurrogate(codePoint)) return index;
    if (codePoint >= Unicode.AstralStart) index++;
  }
  return -1;
}
