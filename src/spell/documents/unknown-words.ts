// A fast equivalent of `speller.checkText` for many documents: it judges each distinct word once, and looks at the
// surroundings of only the few words that are still wanted after that.

import { BoundedCache } from '../../base/bounded-cache.js';
import { detached } from '../../base/strings.js';
import { Kind, kindAt } from '../../text/characters.js';
import type { Speller } from '../speller/speller.js';
import type { Misspelling } from '../speller/text/check-text.js';
import { nextWord } from '../speller/text/words.js';
import { CACHED_WORDS } from './limits.js';

/**
 * Whatever can excuse a word, such as a longer dictionary entry or its other half on the next line, is within this
 * distance.
 */
const REACH = 96;
/** No dictionary entry of several words continues past one of these. */
const CODE_MARKS = '()[]{}<>=_*|"`;#';

/** V8 copies a shorter slice, so only a longer one would keep its document alive as a key of the cache. */
const MIN_SHARED_LENGTH = 13;

// Two verdicts with no misspellings, which are told apart by identity.
const RIGHT: readonly Misspelling[] = [];
const UNCOVERED: readonly Misspelling[] = [];

/** How many letters were read, and how many of them are in a script that no dictionary covers. */
export interface LetterCounts {
  all: number;
  uncovered: number;
}

export class UnknownWordFinder {
  readonly #speller: Speller;
  readonly #options: { identifiers: boolean };
  readonly #verdicts = new BoundedCache<string, readonly Misspelling[]>(CACHED_WORDS);

  constructor(speller: Speller, options: { identifiers: boolean }) {
    this.#speller = speller;
    this.#options = options;
  }

  find(text: string, letters: LetterCounts, isWanted: (misspelling: Misspelling) => boolean): Misspelling[] {
    const wanted: Misspelling[] = [];
    for (let span = nextWord(text, 0); span !== undefined; span = nextWord(text, span.end)) {
      const run = text.slice(span.start, span.end);
      const verdict = this.#verdicts.get(run.length < MIN_SHARED_LENGTH ? run : detached(run), this.#judge);
      letters.all += span.end - span.start;
      if (verdict === RIGHT) continue;
      if (verdict === UNCOVERED) letters.uncovered += span.end - span.start;
      for (const { word, start, end } of verdict) {
        const misspelling = { word, start: span.start + start, end: span.start + end };
        if (isWanted(misspelling)) wanted.push(misspelling);
      }
    }
    // A word's surroundings can only excuse it, so the words that were right alone need no second look.
    const confirmed = new Set<number>();
    for (const [from, to] of findSurroundings(text, wanted))
      for (const { start } of this.#speller.checkText(text.slice(from, to), this.#options)) confirmed.add(from + start);
    return wanted.filter(({ start }) => confirmed.has(start));
  }

  readonly #judge = (word: string): readonly Misspelling[] => {
    const misspellings = this.#speller.checkText(word, this.#options);
    if (misspellings.length > 0) return misspellings;
    return /^\d/.test(word) || this.#speller.covers(word) ? RIGHT : UNCOVERED;
  };
}

/**
 * For each word, the run of text between white space that holds it, and the plain words nearby. The ranges do not
 * overlap.
 */
function findSurroundings(text: string, words: readonly Misspelling[]): [from: number, to: number][] {
  const ranges: [number, number][] = [];
  for (const { start, end } of words) {
    const last = ranges[ranges.length - 1];
    const done = last?.[1] ?? 0;
    if (end + REACH < done) continue;
    let [from, to] = [start, end];
    while (from > done && kindAt(text, from - 1) !== Kind.Space) from--;
    while (kindAt(text, to) !== Kind.Space) to++;
    from = extend(text, from, -1);
    to = Math.max(done, extend(text, to, 1));
    if (last !== undefined && from <= done) last[1] = to;
    else ranges.push([from, to]);
  }
  return ranges;
}

/**
 * Moves the edge of a range outwards by whole runs of text, until it has gone `REACH` or has taken in a run that looks
 * like code.
 */
function extend(text: string, edge: number, step: 1 | -1): number {
  const ahead = (at: number): number => (step > 0 ? at : at - 1);
  const isInside = (at: number): boolean => ahead(at) >= 0 && ahead(at) < text.length;
  let at = edge;
  for (let isPlain = true; isPlain && isInside(at) && Math.abs(at - edge) < REACH; ) {
    while (isInside(at) && kindAt(text, ahead(at)) === Kind.Space && Math.abs(at - edge) < REACH) at += step;
    for (; isInside(at) && kindAt(text, ahead(at)) !== Kind.Space; at += step)
      isPlain &&= !CODE_MARKS.includes(text[ahead(at)]);
  }
  return at;
}
