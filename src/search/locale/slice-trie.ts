import { normalize } from '../../text/normalize.js';
import { graphemeBounds, graphemeEnd } from './boundaries.js';
import { CONTEXT_LENGTH, commonPrefixLength, mayDrop } from './common-prefix.js';
import type { Equality } from './equality.js';

/** No contraction is longer than this many graphemes before its last one. */
const MAX_OPEN = 3;
/** A slice that has gone this many units without equalling any stretch of the pattern has the same letters, and no more. */
const MAX_UNSETTLED = 16 * CONTEXT_LENGTH;
const MAX_SLICES = 1 << 16;

/** A run of graphemes that may yet grow into a match. */
export interface Slice {
  /** Its end. What came before equals the pattern up to `patternStart`. */
  readonly text: string;
  readonly patternStart: number;
  readonly length: number;
  readonly isMatch: boolean;
  readonly endsInIgnorable: boolean;
  /** How many graphemes ago it was last a start of the pattern. Those since may be the beginning of a contraction. */
  readonly open: number;
  /** By the grapheme that follows. Null where that is a dead end. */
  readonly next: Map<string, Slice | null>;
  /** The same, and faster, for Latin-1. */
  readonly nextByUnit: (Slice | null | undefined)[];
}

const emptySlice = (): Slice => ({
  text: '',
  patternStart: 0,
  length: 0,
  isMatch: false,
  endsInIgnorable: false,
  open: 0,
  next: new Map(),
  nextByUnit: [],
});

/**
 * An automaton for one pattern, built as the text calls for it. Each state is a slice that has occurred, so the
 * collator is asked about each distinct slice once, and after that a step is a lookup.
 */
export class SliceTrie {
  root = emptySlice();
  readonly #pattern: string;
  readonly #equality: Equality;
  /** Stray accents count as no letter, and would otherwise keep a slice growing for ever. */
  readonly #maxLength: number;
  #sliceCount = 0;

  constructor(pattern: string, equality: Equality) {
    this.#pattern = pattern.length > CONTEXT_LENGTH ? withShortGaps(pattern, equality) : pattern;
    this.#equality = equality;
    this.#maxLength = 8 * normalize(pattern, 'NFKD').length + 8;
  }

  /** The slice that `slice` becomes with the grapheme `text[start..end)`. */
  step(slice: Slice, text: string, start: number, end: number): Slice | null {
    const unit = end === start + 1 ? text.charCodeAt(start) : 0xffff;
    const known = unit < slice.nextByUnit.length ? slice.nextByUnit[unit] : undefined;
    if (known !== undefined) return known;
    const grapheme = text.slice(start, end);
    let next = slice.next.get(grapheme);
    if (next === undefined) {
      next = this.#extend(slice, grapheme);
      slice.next.set(grapheme, next);
      if (unit < 256) slice.nextByUnit[unit] = next;
      if (++this.#sliceCount % MAX_SLICES === 0) this.root = emptySlice();
    }
    return next;
  }

  #extend(slice: Slice, grapheme: string): Slice | null {
    const equality = this.#equality;
    const endsInIgnorable = equality.equals(grapheme, '');
    if (endsInIgnorable && slice.endsInIgnorable) return slice;
    const text = slice.text + grapheme;
    const wanted = this.#windowAt(slice.patternStart, text);
    const open = equality.mayStart(text, wanted) ? 0 : slice.open + 1;
    if (slice.length === this.#maxLength || open > MAX_OPEN || text.length > MAX_UNSETTLED + grapheme.length)
      return null;
    if (open > 0 && !equality.startsContraction(grapheme)) return null;
    const isMatch =
      open === 0 && slice.patternStart + wanted.length === this.#pattern.length && equality.equals(text, wanted);
    const maySettle = open === 0 && !isMatch && !endsInIgnorable && mayDrop(text, grapheme, equality);
    const settled = maySettle ? commonPrefixLength(wanted, text, equality) : 0;
    const isSettled = settled > 0 && equality.equals(text, wanted.slice(0, settled));
    return {
      text: isSettled ? '' : text,
      patternStart: slice.patternStart + (isSettled ? settled : 0),
      length: slice.length + 1,
      isMatch,
      endsInIgnorable,
      open,
      next: new Map(),
      nextByUnit: [],
    };
  }

  /** Enough of the pattern to compare `text` with, so that a step does not cost as much as the pattern is long. */
  #windowAt(start: number, text: string): string {
    const pattern = this.#pattern;
    if (pattern.length - start <= 4 * CONTEXT_LENGTH) return pattern.slice(start);
    let end = start;
    for (let rest = 4 * normalize(text, 'NFKD').length + CONTEXT_LENGTH; rest > 0 && end < pattern.length; rest--)
      end = graphemeEnd(pattern, end);
    return pattern.slice(start, end);
  }
}

/** One ignorable grapheme does all that a run of them can. */
function withShortGaps(pattern: string, equality: Equality): string {
  const bounds = graphemeBounds(pattern);
  const graphemes = bounds.slice(1).map((end, index) => pattern.slice(bounds[index], end));
  const isIgnorable = graphemes.map((grapheme) => equality.equals(grapheme, ''));
  return graphemes.filter((_, index) => !isIgnorable[index] || !isIgnorable[index - 1]).join('');
}
