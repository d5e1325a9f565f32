import { withRoom } from '../../base/buffers.js';
import { codePointsOf } from '../../text/code-points.js';
import { type Fold, foldFor } from '../../text/fold.js';
import { type CompiledCosts, Fixed, type Fragment } from './compiled-costs.js';

/*
 * An edit distance in which a whole stretch of letters can be replaced at its own cost (Brill and Moore, 2000). The table
 * has a row for each letter that was meant and a column for each that was typed, after a first of each for none.
 *
 * A use is a rule whose typed side the typed text has, from one column to another. The uses of each stretch that can be
 * meant are a list, in the order of their first columns.
 */
const enum Match {
  From,
  To,
  Cost,
  Next,
  Size,
}

/** What is kept of the letter that leads to a column. */
const enum Typed {
  Letter,
  /** With no accent. */
  Bare,
  /** The model's number for it. */
  Number,
  /** The cost of its being one too many. */
  Extra,
  Size,
}

/** Lists end with this, so no use is kept at it. */
const NO_MATCH = 0;
const NO_LETTER = -1;

const least = (a: number, b: number): number => (a + ((b - a) & ((b - a) >> 31))) | 0;

/** Its tables serve one typed text after another. */
export class TypoScorer {
  private readonly bare = foldFor({ ignoreDiacritics: true }) as Fold;

  // What depends on the typed text alone.
  private text: string | undefined;
  private width = 0;
  private typed = new Int32Array(0);
  private matches = new Int32Array(0);
  private readonly matchesByMeant: Int32Array;
  /** The most rows that a swap or a rule can lead down at once. */
  private longestStride = 0;

  /** The rows of the last candidate, which serve the next for as long as it starts alike, and the least cost in each. */
  private cells = new Int32Array(0);
  private readonly meant = [NO_LETTER];
  private readonly leastInRow = [0];
  private rowCount = 0;
  private accentCharge = 0;

  constructor(private readonly compiled: CompiledCosts) {
    this.matchesByMeant = new Int32Array(compiled.fragmentCount);
  }

  /**
   * The cost of the likeliest way to type `text` when `meant[0..length)` was meant, or Infinity if that is over `enough`.
   * Each wrong accent costs `accentCharge` more than it would.
   */
  costOf(text: string, meant: Int32Array, length: number, maxCost = Infinity, accentCharge = 0): number {
    if (text !== this.text) this.load(text);
    if (accentCharge !== this.accentCharge) [this.accentCharge, this.rowCount] = [accentCharge, 1];
    const cellCount = (length + 1) * this.width;
    this.cells = withRoom(this.cells, cellCount);
    const bound = Math.min(Fixed.Never - 1, maxCost * Fixed.One + 0.5) | 0;
    for (let row = 1, deadRows = 0; row <= length; row++) {
      if (row >= this.rowCount || this.meant[row] !== meant[row - 1]) this.fillRow(row, meant[row - 1]);
      deadRows = this.leastInRow[row] > bound ? deadRows + 1 : 0;
      if (deadRows === this.longestStride) return Infinity;
    }
    const cost = this.cells[cellCount - 1];
    return cost > bound ? Infinity : cost / Fixed.One;
  }

  costOfText(text: string, meant: string, maxCost = Infinity): number {
    const letters = Int32Array.from(codePointsOf(meant));
    return this.costOf(text, letters, letters.length, maxCost);
  }

  private load(text: string): void {
    const compiled = this.compiled;
    const { extra, doubled, neighbour } = compiled.costs;
    const letters = [NO_LETTER, ...codePointsOf(text), NO_LETTER];
    const width = letters.length - 1;
    const typed = withRoom(this.typed, width * Typed.Size);
    typed[Typed.Letter] = NO_LETTER;
    this.text = text;
    this.width = width;
    this.typed = typed;
    this.matchesByMeant.fill(NO_MATCH);
    this.longestStride = Math.max(2, compiled.longestOmission);
    for (let column = width - 1, end: number = Match.Size; column > 0; column--) {
      const letter = letters[column];
      const [before, after] = [letters[column - 1], letters[column + 1]];
      const keys = compiled.neighbours.get(letter);
      const asStray = keys?.includes(before) || keys?.includes(after) ? neighbour : extra;
      const asDouble = letter === before || letter === after ? doubled : extra;
      typed[column * Typed.Size + Typed.Letter] = letter;
      typed[column * Typed.Size + Typed.Bare] = this.bare(letter);
      typed[column * Typed.Size + Typed.Number] = compiled.numberOf(letter);
      typed[column * Typed.Size + Typed.Extra] = Math.min(extra, asStray, asDouble);
      let fragment = compiled.after(compiled.typed, letter);
      for (let to = column; fragment !== undefined; to++) {
        end = this.addMatches(fragment, column - 1, to, end);
        fragment = to + 1 < width ? compiled.after(fragment, letters[to + 1]) : undefined;
      }
    }
    this.cells = withRoom(this.cells, width).fill(Fixed.Never, 0, width).fill(0, 0, 1);
    this.finishRow(0);
  }

