import type { KeyList } from './key-list.js';
import type { KeyQuery } from './key-query.js';

/**
 * Visits the runs of keys that start within `edits` of the query, each with the distance of its nearest prefix. The
 * sorted list is walked as a trie: a key reuses the columns of the edit-distance table that it shares with the key
 * before it, and once no longer prefix can be nearer, all the keys with that prefix are settled together.
 */
export function findPrefixRuns(
  keys: KeyList,
  query: KeyQuery,
  edits: number,
  visit: (from: number, to: number, distance: number) => void,
): void {
  if (edits === 0) {
    const first = keys.countBefore(query.key, 0);
    if (first < keys.count && keys.sharedLength(first, query.key, 0) === query.length)
      visit(first, endOfPrefix(keys, first, query.length), 0);
    return;
  }
  const table = new PrefixTable(query, edits);
  for (let key = 0, depth = 0; key < keys.count; ) {
    const length = keys.lengthOf(key);
    while (depth < length && table.mayImprove(depth)) table.extend(keys, key, ++depth);
    const end = table.mayImprove(depth) ? key + 1 : endOfPrefix(keys, key, depth);
    if (table.nearest[depth] <= edits) visit(key, end, table.nearest[depth]);
    if (end < keys.count) depth = keys.sharedLength(key, keys, end);
    key = end;
  }
}

/** The first key after `key` that does not share its first `length` code points, found by galloping search. */
function endOfPrefix(keys: KeyList, key: number, length: number): number {
  let low = key;
  let step = 1;
  for (; low + step < keys.count && keys.sharedLength(key, keys, low + step) >= length; step *= 2) low += step;
  for (step >>= 1; step > 0; step >>= 1)
    if (low + step < keys.count && keys.sharedLength(key, keys, low + step) >= length) low += step;
  return low + 1;
}

/** The edit-distance table of a query and a path in the trie. Only the cells within `edits` of the diagonal are computed. */
class PrefixTable {
  /** By depth: the distance of the nearest prefix of the path so far, or `edits + 1`. */
  readonly nearest: number[];
  /** By depth: the least cell of the column, which no longer prefix can beat. */
  private readonly least = [0];
  private readonly columns: Uint16Array[];

  constructor(
    private readonly query: KeyQuery,
    private readonly edits: number,
  ) {
    this.columns = [new Uint16Array(query.length + 1).map((_, row) => row)];
    this.nearest = [Math.min(query.length, edits + 1)];
  }

  mayImprove(depth: number): boolean {
    return this.least[depth] < this.nearest[depth];
  }

  /** Computes the column for the first `depth` code points of a key, from the columns before it. */
  extend(keys: KeyList, key: number, depth: number): void {
    const { columns, edits } = this;
    const { length, transpositions } = this.query;
    const symbols = this.query.key.codePoints;
    if (depth === columns.length) columns.push(new Uint16Array(length + 1).fill(edits + 1).fill(depth, 0, 1));
    const column = columns[depth];
    const previous = columns[depth - 1];
    const symbol = keys.codePointAt(key, depth - 1);
    const symbolBefore = transpositions && depth > 1 ? keys.codePointAt(key, depth - 2) : -1;
    let least = depth;
    for (let row = Math.max(1, depth - edits); row <= Math.min(length, depth + edits); row++) {
      let cell = previous[row - 1];
      if (symbols[row - 1] !== symbol) cell = 1 + Math.min(cell, previous[row], column[row - 1]);
      if (row > 1 && symbols[row - 1] === symbolBefore && symbols[row - 2] === symbol)
        cell = Math.min(cell, columns[depth - 2][row - 2] + 1);
      column[row] = cell;
      least = Math.min(least, cell);
    }
    this.least[depth] = least;
    this.nearest[depth] = Math.min(this.nearest[depth - 1], column[length]);
  }
}
