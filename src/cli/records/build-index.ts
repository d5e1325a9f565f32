// `build --keys`: reads files of records into a `FuzzyIndex`, and encodes it.

import { describe } from '../../base/guards.js';
import { encodeRecords } from '../../records/file/encode.js';
import { checkCapacity } from '../../records/limits.js';
import { keysOf, type RecordId, type RecordRow, RecordSchema } from '../../records/schema.js';
import type { ParsedArguments } from '../command.js';
import { about, UsageError } from '../errors.js';
import { nameOf } from '../input.js';
import { RECORD_READERS, readRecords } from './read-records.js';
import { errorAt, type RecordReading, type SourceRecord } from './source-record.js';

const WORD_FLAGS = ['speller', 'ready', 'english', 'pairs', 'min-count', 'weights', 'no-reverse-index'];

function readFlags(args: ParsedArguments): RecordReading {
  const other = WORD_FLAGS.find((flag) => args.has(flag));
  if (other !== undefined)
    throw new UsageError(
      `--${other} is for words, and does not go with --keys.${other === 'weights' ? ' Did you mean --weight?' : ''}`,
    );
  const keys = (args.text('keys') as string).split(',').map((field) => field.trim());
  if (keys.includes('')) throw new UsageError('--keys must be names of fields, as in --keys name,aliases.');
  const lists = args.texts('split').map((value): [string, string] => {
    const [, field, separator] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
    if (field === undefined)
      throw new UsageError('--split must be a column and a separator, as in --split "aliases=|".');
    return [field, separator];
  });
  const [format, decimalMark] = [args.text('format'), args.text('decimal-mark')];
  if (format !== undefined && !RECORD_READERS.has(format))
    throw new UsageError(`with --keys, --format is one of ${[...RECORD_READERS.keys()].join(', ')}, got "${format}".`);
  if (decimalMark !== undefined && decimalMark !== '.' && decimalMark !== ',')
    throw new UsageError(`--decimal-mark must be a point or a comma, got "${decimalMark}".`);
  return {
    keys,
    id: args.text('id'),
    weight: args.text('weight'),
    lists: new Map(lists),
    format,
    encoding: args.text('encoding'),
    decimalMark,
    skipLines: args.count('skip-lines') ?? 0,
    note: (message) => args.terminal.note(message),
  };
}

/**
 * Refuses two things that the library allows. A repeated id would silently lose a record, and a row with no key is
 * usually no record at all, but a total or a remark.
 */
function checkRecords(records: readonly SourceRecord[], schema: RecordSchema): void {
  const places = new Map<RecordId, string>();
  for (const { record, place } of records) {
    let row: RecordRow<unknown>;
    try {
      row = schema.buildRow(record);
    } catch (error) {
      throw errorAt(place, `${(error as Error).message.replace(/^The/, 'the')}.`);
    }
    const { id } = row;
    if (!keysOf(row).some(Boolean))
      throw errorAt(
        place,
        `nothing is in ${schema.options.keys?.map(describe).join(' or ')}, so the record could not be found. Complete or remove it.`,
      );
    if (id === undefined) continue;
    if (places.has(id))
      throw errorAt(place, `the id ${describe(id)} is also that of ${places.get(id)}. Change one, or leave out --id.`);
    places.set(id, place);
  }
}

export async function buildIndexFile(
  inputs: readonly string[],
  args: ParsedArguments,
): Promise<{ bytes: Uint8Array; count: number }> {
  const reading = readFlags(args);
  const { keys, id, weight } = reading;
  const schema = new RecordSchema({ keys, id, weight, locale: args.text('locale')?.replaceAll('_', '-') });
  let records: SourceRecord[] = [];
  for (const path of inputs) {
    records = records.concat(await about(nameOf(path), () => readRecords(path, reading, args.terminal)));
    checkCapacity(records.length, 0);
  }
  if (records.length === 0) throw new UsageError(`${inputs.map(nameOf).join(', ')}: no records found.`);
  checkRecords(records, schema);
  return {
    bytes: encodeRecords(
      schema,
      records.map(({ record }) => record),
    ),
    count: records.length,
  };
}
