import { Dawg } from '../../dawg/dawg.js';
import { WordUses } from './word-uses.js';
import type { WordReader } from './words.js';

export interface IndexedItem<Item> {
  readonly item: Item;
  readonly text: string;
  readonly weight: number;
  /** Counts up as items are added. */
  readonly serial: number;
}

/** Equals keep their order. Sorting places by a flat array is quicker than following each entry to its weight. */
function heaviestFirst<Item>(entries: readonly IndexedItem<Item>[]): IndexedItem<Item>[] {
  const weights = new Float64Array(entries.length);
  const places = new Int32Array(entries.length);
  for (let place = 0; place < entries.length; place++) {
    weights[place] = entries[place].weight;
    places[place] = place;
  }
  places.sort((a, b) => (weights[a] > weights[b] ? -1 : weights[a] < weights[b] ? 1 : a - b));
  return entries.map((_, rank) => entries[places[rank]]);
}

/**
 * An index of some items, from which they can be deleted but to which none are added. Items are numbered heaviest
 * first. A word is its rank in `words`, so those with one prefix are a range, and so are their lists of items.
 */
export class Segment<Item> {
  readonly entries: readonly IndexedItem<Item>[];
  readonly words: Dawg;
  /** The words of item n are `wordLists[wordStarts[n]..wordStarts[n + 1])`, and likewise the items of a word. */
  readonly wordStarts: Int32Array;
  readonly wordLists: Int32Array;
  /** The `Cover` of each place in `wordLists`. */
  readonly covers: Uint8Array;
  readonly itemStarts: Int32Array;
  readonly itemLists: Int32Array;
  readonly isDeleted: Uint8Array;
  size: number;
  /** Made at the first deletion: the number of each item, and for each number that of the same item again, or -1. */
  #places: { readonly first: Map<Item, number>; readonly again: Int32Array } | undefined;

  constructor(entries: readonly IndexedItem<Item>[], reader: WordReader) {
    this.entries = heaviestFirst(entries);
    this.size = entries.length;
    this.isDeleted = new Uint8Array(this.size);
    this.wordStarts = new Int32Array(this.size + 1);
    const uses = new WordUses(reader);
    for (let item = 0; item < this.size; item++) this.wordStarts[item + 1] = uses.read(this.entries[item].text);
    // The word that is being typed is a prefix, for which a reverse graph is of no use.
    this.words = Dawg.from(uses.keys, { reverseIndex: false });
    const ranks = uses.keys.map((key) => this.words.indexOf(key));
    this.wordLists = uses.renumbered(ranks);
    this.covers = uses.covers();
    this.itemStarts = new Int32Array(ranks.length + 1);
    this.itemLists = new Int32Array(this.wordLists.length);
    this.#invert();
  }

  delete(item: Item): boolean {
    if (this.#places === undefined) {
      this.#places = { first: new Map(), again: new Int32Array(this.entries.length) };
      for (const [number, entry] of this.entries.entries()) {
        this.#places.again[number] = this.#places.first.get(entry.item) ?? -1;
        this.#places.first.set(entry.item, number);
      }
    }
    const number = this.#places.first.get(item) ?? -1;
    if (number < 0) return false;
    this.#places.first.set(item, this.#places.again[number]);
    this.isDeleted[number] = 1;
    this.size--;
    return true;
  }

  liveEntries(): IndexedItem<Item>[] {
    return this.entries.filter((_, number) => this.isDeleted[number] === 0);
  }

  /** A counting sort, which fills each list from its end. */
  #invert(): void {
    const { wordStarts, wordLists, itemStarts, itemLists } = this;
    for (let use = 0; use < wordLists.length; use++) itemStarts[wordLists[use]]++;
    for (let word = 1; word < itemStarts.length; word++) itemStarts[word] += itemStarts[word - 1];
    for (let item = this.size - 1; item >= 0; item--) {
      for (let use = wordStarts[item]; use < wordStarts[item + 1]; use++)
        itemLists[--itemStarts[wordLists[use]]] = item;
    }
  }
}
