import type { Bytes } from '../../base/bytes.js';
import { describe } from '../../base/guards.js';
import { Numbering } from '../../base/numbering.js';
import { type Section, writeFrame } from '../../io/format/frame.js';
import { checkCapacity, countCharacters } from '../limits.js';
import { buildPostings, type Postings } from '../postings.js';
import { keysOf, nameField, nameRecord, type RecordId, type RecordRow, type RecordSchema } from '../schema.js';
import { ByteWriter } from './byte-writer.js';
import { findJsonFault } from './json-check.js';
import { EntryBits, MAX_SHARED_LENGTH, RECORD_FILE, RecordTag } from './layout.js';
import { encodeSpelling, recodeKeys } from './spellings.js';

/** The records' fields are read again, so that the file agrees with itself even if one has changed since it was added. */
export function encodeRecords(schema: RecordSchema, records: Iterable<unknown>): Bytes {
  const rows = Array.from(records, (record, place) => schema.buildRow(record, place));
  const characters = rows.reduce((sum, { keys }) => sum + countCharacters(keys), 0);
  checkCapacity(rows.length, characters);
  if (schema.hasIds) checkDistinctIds(rows);
  const layouts = new Numbering<string[]>();
  const columns = encodeRows(rows, schema, layouts);
  const header = new ByteWriter();
  header.varint(rows.length);
  header.varint(characters);
  header.value(JSON.stringify({ options: schema.options, layouts: layouts.values }));
  return writeFrame(RECORD_FILE, [
    [RecordTag.Header, header.finish()],
    ...columns,
    ...encodePostings(buildPostings(rows, schema.fold)),
  ]);
}

function checkDistinctIds(rows: readonly RecordRow<unknown>[]): void {
  const ids = new Set<RecordId | undefined>();
  for (const { id } of rows) {
    if (ids.size === ids.add(id).size)
      throw new RangeError(`Two records now have the id ${describe(id)}. Delete a record before you change its id.`);
  }
}

/** A record is stored as the number of its layout, which is the list of its fields, and then the fields' values. */
function encodeRows(
  rows: readonly RecordRow<unknown>[],
  { options, fold }: RecordSchema,
  layouts: Numbering<string[]>,
): Section[] {
  const { keys: keyFields, id: idField, weight: weightField } = options;
  const encodeColumn = (readValue: (row: RecordRow<unknown>, place: number) => string | number): Uint8Array => {
    const writer = new ByteWriter();
    for (let place = 0; place < rows.length; place++) writer.value(readValue(rows[place], place));
    return writer.finish();
  };
  const encodeRecord = (row: RecordRow<unknown>, place: number): string => {
    if (keyFields === undefined) return encodeSpelling(keysOf(row)[0], fold(keysOf(row)[0]));
    checkJson(row, place);
    const copy = { ...(row.record as Record<string, unknown>) };
    recodeKeys(copy, keyFields, idField, keysOf(row).map(fold), encodeSpelling);
    const fields = Object.keys(copy);
    const values: unknown[] = [layouts.numberOf(JSON.stringify(fields), fields)];
    // The id and the weight have columns of their own.
    for (const field of fields) if (field !== idField && field !== weightField) values.push(copy[field]);
    return JSON.stringify(values);
  };
  const sections: Section[] = [[RecordTag.Records, encodeColumn(encodeRecord)]];
  if (idField !== undefined) sections.push([RecordTag.Ids, encodeColumn(({ id }) => id as RecordId)]);
  if (weightField !== undefined) sections.push([RecordTag.Weights, encodeColumn(({ weight }) => weight)]);
  return sections;
}

function checkJson({ record, id }: RecordRow<unknown>, place: number): void {
  const fault = Array.isArray(record) ? { path: [], what: 'an array' } : findJsonFault(record);
  if (fault === undefined) return;
  throw new TypeError(
    fault.path.length === 0
      ? `Only plain objects can be saved, and ${nameRecord(id, place)} is ${fault.what}. Copy its fields into one.`
      : `${nameField(fault.path.join('.'), id, place)} is ${fault.what}, which JSON would change. Convert or remove it.`,
  );
}

/** Keys are front-coded: each is stored as the length that it shares with the key before it, and the rest. */
function encodePostings({ keys, entryStarts, entryRows, entrySlots }: Postings): Section[] {
  const [shapes, text, entries] = [new ByteWriter(), new ByteWriter(), new ByteWriter()];
  shapes.varint(keys.count);
  shapes.varint(keys.starts[keys.count]);
  entries.varint(entryRows.length);
  for (let key = 0; key < keys.count; key++) {
    const shared = key === 0 ? 0 : Math.min(keys.sharedLength(key, keys, key - 1), MAX_SHARED_LENGTH);
    shapes.varint(shared);
    shapes.varint(keys.lengthOf(key) - shared);
    for (let at = keys.starts[key] + shared; at < keys.starts[key + 1]; at++) text.varint(keys.codePoints[at]);
    for (let entry = entryStarts[key]; entry < entryStarts[key + 1]; entry++) {
      const hasSlot = entrySlots[entry] > 0;
      const isLast = entry + 1 === entryStarts[key + 1];
      entries.varint(
        (entryRows[entry] << EntryBits.RowShift) | (hasSlot ? EntryBits.HasSlot : 0) | (isLast ? 0 : EntryBits.HasNext),
      );
      if (hasSlot) entries.varint(entrySlots[entry]);
    }
  }
  return [
    [RecordTag.KeyShapes, shapes.finish()],
    [RecordTag.KeyText, text.finish()],
    [RecordTag.Entries, entries.finish()],
  ];
}
