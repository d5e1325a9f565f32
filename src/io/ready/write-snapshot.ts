import type { Bytes } from '../../base/bytes.js';
import { everyRowOf, type LazyRows } from '../../base/rows.js';
import { type FileKind, offsetAfter, type Section, viewOf, writeFrame } from '../format/frame.js';
import type { PackedRows } from './packed-rows.js';
import { type ArrayLocation, alignUp, byteOrderMark, type Manifest, READY_TAG, Ready } from './section.js';
import { xxHash32 } from './xxhash32.js';

/** Escapes all but ASCII, so that a reader with no `TextDecoder` can take each byte as one character. */
function encodeAsciiJson(value: unknown): Uint8Array {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value).replace(/[^ -~]/g, escaped);
  const bytes = new Uint8Array(json.length);
  for (let index = 0; index < json.length; index++) bytes[index] = json.charCodeAt(index);
  return bytes;
}

export function packRows(rows: LazyRows<unknown>): PackedRows {
  const texts = everyRowOf(rows).map(encodeAsciiJson);
  const starts = new Int32Array(texts.length + 1);
  for (const [place, { length }] of texts.entries()) starts[place + 1] = starts[place] + length;
  const text = new Uint8Array(starts[texts.length]);
  for (const [place, rowText] of texts.entries()) text.set(rowText, starts[place]);
  return { text, starts };
}

/** Builds a file of the given sections, followed by a ready section that holds `snapshot`. */
export function writeReadyFrame(kind: FileKind, sections: readonly Section[], snapshot: unknown): Bytes {
  const places: ArrayLocation[] = [];
  const arrays: Uint8Array[] = [];
  let arraysLength = 0;
  const withoutArrays = (node: unknown, path: string[]): unknown => {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((item, index) => withoutArrays(item, [...path, String(index)]));
    if (!ArrayBuffer.isView(node))
      return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, withoutArrays(item, [...path, key])]));
    const array = node as Uint8Array;
    places.push([path, array[Symbol.toStringTag], arraysLength, array.length]);
    arrays.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    arraysLength += alignUp(array.byteLength);
    return null;
  };
  const manifest = encodeAsciiJson([withoutArrays(snapshot, []), places] satisfies Manifest);

  const start = offsetAfter(sections);
  const arraysAt = alignUp(start + Ready.ManifestAt + manifest.length);
  const checksumAt = arraysAt + arraysLength;
  const payload = new Uint8Array(checksumAt + Ready.ChecksumSize - start);
  viewOf(payload).setUint32(Ready.LayoutAt, Ready.Layout);
  payload.set(byteOrderMark(), Ready.ByteOrderAt);
  viewOf(payload).setUint32(Ready.ManifestLengthAt, manifest.length);
  payload.set(manifest, Ready.ManifestAt);
  for (const [index, [, , offset]] of places.entries()) payload.set(arrays[index], arraysAt - start + offset);
  return writeFrame(kind, [...sections, [READY_TAG, payload]], (bytes) =>
    viewOf(bytes).setUint32(checksumAt, xxHash32(bytes.subarray(0, checksumAt))),
  );
}
