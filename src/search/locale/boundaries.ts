// Grapheme and word boundaries. `Intl.Segmenter` defines them but is slow, so it is asked only about the hard cases.

import { BoundedCache } from '../../base/bounded-cache.js';

/**
 * The UTF-16 units that can join a neighbour in one grapheme. Of any two adjacent units in a grapheme, one is in this
 * class.
 */
const JOINS = '[\\p{M}\\p{Cf}\\p{Cs}\\p{Grapheme_Extend}\r\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]';
const MAX_CACHED_WINDOWS = 1 << 16;
const MAX_CACHED_WINDOW_LENGTH = 16;
/** Word boundaries are judged from this many units on either side. */
const WORD_CONTEXT = 48;

const enum Unit {
  Unknown,
  NonJoining,
  Joining,
}

let kinds: Uint8Array | undefined;
let joins: RegExp | undefined;
let graphemes: Intl.Segmenter | undefined;
const firstLengths = /* @__PURE__ */ new BoundedCache<string, number>(MAX_CACHED_WINDOWS);

/** Whether a UTF-16 unit never joins its neighbours. Between two such units there is always a grapheme boundary. */
export function isNonJoining(unit: number): boolean {
  kinds ??= new Uint8Array(1 << 16);
  joins ??= new RegExp(JOINS, 'u');
  if (kinds[unit] === Unit.Unknown)
    kinds[unit] = joins.test(String.fromCharCode(unit)) ? Unit.Joining : Unit.NonJoining;
  return kinds[unit] === Unit.NonJoining;
}

/**
 * The end of the grapheme at `start`. `Intl.Segmenter` is given only a short window of the text, because each of its
 * steps takes time in proportion to the length of its input.
 */
export function graphemeEnd(text: string, start: number): number {
  if (start + 1 === text.length) return start + 1;
  if (isNonJoining(text.charCodeAt(start)) && isNonJoining(text.charCodeAt(start + 1))) return start + 1;
  for (let size = 4; ; size *= 4) {
    const window = text.slice(start, start + size);
    const length =
      window.length <= MAX_CACHED_WINDOW_LENGTH
        ? firstLengths.get(window, firstGraphemeLength)
        : firstGraphemeLength(window);
    // The window may end in half of a surrogate pair that continues the grapheme, so a grapheme must end before that.
    if (length < size - 1 || window.length < size) return start + length;
  }
}

function firstGraphemeLength(window: string): number {
  graphemes ??= new Intl.Segmenter('en');
  return (graphemes.segment(window).containing(0) as Intl.SegmentData).segment.length;
}

/** The offsets of all grapheme boundaries, including 0 and the length of the text. */
export function graphemeBounds(text: string): number[] {
  const bounds = [0];
  for (let end = 0; end < text.length; bounds.push(end)) end = graphemeEnd(text, end);
  return bounds;
}

/** Returns a test for word boundaries in a locale. */
export function buildWordBoundaryTest(locale: string): (text: string, offset: number) => boolean {
  const words = new Intl.Segmenter(locale, { granularity: 'word' });
  return (text, offset) => {
    if (offset === 0 || offset === text.length) return true;
    const pair = text.slice(offset - 1, offset + 1);
    if (/^[a-z]{2}$/i.test(pair)) return false;
    if (/^(\w | \w)$/.test(pair)) return true;
    const from = Math.max(0, offset - WORD_CONTEXT);
    return words.segment(text.slice(from, offset + WORD_CONTEXT)).containing(offset - from)?.index === offset - from;
  };
}
