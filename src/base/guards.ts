// Checks of the arguments of public functions. `name` is what an error calls the argument.

/** Renders a value for an error message: one short line, whatever it is. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(value)}`);
}

export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${describe(value)}`);
}

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) throw wrongType(name, 'an object', value);
}

export function checkCallback(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') throw wrongType(name, 'a function', value);
}

/** Accepts any iterable but a string, which is always a mistake where a list is expected. */
export function checkList(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) {
    throw wrongType(name, 'an array or another iterable', value);
  }
}

/** Accepts 0, 1, 2, … and Infinity. */
export function checkCount(name: string, value: unknown): asserts value is number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value >= 0 && Math.floor(value) === value)) throw outOfRange(name, 'a whole number, 0 or more', value);
}

export function checkWeight(value: unknown): asserts value is number {
  if (typeof value !== 'number') throw wrongType('weight', 'a number', value);
  if (!(value >= 0 && value < Infinity)) throw outOfRange('weight', 'finite and not negative', value);
}

/** The checked value of an optional count, or `fallback` if it is undefined. */
export function countOption(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  checkCount(name, value);
  return value;
}

/** The checked value of an optional boolean, or `fallback` if it is undefined. */
export function flagOption(name: string, value: unknown, fallback = false): boolean {
  if (value === undefined) return fallback;
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

/** Checks the shape of a tag only, since the core runs without `Intl`. */
export function checkLocale(value: unknown): void {
  if (value === undefined) return;
  checkString('locale', value);
  if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(value)) throw outOfRange('locale', 'a language tag such as "en-US"', value);
}

export function checkTextOrBytes(name: string, value: unknown): void {
  if (typeof value !== 'string' && !isBytes(value)) throw wrongType(name, 'a string or a Uint8Array', value);
}

/** Views any kind of buffer as bytes, without copying it. */
export function bytesOf(name: string, value: unknown, expected = 'a Uint8Array or an ArrayBuffer'): Uint8Array {
  if (isBytes(value)) return value;
  if (/^\[object (Shared)?ArrayBuffer\]$/.test(Object.prototype.toString.call(value)))
    return new Uint8Array(value as ArrayBufferLike);
  throw wrongType(name, expected, value);
}

/** The contents of a text file: a string as it is, or any kind of buffer as bytes. */
export function textOrBytesOf(name: string, value: unknown): string | Uint8Array {
  return typeof value === 'string' ? value : bytesOf(name, value, 'a string, a Uint8Array or an ArrayBuffer');
}

export const isGzipped = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Tests the type tag, because `instanceof` fails for an array from another frame or a test sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}
