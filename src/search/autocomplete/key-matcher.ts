import type { GeneralisedSuffixArray } from '../suffix-array/generalised-suffix-array.js';

/**
 * Verifies a candidate key against a query, one column of the edit-distance table at a time. It uses Ukkonen's cut-off
 * (1985): a column is computed only down to its last cell that is within the allowed edits.
 */
export class KeyMatcher {
  readonly #text: GeneralisedSuffixArray;
  readonly #query: readonly number[];
  readonly #column: number[];

  constructor(text: GeneralisedSuffixArray, query: readonly number[]) {
    this.#text = text;
    this.#query = query;
    this.#column = [0, ...query];
  }

  /**
   * With `atStart`, tests whether the query is within `edits` of a prefix of the key. Without it, tests whether the
   * query is within `edits` of a substring of the key that ends in the query's last character.
   */
  matches(key: number, edits: number, atStart: boolean): boolean {
    const { symbols, starts } = this.#text;
    const query = this.#query;
    const column = this.#column;
    const goal = atStart ? query.length : query.length - 1;
    let last = Math.min(edits, goal);
    for (let row = 0; row <= last; row++) column[row] = row;
    for (let position = starts[key]; position < starts[key + 1] - 1; position++) {
      const symbol = symbols[position];
      if (last === goal && (atStart || symbol === query[goal])) return true;
      let diagonal = column[0];
      if (atStart) column[0]++;
      if (last < goal) column[++last] = edits + 1;
      for (let row = 1; row <= last; row++) {
        const left = column[row];
        column[row] = query[row - 1] === symbol ? diagonal : 1 + Math.min(diagonal, left, column[row - 1]);
        diagonal = left;
      }
      while (column[last] > edits) if (--last < 0) return false;
    }
    return atStart && last === goal;
  }
}
