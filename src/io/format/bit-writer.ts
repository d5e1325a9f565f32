import { bitLength, withRoom } from '../../base/buffers.js';

/** Writes what `BitReader` reads. */
export class BitWriter {
  #bytes = new Uint8Array(256);
  #length = 0;
  #held = 0;
  #heldCount = 0;

  /** Writes up to 24 bits. */
  bits(value: number, count: number): void {
    this.#held = (this.#held << count) | value;
    this.#heldCount += count;
    if (this.#length + 4 > this.#bytes.length) this.#bytes = withRoom(this.#bytes, this.#length + 4);
    while (this.#heldCount >= 8) {
      this.#heldCount -= 8;
      this.#bytes[this.#length++] = this.#held >> this.#heldCount;
    }
  }

  /** Writes the lowest `count` bits of a whole number of up to 53. */
  manyBits(value: number, count: number): void {
    for (let rest = count; rest > 0; ) {
      const part = Math.min(rest, 24);
      rest -= part;
      this.bits(Math.floor(value / 2 ** rest) % 2 ** part, part);
    }
  }

  /** Exp-Golomb: `value + 1` in binary, after one zero for each digit but the first. */
  number(value: number): void {
    const digits = bitLength(value + 1);
    this.manyBits(0, digits - 1);
    this.manyBits(value + 1, digits);
  }

  /** Truncated binary: the lowest values below `count` take one bit less than the others. */
  below(value: number, count: number): void {
    const digits = bitLength(count) - 1;
    const shortCodes = (2 << digits) - count;
    if (value < shortCodes) this.bits(value, digits);
    else this.manyBits(value + shortCodes, digits + 1);
  }

  finish(): Uint8Array {
    this.bits(0, (8 - this.#heldCount) & 7);
    return this.#bytes.subarray(0, this.#length);
  }
}
