import type { IndexedItem } from './segment.js';
import type { SignMatch } from './signs.js';
import type { QueryWord } from './term.js';

export interface Contender<Item> {
  readonly entry: IndexedItem<Item>;
  readonly distance: number;
  /** Where the query has any. */
  readonly signs: SignMatch | undefined;
  readonly score: number;
  readonly exactness: number;
  readonly wordCount: number;
  readonly terms: readonly QueryWord[];
  /** For each term, the place among the item's words of the one it matched, or -1. */
  readonly places: readonly number[];
}

const byRank = <Item>(a: Contender<Item>, b: Contender<Item>): number =>
  a.distance - b.distance ||
  (a.signs?.missing ?? 0) - (b.signs?.missing ?? 0) ||
  b.score - a.score ||
  b.exactness - a.exactness ||
  a.wordCount - b.wordCount ||
  a.entry.serial - b.entry.serial ||
  b.terms.length - a.terms.length;

/** Keeps the best hit of each of the best `limit` items. */
export class Podium<Item> {
  /** Once there are enough hits, one that a newcomer has to beat. */
  last: Contender<Item> | undefined;
  /** No hit with more typos is kept. */
  maxDistance = Infinity;
  #hits: Contender<Item>[] = [];

  constructor(readonly limit: number) {}

  offer(hit: Contender<Item>): void {
    if (this.last !== undefined && byRank(hit, this.last) > 0) return;
    this.maxDistance = Math.min(this.maxDistance, hit.distance + 1);
    if (this.#hits.push(hit) >= 2 * this.limit) this.ranked();
  }

  ranked(): readonly Contender<Item>[] {
    const seen = new Set<IndexedItem<Item>>();
    this.#hits = this.#hits
      .sort(byRank)
      .filter(
        ({ entry, distance }) =>
          distance <= this.maxDistance && seen.size < this.limit && !seen.has(entry) && seen.add(entry),
      );
    this.last = this.#hits[this.limit - 1];
    if (this.last !== undefined) this.maxDistance = this.last.distance;
    return this.#hits;
  }
}
