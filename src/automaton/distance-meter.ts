import { bitCount, withRoom } from '../base/buffers.js';
import { codePointAt, Unicode } from '../text/code-points.js';
import type { Fold } from '../text/fold.js';

/*
 * Edit distance by columns of bits (Myers, 1999; with swaps, Hyyrö, 2003). Each symbol of a pattern is a row of the
 * edit-distance table. Neighbouring rows differ by at most one, so a column is two words: where the distance `rises`
 * on the way down, and where it `falls`. A symbol of the text turns one column into the next in a dozen operations.
 */
const WORD_ROWS = 32;

/** Of a band's last row: whether it grew or shrank from the column before, matched, and cost more than its diagonal. */
const enum Carry {
  Grew = 1,
  ShrankAt = 1,
  EqualAt = 2,
  CostlyAt = 3,
}

/** The letters of alphabets are within this mask. */
const enum Alphabets {
  Mask = 0x7ff,
}

const alphabetMasks = /* @__PURE__ */ new Int32Array(Alphabets.Mask + 1);
const maskOf = (unit: number): number => alphabetMasks[unit & Alphabets.Mask];
const setMask = (unit: number, mask: number): void => {
  alphabetMasks[unit & Alphabets.Mask] = mask;
};

/**
 * The distance of two words in alphabets, or -1 for any other texts. Setting up is half of the work on a pair so
 * short, so it does without a meter, which takes a third longer.
 */
export function distanceOfWords(long: string, short: string, swapping: number): number {
  const rowCount = long.length;
  if (rowCount >= WORD_ROWS) return -1;
  let unitsSeen = 0;
  for (let row = 0; row < rowCount; row++) {
    const unit = long.charCodeAt(row);
    unitsSeen |= unit;
    setMask(unit, maskOf(unit) | (1 << row));
  }
  let rises = -1;
  let falls = 0;
  let swaps = 0;
  for (let index = 0; index < short.length; index++) {
    const unit = short.charCodeAt(index);
    unitsSeen |= unit;
    const equal = maskOf(unit);
    const free = ((((equal & rises) + rises) | 0) ^ rises) | (equal | falls | (swaps & (equal << 1)));
    const grewAbove = ((falls | ~(free | rises)) << 1) | 1;
    rises = ((free & rises) << 1) | ~(free | grewAbove);
    falls = grewAbove & free;
    swaps = (~free << 1) & equal & swapping;
  }
  for (let row = 0; row < rowCount; row++) setMask(long.charCodeAt(row), 0);
  const rows = ~(-1 << rowCount);
  return unitsSeen > Alphabets.Mask ? -1 : short.length + bitCount(rises & rows) - bitCount(falls & rows);
}

let idle: DistanceMeter | undefined;

/** Measures texts against one pattern of up to `WORD_ROWS` code points at a time. */
export class DistanceMeter {
  /** For each code point, the rows that it matches. */
  #masks = new Int32Array(256);
  readonly #symbols = new Int32Array(WORD_ROWS);
  #length = 0;
  readonly #buffer = new Int32Array(1024);

  /** A caller's iterator may measure too while one is taken, and then gets another. */
  static take(): DistanceMeter {
    const meter = idle ?? new DistanceMeter();
    idle = undefined;
    return meter;
  }

  release(): void {
    idle = this;
  }

  /** False if the pattern is too long. */
  load(pattern: string, fold: Fold | undefined): boolean {
    this.#clear();
    const symbols = this.#symbols;
    let masks = this.#masks;
    let row = 0;
    let index = 0;
    for (; index < pattern.length && row < WORD_ROWS; index++, row++) {
      let symbol = codePointAt(pattern, index);
      if (symbol >= Unicode.AstralStart) index++;
      if (fold) symbol = fold(symbol);
      if (symbol >= masks.length) masks = this.#makeRoom(symbol);
      masks[symbol] |= 1 << row;
      symbols[row] = symbol;
    }
    this.#length = row;
    return index === pattern.length;
  }

  /** `swapping` is all ones or 0. */
  distanceTo(text: string, fold: Fold | undefined, swapping: number): number {
    const masks = this.#masks;
    let rises = -1;
    let falls = 0;
    let swaps = 0;
    let top = 0;
    for (let index = 0; index < text.length; index++, top++) {
      let symbol = codePointAt(text, index);
      if (symbol >= Unicode.AstralStart) index++;
      if (fold) symbol = fold(symbol);
      const equal = symbol < masks.length ? masks[symbol] : 0;
      const free = ((((equal & rises) + rises) | 0) ^ rises) | (equal | falls | (swaps & (equal << 1)));
      const grewAbove = ((falls | ~(free | rises)) << 1) | 1;
      rises = ((free & rises) << 1) | ~(free | grewAbove);
      falls = grewAbove & free;
      swaps = (~free << 1) & equal & swapping;
    }
    const rows = this.#length === WORD_ROWS ? -1 : ~(-1 << this.#length);
    return top + bitCount(rises & rows) - bitCount(falls & rows);
  }

