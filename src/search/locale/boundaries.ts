/** Every unit that can be part of a longer grapheme without the other part being one of these too. */
const JOINS = '[\\p{M}\\p{Cf}\\p{Cs}\\p{Grapheme_Extend}\r\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]';
const MAX_REMEMBERED = 1 << 16;
/** Word boundaries are judged from this many units on either side. */
const WORD_CONTEXT = 48;

const enum Unit {
  Unknown,
  Plain,
  Joining,
}

let kinds: Uint8Array | undefined;
let joins: RegExp | undefined;
let graphemes: Intl.Segmenter | undefined;
const firstLengths = new Map<string, number>();

/** Between two plain units there is always a grapheme boundary. */
export function isPlain(unit: number): boolean {
  kinds ??= new Uint8Array(1 << 16);
  joins ??= new RegExp(JOINS, 'u');
  if (kinds[unit] === Unit.Unknown) kinds[unit] = joins.test(String.fromCharCode(unit)) ? Unit.Joining : Unit.Plain;
  return kinds[unit] === Unit.Plain;
}

/**
 * The end of the grapheme at `start`. `Intl.Segmenter` decides only where it has to, and is shown only a window,
 * because each of its steps takes time in proportion to the whole string.
 */
export function graphemeEnd(text: string, start: number): number {
  if (start + 1 === text.length) return start + 1;
  if (isPlain(text.charCodeAt(start)) && isPlain(text.charCodeAt(start + 1))) return start + 1;
  for (let size = 4; ; size *= 4) {
    const window = text.slice(start, start + size);
    const length = firstLengths.get(window) ?? measureFirst(window);
    // The last unit of a window may be half of a character that would have joined.
    if (length < size - 1 || window.length < size) return start + length;
  }
}

function measureFirst(window: string): number {
  graphemes ??= new Intl.Segmenter('en');
  const { length } = (graphemes.segment(window).containing(0) as Intl.SegmentData).segment;
  if (firstLengths.size === MAX_REMEMBERED) firstLengths.clear();
  if (window.length <= 16) firstLengths.set(window, length);
  return length;
}

/** The start, and the end of each grapheme. */
export function graphemeBounds(text: string): number[] {
  const bounds = [0];
  for (let end = 0; end < text.length; bounds.push(end)) end = graphemeEnd(text, end);
  return bounds;
}

/** Returns a test for word boundaries in a locale. */
export function wordBoundaryIn(locale: string): (text: string, offset: number) => boolean {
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
