import { codePointsOf } from './code-points.js';

function utf8Length(codePoint: number): number {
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
