import { getOrCreate } from '../../../base/maps.js';
import { asDawg, type Dawg, storeOf } from '../../../dawg/dawg.js';
import type { DawgStore } from '../../../dawg/dawg-store.js';
import { sumBefore } from '../../../dawg/prefix-sums.js';
import { ensureBlockSums, ensureWeightSummary } from '../../../dawg/tables.js';
import type { WordSet } from '../../../graph/word-set.js';
import type { Casing } from '../../../text/casing.js';
import { memoisePerSet } from '../../dictionary/word-sets.js';
import { withKeysNormalised } from './pair-keys.js';

const tablesOf = /* @__PURE__ */ memoisePerSet(() => new Map<Casing, PairTable>());

/** The shared table for a set of pairs, or undefined if there are no pairs. */
export function getPairTable(pairs: WordSet | undefined, casing: Casing): PairTable | undefined {
  const table =
    pairs && getOrCreate(tablesOf(pairs), casing, () => new PairTable(withKeysNormalised(asDawg(pairs), casing)));
  return table && table.total > 0 ? table : undefined;
}

/** Pairs of words with their counts, and the sums that turn counts into likelihoods. */
export class PairTable {
  readonly total: number;
  /** A pair that is not listed was seen less often than this. */
  readonly leastCount: number;
  private readonly store: DawgStore;

  /** A pair with no weight counts as seen once. */
  constructor(pairs: Dawg) {
    this.store = storeOf('context', pairs);
    this.leastCount = ensureWeightSummary(this.store).lightest || 1;
    this.total = this.sumBefore(this.store.wordCount);
  }

  countOf(first: string, second: string): number {
    const rank = this.store.rankOf(`${first} ${second}`);
    return rank < 0 ? 0 : this.store.weightAt(rank) || this.leastCount;
  }

  /**
   * The total count of the pairs that start with a word. Those pairs have consecutive ranks, so prefix sums give it.
   */
  usesOf(word: string): number {
    const [from, to] = this.store.ranksUnder(`${word} `);
    return from === to ? 0 : this.sumBefore(to) - this.sumBefore(from);
  }

  private sumBefore(rank: number): number {
    const { weights } = this.store;
    return weights ? sumBefore(weights, ensureBlockSums(this.store) as Float64Array, this.leastCount, rank) : rank;
  }
}
