import { corrupt } from './errors.js';
import { Code } from './symbols.js';

/**
 * An entry of a Huffman decoding table, which is indexed by the next `Code.MaxLength` bits of the input. Its fields are
 * | symbol | length of the codeword |, and it is 0 where no codeword starts with those bits.
 */
export const enum CodeEntry {
  /** This equals `Code.LengthBits`. */
  SymbolShift = 4,
  Length = (1 << SymbolShift) - 1,
}

/** Returns the bits from the bit offset `position` on, at the top of an integer. At least 25 of them are valid. */
export function peek(view: DataView, position: number): number {
  return view.getInt32(position >> 3) << (position & 7);
}

/** Returns the `CodeEntry` for the codeword at the top of `bits`. `tables` has one decoding table for each context. */
export function lookUpCode(tables: Uint16Array, context: number, bits: number): number {
  return tables[(context << Code.MaxLength) | (bits >>> (32 - Code.MaxLength))];
}

/** Reads a section's payload, from the highest bit of each byte. `view` and `position` are public for hot loops. */
export class BitReader {
  /** The length of the payload, in bits. */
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
  wideBits(count: number): number {
    let value = 0;
    for (let rest = count; rest > 0; rest -= 24) {
      const part = Math.min(rest, 24);
      value = value * (1 << part) + this.bits(part);
    }
    return value;
  }

  /** Reads an Exp-Golomb number. One over `max` makes the file corrupt, and `what` names the field in the error. */
  number(max: number, what: string): number {
    let zeros = 0;
    while (this.bits(1) === 0) if (++zeros > 30) throw corrupt(what);
    const value = (1 << zeros) - 1 + this.wideBits(zeros);
    if (value > max) throw corrupt(what);
    return value | 0;
  }

  /** Reads the definition of a canonical Huffman code, and fills the decoding table for `context`. */
  code(tables: Uint16Array, context: number, symbolCount: number): void {
    const entries: number[] = [];
    const starts = new Array<number>(Code.MaxLength + 2).fill(0);
    for (let rest = this.number(symbolCount, 'code'), symbol = -1; rest > 0; rest--) {
      // One peek holds both the gap to the next symbol and its codeword's length. Calling `number` and `bits` instead
      // would make the JIT optimise them first, and so delay its work on the loop that decodes the graph.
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

  /** Reads one symbol, where `table` holds a single code. */
  symbol(table: Uint16Array): number {
    const entry = lookUpCode(table, 0, this.#peek());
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
