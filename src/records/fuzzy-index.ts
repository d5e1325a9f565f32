import type { Bytes } from '../base/bytes.js';
import {
  checkCallback,
  checkCount,
  checkList,
  checkString,
  countOption,
  flagOption,
  outOfRange,
  wrongType,
} from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { listRange, listRecords } from './browse.js';
import { decodeRecords } from './file/decode.js';
import { encodeRecords } from './file/encode.js';
import { buildSingleKey, type KeyList } from './keys/key-list.js';
import { KeyQuery } from './keys/key-query.js';
import { checkCapacity, isTooLong, tooLong } from './limits.js';
import { listPairs } from './pairs.js';
import { RecordStore } from './record-store.js';
import { RecordSchema } from './schema.js';
import { findCompletedRecords, findNearRecords, type RecordRequest } from './search.js';
import { type KeyTolerance, withinDistance, withinSimilarity } from './tolerance.js';
import type {
  FuzzyIndexOptions,
  RecordBounds,
  RecordCompleteOptions,
  RecordEntry,
  RecordMatch,
  RecordOptions,
  RecordPair,
} from './types.js';

/** The options of `pairs`, which needs either `maxDistance` or `minSimilarity`. */
export interface PairOptions<T> {
  /** The most edits between a key of one record and a key of the other. */
  maxDistance?: number;
  /** The least similarity of those keys, from 0 to 1. */
  minSimilarity?: number;
  /** Counts swapping two neighbouring characters as one edit instead of two. Default false. */
  transpositions?: boolean;
  /** Pairs each record of this index with the records of another, which must fold its keys in the same way. */
  other?: FuzzyIndex<T>;
}

const QUERY_KEYS: OptionKeys<RecordOptions<unknown>> = { limit: true, transpositions: true, filter: true };
const COMPLETE_KEYS: OptionKeys<RecordCompleteOptions<unknown>> = { ...QUERY_KEYS, maxDistance: true };
const BOUND_KEYS: OptionKeys<RecordBounds> = { from: true, to: true, reverse: true };
const PAIR_KEYS: OptionKeys<PairOptions<unknown>> = {
  maxDistance: true,
  minSimilarity: true,
  transpositions: true,
  other: true,
};

function readDistance(maxDistance: unknown): KeyTolerance {
  checkCount('maxDistance', maxDistance);
  return withinDistance(maxDistance);
}

function readSimilarity(minSimilarity: unknown): KeyTolerance {
  if (typeof minSimilarity !== 'number') throw wrongType('minSimilarity', 'a number', minSimilarity);
  if (!(minSimilarity >= 0 && minSimilarity <= 1)) throw outOfRange('minSimilarity', 'from 0 to 1', minSimilarity);
  return withinSimilarity(minSimilarity);
}

/**
 * A set of records that are found by their names, in spite of typos. It can change, and it can be saved as one file.
 *
 * Keys and queries are folded before they are compared, so by default case, accents and normal forms make no difference.
 * Results are exact, and have each record once, under its best key.
 */
export class FuzzyIndex<T = string> implements Iterable<T> {
  #store: RecordStore<T>;

  /** Indexes `records`. Of several with the same id, the last is kept, as if each had been passed to `add`. */
  constructor(records: Iterable<T> = [], options: FuzzyIndexOptions = {}) {
    checkList('records', records);
    const schema = new RecordSchema(options);
    if (Array.isArray(records)) checkCapacity(records.length, 0);
    this.#store = new RecordStore(schema);
    let place = 0;
    for (const record of records) this.#store.add(schema.buildRow(record, place++));
    this.#store.segments.mergeIfFull();
  }

  /**
   * Opens a file that `toBytes` made, and keeps no hold on `bytes`. A truncated or damaged file gets a `DawgFormatError`.
   * A record is parsed only when a call needs it, so if the file was written wrongly, that call may throw the error.
   */
  static fromBytes<T = string>(bytes: Uint8Array | ArrayBufferLike): FuzzyIndex<T> {
    const file = decodeRecords<T>(bytes);
    const index = new FuzzyIndex<T>();
    index.#store = new RecordStore(file.schema, file);
    return index;
  }

  /** The number of records. */
  get size(): number {
    return this.#store.segments.size;
  }

  /**
   * Adds a record, and replaces any that has the same id. Its fields are read now, so add it again after changing them.
   * A record with a missing or mistyped field is refused, and the index stays as it was. Most calls are quick, but an
   * occasional one rebuilds part or all of the index.
   */
  add(record: T): this {
    this.#store.add(this.#store.schema.buildRow(record));
    this.#store.segments.mergeIfFull();
    return this;
  }

  /** The record with this id. The number 7 and the string `'7'` are different ids. */
  get(id: string | number): T | undefined {
    this.#checkId(id);
    return this.#store.get(id)?.record;
  }

