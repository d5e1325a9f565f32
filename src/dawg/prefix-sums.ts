import { type Weights, weightOfRank } from './weights.js';

// Sums of the weights before a rank. One is kept for each block of ranks, and the rest is added when it is asked for.
// A word with no weight counts as `least`.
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
