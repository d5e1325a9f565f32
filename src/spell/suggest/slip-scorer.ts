import { MAX_FRAGMENT } from '../../dictionary/edit-costs.js';
import { codePointsOf } from '../../text/code-points.js';
import type { SlipModel } from './slip-model.js';

/** A rule whose typed side is `typed[from..to)` of the word at hand, in a list of those with one meant side. */
interface Use {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly next: Use | undefined;
}

/** Shared by all scorers: no caller's code runs while it is in use. */
let table = new Float64Array(0);

/**
 * Scores candidates against one typed text: an edit distance in which a whole stretch of letters can be replaced at
 * its own cost (Brill and Moore, 2000). What depends on the typed text alone is worked out once.
 */
export class SlipScorer {
  readonly #model: SlipModel;
  readonly #typed: readonly number[];
  /** By the id of the stretch that was meant. */
  readonly #uses: (Use | undefined)[];
  /** For each typed letter, the ways in which it and those after it can be too many. */
  readonly #extras: (Use | undefined)[] = [];
  readonly #substitutions = new Map<number, number[]>();
  /** The most rows that a swap or a rule can lead down at once. */
  #longestStride: number;
  /** The columns of the latest row that matter. */
  #first = 0;
  #last = 0;

  constructor(model: SlipModel, text: string) {
    const letters = [...text];
    const typed = codePointsOf(text);
    const { extra, doubled, neighbour } = model.costs;
    this.#model = model;
    this.#typed = typed;
    this.#longestStride = Math.max(2, model.longestOmission);
    for (const [at, letter] of typed.entries()) {
      const beside = typed.slice(Math.max(0, at - 1), at + 2);
      const isDoubled = beside.indexOf(letter) !== beside.lastIndexOf(letter);
      const isNeighbour = model.neighboursOf(letter).some((key) => beside.includes(key));
      const cost = Math.min(extra, isDoubled ? doubled : extra, isNeighbour ? neighbour : extra);
      this.#extras.push({ from: at, to: at + 1, cost, next: undefined });
    }
    this.#extras.push(undefined);
    const uses = new Array<Use | undefined>(model.fragmentCount);
    for (let from = letters.length - 1; from >= 0; from--) {
      let stretch = '';
      for (let to = from + 1; to <= Math.min(letters.length, from + MAX_FRAGMENT); to++) {
        stretch += letters[to - 1];
        for (const { meant, cost } of model.rulesTyping(stretch)) {
          if (meant.length > this.#longestStride) this.#longestStride = meant.length;
          if (meant.length === 0) this.#extras[from] = { from, to, cost, next: this.#extras[from] };
          else uses[meant.id] = { from, to, cost, next: uses[meant.id] };
        }
      }
    }
    this.#uses = uses;
  }

  /**
   * The cost of the likeliest way to type this text when `text` was meant, or Infinity if that is over `enough`.
   * Each row of the table is worked out only between the first and last cell that can still be within `enough`.
   */
  costOf(text: string, enough = Number.MAX_VALUE): number {
    const meant = codePointsOf(text);
    const width = this.#typed.length + 1;
    const size = (meant.length + 1) * width;
    if (table.length < size) table = new Float64Array(2 * size);
    const cells = table;
    for (let cell = 0; cell < width; cell++) cells[cell] = cell === 0 ? 0 : Infinity;
    this.#first = 0;
    this.#last = 0;
    this.#applyExtras(cells, 0, enough);
    for (let index = 0, deadRows = 0; index < meant.length; index++) {
      const row = (index + 1) * width;
      for (let cell = row; cell < row + width; cell++) cells[cell] = Infinity;
      this.#applyBasicSlips(cells, meant, index, enough);
      this.#applyRules(cells, meant, index, enough);
      deadRows = this.#applyExtras(cells, row, enough) ? 0 : deadRows + 1;
      if (deadRows === this.#longestStride) return Infinity;
    }
    return cells[size - 1] > enough ? Infinity : cells[size - 1];
  }

  /** Starts the row that ends with `meant[index]`. */
  #applyBasicSlips(cells: Float64Array, meant: readonly number[], index: number, enough: number): void {
    const typed = this.#typed;
    const { missing, undoubled, swap } = this.#model.costs;
    const letter = meant[index];
    const previous = index > 0 ? meant[index - 1] : -1;
    const width = typed.length + 1;
    const above = index * width;
    const row = above + width;
    const fragment = this.#model.fragments.longer.get(letter);
    const omission = Math.min(letter === previous ? undoubled : missing, missing, fragment?.omission ?? missing);
    let substitutions = this.#substitutions.get(letter);
    if (substitutions === undefined) {
      substitutions = this.#model.substitutions(letter, typed);
      this.#substitutions.set(letter, substitutions);
    }
    const first = this.#first;
    const last = Math.min(this.#last + 1, typed.length);
    cells[row + first] = cells[above + first] + omission;
    for (let column = first + 1; column <= last; column++) {
      const omitted = cells[above + column] + omission;
      const substituted = cells[above + column - 1] + substitutions[column - 1];
      cells[row + column] = Math.min(substituted, omitted);
    }
    this.#last = last;
    // A swap comes from two rows up, so it can land anywhere.
    for (let column = 2; column < width; column++) {
      if (typed[column - 1] !== previous || typed[column - 2] !== letter) continue;
      this.#reach(cells, row, column, cells[above - width + column - 2] + swap, enough);
    }
  }

  #applyRules(cells: Float64Array, meant: readonly number[], index: number, enough: number): void {
    const width = this.#typed.length + 1;
    const row = (index + 1) * width;
    let fragment = this.#model.fragments.longer.get(meant[index]);
    while (fragment !== undefined) {
      const { length, omission } = fragment;
      const origin = row - length * width;
      if (omission <= enough && length > 1) {
        for (let column = 0; column < width; column++)
          this.#reach(cells, row, column, cells[origin + column] + omission, enough);
      }
      for (let use = this.#uses[fragment.id]; use !== undefined; use = use.next) {
        this.#reach(cells, row, use.to, cells[origin + use.from] + use.cost, enough);
      }
      fragment = length > index ? undefined : fragment.longer.get(meant[index - length]);
    }
  }

  /** Lets cells be reached from their left, by letters typed and not meant. Tells whether any is within `enough`. */
  #applyExtras(cells: Float64Array, row: number, enough: number): boolean {
    const extras = this.#extras;
    let first = -1;
    let last = -1;
    for (let from = this.#first; from <= this.#last; from++) {
      const cost = cells[row + from];
      if (cost > enough) continue;
      if (first < 0) first = from;
      last = from;
      for (let use = extras[from]; use !== undefined; use = use.next)
        this.#reach(cells, row, use.to, cost + use.cost, enough);
    }
    if (first < 0) return false;
    this.#first = first;
    this.#last = last;
    return true;
  }

  #reach(cells: Float64Array, row: number, column: number, cost: number, enough: number): void {
    if (cost > enough || cost >= cells[row + column]) return;
    cells[row + column] = cost;
    if (column < this.#first) this.#first = column;
    if (column > this.#last) this.#last = column;
  }
}