  /** Gives where the uses end afterwards. */
  private addMatches({ rules, longestMeant }: Fragment, from: number, to: number, start: number): number {
    this.matches = withRoom(this.matches, start + (rules.length >> 1) * Match.Size);
    this.longestStride = Math.max(this.longestStride, longestMeant);
    const matches = this.matches;
    const lists = this.matchesByMeant;
    let match = start;
    for (let rule = 0; rule < rules.length; rule += 2, match += Match.Size) {
      matches[match + Match.From] = from;
      matches[match + Match.To] = to;
      matches[match + Match.Cost] = rules[rule + 1];
      matches[match + Match.Next] = lists[rules[rule]];
      lists[rules[rule]] = match;
    }
    return match;
  }

  private fillRow(row: number, letter: number): void {
    const compiled = this.compiled;
    const cells = this.cells;
    const typed = this.typed;
    const matches = this.matches;
    const width = this.width;
    const previous = this.meant[row - 1];
    const start = row * width;
    const above = start - width;
    const bare = this.bare(letter);
    const charge = (this.accentCharge * Fixed.One) | 0;
    const { missing, undoubled, swap, wrong, accent } = compiled.costs;
    let fragment = compiled.after(compiled.meant, letter);
    const { substitutes } = fragment ?? compiled.meant;
    const omission = Math.min(missing, letter === previous ? undoubled : missing, fragment?.omission ?? missing);
    this.meant[row] = letter;

    cells[start] = cells[above] + omission;
    for (let column = 1, at: number = Typed.Size; column < width; column++, at += Typed.Size) {
      const number = typed[at + Typed.Number];
      let cost = number < substitutes.length ? least(wrong, substitutes[number]) : wrong;
      if (typed[at + Typed.Bare] === bare)
        cost = typed[at + Typed.Letter] === letter ? 0 : least(cost, accent) + charge;
      cost = least((cells[above + column - 1] + cost) | 0, (cells[above + column] + omission) | 0);
      if (typed[at - Typed.Size + Typed.Letter] === letter && typed[at + Typed.Letter] === previous)
        cost = least(cost, cells[above - width + column - 2] + swap);
      cells[start + column] = cost;
    }

    while (fragment !== undefined) {
      const { length, id } = fragment;
      const origin = start - length * width;
      for (let column = 0; length > 1 && fragment.omission !== Fixed.Never && column < width; column++)
        cells[start + column] = least(cells[start + column], cells[origin + column] + fragment.omission);
      for (let match = this.matchesByMeant[id]; match !== NO_MATCH; match = matches[match + Match.Next]) {
        const cell = start + matches[match + Match.To];
        cells[cell] = least(
          cells[cell],
          (cells[origin + matches[match + Match.From]] + matches[match + Match.Cost]) | 0,
        );
      }
      fragment = length < row ? compiled.after(fragment, this.meant[row - length]) : undefined;
    }
    this.finishRow(row);
  }

  /** Takes the ways along a row, by the letters and the stretches that were typed where nothing was meant. */
  private finishRow(row: number): void {
    const cells = this.cells;
    const matches = this.matches;
    const start = row * this.width;
    let cost = cells[start];
    let leastCost = cost;
    for (let column = 1, match = this.matchesByMeant[this.compiled.meant.id]; column < this.width; column++) {
      for (; match !== NO_MATCH && matches[match + Match.From] < column; match = matches[match + Match.Next])
        cells[start + matches[match + Match.To]] = least(
          cells[start + matches[match + Match.To]],
          cost + matches[match + Match.Cost],
        );
      cost = least(cells[start + column], (cost + this.typed[column * Typed.Size + Typed.Extra]) | 0);
      cells[start + column] = cost;
      leastCost = least(leastCost, cost);
    }
    this.leastInRow[row] = leastCost;
    this.rowCount = row + 1;
  }
}
