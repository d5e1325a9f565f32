import { KeyList, KeyListBuilder } from './keys/key-list.js';
import { sortKeys } from './keys/sort-keys.js';
import { countCharacters } from './limits.js';
import { keysOf, type RecordRow } from './schema.js';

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
    count += keysOf(rows[row]).length;
    room += countCharacters(rows[row].keys);
  }
  const owners = new Int32Array(count);
  const slots = new Int32Array(count);
  const unsorted = new KeyListBuilder(count, room);
  for (let row = 0, key = 0; row < rows.length; row++) {
    const keys = keysOf(rows[row]);
    for (let slot = 0; slot < keys.length; slot++, key++) {
      owners[key] = row;
      slots[key] = slot;
      unsorted.add(fold(keys[slot]));
    }
  }
  return groupByKey(unsorted.finish(), owners, slots);
}

function groupByKey(unsorted: KeyList, owners: Int32Array, slots: Int32Array): Postings {
  const order = sortKeys(unsorted);
  const sorted = unsorted.select(order);
  const { count } = sorted;
  const firstEntries = new Int32Array(count + 1);
  const entryKeys = new Int32Array(count);
  let keyCount = 0;
  for (let entry = 0; entry < count; entry++) {
    if (entry === 0 || sorted.compare(entry, sorted, entry - 1) !== 0) firstEntries[keyCount++] = entry;
    entryKeys[entry] = keyCount - 1;
  }
  firstEntries[keyCount] = count;
  return {
    keys: keepInPlace(sorted, firstEntries.subarray(0, keyCount)),
    entryStarts: firstEntries.subarray(0, keyCount + 1),
    entryKeys,
    entryRows: gather(owners, order),
    entrySlots: gather(slots, order),
  };
}

/** As `list.select(kept)` for ascending keys. It overwrites `list`, since large allocations set off the garbage collector. */
function keepInPlace({ codePoints, starts }: KeyList, kept: Int32Array): KeyList {
  let end = 0;
  for (let key = 0; key < kept.length; key++) {
    const from = starts[kept[key]];
    const to = starts[kept[key] + 1];
    starts[key] = end;
    for (let at = from; at < to; at++) codePoints[end++] = codePoints[at];
  }
  starts[kept.length] = end;
  return new KeyList(codePoints, starts.subarray(0, kept.length + 1));
}

function gather(values: Int32Array, order: Int32Array): Int32Array {
  const gathered = new Int32Array(order.length);
  for (let index = 0; index < order.length; index++) gathered[index] = values[order[index]];
  return gathered;
}
