import { storeOf } from '../../dawg/dawg.js';
import type { DawgStore } from '../../dawg/dawg-store.js';
import { findFuzzy, findNearPrefixes } from '../../fuzzy/lookup.js';
import { Missing, stateAfter } from '../../graph/layout.js';
import type { Segment } from './segment.js';
import type { TypedWord } from './words.js';

/** One word of a query. */
export interface QueryWord {
  readonly key: string;
  readonly isPrefix: boolean;
  readonly typos: number;
  /** It was typed together with the one before, so it has to come straight after it. */
  readonly isAttached: boolean;
  readonly signs: TypedWord['signs'];
}

/** How well a word matches a term, the less the better: | typos | only its start matches: 1 | */
export const enum Grade {
  Partial = 1,
  TypoShift = 1,
  None = 0x7fff,
}

/** The index of the last of the ascending `bounds` that is not above `rank`. */
function stretchOf(bounds: Int32Array, rank: number): number {
  let low = 0;
  for (let high = bounds.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (bounds[middle] <= rank) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The words that are near enough to a term, or the starts of words if it is a prefix. */
function nearTo({ key, isPrefix, typos }: QueryWord, store: DawgStore): readonly { word: string; distance: number }[] {
  if (typos === 0) return stateAfter(store.graph, key) === Missing.State ? [] : [{ word: key, distance: 0 }];
  return isPrefix ? findNearPrefixes(store, key, typos) : findFuzzy(store, key, typos, { transpositions: true });
}

/** The words of one segment that a term matches, as stretches of ranks with one grade each. */
export class Matches {
  /** How many times the items use those words. */
  readonly useCount: number = 0;
  readonly #bounds: Int32Array;
  readonly #grades: Int16Array;
  readonly #segment: Segment<unknown>;

  constructor(
    readonly term: QueryWord,
    segment: Segment<unknown>,
  ) {
    const { isPrefix } = term;
    const store = storeOf('words', segment.words);
    const ranges: (readonly [from: number, to: number, grade: number])[] = [];
    for (const { word, distance } of nearTo(term, store)) {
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
      for (let stretch = stretchOf(bounds, from); bounds[stretch] < to; stretch++) {
        if (grades[stretch] === Grade.None)
          this.useCount += segment.itemStarts[bounds[stretch + 1]] - segment.itemStarts[bounds[stretch]];
        if (grade < grades[stretch]) grades[stretch] = grade;
      }
    }
    this.#bounds = bounds;
    this.#grades = grades;
    this.#segment = segment;
  }

  gradeOf(word: number): number {
    return this.#grades[stretchOf(this.#bounds, word)];
  }

  /** Sets the bit of each item that has one of the words. */
  markItems(bits: Int32Array): void {
    const { itemStarts, itemLists } = this.#segment;
    const bounds = this.#bounds;
    for (let stretch = 0; stretch < bounds.length; stretch++) {
      if (this.#grades[stretch] === Grade.None) continue;
      const end = itemStarts[bounds[stretch + 1]];
      for (let use = itemStarts[bounds[stretch]]; use < end; use++) bits[itemLists[use] >> 5] |= 1 << itemLists[use];
    }
  }
}
