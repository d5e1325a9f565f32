/*
 * The checksum of a ready file, which is cheap even in an interpreter: a load and three additions for each 32 bits, where
 * a CRC takes a dozen steps. Two sums each take in a word and the other sum. Every turn can be undone, so a changed word
 * always shows, and a change to one sum reaches the other before a second change could cancel it. The shift brings the
 * high bits down, which would otherwise be carried out and lost.
 *
 * It keeps to 32-bit integers, since an engine allocates for every float until it has compiled the loop.
 */
export const enum Sum {
  WordsPerTurn = 2,
  /** What is summed is a multiple of this. */
  TurnSize = 4 * WordsPerTurn,
  /** A function that is called often is compiled better than one long loop. */
  WordsPerCall = 512 * WordsPerTurn,
  Shift = 7,
}

/** `bytes` must start at a multiple of 4 in their buffer. */
export function sumOf(bytes: Uint8Array, length: number): Int32Array {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, length >> 2);
  const sums = new Int32Array(2);
  for (let start = 0; start < words.length; start += Sum.WordsPerCall)
    addWords(sums, words, start, Math.min(words.length, start + Sum.WordsPerCall));
  return sums;
}

function addWords(sums: Int32Array, words: Int32Array, start: number, end: number): void {
  let first = sums[0];
  let second = sums[1];
  for (let at = start; at < end; at += Sum.WordsPerTurn) {
    first = (first + words[at] + second + (second >> Sum.Shift)) | 0;
    second = (second + words[at + 1] + first) | 0;
  }
  sums[0] = first;
  sums[1] = second;
}
