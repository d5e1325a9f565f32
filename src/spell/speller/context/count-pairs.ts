import { mixHash, withRoom } from '../../../base/buffers.js';
import { checkList, checkLocale, checkString, countOption } from '../../../base/guards.js';
import { checkOptions } from '../../../base/options.js';
import { type Dawg, dawgOf } from '../../../dawg/dawg.js';
import { NO_NUMBER, Register } from '../../../dawg/register.js';
import { SortingBuilder } from '../../../dawg/sorting-builder.js';
import { type Casing, casingFor } from '../../../text/casing.js';
import { tokensOf } from '../text/words.js';
import { areNeighbours, keyOf } from './neighbours.js';

/** A longer run of letters is not counted as a word. */
const MAX_LENGTH = 100;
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
   * Counts the pairs of a text. With `goesOn`, the text is the next line of the previous one, so a pair can span the
   * two.
   */
  add(text: string, goesOn: boolean): void {
    let last = goesOn ? this.last : NO_WORD;
    let lastEnd = 0;
    for (const { start, end } of tokensOf(text)) {
      const word = text.slice(start, end);
      const number = word.length > MAX_LENGTH || /\d/.test(word) ? NO_WORD : this.numberOf(keyOf(word, this.casing));
      if (last !== NO_WORD && number !== NO_WORD && areNeighbours(text, lastEnd, start)) this.count(last, number);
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

  private count(first: number, second: number): void {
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
    this.counts[pair]++;
  }
}

/**
 * Counts the word pairs of texts in any language, for the `context` option of a `Speller`. Each pair is in lower case
 * with a space between its words, and is weighted by its count. No pair spans punctuation, an empty line or two texts.
 */
export function countPairs(
  texts: Iterable<string>,
  options: {
    /** A language tag, which decides the rules of lower case. */
    locale?: string;
    /** Pairs that occur fewer times are left out. Default 1. */
    minCount?: number;
  } = {},
): Dawg {
  checkList('texts', texts);
  checkOptions(options, { locale: true, minCount: true });
  const minCount = countOption('minCount', options.minCount, 1);
  const counter = new PairCounter(options.locale);
  for (const text of texts) {
    checkString('each of texts', text);
    counter.add(text, false);
  }
  return counter.finish(minCount);
}
