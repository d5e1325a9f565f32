import { isLetter, Kind, kindAt } from './characters.js';

/** The part `[start, end)` of a text, in UTF-16 units. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export const startsWord = (kind: Kind): boolean => isLetter(kind) || kind === Kind.Digit;

/** The start of the first word at `from` or later, or the length of the text. */
export function nextWordStart(text: string, from: number): number {
  let index = from;
  while (index < text.length && !startsWord(kindAt(text, index))) index++;
  return index;
}

/** Narrows `[from, to)` so that it starts with a letter or digit, and does not end in an invisible character. */
export function trimToWord(text: string, from: number, to: number): Extent {
  let end = to;
  while (end > from && kindAt(text, end - 1) === Kind.Invisible) end--;
  return { start: Math.min(nextWordStart(text, from), end), end };
}
