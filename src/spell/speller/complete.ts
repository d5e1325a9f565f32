import type { Automaton } from '../../automaton/automaton.js';
import { codePointsOf, compareCodePoints } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import { readableForm } from '../../text/plain-form.js';
import { hasHyphenAtAnEnd, withApostrophesOf } from '../../text/separators.js';
import type { Dictionary } from '../dictionary/dictionary.js';
import { caseCost } from '../error-model/word-costs.js';
import type { Vocabulary } from './vocabulary.js';

interface Completion {
  readonly word: string;
  /** The cost from its count, or Infinity if it has none. `wordCost` is an estimate that breaks ties. */
  readonly cost: number;
  readonly wordCost: number;
}

const likeliestFirst = (a: Completion, b: Completion): number =>
  a.cost - b.cost || a.word.length - b.word.length || a.wordCost - b.wordCost || compareCodePoints(a.word, b.word);

/**
 * Builds an automaton for the strings of exactly this length that begin with `start`, in any case. Its state is the
 * number of symbols read.
 */
const buildPrefixAutomaton = (start: readonly number[], length: number, fold: Fold): Automaton<number> => ({
  unit: 'codePoint',
  start: () => 0,
  step: (read, symbol) => (read >= start.length || fold(symbol) === start[read] ? read + 1 : Infinity),
  isMatch: (read) => read === length,
  canMatch: (read) => read <= length,
});

/**
 * Finds at least the best `limit` completions in one dictionary: the words with counts first, and then the shortest.
 */
function findCompletionsIn(
  dictionary: Dictionary,
  prefix: string,
  limit: number,
  vocabulary: Vocabulary,
): Completion[] {
  const { casing } = dictionary;
  const found = new Map<string, Completion>();
  const offer = (entry: string, weight: number): void => {
    const own = dictionary.wordOf(entry);
    if (hasHyphenAtAnEnd(own) || !vocabulary.accepts(own) || !vocabulary.maySuggest(own)) return;
    const cased = casing.inCase(own, casing.caseOf(prefix));
    const word = vocabulary.accepts(cased) && vocabulary.maySuggest(cased) ? cased : own;
    const forCase = caseCost(prefix === casing.lower(prefix), own === casing.lower(own));
    const cost = weight > 0 ? dictionary.wordCosts.inText(weight) + forCase : Infinity;
    const known = found.get(word);
    if (known === undefined || cost < known.cost)
      found.set(word, { word, cost, wordCost: dictionary.wordCostOf(entry) + forCase });
  };
  for (const start of new Set(dictionary.entriesFor(prefix))) {
    // Ask for more than the limit, since some words may not be suggested and some names lose places for their case.
    for (let wanted = 2 * limit; ; wanted *= 4) {
      const matches = dictionary.commonestUnder(start, { limit: wanted, ignoreCase: true, locale: casing.locale });
      const counted = matches.filter(({ weight }) => weight > 0);
      for (const { word, weight } of counted) offer(word, weight);
      if (counted.length < wanted || found.size >= 2 * limit) break;
    }
    const symbols = codePointsOf(start).map(casing.fold);
    for (let length = Math.max(1, symbols.length); length <= dictionary.longest && found.size < limit; length++)
      for (const entry of dictionary.entriesMatching(buildPrefixAutomaton(symbols, length, casing.fold)))
        offer(entry, 0);
  }
  return [...found.values()];
}

/**
 * Completes a prefix from all dictionaries. The user's own words have no counts to compete with, so they take every
 * second place.
 */
export function findCompletions(typed: string, limit: number, vocabulary: Vocabulary): string[] {
  if (limit === 0) return [];
  const [listed, added] = [vocabulary.dictionaryList.dictionaries, [vocabulary.user.dictionary]].map((dictionaries) =>
    dictionaries.flatMap((own) => findCompletionsIn(own, readableForm(typed), limit, vocabulary)).sort(likeliestFirst),
  );
  const words = new Set<string>();
  for (let place = 0; place < Math.max(listed.length, added.length); place++)
    for (const completion of [listed[place], added[place]]) if (completion) words.add(completion.word);
  return [...words].slice(0, limit).map((word) => withApostrophesOf(typed, word));
}