  /** Far cheaper than the distance, and sure only when true: each symbol that the other text lacks costs an edit. */
  isBeyond(text: string, fold: Fold | undefined, distance: number): boolean {
    const masks = this.#masks;
    let lacking = 0;
    let rowsMatched = 0;
    for (let index = 0; index < text.length && lacking <= distance; index++) {
      let symbol = codePointAt(text, index);
      if (symbol >= Unicode.AstralStart) index++;
      if (fold) symbol = fold(symbol);
      const equal = symbol < masks.length ? masks[symbol] : 0;
      rowsMatched |= equal;
      lacking += +(equal === 0);
    }
    return lacking > distance || this.#length - bitCount(rowsMatched) > distance;
  }

  /** For texts of any length. It replaces the pattern. */
  distanceBetween(a: string, b: string, fold: Fold | undefined, swapping: number): number {
    const short = a.length < b.length ? a : b;
    const long = a.length < b.length ? b : a;
    if (short.length > WORD_ROWS) return this.#measureInBands(short, long, fold, swapping);
    // A symbol of the pattern costs less than one of the text.
    const bothFit = long.length <= WORD_ROWS;
    this.load(bothFit ? long : short, fold);
    const distance = this.distanceTo(bothFit ? short : long, fold, swapping);
    this.#clear();
    return distance;
  }

  /** Cuts the pattern into bands of rows, and measures each along the whole text. */
  #measureInBands(short: string, long: string, fold: Fold | undefined, swapping: number): number {
    const room = short.length + 2 * long.length;
    const buffer = room <= this.#buffer.length ? this.#buffer : new Int32Array(room);
    // The buffer has the pattern, then the text, then for each of its columns what a band hands to the next.
    const textStart = readFolded(short, fold, buffer, 0);
    let textEnd = readFolded(long, fold, buffer, textStart);
    // What both start or end with costs no edit.
    let start = 0;
    let end = textStart;
    while (start < end && textStart + start < textEnd && buffer[start] === buffer[textStart + start]) start++;
    for (; start < end && textStart + start < textEnd && buffer[end - 1] === buffer[textEnd - 1]; end--) textEnd--;
    const columns = textEnd - textStart - start;
    for (let column = 0; column < columns; column++) buffer[textEnd + column] = Carry.Grew;
    let distance = columns;
    for (let band = start; band < end; band += WORD_ROWS) {
      this.#clear();
      this.#length = Math.min(WORD_ROWS, end - band);
      for (let row = 0; row < this.#length; row++) {
        const symbol = buffer[band + row];
        (symbol < this.#masks.length ? this.#masks : this.#makeRoom(symbol))[symbol] |= 1 << row;
        this.#symbols[row] = symbol;
      }
      distance += this.#measureBand(buffer, textEnd - columns, columns, swapping);
    }
    return distance;
  }

  /** Gives how much the last column rises over the band. */
  #measureBand(buffer: Int32Array, start: number, columns: number, swapping: number): number {
    const masks = this.#masks;
    const lastRow = WORD_ROWS - 1;
    let rises = -1;
    let falls = 0;
    let swaps = 0;
    for (let at = start; at < start + columns; at++) {
      const equal = buffer[at] < masks.length ? masks[buffer[at]] : 0;
      const carry = buffer[at + columns];
      const shrankIn = (carry >> Carry.ShrankAt) & 1;
      const reached = equal | shrankIn;
      const swapped = swaps & ((equal << 1) | ((carry >> Carry.EqualAt) & 1));
      const free = ((((reached & rises) + rises) | 0) ^ rises) | (reached | falls | swapped);
      const grew = falls | ~(free | rises);
      const shrank = free & rises;
      const grewAbove = (grew << 1) | (carry & Carry.Grew);
      rises = (shrank << 1) | shrankIn | ~(free | grewAbove);
      falls = grewAbove & free;
      swaps = ((~free << 1) | (carry >> Carry.CostlyAt)) & equal & swapping;
      buffer[at + columns] =
        (grew >>> lastRow) |
        ((shrank >>> lastRow) << Carry.ShrankAt) |
        ((equal >>> lastRow) << Carry.EqualAt) |
        ((~free >>> lastRow) << Carry.CostlyAt);
    }
    const rows = -1 >>> (WORD_ROWS - this.#length);
    return bitCount(rises & rows) - bitCount(falls & rows);
  }

  #makeRoom(symbol: number): Int32Array<ArrayBuffer> {
    this.#masks = withRoom(this.#masks, symbol + 1);
    return this.#masks;
  }

  #clear(): void {
    const masks = this.#masks;
    const symbols = this.#symbols;
    for (let row = 0; row < this.#length; row++) masks[symbols[row]] = 0;
    this.#length = 0;
  }
}

/** Writes the code points of `text` from `start` on, and gives where they end. */
function readFolded(text: string, fold: Fold | undefined, into: Int32Array, start: number): number {
  let end = start;
  for (let index = 0; index < text.length; index++) {
    const symbol = codePointAt(text, index);
    if (symbol >= Unicode.AstralStart) index++;
    into[end++] = fold ? fold(symbol) : symbol;
  }
  return end;
}
