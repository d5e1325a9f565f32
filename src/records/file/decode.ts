import { checkString } from '../../base/guards.js';
import { corrupt, overLimit } from '../../io/format/errors.js';
import { readFrame } from '../../io/format/frame.js';
import { isSurrogate, MAX_WORD_LENGTH, Unicode } from '../../text/code-points.js';
import { KeyList } from '../keys/key-list.js';
import { MAX_CHARACTERS, MAX_FOLDING_GROWTH, MAX_RECORDS } from '../limits.js';
import type { Postings } from '../postings.js';
import { RecordSchema } from '../schema.js';
import { ByteReader } from './byte-reader.js';
import { EntryBits, MAX_SHARED_LENGTH, RECORD_FILE, RecordTag, VARINT_END } from './layout.js';
import { StoredRows } from './stored-rows.js';

/** An opened file of a `FuzzyIndex`. */
export interface RecordFile<T> {
  readonly schema: RecordSchema;
  /** What the keys count towards `MAX_CHARACTERS`. */
  readonly characters: number;
  readonly rows: StoredRows<T>;
  readonly postings: Postings;
}

/** Checks everything but the records' own contents, in time and memory that are in proportion to the file's length. */
export function decodeRecords<T>(bytes: Uint8Array | ArrayBufferLike): RecordFile<T> {
  const sections = readFrame(bytes, RECORD_FILE);
  const payloadOf = (tag: RecordTag): Uint8Array => {
    const payload = sections.get(tag);
    if (payload === undefined) throw corrupt('section list');
    return payload;
  };
  const header = new ByteReader(payloadOf(RecordTag.Header), 'header');
  const rowCount = header.varint(VARINT_END);
  const characters = header.varint(VARINT_END);
  if (rowCount > MAX_RECORDS) throw overLimit(`${MAX_RECORDS} records`);
  if (characters > MAX_CHARACTERS) throw overLimit(`${MAX_CHARACTERS} characters of keys`);
  const { schema, layouts } = decodeSettings(header.value());
  header.finish();
  const keys = decodeKeys(payloadOf(RecordTag.KeyShapes), payloadOf(RecordTag.KeyText));
  const postings = decodeEntries(payloadOf(RecordTag.Entries), keys, rowCount);
  return { schema, characters, rows: new StoredRows<T>(schema, layouts, rowCount, postings, payloadOf), postings };
}

function decodeSettings(json: string | number): { schema: RecordSchema; layouts: string[][] } {
  try {
    const { options, layouts } = JSON.parse(String(json));
    for (const fields of layouts) fields.forEach((field: unknown) => void checkString('field', field));
    return { schema: new RecordSchema(options), layouts };
  } catch {
    throw corrupt('header');
  }
}

function decodeKeys(shapeBytes: Uint8Array, textBytes: Uint8Array): KeyList {
  const shapes = new ByteReader(shapeBytes, 'keys');
  const text = new ByteReader(textBytes, 'keys');
  const starts = new Int32Array(shapes.varint(shapeBytes.length) + 1);
  const room = MAX_SHARED_LENGTH * (starts.length - 1) + textBytes.length;
  const codePoints = new Int32Array(shapes.varint(room + 1));
  const keys = new KeyList(codePoints, starts);
  for (let key = 0; key < keys.count; key++) decodeKey(shapes, text, keys, key);
  shapes.finish();
  text.finish();
  if (starts[keys.count] !== codePoints.length) throw corrupt('keys');
  return keys;
}

function decodeKey(shapes: ByteReader, text: ByteReader, keys: KeyList, key: number): void {
  const { codePoints, starts } = keys;
  const start = starts[key];
  const previous = key === 0 ? 0 : starts[key - 1];
  const shared = shapes.varint(Math.min(start - previous, MAX_SHARED_LENGTH) + 1);
  const end = start + shared + shapes.varint(MAX_FOLDING_GROWTH * MAX_WORD_LENGTH - shared + 1);
  if (end > codePoints.length) throw corrupt('keys');
  for (let index = 0; index < shared; index++) codePoints[start + index] = codePoints[previous + index];
  for (let at = start + shared; at < end; at++) {
    codePoints[at] = text.varint(Unicode.End);
    if (isSurrogate(codePoints[at])) throw corrupt('keys');
  }
  starts[key + 1] = end;
  const isClearlyAfter = key === 0 || keys.codePointAt(key, shared) > keys.codePointAt(key - 1, shared);
  if (!isClearlyAfter && keys.compare(key - 1, keys, key) >= 0) throw corrupt('key order');
}

function decodeEntries(bytes: Uint8Array, keys: KeyList, rowCount: number): Postings {
  const reader = new ByteReader(bytes, 'entries');
  const count = reader.varint(bytes.length);
  const entryStarts = new Int32Array(keys.count + 1);
  const entryKeys = new Int32Array(count);
  const entryRows = new Int32Array(count);
  const entrySlots = new Int32Array(count);
  let key = 0;
  for (let entry = 0; entry < count && key < keys.count; entry++) {
    const bits = reader.varint(rowCount << EntryBits.RowShift);
    entryKeys[entry] = key;
    entryRows[entry] = bits >> EntryBits.RowShift;
    if (bits & EntryBits.HasSlot) entrySlots[entry] = reader.varint(MAX_CHARACTERS);
    if ((bits & EntryBits.HasNext) === 0) entryStarts[++key] = entry + 1;
  }
  reader.finish();
  if (key !== keys.count || entryStarts[key] !== count) throw corrupt('entries');
  return { keys, entryStarts, entryKeys, entryRows, entrySlots };
}
