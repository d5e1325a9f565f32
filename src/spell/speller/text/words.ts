// Finds the words of a text.

import { isLetter, Kind, kindAt } from '../../../text/characters.js';
import { widthOf } from '../../../text/code-points.js';
import { type Extent, nextWordStart, startsWord, trimToWord } from '../../../text/extent.js';
import { isUnspaced, Script, scriptOf } from '../../../text/scripts.js';
import { isApostrophe, isHyphen } from '../../../text/separators.js';

/** Every script before this code point separates its words with spaces. */
const FIRST_ATTACHING = Script.Thai;

/** Nearly any one or two letters are some abbreviation. */
export const isShort = (word: string): boolean => word.length <= 2;

/** Letters of different groups make different words, even with no space between them. */
function groupOf(codePoint: number): Script {
  if (codePoint < FIRST_ATTACHING) return Script.Latin;
  const script = scriptOf(codePoint);
  return isUnspaced(script) || script === Script.Hangul ? script : Script.Latin;
}

/**
 * The end of the word at `start`. A word has letters, marks and digits, and may have apostrophes, hyphens and invisible
 * characters between them.
 */
function wordEnd(text: string, start: number): number {
  const group = groupOf(text.codePointAt(start) as number);
  let end = start;
  for (let index = start, isJoining = false; index < text.length; ) {
    const codePoint = text.codePointAt(index) as number;
    const kind = codePoint >= 0x61 && codePoint <= 0x7a ? Kind.Small : kindAt(text, index);
    if (startsWord(kind) ? groupOf(codePoint) !== group : kind === Kind.Mark ? isJoining : kind === Kind.Space) break;
    index += widthOf(codePoint);
    if (kind === Kind.Invisible) continue;
    if (kind === Kind.Other && (isJoining || !(isApostrophe(codePoint) || isHyphen(codePoint)))) break;
    isJoining = kind === Kind.Other;
    if (!isJoining) end = index;
  }
  return end;
}

/** The word at `from`, or the first one after it. All code that reads text finds its words with this. */
export function nextWord(text: string, from: number): Extent | undefined {
  const start = nextWordStart(text, from);
  return start < text.length ? { start, end: wordEnd(text, start) } : undefined;
}

export const isPointInNumber = (text: string, index: number): boolean =>
  (text[index] === '.' || text[index] === ',') &&
  kindAt(text, index - 1) === Kind.Digit &&
  kindAt(text, index + 1) === Kind.Digit;

/** The words of a text as they are counted: with their hyphens and digits, and with a number such as `3.5` whole. */
export function* wordsOf(text: string): Generator<Extent> {
  for (let word = nextWord(text, 0); word !== undefined; ) {
    let { end } = word;
    while (isPointInNumber(text, end)) end = wordEnd(text, end + 1);
    yield { start: word.start, end };
    word = nextWord(text, end);
  }
}

/** The tokens of a text, which are its words split at their hyphens. */
export function* tokensOf(text: string): Generator<Extent> {
  for (let word = nextWord(text, 0); word !== undefined; word = nextWord(text, word.end)) yield* tokensIn(text, word);
}

const BREAK_AFTER = /^[-\u00ad\u2010][ \t]{0,8}(?:\r\n?|\n)[ \t]{0,32}/;
const BREAK_BEFORE = /[-\u00ad\u2010][ \t]{0,8}(?:\r\n?|\n)[ \t]{0,32}$/;
const BREAK_REACH = 48;

/** The whole of a word that is split at the end of a line, given either half. */
export function rejoined(text: string, { start, end }: Extent): string | undefined {
  const half = text.slice(start, end);
  const next = end + (BREAK_AFTER.exec(text.slice(end, end + BREAK_REACH))?.[0].length ?? 0);
  if (next > end && isLetter(kindAt(text, next))) return half + text.slice(next, wordEnd(text, next));
  const firstEnd = start - (BREAK_BEFORE.exec(text.slice(Math.max(0, start - BREAK_REACH), start))?.[0].length ?? 0);
  let from = firstEnd;
  while (firstEnd < start && firstEnd - from < BREAK_REACH && kindAt(text, from - 1) <= Kind.Mark) from--;
  return from < firstEnd ? text.slice(from, firstEnd) + half : undefined;
}

/**
 * The hyphens before and after a word that join it to nothing, as in `pre- and post-war`. Each is `-` or empty. Two
 * hyphens in a row are a dash, and do not count.
 */
export function findLooseHyphens(text: string, { start, end }: Extent): [before: string, after: string] {
  const hyphenAt = (index: number, beyond: number): string =>
    isHyphen(text.charCodeAt(index)) && !isHyphen(text.charCodeAt(beyond)) && !startsWord(kindAt(text, beyond))
      ? '-'
      : '';
  return [hyphenAt(start - 1, start - 2), hyphenAt(end, end + 1)];
}

/** Splits a word at its hyphens. */
export function tokensIn(text: string, { start, end }: Extent): Extent[] {
  const parts: Extent[] = [];
  for (let index = start, from = start; index <= end; index++) {
    if (index < end && !isHyphen(text.charCodeAt(index))) continue;
    parts.push(trimToWord(text, from, index));
    from = index + 1;
  }
  return parts;
}

export function hasKind(text: string, { start, end }: Extent, test: (kind: Kind) => boolean): boolean {
  for (let index = start; index < end; index++) if (test(kindAt(text, index))) return true;
  return false;
}
