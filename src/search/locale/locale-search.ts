import type { Bytes } from '../../base/bytes.js';
import { checkLocale, checkString, flagOption, outOfRange } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { buildWordBoundaryTest } from './boundaries.js';
import { CollatedEquality, type Equality, LITERAL } from './equality.js';
import { compilePattern, type LocalePattern, type TextOrBytes } from './locale-pattern.js';
import type { BoundaryTest } from './scanner.js';

/** The options of a `LocaleSearch`. All are false by default. */
export interface LocaleSearchOptions {
  /** Upper and lower case are equal, by the rules of the locale. */
  ignoreCase?: boolean;
  /** Accents are ignored, except where the locale treats the accented letter as a letter of its own. */
  ignoreDiacritics?: boolean;
  /** Full-width and half-width forms equal the ordinary ones. */
  ignoreWidth?: boolean;
  /** Sets the default of `ignoreCase`, `ignoreDiacritics` and `ignoreWidth`. */
  loose?: boolean;
  /** A match must start and end at word boundaries. */
  wholeWord?: boolean;
  /** Only identical code points match. This overrides `loose` and the three `ignore` options. */
  literal?: boolean;
}

const OPTION_KEYS: OptionKeys<LocaleSearchOptions> = {
  ignoreCase: true,
  ignoreDiacritics: true,
  ignoreWidth: true,
  loose: true,
  wholeWord: true,
  literal: true,
};

function isKnownLocale(locale: string): boolean {
  try {
    return Intl.Collator.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/**
 * Searches text by the rules of a language (its CLDR search collation), so that in German `Mueller` can find `Müller`.
 * It needs `Intl.Collator` and `Intl.Segmenter`. The search methods are shortcuts for those of `compile(pattern)`.
 */
export class LocaleSearch {
  readonly #equality: Equality;
  readonly #isBoundary: BoundaryTest;
  #latest: { readonly source: string; readonly compiled: LocalePattern } | undefined;

  /** `locale` is a language tag, such as `de`. Throws a `RangeError` if the platform has no collation for it. */
  constructor(locale: string, options: LocaleSearchOptions = {}) {
    checkString('locale', locale);
    checkLocale(locale);
    if (!isKnownLocale(locale)) throw outOfRange('locale', 'a language that Intl.Collator knows', locale);
    checkOptions(options, OPTION_KEYS);
    const loose = flagOption('loose', options.loose);
    const ignored = {
      ignoreCase: flagOption('ignoreCase', options.ignoreCase, loose),
      ignoreDiacritics: flagOption('ignoreDiacritics', options.ignoreDiacritics, loose),
      ignoreWidth: flagOption('ignoreWidth', options.ignoreWidth, loose),
    };
    this.#equality = flagOption('literal', options.literal) ? LITERAL : new CollatedEquality(locale, ignored);
    this.#isBoundary = flagOption('wholeWord', options.wholeWord) ? buildWordBoundaryTest(locale) : () => true;
  }

  /** Prepares a pattern for repeated use. The most recent pattern is cached. */
  compile(pattern: string): LocalePattern {
    if (this.#latest === undefined || this.#latest.source !== pattern) {
      this.#latest = { source: pattern, compiled: compilePattern(pattern, this.#equality, this.#isBoundary) };
    }
    return this.#latest.compiled;
  }

  /** Returns the first match of `pattern`, or undefined. An empty pattern has no matches. */
  find(text: TextOrBytes, pattern: string): [start: number, end: number] | undefined {
    return this.compile(pattern).find(text);
  }

  /** Returns the match of `pattern` that starts last, or undefined. */
  findLast(text: TextOrBytes, pattern: string): [start: number, end: number] | undefined {
    return this.compile(pattern).findLast(text);
  }

  /** Returns all matches of `pattern` from left to right, without overlaps. */
  findAll(text: TextOrBytes, pattern: string): [start: number, end: number][] {
    return this.compile(pattern).findAll(text);
  }

  /** Whether the whole of `text` equals `pattern`. */
  matches(text: TextOrBytes, pattern: string): boolean {
    return this.compile(pattern).matches(text);
  }

  /** Whether `pattern` is a prefix of `text`. */
  isPrefixOf(text: TextOrBytes, pattern: string): boolean {
    return this.compile(pattern).isPrefixOf(text);
  }

  /** Whether `pattern` is a suffix of `text`. */
  isSuffixOf(text: TextOrBytes, pattern: string): boolean {
    return this.compile(pattern).isSuffixOf(text);
  }

  /** Returns the longest prefix of `text` that equals a prefix of `pattern`. */
  commonPrefix(text: string, pattern: string): string;
  /** Returns the longest prefix of the UTF-8 `text` that equals a prefix of `pattern`. */
  commonPrefix(text: Uint8Array, pattern: string): Bytes;
  /** Returns the longest prefix of `text` that equals a prefix of `pattern`, in the same type as `text`. */
  commonPrefix(text: TextOrBytes, pattern: string): TextOrBytes;
  commonPrefix(text: TextOrBytes, pattern: string): TextOrBytes {
    return this.compile(pattern).commonPrefix(text);
  }

  get [Symbol.toStringTag](): string {
    return 'LocaleSearch';
  }
}
