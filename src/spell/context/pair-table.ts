import { asDawg, storeOf } from '../../dawg/dawg.js';
import type { DawgStore } from '../../dawg/dawg-store.js';
import { factOfSet } from '../../dictionary/set-facts.js';
import { Missing, stateAfter } from '../../graph/layout.js';
import type { WordSet } from '../../graph/word-set.js';

const tableOf = /* @__PURE__ */ factOfSet((pairs) => new PairTable(pairs));

/** Nothing where there are no pairs. */
export const pairTableOf = (pairs: WordSet | undefined): PairTable | undefined =>
  pairs && tableOf(pairs).total > 0 ? tableOf(pairs) : undefined;

/** Pairs of words with their counts, and the sums that turn counts into likelihoods. */
export class PairTable {
  readonly total: number;
  /** A pair that is not listed was seen less often than this. */
  readonly leastCount: number;
  readonly #store: DawgStore;
  /** By rank, the sum of the counts before. The pairs that start with a word are a range of ranks. */
  readonly #sums: Float64Array;

  /** A pair with no weight counts as seen once. */
  constructor(pairs: WordSet) {
    const store = storeOf('context', asDawg(pairs));
    const sums = new Float64Array(store.wordCount + 1);
    let least = store.weights ? Infinity : 1;
    for (let rank = 0; rank < store.wordCount; rank++) least = Math.min(least, store.weightAt(rank) || least);
    for (let rank = 0; rank < store.wordCount; rank++) sums[rank + 1] = sums[rank] + (store.weightAt(rank) || least);
    this.total = sums[store.wordCount];
    this.leastCount = least;
    this.#store = store;
    this.#sums = sums;
  }

  countOf(first: string, second: string): number {
    const rank = this.#store.rankOf(`${first} ${second}`);
    return rank < 0 ? 0 : this.#store.weightAt(rank) || this.leastCount;
  }

  /** The counts of all the pairs that start with the word. */
  usesOf(word: string): number {
    if (stateAfter(this.#store.graph, `${word} `) === Missing.State) return 0;
    const [from, to] = this.#store.ranksUnder(`${word} `);
    return this.#sums[to] - this.#sums[from];
  }
}
