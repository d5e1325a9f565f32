/** Returns `array` if it has `length` elements, and otherwise a copy with room to spare. */
export function withRoom<Numbers extends Int32Array | Float64Array | Uint16Array | Uint8Array>(
  array: Numbers,
  length: number,
): Numbers {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Numbers)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** The number of bits needed to write a 32-bit value, which is 0 for 0. */
export function bitLength(value: number): number {
  return 32 - Math.clz32(value);
}

/** The population count: how many bits are set. */
export function bitCount(value: number): number {
  const pairs = (value - ((value >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBitIndex(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** Mixes `value` into a running 32-bit hash, whose low bits are good enough to index a table. */
export function mixHash(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export const startsWithBytes = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);
