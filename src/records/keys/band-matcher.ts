import { distanceWithin } from '../../automaton/edit-distance.js';
import { withRoom } from '../../base/buffers.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery } from './key-query.js';

/*
 * Verifies candidate keys by Hyyrö's diagonal variant (2003) of Myers's bit-vector algorithm. An alignment within k edits
 * stays in a band of k + 1 diagonals of the edit-distance table, so one 32-bit integer holds a column of the band however
 * long the strings are. The rows are the query's code points, and the band slides down one row with each code point of
 * the key. The names of the bit vectors are those of automaton/distance-meter.ts.
 */

/** The widest band that fits, with one spare diagonal on each side for transpositions. */
const MAX_BAND_EDITS = 29;
/** A band starts above the first row of the query, so the masks have one empty word before it. */
const PADDING_ROWS = 32;

/** Measures keys against one query at a time. */
export class BandMatcher {
  /** For each code point, where its words start in `masks`. Those that the query lacks share the zeros at the start. */
  private offsets = new Int32Array(0x800);
  /** For each distinct code point of the query, a bit for each row that it matches. */
  private masks = new Int32Array(256);
  private query: KeyQuery | undefined;
  /** The distinct code points of the query. */
  private readonly symbols: number[] = [];

  load(query: KeyQuery): void {
    if (query === this.query) return;
    const { symbols } = this;
    while (symbols.length > 0) this.offsets[symbols.pop() as number] = 0;
    this.query = query;
    const { list, key, length } = query;
    // The band also runs past the last row, and reads two words at a time.
    const stride = (length >> 5) + 4;
    this.clearMasks(0, stride);
    for (let row = 0; row < length; row++) {
      const codePoint = list.codePointAt(key, row);
      if (codePoint >= this.offsets.length) this.offsets = withRoom(this.offsets, codePoint + 1);
      if (this.offsets[codePoint] === 0) {
        this.offsets[codePoint] = stride * symbols.push(codePoint);
        this.clearMasks(this.offsets[codePoint], stride);
      }
      this.masks[this.offsets[codePoint] + ((row + PADDING_ROWS) >> 5)] |= 1 << row;
    }
  }

  unload(): void {
    this.query = undefined;
  }

  private clearMasks(start: number, count: number): void {
    if (start + count > this.masks.length) this.masks = withRoom(this.masks, start + count);
    for (let word = start; word < start + count; word++) this.masks[word] = 0;
  }

  /** The distance to a key, or more than `edits` if it is further. The two lengths must be within `edits`. */
  distanceTo(keys: KeyList, key: number, edits: number): number {
    const query = this.query as KeyQuery;
    const { length, transpositions } = query;
    if (edits > MAX_BAND_EDITS)
      return distanceWithin(query.text, keys.textOf(key), edits, { transpositions }) ?? edits + 1;
    const { offsets, masks } = this;
    const { codePoints } = keys;
    const start = keys.starts[key];
    const end = keys.starts[key + 1];
    const excess = end - start - length;
    // Bit 0 is the diagonal that lies this far above the main one.
    const top = ((edits + excess) >> 1) + 1;
    const goalBit = top - excess;
    const transposeMask = transpositions ? -1 : 0;
    let rises = -1 << top;
    let falls = ~rises;
    let transposable = 0;
    // The distance never falls along the diagonal that ends in the last cell, so a far key is given up early.
    let distance = Math.abs(excess);
    for (let at = start, row = PADDING_ROWS - top; at < end && distance <= edits; at++, row++) {
      const codePoint = codePoints[at];
      const word = (codePoint < offsets.length ? offsets[codePoint] : 0) + (row >> 5);
      const equal = (masks[word] >>> row) | ((masks[word + 1] << 1) << ~row);
      const diagonalZero = ((((equal & rises) + rises) | 0) ^ rises) | (equal | falls | (transposable & (equal << 1)));
      const grew = falls | ~(diagonalZero | rises);
      rises = (diagonalZero & rises) | ~((diagonalZero >>> 1) | grew);
      falls = (diagonalZero >>> 1) & grew;
      transposable = ~diagonalZero & (equal >>> 1) & transposeMask;
      distance += (~diagonalZero >>> goalBit) & 1;
    }
    return distance;
  }
}

let shared: BandMatcher | undefined;

/** The one matcher that all searches use, set to `query`. It stays valid until the next call. */
export function loadMatcher(query: KeyQuery): BandMatcher {
  shared ??= new BandMatcher();
  shared.load(query);
  return shared;
}

/** Makes the shared matcher let go of its query, which may hold all the keys of an index. */
export const unloadMatcher = (): void => shared?.unload();
