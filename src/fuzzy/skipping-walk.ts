// The engine for a lookup that ignores diacritics in a graph that stores some as characters of their own. The faster
// engines rely on each arc being one step of the word, so they cannot let an arc cost nothing. This one keeps a banded
// row of the edit-distance table for each letter on the path, and follows a free arc without adding a row.

import { withRoom } from '../base/buffers.js';
import { arcAt, arcCountOf, type Graph, isFinal, labelOf, targetOf } from '../graph/layout.js';
import type { Query } from './query.js';

/** Stands for any distance that is over the limit. */
const TOO_FAR = 0x3fffffff;

/** The rows of the edit-distance table for the letters on the current path. Row 0 is for the empty path. */
class BandedTable {
  readonly #query: Query;
  readonly #symbols: Int32Array;
  readonly #split: number;
  readonly #budget: number;
  readonly #width: number;
  readonly #letters: number[] = [];
  #cells: Int32Array;

  constructor(query: Query, split: number, budget: number) {
    const { length, maxDistance } = query;
    this.#query = query;
    this.#symbols = query.backward ? query.symbols.slice(0, length).reverse() : query.symbols;
    this.#split = split;
    this.#budget = budget;
    this.#width = Math.min(2 * maxDistance, length) + 1;
    const limit = split > 0 ? Math.min(budget, split) : maxDistance;
    // Once the whole first part has been deleted within its budget, the rest may be deleted too.
    this.#cells = Int32Array.from({ length: this.#width }, (_, column) =>
      column <= (limit === split ? maxDistance : limit) ? column : TOO_FAR,
    );
  }

  /** The distance from the first `column` symbols of the query to the first `row` letters of the path. */
  at(row: number, column: number): number {
    const { maxDistance } = this.#query;
    if (column < 0 || Math.abs(row - column) > maxDistance) return TOO_FAR;
    return this.#cells[row * this.#width + column - Math.max(0, row - maxDistance)];
  }

  /** Computes `row` for a path whose last letter is `letter`, and tells whether a match can still follow. */
  fill(row: number, letter: number): boolean {
    const { length, maxDistance, transpositions } = this.#query;
    const symbols = this.#symbols;
    const first = Math.max(0, row - maxDistance);
    const last = Math.min(length, row + maxDistance);
    this.#cells = withRoom(this.#cells, (row + 1) * this.#width);
    this.#letters[row] = letter;
    let isAlive = false;
    for (let column = first, left = TOO_FAR; column <= last; column++) {
      const substituted = this.at(row - 1, column - 1) + (symbols[column - 1] === letter ? 0 : 1);
      left = Math.min(
        this.#allow(Math.min(substituted, left + 1), column - 1),
        this.#allow(this.at(row - 1, column) + 1, column),
      );
      if (transpositions && row > 1 && symbols[column - 2] === letter && symbols[column - 1] === this.#letters[row - 1])
        left = Math.min(left, this.#allow(this.at(row - 2, column - 2) + 1, column - 2));
      this.#cells[row * this.#width + column - first] = left;
      isAlive ||= left !== TOO_FAR;
    }
    return isAlive;
  }

  /**
   * Returns `distance` if it is within the limit for an edit that starts at `position` of the query, and else
   * `TOO_FAR`.
   */
  #allow(distance: number, position: number): number {
    return distance <= (position < this.#split ? this.#budget : this.#query.maxDistance) ? distance : TOO_FAR;
  }
}

/** Adds the matches in `graph` to the query's hits. At most `budget` edits may touch the first `split` symbols. */
export function walkSkipping(
  query: Query,
  free: ReadonlySet<number>,
  graph: Graph,
  split: number,
  budget: number,
): void {
  const { fold, length, maxDistance, matchesPrefixes } = query;
  const table = new BandedTable(query, split, budget);
  const path = new Int32Array(graph.longest);
  const visit = (state: number, depth: number, row: number): void => {
    if ((matchesPrefixes || isFinal(graph, state)) && table.at(row, length) <= maxDistance)
      query.report(graph, path, depth, table.at(row, length));
    query.spend(arcCountOf(graph, state));
    for (let index = 0; index < arcCountOf(graph, state); index++) pending.push(arcAt(graph, state, index), depth, row);
  };
  /** Each arc still to try, with the number of arcs and of letters before it. A word can be too long for recursion. */
  const pending: number[] = [];
  visit(graph.root, 0, 0);
  while (pending.length > 0) {
    const row = pending.pop() as number;
    const depth = pending.pop() as number;
    const arc = pending.pop() as number;
    const label = labelOf(graph, arc);
    path[depth] = arc;
    if (free.has(label)) visit(targetOf(graph, arc), depth + 1, row);
    else if (table.fill(row + 1, fold ? fold(label) : label)) visit(targetOf(graph, arc), depth + 1, row + 1);
  }
}
