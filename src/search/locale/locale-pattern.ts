import { checkString, checkTextOrBytes } from '../../base/guards.js';
import { Utf8Text } from '../../text/utf8-text.js';
import { graphemeEnd } from './boundaries.js';
import { commonPrefixLength } from './common-prefix.js';
import type { Equality } from './equality.js';
import { type BoundaryTest, NO_MATCH, type Occurrence, Scanner } from './scanner.js';

/** A string, with offsets in UTF-16 units, or UTF-8 bytes, with offsets in bytes. */
export type Text = string | Uint8Array;

function read(given: Text): { text: string; place(span: Occurrence): Occurrence } {
  checkTextOrBytes('text', given);
  if (typeof given === 'string') return { text: given, place: (span) => span };
  const decoded = new Utf8Text(given);
  return { text: decoded.text, place: ([start, end]) => [decoded.byteOffset(start), decoded.byteOffset(end)] };
}

/** @internal */
export function compilePattern(pattern: string, equality: Equality, isBoundary: BoundaryTest): LocalePattern {
  return Reflect.construct(LocalePattern, [pattern, equality, isBoundary]);
}

/** A pattern made by `LocaleSearch.compile`. It gets faster with use, and never splits a grapheme. */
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

  /** The first match. An empty pattern has none. */
  find(text: Text): [start: number, end: number] | undefined {
    const source = read(text);
    const span = this.#scanner.next(source.text, 0);
    return span && source.place(span);
  }

  /** The match that starts last. */
  findLast(text: Text): [start: number, end: number] | undefined {
    const source = read(text);
    let last: Occurrence | undefined;
    for (const span of this.#overlapping(source.text)) last = span;
    return last && source.place(last);
  }

  /** The matches from left to right, none overlapping. */
  findAll(text: Text): [start: number, end: number][] {
    const source = read(text);
    const spans: Occurrence[] = [];
    for (let span = this.#scanner.next(source.text, 0); span; span = this.#scanner.next(source.text, span[1])) {
      spans.push(source.place(span));
    }
    return spans;
  }

  /** Whether the whole of `text` equals the pattern. */
  matches(text: Text): boolean {
    return this.#equality.equals(read(text).text, this.#pattern);
  }

  isPrefixOf(text: Text): boolean {
    return this.#scanner.endFrom(read(text).text, 0, 0) !== NO_MATCH || this.#isEmpty;
  }

  isSuffixOf(text: Text): boolean {
    const whole = read(text).text;
    for (const [start] of this.#overlapping(whole)) {
      if (this.#scanner.endFrom(whole, start, whole.length) !== NO_MATCH) return true;
    }
    return this.#isEmpty;
  }

  /** The longest start of `text` that equals a start of the pattern. */
  commonPrefix(text: string): string;
  commonPrefix(text: Uint8Array): Uint8Array;
  commonPrefix(text: Text): Text;
  commonPrefix(text: Text): Text {
    const source = read(text);
    return text.slice(...source.place([0, commonPrefixLength(source.text, this.#pattern, this.#equality)]));
  }

  *#overlapping(text: string): Generator<Occurrence> {
    for (let span = this.#scanner.next(text, 0); span; span = this.#scanner.next(text, graphemeEnd(text, span[0])))
      yield span;
  }

  get [Symbol.toStringTag](): string {
    return 'LocalePattern';
  }
}
