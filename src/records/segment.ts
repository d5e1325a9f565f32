import { type LazyRows, rowsOf } from '../base/rows.js';
import { buildRangeMaximumTable, heaviestIn } from '../dawg/range-maximum.js';
import { KeyFinder } from './keys/key-finder.js';
import { buildPostings, type Postings } from './postings.js';
import type { RecordRow, RecordSchema } from './schema.js';

/** A static index of some rows, which are numbered in the order in which they were added. */
export class RecordSegment<T> {
  readonly finder: KeyFinder;
  /** The weight of each entry's row, so that entries can be ranked without parsing a record from a file. */
  readonly weights: Float64Array;
  private rangeMaximum: Int32Array | undefined;

  constructor(
    readonly rows: LazyRows<RecordRow<T>>,
    rowWeights: Float64Array,
    readonly postings: Postings,
  ) {
    const { keys, entryRows } = postings;
    const weights = new Float64Array(entryRows.length);
    for (let entry = 0; entry < weights.length; entry++) weights[entry] = rowWeights[entryRows[entry]];
    this.weights = weights;
    this.finder = new KeyFinder(keys);
  }

  rowOf(entry: number): RecordRow<T> {
    return this.rows.at(this.postings.entryRows[entry]);
  }

  /** The key of an entry, as its record spells it. */
  spellingOf(entry: number): string {
    return this.rowOf(entry).keys[this.postings.entrySlots[entry]];
  }

  /** The first of the heaviest entries in `[from, to)`, which must not be empty. */
  heaviestEntry(from: number, to: number): number {
    this.rangeMaximum ??= buildRangeMaximumTable(this.weights);
    return heaviestIn(this.weights, this.rangeMaximum, from, to);
  }
}

export function buildSegment<T>(rows: readonly RecordRow<T>[], schema: RecordSchema): RecordSegment<T> {
  const weights = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) weights[row] = rows[row].weight;
  const segment = new RecordSegment(rowsOf(rows), weights, buildPostings(rows, schema.fold));
  segment.finder.prepare();
  return segment;
}

/** An entry of one of an index's segments. */
export interface EntryCursor<T> {
  readonly segment: RecordSegment<T>;
  /** The segment's place among the segments, oldest first. */
  readonly age: number;
  readonly entry: number;
}

/** Orders entries by folded key, and then by when their records were added. */
export function compareEntries<T>(a: EntryCursor<T>, b: EntryCursor<T>): number {
  if (a.age === b.age) return a.entry - b.entry;
  const left = a.segment.postings;
  const right = b.segment.postings;
  return left.keys.compare(left.entryKeys[a.entry], right.keys, right.entryKeys[b.entry]) || a.age - b.age;
}
