// The pipeline for one document: read its prose, find the unknown words, keep the typos, and suggest or fix.
import type { Change } from '../speller/correction.js';
import type { Misspelling } from '../speller/text/check-text.js';
import type { Analysers } from './analysers.js';
import { Directives } from './directives.js';
import type { DocumentContext } from './document-context.js';
import { Locator } from './locator.js';
import { readProse } from './read-prose.js';
import { fileNameOf, plainTextKind, type Syntax, syntaxByName, syntaxByStart } from './syntax.js';
import { TypoFixer } from './typos/fixer.js';
import type { LetterCounts } from './unknown-words.js';

/** A word that `DocumentChecker.check` reports. */
export interface Finding {
  /** The word as a reader sees it, with no markup inside. */
  word: string;
  /** The word's range in the source, in UTF-16 units. */
  start: number;
  end: number;
  /** Lines and columns count from 1, and columns count code points. */
  line: number;
  column: number;
  /** Corrections, the likeliest first. */
  suggestions: string[];
}

/** @internal */
export interface DocumentSource {
  readonly fileName: string;
  readonly syntax: Syntax | undefined;
  /** The file was found in a folder and nobody chose it, so only its name can vouch that it is prose. */
  readonly isFromSearch: boolean | undefined;
}

/** @internal */
export interface Fixes {
  readonly changes: Change[];
  /** How many unknown words there were, the changed ones included. */
  readonly unknownCount: number;
  /** Why `changes` is empty although typos were found. */
  readonly refusal?: string;
}

/** A document counts as unchecked when no dictionary covers the script of this share of its letters. */
const UNCHECKED_SHARE = 0.8;

/**
 * @internal Plain text may come in several chunks of whole lines. Directives and line numbers carry over between them.
 */
export class OpenDocument {
  readonly #source: DocumentSource;
  readonly #options: { readonly technical: boolean | undefined; readonly ignorePatterns: readonly RegExp[] };
  readonly #analysers: Analysers;
  readonly #name: string;
  readonly #directives = new Directives();
  readonly #locator = new Locator();
  readonly #letters: LetterCounts = { all: 0, uncovered: 0 };
  #syntax: Syntax | undefined;

  constructor(
    source: DocumentSource,
    options: { technical: boolean | undefined; ignorePatterns: readonly RegExp[] },
    analysers: Analysers,
  ) {
    this.#source = source;
    this.#options = options;
    this.#analysers = analysers;
    this.#name = fileNameOf(source.fileName);
    this.#syntax = source.syntax ?? syntaxByName(this.#name);
  }

  /** Whether nearly all of the text so far is in a script that no dictionary covers. */
  get isInUncoveredScript(): boolean {
    return this.#letters.uncovered > UNCHECKED_SHARE * this.#letters.all;
  }

  /** The first chunk decides, if the name and the options did not. */
  syntaxFor(chunk: string): Syntax {
    this.#syntax ??= syntaxByStart(chunk);
    return this.#syntax;
  }

  /** Whether the lists of software terms will be consulted. */
  isTechnical(chunk: string, isForTypos: boolean): boolean {
    const isOrdinaryText = this.syntaxFor(chunk) === 'text' && plainTextKind(this.#name) !== 'markup';
    return this.#options.technical ?? (isForTypos || !isOrdinaryText);
  }

  check(chunk: string, { typosOnly, limit }: { typosOnly: boolean; limit: number }): Finding[] {
    const { finder, suggester } = this.#analysers;
    const context = this.#contextFor(chunk, typosOnly);
    const { text } = readProse(chunk, context);
    const classifier = typosOnly ? this.#analysers.classifierFor(chunk) : undefined;
    const isWanted = classifier && ((word: Misspelling): boolean => classifier.isTypo(word, text));
    const misspellings = finder.find(chunk, text, context, this.#letters, isWanted);
    return this.#locator.locate(chunk, misspellings).map((misspelling) => ({
      ...misspelling,
      suggestions: limit > 0 ? suggester.suggest(misspelling, text, context, limit, classifier) : [],
    }));
  }

  correct(chunk: string, minConfidence: number): Fixes {
    const { finder, suggester } = this.#analysers;
    const context = this.#contextFor(chunk, true);
    const prose = readProse(chunk, context);
    const misspellings = finder.find(chunk, prose.text, context, this.#letters);
    const fixer = new TypoFixer(this.#analysers.classifierFor(chunk), suggester, minConfidence);
    const changes = fixer.changesFor(misspellings, chunk, prose, context);
    const unknownCount = misspellings.length;
    if (changes.length === 0 || !this.#mayHideCode(context.syntax)) return { changes, unknownCount };
    return { changes: [], unknownCount, refusal: 'its prose cannot be told from the rest' };
  }

  /** Corrects plain text as `speller.correct` does, which may also join, split and replace right words. */
  correctFreely(chunk: string, minConfidence: number): Change[] {
    const { text } = readProse(chunk, this.#contextFor(chunk, false));
    const isAllowed = ({ word }: Change): boolean => word.split(' ').some((part) => this.#directives.allows(part));
    return this.#analysers.speller.correct(text, { minConfidence }).changes.filter((change) => !isAllowed(change));
  }

  /** A format with no reader is read as plain text, and may have code or data in it that nothing marks. */
  #mayHideCode(syntax: Syntax): boolean {
    if (syntax !== 'text' || this.#source.syntax !== undefined) return false;
    const kind = plainTextKind(this.#name);
    return kind === 'unknown' ? this.#source.isFromSearch === true : kind !== 'prose';
  }

  #contextFor(chunk: string, isForTypos: boolean): DocumentContext {
    return {
      syntax: this.syntaxFor(chunk),
      name: this.#name,
      language: this.#analysers.language.code,
      isTechnical: this.isTechnical(chunk, isForTypos),
      ignorePatterns: this.#options.ignorePatterns,
      directives: this.#directives,
    };
  }
}
