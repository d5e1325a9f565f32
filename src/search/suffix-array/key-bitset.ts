import { lowestBitIndex } from '../../base/buffers.js';

/**
 * A set of key numbers, as a two-level bitset. The summary has a bit for each non-zero word, so a sparse set is quick
 * to list.
 */
export class KeyBitset {
  readonly #words: Int32Array;
  readonly #summary: Int32Array;

  constructor(keyCount: number) {
    this.#words = new Int32Array((keyCount >> 5) + 1);
    this.#summary = new Int32Array((keyCount >> 10) + 1);
  }

  add(key: number): void {
    this.#words[key >> 5] |= 1 << key;
    this.#summary[key >> 10] |= 1 << (key >> 5);
  }

  /** Empties the set, calling `visit` with each key in ascending order until it returns false. */
  drain(visit: (key: number) => boolean): void {
    const words = this.#words;
    const summary = this.#summary;
    let isVisiting = true;
    for (let group = 0; group < summary.length; group++) {
      for (; summary[group] !== 0; summary[group] &= summary[group] - 1) {
        const word = 32 * group + lowestBitIndex(summary[group]);
        for (let bits = words[word]; bits !== 0 && isVisiting; bits &= bits - 1)
          isVisiting = visit(32 * word + lowestBitIndex(bits));
        words[word] = 0;
      }
    }
  }
}
