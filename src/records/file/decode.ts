import { corrupt, overLimit } from '../../io/format/errors.js';
import { listSections, readFrame } from '../../io/format/frame.js';
import { isSurrogate, MAX_WORD_LENGTH, Unicode } from '../../text/code-points.js';
import { KeyList } from '../keys/key-list.js';
import { MAX_CHARACTERS, MAX_FOLDING_GROWTH, MAX_RECORDS } from '../limits.js';
import type { Postings } from '../postings.js';
import { RecordSchema } from '../schema.js';
import { ByteReader } from './byte-reader.js';
import { EntryBits, MAX_SHARED_LENGTH, RECORD_FILE, RecordTag, VARINT_END } from './layout.js';
import { StoredRows } from './stored-rows.js';

/** The header of a file. */
export interface RecordFileHeader {
  readonly schema: RecordSchema;
  /** What the keys count towards `MAX_CHARACTERS`. */
  readonly characters: number;
  readonly rowCount: number;
  /** The distinct lists of fields that the records have. */
  readonly layouts: readonly (readonly string[])[];
}

/** An opened file of a `FuzzyIndex`. */
export interface RecordFile<T> extends RecordFileHeader {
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
  const header = decodeHeader(payloadOf(RecordTag.Header));
  const { schema, layouts, rowCount } = header;
  const keys = decodeKeys(payloadOf(RecordTag.KeyShapes), payloadOf(RecordTag.KeyText));
  const postings = decodeEntries(payloadOf(RecordTag.Entries), keys, header);
  return { ...header, rows: new StoredRows<T>(schema, layouts, rowCount, postings, payloadOf), postings };
}

/** The options of a file that `decodeRecords` has accepted. */
export const readSchema = (bytes: Uint8Array): RecordSchema =>
  decodeHeader(new Map(listSections(bytes, RECORD_FILE)).get(RecordTag.Header) as Uint8Array).schema;

function decodeHeader(payload: Uint8Array): RecordFileHeader {
  const header = new ByteReader(payload, 'header');
  const rowCount = header.varint(VARINT_END);
  const characters = header.varint(VARINT_END);
  if (rowCount > MAX_RECORDS) throw overLimit(`${MAX_RECORDS} records`);
  if (characters > MAX_CHARACTERS) throw overLimit(`${MAX_CHARACTERS} characters of keys`);
  const { schema, layouts } = decodeSettings(header.value());
  header.finish();
  return { schema, characters, rowCount, layouts };
}

const isLayout = (fields: unknown[]): boolean =>
  fields.every((field) => typeof field === 'string') && new Set(fields).size === fields.length;

function decodeSettings(json: string | number): { schema: RecordSchema; layouts: string[][] } {
  try {
    const { options, layouts } = JSON.parse(String(json));
    if (layouts.every(isLayout)) return { schema: new RecordSchema(options), layouts };
  } catch {
    // Whatever is wrong with the settings, it is the file's fault and not the caller's.
  }
  throw corrupt('header');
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

function decodeEntries(bytes: Uint8Array, keys: KeyList, { rowCount, characters }: RecordFileHeader): Postings {
  const reader = new ByteReader(bytes, 'entries');
  const count = reader.varint(bytes.length);
  const entryStarts = new Int32Array(keys.count + 1);
  const entryKeys = new Int32Array(count);
  const entryRows = new Int32Array(count);
  const entrySlots = new Int32Array(count);
  let key = 0;
  // Many entries can share one long key, so what they would expand to is held to the header's count.
  let charactersLeft = MAX_FOLDING_GROWTH * characters;
  for (let entry = 0; entry < count && key < keys.count; entry++) {
    const bits = reader.varint(rowCount << EntryBits.RowShift);
    entryKeys[entry] = key;
    charactersLeft -= keys.lengthOf(key);
    entryRows[entry] = bits >> EntryBits.RowShift;
    if (bits & EntryBits.HasSlot) entrySlots[entry] = reader.varint(MAX_CHARACTERS);
    if ((bits & EntryBits.HasNext) === 0) entryStarts[++key] = entry + 1;
  }
  reader.finish();
  if (key !== keys.count || entryStarts[key] !== count || charactersLeft < 0) throw corrupt('entries');
  return { keys, entryStarts, entryKeys, entryRows, entrySlots };
}
