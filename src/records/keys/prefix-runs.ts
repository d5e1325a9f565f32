import { codePointsOf, Unicode } from '../../text/code-points.js';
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
    const first = keys.countBefore(query.list, query.key);
    if (first < keys.count && keys.sharedLength(first, query.list, query.key) === query.length)
      visit(first, endOfPrefix(keys, first, query.length, keys.codePointAt(first, query.length - 1) + 1), 0);
    return;
  }
  const table = new PrefixTable(query, edits);
  for (let key = 0, depth = 0; key < keys.count; ) {
    const length = keys.lengthOf(key);
    while (depth < length && table.mayImprove(depth)) table.extend(keys, key, ++depth);
    const isNear = table.nearest[depth] <= edits;
    let end = key + 1;
    if (!table.mayImprove(depth)) {
      const last = keys.codePointAt(key, depth - 1);
      // Where one character fails, so does every other that the query does not have at about that place.
      end = endOfPrefix(keys, key, depth, isNear ? last + 1 : table.nextSymbolAfter(last, depth));
    }
    if (isNear) visit(key, end, table.nearest[depth]);
    if (end < keys.count) depth = keys.sharedLength(key, keys, end);
    key = end;
  }
}

/**
 * Skips the keys that share the first `length - 1` code points of `key` and go on with one below `bound`. It returns the
 * next key, which it finds by galloping search.
 */
function endOfPrefix(keys: KeyList, key: number, length: number, bound: number): number {
  if (length === 0) return keys.count;
  const isSkipped = (other: number): boolean =>
    other < keys.count &&
    keys.codePointAt(other, length - 1) < bound &&
    keys.sharedLength(key, keys, other) >= length - 1;
  let low = key;
  let step = 1;
  for (; isSkipped(low + step); step *= 2) low += step;
  for (step >>= 1; step > 0; step >>= 1) if (isSkipped(low + step)) low += step;
  return low + 1;
}

/** The edit-distance table of a query and a path in the trie. Only the cells within `edits` of the diagonal are computed. */
class PrefixTable {
  /** By depth: the distance of the nearest prefix of the path so far, or `edits + 1`. */
  readonly nearest: number[];
  /** By depth: the least cell of the column, which no longer prefix can beat. */
  private readonly least = [0];
  private readonly columns: number[][];
  private readonly symbols: number[];

  constructor(
    private readonly query: KeyQuery,
    private readonly edits: number,
  ) {
    this.symbols = codePointsOf(query.text);
    this.columns = [[0, ...this.symbols].map((_, row) => row)];
    this.nearest = [Math.min(query.length, edits + 1)];
  }

  mayImprove(depth: number): boolean {
    return this.least[depth] < this.nearest[depth];
  }

  /** The least code point above `symbol` that the query has where it could match a key's code point number `depth`. */
  nextSymbolAfter(symbol: number, depth: number): number {
    const { symbols, edits } = this;
    let next: number = Unicode.End;
    for (let index = Math.max(0, depth - edits - 2); index < Math.min(symbols.length, depth + edits); index++)
      if (symbols[index] > symbol && symbols[index] < next) next = symbols[index];
    return next;
  }

  /** Computes the column for the first `depth` code points of a key, from the columns before it. */
  extend(keys: KeyList, key: number, depth: number): void {
    const { columns, edits, symbols } = this;
    const { length, transpositions } = this.query;
    if (depth === columns.length) columns.push(columns[0].map((row) => (row === 0 ? depth : edits + 1)));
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
