import { codePointsOf } from '../text/code-points.js';
import type { Fold } from '../text/fold.js';

const UNREACHED = -(2 ** 30);

/**
 * The distance of two texts, or more than `limit` if it is over that. For each number of edits it keeps only how far down
 * each diagonal of the table they reach (Ukkonen, 1985), so it takes the length times the limit at most.
 */
export function distanceByDiagonals(
  a: string,
  b: string,
  limit: number,
  fold: Fold | undefined,
  swaps: boolean,
): number {
  const [rows, columns] = [a, b].map((text) => (fold ? codePointsOf(text).map(fold) : codePointsOf(text)));
  const goal = columns.length - rows.length;
  // A diagonal is a column less its row. It is kept at that plus `middle`.
  const middle = limit + 1;
  let reached = new Int32Array(2 * middle + 1).fill(UNREACHED);
  let next = reached.slice();
  reached[middle] = -1;
  for (let edits = 0; edits <= limit && Math.abs(goal) <= limit; edits++, [reached, next] = [next, reached]) {
    for (let diagonal = Math.max(-edits, -rows.length); diagonal <= Math.min(edits, columns.length); diagonal++) {
      const from = reached[middle + diagonal];
      const end = Math.min(rows.length, columns.length - diagonal);
      const isSwap =
        swaps &&
        from >= 0 &&
        from + 1 < end &&
        rows[from] === columns[from + diagonal + 1] &&
        rows[from + 1] === columns[from + diagonal];
      let row = Math.min(
        end,
        Math.max(from + (isSwap ? 2 : 1), reached[middle + diagonal - 1], reached[middle + diagonal + 1] + 1),
      );
      while (row < end && rows[row] === columns[row + diagonal]) row++;
      if (diagonal === goal && row === rows.length) return edits;
      next[middle + diagonal] = row;
    }
  }
  return limit + 1;
}
