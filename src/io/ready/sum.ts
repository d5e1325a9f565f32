import { mixHash } from '../../base/buffers.js';

/*
 * The checksum of a ready file, which is cheap even in an interpreter: one load, multiplication and addition for each 32
 * bits, where a CRC takes a dozen steps. A block has two running sums, as in Fletcher's, but they never wrap, so no two
 * changed bits can cancel. Floats hold them exactly: a turn adds at most 2^33 to the first, which keeps the second under 2^53.
 * A longer turn would not pay: in a new process, most of the time goes in waiting for the loop to be compiled.
 */
export const enum Sum {
  WordsPerTurn = 2,
  /** What is summed is a multiple of this. */
  TurnSize = 4 * WordsPerTurn,
  WordsPerBlock = 512 * WordsPerTurn,
}

/** `bytes` must start at a multiple of 4 in their buffer. */
export function sumOf(bytes: Uint8Array, length: number): Int32Array {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, length >> 2);
  const hashes = new Int32Array(2);
  for (let start = 0; start < words.length; start += Sum.WordsPerBlock)
    addBlock(hashes, words, start, Math.min(words.length, start + Sum.WordsPerBlock));
  return hashes;
}

function addBlock(hashes: Int32Array, words: Int32Array, start: number, end: number): void {
  let first = 0;
  let second = 0;
  for (let at = start; at < end; at += Sum.WordsPerTurn) {
    first += words[at] + 3 * words[at + 1];
    second += first;
  }
  hashes[0] = mixHash(mixHash(hashes[0], first | 0), (first / 2 ** 32) | 0);
  hashes[1] = mixHash(mixHash(hashes[1], second | 0), (second / 2 ** 32) | 0);
}
