import { withRoom } from '../../base/buffers.js';
import { viewOf } from '../../io/format/frame.js';
import { codePointAt, widthOf } from '../../text/code-points.js';
import { utf8Length, utf8Of } from '../../text/utf8.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { VARINT_END, ValueKind } from './layout.js';

/** Writes the varints and values of one section. */
export class ByteWriter {
  private bytes = new Uint8Array(256);
  private end = 0;

  /** Unsigned LEB128: seven bits a byte, lowest first. */
  varint(number: number): void {
    this.reserve(7);
    let rest = number;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.bytes[this.end++] = 0x80 | (rest & 0x7f);
    this.bytes[this.end++] = rest;
  }

  value(value: string | number): void {
    if (typeof value === 'string') {
      this.text(value);
    } else if (Number.isInteger(value) && value >= 0 && value * ValueKind.Count < VARINT_END) {
      this.varint(value * ValueKind.Count + ValueKind.Integer);
    } else {
      this.varint(ValueKind.Double);
      this.reserve(8);
      viewOf(this.bytes).setFloat64(this.end, value);
      this.end += 8;
    }
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.end);
  }

  private text(text: string): void {
    let length = 0;
    for (let index = 0; index < text.length; ) {
      const codePoint = codePointAt(text, index);
      length += utf8Length(codePoint);
      index += widthOf(codePoint);
    }
    this.varint(length * ValueKind.Count + ValueKind.Text);
    this.reserve(length);
    for (let index = 0; index < text.length; ) {
      const codePoint = codePointAt(text, index);
      if (codePoint < 0x80) this.bytes[this.end++] = codePoint;
      else for (const byte of utf8Of(codePoint)) this.bytes[this.end++] = byte;
      index += widthOf(codePoint);
    }
  }

  private reserve(length: number): void {
    if (this.end + length <= this.bytes.length) return;
    if (this.end + length > MAX_FILE_BYTES)
      throw new RangeError(
        `The file of a FuzzyIndex holds at most ${MAX_FILE_BYTES} bytes. Save fewer or smaller records.`,
      );
    this.bytes = withRoom(this.bytes, this.end + length);
  }
}
