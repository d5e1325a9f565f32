import { withRoom } from '../../base/buffers.js';
import { readCodePoints } from '../../text/code-points.js';
import { type Fold, foldFor } from '../../text/fold.js';
import { Fixed, fixed, type SlipModel, type Stretch } from './slip-model.js';

/*
 * An edit distance in which a whole stretch of letters can be replaced at its own cost (Brill and Moore, 2000). The table
 * has a row for each letter that was meant and a column for each that was typed, after a first of each for none.
 *
 * A use is a rule whose typed side the typed text has, from one column to another. Uses are kept in lists: by the stretch
 * that was meant, or where nothing was, by the column that they lead to.
 */
const enum Use {
  From,
  To,
  Cost,
  Next,
  Size,
}

/** Lists end with this, so no use is kept at it. */
const NO_USE = 0;
/** The substitutions of so many letters are kept at a time, each in the place of its low bits. */
const KEPT_LETTERS = 64;

const least = (a: number, b: number): number => (a + ((b - a) & ((b - a) >> 31))) | 0;

const scorers = /* @__PURE__ */ new WeakMap<SlipModel, SlipScorer>();

/** Each model has one, whose tables serve one typed text after another. */
export function scorerFor(model: SlipModel): SlipScorer {
  if (!scorers.has(model)) scorers.set(model, new SlipScorer(model));
  return scorers.get(model) as SlipScorer;
}

export class SlipScorer {
  readonly #model: SlipModel;
  readonly #bare = foldFor({ ignoreDiacritics: true }) as Fold;
  readonly #costs: Record<
    'missing' | 'undoubled' | 'swap' | 'wrong' | 'accent' | 'neighbour' | 'extra' | 'doubled',
    number
  >;

  // What depends on the typed text alone.
  #text: string | undefined;
  #width = 0;
  /** These three go by the column that a letter leads to: the letter, it with no accent, and the cost of its being too many. */
  #typed = new Int32Array(32);
  #bareTyped = new Int32Array(32);
  #extras = new Int32Array(32);
  #uses = new Int32Array(1024);
  readonly #usesByMeant: Int32Array;
  #usesByColumn = new Int32Array(32);
  /** The most rows that a swap or a rule can lead down at once. */
  #longestStride = 0;
  readonly #keptLetters = new Int32Array(KEPT_LETTERS);
  #substitutions = new Int32Array(0);

  /** The rows of the last candidate, which serve the next for as long as it starts alike, and the least cost in each. */
  #cells = new Int32Array(0);
  #meant = new Int32Array(32);
  #leastInRow = new Int32Array(32);
  #rowCount = 0;

