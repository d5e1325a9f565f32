import type { Automaton } from '../automaton/automaton.js';
import type { CostOptions } from '../automaton/cost-option.js';
import type { EditOptions } from '../automaton/sparse.js';
import { checkList, wrongType } from '../base/guards.js';
import type { FoldOptions } from '../text/fold.js';

/** A word that `fuzzy` or `complete` found. */
export interface Match {
  /** The word as it is stored, even if case or accents were ignored in matching it. */
  word: string;
  /**
   * The number of edits between the query and the word or, in `complete`, its nearest prefix. With a `costTable`, it is
   * their total cost.
   */
  distance: number;
  /** The word's weight, or 0 if it was given none. */
  weight: number;
}

/** The options of `fuzzy`. */
export interface LookupOptions extends EditOptions, FoldOptions, CostOptions {
  /**
   * The greatest number of matches to return. They are the start of the full ranking, and cost less. Default: no limit.
   */
  limit?: number;
  /** A match must start with this many leading characters of the query. Default 0. */
  prefixLength?: number;
  /** Keeps only the words that it accepts. It runs before the limit is applied, and at most once for each word. */
  filter?: (word: string) => boolean;
}

/** The options of `complete`. */
export interface CompleteOptions extends LookupOptions {
  /** The edits allowed in the prefix, or with a `costTable`, their greatest total cost. Default 0. */
  maxDistance?: number;
}

/** What `Dawg` and `Trie` have in common: a set of weighted words, which iterates lazily in code point order. */
export interface WordSet extends Iterable<string> {
  /** The number of words. */
  readonly size: number;
  /** Whether the set has exactly this word. */
  has(word: string): boolean;
  /** The weight of a word: 0 if it was given none, and undefined if it is not in the set. */
  weightOf(word: string): number | undefined;
  /** Whether any word starts with `prefix`. A word starts with itself. */
  hasPrefix(prefix: string): boolean;
  /** The number of words that start with `prefix`. */
  countPrefix(prefix: string): number;
  /** The characters that can follow `prefix` in a word, in code point order. */
  nextCharacters(prefix: string): string[];
  /** Every word with its weight, lazily and in code point order. */
  entries(): IterableIterator<[word: string, weight: number]>;
  /** Every word within `maxDistance` edits of `query`: nearest first, then heaviest, then in code point order. */
  fuzzy(query: string, maxDistance: number, options?: LookupOptions): Match[];
  /**
   * Every word that starts with `prefix`, or with a string within `maxDistance` edits of it. A word's distance is the
   * least over its prefixes. The ranking is that of `fuzzy`.
   */
  complete(prefix: string, options?: CompleteOptions): Match[];
  /** The words that `automaton` accepts, lazily and in order. */
  search<State>(automaton: Automaton<State>): IterableIterator<string>;
}

/**
 * @internal Returns a function that gives the weight of each of `words`: its own in a word set, and 0 in a plain list.
 */
export function weightsOf<Word>(words: Iterable<Word>): (word: Word) => number {
  const set = words as { weightOf?: (word: Word) => number | undefined };
  return (word) => set.weightOf?.(word) ?? 0;
}

/** @internal Passes each `[word, weight]` pair of the argument of `fromEntries` to `target.add`. */
export function addEntries(
  entries: Iterable<readonly [string, number]>,
  target: { add(word: string, weight: number): unknown },
): void {
  checkList('entries', entries);
  for (const entry of entries) {
    if (!Array.isArray(entry)) throw wrongType('each of entries', 'a [word, weight] pair', entry);
    target.add(entry[0], entry[1]);
  }
}
