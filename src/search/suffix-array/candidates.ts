import { type GeneralisedSuffixArray, SEPARATOR, type SuffixRange } from './generalised-suffix-array.js';
import { KeyBitset } from './key-bitset.js';

/** With more edits than this, the search would cost more than looking at every key. */
const MAX_EDITS = 3;
/** A suffix of the query counts as rare if it occurs at most this many times. */
const RARE_TAIL = 96;
/** All keys in a range this small become candidates, since checking them is cheaper than searching on. */
const SMALL_RANGE = 2;

/** How closely a key has to match. */
interface Tolerance {
  readonly edits: number;
  /** The match must begin at the start of the key. */
  readonly atStart: boolean;
  /** Exchanging two neighbouring characters counts as one edit. */
  readonly transpositions: boolean;
}

/**
 * Finds the keys that may contain a substring within some edits of a query, by backtracking over the suffix array. It
 * misses no match, but may give keys that do not match, so the caller has to verify each one.
 *
 * The query is split into a head and a tail, where the tail is a short suffix that is rare in the text. A match that
 * has the tail intact is among the tail's few occurrences. Any other match has an edit in the tail, and so has one edit
 * fewer for the head, where backtracking branches most.
 */
export class CandidateKeys {
  readonly #text: GeneralisedSuffixArray;
  readonly #query: readonly number[];
  #tail: { readonly start: number; readonly range: SuffixRange } | undefined;
  #transpositions = false;
  #marked: KeyBitset | undefined;

  constructor(text: GeneralisedSuffixArray, query: readonly number[]) {
    this.#text = text;
    this.#query = query;
  }

  /** Calls `visit` with each candidate key, in ascending order, until it returns false. */
  forEach({ edits, atStart, transpositions }: Tolerance, visit: (key: number) => boolean): void {
    const text = this.#text;
    const keyCount = text.starts.length - 1;
    if (edits > MAX_EDITS || edits >= this.#query.length) {
      for (let key = 0; key < keyCount && visit(key); ) key++;
      return;
    }
    this.#transpositions = transpositions;
    // The shared bitset is taken away while it is in use, since `visit` may start another search, or throw.
    const marked = text.spareBitset ?? new KeyBitset(keyCount);
    text.spareBitset = undefined;
    this.#marked = marked;
    if (edits > 0) this.#mark(this.#rareTail().range);
    this.#search(atStart ? text.narrow(text.allSuffixes, [SEPARATOR], 0, 1) : text.allSuffixes, 0, edits);
    // The final separator belongs to no key, and is reported as `keyCount`.
    marked.drain((key) => key < keyCount && visit(key));
    text.spareBitset = marked;
  }

  #rareTail(): { readonly start: number; readonly range: SuffixRange } {
    const text = this.#text;
    const query = this.#query;
    for (let length = 1; this.#tail === undefined; length += 1 + (length >> 3)) {
      const start = Math.max(0, query.length - length);
      const range = text.narrow(text.allSuffixes, query, start, query.length);
      if (start === 0 || range.to - range.from <= RARE_TAIL) this.#tail = { start, range };
    }
    return this.#tail;
  }

  /** Marks the keys in `range` that may continue with `query[position..]`, with up to `edits` edits. */
  #search(range: SuffixRange, position: number, edits: number): void {
    const text = this.#text;
    const query = this.#query;
    if (edits === 0) {
      this.#mark(text.narrow(range, query, position, query.length));
      return;
    }
    // The last edit has to touch the tail, because matches with an intact tail are already marked.
    const firstEdit =
      edits > 1 ? position : Math.max(position, this.#rareTail().start - (this.#transpositions ? 1 : 0));
    let here = text.narrow(range, query, position, firstEdit);
    for (let at = firstEdit; ; at++) {
      // Once the edits left can delete the rest of the query, the whole range matches.
      if (here.to - here.from <= SMALL_RANGE || query.length - at <= edits) break;
      this.#tryEdits(here, at, edits - 1);
      here = text.narrow(here, query, at, at + 1);
    }
    this.#mark(here);
  }

  /** Tries each edit at `query[at]`: a deletion, a transposition, and every substitution and insertion. */
  #tryEdits(range: SuffixRange, at: number, editsLeft: number): void {
    const query = this.#query;
    this.#search(range, at + 1, editsLeft);
    if (this.#transpositions)
      this.#search(this.#text.narrow(range, [query[at + 1], query[at]], 0, 2), at + 2, editsLeft);
    // If a match may start anywhere, deleting the query's first character finds every key that the other edits would.
    if (range.depth === 0) return;
    for (const branch of this.#text.branches(range)) {
      this.#search(branch, at + 1, editsLeft);
      this.#search(branch, at, editsLeft);
    }
  }

  #mark({ from, to }: SuffixRange): void {
    const text = this.#text;
    const marked = this.#marked as KeyBitset;
    for (let slot = from; slot < to; slot++) marked.add(text.keyAt(text.order[slot]));
  }
}
