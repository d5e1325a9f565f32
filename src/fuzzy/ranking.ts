import { bitLength } from '../base/buffers.js';
import type { Match } from '../graph/word-set.js';
import { stringOf, stringOfBmp, Unicode } from '../text/code-points.js';
import { Hit, type Hits } from './hits.js';
import type { Query } from './query.js';

export interface Weigher {
  /** Writes the weight of the nth hit to `into[n]`. */
  weigh(hits: Hits, into: Float64Array): void;
}

/** Up to this many hits, insertion sort is the fastest. */
const SHORT_RUN = 12;
/** The bits of a key's mantissa that are left for labels, beside a distance of up to 127. */
const FRACTION_BITS = 45;

const FLOAT = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/** A fraction below 1 that falls as the weight grows. It follows the logarithm, which spreads word counts evenly. */
function weightKeyOf(weight: number): number {
  FLOAT.setFloat32(0, weight, true);
  return (~FLOAT.getInt32(0, true) & 0x7fffffff) / 2 ** 31;
}

/** A fraction below 1 that rises in code point order: the labels, read as digits after the point. */
function spellingKeyOf(labels: Int32Array, start: number, end: number, labelScale: number): number {
  let fraction = 0;
  for (let index = end - 1; index >= start; index--) fraction = (fraction + labels[index]) * labelScale;
  return fraction;
}

/**
 * Sorts hits: nearest first, then heaviest, then in code point order.
 *
 * A processor mispredicts half of the branches of a comparison sort, so this is a bucket sort on one numeric key for
 * each hit, finished by insertion sort. Rounding may make two keys equal but never reverses them, and equal keys are
 * settled by an exact comparison.
 */
export class Ranking {
  readonly #hits: Hits;
  // These arrays are indexed by a hit's number: n for the nth record.
  weights: Float64Array = new Float64Array(0);
  #keys = new Float64Array(0);
  // These arrays are indexed by position in the sorted order.
  order: Int32Array = new Int32Array(0);
  #spare = new Int32Array(0);
  #buckets = new Int32Array(0);
  #bucketEnds = new Int32Array(0);

  constructor(hits: Hits) {
    this.#hits = hits;
  }

  /** The first `limit` hits within the query's distances, as matches. `labelMask` must cover all their labels. */
  matches(query: Query, limit: number, weigher: Weigher | undefined, labelMask: number): Match[] {
    const matches = new Array<Match>(this.sort(query, limit, weigher, labelMask));
    const { order, weights } = this;
    const { labels, records } = query.hits;
    for (let index = 0; index < matches.length; index++) {
      const hit = order[index] * Hit.Size;
      const from = records[hit + Hit.Start];
      const to = records[hit + Hit.End];
      const word = labelMask < Unicode.AstralStart ? stringOfBmp(labels, from, to) : stringOf(labels, from, to);
      matches[index] = { word, distance: records[hit + Hit.Distance], weight: weights[order[index]] };
    }
    return matches;
  }

  /** As `matches`, but leaves the numbers of the hits in `order` and returns how many there are. */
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
      // Each distance has two ranges of keys: first one for the words that have a weight, then one for the rest.
      keys[number] =
        2 * distance +
        (weight > 0
          ? weightKeyOf(weight)
          : 1 + spellingKeyOf(labels, from, Math.min(to, from + labelsInKey), labelScale));
      order[kept++] = number;
    }
    const count = kept < limit ? kept : limit | 0;
    if (kept > SHORT_RUN) this.#distribute(0, kept, count, 2 * farthest);
    // Every wanted hit is now within `SHORT_RUN` of its final position, so insertion sort takes linear time.
    for (let index = 1; index < kept && index < count + SHORT_RUN; index++) {
      const number = order[index];
      let hole = index;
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
   * Distributes `order[start..end)` into as many buckets as it has hits, and recurses into each large bucket that
   * starts before `wanted`. The buckets evenly divide the keys from `floor` up. The first bucket takes the few keys
   * below that.
   */
  #distribute(start: number, end: number, wanted: number, floor: number): void {
    const keys = this.#keys;
    const order = this.order;
    const spare = this.#spare;
    const buckets = this.#buckets;
    const ends = this.#bucketEnds;
    let least = Infinity;
    let greatest = 0;
    for (let index = start; index < end; index++) {
      const key = keys[order[index]];
      if (key > greatest) greatest = key;
      if (key < least && key >= floor) least = key;
      spare[index] = order[index];
      ends[index] = 0;
    }
    if (least >= greatest) {
      order.subarray(start, end).sort((a, b) => this.#compare(a, b));
      return;
    }
    const scale = (end - start - 2) / (greatest - least);
    for (let index = start; index < end; index++) {
      const key = keys[spare[index]];
      buckets[index] = key < least ? start : start + 1 + (((key - least) * scale) | 0);
      ends[buckets[index]]++;
    }
    const large: [start: number, end: number][] = [];
    for (let bucket = start, total = start; bucket < end; bucket++) {
      const size = ends[bucket];
      if (size > SHORT_RUN && total < wanted) large.push([total, total + size]);
      ends[bucket] = total;
      total += size;
    }
    for (let index = start; index < end; index++) order[ends[buckets[index]]++] = spare[index];
    for (const [from, to] of large) this.#distribute(from, to, wanted, 0);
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
