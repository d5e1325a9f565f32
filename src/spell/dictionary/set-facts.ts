import { Dawg, storeIn } from '../../dawg/dawg.js';
import type { Lexicon } from '../../fuzzy/lexicon.js';
import type { WordSet } from '../../graph/word-set.js';
import { Trie, trieStoreIn } from '../../trie/trie.js';

/** The insides of a set of ours, unless a subclass or its owner has replaced its lookups. */
export function lexiconOf(set: WordSet): Lexicon | undefined {
  if (set.fuzzy === Dawg.prototype.fuzzy) return storeIn(set);
  return set.fuzzy === Trie.prototype.fuzzy ? trieStoreIn(set) : undefined;
}

/** Works a fact out once for all spellers, and again when the set has changed. Of another's set, only the size can tell that. */
export function factOfSet<Fact>(workOut: (set: WordSet) => Fact): (set: WordSet) => Fact {
  const known = new WeakMap<WordSet, { readonly revision: number; readonly fact: Fact }>();
  return (set) => {
    const revision = trieStoreIn(set)?.revision ?? set.size ?? 0;
    if (known.get(set)?.revision !== revision) known.set(set, { revision, fact: workOut(set) });
    return known.get(set)?.fact as Fact;
  };
}
