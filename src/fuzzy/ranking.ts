import { bitLength } from '../base/buffers.js';
import type { Match } from '../graph/word-set.js';
import { stringOf, stringOfNarrow, Unicode } from '../text/code-points.js';
import { Hit, type Hits } from './hits.js';
import type { Query } from './query.js';

export interface Weigher {
  /** Puts the weight of each hit at its number in `into`. */
  weigh(hits: Hits, into: Float64Array): void;
}

/** Up to this many hits, insertion beats any other sort. */
const SHORT_RUN = 12;
/** The binary digits of a key that are left for labels, beside a distance of up to 127. */
const FRACTION_BITS = 45;

const FLOAT = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/** Falls from just under 1 as the weight grows, about as its logarithm does, which spreads word counts evenly. */
function lightnessOf(weight: number): number {
  FLOAT.setFloat32(0, weight, true);
  return (~FLOAT.getInt32(0, true) & 0x7fffffff) / 2 ** 31;
}

/** Rises from 0 to under 1 in the order of words, by their first few labels. */
function earlinessOf(labels: Int32Array, start: number, end: number, labelScale: number): number {
  let fraction = 0;
  for (let index = end - 1; index >= start; index--) fraction = (fraction + labels[index]) * labelScale;
  return fraction;
}

/**
 * Puts hits in order: nearest first, then heaviest, then by code points.
 *
 * A processor guesses half of the comparisons of a sort wrong. So each hit gets one number as its key, and is dealt
 * into a bucket by it. Rounding may make two keys equal, but never turns them round.
 */
export class Ranking {
  readonly #hits: Hits;
  // These go by a hit's number, which is its place among the records.
  weights = new Float64Array(0);
  #keys = new Float64Array(0);
  // These go by a place in the order.
  order = new Int32Array(0);
  #spare = new Int32Array(0);
  #buckets = new Int32Array(0);
  #bucketEnds = new Int32Array(0);

  constructor(hits: Hits) {
    this.#hits = hits;
  }

  /** The first `limit` hits within the query's distances. `labelMask` covers all their labels. */
  matches(query: Query, limit: number, weigher: Weigher | undefined, labelMask: number): Match[] {
    const matches = new Array<Match>(this.sort(query, limit, weigher, labelMask));
    const { order, weights } = this;
    const { labels, records } = query.hits;
    for (let place = 0; place < matches.length; place++) {
      const hit = order[place] * Hit.Size;
      const from = records[hit + Hit.Start];
      const to = records[hit + Hit.End];
      const word = labelMask < Unicode.AstralStart ? stringOfNarrow(labels, from, to) : stringOf(labels, from, to);
      matches[place] = { word, distance: records[hit + Hit.Distance], weight: weights[order[place]] };
    }
    return matches;
  }

  /** Puts the numbers of those hits in `order`, and gives how many they are. */
  sort(query: Query, limit: number, weigher: Weigher | undefined, labelMask: number): number {
    const { hits, minDistance, maxDistance } = query;
    const { labels, records, end } = hits;
    if (end > this.order.length * Hit.Size) this.#makeRoom(records.length / Hit.Size);
    const weights = this.weights;
    const keys = this.#keys;
    const order = this.order;
    const labelScale = 1 / (labelMask + 1);
    const labelsInKey = (FRACTION_BITS / bitLength(labelMask | 1)) | 0;
    weigher?.weigh(hits, weights);
    let kept = 0;
    let farthest = 0;
    for (let hit = 0, number = 0; hit < end; hit += Hit.Size, number++) {
      const distance = records[hit + Hit.Distance];
      if (distance < minDistance || distance > maxDistance) continue;
      farthest = Math.max(farthest, distance);
      const from = records[hit + Hit.Start];
      const to = records[hit + Hit.End];
      const weight = weigher ? weights[number] : 0;
      weights[number] = weight;
      // Each distance has two stretches of keys: one for the words that have a weight, and one for the rest.
      keys[number] =
        2 * distance +
        (weight > 0
          ? lightnessOf(weight)
          : 1 + earlinessOf(labels, from, Math.min(to, from + labelsInKey), labelScale));
      order[kept++] = number;
    }
    const count = kept < limit ? kept : limit | 0;
    if (kept > SHORT_RUN) this.#deal(0, kept, count, 2 * farthest);
    // No hit is now further from its place than a small bucket is long.
    for (let place = 1; place < kept && place < count + SHORT_RUN; place++) {
      const number = order[place];
      let hole = place;
      for (; hole > 0; hole--) {
        const before = order[hole - 1];
        if (keys[before] < keys[number] || (keys[before] === keys[number] && this.#compare(before, number) < 0)) break;
        order[hole] = before;
      }
      order[hole] = number;
    }
    return count;
  }

  #makeRoom(count: number): void {
    this.weights = new Float64Array(count);
    this.#keys = new Float64Array(count);
    this.order = new Int32Array(count);
    this.#spare = new Int32Array(count);
    this.#buckets = new Int32Array(count);
    this.#bucketEnds = new Int32Array(count);
  }

  /**
   * Deals `order[start..end)` into as many buckets, and so on until those before `wanted` are small. They are spread
   * evenly over the keys from `floor` up, and the first takes the few below.
   */
  #deal(start: number, end: number, wanted: number, floor: number): void {
    const keys = this.#keys;
    const order = this.order;
    const spare = this.#spare;
    const buckets = this.#buckets;
    const ends = this.#bucketEnds;
    let least = Infinity;
    let greatest = 0;
    for (let place = start; place < end; place++) {
      const key = keys[order[place]];
      if (key > greatest) greatest = key;
      if (key < least && key >= floor) least = key;
      spare[place] = order[place];
      ends[place] = 0;
    }
    if (least >= greatest) {
      order.subarray(start, end).sort((a, b) => this.#compare(a, b));
      return;
    }
    const scale = (end - start - 2) / (greatest - least);
    for (let place = start; place < end; place++) {
      const key = keys[spare[place]];
      buckets[place] = key < least ? start : start + 1 + (((key - least) * scale) | 0);
      ends[buckets[place]]++;
    }
    const large: [start: number, end: number][] = [];
    for (let bucket = start, total = start; bucket < end; bucket++) {
      const size = ends[bucket];
      if (size > SHORT_RUN && total < wanted) large.push([total, total + size]);
      ends[bucket] = total;
      total += size;
    }
    for (let place = start; place < end; place++) order[ends[buckets[place]]++] = spare[place];
    for (const [from, to] of large) this.#deal(from, to, wanted, 0);
  }

  #compare(a: number, b: number): number {
    const hits = this.#hits;
    return (
      hits.records[a * Hit.Size + Hit.Distance] - hits.records[b * Hit.Size + Hit.Distance] ||
      this.weights[b] - this.weights[a] ||
      hits.compareWords(a * Hit.Size, b * Hit.Size)
    );
  }
}
