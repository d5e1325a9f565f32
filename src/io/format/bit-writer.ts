import { bitLength, withRoom } from '../../base/buffers.js';

/** Writes what `BitReader` reads. */
export class BitWriter {
  #bytes = new Uint8Array(256);
  #length = 0;
  #pendingBits = 0;
  #pendingCount = 0;

  /** Writes up to 24 bits. */
  bits(value: number, count: number): void {
    this.#pendingBits = (this.#pendingBits << count) | value;
    this.#pendingCount += count;
    if (this.#length + 4 > this.#bytes.length) this.#bytes = withRoom(this.#bytes, this.#length + 4);
    while (this.#pendingCount >= 8) {
      this.#pendingCount -= 8;
      this.#bytes[this.#length++] = this.#pendingBits >> this.#pendingCount;
    }
  }

  /** Writes the lowest `count` bits of a whole number of up to 53. */
  wideBits(value: number, count: number): void {
    for (let rest = count; rest > 0; ) {
      const part = Math.min(rest, 24);
      rest -= part;
      this.bits(Math.floor(value / 2 ** rest) % 2 ** part, part);
    }
  }

  /** Writes an Exp-Golomb number: `value + 1` in binary, after one zero for each of its digits but the first. */
  number(value: number): void {
    const digits = bitLength(value + 1);
    this.wideBits(0, digits - 1);
    this.wideBits(value + 1, digits);
  }

  /** Writes a value below `count` in truncated binary, where the lowest values take one bit less than the others. */
  truncatedBinary(value: number, count: number): void {
    const digits = bitLength(count) - 1;
    const shortCodes = (2 << digits) - count;
    if (value < shortCodes) this.bits(value, digits);
    else this.wideBits(value + shortCodes, digits + 1);
  }

  /** Pads the last byte with zeros, and returns all that was written. */
  finish(): Uint8Array {
    this.bits(0, (8 - this.#pendingCount) & 7);
    return this.#bytes.subarray(0, this.#length);
  }
}
