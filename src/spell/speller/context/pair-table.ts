// Word pairs (bigrams) with their counts, and the sums that turn those counts into likelihoods.

import { getOrCreate } from '../../../base/maps.js';
import { detached } from '../../../base/strings.js';
import { findDawgStore } from '../../../dawg/dawg.js';
import type { DawgStore } from '../../../dawg/dawg-store.js';
import { sumBefore } from '../../../dawg/prefix-sums.js';
import { ensureBlockSums, ensureWeightSummary } from '../../../dawg/tables.js';
import type { SearchableGraph } from '../../../fuzzy/searchable-graph.js';
import { arcAt, arcCountOf, isFinal, Missing, stateAfter, targetOf } from '../../../graph/layout.js';
import type { WordSet } from '../../../graph/word-set.js';
import type { Casing } from '../../../text/casing.js';
import { findTrieStore } from '../../../trie/trie.js';
import type { TrieStore } from '../../../trie/trie-store.js';
import { memoisePerSet } from '../../dictionary/word-sets.js';
import { withKeysNormalised } from './pair-keys.js';

/** One set of pairs. A pair with no weight counts as much as the rarest pair that has one. */
export interface PairTable {
  readonly store: SearchableGraph;
  readonly total: number;
  /** A pair that is not listed was seen less often than this. */
  readonly leastCount: number;
  countOf(first: string, second: string): number;
  /** The total count of the pairs that start with a word. */
  usesOf(word: string): number;
}

const tablesOf = /* @__PURE__ */ memoisePerSet(() => new Map<Casing, PairTable>());

/** The tables of some sets of pairs, which all spellers share. It is undefined if the sets have no pairs. */
export function getPairTables(sets: readonly WordSet[] | undefined, casing: Casing): PairTable[] | undefined {
  const tables = sets
    ?.filter(({ size }) => size > 0)
    .map((set) => getOrCreate(tablesOf(set), casing, () => buildPairTable(withKeysNormalised(set, casing))));
  return tables?.length ? tables : undefined;
}

function buildPairTable(pairs: WordSet): PairTable {
  const store = findDawgStore(pairs);
  return store ? new DawgPairTable(store) : new TriePairTable(pairs);
}

/** The pairs that start with one word have consecutive ranks in a `Dawg`, so prefix sums give their total. */
class DawgPairTable implements PairTable {
  readonly total: number;
  readonly leastCount: number;

  constructor(readonly store: DawgStore) {
    this.leastCount = ensureWeightSummary(store).lightest || 1;
    this.total = this.sumBefore(store.wordCount);
  }

  countOf(first: string, second: string): number {
    const rank = this.store.rankOf(`${first} ${second}`);
    return rank < 0 ? 0 : this.store.weightAt(rank) || this.leastCount;
  }

  usesOf(word: string): number {
    const [from, to] = this.store.ranksUnder(`${word} `);
    return from === to ? 0 : this.sumBefore(to) - this.sumBefore(from);
  }

  private sumBefore(rank: number): number {
    const { weights } = this.store;
    return weights ? sumBefore(weights, ensureBlockSums(this.store) as Float64Array, this.leastCount, rank) : rank;
  }
}

/** The weights of the pairs under one state of a trie. `lightest` is the least one above 0, or 1 if there is none. */
interface WeightTotals {
  readonly sum: number;
  readonly unweighted: number;
  readonly lightest: number;
}

function addUpWeights(store: TrieStore, top: number): WeightTotals {
  const { graph } = store;
  let [sum, unweighted, lightest] = [0, 0, Infinity];
  const pending = [top];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    if (isFinal(graph, state)) {
      const weight = store.weightAt(state);
      sum += weight;
      if (weight === 0) unweighted++;
      else lightest = Math.min(lightest, weight);
    }
    for (let index = 0; index < arcCountOf(graph, state); index++)
      pending.push(targetOf(graph, arcAt(graph, state, index)));
  }
  return { sum, unweighted, lightest: sum > 0 ? lightest : 1 };
}

/**
 * A keyboard adds a pair to its `Trie` after every word, and adding up all the weights each time would be too slow. So
 * the grand total is kept until the trie has had one change for every so many pairs. All other counts are current.
 */
const PAIRS_PER_CHANGE = 100;
const grandTotals = /* @__PURE__ */ new WeakMap<WordSet, WeightTotals & { readonly staleAt: number }>();

/** Reads a `Trie` in place. It serves only until the trie changes, so it is cheap to make. */
class TriePairTable implements PairTable {
  readonly store: TrieStore;
  readonly total: number;
  readonly leastCount: number;
  /** Only words that start a pair are cached, which bounds the size. */
  private readonly uses = new Map<string, number>();

  constructor(private readonly pairs: WordSet) {
    const store = findTrieStore(pairs) as TrieStore;
    let totals = grandTotals.get(pairs);
    if (totals === undefined || store.revision >= totals.staleAt) {
      totals = { ...addUpWeights(store, store.graph.root), staleAt: store.revision + pairs.size / PAIRS_PER_CHANGE };
      grandTotals.set(pairs, totals);
    }
    this.store = store;
    this.leastCount = totals.lightest;
    this.total = totals.sum + totals.unweighted * this.leastCount;
  }

  countOf(first: string, second: string): number {
    const weight = this.pairs.weightOf(`${first} ${second}`);
    return weight === undefined ? 0 : weight || this.leastCount;
  }

  usesOf(word: string): number {
    const state = stateAfter(this.store.graph, `${word} `);
    if (state === Missing.State) return 0;
    return getOrCreate(this.uses, detached(word), () => {
      const { sum, unweighted } = addUpWeights(this.store, state);
      return sum + unweighted * this.leastCount;
    });
  }
}
