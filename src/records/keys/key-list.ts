import { withRoom } from '../../base/buffers.js';
import { codePointAt, stringOf, Unicode } from '../../text/code-points.js';

/** `stringOf` passes code points as arguments, so a longer key is converted in chunks. */
const CHUNK_LENGTH = 2048;

/** Strings packed into one array of code points. Key n is `codePoints[starts[n]..starts[n + 1])`. */
export class KeyList {
  readonly count: number;

  constructor(
    readonly codePoints: Int32Array,
    readonly starts: Int32Array,
  ) {
    this.count = starts.length - 1;
  }

  lengthOf(key: number): number {
    return this.starts[key + 1] - this.starts[key];
  }

  textOf(key: number): string {
    const end = this.starts[key + 1];
    let text = '';
    for (let at = this.starts[key]; at < end; at += CHUNK_LENGTH)
      text += stringOf(this.codePoints, at, Math.min(end, at + CHUNK_LENGTH));
    return text;
  }

  /** The number of code points that a key of this list and a key of `list` have in common at their start. */
  sharedLength(key: number, list: KeyList, other: number): number {
    const left = this.codePoints;
    const right = list.codePoints;
    const leftStart = this.starts[key];
    const rightStart = list.starts[other];
    const most = Math.min(this.lengthOf(key), list.lengthOf(other));
    let shared = 0;
    while (shared < most && left[leftStart + shared] === right[rightStart + shared]) shared++;
    return shared;
  }

  /** Orders a key of this list and a key of `list` by code point. */
  compare(key: number, list: KeyList, other: number): number {
    const shared = this.sharedLength(key, list, other);
    return this.codePointAt(key, shared) - list.codePointAt(other, shared);
  }

  /** A code point of a key, or -1 past its end. */
  codePointAt(key: number, position: number): number {
    const at = this.starts[key] + position;
    return at < this.starts[key + 1] ? this.codePoints[at] : -1;
  }

  /** The number of keys that sort before a key of `list`. This list must be sorted. */
  countBefore(list: KeyList, other: number): number {
    let low = 0;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.compare(middle, list, other) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A new list of the given keys, in the given order. With `mirrored`, each is spelled backwards. */
  select(keys: Int32Array, mirrored = false): KeyList {
    const starts = new Int32Array(keys.length + 1);
    for (let index = 0; index < keys.length; index++) starts[index + 1] = starts[index] + this.lengthOf(keys[index]);
    const source = this.codePoints;
    const codePoints = new Int32Array(starts[keys.length]);
    const step = mirrored ? -1 : 1;
    for (let index = 0; index < keys.length; index++) {
      let from = mirrored ? this.starts[keys[index] + 1] - 1 : this.starts[keys[index]];
      for (let at = starts[index], end = starts[index + 1]; at < end; at++, from += step) codePoints[at] = source[from];
    }
    return new KeyList(codePoints, starts);
  }
}

/** Packs `count` strings, which `textAt` is asked for in order. `room` is a guess at their total length. */
export function buildKeyList(count: number, room: number, textAt: (key: number) => string): KeyList {
  const starts = new Int32Array(count + 1);
  let codePoints = new Int32Array(room);
  for (let key = 0, end = 0; key < count; key++) {
    const text = textAt(key);
    if (end + text.length > codePoints.length) codePoints = withRoom(codePoints, end + text.length);
    for (let index = 0; index < text.length; index++) {
      const codePoint = codePointAt(text, index);
      if (codePoint >= Unicode.AstralStart) index++;
      codePoints[end++] = codePoint;
    }
    starts[key + 1] = end;
  }
  return new KeyList(codePoints, starts);
}

/** A list of one key, which is how a query is held. */
export const buildSingleKey = (text: string): KeyList => buildKeyList(1, text.length, () => text);
