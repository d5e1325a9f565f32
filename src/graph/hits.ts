import { bitLength, mixHash, withRoom } from '../base/buffers.js';
import { stringOf } from '../text/code-points.js';

/** Below this many hits, insertion sort beats merging. */
const SHORT_RUN = 8;

export interface Weigher {
  /** The weight of the stored word whose code points are `labels[start..end)`, and whose rank is `rank` unless that is -1. */
  weigh(labels: Int32Array, start: number, end: number, rank: number): number;
}

/** The words that walks have found, and their ranking. They stay code points until a caller asks for the string. */
export class Hits {
  count = 0;
  /** Hit n is `labels[bounds[n]..bounds[n + 1])`. */
  labels = new Int32Array(512);
  ranks = new Int32Array(64);
  #bounds = new Int32Array(65);
  #distances = new Int32Array(64);
  #weights = new Float64Array(64);
  /** One number that ranks hits by distance and weight. Rounding may make two equal, but never turns them round. */
  #keys = new Float64Array(64);
  #order = new Int32Array(64);
  #spare = new Int32Array(256);

  /** Adds a hit, and returns where in `labels` the caller is to write it. */
  add(length: number, distance: number): number {
    const start = this.#bounds[this.count];
    if (start + length > this.labels.length) this.labels = withRoom(this.labels, start + length);
    if (this.count === this.#distances.length) {
      const capacity = 2 * this.count;
      this.#bounds = withRoom(this.#bounds, capacity + 1);
      this.#distances = withRoom(this.#distances, capacity);
      this.ranks = withRoom(this.ranks, capacity);
      this.#weights = new Float64Array(capacity);
      this.#keys = new Float64Array(capacity);
      this.#order = new Int32Array(capacity);
      this.#spare = new Int32Array(4 * capacity);
    }
    this.#distances[this.count++] = distance;
    this.#bounds[this.count] = start + length;
    return start;
  }

  /**
   * Ranks the distinct words at `minDistance` or more by distance, then weight (highest first), then code points.
   * Returns their number; `wordAt`, `distanceAt` and `weightAt` then take a place in that ranking.
   */
  rank(minDistance: number, weigher: Weigher | undefined): number {
    const order = this.#order;
    const distinct = this.#listDistinct();
    let kept = 0;
    for (let index = 0; index < distinct; index++) {
      const hit = order[index];
      if (this.#distances[hit] < minDistance) continue;
      const weight = weigher
        ? weigher.weigh(this.labels, this.#bounds[hit], this.#bounds[hit + 1], this.ranks[hit])
        : 0;
      this.#weights[hit] = weight;
      this.#keys[hit] = 2 * this.#distances[hit] + 1 / (1 + weight);
      order[kept++] = hit;
    }
    this.#sort(0, kept);
    return kept;
  }

  wordAt(place: number): string {
    const hit = this.#order[place];
    return stringOf(this.labels, this.#bounds[hit], this.#bounds[hit + 1]);
  }

  distanceAt(place: number): number {
    return this.#distances[this.#order[place]];
  }

  weightAt(place: number): number {
    return this.#weights[this.#order[place]];
  }

  /** Both walks may find a word, and only one of them need have seen its best alignment: the lesser distance holds. */
  #listDistinct(): number {
    const labels = this.labels;
    const bounds = this.#bounds;
    const distances = this.#distances;
    const table = this.#spare;
    const mask = (1 << bitLength(this.count + (this.count >> 1))) - 1;
    for (let slot = 0; slot <= mask; slot++) table[slot] = -1;
    let distinct = 0;
    for (let hit = 0; hit < this.count; hit++) {
      let hash = 1;
      for (let index = bounds[hit]; index < bounds[hit + 1]; index++) hash = mixHash(hash, labels[index]);
      let slot = hash & mask;
      while (table[slot] >= 0 && this.#compareWords(table[slot], hit) !== 0) slot = (slot + 1) & mask;
      const earlier = table[slot];
      if (earlier >= 0) {
        distances[earlier] = Math.min(distances[earlier], distances[hit]);
      } else {
        table[slot] = hit;
        this.#order[distinct++] = hit;
      }
    }
    return distinct;
  }

  #compareWords(a: number, b: number): number {
    const labels = this.labels;
    const bounds = this.#bounds;
    const aEnd = bounds[a + 1];
    const bEnd = bounds[b + 1];
    let left = bounds[a];
    let right = bounds[b];
    for (; left < aEnd && right < bEnd; left++, right++) {
      if (labels[left] !== labels[right]) return labels[left] - labels[right];
    }
    return aEnd - left - (bEnd - right);
  }

  #precedes(a: number, b: number): boolean {
    if (this.#keys[a] !== this.#keys[b]) return this.#keys[a] < this.#keys[b];
    return (this.#weights[b] - this.#weights[a] || this.#compareWords(a, b)) < 0;
  }

  /** A merge sort of its own, because the built-in one cannot inline the comparison. */
  #sort(start: number, end: number): void {
    const order = this.#order;
    if (end - start <= SHORT_RUN) {
      for (let index = start + 1; index < end; index++) {
        const hit = order[index];
        let hole = index;
        for (; hole > start && this.#precedes(hit, order[hole - 1]); hole--) order[hole] = order[hole - 1];
        order[hole] = hit;
      }
      return;
    }
    const middle = (start + end) >>> 1;
    this.#sort(start, middle);
    this.#sort(middle, end);
    const spare = this.#spare;
    for (let index = start; index < middle; index++) spare[index] = order[index];
    for (let left = start, right = middle, index = start; left < middle; index++) {
      order[index] = right < end && this.#precedes(order[right], spare[left]) ? order[right++] : spare[left++];
    }
  }
}
