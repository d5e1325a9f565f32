import { codePointsOf } from '../text/code-points.js';
import type { Fold } from '../text/fold.js';

const UNREACHED = -(2 ** 30);

/**
 * Ukkonen's diagonal algorithm (1985): the edit distance of two texts, or `limit + 1` if it is over the limit. For each
 * number of edits it keeps only the furthest row reached on each diagonal of the table, so it takes O(length × limit)
 * time.
 */
export function distanceByDiagonals(
  a: string,
  b: string,
  limit: number,
  fold: Fold | undefined,
  transpositions: boolean,
): number {
  const [rows, columns] = [a, b].map((text) => (fold ? codePointsOf(text).map(fold) : codePointsOf(text)));
  const goal = columns.length - rows.length;
  // A diagonal's number is column minus row. Its entry in the arrays is at that number plus `middle`.
  const middle = limit + 1;
  let reached = new Int32Array(2 * middle + 1).fill(UNREACHED);
  let next = reached.slice();
  reached[middle] = -1;
  for (let edits = 0; edits <= limit && Math.abs(goal) <= limit; edits++, [reached, next] = [next, reached]) {
    for (let diagonal = Math.max(-edits, -rows.length); diagonal <= Math.min(edits, columns.length); diagonal++) {
      const from = reached[middle + diagonal];
      const end = Math.min(rows.length, columns.length - diagonal);
      const isTransposed =
        transpositions &&
        from >= 0 &&
        from + 1 < end &&
        rows[from] === columns[from + diagonal + 1] &&
        rows[from + 1] === columns[from + diagonal];
      let row = Math.min(
        end,
        Math.max(from + (isTransposed ? 2 : 1), reached[middle + diagonal - 1], reached[middle + diagonal + 1] + 1),
      );
      while (row < end && rows[row] === columns[row + diagonal]) row++;
      if (diagonal === goal && row === rows.length) return edits;
      next[middle + diagonal] = row;
    }
  }
  return limit + 1;
}
