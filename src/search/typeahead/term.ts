import { storeOf } from '../../dawg/dawg.js';
import type { DawgStore } from '../../dawg/dawg-store.js';
import { findFuzzy, findNearPrefixes } from '../../fuzzy/lookup.js';
import { Missing, stateAfter } from '../../graph/layout.js';
import type { Segment } from './segment.js';
import type { TypedToken } from './tokenizer.js';

/** One word of a query, with the rules by which it matches the words of items. */
export interface QueryTerm {
  readonly key: string;
  readonly isPrefix: boolean;
  /** The most typos allowed. */
  readonly typos: number;
  /** The term was split off the previous one, so its word must directly follow that term's word in the item. */
  readonly isAttached: boolean;
  readonly punctuation: TypedToken['punctuation'];
}

/**
 * How well a word matches a term. Lower is better. Bit 0 is set if only a prefix of the word matches, and the higher
 * bits hold the number of typos.
 */
export const enum Grade {
  Partial = 1,
  TypoShift = 1,
  None = 0x7fff,
}

/** The index of the last of the ascending `bounds` that is not above `rank`. */
function intervalOf(bounds: Int32Array, rank: number): number {
  let low = 0;
  for (let high = bounds.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (bounds[middle] <= rank) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The indexed words within the term's allowed typos or, for a prefix term, the prefixes of words that are. */
function findNearWords(
  { key, isPrefix, typos }: QueryTerm,
  store: DawgStore,
): readonly { word: string; distance: number }[] {
  if (typos === 0) return stateAfter(store.graph, key) === Missing.State ? [] : [{ word: key, distance: 0 }];
  return isPrefix ? findNearPrefixes(store, key, typos) : findFuzzy(store, key, typos, { transpositions: true });
}

/**
 * The words of one segment that a term matches. A short prefix matches thousands of consecutive words, so they are
 * stored as intervals of word numbers, each with one `Grade`.
 */
export class TermMatches {
  /** The total length of the matched words' posting lists. */
  readonly postingCount: number = 0;
  /** Interval n is `[bounds[n], bounds[n + 1])`, and has the grade `grades[n]`. */
  readonly #bounds: Int32Array;
  readonly #grades: Int16Array;
  readonly #segment: Segment<unknown>;

  constructor(
    readonly term: QueryTerm,
    segment: Segment<unknown>,
  ) {
    const { isPrefix } = term;
    const store = storeOf('words', segment.words);
    const ranges: (readonly [from: number, to: number, grade: number])[] = [];
    for (const { word, distance } of findNearWords(term, store)) {
      const rank = store.rankOf(word);
      if (rank >= 0) ranges.push([rank, rank + 1, distance << Grade.TypoShift]);
      if (isPrefix) ranges.push([...store.ranksUnder(word), (distance << Grade.TypoShift) | Grade.Partial]);
    }
    const bounds = new Int32Array(1 + 2 * ranges.length);
    for (let index = 0; index < ranges.length; index++) {
      bounds[2 * index] = ranges[index][0];
      bounds[2 * index + 1] = ranges[index][1];
    }
    bounds.sort();
    const grades = new Int16Array(bounds.length).fill(Grade.None);
    for (const [from, to, grade] of ranges) {
      for (let interval = intervalOf(bounds, from); bounds[interval] < to; interval++) {
        if (grades[interval] === Grade.None)
          this.postingCount += segment.postingStarts[bounds[interval + 1]] - segment.postingStarts[bounds[interval]];
        if (grade < grades[interval]) grades[interval] = grade;
      }
    }
    this.#bounds = bounds;
    this.#grades = grades;
    this.#segment = segment;
  }

  gradeOf(word: number): number {
    return this.#grades[intervalOf(this.#bounds, word)];
  }

  /** Sets the bit of each item that has one of the matched words. */
  markItems(bits: Int32Array): void {
    const { postingStarts, postings } = this.#segment;
    const bounds = this.#bounds;
    for (let interval = 0; interval < bounds.length; interval++) {
      if (this.#grades[interval] === Grade.None) continue;
      const end = postingStarts[bounds[interval + 1]];
      for (let posting = postingStarts[bounds[interval]]; posting < end; posting++)
        bits[postings[posting] >> 5] |= 1 << postings[posting];
    }
  }
}
