import { checkString, countOption, flagOption, outOfRange, wrongType } from '../../base/guards.js';
import { checkOptions } from '../../base/options.js';
import type { WordSet } from '../../graph/word-set.js';
import { readableForm } from '../../text/plain-form.js';
import { buildDictionaryList } from '../dictionary/dictionary-list.js';
import {
  checkSpellerOptions,
  entriesFrom,
  entryFrom,
  entryMapFrom,
  type SpellerOptions,
} from '../dictionary/settings.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import { findCompletions } from './complete/complete.js';
import { Corrector } from './context/correct.js';
import { LanguageModel } from './context/language-model.js';
import { getPairTables } from './context/pair-table.js';
import { segment } from './context/segment.js';
import { type Correction, minConfidenceFrom } from './correction.js';
import { QueryCorrector } from './query/correct-query.js';
import { findCandidates } from './suggest/suggest.js';
import type { Candidate } from './suggest/top-candidates.js';
import { DEFAULT_LIMIT, findSuggestions } from './suggester.js';
import { type Misspelling, TextChecker } from './text/check-text.js';
import type { UserWords } from './user-words.js';
import { Vocabulary } from './vocabulary.js';

/** The options of `Speller.suggest`. */
export interface SuggestOptions {
  /** The most suggestions to return. Default 5. A higher limit widens the search, and leaves the first five as they are. */
  limit?: number;
  /** The text before the word. Its last word affects the ranking if the speller has a `context`. */
  before?: string;
  /** The text after the word. Its first word affects the ranking if the speller has a `context`. */
  after?: string;
  /** The most edits between the word and a suggestion, ignoring case. There is no limit by default. */
  maxDistance?: number;
}

/**
 * A spell checker over one or more dictionaries, with a layer of the user's own words. It never changes the
 * dictionaries, so spellers can share them.
 */
export class Speller {
  readonly #vocabulary: Vocabulary;

  /**
   * A word is right if any of the dictionaries has it. The first large dictionary decides the locale and the edit
   * costs, unless the options do.
   */
  constructor(
    dictionaries: WordSet | SpellingDictionary | readonly (WordSet | SpellingDictionary)[],
    options: SpellerOptions = {},
  ) {
    const sources = Array.isArray(dictionaries) ? dictionaries : [dictionaries];
    this.#vocabulary = new Vocabulary(buildDictionaryList(sources, checkSpellerOptions(options)));
  }

  /**
   * Whether a word is spelled correctly. A lower-case entry is also right when it is Capitalised, and any entry is
   * right in CAPITALS. Words that are joined by hyphens or spaces are right if each of them is.
   */
  check(word: string): boolean {
    checkString('word', word);
    return this.#vocabulary.accepts(word);
  }

