import { KeyMarks } from './key-marks.js';
import { type Range, SEPARATOR, type SuffixText } from './suffix-text.js';

/** With more edits than this, the search would cost more than looking at every key. */
const MAX_EDITS = 3;
/** A tail is rare enough once it occurs no more often than this. */
const RARE_TAIL = 96;
/** A range this small is handed over whole instead of being searched. */
const SMALL_RANGE = 2;

interface Tolerance {
  readonly edits: number;
  readonly atStart: boolean;
  readonly swaps: boolean;
}

/**
 * Finds the keys that may hold a stretch within some edits of a query, for the caller to check.
 *
 * The query's tail is its shortest end that is rare in the text. Either a match has that tail intact, and is among its
 * few occurrences; or it has an edit in the tail, and so one fewer to spend on the head, where the suffix array
 * branches most.
 */
export class Candidates {
  readonly #text: SuffixText;
  readonly #query: readonly number[];
  #tail: { readonly start: number; readonly range: Range } | undefined;
  #swaps = false;
  #marks: KeyMarks | undefined;

  constructor(text: SuffixText, query: readonly number[]) {
    this.#text = text;
    this.#query = query;
  }

  /** Calls `visit` with each candidate key, in ascending order, until it returns false. */
  forEach({ edits, atStart, swaps }: Tolerance, visit: (key: number) => boolean): void {
    const text = this.#text;
    const keyCount = text.starts.length - 1;
    if (edits > MAX_EDITS || edits >= this.#query.length) {
      for (let key = 0; key < keyCount && visit(key); ) key++;
      return;
    }
    this.#swaps = swaps;
    // They are taken out of the text meanwhile, since `visit` may search it too, or throw.
    const marks = text.spareMarks ?? new KeyMarks(keyCount);
    text.spareMarks = undefined;
    this.#marks = marks;
    if (edits > 0) this.#mark(this.#rareTail().range);
    this.#search(atStart ? text.narrow(text.everything, [SEPARATOR], 0, 1) : text.everything, 0, edits);
    // The last separator counts with a key that does not exist.
    marks.drain((key) => key < keyCount && visit(key));
    text.spareMarks = marks;
  }

  #rareTail(): { readonly start: number; readonly range: Range } {
    const text = this.#text;
    const query = this.#query;
    for (let length = 1; this.#tail === undefined; length += 1 + (length >> 3)) {
      const start = Math.max(0, query.length - length);
      const range = text.narrow(text.everything, query, start, query.length);
      if (start === 0 || range.to - range.from <= RARE_TAIL) this.#tail = { start, range };
    }
    return this.#tail;
  }

  /** Marks what `query[position..]` can match in `range`, with up to `edits` edits. */
  #search(range: Range, position: number, edits: number): void {
    const text = this.#text;
    const query = this.#query;
    if (edits === 0) {
      this.#mark(text.narrow(range, query, position, query.length));
      return;
    }
    // The last edit has to touch the tail.
    const firstEdit = edits > 1 ? position : Math.max(position, this.#rareTail().start - (this.#swaps ? 1 : 0));
    let here = text.narrow(range, query, position, firstEdit);
    for (let at = firstEdit; ; at++) {
      // Once the edits left can delete the rest of the query, the whole range matches.
      if (here.to - here.from <= SMALL_RANGE || query.length - at <= edits) break;
      this.#edit(here, at, edits - 1);
      here = text.narrow(here, query, at, at + 1);
    }
    this.#mark(here);
  }

  #edit(range: Range, at: number, editsLeft: number): void {
    const query = this.#query;
    this.#search(range, at + 1, editsLeft);
    if (this.#swaps) this.#search(this.#text.narrow(range, [query[at + 1], query[at]], 0, 2), at + 2, editsLeft);
    // Where a stretch may start anywhere, deleting its first character finds all that changing it would.
    if (range.depth === 0) return;
    for (const branch of this.#text.branches(range)) {
      this.#search(branch, at + 1, editsLeft);
      this.#search(branch, at, editsLeft);
    }
  }

  #mark({ from, to }: Range): void {
    const text = this.#text;
    const marks = this.#marks as KeyMarks;
    for (let slot = from; slot < to; slot++) marks.add(text.keyAt(text.order[slot]));
  }
}
