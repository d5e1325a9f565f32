// Evaluates one tokenization of a query against one segment. The posting lists give the candidate items, and each
// candidate is then aligned with the terms to count its typos and to score it.

import { lowestBitIndex } from '../../base/buffers.js';
import type { HitCollector } from './hit-collector.js';
import type { PunctuationMatch } from './punctuation.js';
import type { IndexedItem, Segment } from './segment.js';
import { Grade, type QueryTerm, type TermMatches } from './term.js';
import { PositionBits } from './word-occurrences.js';

/**
 * Factors of an item's score. They apply if every term matched a whole word, if the terms are in the item's order, and
 * if a term matched the item's first word.
 */
const enum Boost {
  Whole = 4,
  InOrder = 2,
  FirstWord = 4,
  Max = Whole * InOrder * FirstWord,
}

/**
 * Aligning one item costs about as much as reading this many postings. A term's postings are intersected with the
 * candidates only if that is likely to cost less than the alignments that it saves.
 */
const POSTINGS_PER_ALIGNMENT = 32;

/** The state and options of one pass over the segments. */
export interface ScanPass<Item> {
  readonly collector: HitCollector<Item>;
  /** Whether a term may go unmatched. It then costs one typo for each of its characters. */
  readonly allowsUnmatched: boolean;
  /** Every item with fewer typos than this was offered to the collector in an earlier pass. */
  readonly minDistance: number;
  /** If this is set, only these items are looked at, and they are known to be exactly the query. */
  readonly exactItems?: readonly number[];
  readonly filter: ((item: Item) => boolean) | undefined;
  readonly exactnessOf: (entry: IndexedItem<Item>) => number;
  /** Looks for the query's punctuation in an item's text. Undefined if the query has none. */
  readonly punctuationIn:
    | ((text: string, terms: readonly QueryTerm[], places: readonly number[]) => PunctuationMatch)
    | undefined;
}

/**
 * Offers the collector each item of a segment that matches one tokenization of a query. `baseDistance` is the cost of
 * the tokenization itself: 1 if it has corrected a space, and otherwise 0.
 */
export function scanSegment<Item>(
  segment: Segment<Item>,
  termMatches: readonly TermMatches[],
  baseDistance: number,
  pass: ScanPass<Item>,
): void {
  const { collector, allowsUnmatched, minDistance, filter } = pass;
  const candidates = findCandidates(segment, termMatches, pass);
  if (candidates === undefined) return;
  const isExact = pass.exactItems !== undefined;
  const terms = termMatches.map(({ term }) => term);
  const aligner = new Aligner(segment, termMatches, allowsUnmatched);
  for (let cell = 0; cell < candidates.length; cell++) {
    for (let bits = candidates[cell]; bits !== 0; bits &= bits - 1) {
      const item = (cell << 5) + lowestBitIndex(bits);
      // An exact item beats any other, so only another exact item can rule it out.
      const worst = isExact && !collector.worst?.isExact ? undefined : collector.worst;
      if (worst?.isExact && !isExact) return;
      // Punctuation ranks before score, so a hit that lacks some can be beaten by an item of any weight.
      const worstMissing = worst?.punctuation?.missing ?? 0;
      // The items come heaviest first, so none of the rest can do better.
      if (
        worst &&
        worstMissing === 0 &&
        worst.distance <= minDistance &&
        (1 + segment.entries[item].weight) * Boost.Max < worst.score
      )
        return;
      const distance = baseDistance + aligner.align(item, collector.maxDistance - baseDistance);
      if (distance === Infinity || distance < minDistance) continue;
      const entry = segment.entries[item];
      if (entry.isDeleted) continue;
      const score = (1 + entry.weight) * aligner.boost;
      const isOutscored = worst !== undefined && distance === worst.distance && score < worst.score;
      if (isOutscored && worstMissing === 0) continue;
      const punctuation = pass.punctuationIn?.(entry.text, terms, aligner.places);
      if (isOutscored && (punctuation?.missing ?? 0) >= worstMissing) continue;
      if (filter !== undefined && !filter(entry.item)) continue;
      collector.offer({
        entry,
        distance,
        isExact,
        punctuation,
        score,
        exactness: pass.exactnessOf(entry),
        wordCount: aligner.countPositions(item),
        terms,
        places: punctuation?.places ?? aligner.places.slice(),
      });
    }
  }
}

