/** Each tier is more than this many times the size of the next. */
const GROWTH = 4;

/**
 * Lets an index that is built once take additions. New items wait until the next query, and are then indexed together
 * with any tiers that are not much larger. So an item is indexed a logarithmic number of times, and a query visits as
 * many tiers.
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

  /** Starts again from these items. */
  reset(items: Item[]): void {
    this.#tiers = [];
    this.#sizes = [];
    this.#waiting = items;
  }

  /** The tiers, oldest first. Later additions leave the array alone. */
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
