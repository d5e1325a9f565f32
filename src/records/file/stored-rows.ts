import type { LazyRows } from '../../base/rows.js';
import { corrupt } from '../../io/format/errors.js';
import { buildSingleKey } from '../keys/key-list.js';
import { isTooLong } from '../limits.js';
import type { Postings } from '../postings.js';
import { keysOf, type RecordId, type RecordRow, type RecordSchema } from '../schema.js';
import { ByteReader } from './byte-reader.js';
import { RecordTag } from './layout.js';
import { decodeSpelling, recodeKeys } from './spellings.js';
import { StoredColumn } from './stored-column.js';

/** The rows of a file. Each is parsed when it is first asked for, and then kept, so that its record is always one object. */
export class StoredRows<T> implements LazyRows<RecordRow<T>> {
  readonly weights: Float64Array;
  private readonly records: StoredColumn;
  private readonly ids: StoredColumn | undefined;
  /** The folded keys of row n, by slot, are `rowKeys[rowStarts[n]..rowStarts[n + 1])`. */
  private readonly rowStarts: Int32Array;
  private readonly rowKeys: Int32Array;
  private readonly parsed: (RecordRow<T> | undefined)[];

  constructor(
    private readonly schema: RecordSchema,
    private readonly layouts: readonly (readonly string[])[],
    readonly length: number,
    private readonly postings: Postings,
    payloadOf: (tag: RecordTag) => Uint8Array,
  ) {
    const { id, weight } = schema.options;
    this.records = new StoredColumn(payloadOf(RecordTag.Records), length, 'record');
    if (id !== undefined) this.ids = new StoredColumn(payloadOf(RecordTag.Ids), length, 'ids');
    this.weights = new Float64Array(length);
    if (weight !== undefined) decodeWeights(new ByteReader(payloadOf(RecordTag.Weights), 'weights'), this.weights);
    this.rowStarts = locateRows(postings.entryRows, length);
    this.rowKeys = invertPostings(postings, this.rowStarts);
    this.parsed = new Array(length);
  }

  at(row: number): RecordRow<T> {
    this.parsed[row] ??= this.parse(row);
    return this.parsed[row];
  }

  /** The row with this id, even if it has been deleted since. */
  find(id: RecordId): RecordRow<T> | undefined {
    if (this.ids === undefined) return typeof id === 'string' && !isTooLong(id) ? this.findString(id) : undefined;
    const row = this.ids.find(id);
    return row < 0 ? undefined : this.at(row);
  }

  /** A string record is its own id, so it is among the entries of its folded key. */
  private findString(id: string): RecordRow<T> | undefined {
    const { keys, entryStarts, entryRows } = this.postings;
    const folded = buildSingleKey(this.schema.fold(id));
    const key = keys.countBefore(folded, 0);
    if (key === keys.count || keys.compare(key, folded, 0) !== 0) return undefined;
    for (let entry = entryStarts[key]; entry < entryStarts[key + 1]; entry++)
      if (this.at(entryRows[entry]).id === id) return this.at(entryRows[entry]);
    return undefined;
  }

  private foldedKeysOf(row: number): string[] {
    const folded: string[] = [];
    for (let at = this.rowStarts[row]; at < this.rowStarts[row + 1]; at++)
      folded.push(this.postings.keys.textOf(this.rowKeys[at]));
    return folded;
  }

  private decodeString(row: number): string {
    return decodeSpelling(String(this.records.at(row)), this.foldedKeysOf(row)[0] ?? '');
  }

  private decodeObject(row: number, keyFields: readonly string[]): unknown {
    const { id, weight } = this.schema.options;
    const values = JSON.parse(String(this.records.at(row)));
    let next = 1;
    const readField = (field: string): unknown =>
      field === id ? this.ids?.at(row) : field === weight ? this.weights[row] : values[next++];
    // Assigning the fields would lose one that is named `__proto__`.
    const record = Object.fromEntries(this.layouts[values[0]].map((field) => [field, readField(field)]));
    if (next !== values.length) throw corrupt('record');
    recodeKeys(record, keyFields, id, this.foldedKeysOf(row), decodeSpelling);
    return record;
  }

  private parse(row: number): RecordRow<T> {
    const { keys } = this.schema.options;
    try {
      const parsed = this.schema.buildRow((keys ? this.decodeObject(row, keys) : this.decodeString(row)) as T);
      if (keysOf(parsed).length === this.rowStarts[row + 1] - this.rowStarts[row]) return parsed;
    } catch {
      // Whatever is wrong with the record, it is the file's fault and not the caller's.
    }
    throw corrupt('record');
  }
}

/** The running totals of the rows' numbers of keys. */
function locateRows(entryRows: Int32Array, rowCount: number): Int32Array {
  const starts = new Int32Array(rowCount + 1);
  for (let entry = 0; entry < entryRows.length; entry++) starts[entryRows[entry] + 1]++;
  for (let row = 0; row < rowCount; row++) starts[row + 1] += starts[row];
  return starts;
}

/** The key in each slot of each row. It checks that the entries fill every slot once. */
function invertPostings({ entryKeys, entryRows, entrySlots }: Postings, rowStarts: Int32Array): Int32Array {
  const rowKeys = new Int32Array(entryKeys.length).fill(-1);
  for (let entry = 0; entry < entryKeys.length; entry++) {
    const at = rowStarts[entryRows[entry]] + entrySlots[entry];
    if (at >= rowStarts[entryRows[entry] + 1] || rowKeys[at] >= 0) throw corrupt('entries');
    rowKeys[at] = entryKeys[entry];
  }
  return rowKeys;
}

function decodeWeights(reader: ByteReader, weights: Float64Array): void {
  for (let row = 0; row < weights.length; row++) {
    const weight = reader.value();
    if (!Number.isFinite(weight)) throw corrupt('weights');
    weights[row] = weight as number;
  }
  reader.finish();
}
