import {
  checkList,
  checkLocale,
  checkString,
  countOption,
  flagOption,
  outOfRange,
  wrongType,
} from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { onceDecoded } from '../en/once-decoded.js';
import { VARIANTS } from '../en/usage.generated.js';
import { applyChanges, type Correction, minConfidenceFrom } from '../speller/correction.js';
import type { Speller } from '../speller/speller.js';
import { DEFAULT_LIMIT } from '../speller/suggester.js';
import { Analysers } from './analysers.js';
import type { TermLists } from './jargon.js';
import { type CheckedLanguage, checkedLanguage } from './language.js';
import { type DocumentSource, type Finding, OpenDocument } from './open-document.js';
import { SYNTAXES, type Syntax } from './syntax.js';
import { RARE_WORDS, TERMS } from './terms.generated.js';
import { WordUsage } from './typos/word-usage.js';

/** The options of `new DocumentChecker`. */
export interface DocumentCheckerOptions {
  /**
   * Whether software terms are accepted. By default they are, except where `check` lists every unknown word of plain
   * text.
   */
  technical?: boolean;
  /** The language of the documents. By default it is the one that the speller's dictionaries declare. */
  locale?: string;
  /** Text that matches one of these is neither checked nor changed. */
  ignorePatterns?: Iterable<RegExp>;
}

/** How a document is read. */
export interface DocumentOptions {
  /** The document's format. By default it is chosen by the file's name, or else by how the text starts. */
  syntax?: Syntax;
  /** The document's name or path. It tells the syntax and, for code, the programming language. */
  fileName?: string;
}

/** The options of `DocumentChecker.check`. */
export interface DocumentCheckOptions extends DocumentOptions {
  /** Report only the unknown words that are likely typos. */
  typosOnly?: boolean;
  /** The most suggestions for a word: 5 by default. */
  limit?: number;
}

/** The options of `DocumentChecker.correct`. */
export interface DocumentCorrectOptions extends DocumentOptions {
  /** How sure a change must be, from 0 to 1: 0.75 by default. */
  minConfidence?: number;
}

/** The result of `DocumentChecker.correct`. */
export interface DocumentCorrection extends Correction {
  /** Why no change was made although typos were found, as in a `.csv` file. Absent otherwise. */
  refusal?: string;
}

const CHECKER_KEYS: OptionKeys<DocumentCheckerOptions> = { technical: true, locale: true, ignorePatterns: true };
const CHECK_KEYS: OptionKeys<DocumentCheckOptions> = { syntax: true, fileName: true, typosOnly: true, limit: true };
const CORRECT_KEYS: OptionKeys<DocumentCorrectOptions> = { syntax: true, fileName: true, minConfidence: true };

/** @internal */
export const BUNDLED_LISTS: TermLists = {
  terms: /* @__PURE__ */ onceDecoded(TERMS),
  rare: /* @__PURE__ */ onceDecoded(RARE_WORDS),
  variants: /* @__PURE__ */ onceDecoded(VARIANTS),
};

/** Copies the patterns as global ones, so that every match is found and the caller's `lastIndex` plays no part. */
function globalPatterns(patterns: Iterable<RegExp> = []): RegExp[] {
  checkList('ignorePatterns', patterns);
  return Array.from(patterns, (pattern) => {
    if (Object.prototype.toString.call(pattern) !== '[object RegExp]')
      throw wrongType('each of ignorePatterns', 'a RegExp', pattern);
    return new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`);
  });
}

/** Checks and corrects the prose of Markdown, MDX, HTML, notebooks, code and plain text. */
export class DocumentChecker {
  readonly #speller: Speller;
  readonly #technical: boolean | undefined;
  readonly #language: CheckedLanguage;
  readonly #ignorePatterns: readonly RegExp[];
  readonly #usage = new WordUsage();
  /** Set only for a batch. Otherwise each call starts afresh, since the speller's words may have changed. */
  #batch: Analysers | undefined;

  constructor(speller: Speller, options: DocumentCheckerOptions = {}) {
    if (typeof speller?.candidates !== 'function') throw wrongType('speller', 'a Speller', speller);
    checkOptions(options, CHECKER_KEYS);
    checkLocale(options.locale);
    this.#speller = speller;
    this.#technical = options.technical === undefined ? undefined : flagOption('technical', options.technical);
    this.#language = checkedLanguage(speller.locales, options.locale);
    this.#ignorePatterns = globalPatterns(options.ignorePatterns);
  }

  /**
   * @internal A checker that remembers its verdict on each word from one document to the next. The speller must not
   * change afterwards, and all learning must come before the first search for typos.
   */
  static forBatch(speller: Speller, options: DocumentCheckerOptions, lists: TermLists): DocumentChecker {
    const checker = new DocumentChecker(speller, options);
    checker.#batch = new Analysers(speller, checker.#language, lists, checker.#usage);
    return checker;
  }

  /** Keeps Vue and the like from wrapping a checker in a proxy, which has no private fields. */
  get [Symbol.toStringTag](): string {
    return 'DocumentChecker';
  }

  /**
   * Counts the words of one of a project's texts, so that the project's terms are not taken for typos. Until `learn` is
   * called, each document is judged by its own words alone.
   */
  learn(text: string): this {
    checkString('text', text);
    this.#usage.learn(text);
    return this;
  }

  /** The unknown words of a document in order, or with `typosOnly` those that are likely typos. */
  check(text: string, options: DocumentCheckOptions = {}): Finding[] {
    checkString('text', text);
    checkOptions(options, CHECK_KEYS);
    const typosOnly = flagOption('typosOnly', options.typosOnly);
    const limit = countOption('limit', options.limit, DEFAULT_LIMIT);
    return this.open(options).check(text, { typosOnly, limit });
  }

  /** Fixes the typos that stand in a sentence and have one clear correction. Names, code and markup are left alone. */
  correct(text: string, options: DocumentCorrectOptions = {}): DocumentCorrection {
    checkString('text', text);
    checkOptions(options, CORRECT_KEYS);
    const { changes, refusal } = this.open(options).correct(text, minConfidenceFrom(options));
    return { text: applyChanges(text, changes), changes, ...(refusal !== undefined && { refusal }) };
  }

  /** @internal Starts on a document whose text may arrive in chunks. */
  open({ fileName = '', syntax, isFromSearch }: Partial<DocumentSource>): OpenDocument {
    checkString('fileName', fileName);
    if (syntax !== undefined && !SYNTAXES.includes(syntax))
      throw outOfRange('syntax', `one of ${SYNTAXES.join(', ')}`, syntax);
    return new OpenDocument(
      { fileName, syntax, isFromSearch },
      { technical: this.#technical, ignorePatterns: this.#ignorePatterns },
      this.#batch ?? new Analysers(this.#speller, this.#language, BUNDLED_LISTS, this.#usage),
    );
  }
}
