// The lazy listings of an index. Each reads the segments that the index had at the call, so it never sees a record that
// is added later, and it skips a record that has been deleted or replaced.

import { Heap } from '../base/heap.js';
import type { KeyList } from './keys/key-list.js';
import { compareEntries, type EntryCursor, type RecordSegment } from './segment.js';
import type { RecordEntry } from './types.js';

export function* listRecords<T>(segments: readonly RecordSegment<T>[]): Generator<T, undefined> {
  for (const { rows } of segments) {
    for (let number = 0; number < rows.length; number++) {
      const row = rows.at(number);
      if (!row.isDeleted) yield row.record;
    }
  }
}

/** Merges the segments' entries from the key `from` up to the key `to`. Each bound is a list of one key. */
export function* listRange<T>(
  segments: readonly RecordSegment<T>[],
  from: KeyList,
  to: KeyList | undefined,
  reverse: boolean,
): Generator<RecordEntry<T>, undefined> {
  const step = reverse ? -1 : 1;
  const cursors = new Heap<EntryCursor<T> & { entry: number; readonly last: number }>(
    (a, b) => step * compareEntries(a, b),
  );
  segments.forEach((segment, age) => {
    const { keys, entryStarts } = segment.postings;
    const low = entryStarts[keys.countBefore(from, 0)];
    const high = entryStarts[to ? keys.countBefore(to, 0) : keys.count] - 1;
    if (low <= high) cursors.push({ segment, age, entry: reverse ? high : low, last: reverse ? low : high });
  });
  for (let cursor = cursors.pop(); cursor !== undefined; cursor = cursors.pop()) {
    const { segment, entry } = cursor;
    const row = segment.rowOf(entry);
    if (!row.isDeleted) yield { key: segment.spellingOf(entry), record: row.record };
    cursor.entry += step;
    if (entry !== cursor.last) cursors.push(cursor);
  }
}
