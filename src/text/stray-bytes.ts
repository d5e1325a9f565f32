/**
 * A byte that is not valid UTF-8 is decoded as this plus its value. That is a lone surrogate, which no valid text has.
 */
export const STRAY_BYTE = 0xdc00;

/**
 * Decodes UTF-8 without loss, as Python's `surrogateescape` does: each invalid byte becomes `STRAY_BYTE` plus its
 * value.
 */
export function decodeKeepingBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const whole = decoder.decode(bytes);
  if (!whole.includes('\ufffd')) return whole;
  let text = '';
  let start = 0;
  for (let index = 0; index < bytes.length; ) {
    const length = sequenceLength(bytes, index);
    if (length === 0) {
      text += decoder.decode(bytes.subarray(start, index)) + String.fromCharCode(STRAY_BYTE + bytes[index]);
      start = index + 1;
    }
    index += length || 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

/** The length of the UTF-8 sequence at `start`, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  // The second byte reveals an overlong form, a surrogate, or a value past U+10FFFF.
  const second = bytes[start + 1];
  if (
    second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0) ||
    second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xff)
  )
    return 0;
  const length = Math.clz32(~lead << 24);
  for (let index = 1; index < length; index++) if ((bytes[start + index] & 0xc0) !== 0x80) return 0;
  return length;
}
