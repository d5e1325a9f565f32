import { Kind, kindAt } from '../../text/characters.js';
import type { Speller } from '../speller/speller.js';
import type { Misspelling } from '../speller/text/check-text.js';
import { nextWord } from '../speller/text/words.js';
import { WordMemo } from './memo.js';

/** What can excuse a word, such as a longer entry or its other half on the next line, is no further from it. */
const REACH = 96;
/** No entry of several words goes on past one of these. */
const CODE_MARKS = '()[]{}<>=_*|"`;#';
const NONE: readonly Misspelling[] = [];

/** Finds what `checkText` does, and judges each distinct word once. The text around a word can only excuse it. */
export class Suspects {
  readonly #speller: Speller;
  readonly #options: { identifiers: boolean };
  readonly #alone = new WordMemo<readonly Misspelling[]>();

  constructor(speller: Speller, identifiers: boolean) {
    this.#speller = speller;
    this.#options = { identifiers };
  }

  /** Only the words that `isWanted` are looked at where they stand, which is the costly part. */
  in(text: string, isWanted: (found: Misspelling) => boolean): Misspelling[] {
    const judge = (word: string): readonly Misspelling[] => {
      const found = this.#speller.checkText(word, this.#options);
      return found.length > 0 ? found : NONE;
    };
    const wanted: Misspelling[] = [];
    for (let span = nextWord(text, 0); span !== undefined; span = nextWord(text, span.end)) {
      for (const { word, start, end } of this.#alone.of(text.slice(span.start, span.end), judge)) {
        const found = { word, start: span.start + start, end: span.start + end };
        if (isWanted(found)) wanted.push(found);
      }
    }
    const confirmed = new Set<number>();
    for (const [from, to] of surroundingsOf(text, wanted))
      for (const { start } of this.#speller.checkText(text.slice(from, to), this.#options)) confirmed.add(from + start);
    return wanted.filter(({ start }) => confirmed.has(start));
  }
}

/** The stretch between white space that has the word, and the plain words near it. They do not overlap. */
function surroundingsOf(text: string, words: readonly Misspelling[]): [from: number, to: number][] {
  const found: [number, number][] = [];
  for (const { start, end } of words) {
    const last = found[found.length - 1];
    const done = last?.[1] ?? 0;
    if (end + REACH < done) continue;
    let [from, to] = [start, end];
    while (from > done && kindAt(text, from - 1) !== Kind.Space) from--;
    while (kindAt(text, to) !== Kind.Space) to++;
    from = reachFrom(text, from, -1);
    to = Math.max(done, reachFrom(text, to, 1));
    if (last !== undefined && from <= done) last[1] = to;
    else found.push([from, to]);
  }
  return found;
}

/** From the edge of a stretch to that of the last one in reach, stopping after the first that has the marks of code. */
function reachFrom(text: string, edge: number, step: 1 | -1): number {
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
