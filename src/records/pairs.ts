import { KeyQuery } from './keys/key-query.js';
import type { RecordRow } from './schema.js';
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

/** A key of another row that is near a key of the row in hand. */
interface Partner<T> {
  readonly segment: RecordSegment<T>;
  readonly age: number;
  readonly row: number;
  readonly distance: number;
  readonly similarity: number;
}

const byDistance = <T>(a: Partner<T>, b: Partner<T>): number =>
  a.age - b.age || a.row - b.row || a.distance - b.distance || b.similarity - a.similarity;
const bySimilarity = <T>(a: Partner<T>, b: Partner<T>): number =>
  a.age - b.age || a.row - b.row || b.similarity - a.similarity || a.distance - b.distance;

/** A similarity join by index nested loops: the keys of each record in turn are looked up among the later records. */
export function* listPairs<T>(request: PairRequest<T>): Generator<RecordPair<T>, undefined> {
  const { segments, others } = request;
  for (const [age, { rows }] of segments.entries()) {
    for (let number = 0; number < rows.length; number++) {
      const a = rows.at(number);
      if (a.isDeleted) continue;
      const partners = others
        ? findPartners(request, a, others, 0)
        : findPartners(request, a, segments.slice(age), number + 1);
      for (let place = 0; place < partners.length && !a.isDeleted; place++) {
        const { segment, row, distance, similarity } = partners[place];
        if (place > 0 && partners[place - 1].row === row && partners[place - 1].segment === segment) continue;
        const b = segment.rows.at(row);
        if (!b.isDeleted) yield { a: a.record, b: b.record, distance, similarity };
      }
    }
  }
}

/** The keys near those of `own`, in order of row and then closest first. The first segment is read from `firstRow` on. */
function findPartners<T>(
  { fold, tolerance, transpositions }: PairRequest<T>,
  own: RecordRow<T>,
  segments: readonly RecordSegment<T>[],
  firstRow: number,
): Partner<T>[] {
  const partners: Partner<T>[] = [];
  for (const spelling of own.keys) {
    const query = new KeyQuery(fold(spelling), transpositions);
    segments.forEach((segment, age) => {
      const { keys, entryStarts, entryRows } = segment.postings;
      segment.finder.find(query, tolerance, (key, distance) => {
        for (let entry = entryStarts[key]; entry < entryStarts[key + 1]; entry++) {
          if (age === 0 && entryRows[entry] < firstRow) continue;
          const similarity = similarityOf(distance, Math.max(query.length, keys.lengthOf(key)));
          partners.push({ segment, age, row: entryRows[entry], distance, similarity });
        }
      });
    });
  }
  return partners.length > 1 ? partners.sort(tolerance.isRelative ? bySimilarity : byDistance) : partners;
}
