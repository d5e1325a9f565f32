import { checkObject, checkString, countOption, flagOption, outOfRange, wrongType } from '../base/guards.js';
import { Dawg } from '../dawg/dawg.js';
import { entriesFrom, entryFrom, type SpellerOptions, settingsFrom } from '../dictionary/settings.js';
import { contentsOf, SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { CURLY_APOSTROPHE, plainForm, readableForm } from '../text/plain-form.js';
import { type Correction, Corrector, DEFAULT_MIN_CONFIDENCE } from './context/correct.js';
import { CONTEXT_POOL, inContext } from './context/rerank.js';
import { segment } from './context/segment.js';
import { Context, WordModel } from './context/word-model.js';
import { GRAMMAR, type Grammar } from './grammar.js';
import { Language } from './language.js';
import { candidatesFor } from './suggest/suggest.js';
import { type Misspelling, TextChecker } from './text/check-text.js';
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
  return new Vocabulary(
    languages,
    [neverSuggest, ...own.map((settings) => settings.neverSuggest)].flat(),
    (options as { [GRAMMAR]?: Grammar })[GRAMMAR],
  );
}

/** A spell checker over one or more dictionaries, which it never changes, and a layer of the user's own words. */
export class Speller {
  readonly #vocabulary: Vocabulary;
  readonly #context: Context | undefined;

  constructor(
    dictionaries: WordSet | SpellingDictionary | readonly (WordSet | SpellingDictionary)[],
    options: SpellerOptions = {},
  ) {
    const all: readonly (WordSet | SpellingDictionary)[] = Array.isArray(dictionaries) ? dictionaries : [dictionaries];
    this.#vocabulary = vocabularyOf(all, options);
    const pairs =
      options.context ??
      all.map((set) => set instanceof SpellingDictionary && contentsOf('dictionary', set).context).find(Boolean);
    this.#context = pairs ? new Context(pairs) : undefined;
  }

  /**
   * A lower-case entry also passes Capitalised, and any entry passes in CAPITALS. Words joined by hyphens or spaces
   * pass if each of them does.
   */
  check(word: string): boolean {
    checkString('word', word);
    return this.#vocabulary.acceptsTyped(word);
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
    return this.suggester(
      word,
      countOption('limit', options.limit, 5),
      before + after === '' ? undefined : this.#context,
    )(before, after);
  }

  /** @internal */
  get context(): Context | undefined {
    return this.#context;
  }

  /** @internal Searches once, and gives a function that ranks what was found for any place in a text. */
  suggester(
    word: string,
    limit: number,
    context: Context | undefined,
    isNearOnly = false,
  ): (before: string, after: string) => string[] {
    const vocabulary = this.#vocabulary;
    const model = context?.table && new WordModel(vocabulary, context);
    const plain = vocabulary.acceptsTyped(word) ? plainForm(word) : readableForm(plainForm(word));
    const candidates = candidatesFor(plain, model ? Math.max(limit, CONTEXT_POOL) : limit, vocabulary, isNearOnly);
    const typed = (text: string): string =>
      word.includes(CURLY_APOSTROPHE) ? text.replaceAll("'", CURLY_APOSTROPHE) : text;
    return (before, after) =>
      (model ? inContext(candidates, before, after, model) : candidates)
        .slice(0, limit)
        .map((candidate) => typed(candidate.word));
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
    return new Corrector(text, this.#vocabulary, new WordModel(this.#vocabulary, this.#context)).correct(minConfidence);
  }

  /** The words of a text that has no spaces, as they stand in it. Nothing is corrected, and only white space is dropped. */
  segment(text: string): string[] {
    checkString('text', text);
    return segment(text, this.#vocabulary, new WordModel(this.#vocabulary, this.#context));
  }

  /**
   * The misspellings of a text, in order. Passes over addresses, paths, hashes, anything with a digit, and scripts that no
   * dictionary covers. With `identifiers`, the parts of `camelCase` are words.
   */
  checkText(text: string, options: { identifiers?: boolean } = {}): Misspelling[] {
    checkString('text', text);
    // `texts.map(speller.checkText, speller)` passes an index here.
    if (typeof options !== 'number') checkObject('options', options);
    return new TextChecker(text, this.#vocabulary, flagOption('identifiers', options.identifiers)).misspellings();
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
