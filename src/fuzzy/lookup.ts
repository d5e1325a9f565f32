import { registeredFor } from '../automaton/cost-option.js';
import { checkCallback, checkCount, checkString, countOption, flagOption } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import type { CompleteOptions, LookupOptions, Match } from '../graph/word-set.js';
import { type Fold, foldFor, withoutDiacritics } from '../text/fold.js';
import { type CostEngine, costEngines } from './cost-engine.js';
import { Finder } from './finder.js';
import type { SearchableGraph } from './searchable-graph.js';

// The bodies of `fuzzy` and `complete` for every word set: they check the arguments, run the search in rounds of
// growing distance, and apply the filter and the limit.

/** The checked arguments of a lookup, and how far its rounds have got. */
interface Request {
  readonly query: string;
  /** With `costs`, this and the other distances of a request are in the engine's units. */
  readonly maxDistance: number;
  readonly costs: CostEngine | undefined;
  readonly matchesPrefixes: boolean;
  readonly transpositions: boolean;
  readonly prefixLength: number;
  readonly fold: Fold | undefined;
  readonly ignoresDiacritics: boolean;
  readonly limit: number;
  readonly filter: ((word: string) => boolean) | undefined;
  /** Every distance below this has been searched. */
  nextDistance: number;
  /** The number of arcs tried so far. */
  moves: number;
}

const LOOKUP_KEYS: OptionKeys<LookupOptions> = {
  transpositions: true,
  limit: true,
  prefixLength: true,
  filter: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
  costTable: true,
};
// A bundler keeps an object spread, and with it both tables, even in an app that uses neither.
const COMPLETE_KEYS: OptionKeys<CompleteOptions> = /* @__PURE__ */ Object.assign(
  { maxDistance: true } as const,
  LOOKUP_KEYS,
);

/**
 * Once the rounds have tried one arc for every so many words of the set, one walk at the full distance replaces the
 * rest.
 */
const WORDS_PER_MOVE = 8;
/** When a filter has refused the nearest words, the next round looks for this many times the number seen so far. */
const FILTER_GROWTH = 8;

export function findFuzzy(
  searchable: SearchableGraph,
  query: string,
  maxDistance: number,
  options: LookupOptions,
): Match[] {
  checkString('query', query);
  checkOptions(options, LOOKUP_KEYS);
  const request = readRequest(searchable, query, maxDistance, false, options);
  const { limit, filter } = request;
  if (limit === Infinity && filter === undefined)
    return findUpTo(searchable, request, request.maxDistance, limit, limit);
  const matches: Match[] = [];
  for (let seen = 0; request.nextDistance <= request.maxDistance && matches.length < limit; ) {
    const missing = limit - matches.length;
    const enough = filter ? Math.max(missing, FILTER_GROWTH * seen) : missing;
    // Where the words are all far, rounds would walk most of the graph again and again.
    const isFar = request.moves * WORDS_PER_MOVE > (searchable.wordCount ?? Infinity);
    const to = isFar ? farRoundEnd(request) : nextRoundEnd(request);
    for (const match of findUpTo(searchable, request, to, enough, filter ? Infinity : missing)) {
      if (matches.length < limit && (filter === undefined || filter(match.word))) matches.push(match);
      seen++;
    }
  }
  return matches;
}

export function findCompletions(searchable: SearchableGraph, prefix: string, options: CompleteOptions): Match[] {
  checkString('prefix', prefix);
  checkOptions(options, COMPLETE_KEYS);
  const { maxDistance = 0 } = options;
  const request = readRequest(searchable, prefix, maxDistance, true, options);
  const { limit, filter } = request;
  const matches: Match[] = [];
  const farthest = request.costs?.toDistance(request.maxDistance) ?? request.maxDistance;
  const seenNearer = new Set<string>();
  while (request.nextDistance <= request.maxDistance && matches.length < limit) {
    const near = findUpTo(searchable, request, nextRoundEnd(request), Infinity, Infinity);
    for (const [distance, prefixes] of outermostByDistance(near)) {
      for (const [word, weight] of searchable.heaviestUnder(prefixes)) {
        if (seenNearer.has(word)) continue;
        if (distance < farthest) seenNearer.add(word);
        if (filter === undefined || filter(word)) matches.push({ word, distance, weight });
        if (matches.length === limit) return matches;
      }
    }
  }
  return matches;
}

/**
 * Every prefix of a word that is within `maxDistance` of `query`, counting a transposition as one edit. Nearest first.
 */
