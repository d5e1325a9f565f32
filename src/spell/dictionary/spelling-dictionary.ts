import { checkString, wrongType } from '../../base/guards.js';
import { type Dawg, storeOf } from '../../dawg/dawg.js';
import type { CompleteOptions, LookupOptions, Match } from '../../graph/word-set.js';
import type { InflectedWords } from '../affixes/inflected-words.js';
import type { ListGrammar } from './list-grammar.js';
import { type CheckedOptions, checkSpellerOptions, type SpellerOptions } from './settings.js';

/** @internal */
export interface DictionaryContents extends CheckedOptions {
  readonly words: Dawg | InflectedWords;
  readonly grammar?: ListGrammar;
}

// The rest of the library reaches the contents through these, which keeps them out of the public class.
const contentsByDictionary = /* @__PURE__ */ new WeakMap<object, DictionaryContents>();
const KEY = /* @__PURE__ */ Symbol();

/** @internal */
export function spellingDictionaryOf(contents: DictionaryContents): SpellingDictionary {
  const dictionary: SpellingDictionary = Reflect.construct(SpellingDictionary, [KEY, contents.locale]);
  contentsByDictionary.set(dictionary, contents);
  return dictionary;
}

/** @internal The contents of the argument called `name`, which must be a `SpellingDictionary`. */
export function contentsOf(name: string, dictionary: SpellingDictionary): DictionaryContents {
  const contents = contentsByDictionary.get(dictionary);
  if (contents === undefined) throw wrongType(name, 'a SpellingDictionary', dictionary);
  return contents;
}

/**
 * All that a speller needs for one language: its words and their rules, its locale, edit costs and frequencies. Get one
 * from `SpellingDictionary.from`, `compileHunspell`, `decodeDictionary` or `openDictionary`.
 */
export class SpellingDictionary {
  /** The language tag, if the dictionary has one. */
  readonly locale: string | undefined;

  private constructor(key: symbol, locale: string | undefined) {
    if (key !== KEY)
      throw new TypeError('Make a SpellingDictionary with its from, compileHunspell or decodeDictionary');
    this.locale = locale;
  }

  /**
   * Makes a dictionary of exactly these words. It keeps the options, so that they are saved with it and apply to any
   * speller that uses it.
   */
  static from(words: Dawg, options: SpellerOptions = {}): SpellingDictionary {
    storeOf('words', words);
    return spellingDictionaryOf({ ...checkSpellerOptions(options), words });
  }

  /**
   * Finds the words within `maxDistance` edits, as `Dawg.fuzzy` does. It covers inflected forms, but not compounds.
   * Throws a `RangeError` if far too many forms are that near.
   */
  fuzzy(query: string, maxDistance: number, options: LookupOptions = {}): Match[] {
    checkString('query', query);
    return contentsOf('this', this).words.fuzzy(query, maxDistance, options);
  }

  /**
   * Finds the words that start with `prefix`, as `Dawg.complete` does. A language can have billions of forms, so give a
   * `limit`.
   */
  complete(prefix: string, options: CompleteOptions = {}): Match[] {
    checkString('prefix', prefix);
    return contentsOf('this', this).words.complete(prefix, options);
  }

  get [Symbol.toStringTag](): string {
    return 'SpellingDictionary';
  }
}
