import { outOfRange } from '../base/guards.js';
import { codePointsOf, MAX_WORD_LENGTH } from '../text/code-points.js';

export const MAX_RECORDS = 5_000_000;
/** The most UTF-16 units in all the keys of an index, where each key counts one more than its length. */
export const MAX_CHARACTERS = 100_000_000;
export const MAX_FILE_BYTES = 2 ** 30;
/** Folding turns one character into at most this many, as in the ligature `ﬃ`. */
export const MAX_FOLDING_GROWTH = 3;

export const isTooLong = (text: string): boolean =>
  text.length > MAX_WORD_LENGTH && (text.length > 2 * MAX_WORD_LENGTH || codePointsOf(text).length > MAX_WORD_LENGTH);

export const tooLong = (name: string, text: string): RangeError =>
  outOfRange(name, `at most ${MAX_WORD_LENGTH} characters long`, text);

/** What some keys count towards `MAX_CHARACTERS`. */
export function countCharacters(keys: string | readonly string[]): number {
  if (typeof keys === 'string') return keys.length + 1;
  let count = keys.length;
  for (let slot = 0; slot < keys.length; slot++) count += keys[slot].length;
  return count;
}

export function checkCapacity(records: number, characters: number): void {
  if (records <= MAX_RECORDS && characters <= MAX_CHARACTERS) return;
  const limit = records > MAX_RECORDS ? `${MAX_RECORDS} records` : `${MAX_CHARACTERS} characters of keys`;
  throw new RangeError(`A FuzzyIndex holds at most ${limit}. Split the records among several indexes.`);
}
