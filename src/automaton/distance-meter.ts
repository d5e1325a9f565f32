import { bitCount, withRoom } from '../base/buffers.js';
import { codePointAt, Unicode } from '../text/code-points.js';
import type { Fold } from '../text/fold.js';

/*
 * The edit distance of two strings by Myers's bit-vector algorithm (1999), with Hyyrö's transpositions (2003). Each symbol
 * of a pattern is a row of the edit-distance table. Neighbouring rows differ by at most one, so a column is two integers:
 * the rows where the distance `rises` on the way down, and those where it `falls`. A symbol of the text turns one column
 * into the next in a dozen operations.
 *
 * In Hyyrö's notation, `rises` and `falls` are VP and VN, `grew` and `shrank` are HP and HN, `equal` is PM, and
 * `diagonalZero` is D0. `transposeMask` is all ones if a transposition counts as one edit, and otherwise 0.
 */
const WORD_ROWS = 32;

/**
 * What the last row of a block of 32 carries into the next block: whether its distance grew or shrank since the
 * previous column, whether its symbol matched, and whether its distance exceeds that of its diagonal neighbour.
 */
const enum Carry {
  Grew = 1,
  ShrankAt = 1,
  EqualAt = 2,
  CostlyAt = 3,
}

/** The code points up to U+07FF, which include the Latin, Greek, Cyrillic, Hebrew and Arabic letters. */
const enum Alphabets {
  Mask = 0x7ff,
}

const alphabetMasks = /* @__PURE__ */ new Int32Array(Alphabets.Mask + 1);
const maskOf = (unit: number): number => alphabetMasks[unit & Alphabets.Mask];
const setMask = (unit: number, mask: number): void => {
  alphabetMasks[unit & Alphabets.Mask] = mask;
};

/**
 * A fast path for two words of under 32 units, all within `Alphabets.Mask`. Returns -1 for any other texts. Setting up
 * is half of the work on so short a pair, and a `DistanceMeter` would take a third longer.
 */
