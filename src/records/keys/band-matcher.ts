import { withRoom } from '../../base/buffers.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery } from './key-query.js';

/*
 * Verifies candidate keys by Hyyrö's diagonal variant (2003) of Myers's bit-vector algorithm. An alignment within k edits
 * stays in a band of k + 1 diagonals of the edit-distance table, so a column of the band takes only k + 1 bits, however
 * long the strings are. The rows are the query's code points, and the band slides down one row with each code point of
 * the key. The names of the bit vectors are those of automaton/distance-meter.ts.
 */

/** The widest band that fits in one word, with one spare diagonal on each side for transpositions. */
const MAX_NARROW_EDITS = 29;
/** A band starts above the first row of the query, so the masks have one empty word before it. */
const PADDING_ROWS = 32;

/** The state of one word of a wide band. */
const enum BandWord {
  Rises,
  Falls,
  Transposable,
  Equal,
  DiagonalZero,
  Size,
}

/** Measures keys against one query at a time. */
export class BandMatcher {
  /** For each code point, where its words start in `masks`. Those that the query lacks share the zeros at the start. */
  private offsets = new Int32Array(0x800);
  /** For each distinct code point of the query, a bit for each row that it matches. */
  private masks = new Int32Array(256);
  /** The number of words that each code point has in `masks`. */
  private stride = 0;
  private wideBand = new Int32Array(0);
  private transposeMask = 0;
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
    this.stride = stride;
    this.transposeMask = query.transpositions ? -1 : 0;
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
  distanceTo({ codePoints, starts }: KeyList, key: number, edits: number): number {
    const { list, key: queryKey, length } = this.query as KeyQuery;
    const ownCodePoints = list.codePoints;
    const start = starts[key];
    const excess = starts[key + 1] - start - length;
    // A common prefix or suffix costs no edit, so its columns are skipped.
    let from = start;
    let to = starts[key + 1];
    let ownFrom = list.starts[queryKey];
    let ownTo = ownFrom + length;
    for (; from < to && ownFrom < ownTo && codePoints[from] === ownCodePoints[ownFrom]; from++) ownFrom++;
    for (; from < to && ownFrom < ownTo && codePoints[to - 1] === ownCodePoints[ownTo - 1]; to--) ownTo--;
    // Bit 0 is the diagonal that lies this far above the main one.
    const top = ((edits + excess) >> 1) + 1;
    const row = PADDING_ROWS - top + from - start;
    return edits > MAX_NARROW_EDITS
      ? this.runWideBand(codePoints, from, to, row, top, excess, edits)
      : this.runNarrowBand(codePoints, from, to, row, top, excess, edits);
  }

  /**
   * Computes the columns of `codePoints[from..to)`, in the first of which bit 0 is `firstRow`. The distance never falls
   * along the diagonal that ends in the last cell, so it follows that diagonal, and gives a far key up early.
   */
  private runNarrowBand(
    codePoints: Int32Array,
    from: number,
    to: number,
    firstRow: number,
    top: number,
    excess: number,
    edits: number,
  ): number {
    const { offsets, masks, transposeMask } = this;
    const goalBit = top - excess;
    let rises = -1 << top;
    let falls = ~rises;
    let transposable = 0;
    let distance = Math.abs(excess);
    for (let at = from, row = firstRow; at < to && distance <= edits; at++, row++) {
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

  /** As `runNarrowBand`, for a band of several words. Carries go from word to word, and shifts take a neighbour's bit. */
  private runWideBand(
    codePoints: Int32Array,
    from: number,
    to: number,
    firstRow: number,
    top: number,
    excess: number,
    edits: number,
  ): number {
    const { offsets, masks, transposeMask, stride } = this;
    const end = (((edits - MAX_NARROW_EDITS + 31) >> 5) + 1) * BandWord.Size;
    const band = this.startWideBand(end, top);
    const goalBit = top - excess;
    let distance = Math.abs(excess);
    for (let at = from, row = firstRow; at < to && distance <= edits; at++, row++) {
      const offset = codePoints[at] < offsets.length ? offsets[codePoints[at]] : 0;
      for (let slot = 0, word = row >> 5, carry = 0, equalCarry = 0; slot < end; slot += BandWord.Size, word++) {
        const isInside = word >= 0 && word + 1 < stride;
        const equal = isInside ? (masks[offset + word] >>> row) | ((masks[offset + word + 1] << 1) << ~row) : 0;
        const rises = band[slot + BandWord.Rises];
        const sum = ((equal & rises) + rises + carry) | 0;
        const transposed = band[slot + BandWord.Transposable] & ((equal << 1) | equalCarry);
        band[slot + BandWord.DiagonalZero] = (sum ^ rises) | equal | band[slot + BandWord.Falls] | transposed;
        band[slot + BandWord.Equal] = equal;
        carry = (rises & (equal | ~sum)) >>> 31;
        equalCarry = equal >>> 31;
      }
      for (let slot = 0; slot < end; slot += BandWord.Size) advanceWord(band, slot, transposeMask);
      distance += (~band[(goalBit >> 5) * BandWord.Size + BandWord.DiagonalZero] >>> goalBit) & 1;
    }
    return distance;
  }

  /** Sets the first column, and one word of zeros after `end`, from which the last word shifts bits in. */
  private startWideBand(end: number, top: number): Int32Array {
    this.wideBand = withRoom(this.wideBand, end + BandWord.Size).fill(0, 0, end + BandWord.Size);
    for (let slot = 0, above = top; slot < end; slot += BandWord.Size, above -= 32) {
      const rises = above >= 32 ? 0 : -1 << Math.max(0, above);
      this.wideBand[slot + BandWord.Rises] = rises;
      this.wideBand[slot + BandWord.Falls] = ~rises;
    }
    return this.wideBand;
  }
}

/** Finishes a column in one word of a wide band, once every word has its `Equal` and `DiagonalZero`. */
function advanceWord(band: Int32Array, slot: number, transposeMask: number): void {
  const next = slot + BandWord.Size;
  const diagonalZero = band[slot + BandWord.DiagonalZero];
  const rises = band[slot + BandWord.Rises];
  const zeroBelow = (diagonalZero >>> 1) | (band[next + BandWord.DiagonalZero] << 31);
  const equalBelow = (band[slot + BandWord.Equal] >>> 1) | (band[next + BandWord.Equal] << 31);
  const grew = band[slot + BandWord.Falls] | ~(diagonalZero | rises);
  band[slot + BandWord.Rises] = (diagonalZero & rises) | ~(zeroBelow | grew);
  band[slot + BandWord.Falls] = zeroBelow & grew;
  band[slot + BandWord.Transposable] = ~diagonalZero & equalBelow & transposeMask;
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
