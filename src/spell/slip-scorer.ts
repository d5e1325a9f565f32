import { codePointsOf } from '../text/code-points.js';
import { MAX_FRAGMENT } from './edit-costs.js';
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

function lower(cells: Float64Array, cell: number, cost: number): void {
  if (cost < cells[cell]) cells[cell] = cost;
}

/**
 * Scores candidates against one typed text: an edit distance in which a whole stretch of letters can be replaced at
 * its own cost (Brill and Moore, 2000). What depends on the typed text alone is worked out once.
 */
export class SlipScorer {
  readonly #model: SlipModel;
  readonly #typed: readonly number[];
  /** By the id of the stretch that was meant, and then by where they start. */
  readonly #uses: (Use | undefined)[];
  /** The cost of each typed letter being one too many. */
  readonly #extras: number[] = [];
  readonly #substitutions = new Map<number, number[]>();

  constructor(model: SlipModel, text: string) {
    const letters = [...text];
    const typed = codePointsOf(text);
    const { extra, doubled, neighbour } = model.costs;
    this.#model = model;
    this.#typed = typed;
    for (const [at, letter] of typed.entries()) {
      const beside = typed.slice(Math.max(0, at - 1), at + 2);
      const isDoubled = beside.indexOf(letter) !== beside.lastIndexOf(letter);
      const isNeighbour = model.neighboursOf(letter).some((key) => beside.includes(key));
      this.#extras.push(Math.min(extra, isDoubled ? doubled : extra, isNeighbour ? neighbour : extra));
    }
    const uses = new Array<Use | undefined>(model.fragmentCount);
    for (let from = letters.length - 1; from >= 0; from--) {
      let stretch = '';
      for (let to = from + 1; to <= Math.min(letters.length, from + MAX_FRAGMENT); to++) {
        stretch += letters[to - 1];
        for (const { meant, cost } of model.rulesTyping(stretch))
          uses[meant.id] = { from, to, cost, next: uses[meant.id] };
      }
    }
    this.#uses = uses;
  }

  /** The cost of the likeliest way to type this text when `text` was meant. Infinity once it is well over `enough`. */
  costOf(text: string, enough = Infinity): number {
    const meant = codePointsOf(text);
    const width = this.#typed.length + 1;
    if (table.length < (meant.length + 1) * width) table = new Float64Array(2 * (meant.length + 1) * width);
    const cells = table;
    cells[0] = 0;
    for (let column = 1; column < width; column++) cells[column] = Infinity;
    let leastAbove = this.#applyExtras(cells, 0);
    for (let index = 0; index < meant.length; index++) {
      this.#applyBasicSlips(cells, meant, index);
      this.#applyRules(cells, meant, index);
      // A rule can lead past a dear row, so one such row proves nothing; two running nearly always do.
      const least = this.#applyExtras(cells, (index + 1) * width);
      if (least > enough && leastAbove > enough) return Infinity;
      leastAbove = least;
    }
    return cells[(meant.length + 1) * width - 1];
  }

  /** Starts the row that ends with `meant[index]`. */
  #applyBasicSlips(cells: Float64Array, meant: readonly number[], index: number): void {
    const typed = this.#typed;
    const { missing, undoubled, swap } = this.#model.costs;
    const letter = meant[index];
    const previous = index > 0 ? meant[index - 1] : -1;
    const width = typed.length + 1;
    const above = index * width;
    const row = above + width;
    const omission = letter === previous ? Math.min(undoubled, missing) : missing;
    let substitutions = this.#substitutions.get(letter);
    if (substitutions === undefined) {
      substitutions = this.#model.substitutions(letter, typed);
      this.#substitutions.set(letter, substitutions);
    }
    cells[row] = cells[above] + omission;
    for (let column = 1; column < width; column++) {
      cells[row + column] = cells[above + column] + omission;
      lower(cells, row + column, cells[above + column - 1] + substitutions[column - 1]);
      if (typed[column - 1] === previous && column > 1 && typed[column - 2] === letter) {
        lower(cells, row + column, cells[above - width + column - 2] + swap);
      }
    }
  }

  #applyRules(cells: Float64Array, meant: readonly number[], index: number): void {
    const width = this.#typed.length + 1;
    const row = (index + 1) * width;
    let fragment = this.#model.fragments.longer.get(meant[index]);
    while (fragment !== undefined) {
      const { length, omission } = fragment;
      const origin = row - length * width;
      if (omission < Infinity) {
        for (let column = 0; column < width; column++) lower(cells, row + column, cells[origin + column] + omission);
      }
      for (let use = this.#uses[fragment.id]; use !== undefined; use = use.next) {
        lower(cells, row + use.to, cells[origin + use.from] + use.cost);
      }
      fragment = length > index ? undefined : fragment.longer.get(meant[index - length]);
    }
  }

  /** Lets each cell of a row be reached from its left, by letters that were typed and not meant. Returns the least. */
  #applyExtras(cells: Float64Array, row: number): number {
    const extras = this.#extras;
    let use = this.#uses[this.#model.fragments.id];
    let least = cells[row + extras.length];
    for (let from = 0; from < extras.length; from++) {
      const cost = cells[row + from];
      if (cost < least) least = cost;
      lower(cells, row + from + 1, cost + extras[from]);
      for (; use?.from === from; use = use.next) lower(cells, row + use.to, cost + use.cost);
    }
    return least;
  }
}
