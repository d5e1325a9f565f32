import { bitLength } from '../base/buffers.js';
import { stringOf, stringOfNarrow, Unicode } from '../text/code-points.js';
import { Hit, type Hits } from './hits.js';
import type { Query } from './query.js';
import type { Match } from './word-set.js';

export interface Weigher {
  /** The weight of the stored word whose code points are `labels[start..end)`, and whose rank is `rank` unless that is -1. */
  weigh(labels: Int32Array, start: number, end: number, rank: number): number;
}

/** Up to this many hits, insertion beats any other sort. */
const SHORT_RUN = 12;
/** The binary digits of a key that are left for labels, beside a distance of up to 127. */
const FRACTION_BITS = 46;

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
  #weights = new Float64Array(0);
  #keys = new Float64Array(0);
  #order = new Int32Array(0);
  #spare = new Int32Array(0);
  #buckets = new Int32Array(0);
  #bucketEnds = new Int32Array(0);

  constructor(hits: Hits) {
    this.#hits = hits;
  }

  /** The first `limit` hits within the query's distances. `labelMask` covers all their labels. */
  matches(query: Query, limit: number, weigher: Weigher | undefined, labelMask: number): Match[] {
    const { hits, minDistance, maxDistance } = query;
    const { labels, records, end } = hits;
    if (end > this.#order.length * Hit.Size) this.#makeRoom(records.length / Hit.Size);
    const weights = this.#weights;
    const keys = this.#keys;
    const order = this.#order;
    const labelScale = 1 / (labelMask + 1);
    const labelsInKey = (FRACTION_BITS / bitLength(labelMask | 1)) | 0;
    let kept = 0;
    let farthest = 0;
    for (let hit = 0, number = 0; hit < end; hit += Hit.Size, number++) {
      const distance = records[hit + Hit.Distance];
      if (distance < minDistance || distance > maxDistance) continue;
      farthest = Math.max(farthest, distance);
      const from = records[hit + Hit.Start];
      const to = records[hit + Hit.End];
      const weight = weigher ? weigher.weigh(labels, from, to, records[hit + Hit.Rank]) : 0;
      weights[number] = weight;
      keys[number] =
        distance +
        (weigher ? lightnessOf(weight) : earlinessOf(labels, from, Math.min(to, from + labelsInKey), labelScale));
      order[kept++] = number;
    }
    const count = kept < limit ? kept : limit | 0;
    if (kept > 1) this.#sort(0, kept, count, farthest);
    const matches = new Array<Match>(count);
    for (let place = 0; place < count; place++) {
      const hit = order[place] * Hit.Size;
      const from = records[hit + Hit.Start];
      const to = records[hit + Hit.End];
      const word = labelMask < Unicode.AstralStart ? stringOfNarrow(labels, from, to) : stringOf(labels, from, to);
      matches[place] = { word, distance: records[hit + Hit.Distance], weight: weights[order[place]] };
    }
    return matches;
  }

  #makeRoom(capacity: number): void {
    this.#weights = new Float64Array(capacity);
    this.#keys = new Float64Array(capacity);
    this.#order = new Int32Array(capacity);
    this.#spare = new Int32Array(capacity);
    this.#buckets = new Int32Array(capacity);
    this.#bucketEnds = new Int32Array(capacity);
  }

  /** Sorts `order[start..end)`, or at least the places before `wanted`. Few of the keys are below `floor`. */
  #sort(start: number, end: number, wanted: number, floor: number): void {
    if (end - start <= SHORT_RUN || !this.#deal(start, end, floor)) {
      this.#mergeSort(start, end);
      return;
    }
    // Sorting a large bucket writes over its own stretch of the ends, so they are all read first.
    const ends = this.#bucketEnds;
    const large: number[] = [];
    for (let bucket = start, from = start; from < wanted && from < end; from = ends[bucket++]) {
      if (ends[bucket] - from > SHORT_RUN) large.push(from, ends[bucket]);
    }
    let from = start;
    for (let index = 0; index < large.length; index += 2) {
      this.#insertionSort(from, large[index]);
      from = large[index + 1];
      this.#sort(large[index], from, wanted, 0);
    }
    if (from < wanted) this.#insertionSort(from, Math.min(end, wanted + SHORT_RUN));
  }

  /** Deals the hits into as many buckets, spread evenly over the keys from `floor` up. The first takes the rest. False if those are all equal. */
  #deal(start: number, end: number, floor: number): boolean {
    const keys = this.#keys;
    const order = this.#order;
    const spare = this.#spare;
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
    if (least === greatest) return false;
    const scale = (end - start - 2) / (greatest - least);
    const buckets = this.#buckets;
    for (let place = start; place < end; place++) {
      const key = keys[spare[place]];
      const bucket = key < least ? start : start + 1 + (((key - least) * scale) | 0);
      buckets[place] = bucket;
      ends[bucket]++;
    }
    for (let bucket = start, total = start; bucket < end; bucket++) {
      const size = ends[bucket];
      ends[bucket] = total;
      total += size;
    }
    for (let place = start; place < end; place++) {
      order[ends[buckets[place]]++] = spare[place];
    }
    return true;
  }

  #precedes(a: number, b: number): boolean {
    const keys = this.#keys;
    return keys[a] === keys[b] ? this.#breakTie(a, b) < 0 : keys[a] < keys[b];
  }

  #breakTie(a: number, b: number): number {
    const hits = this.#hits;
    return (
      hits.records[a * Hit.Size + Hit.Distance] - hits.records[b * Hit.Size + Hit.Distance] ||
      this.#weights[b] - this.#weights[a] ||
      hits.compareWords(a * Hit.Size, b * Hit.Size)
    );
  }

  #insertionSort(start: number, end: number): void {
    const order = this.#order;
    for (let place = start + 1; place < end; place++) {
      const number = order[place];
      let hole = place;
      for (; hole > start && this.#precedes(number, order[hole - 1]); hole--) order[hole] = order[hole - 1];
      order[hole] = number;
    }
  }

  /** Of its own, because the built-in sort cannot inline the comparison. */
  #mergeSort(start: number, end: number): void {
    if (end - start <= SHORT_RUN) {
      this.#insertionSort(start, end);
      return;
    }
    const order = this.#order;
    const spare = this.#spare;
    const middle = (start + end) >>> 1;
    this.#mergeSort(start, middle);
    this.#mergeSort(middle, end);
    for (let place = start; place < middle; place++) spare[place] = order[place];
    for (let left = start, right = middle, place = start; left < middle; place++) {
      order[place] = right < end && this.#precedes(order[right], spare[left]) ? order[right++] : spare[left++];
    }
  }
}
