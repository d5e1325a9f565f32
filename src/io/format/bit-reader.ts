import { corrupt } from './errors.js';
import { Code } from './symbols.js';

/** An entry of a decoding table: | symbol | length of its code |. Zero where no code starts with those bits. */
export const enum CodeEntry {
  /** `Code.LengthBits`. */
  SymbolShift = 4,
  Length = (1 << SymbolShift) - 1,
}

/** At least 25 bits from `position` on, in the top of the result. */
export function peek(view: DataView, position: number): number {
  return view.getInt32(position >> 3) << (position & 7);
}

/** The entry for the code at the top of `bits`. */
export function entryFor(tables: Uint16Array, context: number, bits: number): number {
  return tables[(context << Code.MaxLength) | (bits >>> (32 - Code.MaxLength))];
}

/** Reads a section's payload, from the highest bit of each byte. A hot loop may take over `view` and `position`. */
export class BitReader {
  readonly length: number;
  /** A frame has four bytes after any payload, so it is safe to peek at any position up to `length`. */
  readonly view: DataView;
  position = 0;

  constructor(payload: Uint8Array) {
    this.length = 8 * payload.length;
    this.view = new DataView(payload.buffer, payload.byteOffset, payload.length + 4);
  }

  /** Reads up to 25 bits. */
  bits(count: number): number {
    const value = (this.#peek() >>> 1) >>> (31 - count);
    this.position += count;
    return value;
  }

  /** Reads a whole number of up to 53 bits. */
  manyBits(count: number): number {
    let value = 0;
    for (let rest = count; rest > 0; rest -= 24) {
      const part = Math.min(rest, 24);
      value = value * (1 << part) + this.bits(part);
    }
    return value;
  }

  /** Reads an Exp-Golomb number, which must not be over `max`. */
  number(max: number, what: string): number {
    let zeros = 0;
    while (this.bits(1) === 0) if (++zeros > 30) throw corrupt(what);
    const value = (1 << zeros) - 1 + this.manyBits(zeros);
    if (value > max) throw corrupt(what);
    return value | 0;
  }

  /** Reads a prefix code over symbols below `symbolCount`, into the table for `context`. */
  code(tables: Uint16Array, context: number, symbolCount: number): void {
    const entries: number[] = [];
    const starts = new Array<number>(Code.MaxLength + 2).fill(0);
    for (let rest = this.number(symbolCount, 'code'), symbol = -1; rest > 0; rest--) {
      // One peek holds the gap and the length. Calls here would keep the compiler busy while the main loop waits for it.
      const bits = this.#peek();
      const gapBits = 2 * Math.clz32(bits) + 1;
      symbol += bits >>> (32 - gapBits);
      if (gapBits + Code.LengthBits > 25 || symbol >= symbolCount) throw corrupt('code');
      const length = (bits << gapBits) >>> (32 - Code.LengthBits);
      this.position += gapBits + Code.LengthBits;
      if (length < 1 || length > Code.MaxLength) throw corrupt('code');
      entries.push((symbol << CodeEntry.SymbolShift) | length);
      starts[length + 1] += 1 << (Code.MaxLength - length);
    }
    for (let length = 1; length < starts.length; length++) starts[length] += starts[length - 1];
    if (starts[Code.MaxLength + 1] > 1 << Code.MaxLength) throw corrupt('code');
    for (const entry of entries) {
      const length = entry & CodeEntry.Length;
      const start = (context << Code.MaxLength) + starts[length];
      starts[length] += 1 << (Code.MaxLength - length);
      tables.fill(entry, start, (context << Code.MaxLength) + starts[length]);
    }
  }

  /** Reads a symbol in the only code of `table`. */
  symbol(table: Uint16Array): number {
    const entry = entryFor(table, 0, this.#peek());
    if (entry === 0) throw corrupt('symbol');
    this.position += entry & CodeEntry.Length;
    return entry >> CodeEntry.SymbolShift;
  }

  /** Checks that the payload has been read to its last byte, and no further. */
  finish(): void {
    if (this.position > this.length || this.position + 8 <= this.length) throw corrupt('section length');
  }

  #peek(): number {
    if (this.position > this.length) throw corrupt('section length');
    return peek(this.view, this.position);
  }
}
