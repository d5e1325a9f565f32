import { withRoom } from '../../base/buffers.js';
import { codePointAt, stringOf, Unicode } from '../../text/code-points.js';

/** `stringOf` passes code points as arguments, so a longer key is converted in chunks. */
const CHUNK_LENGTH = 2048;
/** The number of keys that `select` copies at a time. */
const BATCH_SIZE = 64;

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
    const source = this.codePoints;
    const starts = new Int32Array(keys.length + 1);
    const sourceStarts = new Int32Array(keys.length);
    for (let index = 0; index < keys.length; index++) {
      starts[index + 1] = starts[index] + this.lengthOf(keys[index]);
      sourceStarts[index] = mirrored ? this.starts[keys[index] + 1] - 1 : this.starts[keys[index]];
    }
    const codePoints = new Int32Array(starts[keys.length]);
    const step = mirrored ? -1 : 1;
    for (let batch = 0; batch < keys.length; batch += BATCH_SIZE) {
      const batchEnd = Math.min(keys.length, batch + BATCH_SIZE);
      // Reading the start of a key usually misses the cache. In a loop of their own, those misses overlap.
      for (let index = batch; index < batchEnd; index++)
        if (starts[index] < starts[index + 1]) codePoints[starts[index]] = source[sourceStarts[index]];
      for (let index = batch; index < batchEnd; index++) {
        let from = sourceStarts[index] + step;
        for (let at = starts[index] + 1, end = starts[index + 1]; at < end; at++, from += step)
          codePoints[at] = source[from];
      }
    }
    return new KeyList(codePoints, starts);
  }
}

/** Packs a known number of strings into a `KeyList`. */
export class KeyListBuilder {
  private readonly starts: Int32Array;
  private codePoints: Int32Array;
  private count = 0;

  /** `room` is a guess at the total length of the strings. */
  constructor(count: number, room: number) {
    this.starts = new Int32Array(count + 1);
    this.codePoints = new Int32Array(room);
  }

  add(text: string): this {
    let end = this.starts[this.count];
    if (end + text.length > this.codePoints.length) this.codePoints = withRoom(this.codePoints, end + text.length);
    const { codePoints } = this;
    for (let index = 0; index < text.length; index++) {
      const codePoint = codePointAt(text, index);
      if (codePoint >= Unicode.AstralStart) index++;
      codePoints[end++] = codePoint;
    }
    this.starts[++this.count] = end;
    return this;
  }

  finish(): KeyList {
    return new KeyList(this.codePoints, this.starts);
  }
}

/** A list of one key, which is how a query is held. */
export const buildSingleKey = (text: string): KeyList => new KeyListBuilder(1, text.length).add(text).finish();
