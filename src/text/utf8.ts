import { codePointsOf, stringOf } from './code-points.js';

export function utf8Length(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

/** The bytes of one code point. A lone surrogate gets three bytes that occur in no valid text. */
export function utf8Of(codePoint: number): number[] {
  const length = utf8Length(codePoint);
  if (length === 1) return [codePoint];
  const leadMarker = (0xff00 >> length) & 0xff;
  const bytes = [leadMarker | (codePoint >> (6 * (length - 1)))];
  for (let shift = 6 * (length - 2); shift >= 0; shift -= 6) bytes.push(0x80 | ((codePoint >> shift) & 0x3f));
  return bytes;
}

export function encodeUtf8(text: string): number[] {
  return codePointsOf(text).flatMap(utf8Of);
}

let chunk: Int32Array | undefined;

/** Decodes UTF-8 without `TextDecoder`. It does not validate: invalid bytes give some other text, or a `RangeError`. */
export function decodeUtf8(bytes: Uint8Array): string {
  chunk ??= new Int32Array(4096);
  let text = '';
  let count = 0;
  for (let index = 0; index < bytes.length; ) {
    const lead = bytes[index++];
    const length = Math.clz32(~lead << 24);
    let codePoint = lead & (0x7f >> length);
    for (let rest = length - 1; rest > 0; rest--) codePoint = (codePoint << 6) | (bytes[index++] & 0x3f);
    chunk[count++] = codePoint;
    if (count < chunk.length && index < bytes.length) continue;
    text += stringOf(chunk, 0, count);
    count = 0;
  }
  return text;
}
