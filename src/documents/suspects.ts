import type { Speller } from '../spell/speller.js';
import type { Misspelling } from '../spell/text/check-text.js';
import { nextWord } from '../spell/text/words.js';
import { Kind, kindAt } from '../text/characters.js';
import { WordMemo } from './memo.js';

/** What can excuse a word, such as a longer entry or its other half on the next line, is no further from it. */
const REACH = 96;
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

/** They end at white space, so that no address is cut, and do not overlap. */
function surroundingsOf(text: string, words: readonly Misspelling[]): [from: number, to: number][] {
  const found: [number, number][] = [];
  for (const { start, end } of words) {
    const last = found[found.length - 1];
    let [from, to] = [Math.max(0, start - REACH), Math.max(last?.[1] ?? 0, Math.min(text.length, end + REACH))];
    while (from > (last?.[1] ?? 0) && kindAt(text, from - 1) !== Kind.Space) from--;
    while (kindAt(text, to) !== Kind.Space) to++;
    if (last !== undefined && from <= last[1]) last[1] = to;
    else found.push([from, to]);
  }
  return found;
}
