/*
 * Range-maximum queries, which find the heaviest word in a range of ranks. The table is a segment tree over blocks of 16
 * weights, and the partial blocks at the ends of a range are scanned.
 *
 * With n blocks, `table[n + b]` is the heaviest rank of block b, and `table[e]` the heavier of entries 2e and 2e + 1.
 */
const BLOCK_BITS = 4;

type WeightKeys = Float64Array | Uint16Array;

export function buildRangeMaximumTable(keys: WeightKeys): Int32Array {
  const blockCount = keys.length >> BLOCK_BITS;
  const table = new Int32Array(2 * blockCount);
  for (let block = 0; block < blockCount; block++)
    table[blockCount + block] = scan(keys, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
  for (let entry = blockCount - 1; entry > 0; entry--)
    table[entry] = heavier(keys, table[2 * entry], table[2 * entry + 1]);
  return table;
}

/** The first of the heaviest ranks in `[from, to)`, which must not be empty. */
export function heaviestIn(keys: WeightKeys, table: Int32Array, from: number, to: number): number {
  const blockCount = table.length >> 1;
  const firstBlock = (from >> BLOCK_BITS) + 1;
  const endBlock = (to - 1) >> BLOCK_BITS;
  if (firstBlock >= endBlock) return scan(keys, from, to);
  let best = heavier(keys, scan(keys, from, firstBlock << BLOCK_BITS), scan(keys, endBlock << BLOCK_BITS, to));
  for (let low = firstBlock + blockCount, high = endBlock + blockCount; low < high; low >>= 1, high >>= 1) {
    if (low & 1) best = heavier(keys, best, table[low++]);
    if (high & 1) best = heavier(keys, best, table[--high]);
  }
  return best;
}

function heavier(keys: WeightKeys, a: number, b: number): number {
  const difference = keys[a] - keys[b];
  return difference > 0 || (difference === 0 && a < b) ? a : b;
}

function scan(keys: WeightKeys, from: number, to: number): number {
  let best = from;
  for (let rank = from + 1; rank < to; rank++) if (keys[rank] > keys[best]) best = rank;
  return best;
}
