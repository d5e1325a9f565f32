import { checkLocale, checkString, flagOption, outOfRange } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { wordBoundaryIn } from './boundaries.js';
import { CollatedEquality, type Equality, LITERAL } from './equality.js';
import { compilePattern, type LocalePattern, type Text } from './locale-pattern.js';
import type { BoundaryTest } from './scanner.js';

export interface LocaleSearchOptions {
  ignoreCase?: boolean;
  ignoreDiacritics?: boolean;
  /** Full-width and half-width forms equal the ordinary ones. */
  ignoreWidth?: boolean;
  /** The default for all three. */
  loose?: boolean;
  /** A match starts and ends at word boundaries. */
  wholeWord?: boolean;
  /** Only the very same code points match, whatever else is asked to be ignored. */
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

/** Searches text the way a reader of a language would, by its CLDR search collation. Needs `Intl`. */
export class LocaleSearch {
  readonly #equality: Equality;
  readonly #isBoundary: BoundaryTest;
  #latest: { readonly source: string; readonly compiled: LocalePattern } | undefined;

  constructor(locale: string, options: LocaleSearchOptions = {}) {
    checkString('locale', locale);
    checkLocale(locale);
    if (!isKnownLocale(locale)) throw outOfRange('locale', 'a language that Intl.Collator knows', locale);
    checkOptions(options, OPTION_KEYS);
    const loose = flagOption('loose', options.loose);
    const blindness = {
      ignoreCase: flagOption('ignoreCase', options.ignoreCase, loose),
      ignoreDiacritics: flagOption('ignoreDiacritics', options.ignoreDiacritics, loose),
      ignoreWidth: flagOption('ignoreWidth', options.ignoreWidth, loose),
    };
    this.#equality = flagOption('literal', options.literal) ? LITERAL : new CollatedEquality(locale, blindness);
    this.#isBoundary = flagOption('wholeWord', options.wholeWord) ? wordBoundaryIn(locale) : () => true;
  }

  compile(pattern: string): LocalePattern {
    if (this.#latest === undefined || this.#latest.source !== pattern) {
      this.#latest = { source: pattern, compiled: compilePattern(pattern, this.#equality, this.#isBoundary) };
    }
    return this.#latest.compiled;
  }

  find(text: Text, pattern: string): [start: number, end: number] | undefined {
    return this.compile(pattern).find(text);
  }

  findLast(text: Text, pattern: string): [start: number, end: number] | undefined {
    return this.compile(pattern).findLast(text);
  }

  findAll(text: Text, pattern: string): [start: number, end: number][] {
    return this.compile(pattern).findAll(text);
  }

  matches(text: Text, pattern: string): boolean {
    return this.compile(pattern).matches(text);
  }

  /** Whether `pattern` is a prefix of `text`. */
  isPrefixOf(text: Text, pattern: string): boolean {
    return this.compile(pattern).isPrefixOf(text);
  }

  /** Whether `pattern` is a suffix of `text`. */
  isSuffixOf(text: Text, pattern: string): boolean {
    return this.compile(pattern).isSuffixOf(text);
  }

  commonPrefix(text: string, pattern: string): string;
  commonPrefix(text: Uint8Array, pattern: string): Uint8Array;
  commonPrefix(text: Text, pattern: string): Text;
  commonPrefix(text: Text, pattern: string): Text {
    return this.compile(pattern).commonPrefix(text);
  }

  get [Symbol.toStringTag](): string {
    return 'LocaleSearch';
  }
}