  /**
   * The words that were most likely meant, best first and in the case that was typed. A right word is its own first
   * suggestion.
   */
  suggest(word: string, options: SuggestOptions = {}): string[] {
    checkString('word', word);
    checkOptions(options, { limit: true, before: true, after: true, maxDistance: true });
    const { before = '', after = '' } = options;
    checkString('before', before);
    checkString('after', after);
    const limit = countOption('limit', options.limit, DEFAULT_LIMIT);
    const maxDistance = countOption('maxDistance', options.maxDistance, Infinity);
    return findSuggestions(word, this.#vocabulary, { limit, maxDistance, before, after });
  }

  /**
   * The suggestions for a word out of context, with their costs. One that costs 1 more is about a third as likely, and
   * a right word costs -1.
   */
  candidates(
    word: string,
    options: {
      /** The most edits between the word and a suggestion, ignoring case. There is no limit by default. */
      maxDistance?: number;
    } = {},
  ): Candidate[] {
    checkString('word', word);
    checkOptions(options, { maxDistance: true });
    const maxDistance = countOption('maxDistance', options.maxDistance, Infinity);
    return findCandidates(readableForm(word), { count: DEFAULT_LIMIT, maxDistance }, this.#vocabulary);
  }

  /**
   * The words that start with `prefix` and may be suggested, likeliest first and in the case that was typed. The prefix
   * may leave out accents and apostrophes. An empty prefix predicts the next word.
   */
  complete(
    prefix: string,
    options: {
      /** The most words to return. Default 5. */
      limit?: number;
      /** The text before the prefix. Its last word affects the ranking if the speller has a `context`. */
      before?: string;
    } = {},
  ): string[] {
    checkString('prefix', prefix);
    checkOptions(options, { limit: true, before: true });
    const { before = '' } = options;
    checkString('before', before);
    const limit = countOption('limit', options.limit, DEFAULT_LIMIT);
    return findCompletions(prefix, this.#vocabulary, { limit, before });
  }

  /**
   * Corrects a whole text, joining and splitting words where needed. Case, spacing and punctuation are kept. Names,
   * addresses, the user's words and passages in another language are left alone.
   */
  correct(
    text: string,
    options: {
      /** A change is made only if it has at least this chance of being right. Default 0.75. */
      minConfidence?: number;
    } = {},
  ): Correction {
    checkString('text', text);
    checkOptions(options, { minConfidence: true });
    const minConfidence = minConfidenceFrom(options);
    return this.createCorrector(text).correct(minConfidence);
  }

  /** @internal The fitting script keeps a corrector for each text, so that it looks up candidates only once. */
  createCorrector(text: string): Corrector {
    return new Corrector(text, this.#vocabulary, this.#createLanguageModel());
  }

  /**
   * Corrects a search query, joining and splitting words where needed. Unlike `correct`, it does not take a capital
   * for the sign of a name, corrects words that have digits, and prefers your own dictionaries to the language's. A
   * word that any dictionary has, in any case, is never respelled.
   */
  correctQuery(
    query: string,
    options: {
      /** A change is made only if it has at least this chance of being right. By default the likeliest query wins. */
      minConfidence?: number;
    } = {},
  ): Correction {
    checkString('query', query);
    checkOptions(options, { minConfidence: true });
    const minConfidence = minConfidenceFrom(options, 0);
    return this.createQueryCorrector(query).correct(minConfidence);
  }

  /** @internal As `createCorrector`, for a query. */
  createQueryCorrector(query: string): QueryCorrector {
    return new QueryCorrector(query, this.#vocabulary, this.#createLanguageModel());
  }

  /** Splits a text that has no spaces into words. Nothing is corrected, and only white space is dropped. */
  segment(text: string): string[] {
    checkString('text', text);
    return segment(text, this.#vocabulary, this.#createLanguageModel());
  }

  /**
   * The misspellings in a text, in order. It skips addresses, paths, hashes, words with a digit, and scripts that no
   * dictionary covers.
   */
  checkText(
    text: string,
    options: {
      /** Checks each part of a `camelCase` identifier as a word. Default false. */
      identifiers?: boolean;
    } = {},
  ): Misspelling[] {
    checkString('text', text);
    checkOptions(options, { identifiers: true });
    return new TextChecker(text, this.#vocabulary, flagOption('identifiers', options.identifiers)).misspellings();
  }

  /** Accepts a word from now on. Throws a `RangeError` if `like` is not a word of the dictionaries. */
  add(
    word: string,
    options: {
      /** If false, the word is never suggested, even if a dictionary has it. Default true. */
      suggest?: boolean;
      /**
       * A word of the dictionaries, in its base form, that inflects in the same way. The new word gets its endings, its
       * prefixes and its places in compounds.
       */
      like?: string;
    } = {},
  ): this {
    checkOptions(options, { suggest: true, like: true });
    const entry = entryFrom(word);
    if (word.trim() !== '' && readableForm(entry) === '')
      throw outOfRange('word', 'more than invisible characters', word);
    const { user } = this.#vocabulary;
    const { like } = options;
    const model = like === undefined ? undefined : user.resolveModel(entryFrom(like, 'like'));
    if (like !== undefined && model === undefined)
      throw outOfRange('like', 'a word that the dictionary lists, in its base form and not made as a compound', like);
    user.add(entry, flagOption('suggest', options.suggest, true), model);
    return this;
  }

  /** Neither accepts nor suggests a word from now on. */
  remove(word: string): this {
    this.#vocabulary.user.remove(entryFrom(word));
    return this;
  }

  /** Undoes `add` and `remove`, so that the dictionaries decide again. */
  forget(word: string): this {
    this.#vocabulary.user.forget(entryFrom(word));
    return this;
  }

  /** The changes that `add` and `remove` have made, as plain data that can be saved as JSON. */
  exportUserWords(): UserWords {
    return this.#vocabulary.user.export();
  }

  /**
   * Applies the result of `exportUserWords` on top of the present user's words. If the dictionaries lack the model of a
   * word, the word is added with no other forms, and its model is kept for the next export.
   */
  importUserWords(words: Partial<UserWords>): this {
    if (Array.isArray(words)) throw wrongType('words', 'an object from exportUserWords', words);
    checkOptions(words, { added: true, unsuggested: true, removed: true, like: true }, 'words');
    const [added, unsuggested, removed] = (['added', 'unsuggested', 'removed'] as const).map((key) =>
      entriesFrom(`words.${key}`, words[key]),
    );
    const models = entryMapFrom('words.like', words.like);
    const { user } = this.#vocabulary;
    for (const word of new Set([...added, ...models.keys()])) user.add(word, true, models.get(word));
    for (const word of unsuggested) user.add(word, false);
    for (const word of removed) user.remove(word);
    return this;
  }

  /** @internal The locales that the speller's options and its dictionaries declare. */
  get locales(): readonly string[] {
    return this.#vocabulary.dictionaryList.locales;
  }

  /** @internal Whether it has word pairs, without which `before` and `after` change no suggestion. */
  get hasContext(): boolean {
    return this.#vocabulary.dictionaryList.context !== undefined;
  }

  /** @internal Whether any dictionary covers the script of a word. `checkText` skips the words that none covers. */
  covers(word: string): boolean {
    return this.#vocabulary.covers(word);
  }

  #createLanguageModel(): LanguageModel {
    return new LanguageModel(
      this.#vocabulary,
      getPairTables(this.#vocabulary.dictionaryList.context, this.#vocabulary.casing),
    );
  }

  get [Symbol.toStringTag](): string {
    return 'Speller';
  }
}
