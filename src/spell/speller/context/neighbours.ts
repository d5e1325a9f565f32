import type { Casing } from '../../../text/casing.js';
import { Kind, kindAt } from '../../../text/characters.js';
import { readableForm } from '../../../text/plain-form.js';
import { wordsOf } from '../text/words.js';

/** A neighbour is looked for only within this many UTF-16 units. */
const REACH = 128;

/** Two words make a pair if only white space separates them, and it has no empty line. */
export function areNeighbours(text: string, firstEnd: number, secondStart: number): boolean {
  let lineEnds = 0;
  for (let index = firstEnd; index < secondStart; index++) {
    if (kindAt(text, index) !== Kind.Space || (text[index] === '\n' && ++lineEnds > 1)) return false;
  }
  return true;
}

/** The spelling of a word in a list of pairs. */
export const keyOf = (word: string, casing: Casing): string => casing.lower(readableForm(word));

/**
 * The last word of `before` and the first of `after`. Each is undefined if it makes no pair with the word between them.
 */
export function neighboursIn(before: string, after: string): (string | undefined)[] {
  const [left, right] = [before.slice(-REACH), after.slice(0, REACH)];
  const [last, [first]] = [[...wordsOf(left)].pop(), wordsOf(right)];
  return [
    last && areNeighbours(left, last.end, left.length) ? left.slice(last.start, last.end) : undefined,
    first && areNeighbours(right, 0, first.start) ? right.slice(first.start, first.end) : undefined,
  ];
}
