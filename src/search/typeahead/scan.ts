import { lowestBitIndex } from '../../base/buffers.js';
import type { Podium } from './podium.js';
import type { IndexedItem, Segment } from './segment.js';
import type { SignMatch } from './signs.js';
import { Grade, type Matches, type QueryWord } from './term.js';
import { Cover } from './word-uses.js';

/** What an item's weight is multiplied by, if the query has whole words, has them in order, and has its first word. */
const enum Boost {
  Whole = 4,
  InOrder = 2,
  FirstWord = 4,
  Most = Whole * InOrder * FirstWord,
}

/** Looking at an item costs about as much as marking so many, by which other terms can rule items out first. */
const MARKS_PER_ALIGNMENT = 32;

export interface Scan<Item> {
  readonly podium: Podium<Item>;
  /** Whether a term may go unmatched, at a typo for each of its characters. */
  readonly isLoose: boolean;
  /** Every item that is nearer than this has been offered already. */
  readonly minDistance: number;
  readonly filter: ((item: Item) => boolean) | undefined;
  readonly exactnessOf: (entry: IndexedItem<Item>) => number;
  /** Where the query has signs. */
  readonly signsIn: ((text: string, terms: readonly QueryWord[], places: readonly number[]) => SignMatch) | undefined;
}

/** Offers the items of a segment that match one reading of a query, which itself costs `baseDistance`. */
export function scanSegment<Item>(
  segment: Segment<Item>,
  reading: readonly Matches[],
  baseDistance: number,
  scan: Scan<Item>,
): void {
  const { podium, isLoose, minDistance, filter } = scan;
  const rarest = reading.reduce((best, matches) => (matches.useCount < best.useCount ? matches : best));
  if (!isLoose && rarest.useCount === 0) return;
  const candidates = new Int32Array((segment.entries.length + 31) >> 5);
  for (const matches of isLoose ? reading : [rarest]) matches.markItems(candidates);
  for (const matches of isLoose || rarest.useCount < MARKS_PER_ALIGNMENT ? [] : reading) {
    if (matches === rarest || matches.useCount > MARKS_PER_ALIGNMENT * rarest.useCount) continue;
    const others = new Int32Array(candidates.length);
    matches.markItems(others);
    for (let cell = 0; cell < candidates.length; cell++) candidates[cell] &= others[cell];
  }
  const terms = reading.map(({ term }) => term);
  const aligner = new Aligner(segment, reading, isLoose);
  for (let cell = 0; cell < candidates.length; cell++) {
    for (let bits = candidates[cell]; bits !== 0; bits &= bits - 1) {
      const item = (cell << 5) + lowestBitIndex(bits);
      const { last } = podium;
      // One that lacks a sign can be beaten by any item, however light.
      const lacking = last?.signs?.missing ?? 0;
      // The items come heaviest first, so none of the rest can do better.
      if (
        last &&
        lacking === 0 &&
        last.distance <= minDistance &&
        (1 + segment.entries[item].weight) * Boost.Most < last.score
      )
        return;
      const distance = baseDistance + aligner.align(item, podium.maxDistance - baseDistance);
      if (distance === Infinity || distance < minDistance || segment.isDeleted[item]) continue;
      const entry = segment.entries[item];
      const score = (1 + entry.weight) * aligner.boost;
      const isOutscored = last !== undefined && distance === last.distance && score < last.score;
      if (isOutscored && lacking === 0) continue;
      const signs = scan.signsIn?.(entry.text, terms, aligner.places);
      if (isOutscored && (signs?.missing ?? 0) >= lacking) continue;
      if (filter !== undefined && !filter(entry.item)) continue;
      podium.offer({
        entry,
        distance,
        signs,
        score,
        exactness: scan.exactnessOf(entry),
        wordCount: aligner.countPieces(item),
        terms,
        places: signs?.places ?? aligner.places.slice(),
      });
    }
  }
}

/** Gives each term in turn the best word of an item that is still free, and of equals the next in order. */
class Aligner {
  readonly places: number[];
  boost = 1;
  /** For each term, the first piece that its word covers and the one after the last. */
  readonly #froms: number[];
  readonly #tos: number[];

  constructor(
    readonly segment: Segment<unknown>,
    readonly reading: readonly Matches[],
    readonly isLoose: boolean,
  ) {
    this.places = reading.map(() => -1);
    this.#froms = [...this.places];
    this.#tos = [...this.places];
  }

  countPieces(item: number): number {
    const { wordStarts, covers } = this.segment;
    let count = 0;
    for (let use = wordStarts[item]; use < wordStarts[item + 1]; use++) count += covers[use] & Cover.Advances;
    return count;
  }

  /** The typos, or Infinity if they are over `maxDistance`. */
  align(item: number, maxDistance: number): number {
    const { reading, places } = this;
    const { wordStarts, wordLists, covers } = this.segment;
    const start = wordStarts[item];
    const count = wordStarts[item + 1] - start;
    let distance = 0;
    let next = 0;
    let isWhole = true;
    let isInOrder = true;
    let hasFirst = false;
    for (let index = 0; index < reading.length; index++) {
      const matches = reading[index];
      const { isAttached, key } = matches.term;
      let best: number = Grade.None;
      let chosen = -1;
      let from = -1;
      let to = -1;
      for (let place = 0, piece = -1; place < count; place++) {
        piece += covers[start + place] & Cover.Advances;
        if (isAttached && piece !== next) continue;
        const grade = matches.gradeOf(wordLists[start + place]);
        if (grade === Grade.None || grade > best || (grade === best && (from >= next || piece < next))) continue;
        const end = piece + (covers[start + place] >> Cover.WidthShift);
        if (this.#isTaken(index, place, piece, end)) continue;
        best = grade;
        chosen = place;
        from = piece;
        to = end;
      }
      this.#froms[index] = from;
      this.#tos[index] = to;
      places[index] = chosen;
      if (chosen < 0 && !this.isLoose) return Infinity;
      distance += chosen < 0 ? key.length : best >> Grade.TypoShift;
      if (distance > maxDistance) return Infinity;
      if (chosen < 0) continue;
      isWhole &&= (best & Grade.Partial) === 0;
      isInOrder &&= from >= next;
      hasFirst ||= chosen === 0 || (from === 0 && to > 0);
      next = to;
    }
    this.boost = (isWhole ? Boost.Whole : 1) * (isInOrder ? Boost.InOrder : 1) * (hasFirst ? Boost.FirstWord : 1);
    return distance;
  }

  /** Whether one of the terms before `index` has this word, or one that overlaps it. */
  #isTaken(index: number, place: number, from: number, to: number): boolean {
    for (let other = 0; other < index; other++)
      if (this.places[other] === place || (from < this.#tos[other] && to > this.#froms[other])) return true;
    return false;
  }
}
