import { everyRowOf, type LazyRows } from '../../base/rows.js';
import { type FileKind, offsetAfter, type Section, viewOf, writeFrame } from '../format/frame.js';
import { type ArrayPlace, aligned, byteOrderMark, READY_TAG, Ready, type ReadyFacts } from './envelope.js';
import type { PackedRows } from './packed-rows.js';
import { xxHash32 } from './xxhash32.js';

/** JSON whose bytes are its UTF-16 units, which is the quickest to read with no `TextDecoder`. */
function asciiJsonOf(value: unknown): Uint8Array {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value).replace(/[^ -~]/g, escaped);
  const bytes = new Uint8Array(json.length);
  for (let index = 0; index < json.length; index++) bytes[index] = json.charCodeAt(index);
  return bytes;
}

export function packRows(rows: LazyRows<unknown>): PackedRows {
  const texts = everyRowOf(rows).map(asciiJsonOf);
  const starts = new Int32Array(texts.length + 1);
  for (const [place, { length }] of texts.entries()) starts[place + 1] = starts[place] + length;
  const text = new Uint8Array(starts[texts.length]);
  for (const [place, own] of texts.entries()) text.set(own, starts[place]);
  return { text, starts };
}

/** A file of these sections, and then the ready one. */
export function writeReadyFrame(kind: FileKind, sections: readonly Section[], image: unknown): Uint8Array {
  const places: ArrayPlace[] = [];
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
    arraysLength += aligned(array.byteLength);
    return null;
  };
  const facts = asciiJsonOf([withoutArrays(image, []), places] satisfies ReadyFacts);

  const start = offsetAfter(sections);
  const arraysAt = aligned(start + Ready.FactsAt + facts.length);
  const checksumAt = arraysAt + arraysLength;
  const payload = new Uint8Array(checksumAt + Ready.ChecksumSize - start);
  viewOf(payload).setUint32(Ready.LayoutAt, Ready.Layout);
  payload.set(byteOrderMark(), Ready.ByteOrderAt);
  viewOf(payload).setUint32(Ready.FactsLengthAt, facts.length);
  payload.set(facts, Ready.FactsAt);
  for (const [index, [, , offset]] of places.entries()) payload.set(arrays[index], arraysAt - start + offset);
  return writeFrame(kind, [...sections, [READY_TAG, payload]], (bytes) =>
    viewOf(bytes).setUint32(checksumAt, xxHash32(bytes.subarray(0, checksumAt))),
  );
}
