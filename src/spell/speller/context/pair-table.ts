import { asDawg, storeOf } from '../../../dawg/dawg.js';
import type { DawgStore } from '../../../dawg/dawg-store.js';
import { sumBefore } from '../../../dawg/prefix-sums.js';
import { ensureBlockSums, ensureWeightSummary } from '../../../dawg/tables.js';
import type { WordSet } from '../../../graph/word-set.js';
import { factOfSet } from '../../dictionary/set-facts.js';

const tableOf = /* @__PURE__ */ factOfSet((pairs) => new PairTable(pairs));

/** Nothing where there are no pairs. */
export const pairTableOf = (pairs: WordSet | undefined): PairTable | undefined =>
  pairs && tableOf(pairs).total > 0 ? tableOf(pairs) : undefined;

/** Pairs of words with their counts, and the sums that turn counts into likelihoods. */
export class PairTable {
  readonly total: number;
  /** A pair that is not listed was seen less often than this. */
  readonly leastCount: number;
  private readonly store: DawgStore;

  /** A pair with no weight counts as seen once. */
  constructor(pairs: WordSet) {
    this.store = storeOf('context', asDawg(pairs));
    this.leastCount = ensureWeightSummary(this.store).lightest || 1;
    this.total = this.sumBefore(this.store.wordCount);
  }

  countOf(first: string, second: string): number {
    const rank = this.store.rankOf(`${first} ${second}`);
    return rank < 0 ? 0 : this.store.weightAt(rank) || this.leastCount;
  }

  /** The counts of all the pairs that start with the word, which are a range of ranks. */
  usesOf(word: string): number {
    const [from, to] = this.store.ranksUnder(`${word} `);
    return from === to ? 0 : this.sumBefore(to) - this.sumBefore(from);
  }

  private sumBefore(rank: number): number {
    const { weights } = this.store;
    return weights ? sumBefore(weights, ensureBlockSums(this.store) as Float64Array, this.leastCount, rank) : rank;
  }
}
