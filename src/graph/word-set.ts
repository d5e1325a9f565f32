import type { Automaton } from '../automaton/automaton.js';
import type { EditOptions } from '../automaton/sparse.js';
import type { FoldOptions } from '../text/fold.js';

export interface Match {
  /** As it is stored, whatever was ignored in matching it. */
  word: string;
  distance: number;
  /** 0 where none was given. */
  weight: number;
}

export interface LookupOptions extends EditOptions, FoldOptions {
  /** Returns only the first so many of the full ranking, without computing all of it. */
  limit?: number;
  /** This many leading characters of the query must match with no edit. */
  prefixLength?: number;
  /** Keeps only the words it accepts. Runs before the limit, at most once a word. */
  filter?: (word: string) => boolean;
}

export interface CompleteOptions extends LookupOptions {
  /** Edits allowed in the prefix. Default 0. */
  maxDistance?: number;
}

/** What `Dawg` and `Trie` have in common: a set of weighted words, which iterates lazily in code point order. */
export interface WordSet extends Iterable<string> {
  readonly size: number;
  has(word: string): boolean;
  /** Undefined for a word that is not in the set. */
  weightOf(word: string): number | undefined;
  /** Every word within `maxDistance` edits of `query`: nearest first, then heaviest, then in order. */
  fuzzy(query: string, maxDistance: number, options?: LookupOptions): Match[];
  /** Every word that starts with `prefix`, or nearly so. A word's distance is the least over its prefixes. */
  complete(prefix: string, options?: CompleteOptions): Match[];
  /** The words that `automaton` accepts, lazily and in order. */
  search<State>(automaton: Automaton<State>): IterableIterator<string>;
}

/** @internal Gives the weight that each of `words` has there, so that copying a word set keeps them. A plain list has 0. */
export function weightsOf<Word>(words: Iterable<Word>): (word: Word) => number {
  const set = words as { weightOf?: (word: Word) => number | undefined };
  return (word) => set.weightOf?.(word) ?? 0;
}
