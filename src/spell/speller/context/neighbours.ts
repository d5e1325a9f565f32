import type { Casing } from '../../../text/casing.js';
import { Kind, kindAt } from '../../../text/characters.js';
import { readableForm } from '../../../text/plain-form.js';
import { tokensOf } from '../text/words.js';

/** A neighbour is sought no further away than this. */
const REACH = 128;

/** Two words make a pair if only white space parts them, and no empty line. */
export function areNeighbours(text: string, firstEnd: number, secondStart: number): boolean {
  let lineEnds = 0;
  for (let index = firstEnd; index < secondStart; index++) {
    if (kindAt(text, index) !== Kind.Space || (text[index] === '\n' && ++lineEnds > 1)) return false;
  }
  return true;
}

/** A word as a list of pairs has it. */
export const keyOf = (word: string, casing: Casing): string => casing.lower(readableForm(word));

/** The word that `before` ends with and the one that `after` starts with, where they are neighbours of what is between. */
export function neighboursIn(before: string, after: string): (string | undefined)[] {
  const [left, right] = [before.slice(-REACH), after.slice(0, REACH)];
  const [last, [first]] = [[...tokensOf(left)].pop(), tokensOf(right)];
  return [
    last && areNeighbours(left, last.end, left.length) ? left.slice(last.start, last.end) : undefined,
    first && areNeighbours(right, 0, first.start) ? right.slice(first.start, first.end) : undefined,
  ];
}
