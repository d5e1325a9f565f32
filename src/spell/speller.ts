import { checkObject, checkString, countOption, flagOption, wrongType } from '../base/guards.js';
import { Dawg } from '../dawg/dawg.js';
import { entriesFrom, entryFrom, type SpellerOptions, settingsFrom } from '../dictionary/settings.js';
import { contentsOf, SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { CURLY_APOSTROPHE, plainForm } from '../text/plain-form.js';
import { Language } from './language.js';
import { suggestFor } from './suggest/suggest.js';
import { findMisspellings, type Misspelling } from './text/check-text.js';
import { type UserWords, Vocabulary } from './vocabulary.js';

function vocabularyOf(dictionaries: readonly (WordSet | SpellingDictionary)[], options: SpellerOptions): Vocabulary {
  for (const set of dictionaries) {
    if (typeof set?.fuzzy !== 'function')
      throw wrongType('each of dictionaries', 'a Dawg, a Trie or a SpellingDictionary', set);
  }
  const { locale, costs, neverSuggest } = settingsFrom(options);
  const sets = dictionaries.filter((set): set is WordSet => !(set instanceof SpellingDictionary));
  const own = dictionaries
    .filter((set) => set instanceof SpellingDictionary)
    .map((set) => contentsOf('dictionary', set));
  // Word sets have no rules of their own, so they go by the first dictionary that has.
  const languages = [new Language(sets, undefined, locale ?? own[0]?.locale, costs ?? own[0]?.costs)];
  for (const { words, ...settings } of own) {
    const [listed, inflected] = words instanceof Dawg ? [[words], undefined] : [[], words];
    languages.push(new Language(listed, inflected, settings.locale ?? locale, costs ?? settings.costs));
  }
  return new Vocabulary(languages, [neverSuggest, ...own.map((settings) => settings.neverSuggest)].flat());
}

/** A spell checker over one or more dictionaries, which it never changes, and a layer of the user's own words. */
export class Speller {
  readonly #vocabulary: Vocabulary;

  constructor(
    dictionaries: WordSet | SpellingDictionary | readonly (WordSet | SpellingDictionary)[],
    options: SpellerOptions = {},
  ) {
    this.#vocabulary = vocabularyOf(Array.isArray(dictionaries) ? dictionaries : [dictionaries], options);
  }

  /**
   * A lower-case entry also passes Capitalised, and any entry passes in CAPITALS. Words joined by hyphens or spaces
   * pass if each of them does.
   */
  check(word: string): boolean {
    checkString('word', word);
    return this.#vocabulary.acceptsTyped(word);
  }

  /** What was likely meant, best first and in the case that was typed. A word that is right comes first itself. */
  suggest(word: string, options: { limit?: number } = {}): string[] {
    checkString('word', word);
    checkObject('options', options);
    const suggestions = suggestFor(plainForm(word), countOption('limit', options.limit, 5), this.#vocabulary);
    if (!word.includes(CURLY_APOSTROPHE)) return suggestions;
    return suggestions.map((suggestion) => suggestion.replaceAll("'", CURLY_APOSTROPHE));
  }

  /** The misspellings of a text, in order. Passes over URLs, e-mail addresses and anything with a digit. */
  checkText(text: string): Misspelling[] {
    checkString('text', text);
    return findMisspellings(text, this.#vocabulary);
  }

  /** Accepts a word from now on. With `suggest: false` it is never suggested, even if a dictionary has it. */
  add(word: string, options: { suggest?: boolean } = {}): this {
    checkObject('options', options);
    this.#vocabulary.add(entryFrom(word), flagOption('suggest', options.suggest, true));
    return this;
  }

  /** Neither accepts nor suggests a word from now on. */
  remove(word: string): this {
    this.#vocabulary.remove(entryFrom(word));
    return this;
  }

  /** What `add` and `remove` have done, to be saved as JSON. */
  exportUserWords(): UserWords {
    return this.#vocabulary.userWords();
  }

  /** Applies an exported layer on top of the present one. */
  importUserWords(words: Partial<UserWords>): this {
    checkObject('words', words);
    if (Array.isArray(words)) throw wrongType('words', 'an object from exportUserWords', words);
    const [added, unsuggested, removed] = (['added', 'unsuggested', 'removed'] as const).map((key) =>
      entriesFrom(`words.${key}`, words[key]),
    );
    const vocabulary = this.#vocabulary;
    for (const word of added) vocabulary.add(word, true);
    for (const word of unsuggested) vocabulary.add(word, false);
    for (const word of removed) vocabulary.remove(word);
    return this;
  }
}
