import { mixHash, withRoom } from '../base/buffers.js';

/** A hit is the index of its first field in `records`. Its word is `labels[Start..End)`. */
export const enum Hit {
  Start,
  End,
  Distance,
  /** The word's rank in its set, or -1 if the walk did not compute it. */
  Rank,
  Hash,
  /** The hit's slot in the hash table, so that `clear` touches only the slots in use. */
  Slot,
  Size,
}

const FIRST_CAPACITY = 256;
const SLOTS_PER_HIT = 4;

/** The distinct words that walks have found. They stay code points until a caller asks for the string. */
export class Hits {
  records: Int32Array = new Int32Array(0);
  end = 0;
  labels: Int32Array = new Int32Array(512);
  /** Where the next word is to be written. */
  labelsEnd = 0;
  /**
   * An open-addressed hash table of hits, each stored plus one so that 0 is a free slot. Each lookup starts in a small
   * part of it, which stays in the processor's cache.
   */
  #table = new Int32Array(0);
  #capacity = 0;

  clear(): void {
    const { records } = this;
    const table = this.#table;
    for (let hit = 0; hit < this.end; hit += Hit.Size) table[records[hit + Hit.Slot]] = 0;
    this.end = 0;
    this.labelsEnd = 0;
    this.#capacity = Math.min(this.#capacity, FIRST_CAPACITY);
  }

  /**
   * Adds the word that the caller has written at `labelsEnd`. A word may be found several times, by different
   * alignments, and keeps the least distance.
   */
  add(length: number, labelsHash: number, distance: number, rank: number): void {
    if (this.end === this.#capacity * Hit.Size) this.#grow();
    const { records, end: hit, labelsEnd } = this;
    const table = this.#table;
    const hash = mixHash(labelsHash, length);
    records[hit + Hit.Start] = labelsEnd;
    records[hit + Hit.End] = labelsEnd + length;
    const mask = SLOTS_PER_HIT * this.#capacity - 1;
    let slot = hash & mask;
    for (; table[slot] !== 0; slot = (slot + 1) & mask) {
      const earlier = table[slot] - 1;
      if (records[earlier + Hit.Hash] !== hash || this.compareWords(earlier, hit) !== 0) continue;
      records[earlier + Hit.Distance] = Math.min(records[earlier + Hit.Distance], distance);
      return;
    }
    table[slot] = hit + 1;
    records[hit + Hit.Distance] = distance;
    records[hit + Hit.Rank] = rank;
    records[hit + Hit.Hash] = hash;
    records[hit + Hit.Slot] = slot;
    this.end = hit + Hit.Size;
    this.labelsEnd = labelsEnd + length;
  }

  /** Orders two hits by the code points of their words. */
  compareWords(a: number, b: number): number {
    const { labels, records } = this;
    const aEnd = records[a + Hit.End];
    const bEnd = records[b + Hit.End];
    let left = records[a + Hit.Start];
    let right = records[b + Hit.Start];
    for (; left < aEnd && right < bEnd; left++, right++) {
      if (labels[left] !== labels[right]) return labels[left] - labels[right];
    }
    return aEnd - left - (bEnd - right);
  }

  #grow(): void {
    this.#capacity = 4 * this.#capacity || FIRST_CAPACITY;
    const slots = SLOTS_PER_HIT * this.#capacity;
    const records = withRoom(this.records, this.#capacity * Hit.Size);
    const table = withRoom(this.#table, slots).fill(0, 0, slots);
    for (let hit = 0; hit < this.end; hit += Hit.Size) {
      let slot = records[hit + Hit.Hash] & (slots - 1);
      while (table[slot] !== 0) slot = (slot + 1) & (slots - 1);
      table[slot] = hit + 1;
      records[hit + Hit.Slot] = slot;
    }
    this.records = records;
    this.#table = table;
  }
}
