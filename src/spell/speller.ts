import { checkList, checkObject, checkString, countOption, flagOption, wrongType } from '../base/guards.js';
import { completeCosts, type EditCosts } from '../dictionary/edit-costs.js';
import type { WordSet } from '../graph/word-set.js';
import { checkWord } from '../text/code-points.js';
import { Casing, CURLY_APOSTROPHE, plainForm } from './casing.js';
import { SlipModel } from './suggest/slip-model.js';
import { SoundAlikes } from './suggest/sound-alike.js';
import { type Language, suggestFor } from './suggest/suggest.js';
import { findMisspellings, type Misspelling } from './text/check-text.js';
import { type UserWords, Vocabulary } from './vocabulary.js';

export interface SpellerOptions {
  /** Decides upper and lower case. */
  locale?: string;
  /** From `learnEditCosts`, or written by hand. */
  costs?: EditCosts;
  /** Words of the dictionaries that are never to be suggested. They are not part of the user's layer. */
  neverSuggest?: Iterable<string>;
}

function entryFrom(word: string): string {
  checkString('word', word);
  const entry = plainForm(word);
  checkWord(entry);
  return entry;
}

function entriesFrom(name: string, words: Iterable<string> = []): string[] {
  checkList(name, words);
  return Array.from(words, entryFrom);
}

/** A spell checker over one or more dictionaries, which it never changes, and a layer of the user's own words. */
export class Speller {
  readonly #language: Language;

  constructor(dictionaries: WordSet | readonly WordSet[], options: SpellerOptions = {}) {
    const sets: readonly WordSet[] = Array.isArray(dictionaries) ? dictionaries : [dictionaries];
    for (const set of sets) {
      if (typeof set?.fuzzy !== 'function') throw wrongType('each of dictionaries', 'a Dawg or a Trie', set);
    }
    checkObject('options', options);
    const { locale } = options;
    const costs = completeCosts(options.costs === undefined ? {} : options.costs);
    const casing = new Casing(locale);
    const vocabulary = new Vocabulary(sets, casing, entriesFrom('neverSuggest', options.neverSuggest));
    this.#language = {
      vocabulary,
      casing,
      locale,
      model: new SlipModel(costs),
      soundAlikes: new SoundAlikes(costs.sounds),
    };
  }

  /**
   * A lower-case entry also passes Capitalised, and any entry passes in CAPITALS. Words joined by hyphens or spaces
   * pass if each of them does.
   */
  check(word: string): boolean {
    checkString('word', word);
    return this.#language.vocabulary.accepts(plainForm(word));
  }

  /** What was likely meant, best first and in the case that was typed. A word that is right comes first itself. */
  suggest(word: string, options: { limit?: number } = {}): string[] {
    checkString('word', word);
    checkObject('options', options);
    const suggestions = suggestFor(plainForm(word), countOption('limit', options.limit, 5), this.#language);
    if (!word.includes(CURLY_APOSTROPHE)) return suggestions;
    return suggestions.map((suggestion) => suggestion.replaceAll("'", CURLY_APOSTROPHE));
  }

  /** The misspellings of a text, in order. Passes over URLs, e-mail addresses and anything with a digit. */
  checkText(text: string): Misspelling[] {
    checkString('text', text);
    return findMisspellings(text, this.#language.vocabulary);
  }

  /** Accepts a word from now on. With `suggest: false` it is never suggested, even if a dictionary has it. */
  add(word: string, options: { suggest?: boolean } = {}): this {
    checkObject('options', options);
    this.#language.vocabulary.add(entryFrom(word), flagOption('suggest', options.suggest, true));
    return this;
  }

  /** Neither accepts nor suggests a word from now on. */
  remove(word: string): this {
    this.#language.vocabulary.remove(entryFrom(word));
    return this;
  }

  /** What `add` and `remove` have done, to be saved as JSON. */
  exportUserWords(): UserWords {
    return this.#language.vocabulary.userWords();
  }

  /** Applies an exported layer on top of the present one. */
  importUserWords(words: Partial<UserWords>): this {
    checkObject('words', words);
    if (Array.isArray(words)) throw wrongType('words', 'an object from exportUserWords', words);
    const [added, unsuggested, removed] = (['added', 'unsuggested', 'removed'] as const).map((key) =>
      entriesFrom(`words.${key}`, words[key]),
    );
    const { vocabulary } = this.#language;
    for (const word of added) vocabulary.add(word, true);
    for (const word of unsuggested) vocabulary.add(word, false);
    for (const word of removed) vocabulary.remove(word);
    return this;
  }
}
