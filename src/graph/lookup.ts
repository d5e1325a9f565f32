import { withRoom } from '../base/buffers.js';
import { checkCallback, checkCount, checkObject, checkString, countOption, flagOption } from '../base/guards.js';
import { readCodePoints } from '../text/code-points.js';
import { type Fold, foldFor } from '../text/fold.js';
import type { Alphabet } from './alphabet.js';
import { Band, BitAutomaton } from './bit-automaton.js';
import type { Weigher } from './hits.js';
import type { Graph } from './layout.js';
import { RowAutomaton } from './row-automaton.js';
import { type BatchAutomaton, Walk } from './walk.js';
import type { CompleteOptions, LookupOptions, Match, WordSet } from './word-set.js';

/** What the lookups need of a word set. */
export interface Lexicon extends Weigher {
  readonly graph: Graph;
  /** The graph of the same words, each reversed. */
  readonly reverse: Graph | undefined;
  /** Further words, in graphs that have no reverse and no longer word. */
  readonly others?: readonly Graph[];
  /** In those, so many leading characters must match with no edit. */
  readonly trustedInOthers?: number;
  readonly isWeighted: boolean;
  /** Where words have ranks: what each arc of `graph` adds to one. */
  readonly tallies?: Int32Array;
  /** Set where there can be too many words to visit: the most arcs that one walk may try. */
  readonly maxMoves?: number;
  alphabet(): Alphabet;
  /** The words under `prefixes`, which are in order and none a prefix of another: heaviest first, then in order. */
  heaviestUnder(prefixes: readonly string[]): Iterable<readonly [word: string, weight: number]>;
}

/** Nothing for a word set of another's making. That of a `Trie` holds until the `Trie` changes. */
export function lexiconOf(set: WordSet): Lexicon | undefined {
  // The key is no symbol, since bundlers keep every class that has a computed one.
  return (set as { 'lexomaton:lexicon'?: Lexicon })['lexomaton:lexicon'];
}

interface Request {
  readonly query: string;
  readonly maxDistance: number;
  readonly matchesPrefixes: boolean;
  readonly transpositions: boolean;
  readonly prefixLength: number;
  readonly fold: Fold | undefined;
  readonly limit: number;
  readonly filter: ((word: string) => boolean) | undefined;
}

interface Scratch {
  readonly walk: Walk;
  readonly bits: BitAutomaton;
  readonly rows: RowAutomaton;
}

/** Scratch space that one huge lookup has grown past this many cells is let go. */
const MAX_KEPT_CELLS = 1 << 18;
let idleScratch: Scratch | undefined;

/** May give an automaton for more than three edits that is faster than the one for any. */
type WideAutomata = (walk: Walk) => BatchAutomaton | undefined;

export function findFuzzy(
  lexicon: Lexicon,
  query: string,
  maxDistance: number,
  options: LookupOptions,
  wide?: WideAutomata,
): Match[] {
  checkString('query', query);
  checkCount('maxDistance', maxDistance);
  const request = readRequest(lexicon, query, maxDistance, false, options);
  const { limit, filter } = request;
  if (limit === Infinity && filter === undefined)
    return findBetween(lexicon, request, 0, request.maxDistance, limit, wide);
  const matches: Match[] = [];
  for (let from = 0; from <= request.maxDistance && matches.length < limit; ) {
    const to = nextRoundEnd(request, from);
    for (const match of findBetween(lexicon, request, from, to, filter ? Infinity : limit - matches.length)) {
      if (matches.length < limit && (filter === undefined || filter(match.word))) matches.push(match);
    }
    from = to + 1;
  }
  return matches;
}

export function findCompletions(lexicon: Lexicon, prefix: string, options: CompleteOptions): Match[] {
  checkString('prefix', prefix);
  checkObject('options', options);
  // The empty prefix of any word is no further away than the query is long.
  const maxDistance = Math.min(countOption('maxDistance', options.maxDistance, 0), prefix.length);
  const request = readRequest(lexicon, prefix, maxDistance, true, options);
  const { limit, filter } = request;
  const matches: Match[] = [];
  const seenNearer = new Set<string>();
  for (let from = 0; from <= request.maxDistance && matches.length < limit; ) {
    const to = nextRoundEnd(request, from);
    for (const [distance, prefixes] of outermostByDistance(findBetween(lexicon, request, from, to, Infinity))) {
      for (const [word, weight] of lexicon.heaviestUnder(prefixes)) {
        if (seenNearer.has(word)) continue;
        if (distance < request.maxDistance) seenNearer.add(word);
        if (filter === undefined || filter(word)) matches.push({ word, distance, weight });
        if (matches.length === limit) return matches;
      }
    }
    from = to + 1;
  }
  return matches;
}

/** Every start of a word that is within `maxDistance` of `query`, with swaps, nearest first. */
export function findNearPrefixes(lexicon: Lexicon, query: string, maxDistance: number): Match[] {
  const request = readRequest(lexicon, query, maxDistance, true, { transpositions: true });
  return findBetween(lexicon, request, 0, request.maxDistance, Infinity);
}