  constructor(model: SlipModel) {
    const { missing, undoubled, swap, wrong, accent, neighbour, extra, doubled } = model.costs;
    this.#model = model;
    this.#usesByMeant = new Int32Array(model.stretchCount);
    this.#costs = {
      missing: fixed(missing),
      undoubled: fixed(Math.min(missing, undoubled)),
      swap: fixed(swap),
      wrong: fixed(wrong),
      accent: fixed(Math.min(wrong, accent)),
      neighbour: fixed(neighbour),
      extra: fixed(extra),
      doubled: fixed(Math.min(extra, doubled)),
    };
  }

  /** The cost of the likeliest way to type `text` when `meant[0..length)` was meant, or Infinity if that is over `enough`. */
  costOf(text: string, meant: Int32Array, length: number, enough = Infinity): number {
    if (text !== this.#text) this.#load(text);
    const width = this.#width;
    if ((length + 1) * width > this.#cells.length || length >= this.#meant.length) {
      this.#cells = withRoom(this.#cells, (length + 1) * width);
      this.#meant = withRoom(this.#meant, length + 1);
      this.#leastInRow = withRoom(this.#leastInRow, length + 1);
    }
    const bound = Math.min(Fixed.Never - 1, enough * Fixed.One + 0.5) | 0;
    for (let row = 1, deadRows = 0; row <= length; row++) {
      if (row >= this.#rowCount || this.#meant[row] !== meant[row - 1]) {
        this.#meant[row] = meant[row - 1];
        this.#rowCount = row + 1;
        this.#fillRow(row);
      }
      deadRows = this.#leastInRow[row] > bound ? deadRows + 1 : 0;
      if (deadRows === this.#longestStride) return Infinity;
    }
    const cost = this.#cells[(length + 1) * width - 1];
    return cost > bound ? Infinity : cost / Fixed.One;
  }

  costOfText(text: string, meant: string, enough = Infinity): number {
    const letters = new Int32Array(meant.length);
    return this.costOf(text, letters, readCodePoints(meant, letters), enough);
  }

  #load(text: string): void {
    const model = this.#model;
    const room = text.length + 2;
    this.#typed = withRoom(this.#typed, room);
    this.#bareTyped = withRoom(this.#bareTyped, room);
    this.#extras = withRoom(this.#extras, room);
    this.#usesByColumn = withRoom(this.#usesByColumn, room).fill(NO_USE);
    this.#substitutions = withRoom(this.#substitutions, KEPT_LETTERS * room);
    this.#cells = withRoom(this.#cells, room);
    this.#usesByMeant.fill(NO_USE);
    this.#keptLetters.fill(-1);
    const typed = this.#typed;
    const width = readCodePoints(text, typed) + 1;
    typed.copyWithin(1, 0, width - 1);
    typed[0] = -1;
    typed[width] = -1;
    this.#text = text;
    this.#width = width;
    this.#longestStride = Math.max(2, model.longestOmission);

    const { extra, doubled, neighbour } = this.#costs;
    for (let column = 1, end: number = Use.Size; column < width; column++) {
      const before = typed[column - 1];
      const letter = typed[column];
      const after = typed[column + 1];
      const neighbours = model.neighboursOf(letter);
      const isStray = neighbours.includes(before) || neighbours.includes(after);
      this.#extras[column] = Math.min(
        letter === before || letter === after ? doubled : extra,
        isStray ? neighbour : extra,
      );
      this.#bareTyped[column] = this.#bare(letter);
      let stretch = model.after(model.typed, letter);
      for (let to = column; stretch !== undefined; stretch = ++to < width ? model.after(stretch, typed[to]) : undefined)
        end = this.#addUses(stretch, column - 1, to, end);
    }
    this.#cells[0] = 0;
    for (let column = 1; column < width; column++)
      this.#cells[column] = this.#withExtras(this.#cells[column - 1] + this.#extras[column], 0, column);
    this.#rowCount = 1;
  }

  /** Gives where the uses end afterwards. */
  #addUses({ rules, longestMeant }: Stretch, from: number, to: number, start: number): number {
    this.#uses = withRoom(this.#uses, start + (rules.length >> 1) * Use.Size);
    this.#longestStride = Math.max(this.#longestStride, longestMeant);
    const uses = this.#uses;
    let use = start;
    for (let rule = 0; rule < rules.length; rule += 2, use += Use.Size) {
      const isExtra = rules[rule] === this.#model.meant.id;
      const lists = isExtra ? this.#usesByColumn : this.#usesByMeant;
      const list = isExtra ? to : rules[rule];
      uses[use + Use.From] = from;
      uses[use + Use.To] = to;
      uses[use + Use.Cost] = rules[rule + 1];
      uses[use + Use.Next] = lists[list];
      lists[list] = use;
    }
    return use;
  }

  #fillRow(row: number): void {
    const model = this.#model;
    const cells = this.#cells;
    const typed = this.#typed;
    const meant = this.#meant;
    const uses = this.#uses;
    const width = this.#width;
    const letter = meant[row];
    const previous = row > 1 ? meant[row - 1] : -2;
    const start = row * width;
    const above = start - width;
    let stretch = model.after(model.meant, letter);
    const { missing, undoubled, swap } = this.#costs;
    const omission = Math.min(letter === previous ? undoubled : missing, stretch?.omission ?? missing);
    const substitutionsAt = this.#substitutionsFor(letter);
    const substitutions = this.#substitutions;

    cells[start] = cells[above] + omission;
    for (let column = 1; column < width; column++) {
      const substituted = (cells[above + column - 1] + substitutions[substitutionsAt + column]) | 0;
      let cost = least(substituted, (cells[above + column] + omission) | 0);
      if (typed[column] === previous && typed[column - 1] === letter)
        cost = least(cost, cells[above - width + column - 2] + swap);
      cells[start + column] = cost;
    }

    while (stretch !== undefined) {
      const { length, id } = stretch;
      const origin = start - length * width;
      for (let column = 0; length > 1 && stretch.omission !== Fixed.Never && column < width; column++)
        cells[start + column] = least(cells[start + column], cells[origin + column] + stretch.omission);
      for (let use = this.#usesByMeant[id]; use !== NO_USE; use = uses[use + Use.Next]) {
        const cell = start + uses[use + Use.To];
        cells[cell] = least(cells[cell], (cells[origin + uses[use + Use.From]] + uses[use + Use.Cost]) | 0);
      }
      stretch = length < row ? model.after(stretch, meant[row - length]) : undefined;
    }

    const extras = this.#extras;
    let cost = cells[start];
    let leastCost = cost;
    for (let column = 1; column < width; column++) {
      cost = this.#withExtras(least(cells[start + column], (cost + extras[column]) | 0), start, column);
      cells[start + column] = cost;
      leastCost = least(leastCost, cost);
    }
    this.#leastInRow[row] = leastCost;
  }

  /** The lesser of `cost` and that of reaching a cell from its left, by a stretch that was typed and not meant. */
  #withExtras(cost: number, rowStart: number, column: number): number {
    const uses = this.#uses;
    let best = cost;
    for (let use = this.#usesByColumn[column]; use !== NO_USE; use = uses[use + Use.Next])
      best = least(best, this.#cells[rowStart + uses[use + Use.From]] + uses[use + Use.Cost]);
    return best;
  }

  /** Where `#substitutions` has, for each column, the cost of its letter standing for `letter`. */
  #substitutionsFor(letter: number): number {
    const place = letter & (KEPT_LETTERS - 1);
    const start = place * this.#width;
    if (this.#keptLetters[place] === letter) return start;
    this.#keptLetters[place] = letter;
    const { accent, neighbour, wrong } = this.#costs;
    const model = this.#model;
    const neighbours = model.neighboursOf(letter);
    const { substitutes } = model.after(model.meant, letter) ?? model.meant;
    const bare = this.#bare(letter);
    for (let column = 1; column < this.#width; column++) {
      const typed = this.#typed[column];
      let cost = wrong;
      if (this.#bareTyped[column] === bare) cost = typed === letter ? 0 : accent;
      else
        for (let index = 0; index < neighbours.length; index++)
          if (neighbours[index] === typed) cost = Math.min(neighbour, wrong);
      const number = model.numberOf(typed);
      this.#substitutions[start + column] = number < substitutes.length ? Math.min(cost, substitutes[number]) : cost;
    }
    return start;
  }
}