  /** Removes the record with this id, and returns whether there was one. An occasional call rebuilds the index. */
  delete(id: string | number): boolean {
    this.#checkId(id);
    const wasThere = this.#store.delete(id);
    this.#store.segments.mergeIfFull();
    return wasThere;
  }

  /** The records, in the order in which they were last added. */
  [Symbol.iterator](): IterableIterator<T> {
    return listRecords(this.#store.segments.current());
  }

  /**
   * The records that have a key within `maxDistance` edits of `query`. They are ranked by distance, then by weight, then
   * with a key that is spelled exactly as the query first, and then as in `range`.
   */
  fuzzy(query: string, maxDistance: number, options: RecordOptions<T> = {}): RecordMatch<T>[] {
    checkOptions(options, QUERY_KEYS);
    return findNearRecords(this.#readRequest('query', query, readDistance(maxDistance), options));
  }

  /**
   * The records that have a key whose similarity to `query` is at least `minSimilarity`, from 0 to 1. They are ranked by
   * similarity, and then as in `fuzzy`. Unlike a distance, one threshold suits both short and long keys.
   */
  similar(query: string, minSimilarity: number, options: RecordOptions<T> = {}): RecordMatch<T>[] {
    checkOptions(options, QUERY_KEYS);
    return findNearRecords(this.#readRequest('query', query, readSimilarity(minSimilarity), options));
  }

  /**
   * The records that have a key that starts with `prefix`, or nearly so with `maxDistance`, ranked as in `fuzzy`. With a
   * `limit`, the lighter records are not visited.
   */
  complete(prefix: string, options: RecordCompleteOptions<T> = {}): RecordMatch<T>[] {
    checkOptions(options, COMPLETE_KEYS);
    const tolerance = withinDistance(countOption('maxDistance', options.maxDistance, 0));
    return findCompletedRecords(this.#readRequest('prefix', prefix, tolerance, options));
  }

  /**
   * Lists keys with their records, lazily, in code point order of the folded keys. A record comes once for each of its
   * keys. Records with equal folded keys come in the order in which they were added.
   */
  range(bounds: RecordBounds = {}): IterableIterator<RecordEntry<T>> {
    checkOptions(bounds, BOUND_KEYS, 'bounds');
    const { from = '', to } = bounds;
    const readBound = (name: string, text: string): KeyList => buildSingleKey(this.#fold(name, text));
    const [low, high] = [readBound('from', from), to === undefined ? undefined : readBound('to', to)];
    return listRange(this.#store.segments.current(), low, high, flagOption('reverse', bounds.reverse));
  }

  /** Finds near duplicates lazily: the pairs of records that have keys within the threshold, each pair once. */
  pairs(options: PairOptions<T>): IterableIterator<RecordPair<T>> {
    checkOptions(options, PAIR_KEYS);
    const { maxDistance, minSimilarity, other } = options;
    if ((maxDistance === undefined) === (minSimilarity === undefined))
      throw new TypeError('pairs needs one threshold: either maxDistance or minSimilarity.');
    const { schema, segments } = this.#store;
    if (other !== undefined && !(other instanceof FuzzyIndex)) throw wrongType('other', 'a FuzzyIndex', other);
    if (other !== undefined && other.#store.schema.folding !== schema.folding)
      throw new RangeError(
        'other folds its keys differently. Give both indexes the same ignoreCase, ignoreDiacritics and locale.',
      );
    return listPairs({
      tolerance: maxDistance === undefined ? readSimilarity(minSimilarity) : readDistance(maxDistance),
      transpositions: flagOption('transpositions', options.transpositions),
      fold: schema.fold,
      segments: segments.current(),
      others: other === undefined ? undefined : other.#store.segments.current(),
    });
  }

  /**
   * The bytes of a file with the options and the records, as they are now. Records are stored as JSON, so a value that
   * JSON would change, such as a `Date` or `NaN`, gets a `TypeError` that names the record and the field.
   */
  toBytes(): Bytes {
    return encodeRecords(this.#store.schema, this);
  }

  #checkId(id: unknown): void {
    if (!this.#store.schema.hasIds)
      throw new TypeError('The records have no ids. Name their id field in the option id.');
    if (typeof id !== 'string' && typeof id !== 'number') throw wrongType('id', 'a string or a number', id);
  }

  #fold(name: string, text: string): string {
    checkString(name, text);
    if (isTooLong(text)) throw tooLong(name, text);
    return this.#store.schema.fold(text);
  }

  #readRequest(name: string, spelling: string, tolerance: KeyTolerance, options: RecordOptions<T>): RecordRequest<T> {
    const query = KeyQuery.fromText(this.#fold(name, spelling), flagOption('transpositions', options.transpositions));
    const limit = countOption('limit', options.limit, Infinity);
    checkCallback('filter', options.filter);
    return { segments: this.#store.segments.current(), spelling, query, tolerance, limit, filter: options.filter };
  }

  get [Symbol.toStringTag](): string {
    return 'FuzzyIndex';
  }
}
