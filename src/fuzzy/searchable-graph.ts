import type { Alphabet } from '../graph/alphabet.js';
import type { Graph } from '../graph/layout.js';
import type { Query } from './query.js';
import type { Weigher } from './ranking.js';

/** Runs one query over the graphs that a set hands it, and adds the matches to the query's hits. */
export interface GraphWalker {
  readonly query: Query;
  /** A match must start with the first `prefixLength` symbols of the query. */
  walk(graph: Graph, prefixLength: number): void;
  /** Whether `walkBothWays` applies to the query, and would be faster than `walk`. */
  readonly gainsFromReverse: boolean;
  walkBothWays(graph: Graph, reverse: Graph): void;
}

/**
 * A word graph with its weights, as the fuzzy engines see it. Unlike the public `WordSet`, it has no lookups of its
 * own. A `Dawg`, a `Trie` and the forms of a Hunspell dictionary each have one.
 */
export interface SearchableGraph extends Weigher {
  /** The main graph. If the set has others, none has a longer word or a higher label. */
  readonly graph: Graph;
  /** Absent where there are too many words to visit them all. */
  readonly wordCount?: number;
  readonly isWeighted: boolean;
  /** Makes `finder` walk the graphs of the set. The first `prefixLength` symbols must match with no edit. */
  explore(finder: GraphWalker, prefixLength: number): void;
  alphabet(): Alphabet;
  /**
   * The words that start with any of `prefixes`: heaviest first, then in code point order. The prefixes must be sorted,
   * and none may start with another.
   */
  heaviestUnder(prefixes: readonly string[]): Iterable<readonly [word: string, weight: number]>;
}
