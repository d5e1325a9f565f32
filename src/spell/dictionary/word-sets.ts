import { findDawgStore } from '../../dawg/dawg.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import type { WordSet } from '../../graph/word-set.js';
import { findTrieStore } from '../../trie/trie.js';

/** Whether a value is a `Dawg` or a `Trie`. A speller walks their graphs, so no other object can stand in for one. */
export const isWordSet = (value: unknown): value is WordSet => searchableGraphOf(value as WordSet) !== undefined;

/** The graph and the weights behind a `Dawg` or a `Trie`. */
export const searchableGraphOf = (set: WordSet): SearchableGraph =>
  (findDawgStore(set) ?? findTrieStore(set)) as SearchableGraph;

/** Memoises a function of a word set for all spellers. The value is computed again after a `Trie` has changed. */
export function memoisePerSet<Fact>(compute: (set: WordSet) => Fact): (set: WordSet) => Fact {
  const known = new WeakMap<WordSet, { readonly revision: number; readonly fact: Fact }>();
  return (set) => {
    const revision = findTrieStore(set)?.revision ?? 0;
    if (known.get(set)?.revision !== revision) known.set(set, { revision, fact: compute(set) });
    return known.get(set)?.fact as Fact;
  };
}