export function distanceOfWords(long: string, short: string, transposeMask: number): number {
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
  let transposable = 0;
  for (let index = 0; index < short.length; index++) {
    const unit = short.charCodeAt(index);
    unitsSeen |= unit;
    const equal = maskOf(unit);
    const diagonalZero = ((((equal & rises) + rises) | 0) ^ rises) | (equal | falls | (transposable & (equal << 1)));
    const grewAbove = ((falls | ~(diagonalZero | rises)) << 1) | 1;
    rises = ((diagonalZero & rises) << 1) | ~(diagonalZero | grewAbove);
    falls = grewAbove & diagonalZero;
    transposable = (~diagonalZero << 1) & equal & transposeMask;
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

  /**
   * Returns the shared meter, or a new one if that is in use, as when the iterator given to `closest` measures
   * distances too.
   */
  static take(): DistanceMeter {
    const meter = idle ?? new DistanceMeter();
    idle = undefined;
    return meter;
  }

  release(): void {
    idle = this;
  }

  /** Sets the pattern for `distanceTo` and `isBeyond`. Returns false if it has more than `WORD_ROWS` code points. */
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

  /** The distance from the loaded pattern to `text`. */
  distanceTo(text: string, fold: Fold | undefined, transposeMask: number): number {
    const masks = this.#masks;
    let rises = -1;
    let falls = 0;
    let transposable = 0;
    let top = 0;
    for (let index = 0; index < text.length; index++, top++) {
      let symbol = codePointAt(text, index);
      if (symbol >= Unicode.AstralStart) index++;
      if (fold) symbol = fold(symbol);
      const equal = symbol < masks.length ? masks[symbol] : 0;
      const diagonalZero = ((((equal & rises) + rises) | 0) ^ rises) | (equal | falls | (transposable & (equal << 1)));
      const grewAbove = ((falls | ~(diagonalZero | rises)) << 1) | 1;
      rises = ((diagonalZero & rises) << 1) | ~(diagonalZero | grewAbove);
      falls = grewAbove & diagonalZero;
      transposable = (~diagonalZero << 1) & equal & transposeMask;
    }
    const rows = this.#length === WORD_ROWS ? -1 : ~(-1 << this.#length);
    return top + bitCount(rises & rows) - bitCount(falls & rows);
  }

  /**
   * A cheap lower bound: each symbol that only one of the texts has costs an edit. True means that `text` is further
   * than `distance` from the pattern, and false means nothing.
   */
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

  /** The distance of two texts of any length. It overwrites the loaded pattern. */
  distanceBetween(a: string, b: string, fold: Fold | undefined, transposeMask: number): number {
    const short = a.length < b.length ? a : b;
    const long = a.length < b.length ? b : a;
    if (short.length > WORD_ROWS) return this.#measureInBlocks(short, long, fold, transposeMask);
    // A symbol takes less time in the pattern than in the text, so the longer string is the pattern if it fits.
    const bothFit = long.length <= WORD_ROWS;
    this.load(bothFit ? long : short, fold);
    const distance = this.distanceTo(bothFit ? short : long, fold, transposeMask);
    this.#clear();
    return distance;
  }

  /** Splits the pattern into blocks of 32 rows, and runs each block along the whole text. */
  #measureInBlocks(short: string, long: string, fold: Fold | undefined, transposeMask: number): number {
    const room = short.length + 2 * long.length;
    const buffer = room <= this.#buffer.length ? this.#buffer : new Int32Array(room);
    // The buffer holds the pattern, then the text, then the `Carry` of each column.
    const textStart = readFolded(short, fold, buffer, 0);
    let textEnd = readFolded(long, fold, buffer, textStart);
    // A common prefix or suffix costs no edit.
    let start = 0;
    let end = textStart;
    while (start < end && textStart + start < textEnd && buffer[start] === buffer[textStart + start]) start++;
    for (; start < end && textStart + start < textEnd && buffer[end - 1] === buffer[textEnd - 1]; end--) textEnd--;
    const columns = textEnd - textStart - start;
    for (let column = 0; column < columns; column++) buffer[textEnd + column] = Carry.Grew;
    let distance = columns;
    for (let block = start; block < end; block += WORD_ROWS) {
      this.#clear();
      this.#length = Math.min(WORD_ROWS, end - block);
      for (let row = 0; row < this.#length; row++) {
        const symbol = buffer[block + row];
        (symbol < this.#masks.length ? this.#masks : this.#makeRoom(symbol))[symbol] |= 1 << row;
        this.#symbols[row] = symbol;
      }
      distance += this.#measureBlock(buffer, textEnd - columns, columns, transposeMask);
    }
    return distance;
  }

  /**
   * Runs the loaded block along the text, and returns how much the distance in the last column rises over the block.
   */
  #measureBlock(buffer: Int32Array, start: number, columns: number, transposeMask: number): number {
    const masks = this.#masks;
    const lastRow = WORD_ROWS - 1;
    let rises = -1;
    let falls = 0;
    let transposable = 0;
    for (let at = start; at < start + columns; at++) {
      const equal = buffer[at] < masks.length ? masks[buffer[at]] : 0;
      const carry = buffer[at + columns];
      const shrankIn = (carry >> Carry.ShrankAt) & 1;
      const reached = equal | shrankIn;
      const transposed = transposable & ((equal << 1) | ((carry >> Carry.EqualAt) & 1));
      const diagonalZero = ((((reached & rises) + rises) | 0) ^ rises) | (reached | falls | transposed);
      const grew = falls | ~(diagonalZero | rises);
      const shrank = diagonalZero & rises;
      const grewAbove = (grew << 1) | (carry & Carry.Grew);
      rises = (shrank << 1) | shrankIn | ~(diagonalZero | grewAbove);
      falls = grewAbove & diagonalZero;
      transposable = ((~diagonalZero << 1) | (carry >> Carry.CostlyAt)) & equal & transposeMask;
      buffer[at + columns] =
        (grew >>> lastRow) |
        ((shrank >>> lastRow) << Carry.ShrankAt) |
        ((equal >>> lastRow) << Carry.EqualAt) |
        ((~diagonalZero >>> lastRow) << Carry.CostlyAt);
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

/** Writes the folded code points of `text` to `into` at `start`, and returns where they end. */
function readFolded(text: string, fold: Fold | undefined, into: Int32Array, start: number): number {
  let end = start;
  for (let index = 0; index < text.length; index++) {
    const symbol = codePointAt(text, index);
    if (symbol >= Unicode.AstralStart) index++;
    into[end++] = fold ? fold(symbol) : symbol;
  }
  return end;
}
