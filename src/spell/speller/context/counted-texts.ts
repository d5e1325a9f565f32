// The arguments that `countWords` and `countPairs` share.

import { checkList, checkLocale, countOption, outOfRange, wrongType } from '../../../base/guards.js';
import { checkOptions } from '../../../base/options.js';

/** A text to count, alone or with the number of times that it occurred, as in a log of search queries. */
export type CountedText = string | readonly [text: string, count: number];

/** The options of `countWords` and `countPairs`. */
export interface CountOptions {
  /** A language tag, which decides the rules of upper and lower case. */
  locale?: string;
  /** What occurs fewer times than this is left out. By default nothing is. */
  minCount?: number;
}

/** A longer run of letters is not counted as a word. */
export const MAX_COUNTED_LENGTH = 100;

/** Checks the options, and supplies their defaults. */
export function checkCountOptions(options: CountOptions): { locale: string | undefined; minCount: number } {
  checkOptions(options, { locale: true, minCount: true });
  checkLocale(options.locale);
  return { locale: options.locale, minCount: countOption('minCount', options.minCount, 0) };
}

/** Checks each text, and passes it to `add` with its count unless that is 0. */
export function forEachText(texts: Iterable<CountedText>, add: (text: string, count: number) => void): void {
  checkList('texts', texts);
  for (const item of texts) {
    const [text, count] = Array.isArray(item) && item.length === 2 ? item : [item, 1];
    if (typeof text !== 'string') throw wrongType('each of texts', 'a string or a [text, count] pair', item);
    if (typeof count !== 'number') throw wrongType('the count of a text', 'a number', count);
    if (!(count >= 0 && count < Infinity)) throw outOfRange('the count of a text', 'finite and not negative', count);
    if (count > 0) add(text, count);
  }
}
