import type { PunctuationMatch } from './punctuation.js';
import type { IndexedItem } from './segment.js';
import type { QueryTerm } from './term.js';

/** One way in which an item matches a query, with everything that ranks it. */
export interface ItemHit<Item> {
  readonly entry: IndexedItem<Item>;
  /** The number of typos. */
  readonly distance: number;
  /** Whether the item's whole text is the query, once both are folded. */
  readonly isExact: boolean;
  /** Undefined if the query has no punctuation. */
  readonly punctuation: PunctuationMatch | undefined;
  /** The item's weight plus 1, multiplied by the boosts that the match earns. */
  readonly score: number;
  /** Higher if the item has the same accents and case as the query. */
  readonly exactness: number;
  readonly wordCount: number;
  readonly terms: readonly QueryTerm[];
  /** For each term, the index of the item's word that it matched, or -1. */
  readonly places: readonly number[];
}

const byRank = <Item>(a: ItemHit<Item>, b: ItemHit<Item>): number =>
  a.distance - b.distance ||
  Number(b.isExact) - Number(a.isExact) ||
  (a.punctuation?.missing ?? 0) - (b.punctuation?.missing ?? 0) ||
  b.score - a.score ||
  b.exactness - a.exactness ||
  a.wordCount - b.wordCount ||
  a.entry.serial - b.entry.serial ||
  b.terms.length - a.terms.length;

/** A top-k collector. It keeps the best `limit` items, each with its best hit. */
export class HitCollector<Item> {
  /** The hit that a new one has to beat. It is undefined until `ranked` has found `limit` items. */
  worst: ItemHit<Item> | undefined;
  /** Hits with more typos than this are dropped. It is at most one more than the best hit has. */
  maxDistance = Infinity;
  #hits: ItemHit<Item>[] = [];

  constructor(readonly limit: number) {}

  offer(hit: ItemHit<Item>): void {
    if (this.worst !== undefined && byRank(hit, this.worst) > 0) return;
    this.maxDistance = Math.min(this.maxDistance, hit.distance + 1);
    if (this.#hits.push(hit) >= 2 * this.limit) this.ranked();
  }

  /** Sorts and prunes the hits so far, and returns them best first. */
  ranked(): readonly ItemHit<Item>[] {
    const seen = new Set<IndexedItem<Item>>();
    this.#hits = this.#hits
      .sort(byRank)
      .filter(
        ({ entry, distance }) =>
          distance <= this.maxDistance && seen.size < this.limit && !seen.has(entry) && seen.add(entry),
      );
    this.worst = this.#hits[this.limit - 1];
    if (this.worst !== undefined) this.maxDistance = this.worst.distance;
    return this.#hits;
  }
}
