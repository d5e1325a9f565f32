import { wrongType } from '../../base/guards.js';
import type { WordSet } from '../../graph/word-set.js';
import { InflectedWords } from '../affixes/inflected-words.js';
import type { Dictionary } from './dictionary.js';
import { ListDictionary } from './list-dictionary.js';
import { RuleDictionary } from './rule-dictionary.js';
import type { CheckedOptions, LanguageRules } from './settings.js';
import { contentsOf, SpellingDictionary } from './spelling-dictionary.js';
import { isWordSet } from './word-sets.js';

/** The dictionaries of one speller, with the options that apply to all of them. */
export interface DictionaryList {
  /** The main dictionary is first. Its case rules, error model and grammar apply wherever one must be chosen. */
  readonly dictionaries: readonly Dictionary[];
  /**
   * The dictionaries that stand for a language, as opposed to one site's or one user's words. They are those that come
   * with rules or, among several plain lists, the largest.
   */
  readonly ofLanguage: readonly Dictionary[];
  /** The rules for plain word sets and for the user's words, which have none of their own. */
  readonly language: LanguageRules;
  /** The locales that the speller's options and its dictionaries declare. */
  readonly locales: readonly string[];
  readonly neverSuggested: readonly ReadonlySet<string>[];
  /** The sets of word pairs, if any were given. */
  readonly context: readonly WordSet[] | undefined;
}

/**
 * The main dictionary is the first that has this share of the words of the largest, or this many words. A smaller one
 * is a list of terms.
 */
const MAIN = { share: 1 / 3, size: 30_000 };

function findMain(dictionaries: readonly Dictionary[]): number {
  if (dictionaries.length < 2 || dictionaries[0].size >= MAIN.size) return 0;
  const minSize = Math.min(MAIN.size, MAIN.share * Math.max(...dictionaries.map(({ size }) => size)));
  return dictionaries.findIndex(({ size }) => size >= minSize);
}

/**
 * Wraps the sources of a speller as dictionaries, and moves the main one to the front. `given` are the speller's own
 * options.
 */
export function buildDictionaryList(
  sources: readonly (WordSet | SpellingDictionary)[],
  given: CheckedOptions,
): DictionaryList {
  const asGiven = buildInOrder(sources, given);
  const main = findMain(asGiven.dictionaries);
  return main <= 0 ? asGiven : buildInOrder([sources[main], ...sources.filter((_, place) => place !== main)], given);
}

/** Wraps the sources in the order given. No other code needs to know which kind of dictionary it has. */
function buildInOrder(sources: readonly (WordSet | SpellingDictionary)[], given: CheckedOptions): DictionaryList {
  const contents = sources.map((source) => {
    if (source instanceof SpellingDictionary) return contentsOf('dictionary', source);
    if (!isWordSet(source)) throw wrongType('each of dictionaries', 'a Dawg, a Trie or a SpellingDictionary', source);
    return undefined;
  });
  const settings = [given, ...contents.filter((saved) => saved !== undefined)];
  const [, first] = settings;
  const language = { locale: given.locale ?? first?.locale, costs: given.costs ?? first?.costs };
  const dictionaryAt = (index: number, main?: Dictionary): Dictionary => {
    const saved = contents[index];
    if (saved === undefined) return new ListDictionary(sources[index] as WordSet, language, main);
    const itsOwn = { locale: saved.locale ?? given.locale, costs: given.costs ?? saved.costs, grammar: saved.grammar };
    return saved.words instanceof InflectedWords
      ? new RuleDictionary(saved.words, itsOwn, main)
      : new ListDictionary(saved.words, itsOwn, main);
  };
  const dictionaries: Dictionary[] = [];
  for (const index of sources.keys()) dictionaries.push(dictionaryAt(index, dictionaries[0]));
  const withRules = dictionaries.filter(
    (_, index) => contents[index]?.grammar !== undefined || contents[index]?.words instanceof InflectedWords,
  );
  const isPlainMix = withRules.length === 0 && dictionaries.length > 1;
  return {
    dictionaries,
    ofLanguage: isPlainMix ? [dictionaries.reduce((a, b) => (b.size > a.size ? b : a))] : withRules,
    language,
    locales: settings.flatMap(({ locale }) => locale ?? []),
    neverSuggested: settings.map(({ neverSuggest }) => neverSuggest).filter(({ size }) => size > 0),
    context: settings.find(({ context }) => context !== undefined)?.context,
  };
}
