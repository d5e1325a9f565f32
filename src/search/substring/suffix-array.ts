import { checkTextOrBytes, countOption, outOfRange, wrongType } from '../../base/guards.js';
import { encodeUtf8 } from '../../text/utf8.js';
import { Utf8Text } from '../../text/utf8-text.js';
import { sortSuffixes } from '../suffix-array/sort.js';
import { literalPrefix } from './literal-prefix.js';
import { decodeSuffixArray, encodeSuffixArray, MAX_DATA_LENGTH, symbolsOf } from './suffix-array-file.js';

type Span = [start: number, end: number];

/** Where a prefix occurs more densely than this, the regular expression's own scan is faster. */
const MIN_SYMBOLS_PER_CANDIDATE = 64;

/** Finds any stretch of one large text. Offsets are UTF-16 units for a string, and bytes for bytes. */
export class SuffixArray {
  /** Bytes are not copied, and must not be changed. */
  readonly data: Uint8Array | string;
  #order: Int32Array;
  #decoded: Utf8Text | undefined;

  /** Takes linear time, and keeps four bytes for each byte or unit. */
  constructor(data: Uint8Array | string) {
    checkTextOrBytes('data', data);
    if (data.length > MAX_DATA_LENGTH) throw outOfRange('data.length', `at most ${MAX_DATA_LENGTH}`, data.length);
    this.data = data;
    this.#order = sortSuffixes(...symbolsOf(data));
  }

  /** Throws `DawgFormatError` unless the bytes hold a text and its true suffix array. */
  static fromBytes(bytes: Uint8Array | ArrayBufferLike): SuffixArray {
    const { data, order } = decodeSuffixArray(bytes);
    // An empty one is made and then filled, so that nothing is sorted again.
    const loaded = Object.assign(new SuffixArray(''), { data });
    loaded.#order = order;
    return loaded;
  }

  toBytes(): Uint8Array {
    return encodeSuffixArray({ data: this.data, order: this.#order });
  }

  /** The offsets of `needle`, ascending, overlapping ones too. Between strings and bytes, the encoding is UTF-8. */
  lookup(needle: Uint8Array | string, limit?: number): number[] {
    checkTextOrBytes('needle', needle);
    const count = countOption('limit', limit, Infinity);
    return Array.from(this.#occurrences(needle).slice().sort().subarray(0, count));
  }

  /**
   * The matches that `matchAll` would give, whether or not the pattern is global. A pattern that starts with literal
   * text is tried only where that occurs. Bytes are read as UTF-8, and the decoded text is kept from then on.
   */
  findAll(pattern: RegExp, limit?: number): Span[] {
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

  /** The part of the suffix array that starts with `needle`. */
  #occurrences(needle: Uint8Array | string): Int32Array {
    const { data } = this;
    const order = this.#order;
    const wanted =
      typeof data === 'string' ? unitsOf(needle) : typeof needle === 'string' ? encodeUtf8(needle) : needle;
    const firstAbove = (least: number): number => {
      let low = 0;
      for (let high = order.length; low < high; ) {
        const middle = (low + high) >>> 1;
        if (compareAt(data, order[middle], wanted) < least) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return wanted.length === 0 ? order.subarray(0, 0) : order.subarray(firstAbove(0), firstAbove(1));
  }

  get [Symbol.toStringTag](): string {
    return 'SuffixArray';
  }
}

/** Bytes that are not UTF-8 occur in no string, so they give no units. */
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

/** Where `starts` is given, every match begins at one of them. */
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
