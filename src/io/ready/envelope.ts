/*
 * A ready file is an ordinary file with one more section, at its end. That holds an image: a tree of plain values and
 * typed arrays, from which a dictionary is made with no work. Places are counted from the start of the file.
 *
 *     | layout | byte order | length of the facts | facts | zeros | array | zeros | array … | zeros | sum |
 *
 * The first three are 32 bits. The facts are JSON in ASCII. Each array starts at a multiple of 8, and is as it lies in
 * memory. The sum covers all of the file before it.
 */
export const READY_TAG = 'redy';

export const enum Ready {
  /** Raise it with any change to what an image holds, or to how a table is laid out or worked out. */
  Layout = 3,
  /** Written in the machine's own order. The other two numbers are big-endian. */
  ByteOrder = 0x01020304,
  LayoutAt = 0,
  ByteOrderAt = 4,
  FactsLengthAt = 8,
  FactsAt = 12,
  Alignment = 8,
  SumSize = 8,
}

export const ARRAY_KINDS = { Uint8Array, Uint16Array, Int32Array, Float64Array };

/** `offset` is counted from the first array. `path` has the keys that lead to it in the image. */
export type ArrayPlace = [path: string[], kind: keyof typeof ARRAY_KINDS, offset: number, length: number];

/** The image is written with `null` for each array. */
export type ReadyFacts = [image: unknown, arrays: ArrayPlace[]];

export const aligned = (offset: number, alignment: number = Ready.Alignment): number =>
  Math.ceil(offset / alignment) * alignment;

export const byteOrderMark = (): Uint8Array => new Uint8Array(Int32Array.of(Ready.ByteOrder).buffer);
