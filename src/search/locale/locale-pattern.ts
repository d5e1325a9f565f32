import type { Bytes } from '../../base/bytes.js';
import { checkString, checkTextOrBytes } from '../../base/guards.js';
import { Utf8Text } from '../../text/utf8-text.js';
import { graphemeEnd } from './boundaries.js';
import { commonPrefixLength } from './common-prefix.js';
import type { Equality } from './equality.js';
import { type BoundaryTest, type MatchSpan, NO_MATCH, Scanner } from './scanner.js';

/** The text to search. For a string, offsets are in UTF-16 units. For UTF-8 bytes, they are in bytes. */
export type TextOrBytes = string | Uint8Array;

/** Gives the text as a string, with a function that converts offsets in that string to offsets in what was given. */
function decode(given: TextOrBytes): { text: string; toGivenOffsets(span: MatchSpan): MatchSpan } {
  checkTextOrBytes('text', given);
  if (typeof given === 'string') return { text: given, toGivenOffsets: (span) => span };
  const decoded = new Utf8Text(given);
  return { text: decoded.text, toGivenOffsets: ([start, end]) => [decoded.byteOffset(start), decoded.byteOffset(end)] };
}

/** @internal */
export function compilePattern(pattern: string, equality: Equality, isBoundary: BoundaryTest): LocalePattern {
  return Reflect.construct(LocalePattern, [pattern, equality, isBoundary]);
}

/**
 * A pattern made by `LocaleSearch.compile`. It caches its comparisons, so it gets faster with use. A match always
 * consists of whole graphemes. A search takes time linear in the text, unless the text nearly matches everywhere.
 */
export class LocalePattern {
  readonly #pattern: string;
  readonly #equality: Equality;
  readonly #scanner: Scanner;
  readonly #isEmpty: boolean;

  private constructor(pattern: string, equality: Equality, isBoundary: BoundaryTest) {
    if (equality === undefined) throw new TypeError('Make a LocalePattern with LocaleSearch.compile');
    checkString('pattern', pattern);
    this.#pattern = pattern;
    this.#equality = equality;
    this.#scanner = new Scanner(pattern, equality, isBoundary);
    this.#isEmpty = equality.equals(pattern, '');
  }

  /** Returns the first match, or undefined. An empty pattern has no matches. */
  find(text: TextOrBytes): [start: number, end: number] | undefined {
    const source = decode(text);
    const span = this.#scanner.next(source.text, 0);
    return span && source.toGivenOffsets(span);
  }

  /** Returns the match that starts last, or undefined. */
  findLast(text: TextOrBytes): [start: number, end: number] | undefined {
    const source = decode(text);
    let last: MatchSpan | undefined;
    for (const span of this.#overlapping(source.text)) last = span;
    return last && source.toGivenOffsets(last);
  }

  /** Returns all matches from left to right, without overlaps. */
  findAll(text: TextOrBytes): [start: number, end: number][] {
    const source = decode(text);
    const spans: MatchSpan[] = [];
    for (let span = this.#scanner.next(source.text, 0); span; span = this.#scanner.next(source.text, span[1])) {
      spans.push(source.toGivenOffsets(span));
    }
    return spans;
  }

  /** Whether the whole of `text` equals the pattern. */
  matches(text: TextOrBytes): boolean {
    return this.#equality.equals(decode(text).text, this.#pattern);
  }

  /** Whether `text` starts with the pattern. This is always true for an empty pattern. */
  isPrefixOf(text: TextOrBytes): boolean {
    return this.#scanner.endFrom(decode(text).text, 0, 0) !== NO_MATCH || this.#isEmpty;
  }

  /** Whether `text` ends with the pattern. This is always true for an empty pattern. */
  isSuffixOf(text: TextOrBytes): boolean {
    const whole = decode(text).text;
    for (const [start] of this.#overlapping(whole)) {
      if (this.#scanner.endFrom(whole, start, whole.length) !== NO_MATCH) return true;
    }
    return this.#isEmpty;
  }

  /** Returns the longest prefix of `text` that equals a prefix of the pattern. */
  commonPrefix(text: string): string;
  /** Returns the longest prefix of the UTF-8 `text` that equals a prefix of the pattern. */
  commonPrefix(text: Uint8Array): Bytes;
  /** Returns the longest prefix of `text` that equals a prefix of the pattern, in the same type as `text`. */
  commonPrefix(text: TextOrBytes): TextOrBytes;
  commonPrefix(text: TextOrBytes): TextOrBytes {
    const source = decode(text);
    return text.slice(...source.toGivenOffsets([0, commonPrefixLength(source.text, this.#pattern, this.#equality)]));
  }

  *#overlapping(text: string): Generator<MatchSpan> {
    for (let span = this.#scanner.next(text, 0); span; span = this.#scanner.next(text, graphemeEnd(text, span[0])))
      yield span;
  }

  get [Symbol.toStringTag](): string {
    return 'LocalePattern';
  }
}
