import { BoundedCache } from '../../base/bounded-cache.js';
import { checkList, checkLocale, checkString, wrongType } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { detached } from '../../base/strings.js';
import type { WordSet } from '../../graph/word-set.js';
import { checkWord } from '../../text/code-points.js';
import { plainForm } from '../../text/plain-form.js';
import { completeCosts, type EditCosts } from '../error-model/edit-costs.js';
import type { Grammar } from './grammar.js';
import { withoutPadding } from './padding.js';
import { isWordSet } from './word-sets.js';

/** The options of a `Speller`. A `SpellingDictionary` can carry them too. */
export interface SpellerOptions {
  /** A language tag, such as `tr`. It decides the rules of upper and lower case. */
  locale?: string;
  /** What each kind of typo costs. Get them from `learnEditCosts`, or write them by hand. */
  costs?: EditCosts;
  /** Words that are accepted but never suggested. `exportUserWords` does not include them. */
  neverSuggest?: Iterable<string>;
  /**
   * Pairs of words in lower case, with a space between, weighted by count. `countPairs` makes them. Several sets may
   * each have their own scale, and a `Trie` may change between calls.
   */
  context?: WordSet | readonly WordSet[];
}

const OPTION_KEYS: OptionKeys<SpellerOptions> = { locale: true, costs: true, neverSuggest: true, context: true };

/** The rules that a dictionary follows, besides having its words. */
export interface LanguageRules {
  readonly locale: string | undefined;
  readonly costs: EditCosts | undefined;
  readonly grammar?: Grammar;
}

/** `SpellerOptions` after they have been checked and copied. */
export interface CheckedOptions extends Omit<LanguageRules, 'grammar'> {
  readonly neverSuggest: ReadonlySet<string>;
  /** The sets of word pairs. An empty list overrides a dictionary's own, as any other list does. */
  readonly context?: readonly WordSet[];
}

/** Spellers that are given equal costs share one copy of them, and so one error model. This many copies are cached. */
const SHARED_COSTS = 8;
const copies = /* @__PURE__ */ new BoundedCache<string, EditCosts>(SHARED_COSTS);

function copyOf(costs: EditCosts): EditCosts {
  completeCosts(costs);
  return copies.get(JSON.stringify(costs), JSON.parse);
}

/** Checks the options of a speller, and copies what the caller could change afterwards. */
export function checkSpellerOptions(options: SpellerOptions): CheckedOptions {
  checkOptions(options, OPTION_KEYS);
  const { locale, costs } = options;
  const context = options.context === undefined ? undefined : [options.context].flat();
  for (const set of context ?? [])
    if (!isWordSet(set)) throw wrongType('context', 'a Dawg or a Trie, or an array of them', set);
  checkLocale(locale);
  const neverSuggest = new Set(entriesFrom('neverSuggest', options.neverSuggest));
  return { locale, context, costs: costs === undefined ? undefined : copyOf(costs), neverSuggest };
}

/**
 * Checks a word from the caller, and returns it as the user's layer stores it: trimmed, in plain form, and not a slice
 * of a larger string.
 */
export function entryFrom(word: string, name = 'word'): string {
  checkString(name, word);
  const entry = plainForm(withoutPadding(word));
  checkWord(entry);
  return detached(entry);
}

/** As `entryFrom`, for the list of words in the option called `name`. */
export function entriesFrom(name: string, words: Iterable<string> = []): string[] {
  checkList(name, words);
  return Array.from(words, (word) => entryFrom(word));
}

/** As `entryFrom`, for the keys and the values of the object in the option called `name`. */
export function entryMapFrom(name: string, words: Readonly<Record<string, string>> = {}): Map<string, string> {
  if (typeof words !== 'object' || words === null || Symbol.iterator in words)
    throw wrongType(name, 'a plain object', words);
  return new Map(Object.entries(words).map(([key, value]) => [entryFrom(key), entryFrom(value, `each of ${name}`)]));
}
