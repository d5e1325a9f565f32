import { checkObject, checkString, flagOption } from '../base/guards.js';
import { codePointsOf } from '../text/code-points.js';
import type { EditOptions } from './sparse.js';

/** The Levenshtein distance in code points. Takes time in proportion to the product of the lengths. */
export function editDistance(a: string, b: string, options: EditOptions = {}): number {
  checkString('a', a);
  checkString('b', b);
  checkObject('options', options);
  const transpositions = flagOption('transpositions', options.transpositions);
  const down = codePointsOf(a);
  const across = codePointsOf(b);
  let row = Array.from({ length: across.length + 1 }, (_, column) => column);
  let above = row.slice();
  let twoAbove = row.slice();
  for (let i = 0; i < down.length; i++) {
    [twoAbove, above, row] = [above, row, twoAbove];
    row[0] = i + 1;
    for (let j = 0; j < across.length; j++) {
      row[j + 1] = Math.min(above[j] + (down[i] === across[j] ? 0 : 1), above[j + 1] + 1, row[j] + 1);
      if (transpositions && i > 0 && j > 0 && down[i] === across[j - 1] && down[i - 1] === across[j]) {
        row[j + 1] = Math.min(row[j + 1], twoAbove[j - 1] + 1);
      }
    }
  }
  return row[across.length];
}
