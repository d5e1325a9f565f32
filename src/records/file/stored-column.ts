import { bitLength, mixHash } from '../../base/buffers.js';
import { corrupt } from '../../io/format/errors.js';
import { ByteReader } from './byte-reader.js';
import { ByteWriter } from './byte-writer.js';

function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 1;
  for (let at = start; at < end; at++) hash = mixHash(hash, bytes[at]);
  return hash;
}

/** A section with one value for each row, which is decoded on demand from a copy of the bytes. */
export class StoredColumn {
  private readonly reader: ByteReader;
  /** The value of row n is in the bytes from `starts[n]` up to `starts[n + 1]`. */
  private readonly starts: Int32Array;
  /**
   * A hash table with linear probing, of each row plus one. It is keyed by the bytes of the values, so that none has to
   * be decoded. The first `find` builds it.
   */
  private table: Int32Array | undefined;

  constructor(
    payload: Uint8Array,
    count: number,
    private readonly what: string,
  ) {
    this.reader = new ByteReader(new Uint8Array(payload), what);
    this.starts = this.reader.locateValues(count);
  }

  at(row: number): string | number {
    this.reader.position = this.starts[row];
    return this.reader.value();
  }

  /** The row that has this value, or -1. It is for a column whose values must be distinct. */
  find(value: string | number): number {
    this.table ??= this.buildTable();
    const writer = new ByteWriter();
    writer.value(value);
    const bytes = writer.finish();
    return this.table[this.findSlot(this.table, bytes, 0, bytes.length)] - 1;
  }

  private buildTable(): Int32Array {
    const { starts } = this;
    const table = new Int32Array(2 << bitLength(starts.length));
    for (let row = 0; row < starts.length - 1; row++) {
      const slot = this.findSlot(table, this.reader.bytes, starts[row], starts[row + 1]);
      if (table[slot] !== 0) throw corrupt(this.what);
      table[slot] = row + 1;
    }
    return table;
  }

  /** The slot of the value in `bytes[start..end)`, or the free slot where it would go. */
  private findSlot(table: Int32Array, bytes: Uint8Array, start: number, end: number): number {
    const own = this.reader.bytes;
    const mask = table.length - 1;
    let slot = hashBytes(bytes, start, end) & mask;
    for (; table[slot] !== 0; slot = (slot + 1) & mask) {
      // A value starts with its length, so one is never the start of another.
      const shift = this.starts[table[slot] - 1] - start;
      let at = start;
      while (at < end && bytes[at] === own[at + shift]) at++;
      if (at === end) break;
    }
    return slot;
  }
}
