/*
 * xxHash32 by Yann Collet, with a seed of 0: the checksum of a ready file. A process that has just started computes it
 * much sooner than a CRC, which needs four table lookups for each 32 bits.
 */

/** As signed integers, because an engine allocates for a larger number until it has compiled the loop. */
const enum Prime {
  One = 0x9e3779b1 | 0,
  Two = 0x85ebca77 | 0,
  Three = 0xc2b2ae3d | 0,
  Four = 0x27d4eb2f,
  Five = 0x165667b1,
}

const enum Stripe {
  /** A stripe has one 32-bit word for each of four accumulators. */
  Words = 4,
  /** A function that is called often is compiled sooner than one long loop. */
  WordsPerCall = 256 * Words,
}

const { imul } = Math;

const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/**
 * Returns an unsigned number. `bytes` must start at a multiple of 4 in their buffer. Words are read in the machine's
 * byte order, so a big-endian machine gets another hash; ready files are specific to a byte order in any case.
 */
export function xxHash32(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  const stripesEnd = words.length - (words.length % Stripe.Words);
  let hash = (stripesEnd > 0 ? hashOfStripes(words, stripesEnd) : Prime.Five) + bytes.length;
  for (const word of words.subarray(stripesEnd))
    hash = imul(rotateLeft(hash + imul(word, Prime.Three), 17), Prime.Four);
  for (const byte of bytes.subarray(words.byteLength))
    hash = imul(rotateLeft(hash + imul(byte, Prime.Five), 11), Prime.One);
  hash = imul(hash ^ (hash >>> 15), Prime.Two);
  hash = imul(hash ^ (hash >>> 13), Prime.Three);
  return (hash ^ (hash >>> 16)) >>> 0;
}

function hashOfStripes(words: Int32Array, end: number): number {
  const accumulators = Int32Array.of(Prime.One + Prime.Two, Prime.Two, 0, -Prime.One);
  for (let start = 0; start < end; start += Stripe.WordsPerCall)
    addStripes(accumulators, words, start, Math.min(end, start + Stripe.WordsPerCall));
  const [a, b, c, d] = accumulators;
  return rotateLeft(a, 1) + rotateLeft(b, 7) + rotateLeft(c, 12) + rotateLeft(d, 18);
}

/** The rotations are written out, because an interpreter would pay for each call. */
function addStripes(accumulators: Int32Array, words: Int32Array, start: number, end: number): void {
  let a = accumulators[0];
  let b = accumulators[1];
  let c = accumulators[2];
  let d = accumulators[3];
  for (let at = start; at < end; at += Stripe.Words) {
    a = (a + imul(words[at], Prime.Two)) | 0;
    b = (b + imul(words[at + 1], Prime.Two)) | 0;
    c = (c + imul(words[at + 2], Prime.Two)) | 0;
    d = (d + imul(words[at + 3], Prime.Two)) | 0;
    a = imul((a << 13) | (a >>> 19), Prime.One);
    b = imul((b << 13) | (b >>> 19), Prime.One);
    c = imul((c << 13) | (c >>> 19), Prime.One);
    d = imul((d << 13) | (d >>> 19), Prime.One);
  }
  accumulators[0] = a;
  accumulators[1] = b;
  accumulators[2] = c;
  accumulators[3] = d;
}
