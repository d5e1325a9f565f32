/*
 * A ready file is an ordinary file with one more section at its end. That section holds an image of the dictionary in
 * memory: a tree of plain values and typed arrays, which can be used without decoding.
 *
 *     | layout | byte order | length of the facts | facts | zeros | array | zeros | array … | zeros | checksum |
 *
 * The first three fields and the checksum are 32 bits each. The facts are the tree as JSON, in ASCII. Each array starts
 * at a multiple of 8 from the start of the file, and so does the checksum, which is the xxHash32 of all bytes before it.
 */
export const READY_TAG = 'redy';

export const enum Ready {
  /** Raise it with any change to what an image holds, or to how a table is laid out or worked out. */
  Layout = 4,
  /** Written in the machine's own order. The other numbers are big-endian. */
  ByteOrder = 0x01020304,
  LayoutAt = 0,
  ByteOrderAt = 4,
  FactsLengthAt = 8,
  FactsAt = 12,
  Alignment = 8,
  ChecksumSize = 4,
}

export const ARRAY_KINDS = { Uint8Array, Uint16Array, Int32Array, Float64Array };

/** `offset` is counted from the first array. `path` has the keys that lead to it in the image. */
export type ArrayPlace = [path: string[], kind: keyof typeof ARRAY_KINDS, offset: number, length: number];

/** The image is written with `null` for each array. */
export type ReadyFacts = [image: unknown, arrays: ArrayPlace[]];

export const aligned = (offset: number): number => Math.ceil(offset / Ready.Alignment) * Ready.Alignment;

export const byteOrderMark = (): Uint8Array => new Uint8Array(Int32Array.of(Ready.ByteOrder).buffer);
