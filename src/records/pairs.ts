// The body of `pairs`: a similarity join by index nested loops. Records are taken in the order of their first keys, so
// that a name that many records share is looked up once, and a record with no partner is never parsed.

import type { DeletionIndex } from './keys/deletion-index.js';
import { KeyQuery, type KeyVisitor } from './keys/key-query.js';
import { keysOf } from './schema.js';
import type { RecordSegment } from './segment.js';
import { type KeyTolerance, similarityOf } from './tolerance.js';
import type { RecordPair } from './types.js';

/** The checked arguments of `pairs`. */
export interface PairRequest<T> {
  readonly segments: readonly RecordSegment<T>[];
  /** The segments of the other index, or undefined to pair the records of `segments` with each other. */
  readonly others: readonly RecordSegment<T>[] | undefined;
  readonly fold: (text: string) => string;
  readonly tolerance: KeyTolerance;
  readonly transpositions: boolean;
}

/** A segment in which partners are looked up. */
interface JoinTarget<T> {
  readonly segment: RecordSegment<T>;
  readonly joinIndex: DeletionIndex | undefined;
}

/** A row that has a key near a key of the row in hand. `target` is the index of its `JoinTarget`. */
interface Partner {
  readonly target: number;
  readonly row: number;
  readonly distance: number;
  readonly similarity: number;
}

const byRow = (a: Partner, b: Partner): number => a.target - b.target || a.row - b.row;
const byDistance = (a: Partner, b: Partner): number =>
  byRow(a, b) || a.distance - b.distance || b.similarity - a.similarity;
const bySimilarity = (a: Partner, b: Partner): number =>
  byRow(a, b) || b.similarity - a.similarity || a.distance - b.distance;

export function* listPairs<T>(request: PairRequest<T>): Generator<RecordPair<T>, undefined> {
  const { segments, others } = request;
  const queryCount = segments.reduce((sum, { rows }) => sum + rows.length, 0);
  const targets = (others ?? segments).map((segment) => ({
    segment,
    joinIndex: segment.finder.indexForJoin(queryCount),
  }));
  for (const [age, segment] of segments.entries()) {
    const join = new SegmentJoin(request, segment, others ? targets : targets.slice(age));
    const { entryRows } = segment.postings;
    for (let entry = 0; entry < entryRows.length; entry++) {
      const partners = join.partnersOf(entry);
      for (let place = 0; place < partners.length; place++) {
        const { target, row, distance, similarity } = partners[place];
        // Within one index, a pair is reported by the record that was added first.
        if (!others && target === 0 && row <= entryRows[entry]) continue;
        if (place > 0 && byRow(partners[place - 1], partners[place]) === 0) continue;
        const a = segment.rowOf(entry);
        if (a.isDeleted) break;
        const b = join.targets[target].segment.rows.at(row);
        if (!b.isDeleted) yield { a: a.record, b: b.record, distance, similarity };
      }
    }
  }
}

/** Finds the partners of the rows of one segment. */
class SegmentJoin<T> {
  /** For each row, 1 if it has more than one key. */
  private readonly hasAliases: Uint8Array;
  private lastKey = -1;
  private lastPartners: Partner[] = [];

  constructor(
    private readonly request: PairRequest<T>,
    private readonly segment: RecordSegment<T>,
    readonly targets: readonly JoinTarget<T>[],
  ) {
    const { entryRows, entrySlots } = segment.postings;
    this.hasAliases = new Uint8Array(segment.rows.length);
    for (let entry = 0; entry < entryRows.length; entry++)
      if (entrySlots[entry] > 0) this.hasAliases[entryRows[entry]] = 1;
  }

  /** The partners of an entry's row, in order of row and then closest first. Only a row's first key has any. */
  partnersOf(entry: number): readonly Partner[] {
    const { fold, transpositions } = this.request;
    const { keys, entryKeys, entryRows, entrySlots } = this.segment.postings;
    if (entrySlots[entry] > 0) return [];
    if (entryKeys[entry] !== this.lastKey) {
      this.lastKey = entryKeys[entry];
      this.lastPartners = this.sort(this.lookUp(KeyQuery.fromKey(keys, this.lastKey, transpositions), []));
    }
    if (this.hasAliases[entryRows[entry]] === 0) return this.lastPartners;
    const partners = [...this.lastPartners];
    for (const alias of keysOf(this.segment.rowOf(entry)).slice(1))
      this.lookUp(KeyQuery.fromText(fold(alias), transpositions), partners);
    return this.sort(partners);
  }

  private lookUp(query: KeyQuery, partners: Partner[]): Partner[] {
    for (let target = 0; target < this.targets.length; target++) {
      const { segment, joinIndex } = this.targets[target];
      const { keys, entryStarts, entryRows } = segment.postings;
      const visit: KeyVisitor = (key, distance) => {
        const similarity = similarityOf(distance, Math.max(query.length, keys.lengthOf(key)));
        for (let entry = entryStarts[key]; entry < entryStarts[key + 1]; entry++)
          partners.push({ target, row: entryRows[entry], distance, similarity });
      };
      segment.finder.find(query, this.request.tolerance, visit, joinIndex);
    }
    return partners;
  }

  private sort(partners: Partner[]): Partner[] {
    return partners.length > 1
      ? partners.sort(this.request.tolerance.isRelative ? bySimilarity : byDistance)
      : partners;
  }
}
