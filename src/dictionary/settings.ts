import { checkList, checkLocale, checkObject, checkString, wrongType } from '../base/guards.js';
import type { WordSet } from '../graph/word-set.js';
import { checkWord } from '../text/code-points.js';
import { plainForm } from '../text/plain-form.js';
import { completeCosts, type EditCosts } from './edit-costs.js';

export interface SpellerOptions {
  /** Decides upper and lower case. */
  locale?: string;
  /** From `learnEditCosts`, or written by hand. */
  costs?: EditCosts;
  /** Words of the dictionaries that are never to be suggested. They are not part of the user's layer. */
  neverSuggest?: Iterable<string>;
  /** Pairs of words in lower case, with a space between, weighted by count. `countPairs` makes them. */
  context?: WordSet;
}

/** Options once they have been checked and copied. */
export interface Settings {
  readonly locale: string | undefined;
  readonly costs: EditCosts | undefined;
  readonly neverSuggest: readonly string[];
  readonly context?: WordSet;
}

export function settingsFrom(options: SpellerOptions): Settings {
  checkObject('options', options);
  const { locale, costs, context } = options;
  if (context !== undefined && typeof context?.weightOf !== 'function')
    throw wrongType('context', 'a Dawg or a Trie', context);
  if (costs !== undefined) completeCosts(costs);
  checkLocale(locale);
  return {
    locale,
    context,
    costs: costs && JSON.parse(JSON.stringify(costs)),
    neverSuggest: entriesFrom('neverSuggest', options.neverSuggest),
  };
}

export function entryFrom(word: string): string {
  checkString('word', word);
  const entry = plainForm(word);
  checkWord(entry);
  return entry;
}

export function entriesFrom(name: string, words: Iterable<string> = []): string[] {
  checkList(name, words);
  return Array.from(words, entryFrom);
}
