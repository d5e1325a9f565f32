// The weighted edit distance of two strings, by the Wagner–Fischer algorithm with Ukkonen's cut-off: only the cells
// within the budget are visited, so with a small budget the time is linear in the length.

import type { CostMeter } from '../automaton/cost-option.js';
import { checkString } from '../base/guards.js';
import type { FoldOptions } from '../text/fold.js';
import { type CostModel, occursAt, type Rewrite } from './cost-model.js';

/** A row of the table: for each number of the word's symbols, the least cost found. Other cells hold `Infinity`. */
class CostRow {
  readonly costs: number[] = [];
  /** The first and last columns that have a cost. */
  first = 0;
  last = -1;

  offer(column: number, cost: number): void {
    const { costs } = this;
    while (costs.length <= column) costs.push(Infinity);
    if (cost < costs[column]) costs[column] = cost;
    if (column < this.first || this.last < 0) this.first = column;
    if (column > this.last) this.last = column;
  }
}

/** Measures words against one query. */
class QueryMeter {
  readonly #model: CostModel;
  readonly #query: readonly number[];
  /** For each position of the query, the rules and the transposition that apply there. */
  readonly #rewrites: (readonly Rewrite[])[] = [];
  /** A ring of the current row and those that one edit can reach from it. Row n is for n symbols of the query. */
  readonly #rows: CostRow[] = [];

  constructor(model: CostModel, text: string) {
    const query = model.symbolsOf(text);
    const { forward, transpose } = model;
    for (let position = 0; position <= query.length; position++) {
      const rewrites = [...forward.insertions];
      for (const rewrite of forward.startingWith(query[position]) ?? [])
        if (occursAt(rewrite.from, query, query.length, position)) rewrites.push(rewrite);
      if (transpose < Infinity && position + 1 < query.length) {
        const from = query.slice(position, position + 2);
        rewrites.push({ from, to: [from[1], from[0]], cost: transpose });
      }
      this.#rewrites.push(rewrites);
    }
    for (let row = 0; row <= Math.min(model.longestEdit, query.length + 1); row++) this.#rows.push(new CostRow());
    this.#model = model;
    this.#query = query;
  }

  /** The distance to `text` in units, or `Infinity` if it is over `budget`, which must be finite. */
  distanceTo(text: string, budget: number): number {
    const { insert, delete: remove, substitute } = this.#model;
    const word = this.#model.symbolsOf(text);
    const query = this.#query;
    const rows = this.#rows;
    let distance = Infinity;
    rows[0].offer(0, 0);
    for (let position = 0; position <= query.length; position++) {
      const row = rows[position % rows.length];
      const below = rows[(position + 1) % rows.length];
      for (let column = row.first; column <= row.last; column++) {
        const cost = row.costs[column];
        if (cost === Infinity) continue;
        row.costs[column] = Infinity;
        if (column < word.length && cost + insert <= budget) row.offer(column + 1, cost + insert);
        if (position < query.length) {
          if (cost + remove <= budget) below.offer(column, cost + remove);
          if (column < word.length) {
            const diagonal = query[position] === word[column] ? cost : cost + substitute;
            if (diagonal <= budget) below.offer(column + 1, diagonal);
          }
        } else if (column === word.length) distance = cost;
        for (const { from, to, cost: ruleCost } of this.#rewrites[position]) {
          if (cost + ruleCost <= budget && occursAt(to, word, word.length, column))
            rows[(position + from.length) % rows.length].offer(column + to.length, cost + ruleCost);
        }
      }
      row.last = -1;
    }
    return distance;
  }
}

/** A finite budget, so that a forbidden edit is never within it. */
const budgetOf = (model: CostModel, maxDistance: number): number =>
  Math.min(model.toUnits(maxDistance), Number.MAX_SAFE_INTEGER);

export function createCostMeter(modelFor: (options: FoldOptions) => CostModel): CostMeter {
  return {
    distanceWithin(a, b, maxDistance, options) {
      const model = modelFor(options);
      const units = new QueryMeter(model, a).distanceTo(b, budgetOf(model, maxDistance));
      return units === Infinity ? undefined : model.toDistance(units);
    },

    closest(query, candidates, maxDistance, options) {
      const model = modelFor(options);
      const meter = new QueryMeter(model, query);
      let budget = budgetOf(model, maxDistance);
      let nearest: string | undefined;
      for (const candidate of candidates) {
        checkString('each of candidates', candidate);
        const units = meter.distanceTo(candidate, budget);
        if (units === Infinity) continue;
        nearest = candidate;
        if (units === 0) break;
        budget = units - 1;
      }
      return nearest;
    },
  };
}
