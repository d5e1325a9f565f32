import { mixHash } from '../../base/buffers.js';
import { NO_NUMBER, Register } from '../../dawg/register.js';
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
  /** The rows by the hash of their bytes, so that no value has to be decoded. The first `find` builds it. */
  private register: Register | undefined;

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
    this.register ??= this.buildRegister();
    const writer = new ByteWriter();
    writer.value(value);
    const bytes = writer.finish();
    return this.search(this.register, hashBytes(bytes, 0, bytes.length), bytes, 0, bytes.length);
  }

  private buildRegister(): Register {
    const register = new Register();
    const { starts } = this;
    const { bytes } = this.reader;
    for (let row = 0; row < starts.length - 1; row++) {
      const hash = hashBytes(bytes, starts[row], starts[row + 1]);
      if (this.search(register, hash, bytes, starts[row], starts[row + 1]) !== NO_NUMBER) throw corrupt(this.what);
      register.add(hash, row);
    }
    return register;
  }

  private search(register: Register, hash: number, bytes: Uint8Array, start: number, end: number): number {
    const own = this.reader.bytes;
    for (let row = register.first(hash); row !== NO_NUMBER; row = register.next(hash)) {
      // A value starts with its length, so one is never the start of another.
      let at = start;
      while (at < end && bytes[at] === own[this.starts[row] + at - start]) at++;
      if (at === end) return row;
    }
    return NO_NUMBER;
  }
}