/** A bit for each item that may match, or undefined if none can. */
function findCandidates<Item>(
  segment: Segment<Item>,
  termMatches: readonly TermMatches[],
  { allowsUnmatched, exactItems }: ScanPass<Item>,
): Int32Array | undefined {
  const rarest = termMatches.reduce((best, matches) => (matches.postingCount < best.postingCount ? matches : best));
  if ((!allowsUnmatched && rarest.postingCount === 0) || exactItems?.length === 0) return undefined;
  const candidates = new Int32Array((segment.entries.length + 31) >> 5);
  if (exactItems) {
    for (const item of exactItems) candidates[item >> 5] |= 1 << item;
    return candidates;
  }
  for (const matches of allowsUnmatched ? termMatches : [rarest]) matches.markItems(candidates);
  for (const matches of allowsUnmatched || rarest.postingCount < POSTINGS_PER_ALIGNMENT ? [] : termMatches) {
    if (matches === rarest || matches.postingCount > POSTINGS_PER_ALIGNMENT * rarest.postingCount) continue;
    const others = new Int32Array(candidates.length);
    matches.markItems(others);
    for (let cell = 0; cell < candidates.length; cell++) candidates[cell] &= others[cell];
  }
  return candidates;
}

/**
 * Matches terms to the words of an item, greedily. Each term in turn takes the best word that is still free. Among
 * equally good words, it prefers the first one after the word of the previous term.
 */
class Aligner {
  /** For each term, the index of the word that the last alignment gave it, or -1. */
  readonly places: number[];
  /** The product of the boosts that the last alignment earned. */
  boost = 1;
  /** For each term, the positions `[from, to)` that its word covers. */
  readonly #froms: number[];
  readonly #tos: number[];

  constructor(
    readonly segment: Segment<unknown>,
    readonly termMatches: readonly TermMatches[],
    readonly allowsUnmatched: boolean,
  ) {
    this.places = termMatches.map(() => -1);
    this.#froms = [...this.places];
    this.#tos = [...this.places];
  }

  countPositions(item: number): number {
    const { wordStarts, positionBits } = this.segment;
    let count = 0;
    for (let occurrence = wordStarts[item]; occurrence < wordStarts[item + 1]; occurrence++)
      count += positionBits[occurrence] & PositionBits.Increment;
    return count;
  }

  /** Returns the total number of typos, or Infinity if the item does not match within `maxDistance`. */
  align(item: number, maxDistance: number): number {
    const { termMatches, places } = this;
    const { wordStarts, wordLists, positionBits } = this.segment;
    const start = wordStarts[item];
    const count = wordStarts[item + 1] - start;
    let distance = 0;
    let next = 0;
    let isWhole = true;
    let isInOrder = true;
    let hasFirst = false;
    for (let index = 0; index < termMatches.length; index++) {
      const matches = termMatches[index];
      const { isAttached, key } = matches.term;
      let best: number = Grade.None;
      let chosen = -1;
      let from = -1;
      let to = -1;
      for (let place = 0, position = -1; place < count; place++) {
        position += positionBits[start + place] & PositionBits.Increment;
        if (isAttached && position !== next) continue;
        const grade = matches.gradeOf(wordLists[start + place]);
        if (grade === Grade.None || grade > best || (grade === best && (from >= next || position < next))) continue;
        const end = position + (positionBits[start + place] >> PositionBits.LengthShift);
        if (this.#isTaken(index, place, position, end)) continue;
        best = grade;
        chosen = place;
        from = position;
        to = end;
      }
      this.#froms[index] = from;
      this.#tos[index] = to;
      places[index] = chosen;
      if (chosen < 0 && !this.allowsUnmatched) return Infinity;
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

  /** Whether one of the terms before `index` has taken this word, or a word that overlaps it. */
  #isTaken(index: number, place: number, from: number, to: number): boolean {
    for (let other = 0; other < index; other++)
      if (this.places[other] === place || (from < this.#tos[other] && to > this.#froms[other])) return true;
    return false;
  }
}
