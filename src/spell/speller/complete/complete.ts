// Completes a word for a keyboard. The words that have a count, or that follow the word before in a pair, come first,
// by an interpolated bigram model. The rest follow, shortest first.

import { getOrCreate } from '../../../base/maps.js';
import { compareCodePoints } from '../../../text/code-points.js';
import { plainForm, readableForm } from '../../../text/plain-form.js';
import { withApostrophesOf } from '../../../text/separators.js';
import type { Dictionary } from '../../dictionary/dictionary.js';
import { MODEL } from '../../error-model/fitted.js';
import { findCaseVariants, LanguageModel, SHARE } from '../context/language-model.js';
import { neighboursIn } from '../context/neighbours.js';
import { getPairTables, type PairTable } from '../context/pair-table.js';
import type { Vocabulary } from '../vocabulary.js';
import { type Completion, TopCompletions } from './top-completions.js';
import { TypedPrefix } from './typed-prefix.js';

/**
 * Multiplies the chance of a word whose accent or apostrophe was left out. It is set by hand, since no data say how
 * many people leave them out.
 */
const INEXACT_SHARE = 0.4;

/**
 * The pairs come from other text than the user's, so a prediction that has `share` of the best one's chance is as good
 * as tied with it. Only the first `count` can tie, whatever the limit.
 */
const NEAR_TIE = { share: 0.5, count: 3 };
/** About 200 words have more than this share of running text. */
const COMMON_SHARE = 5e-4;

/** A word, and the part of its chance that one dictionary or one set of pairs gives it. */
type Scored = readonly [word: string, chance: number];

/** The word before the prefix, as one set of pairs knows it. */
interface Predecessor {
  readonly table: PairTable;
  readonly key: string;
  /** Turns the count of a pair into a chance. A word that was seldom seen predicts less. */
  readonly scale: number;
}

function findPredecessors(word: string, model: LanguageModel): Predecessor[] {
  const { asFirst: key, sharesInPairs } = model.unigramBefore(word);
  return (model.pairs ?? []).map((table, index) => {
    // A set that leaves out its rare pairs has seen the word more often than its pairs add up to.
    const uses = Math.max(table.usesOf(key), table.total * sharesInPairs[index]);
    return { table, key, scale: 1 / (uses + MODEL.unseenFollowers * table.leastCount) };
  });
}

const chanceAlone = (dictionary: Dictionary, weight: number): number =>
  weight > 0 ? MODEL.backoff * SHARE.commonest * Math.exp(-dictionary.wordCosts.inText(weight)) : 0;

/** The prefix in each spelling under which a dictionary may store it. */
const buildPrefixes = (typed: string, dictionary: Dictionary): TypedPrefix[] =>
  Array.from(new Set(dictionary.lookupSpellingsOf(typed)), (entry) => new TypedPrefix(entry, dictionary.casing));

function* listCounted(prefix: TypedPrefix, dictionary: Dictionary): Generator<Scored, undefined> {
  const { counted } = dictionary;
  if (!counted?.isWeighted) return;
  for (const [entry, weight] of counted.heaviestUnder(prefix.findStarts(counted.graph))) {
    if (weight === 0) return;
    yield [plainForm(dictionary.wordOf(entry)), chanceAlone(dictionary, weight)];
  }
}

function* listFollowers(prefix: TypedPrefix, { table, key, scale }: Predecessor): Generator<Scored, undefined> {
  const { store, leastCount } = table;
  for (const [pair, count] of store.heaviestUnder(prefix.findStarts(store.graph, `${key} `)))
    yield [pair.slice(key.length + 1), scale * (count || leastCount)];
}

/**
 * Offers the words that have a chance, by Fagin's threshold algorithm. Each dictionary and each set of pairs lists its
 * words likeliest first, and the lists are read in turn until no unread word could be among the best.
 */
