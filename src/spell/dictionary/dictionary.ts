import type { Automaton } from '../../automaton/automaton.js';
import type { CompleteOptions, Match } from '../../graph/word-set.js';
import type { Casing } from '../../text/casing.js';
import type { Script } from '../../text/scripts.js';
import type { DistanceRange, Visitor } from '../affixes/visit-fuzzy.js';
import type { ErrorModel } from '../error-model/error-model.js';
import type { WordCosts } from '../error-model/word-costs.js';
import type { Grammar } from './grammar.js';

/** From the worst to the best. */
export const enum Verdict {
  Unknown,
  /** The dictionary says that it is wrong, as opposed to not knowing it. */
  Forbidden,
  /** Right, but not to be suggested. */
  Unsuggested,
  Right,
}

export const isRight = (verdict: Verdict): boolean => verdict >= Verdict.Unsuggested;

/** A word that no lookup finds, and that has yet to be checked. */
export interface Guess {
  readonly word: string;
  readonly wordCost: number;
  /** The edits that make it, or else what it costs that the dictionary knows the typed word as a mistake for it. */
  readonly distance?: number;
  readonly typoCost?: number;
}

/**
 * The words of one language. A word list, a compiled Hunspell file and the user's words each implement it, and nothing
 * above asks which. It owns every table, so any number of spellers can share it.
 *
 * A word is as people type it. An entry is as the dictionary stores it, and `entriesFor` and `wordOf` go between the two.
 */
export interface Dictionary {
  readonly casing: Casing;
  readonly errorModel: ErrorModel;
  readonly grammar: Grammar;
  readonly wordCosts: WordCosts;
  /** How much less than its weight suggests the rarity of an entry can turn out to be. */
  readonly maxOverestimate: number;
  /** How many entries it has, or more. */
  readonly size: number;
  /** No entry has more code points. */
  readonly longest: number;

  /** Of a word as it was typed, in any case that it may take, as if the `removed` words were not there. */
  verdictOn(word: string, removed?: RemovedWords): Verdict;
  /** Whether it has enough words in a script to judge others. */
  covers(script: Script): boolean;
  /** Of a word in plain form, in just this case. Undefined if it is no entry. */
  weightOf(word: string): number | undefined;
  /** What an entry of this weight costs as one of several words that were run together. Infinity if it is too unlikely. */
  costAsPart(word: string, weight: number): number;
  /** Whether someone listed or counted the word, as opposed to rules allowing it. */
  vouchesFor(word: string): boolean;
  /** Where an entry may end that starts at this place in a text, whatever its case and accents. Maybe with repeats. */
  endsFrom(text: string, start: number): number[];

  /** The spellings under which a word in plain form is to be sought. */
  entriesFor(word: string): readonly string[];
  wordOf(entry: string): string;
  /** Infinity for a string that a search gave, and that is no word after all. */
  wordCostOf(entry: string): number;
  /** Ignoring case and accents: nearest first, then commonest. A search that is too wide for the language is narrowed or left out. */
  visitNear(entry: string, range: DistanceRange, visit: Visitor): void;
  /** Those that take so many edits, which is 1 or 2. */
  guessesFor(entry: string, distance: number): Iterable<Guess>;
  /** Those that an automaton accepts, in any order. */
  entriesMatching<State>(automaton: Automaton<State>): Iterable<string>;
  /** Those that start so, commonest first. None where nothing tells them from thousands of others. */
  commonestUnder(start: string, options: CompleteOptions): Match[];
}

/** Words in plain form. */
export type RemovedWords = Pick<ReadonlySet<string>, 'has'>;
