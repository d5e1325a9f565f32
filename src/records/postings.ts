import { buildKeyList, type KeyList } from './keys/key-list.js';
import { sortKeys } from './keys/sort-keys.js';
import { countCharacters } from './limits.js';
import type { RecordRow } from './schema.js';

/**
 * The inverted index from folded keys to rows. An entry is one key of one row. Entries are numbered in order of key, then
 * of row, and then of slot, so the entries under a prefix are consecutive.
 */
export interface Postings {
  /** The distinct folded keys, in code point order. */
  readonly keys: KeyList;
  /** The entries of key n are those from `entryStarts[n]` up to `entryStarts[n + 1]`. */
  readonly entryStarts: Int32Array;
  /** The key, the row and the slot of each entry. */
  readonly entryKeys: Int32Array;
  readonly entryRows: Int32Array;
  readonly entrySlots: Int32Array;
}

export function buildPostings(rows: readonly RecordRow<unknown>[], fold: (text: string) => string): Postings {
  let count = 0;
  let room = 0;
  for (let row = 0; row < rows.length; row++) {
    count += rows[row].keys.length;
    room += countCharacters(rows[row].keys);
  }
  const owners = new Int32Array(count);
  const slots = new Int32Array(count);
  for (let row = 0, key = 0; row < rows.length; row++) {
    for (let slot = 0; slot < rows[row].keys.length; slot++, key++) {
      owners[key] = row;
      slots[key] = slot;
    }
  }
  const unsorted = buildKeyList(count, room, (key) => fold(rows[owners[key]].keys[slots[key]]));
  return groupByKey(unsorted, owners, slots);
}

function groupByKey(unsorted: KeyList, owners: Int32Array, slots: Int32Array): Postings {
  const { count } = unsorted;
  const order = sortKeys(unsorted);
  const distinct = new Int32Array(count);
  const entryStarts = new Int32Array(count + 1);
  const entryKeys = new Int32Array(count);
  const entryRows = new Int32Array(count);
  const entrySlots = new Int32Array(count);
  let keyCount = 0;
  for (let entry = 0; entry < count; entry++) {
    const key = order[entry];
    if (entry === 0 || unsorted.compare(key, unsorted, order[entry - 1]) !== 0) distinct[keyCount++] = key;
    entryStarts[keyCount] = entry + 1;
    entryKeys[entry] = keyCount - 1;
    entryRows[entry] = owners[key];
    entrySlots[entry] = slots[key];
  }
  const keys = unsorted.select(distinct.subarray(0, keyCount));
  return { keys, entryStarts: entryStarts.subarray(0, keyCount + 1), entryKeys, entryRows, entrySlots };
}
