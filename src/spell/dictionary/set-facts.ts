import { storeIn } from '../../dawg/dawg.js';
import type { Lexicon } from '../../fuzzy/lexicon.js';
import type { WordSet } from '../../graph/word-set.js';
import { trieStoreIn } from '../../trie/trie.js';

/** Whether a value is a `Dawg` or a `Trie`. A speller walks their graphs, so no other object can stand in for one. */
export const isWordSet = (value: unknown): value is WordSet => lexiconOf(value as WordSet) !== undefined;

/** The graph and the weights behind a `Dawg` or a `Trie`. */
export const lexiconOf = (set: WordSet): Lexicon => (storeIn(set) ?? trieStoreIn(set)) as Lexicon;

/** Memoises a fact about a word set for all spellers. It is computed again after a `Trie` has changed. */
export function factOfSet<Fact>(compute: (set: WordSet) => Fact): (set: WordSet) => Fact {
  const known = new WeakMap<WordSet, { readonly revision: number; readonly fact: Fact }>();
  return (set) => {
    const revision = trieStoreIn(set)?.revision ?? 0;
    if (known.get(set)?.revision !== revision) known.set(set, { revision, fact: compute(set) });
    return known.get(set)?.fact as Fact;
  };
}
