import { wrongType } from '../base/guards.js';
import { Inflected } from '../forms/inflected.js';
import type { WordSet } from '../graph/word-set.js';
import type { Dictionary } from './dictionary.js';
import { ListDictionary } from './list-dictionary.js';
import { RuleDictionary } from './rule-dictionary.js';
import type { Language, Settings } from './settings.js';
import { contentsOf, SpellingDictionary } from './spelling-dictionary.js';

/** All that a speller is given, as dictionaries. */
export interface Collection {
  readonly dictionaries: readonly Dictionary[];
  /** That of word sets and of the user's words, which have none of their own. */
  readonly language: Language;
  readonly neverSuggested: readonly ReadonlySet<string>[];
  /** Pairs of words, if any were given. */
  readonly context: WordSet | undefined;
}

/** The one place that asks what kind of dictionary it has. `given` are the speller's own options. */
export function collectionOf(sources: readonly (WordSet | SpellingDictionary)[], given: Settings): Collection {
  const contents = sources.map((source) => {
    if (typeof source?.fuzzy !== 'function')
      throw wrongType('each of dictionaries', 'a Dawg, a Trie or a SpellingDictionary', source);
    return source instanceof SpellingDictionary ? contentsOf('dictionary', source) : undefined;
  });
  const settings = [given, ...contents.filter((own) => own !== undefined)];
  const [, first] = settings;
  const language = { locale: given.locale ?? first?.locale, costs: given.costs ?? first?.costs };
  const dictionaries = contents.map((own, index) => {
    if (own === undefined) return new ListDictionary(sources[index] as WordSet, language);
    const itsOwn = { locale: own.locale ?? given.locale, costs: given.costs ?? own.costs, grammar: own.grammar };
    return own.words instanceof Inflected
      ? new RuleDictionary(own.words, itsOwn)
      : new ListDictionary(own.words, itsOwn);
  });
  return {
    dictionaries,
    language,
    neverSuggested: settings.map(({ neverSuggest }) => neverSuggest).filter(({ size }) => size > 0),
    context: settings.find(({ context }) => context !== undefined)?.context,
  };
}
