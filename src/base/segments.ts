/** Each segment holds more than this many times as many items as the next, so there are only a few. */
const GROWTH = 4;

/** Tells `Segments` how to handle one kind of static index. */
export interface SegmentKind<Item, Segment> {
  /** Indexes items, which are given in the order in which they were added. */
  build(items: Item[]): Segment;
  /** The items of a segment, including the deleted ones. */
  itemsOf(segment: Segment): readonly Item[];
  /** Absent if items are never deleted. */
  isDeleted?(item: Item): boolean;
  /** Up to this many new items are kept out of merges, in a temporary segment that a query builds. */
  readonly bufferSize: number;
}

/**
 * Lets a static index change, by the logarithmic method of Bentley and Saxe. A segment is a static index of some of the
 * items. New items gather in a buffer, and are then built into one segment together with any segments that are not much
 * larger. So each item is indexed O(log n) times, and a query visits O(log n) segments.
 *
 * The owner marks an item as deleted and skips it in queries. The item is dropped when its segment is next merged.
 */
export class Segments<Item, Segment> {
  /** The number of items that are not deleted. */
  size = 0;
  private merged: readonly Segment[] = [];
  /** The number of items in each of `merged`, including the deleted ones. */
  private lengths: readonly number[] = [];
  private buffer: Item[] = [];
  private snapshot: readonly Segment[] | undefined;

  constructor(private readonly kind: SegmentKind<Item, Segment>) {}

  /** Starts from a segment of `length` items that is already built. Call it before anything is added. */
  adopt(segment: Segment, length: number): void {
    this.merged = [segment];
    this.lengths = [length];
    this.size = length;
  }

  /** Puts an item in the buffer. The next `current` indexes it, unless the owner calls `mergeIfFull` first. */
  add(item: Item): void {
    this.buffer.push(item);
    this.size++;
    this.snapshot = undefined;
  }

  /** Takes note that the owner has marked one item as deleted. Once most items are deleted, it calls `compact`. */
  noteDeletion(): void {
    const stored = this.lengths.reduce((sum, length) => sum + length, this.buffer.length);
    if (2 * --this.size < stored) this.compact();
  }

  /** Discards the segments and the deleted items, and moves the other items back to the buffer. */
  compact(): void {
    this.buffer = this.liveItems();
    this.merged = [];
    this.lengths = [];
    this.snapshot = undefined;
  }

  /** The items that are not deleted, leaving out those of the oldest `skipped` segments. */
  liveItems(skipped = 0): Item[] {
    const { itemsOf, isDeleted } = this.kind;
    const items = ([] as Item[]).concat(...this.merged.slice(skipped).map(itemsOf), this.buffer);
    return isDeleted ? items.filter((item) => !isDeleted(item)) : items;
  }

  /** Indexes the buffer if it has outgrown `bufferSize`. An owner calls this after a change, to keep its queries fast. */
  mergeIfFull(): void {
    if (this.buffer.length <= this.kind.bufferSize) return;
    let kept = this.merged.length;
    for (let length = this.buffer.length; kept > 0 && this.lengths[kept - 1] <= GROWTH * length; )
      length += this.lengths[--kept];
    const items = this.liveItems(kept);
    this.merged = [...this.merged.slice(0, kept), this.kind.build(items)];
    this.lengths = [...this.lengths.slice(0, kept), items.length];
    this.buffer = [];
    this.snapshot = undefined;
  }

  /** Segments that cover every item, oldest first. Later changes leave the returned array as it is. */
  current(): readonly Segment[] {
    if (this.snapshot === undefined) {
      this.mergeIfFull();
      this.snapshot =
        this.buffer.length === 0 ? this.merged : [...this.merged, this.kind.build(this.liveItems(this.merged.length))];
    }
    return this.snapshot;
  }
}
