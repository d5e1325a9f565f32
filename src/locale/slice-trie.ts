import type { Equality } from './equality.js';

/** No contraction is longer than this many graphemes before its last one. */
const MAX_OPEN = 3;
const MAX_SLICES = 1 << 16;

/** A run of graphemes that may yet grow into a match. */
export interface Slice {
  readonly text: string;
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
    this.#pattern = pattern;
    this.#equality = equality;
    this.#maxLength = 8 * pattern.normalize('NFKD').length + 8;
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
    const open = equality.mayStart(text, this.#pattern) ? 0 : slice.open + 1;
    if (slice.length === this.#maxLength || open > MAX_OPEN) return null;
    if (open > 0 && !equality.startsContraction(grapheme)) return null;
    const isMatch = open === 0 && equality.equals(text, this.#pattern);
    return { text, length: slice.length + 1, isMatch, endsInIgnorable, open, next: new Map(), nextByUnit: [] };
  }
}