function readRequest(
  lexicon: Lexicon,
  query: string,
  maxDistance: number,
  matchesPrefixes: boolean,
  options: LookupOptions,
): Request {
  checkObject('options', options);
  checkCallback('filter', options.filter);
  return {
    query,
    maxDistance: Math.min(maxDistance, Math.max(query.length, lexicon.graph.longest)),
    matchesPrefixes,
    transpositions: flagOption('transpositions', options.transpositions),
    prefixLength: countOption('prefixLength', options.prefixLength, 0),
    fold: foldFor(options),
    limit: countOption('limit', options.limit, Infinity),
    filter: options.filter,
  };
}

/**
 * Under a limit the distance is raised in rounds, since near matches often fill it and each further edit costs
 * several times as much as all before it.
 */
function nextRoundEnd(request: Request, from: number): number {
  if (request.limit === Infinity) return request.maxDistance;
  return Math.min(request.maxDistance, Math.max(request.matchesPrefixes ? 0 : 1, from + (from >> 2)));
}

/** Groups ranked prefixes by distance, without those that lie under another at the same distance. */
function outermostByDistance(ranked: readonly Match[]): Map<number, string[]> {
  const groups = new Map<number, string[]>();
  for (const { word, distance } of ranked) {
    const group = groups.get(distance);
    if (group === undefined) groups.set(distance, [word]);
    else if (!word.startsWith(group[group.length - 1])) group.push(word);
  }
  return groups;
}

/** The first `limit` matches at distances `from` to `to`. No caller's code runs in here, so scratch can be shared. */
function findBetween(
  lexicon: Lexicon,
  request: Request,
  from: number,
  to: number,
  limit: number,
  wide?: WideAutomata,
): Match[] {
  const reach = lexicon.graph.longest + to;
  if (request.query.length > 2 * reach) return [];
  // Taken out while in use: if memory runs out half way, the dirty scratch is not used again.
  const scratch = idleScratch ?? { walk: new Walk(), bits: new BitAutomaton(), rows: new RowAutomaton() };
  idleScratch = undefined;
  const { walk } = scratch;
  const { hits } = walk;
  hits.count = 0;
  loadQuery(walk, lexicon, request, to);
  if (walk.length <= reach) walkGraphs(scratch, lexicon, Math.min(request.prefixLength, walk.length), wide);

  const count = Math.min(limit, hits.rank(from, lexicon.isWeighted && !request.matchesPrefixes ? lexicon : undefined));
  const matches: Match[] = [];
  for (let place = 0; place < count; place++) {
    matches.push({ word: hits.wordAt(place), distance: hits.distanceAt(place), weight: hits.weightAt(place) });
  }
  if (hits.labels.length + walk.nodes.length + walk.symbols.length < MAX_KEPT_CELLS) idleScratch = scratch;
  return matches;
}

function loadQuery(walk: Walk, lexicon: Lexicon, request: Request, maxDistance: number): void {
  const { query, fold } = request;
  if (query.length > walk.symbols.length) walk.symbols = withRoom(walk.symbols, query.length);
  walk.length = readCodePoints(query, walk.symbols);
  if (fold) for (let index = 0; index < walk.length; index++) walk.symbols[index] = fold(walk.symbols[index]);
  walk.fold = fold;
  walk.variants = fold && lexicon.alphabet().variantsUnder(fold);
  walk.maxDistance = maxDistance;
  walk.transpositions = request.transpositions;
  walk.matchesPrefixes = request.matchesPrefixes;
  walk.backward = false;
  walk.tallies = lexicon.isWeighted ? lexicon.tallies : undefined;
  walk.movesLeft = lexicon.maxMoves ?? Infinity;
}

/**
 * Cut the query in two. A match within k edits has at most ⌊k/2⌋ in the first part, or else at most k − 1 − ⌊k/2⌋ in
 * the second (Mihov and Schulz, 2004). So each graph is entered with a small budget, where it branches most.
 */
function walkGraphs(scratch: Scratch, lexicon: Lexicon, prefixLength: number, wide?: WideAutomata): void {
  const { walk } = scratch;
  const { length, maxDistance } = walk;
  const automaton = maxDistance <= Band.MaxDistance ? scratch.bits : (wide?.(walk) ?? scratch.rows);
  const reverse =
    walk.matchesPrefixes || prefixLength > 0 || maxDistance === 0 || length <= maxDistance
      ? undefined
      : lexicon.reverse;
  if (reverse === undefined) {
    const exact = maxDistance === 0 ? length : prefixLength;
    walk.run(automaton, lexicon.graph, exact, 0);
    if (lexicon.others)
      for (const graph of lexicon.others)
        walk.run(automaton, graph, Math.max(exact, Math.min(lexicon.trustedInOthers ?? 0, length)), 0);
    return;
  }
  const forwardBudget = maxDistance >> 1;
  const backwardBudget = maxDistance - 1 - forwardBudget;
  // The part with the larger budget needs more symbols to narrow the search as much.
  const split = (length + (forwardBudget > backwardBudget ? 1 : 0)) >> 1;
  walk.run(automaton, lexicon.graph, split, forwardBudget);
  walk.turnAround();
  walk.run(automaton, reverse, length - split, backwardBudget);
}
