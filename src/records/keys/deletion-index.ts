import { bitLength } from '../../base/buffers.js';
import { loadMatcher } from './band-matcher.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery, KeyVisitor } from './key-query.js';

const HASH_BASE = 0x2c1b3c6d;

/**
 * Finds the short keys within one edit of a query, by the symmetric deletion method of FastSS and SymSpell: two such
 * strings are equal once at most one character is deleted from each. It is several times as fast as a word graph, but
 * serves only one edit, so it is built for one join and then dropped.
 */
export class DeletionIndex {
  /** A hash table with linear probing. A slot has the low bits of a hash above a key's number plus one, or is 0. */
  private slots: Int32Array | undefined;
  private readonly keyBits: number;
  private readonly slotBits: number;
  /** The hashes of the key in hand, and what their first slots hold. */
  private readonly hashes: Int32Array;
  private readonly firsts: Int32Array;
  private readonly verified = new Set<number>();

  constructor(
    private readonly keys: KeyList,
    private readonly maxLength: number,
  ) {
    const variantCount = Math.min(keys.starts[keys.count], keys.count * maxLength) + keys.count;
    this.keyBits = bitLength(keys.count);
    this.slotBits = bitLength(variantCount + (variantCount >> 1) + 1);
    this.hashes = new Int32Array(maxLength + 2);
    this.firsts = new Int32Array(maxLength + 2);
  }

  /** Visits the keys of at most `maxLength` within one edit of the query, which is at most one longer. */
  find(query: KeyQuery, visit: KeyVisitor): void {
    this.slots ??= this.build();
    const { slots, keys, hashes, firsts, keyBits, verified } = this;
    const queryKey = query.list === keys && query.length <= this.maxLength ? query.key : -1;
    if (queryKey >= 0) visit(queryKey, 0);
    if (verified.size > 0) verified.clear();
    for (let index = this.startProbes(slots, query.list, query.key) - 1; index >= 0; index--) {
      const fingerprint = hashes[index] << keyBits;
      for (let slot = this.slotOf(hashes[index]), held = firsts[index]; held !== 0; held = slots[slot]) {
        slot = (slot + 1) & (slots.length - 1);
        if ((held ^ fingerprint) >>> keyBits !== 0) continue;
        const key = (held ^ fingerprint) - 1;
        if (key === queryKey || verified.size === verified.add(key).size) continue;
        const distance =
          Math.abs(keys.lengthOf(key) - query.length) > 1 ? 2 : loadMatcher(query).distanceTo(keys, key, 1);
        if (distance <= 1) visit(key, distance);
      }
    }
  }

  private build(): Int32Array {
    const slots = new Int32Array(1 << this.slotBits);
    for (let key = 0; key < this.keys.count; key++)
      if (this.keys.lengthOf(key) <= this.maxLength) this.insert(slots, key);
    return slots;
  }

  private insert(slots: Int32Array, key: number): void {
    for (let index = this.startProbes(slots, this.keys, key) - 1; index >= 0; index--) {
      let slot = this.slotOf(this.hashes[index]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = (this.hashes[index] << this.keyBits) | (key + 1);
    }
  }

  private slotOf(hash: number): number {
    return hash >>> (32 - this.slotBits);
  }

  /** Fills `hashes` and `firsts` for a key, and returns their number. In a loop of their own, the cache misses overlap. */
  private startProbes(slots: Int32Array, keys: KeyList, key: number): number {
    const count = this.hashVariants(keys, key);
    for (let index = 0; index < count; index++) this.firsts[index] = slots[this.slotOf(this.hashes[index])];
    return count;
  }

  /** Writes the polynomial hashes of a key and of its distinct deletions to `hashes`, and returns their number. */
  private hashVariants({ codePoints, starts }: KeyList, key: number): number {
    const { hashes } = this;
    const start = starts[key];
    const end = starts[key + 1];
    let hash = 0;
    let count = 0;
    for (let at = end - 1; at > start; at--) hash = Math.imul(hash + codePoints[at] + 1, HASH_BASE);
    hashes[count++] = end === start ? 0 : Math.imul(hash + codePoints[start] + 1, HASH_BASE);
    // Deleting the next character instead changes one term of the polynomial.
    for (let at = start, power = HASH_BASE; at < end; at++, power = Math.imul(power, HASH_BASE)) {
      const change = at + 1 < end ? codePoints[at] - codePoints[at + 1] : 1;
      if (change !== 0) hashes[count++] = hash;
      hash = (hash + Math.imul(change, power)) | 0;
    }
    return count;
  }
}
