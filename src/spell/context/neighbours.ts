import type { Casing } from '../../text/casing.js';
import { Kind, kindAt } from '../../text/characters.js';
import { readableForm } from '../../text/plain-form.js';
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

/** The word that `before` ends with, if it is a neighbour of what follows. */
export function lastWordOf(before: string): string | undefined {
  const text = before.slice(-REACH);
  const last = [...tokensOf(text)].pop();
  return last && areNeighbours(text, last.end, text.length) ? text.slice(last.start, last.end) : undefined;
}

export function firstWordOf(after: string): string | undefined {
  const text = after.slice(0, REACH);
  const [first] = tokensOf(text);
  return first && areNeighbours(text, 0, first.start) ? text.slice(first.start, first.end) : undefined;
}
