import { checkString, describe, flagOption, outOfRange, wrongType } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { detached } from '../base/strings.js';
import { firstLoneSurrogate } from '../text/code-points.js';
import { textFolder } from '../text/fold.js';
import { hasTurkicCase } from '../text/turkic.js';
import { isTooLong, tooLong } from './limits.js';
import type { FuzzyIndexOptions } from './types.js';

export type RecordId = string | number;

/** A record, with the fields that were read from it when it was added. */
export interface RecordRow<T> {
  readonly record: T;
  /** Undefined if the index has no ids. */
  readonly id: RecordId | undefined;
  readonly weight: number;
  /** Read it with `keysOf`. A single key has no array, which saves the garbage collector two objects a record. */
  readonly keys: string | readonly string[];
  isDeleted: boolean;
}

/** A record's distinct keys, as it spells them. A key's index here is called its slot. */
export const keysOf = ({ keys }: RecordRow<unknown>): readonly string[] => (typeof keys === 'string' ? [keys] : keys);

const OPTION_KEYS: OptionKeys<FuzzyIndexOptions> = {
  keys: true,
  id: true,
  weight: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
};

/** The letters that Unicode's full case folding spells out: `ß`, and the Latin and Armenian ligatures. */
const SPELLED_OUT = /[ß\u0587\ufb00-\ufb06\ufb13-\ufb17]/g;
const spellOut = (letter: string): string => letter.toUpperCase().toLowerCase();

const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

function readKeyFields(keys: unknown): readonly string[] | undefined {
  if (keys === undefined) return undefined;
  const fields: unknown = typeof keys === 'string' ? [keys] : keys;
  if (!Array.isArray(fields)) throw wrongType('keys', 'the name of a field, or an array of names', keys);
  if (fields.length === 0) throw new RangeError('keys must name at least one field. Leave it out to index strings.');
  for (const field of fields) checkString('each of keys', field);
  return [...new Set(fields)];
}

/** The checked options of an index: which fields of a record it reads, and how it folds keys. */
export class RecordSchema {
  /** The options with their defaults filled in, as a file stores them. */
  readonly options: Readonly<FuzzyIndexOptions & { keys?: readonly string[] }>;
  readonly hasIds: boolean;
  /** Equal for two schemas that fold keys in the same way. */
  readonly folding: string;
  readonly fold: (text: string) => string;

  constructor(options: FuzzyIndexOptions) {
    checkOptions(options, OPTION_KEYS);
    const { id, weight, locale } = options;
    const keys = readKeyFields(options.keys);
    for (const name of ['id', 'weight'] as const) {
      if (options[name] === undefined) continue;
      if (typeof options[name] !== 'string') throw wrongType(name, 'the name of a field', options[name]);
      if (keys === undefined) throw new TypeError(`The option ${name} needs keys, the fields to search.`);
    }
    const ignoreCase = flagOption('ignoreCase', options.ignoreCase, true);
    const ignoreDiacritics = flagOption('ignoreDiacritics', options.ignoreDiacritics, true);
    const fold = textFolder({ ignoreCase, ignoreDiacritics, locale });
    this.options = { keys, id, weight, ignoreCase, ignoreDiacritics, locale };
    this.hasIds = keys === undefined || id !== undefined;
    this.folding = `${ignoreCase} ${ignoreDiacritics} ${ignoreCase && hasTurkicCase(locale ?? '')}`;
    this.fold = ignoreCase ? (text) => fold(text).replace(SPELLED_OUT, spellOut) : fold;
  }

  /** Checks a record and reads its fields. An error names the record by its id, or else by its `place` in a list. */
  buildRow<T>(record: T, place?: number): RecordRow<T> {
    const { keys: keyFields, id: idField, weight: weightField } = this.options;
    if (keyFields === undefined) {
      if (typeof record !== 'string')
        throw wrongType(`Without the option keys, ${nameRecord(undefined, place)}`, 'a string', record);
      if (!isValidKey(record)) throw invalidKey(nameRecord(undefined, place), record);
      const copy = detached(record);
      return { record: copy as T, id: copy, weight: 0, keys: copy, isDeleted: false };
    }
    if (typeof record !== 'object' || record === null)
      throw wrongType(nameRecord(undefined, place), 'an object', record);
    const fields = record as Record<string, unknown>;
    let id: RecordId | undefined;
    if (idField !== undefined) {
      const value = fields[idField];
      if (typeof value !== 'string' && !isFiniteNumber(value))
        throw wrongType(nameField(idField, undefined, place), 'a string or a finite number', value);
      id = value;
    }
    const weight = weightField === undefined ? 0 : fields[weightField];
    if (!isFiniteNumber(weight))
      throw wrongType(nameField(weightField as string, id, place), 'a finite number', weight);
    return { record, id, weight, keys: readKeys(fields, keyFields, id, place), isDeleted: false };
  }
}

export function nameRecord(id: RecordId | undefined, place: number | undefined): string {
  if (id !== undefined) return `the record with id ${describe(id)}`;
  return place === undefined ? 'the record' : `the record at index ${place}`;
}

export const nameField = (field: string, id: RecordId | undefined, place: number | undefined): string =>
  `The field ${describe(field)} of ${nameRecord(id, place)}`;

const isValidKey = (key: unknown): key is string =>
  typeof key === 'string' && !isTooLong(key) && firstLoneSurrogate(key) < 0;

function invalidKey(name: string, key: unknown): Error {
  if (typeof key !== 'string') return wrongType(name, 'a string or an array of strings', key);
  return isTooLong(key) ? tooLong(name, key) : outOfRange(name, 'free of lone surrogates', key);
}

function readKeys(
  record: Record<string, unknown>,
  fields: readonly string[],
  id: RecordId | undefined,
  place: number | undefined,
): string | string[] {
  const first = record[fields[0]];
  if (fields.length === 1 && isValidKey(first)) return first;
  const keys = new Set<string>();
  for (const field of fields) {
    const value = record[field];
    for (const key of Array.isArray(value) ? value : [value]) {
      if (!isValidKey(key)) throw invalidKey(nameField(field, id, place), key);
      keys.add(key);
    }
  }
  // Beside another key, an empty one stands for a missing alias. Indexing it would make all such records duplicates.
  if (keys.size > 1) keys.delete('');
  const list = [...keys];
  return list.length === 1 ? list[0] : list;
}
