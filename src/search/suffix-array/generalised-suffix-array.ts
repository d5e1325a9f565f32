import { bitCount } from '../../base/buffers.js';
import { codePointsOf } from '../../text/code-points.js';
import type { KeyBitset } from './key-bitset.js';
import { type Symbols, sortSuffixes } from './sort.js';

/** The symbol before and after each key. */
export const SEPARATOR = 0;
/** The symbol for a character of a query that occurs in no key. */
const ABSENT = -1;

/** Every search with edits splits the same few large, shallow ranges, so the branches of those are cached. */
const MAX_CACHED_DEPTH = 2;
const MIN_CACHED_SIZE = 8192;

/** The slots `[from, to)` of the suffix array, whose suffixes share their first `depth` symbols. */
export interface SuffixRange {
  readonly from: number;
  readonly to: number;
  readonly depth: number;
}

/**
 * A suffix array over many keys, which are concatenated into one text with separators between them. Characters are
 * numbered in order of first appearance, and those numbers are the text's symbols, so most texts need one byte for
 * each.
 */
export class GeneralisedSuffixArray {
  readonly symbols: Symbols;
  /** The suffix array: the offsets into `symbols` of all suffixes, in sorted order. */
  readonly order: Int32Array;
  /** The offset of each key in `symbols`, followed by the length of `symbols`. */
  readonly starts: Int32Array;
  readonly allSuffixes: SuffixRange;
  /** An empty bitset that searches borrow, so that each need not allocate its own. */
  spareBitset: KeyBitset | undefined;
  readonly #cachedBranches = new Map<number, SuffixRange[]>();
  readonly #symbolOf = new Map<number, number>();
  /**
   * A bit vector with rank support, for `keyAt`. Each block of 32 symbols has two numbers: the count of separators
   * before the block, and a bit for each separator in it.
   */
  readonly #separators: Int32Array;

  constructor(keys: readonly string[]) {
    const symbolOf = this.#symbolOf;
    this.starts = new Int32Array(keys.length + 1);
    const wide = new Int32Array(1 + keys.reduce((sum, key) => sum + key.length + 1, 0));
    let length = 1;
    for (const [index, key] of keys.entries()) {
      this.starts[index] = length;
      for (const codePoint of codePointsOf(key)) {
        let symbol = symbolOf.get(codePoint);
        if (symbol === undefined) {
          symbol = symbolOf.size + 1;
          symbolOf.set(codePoint, symbol);
        }
        wide[length++] = symbol;
      }
      wide[length++] = SEPARATOR;
    }
    this.starts[keys.length] = length;
    const narrowest = symbolOf.size < 1 << 8 ? Uint8Array : symbolOf.size < 1 << 16 ? Uint16Array : Int32Array;
    this.symbols = new narrowest(wide.subarray(0, length));
    this.order = sortSuffixes(this.symbols, symbolOf.size + 1);
    this.allSuffixes = { from: 0, to: length, depth: 0 };

    const separators = new Int32Array(2 * ((length >> 5) + 1));
    for (const start of this.starts) separators[2 * ((start - 1) >> 5) + 1] |= 1 << (start - 1);
    for (let block = 2; block < separators.length; block += 2) {
      separators[block] = separators[block - 2] + bitCount(separators[block - 1]);
    }
    this.#separators = separators;
  }

  /** Rebuilds the keys as strings. */
  keys(): string[] {
    const characters = ['', ...Array.from(this.#symbolOf.keys(), (codePoint) => String.fromCodePoint(codePoint))];
    return Array.from(this.starts.subarray(0, -1), (start, index) => {
      let key = '';
      for (let position = start; position < this.starts[index + 1]; position++)
        key += characters[this.symbols[position]];
      return key;
    });
  }

  symbolsOf(query: string): number[] {
    return codePointsOf(query).map((codePoint) => this.#symbolOf.get(codePoint) ?? ABSENT);
  }

  /** The number of the key that contains a position. A separator belongs to the key after it. */
  keyAt(position: number): number {
    const block = 2 * (position >> 5);
    return this.#separators[block] + bitCount(this.#separators[block + 1] << (31 - (position & 31))) - 1;
  }

  /** The part of `range` whose suffixes continue with `query[start..end)`, found by binary search. */
  narrow(range: SuffixRange, query: readonly number[], start: number, end: number): SuffixRange {
    const { depth } = range;
    let low = range.from;
    let high = range.to;
    let beyond = high;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = this.#compare(this.order[middle] + depth, query, start, end);
      if (order < 0) low = middle + 1;
      else high = middle;
      if (order > 0) beyond = middle;
    }
    const from = low;
    while (low < beyond) {
      const middle = (low + beyond) >>> 1;
      if (this.#compare(this.order[middle] + depth, query, start, end) > 0) beyond = middle;
      else low = middle + 1;
    }
    return { from, to: low, depth: depth + end - start };
  }

  /** Splits `range` by the next character of its suffixes. Suffixes whose key ends there are left out. */
  branches(range: SuffixRange): readonly SuffixRange[] {
    if (range.depth > MAX_CACHED_DEPTH || range.to - range.from < MIN_CACHED_SIZE) return this.#split(range);
    const id = range.from * (MAX_CACHED_DEPTH + 1) + range.depth;
    if (!this.#cachedBranches.has(id)) this.#cachedBranches.set(id, this.#split(range));
    return this.#cachedBranches.get(id) as SuffixRange[];
  }

  #split(range: SuffixRange): SuffixRange[] {
    const branches: SuffixRange[] = [];
    for (let { from } = range; from < range.to; ) {
      const position = this.order[from] + range.depth;
      const symbol = position < this.symbols.length ? this.symbols[position] : ABSENT;
      const to = symbol === ABSENT ? from + 1 : this.#endOfBranch(range, from, symbol);
      if (symbol > SEPARATOR) branches.push({ from, to, depth: range.depth + 1 });
      from = to;
    }
    return branches;
  }

  #endOfBranch({ to, depth }: SuffixRange, from: number, symbol: number): number {
    let low = from + 1;
    for (let high = to; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.symbols[this.order[middle] + depth] === symbol) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #compare(position: number, query: readonly number[], start: number, end: number): number {
    const { symbols } = this;
    for (let index = start, at = position; index < end; index++, at++) {
      if (at === symbols.length) return -1;
      if (symbols[at] !== query[index]) return symbols[at] - query[index];
    }
    return 0;
  }
}
