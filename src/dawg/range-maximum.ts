const BLOCK_BITS = 4;

/** Finds the heaviest rank in a range: a tournament between blocks of 16 weights, and a scan of the ragged ends. */
export class RangeMaximum {
  readonly #weights: Float64Array;
  readonly #blockCount: number;
  /** Block b's winner is at `blockCount + b`, and the winner of entries 2n and 2n + 1 is at n. */
  readonly #winners: Int32Array;

  constructor(weights: Float64Array) {
    const blockCount = weights.length >> BLOCK_BITS;
    const winners = new Int32Array(2 * blockCount);
    this.#weights = weights;
    this.#blockCount = blockCount;
    this.#winners = winners;
    for (let block = 0; block < blockCount; block++) {
      winners[blockCount + block] = this.#scan(block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
    }
    for (let entry = blockCount - 1; entry > 0; entry--) {
      winners[entry] = this.#better(winners[2 * entry], winners[2 * entry + 1]);
    }
  }

  /** The first of the heaviest ranks in `[from, to)`, which must not be empty. */
  heaviest(from: number, to: number): number {
    const firstBlock = (from >> BLOCK_BITS) + 1;
    const endBlock = (to - 1) >> BLOCK_BITS;
    if (firstBlock >= endBlock) return this.#scan(from, to);
    let best = this.#better(this.#scan(from, firstBlock << BLOCK_BITS), this.#scan(endBlock << BLOCK_BITS, to));
    for (
      let low = firstBlock + this.#blockCount, high = endBlock + this.#blockCount;
      low < high;
      low >>= 1, high >>= 1
    ) {
      if (low & 1) best = this.#better(best, this.#winners[low++]);
      if (high & 1) best = this.#better(best, this.#winners[--high]);
    }
    return best;
  }

  #better(a: number, b: number): number {
    const lead = this.#weights[a] - this.#weights[b];
    return lead > 0 || (lead === 0 && a < b) ? a : b;
  }

  #scan(from: number, to: number): number {
    const weights = this.#weights;
    let best = from;
    for (let rank = from + 1; rank < to; rank++) if (weights[rank] > weights[best]) best = rank;
    return best;
  }
}
