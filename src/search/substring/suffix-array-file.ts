// The file format of a `SuffixArray`. It has two sections: the data, as bytes or as UTF-16 units, and the suffix array
// as 32-bit offsets. Numbers are big-endian.

import type { Bytes } from '../../base/bytes.js';
import { corrupt } from '../../io/format/errors.js';
import { type FileKind, readFrame, viewOf, writeFrame } from '../../io/format/frame.js';
import { bucketStarts } from '../suffix-array/sort.js';

export const MAX_DATA_LENGTH = 300_000_000;

const enum SuffixTag {
  Bytes = 'BYTS',
  Text = 'TEXT',
  Order = 'ORDR',
}

const SUFFIX_ARRAY_FILE: FileKind = {
  magic: 'LXSA',
  name: 'lexomaton suffix array',
  tags: [SuffixTag.Bytes, SuffixTag.Text, SuffixTag.Order],
  maxLength: 6 * MAX_DATA_LENGTH + 1024,
};

interface SuffixArrayParts {
  readonly data: Uint8Array | string;
  readonly order: Int32Array;
}

/** The data as an array of bytes or UTF-16 units, with an alphabet size that is greater than all of them. */
export function symbolsOf(data: Uint8Array | string): [symbols: Uint8Array | Uint16Array, alphabetSize: number] {
  if (typeof data !== 'string') return [data, 1 << 8];
  let allBits = 0;
  for (let index = 0; index < data.length; index++) allBits |= data.charCodeAt(index);
  const units = allBits < 1 << 8 ? new Uint8Array(data.length) : new Uint16Array(data.length);
  for (let index = 0; index < data.length; index++) units[index] = data.charCodeAt(index);
  return [units, allBits + 1];
}

export function encodeSuffixArray({ data, order }: SuffixArrayParts): Bytes {
  const orderView = new DataView(new ArrayBuffer(4 * order.length));
  for (let index = 0; index < order.length; index++) orderView.setInt32(4 * index, order[index]);
  const orderSection = [SuffixTag.Order, new Uint8Array(orderView.buffer)] as const;
  if (typeof data !== 'string') return writeFrame(SUFFIX_ARRAY_FILE, [[SuffixTag.Bytes, data], orderSection]);
  const textView = new DataView(new ArrayBuffer(2 * data.length));
  for (let index = 0; index < data.length; index++) textView.setUint16(2 * index, data.charCodeAt(index));
  return writeFrame(SUFFIX_ARRAY_FILE, [[SuffixTag.Text, new Uint8Array(textView.buffer)], orderSection]);
}

export function decodeSuffixArray(bytes: Uint8Array | ArrayBufferLike): SuffixArrayParts {
  const sections = readFrame(bytes, SUFFIX_ARRAY_FILE);
  const [raw, text, packedOrder] = [SuffixTag.Bytes, SuffixTag.Text, SuffixTag.Order].map((tag) => sections.get(tag));
  const data = raw ? new Uint8Array(raw) : text && decodeText(text);
  if (data === undefined || sections.size !== 2 || packedOrder?.length !== 4 * data.length)
    throw corrupt('section list');
  const view = viewOf(packedOrder);
  const order = new Int32Array(data.length);
  for (let index = 0; index < order.length; index++) order[index] = view.getInt32(4 * index);
  if (!isSorted(order, ...symbolsOf(data))) throw corrupt('suffix order');
  return { data, order };
}

/** Decodes UTF-16 unit by unit, since a `TextDecoder` would replace lone surrogates. */
function decodeText(payload: Uint8Array): string {
  if (payload.length % 2 !== 0) throw corrupt('text');
  const pieces: string[] = [];
  const units: number[] = [];
  for (let index = 0; index < payload.length; index += 2) {
    units.push((payload[index] << 8) | payload[index + 1]);
    if (units.length === 4096 || index + 2 === payload.length) pieces.push(String.fromCharCode(...units.splice(0)));
  }
  return pieces.join('');
}

/**
 * Verifies a suffix array in linear time. Suffixes that start with the same symbol must be in the same order as the
 * suffixes that remain without that symbol. The check starts from the empty suffix, so it also proves that each suffix
 * occurs exactly once.
 */
function isSorted(order: Int32Array, symbols: Uint8Array | Uint16Array, alphabetSize: number): boolean {
  const starts = bucketStarts(symbols, alphabetSize);
  const cursors = starts.slice();
  for (let index = -1; index < order.length; index++) {
    const suffix = index < 0 ? order.length : order[index];
    if (index >= 0 && !(suffix >= 0 && suffix < order.length)) return false;
    if (suffix === 0) continue;
    const symbol = symbols[suffix - 1];
    if (cursors[symbol] === starts[symbol + 1] || order[cursors[symbol]++] !== suffix - 1) return false;
  }
  return true;
}
