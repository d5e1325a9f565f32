const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Decodes base64 without `atob`, which older versions of React Native lack. The text is not validated. */
export function fromBase64(text: string): Uint8Array {
  const values = new Uint8Array(128);
  for (let value = 0; value < 64; value++) values[BASE64_DIGITS.charCodeAt(value)] = value;
  const bytes = new Uint8Array((3 * (text.includes('=') ? text.indexOf('=') : text.length)) >> 2);
  const valueAt = (digit: number): number => values[text.charCodeAt(digit)];
  for (let index = 0, digit = 0; digit < text.length; index += 3, digit += 4) {
    const bits = (valueAt(digit) << 18) | (valueAt(digit + 1) << 12) | (valueAt(digit + 2) << 6) | valueAt(digit + 3);
    bytes[index] = bits >> 16;
    bytes[index + 1] = bits >> 8;
    bytes[index + 2] = bits;
  }
  return bytes;
}
