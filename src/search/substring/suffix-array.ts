import type { Bytes } from '../../base/bytes.js';
import { checkTextOrBytes, countOption, outOfRange, wrongType } from '../../base/guards.js';
import { encodeUtf8 } from '../../text/utf8.js';
import { Utf8Text } from '../../text/utf8-text.js';
import { sortSuffixes } from '../suffix-array/sort.js';
import { literalPrefix } from './literal-prefix.js';
import { decodeSuffixArray, encodeSuffixArray, MAX_DATA_LENGTH, symbolsOf } from './suffix-array-file.js';

type Span = [start: number, end: number];

/**
 * If a pattern's literal prefix occurs more than once in this many symbols, scanning is faster than using the index.
 */
const MIN_SYMBOLS_PER_CANDIDATE = 64;

/**
 * An index of one large text that finds any substring quickly. Offsets are in UTF-16 units for a string, or else in
 * bytes.
 */
export class SuffixArray {
  /** The indexed text. Bytes are not copied, so they must not be changed. */
  readonly data: Uint8Array | string;
  #order: Int32Array;
  #decoded: Utf8Text | undefined;

  /**
   * Builds the index in linear time. It takes four bytes for each byte or UTF-16 unit of `data`. Throws a `RangeError`
   * if there are more than 300,000,000 of those.
   */
  constructor(data: Uint8Array | string) {
    checkTextOrBytes('data', data);
    if (data.length > MAX_DATA_LENGTH) throw outOfRange('data.length', `at most ${MAX_DATA_LENGTH}`, data.length);
    this.data = data;
    this.#order = sortSuffixes(...symbolsOf(data));
  }

  /**
   * Loads what `toBytes` saved, in linear time. Throws `DawgFormatError` if the bytes are damaged or the index is
   * wrong.
   */
  static fromBytes(bytes: Uint8Array | ArrayBufferLike): SuffixArray {
    const { data, order } = decodeSuffixArray(bytes);
    // The constructor would sort the suffixes again, so an empty instance is created and then filled.
    const loaded = Object.assign(new SuffixArray(''), { data });
    loaded.#order = order;
    return loaded;
  }

  /** Saves the text together with its index, for `fromBytes` to load. */
  toBytes(): Bytes {
    return encodeSuffixArray({ data: this.data, order: this.#order });
  }

  /**
   * Returns the first `limit` offsets of `needle` in ascending order, including overlapping ones. An empty needle has
   * none. If only one of the needle and the data is a string, the bytes are taken to be UTF-8.
   */
  lookup(needle: Uint8Array | string, limit?: number): number[] {
    checkTextOrBytes('needle', needle);
    const count = countOption('limit', limit, Infinity);
    return Array.from(this.#occurrences(needle).slice().sort().subarray(0, count));
  }

  /**
   * Returns the first `limit` matches that `matchAll` would give, whether or not the pattern is global. If the pattern
   * starts with literal text, the index finds where to try it. Otherwise the whole text is scanned. Bytes are decoded
   * as UTF-8, and the decoded copy is kept for later calls.
   */
  findAll(pattern: RegExp, limit?: number): [start: number, end: number][] {
    if (Object.prototype.toString.call(pattern) !== '[object RegExp]') throw wrongType('pattern', 'a RegExp', pattern);
    const count = countOption('limit', limit, Infinity);
    const prefix = literalPrefix(pattern);
    const occurrences = prefix === '' ? undefined : this.#occurrences(prefix);
    if (occurrences?.length === 0) return [];
    const isSparse = occurrences && occurrences.length <= 16 + this.data.length / MIN_SYMBOLS_PER_CANDIDATE;
    const starts = isSparse ? occurrences.slice().sort() : undefined;
    if (typeof this.data === 'string') return matchSpans(this.data, pattern, starts, count);
    this.#decoded ??= new Utf8Text(this.data);
    const decoded = this.#decoded;
    const spans = matchSpans(
      decoded.text,
      pattern,
      starts?.map((start) => decoded.unitOffset(start)),
      count,
    );
    return spans.map(([start, end]) => [decoded.byteOffset(start), decoded.byteOffset(end)]);
  }

  /** The part of the suffix array whose suffixes start with `needle`. */
  #occurrences(needle: Uint8Array | string): Int32Array {
    const { data } = this;
    const order = this.#order;
    const wanted =
      typeof data === 'string' ? unitsOf(needle) : typeof needle === 'string' ? encodeUtf8(needle) : needle;
    const firstAtLeast = (least: number): number => {
      let low = 0;
      for (let high = order.length; low < high; ) {
        const middle = (low + high) >>> 1;
        if (compareAt(data, order[middle], wanted) < least) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return wanted.length === 0 ? order.subarray(0, 0) : order.subarray(firstAtLeast(0), firstAtLeast(1));
  }

  get [Symbol.toStringTag](): string {
    return 'SuffixArray';
  }
}

/**
 * The UTF-16 units of a needle. Invalid UTF-8 cannot occur in a string, so it gives an empty needle, which finds
 * nothing.
 */
function unitsOf(needle: Uint8Array | string): ArrayLike<number> {
  if (typeof needle === 'string') return symbolsOf(needle)[0];
  const { text } = new Utf8Text(needle);
  return encodeUtf8(text).join() === needle.join() ? unitsOf(text) : [];
}

function compareAt(data: Uint8Array | string, start: number, wanted: ArrayLike<number>): number {
  for (let index = 0; index < wanted.length; index++) {
    if (start + index === data.length) return -1;
    const symbol = typeof data === 'string' ? data.charCodeAt(start + index) : data[start + index];
    if (symbol !== wanted[index]) return symbol - wanted[index];
  }
  return 0;
}

/** Runs the pattern over `text`. If `starts` is given, the pattern is tried only at those ascending offsets. */
function matchSpans(text: string, pattern: RegExp, starts: Int32Array | undefined, limit: number): Span[] {
  const spans: Span[] = [];
  const expression = new RegExp(pattern, `${pattern.flags.replace('g', '')}${starts ? 'y' : 'g'}`);
  let resumeAt = pattern.global || pattern.sticky ? pattern.lastIndex : 0;
  expression.lastIndex = resumeAt;
  if (starts === undefined) {
    for (const { 0: match, index } of text.matchAll(expression)) {
      if (spans.length === limit) break;
      spans.push([index, index + match.length]);
    }
    return spans;
  }
  for (const start of starts) {
    if (spans.length === limit) break;
    expression.lastIndex = start;
    if (start < resumeAt || !expression.test(text)) continue;
    resumeAt = expression.lastIndex;
    spans.push([start, resumeAt]);
  }
  return spans;
}
