import { checkList, checkLocale, checkObject, checkString } from '../base/guards.js';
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
}

/** Options once they have been checked and copied. */
export interface Settings {
  readonly locale: string | undefined;
  readonly costs: EditCosts | undefined;
  readonly neverSuggest: readonly string[];
}

export function settingsFrom(options: SpellerOptions): Settings {
  checkObject('options', options);
  const { locale, costs } = options;
  if (costs !== undefined) completeCosts(costs);
  checkLocale(locale);
  return {
    locale,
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
