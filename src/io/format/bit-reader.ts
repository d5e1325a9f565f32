import { bitLength } from '../../text/buffers.js';
import { corrupt } from './errors.js';
import { Code } from './symbols.js';

/** Reads a section's payload from the highest bit of each byte. Past the end it reads rubbish, which `finish` reports. */
export class BitReader {
  readonly length: number;
  readonly #view: DataView;
  #position = 0;

  constructor(payload: Uint8Array) {
    this.length = 8 * payload.length;
    // A frame has four bytes after any payload, so 32 bits can be fetched from anywhere in it.
    this.#view = new DataView(payload.buffer, payload.byteOffset, payload.length + 4);
  }

  /** At least the next 25 bits, from the top of the result. */
  #peek(): number {
    return this.#view.getInt32(Math.min(this.#position, this.length) >> 3) << (this.#position & 7);
  }

  /** Reads up to 25 bits. */
  bits(count: number): number {
    const value = (this.#peek() >>> 1) >>> (31 - count);
    this.#position += count;
    return value;
  }

  /** Reads a whole number of up to 53 bits. */
  manyBits(count: number): number {
    let value = 0;
    for (let rest = count; rest > 0; rest -= 24)
      value = value * 2 ** Math.min(rest, 24) + this.bits(Math.min(rest, 24));
    return value;
  }

  /** Reads an Exp-Golomb number, which must not be over `max`. */
  number(max: number, what: string): number {
    let zeros = 0;
    while (zeros < 32 && this.bits(1) === 0) zeros++;
    const value = 2 ** zeros - 1 + this.manyBits(zeros);
    if (value > max) throw corrupt(what);
    return value | 0;
  }

  /** Reads a number below `count`, in truncated binary. */
  below(count: number): number {
    const digits = bitLength(count) - 1;
    const shortCodes = (2 << digits) - count;
    const long = this.#peek() >>> (31 - digits);
    const isLong = (shortCodes - 1 - (long >> 1)) >>> 31;
    this.#position += digits + isLong;
    return (long >> (1 - isLong)) - isLong * shortCodes;
  }

  /** Reads a prefix code over symbols below `symbolCount`, into the table for `context`. */
  code(tables: Uint16Array, context: number, symbolCount: number): void {
    const entries: number[] = [];
    const starts = new Array<number>(Code.MaxLength + 2).fill(0);
    for (let rest = this.number(symbolCount, 'code'), symbol = -1; rest > 0; rest--) {
      symbol += 1 + this.number(symbolCount - symbol - 2, 'code');
      const length = this.bits(Code.LengthBits);
      if (length < 1 || length > Code.MaxLength) throw corrupt('code');
      entries.push((symbol << Code.LengthBits) | length);
      starts[length + 1] += 1 << (Code.MaxLength - length);
    }
    for (let length = 1; length < starts.length; length++) starts[length] += starts[length - 1];
    if (starts[Code.MaxLength + 1] > 1 << Code.MaxLength) throw corrupt('code');
    for (const entry of entries) {
      const length = entry & ((1 << Code.LengthBits) - 1);
      const start = (context << Code.MaxLength) + starts[length];
      starts[length] += 1 << (Code.MaxLength - length);
      tables.fill(entry, start, (context << Code.MaxLength) + starts[length]);
    }
  }

  /** Reads a symbol in the code for `context`. */
  symbol(tables: Uint16Array, context: number): number {
    const entry = tables[(context << Code.MaxLength) | (this.#peek() >>> (32 - Code.MaxLength))];
    if (entry === 0) throw corrupt('symbol');
    this.#position += entry & ((1 << Code.LengthBits) - 1);
    return entry >> Code.LengthBits;
  }

  isOverrun(): boolean {
    return this.#position > this.length;
  }

  /** Checks that the payload has been read to its last byte, and no further. */
  finish(): void {
    if (this.isOverrun() || this.#position + 8 <= this.length) throw corrupt('section length');
  }
}
