import { type Weights, weightOfRank } from './weights.js';

// Prefix sums of the weights, which give the total weight of a range of ranks. One sum is stored for each block of 16
// ranks, and the rest of a block is added on demand. A word with no weight counts as `least`.
const BLOCK_BITS = 4;

export function buildBlockSums(weights: Weights, wordCount: number, least: number): Float64Array {
  const sums = new Float64Array((wordCount >> BLOCK_BITS) + 1);
  for (let block = 1; block < sums.length; block++)
    sums[block] = addUp(weights, least, sums[block - 1], (block - 1) << BLOCK_BITS, block << BLOCK_BITS);
  return sums;
}

export function sumBefore(weights: Weights, sums: Float64Array, least: number, rank: number): number {
  const block = rank >> BLOCK_BITS;
  return addUp(weights, least, sums[block], block << BLOCK_BITS, rank);
}

function addUp(weights: Weights, least: number, start: number, from: number, to: number): number {
  let sum = start;
  for (let rank = from; rank < to; rank++) sum += weightOfRank(weights, rank) || least;
  return sum;
}
