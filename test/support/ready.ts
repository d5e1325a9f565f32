import { crc32 } from '../../src/io/format/crc32.js';
import { READY_TAG, Ready } from '../../src/io/ready/section.js';

export const readyPayloadAt = (bytes) => Buffer.from(bytes).indexOf(READY_TAG) + 8;

/** As another release or machine would have written it: with one field changed, and arrays that mean nothing here. */
export function asIfForeign(bytes, field = Ready.LayoutAt) {
  const copy = new Uint8Array(bytes);
  const view = new DataView(copy.buffer);
  const start = readyPayloadAt(copy);
  view.setUint32(start + field, view.getUint32(start + field, true), false);
  copy.fill(0xa5, start + Ready.ManifestLengthAt, -4);
  view.setUint32(copy.length - 4, crc32(view, copy.length - 4));
  return copy;
}

/** Every typed array that can be reached from `root` by its public fields. */
export function arraysUnder(root, seen = new Set()) {
  if (typeof root !== 'object' || root === null || seen.has(root)) return [];
  seen.add(root);
  return ArrayBuffer.isView(root) ? [root] : Object.values(root).flatMap((part) => arraysUnder(part, seen));
}
