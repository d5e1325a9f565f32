import { Kind } from '../../text/characters.js';
import { plainForm, readableForm } from '../../text/plain-form.js';
import type { Casing } from '../casing.js';
import { isHyphen, kindAt, nextWordStart, partsOf, type Span, wordEnd } from '../text/words.js';

/** A neighbour is sought no further away than this. */
const REACH = 128;

/** The words of a text, cut at their hyphens. */
export function* tokensOf(text: string): Generator<Span> {
  for (let start = nextWordStart(text, 0), end = 0; start < text.length; start = nextWordStart(text, end)) {
    end = wordEnd(text, start);
    let hasHyphen = false;
    for (let index = start; index < end && !hasHyphen; index++) hasHyphen = isHyphen(text.charCodeAt(index));
    if (hasHyphen) yield* partsOf(text, { start, end });
    else yield { start, end };
  }
}

/** Two words make a pair if only white space parts them, and no empty line. */
export function areNeighbours(text: string, firstEnd: number, secondStart: number): boolean {
  let lineEnds = 0;
  for (let index = firstEnd; index < secondStart; index++) {
    if (kindAt(text, index) !== Kind.Space || (text[index] === '\n' && ++lineEnds > 1)) return false;
  }
  return true;
}

/** A word as a list of pairs has it. */
export const keyOf = (word: string, casing: Casing): string => casing.lower(readableForm(plainForm(word)));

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
