import type { Automaton } from '../../automaton/automaton.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import type { CompleteOptions, Match } from '../../graph/word-set.js';
import type { Casing } from '../../text/casing.js';
import type { Script } from '../../text/scripts.js';
import type { DistanceRange, Visitor } from '../affixes/visit-fuzzy.js';
import type { ErrorModel } from '../error-model/error-model.js';
import type { WordCosts } from '../error-model/word-costs.js';
import type { Grammar } from './grammar.js';
import type { TypedWord } from './typed-word.js';

/** What a dictionary says of a word, from the worst to the best. */
export const enum Verdict {
  Unknown,
  /** The dictionary says that it is wrong, as opposed to not knowing it. */
  Forbidden,
  /** Right, but not to be suggested. */
  Unsuggested,
  Right,
}

export const isRight = (verdict: Verdict): boolean => verdict >= Verdict.Unsuggested;

/**
 * A candidate that a fuzzy lookup cannot find, such as a compound or a listed misspelling's correction. It is not yet
 * checked.
 */
export interface Guess {
  readonly word: string;
  readonly wordCost: number;
  /** Its edit distance from the typed word, if it is to be scored by the error model. */
  readonly distance?: number;
  /** The fixed cost of a mistake that the dictionary knows for this word. It is used when `distance` is undefined. */
  readonly typoCost?: number;
}

/**
 * What the speller needs from the words of one language. `ListDictionary` implements it for a word set, and
 * `RuleDictionary` for a compiled Hunspell dictionary.
 *
 * A word is spelled as people type it, and an entry as the dictionary stores it. `lookupSpellingsOf` and `wordOf`
 * convert between the two.
 */
export interface Dictionary {
  readonly casing: Casing;
  readonly errorModel: ErrorModel;
  readonly grammar: Grammar;
  readonly wordCosts: WordCosts;
  /** The most by which the word cost that an entry's weight gives can exceed the exact one from `wordCostOf`. */
  readonly maxOverestimate: number;
  /** An upper bound on the number of entries. */
  readonly size: number;
  /** An upper bound on the length of an entry, in code points. */
  readonly longest: number;
  /** Whether any entry contains a space. */
  readonly hasPhrases: boolean;
  /** A graph with all the entries that have a count. It may have others too, at the weight 0. */
  readonly counted: SearchableGraph | undefined;

  /** Judges a word, allowing for case and normal forms, as if the `removed` words were not in the dictionary. */
  verdictOn(word: TypedWord, removed?: RemovedWords): Verdict;
  /** Whether the dictionary has enough words in a script to judge other words in that script. */
  covers(script: Script): boolean;
  /** The weight of a word in plain form and in exactly this case, or undefined if it is not an entry. */
  weightOf(word: string): number | undefined;
  /** The cost of an entry as one of several words that were run together, or Infinity if that is too unlikely. */
  costAsPart(word: string, weight: number): number;
  /** Whether someone listed or counted the word, as opposed to rules allowing it. */
  vouchesFor(word: string): boolean;
  /** The offsets at which an entry that starts at `start` may end, ignoring case and accents. They may repeat. */
  endsFrom(text: string, start: number): number[];

  /** The spellings under which to look up a word that is in plain form. */
  lookupSpellingsOf(word: string): readonly string[];
  /** The spelling of an entry that is shown to users. */
  wordOf(entry: string): string;
  /** The exact word cost of an entry, or Infinity for a string that a search found and that is not a word after all. */
  wordCostOf(entry: string): number;
  /**
   * Visits the entries within a range of edit distances, ignoring case and accents, nearest first and then commonest. A
   * search that would be too wide for the language is narrowed or skipped.
   */
  visitNear(entry: string, range: DistanceRange, visit: Visitor): void;
  /** The guesses that are `distance` edits away, which is 1 or 2. */
  guessesFor(entry: string, distance: number): Iterable<Guess>;
  /** The entries that an automaton accepts, in any order. */
  entriesMatching<State>(automaton: Automaton<State>): Iterable<string>;
  /** The entries with a prefix, commonest first. A Hunspell dictionary gives only the forms that have counts. */
  commonestUnder(start: string, options: CompleteOptions): Match[];

  /** The entry that stands for a model word in plain form, or undefined if the word cannot be a model. */
  findModel(model: string): string | undefined;
  /** Makes a layer over the dictionary for one speller's words that inflect like a model. */
  extend(): DictionaryExtension;
}

/** Words that one speller has added to a dictionary with `like`. All words are in plain form. */
export interface DictionaryExtension {
  /** The dictionary, in which the new forms can be parts of compounds. */
  readonly dictionary: Dictionary;
  /** Returns the forms of `word`, for the caller to list. There are none if the dictionary lacks the model. */
  add(word: string, model: string, isSuggested: boolean): string[];
  delete(word: string): void;
}

/** The words that a user has removed, in plain form. */
export type RemovedWords = Pick<ReadonlySet<string>, 'has'>;
