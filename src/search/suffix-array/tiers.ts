/** Each tier is more than this many times the size of the next. */
const GROWTH = 4;

/**
 * Lets a static index accept additions, by the logarithmic method of Bentley and Saxe. A tier is a static index of some
 * of the items. New items wait until the next query, and are then built into one tier together with any tiers that are
 * not much larger. So each item is indexed O(log n) times, and a query visits O(log n) tiers.
 */
export class Tiers<Item, Tier> {
  readonly #build: (items: Item[]) => Tier;
  readonly #itemsOf: (tier: Tier) => Item[];
  #tiers: readonly Tier[] = [];
  #sizes: readonly number[] = [];
  #waiting: Item[] = [];

  constructor(build: (items: Item[]) => Tier, itemsOf: (tier: Tier) => Item[]) {
    this.#build = build;
    this.#itemsOf = itemsOf;
  }

  add(item: Item): void {
    this.#waiting.push(item);
  }

  /** Discards all tiers. The next call of `current` indexes `items` instead. */
  reset(items: Item[]): void {
    this.#tiers = [];
    this.#sizes = [];
    this.#waiting = items;
  }

  /**
   * Indexes any waiting items, and returns the tiers, oldest first. Later additions do not change the returned array.
   */
  current(): readonly Tier[] {
    if (this.#waiting.length === 0) return this.#tiers;
    let items = this.#waiting;
    let kept = this.#tiers.length;
    while (kept > 0 && this.#sizes[kept - 1] <= GROWTH * items.length)
      items = this.#itemsOf(this.#tiers[--kept]).concat(items);
    this.#tiers = [...this.#tiers.slice(0, kept), this.#build(items)];
    this.#sizes = [...this.#sizes.slice(0, kept), items.length];
    this.#waiting = [];
    return this.#tiers;
  }
}
