/*
 * A ready file is an ordinary file with one more section at its end. That section holds a snapshot of the dictionary in
 * memory: a tree of plain values and typed arrays, which can be used without decoding.
 *
 *     | layout | byte order | length of the manifest | manifest | zeros | array | zeros | array … | zeros | checksum |
 *
 * The first three fields and the checksum are 32 bits each. The manifest is the tree as JSON, in ASCII. Each array
 * starts at a multiple of 8 from the start of the file, and so does the checksum, which is the xxHash32 of all bytes
 * before it.
 */
export const READY_TAG = 'redy';

export const enum Ready {
  /**
   * A release must raise this if it changes what a snapshot holds, or how one of its tables is laid out or computed.
   */
  Layout = 4,
  /** This is written in the machine's own byte order. The other fields are big-endian. */
  ByteOrder = 0x01020304,
  LayoutAt = 0,
  ByteOrderAt = 4,
  ManifestLengthAt = 8,
  ManifestAt = 12,
  Alignment = 8,
  ChecksumSize = 4,
}

export const ARRAY_KINDS = { Uint8Array, Uint16Array, Int32Array, Float64Array };

/** `offset` is counted from the first array. `path` has the keys that lead to it in the snapshot. */
export type ArrayLocation = [path: string[], kind: keyof typeof ARRAY_KINDS, offset: number, length: number];

/** The snapshot with `null` in place of each typed array, and where those arrays are in the file. */
export type Manifest = [snapshot: unknown, arrays: ArrayLocation[]];

export const alignUp = (offset: number): number => Math.ceil(offset / Ready.Alignment) * Ready.Alignment;

export const byteOrderMark = (): Uint8Array => new Uint8Array(Int32Array.of(Ready.ByteOrder).buffer);
