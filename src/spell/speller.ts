import { checkObject, checkString, countOption, flagOption, outOfRange, wrongType } from '../base/guards.js';
import { collectionOf } from '../dictionary/collection.js';
import { entriesFrom, entryFrom, type SpellerOptions, settingsFrom } from '../dictionary/settings.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { type Correction, Corrector, DEFAULT_MIN_CONFIDENCE } from './context/correct.js';
import { pairTableOf } from './context/pair-table.js';
import { segment } from './context/segment.js';
import { WordModel } from './context/word-model.js';
import { DEFAULT_LIMIT, suggesterFor } from './suggester.js';
import { type Misspelling, TextChecker } from './text/check-text.js';
import type { UserWords } from './user-words.js';
import { Vocabulary } from './vocabulary.js';

// The command line reaches a speller's insides through this, which keeps them out of the public class.
const vocabularies = /* @__PURE__ */ new WeakMap<Speller, Vocabulary>();

/** @internal */
export const vocabularyOf = (speller: Speller): Vocabulary => vocabularies.get(speller) as Vocabulary;

/** A spell checker over one or more dictionaries, which it never changes, and a layer of the user's own words. */
export class Speller {
  readonly #vocabulary: Vocabulary;

  constructor(
    dictionaries: WordSet | SpellingDictionary | readonly (WordSet | SpellingDictionary)[],
    options: SpellerOptions = {},
  ) {
    const sources = Array.isArray(dictionaries) ? dictionaries : [dictionaries];
    this.#vocabulary = new Vocabulary(collectionOf(sources, settingsFrom(options)));
    vocabularies.set(this, this.#vocabulary);
  }

  /**
   * A lower-case entry also passes Capitalised, and any entry passes in CAPITALS. Words joined by hyphens or spaces
   * pass if each of them does.
   */
  check(word: string): boolean {
    checkString('word', word);
    return this.#vocabulary.accepts(word);
  }

  /**
   * What was likely meant, best first and in the case that was typed. A word that is right comes first itself. `before`
   * and `after` are the text on either side as it stands, and count where the speller has a `context`.
   */
  suggest(word: string, options: { limit?: number; before?: string; after?: string } = {}): string[] {
    checkString('word', word);
    checkObject('options', options);
    const { before = '', after = '' } = options;
    checkString('before', before);
    checkString('after', after);
    const limit = countOption('limit', options.limit, DEFAULT_LIMIT);
    const pairs = before + after === '' ? undefined : pairTableOf(this.#vocabulary.collection.context);
    return suggesterFor(word, this.#vocabulary, { limit, pairs, isNearOnly: false })(before, after);
  }

  /**
   * The likeliest reading of a whole text, which may join and split words. Case, spacing and punctuation are kept, and
   * names, addresses and the user's words are left alone. `confidence` is the chance that a change is right.
   */
  correct(text: string, options: { minConfidence?: number } = {}): Correction {
    checkString('text', text);
    checkObject('options', options);
    const { minConfidence = DEFAULT_MIN_CONFIDENCE } = options;
    if (typeof minConfidence !== 'number') throw wrongType('minConfidence', 'a number', minConfidence);
    if (!(minConfidence >= 0 && minConfidence <= 1)) throw outOfRange('minConfidence', 'from 0 to 1', minConfidence);
    return new Corrector(text, this.#vocabulary, this.#wordModel()).correct(minConfidence);
  }

  /** The words of a text that has no spaces, as they stand in it. Nothing is corrected, and only white space is dropped. */
  segment(text: string): string[] {
    checkString('text', text);
    return segment(text, this.#vocabulary, this.#wordModel());
  }

  /**
   * The misspellings of a text, in order. Passes over addresses, paths, hashes, anything with a digit, and scripts that no
   * dictionary covers. With `identifiers`, the parts of `camelCase` are words.
   */
  checkText(text: string, options?: { identifiers?: boolean }): Misspelling[];
  /** As a callback, it pays no heed to the index or key that comes with a text. */
  checkText(text: string): Misspelling[];
  checkText(text: string, options?: { identifiers?: boolean }): Misspelling[] {
    checkString('text', text);
    return new TextChecker(text, this.#vocabulary, flagOption('identifiers', options?.identifiers)).misspellings();
  }

  /** Accepts a word from now on. With `suggest: false` it is never suggested, even if a dictionary has it. */
  add(word: string, options: { suggest?: boolean } = {}): this {
    checkObject('options', options);
    this.#vocabulary.user.add(entryFrom(word), flagOption('suggest', options.suggest, true));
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

  /** What `add` and `remove` have done, to be saved as JSON. */
  exportUserWords(): UserWords {
    return this.#vocabulary.user.export();
  }

  /** Applies an exported layer on top of the present one. */
  importUserWords(words: Partial<UserWords>): this {
    checkObject('words', words);
    if (Array.isArray(words)) throw wrongType('words', 'an object from exportUserWords', words);
    const [added, unsuggested, removed] = (['added', 'unsuggested', 'removed'] as const).map((key) =>
      entriesFrom(`words.${key}`, words[key]),
    );
    const { user } = this.#vocabulary;
    for (const word of added) user.add(word, true);
    for (const word of unsuggested) user.add(word, false);
    for (const word of removed) user.remove(word);
    return this;
  }

  #wordModel(): WordModel {
    return new WordModel(this.#vocabulary, pairTableOf(this.#vocabulary.collection.context));
  }
}
