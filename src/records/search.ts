// The bodies of `fuzzy`, `similar` and `complete`. Each finds candidate entries in every segment and ranks them. A
// record is then reported under its first entry, which is its best key.

import { Heap } from '../base/heap.js';
import type { KeyQuery } from './keys/key-query.js';
import { findPrefixRuns } from './keys/prefix-runs.js';
import type { RecordRow } from './schema.js';
import { compareEntries, type EntryCursor, type RecordSegment } from './segment.js';
import { type KeyTolerance, narrowed, similarityOf } from './tolerance.js';
import type { RecordMatch } from './types.js';

/** The checked arguments of a query. */
export interface RecordRequest<T> {
  readonly segments: readonly RecordSegment<T>[];
  /** The query as it was typed. */
  readonly spelling: string;
  readonly query: KeyQuery;
  readonly tolerance: KeyTolerance;
  readonly limit: number;
  readonly filter: ((record: T) => boolean) | undefined;
}

interface RankedEntry<T> extends EntryCursor<T> {
  readonly distance: number;
  /** What ranks the entry first: its distance or, for `similar`, its similarity negated. */
  readonly cost: number;
  readonly weight: number;
  /** Whether the folded key is the folded query. Only such a key can be spelled as the query is. */
  readonly isQuery: boolean;
}

/** The entries `[from, to)` of a segment, which are equally near, ranked as the best of them. */
interface RankedRun<T> extends RankedEntry<T> {
  readonly from: number;
  readonly to: number;
}

function buildComparator<T>(spelling: string): (a: RankedEntry<T>, b: RankedEntry<T>) => number {
  const exactnessOf = ({ isQuery, segment, entry }: RankedEntry<T>): number =>
    isQuery && segment.spellingOf(entry) === spelling ? 1 : 0;
  return (a, b) => {
    if (a.cost !== b.cost) return a.cost < b.cost ? -1 : 1;
    if (a.weight !== b.weight) return a.weight > b.weight ? -1 : 1;
    return exactnessOf(b) - exactnessOf(a) || compareEntries(a, b);
  };
}

/** Turns entries, which it is offered best first, into the matches of a request. */
class MatchCollector<T> {
  readonly matches: RecordMatch<T>[] = [];
  private readonly seen = new Set<RecordRow<T>>();

  constructor(private readonly request: RecordRequest<T>) {}

  get isFull(): boolean {
    return this.matches.length >= this.request.limit;
  }

  offer({ segment, entry, distance }: RankedEntry<T>): void {
    const { seen } = this;
    const { filter, query } = this.request;
    const row = segment.rowOf(entry);
    if (row.isDeleted || seen.size === seen.add(row).size || (filter !== undefined && !filter(row.record))) return;
    const { keys, entryKeys } = segment.postings;
    const similarity = similarityOf(distance, Math.max(query.length, keys.lengthOf(entryKeys[entry])));
    this.matches.push({ record: row.record, key: segment.spellingOf(entry), distance, similarity });
  }
}

/**
 * Runs `search` until the limit is filled. With a limit, the tolerance is widened in rounds, since near matches often
 * fill it, and each further edit costs several times as much. A round offers the matches of the earlier rounds again,
 * and the collector skips them.
 */
function collectInRounds<T>(
  request: RecordRequest<T>,
  firstEdits: number,
  search: (tolerance: KeyTolerance, collector: MatchCollector<T>) => void,
): RecordMatch<T>[] {
  const { tolerance, query, limit } = request;
  const collector = new MatchCollector(request);
  const maxEdits = limit === Infinity ? 0 : tolerance.editsFor(query.length);
  for (let edits = firstEdits; edits < maxEdits && !collector.isFull; edits += 1 + (edits >> 1))
    search(narrowed(tolerance, edits, query.length), collector);
  if (!collector.isFull) search(tolerance, collector);
  return collector.matches;
}

export function findNearRecords<T>(request: RecordRequest<T>): RecordMatch<T>[] {
  const { segments, query } = request;
  const compare = buildComparator<T>(request.spelling);
  return collectInRounds(request, 1, (tolerance, collector) => {
    const found: RankedEntry<T>[] = [];
    segments.forEach((segment, age) => {
      const { keys, entryStarts } = segment.postings;
      segment.finder.find(query, tolerance, (key, distance) => {
        const cost = tolerance.isRelative
          ? -similarityOf(distance, Math.max(query.length, keys.lengthOf(key)))
          : distance;
        for (let entry = entryStarts[key]; entry < entryStarts[key + 1]; entry++)
          found.push({ segment, age, entry, distance, cost, weight: segment.weightOf(entry), isQuery: distance === 0 });
      });
    });
    found.sort(compare);
    for (let place = 0; place < found.length && !collector.isFull; place++) collector.offer(found[place]);
  });
}

/** Takes the best entry of the best run, and puts back the two halves, so the lighter entries are never visited. */
export function findCompletedRecords<T>(request: RecordRequest<T>): RecordMatch<T>[] {
  const { segments, query } = request;
  return collectInRounds(request, 0, (tolerance, collector) => {
    const runs = new Heap<RankedRun<T>>(buildComparator(request.spelling));
    const push = (
      segment: RecordSegment<T>,
      age: number,
      from: number,
      to: number,
      distance: number,
      isQuery = false,
    ): void => {
      if (from === to) return;
      const entry = segment.heaviestEntry(from, to);
      runs.push({ segment, age, entry, distance, cost: distance, weight: segment.weightOf(entry), isQuery, from, to });
    };
    segments.forEach((segment, age) => {
      const { keys, entryStarts } = segment.postings;
      findPrefixRuns(keys, query, tolerance.editsFor(query.length), (firstKey, endKey, distance) => {
        let from = entryStarts[firstKey];
        // The entries of the query itself also rank by their spelling, so each is a run of its own.
        if (distance === 0 && keys.lengthOf(firstKey) === query.length)
          for (; from < entryStarts[firstKey + 1]; from++) push(segment, age, from, from + 1, 0, true);
        push(segment, age, from, entryStarts[endKey], distance);
      });
    });
    for (let run = runs.pop(); run !== undefined && !collector.isFull; run = runs.pop()) {
      collector.offer(run);
      push(run.segment, run.age, run.from, run.entry, run.distance);
      push(run.segment, run.age, run.entry + 1, run.to, run.distance);
    }
  });
}
