import { Dawg } from '../../dawg/dawg.js';
import type { Tokenizer } from './tokenizer.js';
import { WordOccurrences } from './word-occurrences.js';

export interface IndexedItem<Item> {
  readonly item: Item;
  readonly text: string;
  readonly weight: number;
  /** The order in which items were added, which is the last tie-breaker. */
  readonly serial: number;
  isDeleted: boolean;
}

/**
 * A stable sort by descending weight. It sorts indexes by a typed array of weights, which is faster than sorting
 * objects.
 */
function heaviestFirst<Item>(entries: readonly IndexedItem<Item>[]): IndexedItem<Item>[] {
  const weights = new Float64Array(entries.length);
  const order = new Int32Array(entries.length);
  for (let place = 0; place < entries.length; place++) {
    weights[place] = entries[place].weight;
    order[place] = place;
  }
  order.sort((a, b) => (weights[a] > weights[b] ? -1 : weights[a] < weights[b] ? 1 : a - b));
  return entries.map((_, rank) => entries[order[rank]]);
}

/**
 * An inverted index of some items. As in Lucene, items can be marked as deleted, but none can be added.
 *
 * Items are numbered in order of descending weight, so that a search can stop early. A word's number is its rank in
 * `words`. The words with a given prefix are therefore consecutive, and so are their posting lists.
 */
export class Segment<Item> {
  readonly entries: readonly IndexedItem<Item>[];
  readonly words: Dawg;
  /** The forward index: the words of item n are `wordLists[wordStarts[n]..wordStarts[n + 1])`. */
  readonly wordStarts: Int32Array;
  readonly wordLists: Int32Array;
  /** The `PositionBits` of each element of `wordLists`. */
  readonly positionBits: Uint8Array;
  /** The posting lists: the items that have word n are `postings[postingStarts[n]..postingStarts[n + 1])`. */
  readonly postingStarts: Int32Array;
  readonly postings: Int32Array;
  /** The `countLetters` of each item, which rules out most items as being exactly the query. */
  readonly letterCounts: Uint8Array;

  constructor(entries: readonly IndexedItem<Item>[], tokenizer: Tokenizer) {
    this.entries = heaviestFirst(entries);
    this.wordStarts = new Int32Array(entries.length + 1);
    this.letterCounts = new Uint8Array(entries.length);
    const occurrences = new WordOccurrences(tokenizer);
    for (let item = 0; item < entries.length; item++) {
      this.wordStarts[item + 1] = occurrences.read(this.entries[item].text);
      this.letterCounts[item] = occurrences.letterCount;
    }
    // Most lookups are for the prefix that is being typed, and a reverse index does not speed those up.
    this.words = Dawg.from(occurrences.keys, { reverseIndex: false });
    const ranks = occurrences.keys.map((key) => this.words.indexOf(key));
    this.wordLists = occurrences.renumbered(ranks);
    this.positionBits = occurrences.positionBits();
    this.postingStarts = new Int32Array(ranks.length + 1);
    this.postings = new Int32Array(this.wordLists.length);
    this.#invert();
  }

  /** Builds the posting lists from the forward index by a counting sort, which fills each list from its end. */
  #invert(): void {
    const { wordStarts, wordLists, postingStarts, postings } = this;
    for (let occurrence = 0; occurrence < wordLists.length; occurrence++) postingStarts[wordLists[occurrence]]++;
    for (let word = 1; word < postingStarts.length; word++) postingStarts[word] += postingStarts[word - 1];
    for (let item = this.entries.length - 1; item >= 0; item--) {
      for (let occurrence = wordStarts[item]; occurrence < wordStarts[item + 1]; occurrence++)
        postings[--postingStarts[wordLists[occurrence]]] = item;
    }
  }
}