function offerLikely(
  top: TopCompletions,
  dictionaries: readonly Dictionary[],
  predecessors: readonly Predecessor[],
): void {
  const { typed, vocabulary } = top;
  const { casing } = vocabulary;
  const offer = (word: string, alone: number): void => {
    let chance = alone * Math.exp(-top.costOfCase(word));
    for (const { table, key, scale } of predecessors) chance += scale * table.countOf(key, casing.lower(word));
    if (chance > top.chanceToBeat) top.offer(word, top.isExact(word) ? chance : INEXACT_SHARE * chance);
  };
  const offerFollower = (key: string): void => {
    for (const dictionary of vocabulary.dictionaries)
      for (const [word, weight] of findCaseVariants(key, dictionary)) offer(word, chanceAlone(dictionary, weight));
    // A compound or a number is right without being an entry.
    for (const word of [key, casing.capitalise(key)]) offer(word, 0);
  };
  const counted = dictionaries.flatMap((dictionary) =>
    buildPrefixes(typed, dictionary).map((prefix) => listCounted(prefix, dictionary)),
  );
  const followers = predecessors.map((predecessor) => listFollowers(new TypedPrefix(typed, casing), predecessor));
  for (;;) {
    let [mostAlone, mostFromPairs] = [0, 0];
    for (const list of counted) {
      const { value } = list.next();
      if (value !== undefined) offer(...value);
      mostAlone = Math.max(mostAlone, value?.[1] ?? 0);
    }
    for (const list of followers) {
      const { value } = list.next();
      if (value !== undefined) offerFollower(value[0]);
      mostFromPairs += value?.[1] ?? 0;
    }
    if (mostAlone + mostFromPairs <= Math.max(0, top.chanceToBeat)) return;
  }
}

/**
 * Fills the places that are left, shortest word first. A word counts as one letter longer if its accent, its apostrophe
 * or the capital of a name was left out.
 */
function offerShortest(top: TopCompletions, dictionaries: readonly Dictionary[]): void {
  let open = dictionaries.flatMap((dictionary) =>
    buildPrefixes(top.typed, dictionary).map((prefix) => [dictionary, prefix] as const),
  );
  let deferred: { word: string; cost: number }[] = [];
  for (let length = 1; !top.isFull && open.length + deferred.length > 0; length++) {
    const due = deferred;
    deferred = [];
    open = open.filter(([dictionary, prefix]) => {
      let mayHaveLonger = false;
      const automaton = prefix.buildAutomaton(length, () => {
        mayHaveLonger = true;
      });
      for (const entry of dictionary.entriesMatching(automaton)) {
        const word = plainForm(dictionary.wordOf(entry));
        const forCase = top.costOfCase(word);
        const isAsTyped = top.isExact(word) && forCase < MODEL.name;
        (isAsTyped ? due : deferred).push({ word, cost: dictionary.wordCostOf(entry) + forCase });
      }
      return mayHaveLonger;
    });
    for (const { word } of due.sort((a, b) => a.cost - b.cost || compareCodePoints(a.word, b.word))) top.offer(word, 0);
  }
}

/**
 * Breaks a near tie for the next word against the words that are common everywhere, and so say little about the place.
 */
function putTypicalFirst(completions: readonly Completion[], model: LanguageModel): Completion[] {
  const tied = completions
    .slice(0, NEAR_TIE.count)
    .filter(({ chance }) => chance >= NEAR_TIE.share * completions[0].chance);
  const liftOf = ({ word, chance }: Completion): number => chance / Math.max(COMMON_SHARE, model.unigramOf(word).share);
  return [...tied.sort((a, b) => liftOf(b) - liftOf(a)), ...completions.slice(tied.length)];
}

/**
 * Implements `Speller.complete`. The user's own words have no counts to compete with, so once a letter has been typed
 * they take every second place.
 */
export function findCompletions(
  prefix: string,
  vocabulary: Vocabulary,
  { limit, before }: { limit: number; before: string },
): string[] {
  const typed = readableForm(prefix);
  const { dictionaries, context } = vocabulary.dictionaryList;
  const [previous] = neighboursIn(before, '');
  const model = new LanguageModel(
    vocabulary,
    previous === undefined ? undefined : getPairTables(context, vocabulary.casing),
  );
  const predecessors = previous === undefined ? [] : findPredecessors(previous, model);
  const [listed, added] = [0, 1].map(() => new TopCompletions(typed, Math.max(limit, NEAR_TIE.count), vocabulary));
  offerLikely(listed, dictionaries, predecessors);
  offerShortest(listed, dictionaries);
  if (vocabulary.user.added.size > 0) offerShortest(added, [vocabulary.user.dictionary]);
  let ranked = listed.completions;
  if (typed !== '')
    ranked = ranked.flatMap((completion, place) => [completion, ...added.completions.slice(place, place + 1)]);
  else if (predecessors.length > 0) ranked = putTypicalFirst(ranked, model);
  const words = new Map<string, string>();
  for (const { key, word } of [...ranked, ...added.completions]) getOrCreate(words, key, () => word);
  return [...words.values()].slice(0, limit).map((word) => withApostrophesOf(prefix, word));
}
