/*
 * Finds the heaviest rank in a range: a tournament between blocks of 16 weights, and a scan of the ragged ends.
 *
 * Of n blocks, block b's winner is at `rangeMaximum[n + b]`, and the winner of entries 2e and 2e + 1 is at e.
 */
const BLOCK_BITS = 4;

type WeightKeys = Float64Array | Uint16Array;

export function buildRangeMaximumTable(keys: WeightKeys): Int32Array {
  const blockCount = keys.length >> BLOCK_BITS;
  const rangeMaximum = new Int32Array(2 * blockCount);
  for (let block = 0; block < blockCount; block++)
    rangeMaximum[blockCount + block] = scan(keys, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
  for (let entry = blockCount - 1; entry > 0; entry--)
    rangeMaximum[entry] = better(keys, rangeMaximum[2 * entry], rangeMaximum[2 * entry + 1]);
  return rangeMaximum;
}

/** The first of the heaviest ranks in `[from, to)`, which must not be empty. */
export function heaviestIn(keys: WeightKeys, rangeMaximum: Int32Array, from: number, to: number): number {
  const blockCount = rangeMaximum.length >> 1;
  const firstBlock = (from >> BLOCK_BITS) + 1;
  const endBlock = (to - 1) >> BLOCK_BITS;
  if (firstBlock >= endBlock) return scan(keys, from, to);
  let best = better(keys, scan(keys, from, firstBlock << BLOCK_BITS), scan(keys, endBlock << BLOCK_BITS, to));
  for (let low = firstBlock + blockCount, high = endBlock + blockCount; low < high; low >>= 1, high >>= 1) {
    if (low & 1) best = better(keys, best, rangeMaximum[low++]);
    if (high & 1) best = better(keys, best, rangeMaximum[--high]);
  }
  return best;
}

function better(keys: WeightKeys, a: number, b: number): number {
  const lead = keys[a] - keys[b];
  return lead > 0 || (lead === 0 && a < b) ? a : b;
}

function scan(keys: WeightKeys, from: number, to: number): number {
  let best = from;
  for (let rank = from + 1; rank < to; rank++) if (keys[rank] > keys[best]) best = rank;
  return best;
}
