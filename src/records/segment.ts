import { type LazyRows, rowsOf } from '../base/rows.js';
import { buildRangeMaximumTable, heaviestIn } from '../dawg/range-maximum.js';
import { KeyFinder } from './keys/key-finder.js';
import { buildPostings, type Postings } from './postings.js';
import { keysOf, type RecordRow, type RecordSchema } from './schema.js';

/** A static index of some rows, which are numbered in the order in which they were added. */
export class RecordSegment<T> {
  readonly finder: KeyFinder;
  /** The weight of each entry, and the range-maximum table over those. Only `complete` needs them. */
  private heaviest: { readonly weights: Float64Array; readonly table: Int32Array } | undefined;

  constructor(
    readonly rows: LazyRows<RecordRow<T>>,
    /** The weight of each row, stored separately so that entries can be ranked without parsing a record from a file. */
    private readonly rowWeights: Float64Array,
    readonly postings: Postings,
  ) {
    this.finder = new KeyFinder(postings.keys);
  }

  weightOf(entry: number): number {
    return this.rowWeights[this.postings.entryRows[entry]];
  }

  rowOf(entry: number): RecordRow<T> {
    return this.rows.at(this.postings.entryRows[entry]);
  }

  /** The key of an entry, as its record spells it. */
  spellingOf(entry: number): string {
    return keysOf(this.rowOf(entry))[this.postings.entrySlots[entry]];
  }

  /** The first of the heaviest entries in `[from, to)`, which must not be empty. */
  heaviestEntry(from: number, to: number): number {
    if (this.heaviest === undefined) {
      const weights = new Float64Array(this.postings.entryRows.length);
      for (let entry = 0; entry < weights.length; entry++) weights[entry] = this.weightOf(entry);
      this.heaviest = { weights, table: buildRangeMaximumTable(weights) };
    }
    return heaviestIn(this.heaviest.weights, this.heaviest.table, from, to);
  }
}

/** `isMain` says that the segment has most of the index. Another may soon be merged again, so its graph is put off. */
export function buildSegment<T>(
  rows: readonly RecordRow<T>[],
  schema: RecordSchema,
  isMain: boolean,
): RecordSegment<T> {
  const weights = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) weights[row] = rows[row].weight;
  const segment = new RecordSegment(rowsOf(rows), weights, buildPostings(rows, schema.fold));
  segment.finder.prepare(isMain);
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
