import { corrupt } from '../../io/format/errors.js';
import { viewOf } from '../../io/format/frame.js';
import { decodeUtf8 } from '../../text/utf8.js';
import { VARINT_END, ValueKind } from './layout.js';

/** Reads the varints and values of one section. Whatever is malformed gets a `DawgFormatError` that names `what`. */
export class ByteReader {
  position = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly what: string,
  ) {}

  /** Reads a varint, which must be below `end`. */
  varint(end: number): number {
    const { bytes } = this;
    const first = bytes[this.position];
    // Most varints have one byte, and a new process reads them before this loop has been compiled.
    if (first < 0x80 && first < end) {
      this.position++;
      return first;
    }
    let number = 0;
    for (let at = this.position, scale = 1; at < bytes.length && scale < VARINT_END; scale *= 0x80) {
      const byte = bytes[at++];
      number += (byte & 0x7f) * scale;
      if (byte >= 0x80) continue;
      if (number >= end) break;
      this.position = at;
      return number;
    }
    throw corrupt(this.what);
  }

  value(): string | number {
    const head = this.varint(VARINT_END);
    const start = this.position;
    this.skipPayload(head);
    if ((head & (ValueKind.Count - 1)) === ValueKind.Integer) return head / ValueKind.Count;
    if (head === ValueKind.Double) return viewOf(this.bytes).getFloat64(start);
    try {
      return decodeUtf8(this.bytes.subarray(start, this.position));
    } catch {
      throw corrupt(this.what);
    }
  }

  /** Checks that the section is a list of `count` values, and returns where each starts and the last ends. */
  locateValues(count: number): Int32Array {
    if (count > this.bytes.length) throw corrupt(this.what);
    const starts = new Int32Array(count + 1);
    for (let index = 0; index < count; index++) {
      this.skipPayload(this.varint(VARINT_END));
      starts[index + 1] = this.position;
    }
    this.finish();
    return starts;
  }

  /** Checks that the whole section has been read. */
  finish(): void {
    if (this.position !== this.bytes.length) throw corrupt(this.what);
  }

  private skipPayload(head: number): void {
    const kind = head & (ValueKind.Count - 1);
    if (kind === ValueKind.Integer) return;
    const length = kind === ValueKind.Text ? (head - kind) / ValueKind.Count : 8;
    if ((kind !== ValueKind.Text && head !== ValueKind.Double) || length > this.bytes.length - this.position)
      throw corrupt(this.what);
    this.position += length;
  }
}
