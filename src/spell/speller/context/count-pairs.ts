import { mixHash, withRoom } from '../../../base/buffers.js';
import { checkLocale } from '../../../base/guards.js';
import { type Dawg, dawgOf } from '../../../dawg/dawg.js';
import { NO_NUMBER, Register } from '../../../dawg/register.js';
import { SortingBuilder } from '../../../dawg/sorting-builder.js';
import { type Casing, casingFor } from '../../../text/casing.js';
import { wordsOf } from '../text/words.js';
import {
  type CountedText,
  type CountOptions,
  checkCountOptions,
  forEachText,
  MAX_COUNTED_LENGTH,
} from './counted-texts.js';
import { areNeighbours, keyOf } from './neighbours.js';

const NO_WORD = -1;

/** Counts word pairs (bigrams). Its memory grows with the distinct pairs, and it keeps no reference to the texts. */
export class PairCounter {
  private readonly casing: Casing;
  private readonly numbers = new Map<string, number>();
  private readonly register = new Register();
  /** The numbers of the two words of each pair. */
  private pairs = new Int32Array(256);
  private counts = new Float64Array(128);
  private size = 0;
  /** The word that the last text ended with. */
  private last = NO_WORD;

  constructor(locale: string | undefined) {
    checkLocale(locale);
    this.casing = casingFor(locale);
  }

  /**
   * Counts the pairs of a text, `count` times over. With `goesOn`, the text is the next line of the previous one, so a
   * pair can span the two.
   */
  add(text: string, goesOn: boolean, count = 1): void {
    let last = goesOn ? this.last : NO_WORD;
    let lastEnd = 0;
    for (const { start, end } of wordsOf(text)) {
      const word = text.slice(start, end);
      const number = word.length > MAX_COUNTED_LENGTH ? NO_WORD : this.numberOf(keyOf(word, this.casing));
      if (last !== NO_WORD && number !== NO_WORD && areNeighbours(text, lastEnd, start))
        this.addPair(last, number, count);
      last = number;
      lastEnd = end;
    }
    this.last = lastEnd > 0 && areNeighbours(text, lastEnd, text.length) ? last : NO_WORD;
  }

  finish(minCount: number): Dawg {
    const words = [...this.numbers.keys()];
    const builder = new SortingBuilder();
    for (let pair = 0; pair < this.size; pair++) {
      if (this.counts[pair] >= minCount)
        builder.add(`${words[this.pairs[2 * pair]]} ${words[this.pairs[2 * pair + 1]]}`, this.counts[pair]);
    }
    return dawgOf(builder.finish(), false);
  }

  private numberOf(word: string): number {
    // A slice would keep its whole text alive, so the key is a copy.
    if (!this.numbers.has(word)) this.numbers.set([...word].join(''), this.numbers.size);
    return this.numbers.get(word) as number;
  }

  private addPair(first: number, second: number, count: number): void {
    const hash = mixHash(mixHash(1, first), second);
    let pair = this.register.first(hash);
    while (pair !== NO_NUMBER && (this.pairs[2 * pair] !== first || this.pairs[2 * pair + 1] !== second))
      pair = this.register.next(hash);
    if (pair === NO_NUMBER) {
      pair = this.size++;
      this.pairs = withRoom(this.pairs, 2 * this.size);
      this.counts = withRoom(this.counts, this.size);
      this.pairs[2 * pair] = first;
      this.pairs[2 * pair + 1] = second;
      this.register.add(hash, pair);
    }
    this.counts[pair] += count;
  }
}

/**
 * Counts the word pairs of texts in any language, for the `context` option of a `Speller`. Each pair is in lower case
 * with a space between its words, and is weighted by its count. A word keeps its digits and hyphens. No pair spans
 * other punctuation, an empty line or two texts.
 */
export function countPairs(texts: Iterable<CountedText>, options: CountOptions = {}): Dawg {
  const { locale, minCount } = checkCountOptions(options);
  const counter = new PairCounter(locale);
  forEachText(texts, (text, count) => counter.add(text, false, count));
  return counter.finish(minCount);
}
