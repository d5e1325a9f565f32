import { withRoom } from '../../base/buffers.js';
import { codePointsOf } from '../../text/code-points.js';
import { type Fold, foldFor } from '../../text/fold.js';
import { type CompiledCosts, Fixed, type Fragment } from './compiled-costs.js';

/*
 * A weighted edit distance in which a fragment of several letters can be replaced at its own cost (Brill and Moore,
 * 2000). The table has a row for each meant letter and a column for each typed one, after a row and a column for the
 * empty prefix.
 *
 * A match is an occurrence of a rule's typed side in the typed text, from one column to another. The matches of each
 * meant fragment form a linked list, in the order of their first columns.
 */
const enum RuleMatch {
  From,
  To,
  Cost,
  Next,
  Size,
}

/** The fields that are stored for the typed letter of each column. */
const enum Typed {
  Letter,
  /** The letter without its accent. */
  Bare,
  /** The letter's `CompiledCosts.numberOf`. */
  Number,
  /** The cost of deleting the letter, as one that was typed by mistake. */
  Extra,
  Size,
}

/** Ends a list of matches, so no match is stored at this offset. */
const NO_MATCH = 0;
const NO_LETTER = -1;

/** A minimum with no branch, for 32-bit integers. */
const least = (a: number, b: number): number => (a + ((b - a) & ((b - a) >> 31))) | 0;

/** Computes the weighted edit distance from one typed word to many candidates, reusing its tables between them. */
export class TypoScorer {
  private readonly bare = foldFor({ ignoreDiacritics: true }) as Fold;

  // These fields depend only on the typed text.
  private text: string | undefined;
  private width = 0;
  private typed = new Int32Array(0);
  private matches = new Int32Array(0);
  private readonly matchesByMeant: Int32Array;
  /** The most rows that one swap or rule can span. The search stops after that many rows in a row exceed the bound. */
  private longestStride = 0;

  /** The table for the last candidate. The next candidate reuses the rows of the prefix that the two share. */
  private cells = new Int32Array(0);
  private readonly meant = [NO_LETTER];
  private readonly leastInRow = [0];
  private rowCount = 0;
  private accentCharge = 0;

  constructor(private readonly compiled: CompiledCosts) {
    this.matchesByMeant = new Int32Array(compiled.fragmentCount);
  }

  /**
   * The cost of the likeliest way to type `text` when `meant[0..length)` was meant, or Infinity if that exceeds
   * `maxCost`. `accentCharge` is added for each wrong accent.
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

  /** As `costOf`, for a candidate that is given as a string. */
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
    for (let column = width - 1, end: number = RuleMatch.Size; column > 0; column--) {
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

  /** Records the rules of a typed fragment as matches from offset `start` on, and returns the next free offset. */
  private addMatches({ rules, longestMeant }: Fragment, from: number, to: number, start: number): number {
    this.matches = withRoom(this.matches, start + (rules.length >> 1) * RuleMatch.Size);
    this.longestStride = Math.max(this.longestStride, longestMeant);
    const matches = this.matches;
    const lists = this.matchesByMeant;
    let match = start;
    for (let rule = 0; rule < rules.length; rule += 2, match += RuleMatch.Size) {
      matches[match + RuleMatch.From] = from;
      matches[match + RuleMatch.To] = to;
      matches[match + RuleMatch.Cost] = rules[rule + 1];
      matches[match + RuleMatch.Next] = lists[rules[rule]];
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
      for (let match = this.matchesByMeant[id]; match !== NO_MATCH; match = matches[match + RuleMatch.Next]) {
        const cell = start + matches[match + RuleMatch.To];
        cells[cell] = least(
          cells[cell],
          (cells[origin + matches[match + RuleMatch.From]] + matches[match + RuleMatch.Cost]) | 0,
        );
      }
      fragment = length < row ? compiled.after(fragment, this.meant[row - length]) : undefined;
    }
    this.finishRow(row);
  }

  /** Relaxes the moves within a row: the letters and fragments that were typed where nothing was meant. */
  private finishRow(row: number): void {
    const cells = this.cells;
    const matches = this.matches;
    const start = row * this.width;
    let cost = cells[start];
    let leastCost = cost;
    for (let column = 1, match = this.matchesByMeant[this.compiled.meant.id]; column < this.width; column++) {
      for (; match !== NO_MATCH && matches[match + RuleMatch.From] < column; match = matches[match + RuleMatch.Next])
        cells[start + matches[match + RuleMatch.To]] = least(
          cells[start + matches[match + RuleMatch.To]],
          cost + matches[match + RuleMatch.Cost],
        );
      cost = least(cells[start + column], (cost + this.typed[column * Typed.Size + Typed.Extra]) | 0);
      cells[start + column] = cost;
      leastCost = least(leastCost, cost);
    }
    this.leastInRow[row] = leastCost;
    this.rowCount = row + 1;
  }
}
