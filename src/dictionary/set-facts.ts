import { Dawg, storeIn } from '../dawg/dawg.js';
import type { Lexicon } from '../graph/lexicon.js';
import type { WordSet } from '../graph/word-set.js';
import type { Script } from '../text/scripts.js';
import { Trie, trieStoreIn } from '../trie/trie.js';
import { coverageOf } from './coverage.js';
import { type Counts, countsOf, Rarities } from './rarities.js';

/** What has been worked out about a word set, which holds until the set changes. */
interface SetFacts {
  readonly revision: number;
  covers?: (script: Script) => boolean;
  rarities?: Rarities;
}

const factsBySet = /* @__PURE__ */ new WeakMap<WordSet, SetFacts>();

/** The insides of a set of ours, unless a subclass or its owner has replaced its lookups. */
export function lexiconOf(set: WordSet): Lexicon | undefined {
  if (set.fuzzy === Dawg.prototype.fuzzy) return storeIn(set);
  return set.fuzzy === Trie.prototype.fuzzy ? trieStoreIn(set) : undefined;
}

/** A number that changes when the set does. Of a set of another's making, only the size can tell. */
export const revisionOf = (set: WordSet): number => trieStoreIn(set)?.revision ?? set.size ?? 0;

function factsOf(set: WordSet): SetFacts {
  const revision = revisionOf(set);
  let facts = factsBySet.get(set);
  if (facts?.revision !== revision) {
    facts = { revision };
    factsBySet.set(set, facts);
  }
  return facts;
}

export function covers(set: WordSet, script: Script): boolean {
  const facts = factsOf(set);
  facts.covers ??= coverageOf((automaton) => set.search(automaton));
  return facts.covers(script);
}

export function raritiesOf(set: WordSet): Rarities {
  const facts = factsOf(set);
  facts.rarities ??= new Rarities(countsIn(set));
  return facts.rarities;
}

/** Reading every weight of a set that can change would cost too much, so its counts are taken to cover its words. */
function countsIn(set: WordSet): Counts {
  const store = storeIn(set);
  if (store) return countsOf(store.weights ?? [], store.wordCount);
  const heaviest = set.complete('', { limit: 1 })[0]?.weight ?? 0;
  return { heaviest, lightest: Number.MIN_VALUE, typical: heaviest, coverMostWords: true };
}
