import { bitCount } from '../../base/buffers.js';
import { codePointsOf } from '../../text/code-points.js';
import type { KeyMarks } from './key-marks.js';
import { type Symbols, sortSuffixes } from './sort.js';

/** Stands before and after each key. */
export const SEPARATOR = 0;
/** What a query's character becomes if no key has it. */
const ABSENT = -1;

/** The few large ranges at the top are split by every search with edits, so their branches are kept. */
const REMEMBERED_DEPTH = 2;
const REMEMBERED_SIZE = 8192;

/** The slots `[from, to)` of the suffix array, whose suffixes share their first `depth` symbols. */
export interface Range {
  readonly from: number;
  readonly to: number;
  readonly depth: number;
}

/** Keys laid end to end, with their suffix array. Characters are numbered as they come, so most texts need a byte each. */
export class SuffixText {
  readonly symbols: Symbols;
  readonly order: Int32Array;
  /** Where each key starts, and where one more would. */
  readonly starts: Int32Array;
  readonly everything: Range;
  /** Empty scratch space, which a search takes and puts back. */
  spareMarks: KeyMarks | undefined;
  readonly #topBranches = new Map<number, Range[]>();
  readonly #symbolOf = new Map<number, number>();
  /** For every 32 symbols: the number of separators before them, then a bit for each separator among them. */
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
    this.everything = { from: 0, to: length, depth: 0 };

    const separators = new Int32Array(2 * ((length >> 5) + 1));
    for (const start of this.starts) separators[2 * ((start - 1) >> 5) + 1] |= 1 << (start - 1);
    for (let block = 2; block < separators.length; block += 2) {
      separators[block] = separators[block - 2] + bitCount(separators[block - 1]);
    }
    this.#separators = separators;
  }

  /** The keys again, as strings. */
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

  /** The key that a position is in. A separator counts with the key after it. */
  keyAt(position: number): number {
    const block = 2 * (position >> 5);
    return this.#separators[block] + bitCount(this.#separators[block + 1] << (31 - (position & 31))) - 1;
  }

  /** The part of `range` that goes on with `query[start..end)`. */
  narrow(range: Range, query: readonly number[], start: number, end: number): Range {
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

  /** The parts of `range` for each character that comes next. */
  branches(range: Range): readonly Range[] {
    if (range.depth > REMEMBERED_DEPTH || range.to - range.from < REMEMBERED_SIZE) return this.#split(range);
    const id = range.from * (REMEMBERED_DEPTH + 1) + range.depth;
    if (!this.#topBranches.has(id)) this.#topBranches.set(id, this.#split(range));
    return this.#topBranches.get(id) as Range[];
  }

  #split(range: Range): Range[] {
    const branches: Range[] = [];
    for (let { from } = range; from < range.to; ) {
      const position = this.order[from] + range.depth;
      const symbol = position < this.symbols.length ? this.symbols[position] : ABSENT;
      const to = symbol === ABSENT ? from + 1 : this.#endOfBranch(range, from, symbol);
      if (symbol > SEPARATOR) branches.push({ from, to, depth: range.depth + 1 });
      from = to;
    }
    return branches;
  }

  #endOfBranch({ to, depth }: Range, from: number, symbol: number): number {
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