export function findNearPrefixes(searchable: SearchableGraph, query: string, maxDistance: number): Match[] {
  const request = readRequest(searchable, query, maxDistance, true, { transpositions: true });
  return findUpTo(searchable, request, request.maxDistance, Infinity, Infinity);
}

function readRequest(
  searchable: SearchableGraph,
  query: string,
  maxDistance: number,
  matchesPrefixes: boolean,
  options: LookupOptions,
): Request {
  checkCallback('filter', options.filter);
  const fold = foldFor(options);
  const ignoresDiacritics = options.ignoreDiacritics === true;
  const costs = options.costTable === undefined ? undefined : registeredFor(costEngines, options)(options);
  if (costs === undefined) checkCount('maxDistance', maxDistance);
  const { longest } = searchable.graph;
  // The empty prefix of any word is no further away than the query is long.
  const mostEdits = matchesPrefixes ? query.length : Math.max(query.length, longest);
  return {
    query: ignoresDiacritics ? withoutDiacritics(query) : query,
    maxDistance: costs ? costs.budgetFor(maxDistance, query.length + longest) : Math.min(maxDistance, mostEdits),
    costs,
    matchesPrefixes,
    transpositions: flagOption('transpositions', options.transpositions),
    prefixLength: countOption('prefixLength', options.prefixLength, 0),
    fold,
    ignoresDiacritics,
    limit: countOption('limit', options.limit, Infinity),
    filter: options.filter,
    nextDistance: 0,
    moves: 0,
  };
}

/**
 * The greatest distance of the next round. With a limit the distance is raised in rounds, since near matches often fill
 * the limit, and each further edit costs several times as much as all before it.
 */
function nextRoundEnd(request: Request): number {
  const from = request.nextDistance;
  if (request.limit === Infinity) return request.maxDistance;
  const step = request.costs?.roundStep ?? 1;
  if (from === 0) return request.matchesPrefixes ? 0 : Math.min(request.maxDistance, step);
  return Math.min(request.maxDistance, from + Math.max(step - 1, from >> 2));
}

/**
 * As `nextRoundEnd`, once the words have proved to be far. A plain walk goes to the full distance, and lowers its bound
 * as it finds words. A walk with costs keeps its bound, so its distance only doubles.
 */
function farRoundEnd(request: Request): number {
  return request.costs ? Math.min(request.maxDistance, 2 * request.nextDistance) : request.maxDistance;
}

/** Groups ranked prefixes by distance, and drops any that starts with another at the same distance. */
function outermostByDistance(ranked: readonly Match[]): Map<number, string[]> {
  const groups = new Map<number, string[]>();
  for (const { word, distance } of ranked) {
    const group = groups.get(distance);
    if (group === undefined) groups.set(distance, [word]);
    else if (!word.startsWith(group[group.length - 1])) group.push(word);
  }
  return groups;
}

/**
 * Runs one round, and returns the first `limit` matches from `request.nextDistance` up to `to`. The walk may stop short
 * of `to` once it has `enough` nearer matches. `request.nextDistance` is advanced past what was searched.
 */
function findUpTo(searchable: SearchableGraph, request: Request, to: number, enough: number, limit: number): Match[] {
  const from = request.nextDistance;
  const { fold, costs } = request;
  const longestQuery = searchable.graph.longest + (costs ? costs.mostRemoved(to) : to);
  request.nextDistance = to + 1;
  if (request.query.length > 2 * longestQuery) return [];
  const finder = Finder.take();
  const { query } = finder;
  query.load(request.query, fold, fold && searchable.alphabet().variantsUnder(fold));
  if (request.ignoresDiacritics && searchable.alphabet().diacritics.size > 0)
    query.freeLabels = searchable.alphabet().diacritics;
  query.minDistance = from;
  query.maxDistance = to;
  query.enough = enough;
  query.transpositions = request.transpositions;
  query.matchesPrefixes = request.matchesPrefixes;
  if (query.length <= longestQuery) {
    if (costs) costs.explore(searchable, query, request.prefixLength);
    else searchable.explore(finder, request.prefixLength);
  }
  request.nextDistance = query.maxDistance + 1;
  request.moves += query.moves;
  const weigher = searchable.isWeighted && !request.matchesPrefixes ? searchable : undefined;
  const matches = query.hits.end === 0 ? [] : finder.ranking.matches(query, limit, weigher, searchable.graph.labelMask);
  finder.release();
  if (costs) for (const match of matches) match.distance = costs.toDistance(match.distance);
  return matches;
}
