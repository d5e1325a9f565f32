import type { Alphabet } from '../graph/alphabet.js';
import type { Graph } from '../graph/layout.js';
import type { Finder } from './finder.js';
import type { Weigher } from './ranking.js';

/** What the lookups need of a word set. */
export interface SearchableGraph extends Weigher {
  /** No other graph of the set has a longer word or a higher label. */
  readonly graph: Graph;
  /** Absent where there are too many words to visit them all. */
  readonly wordCount?: number;
  readonly isWeighted: boolean;
  /** Has `finder` walk the graphs of the set. So many leading symbols must match with no edit. */
  explore(finder: Finder, prefixLength: number): void;
  alphabet(): Alphabet;
  /** The words under `prefixes`, which are in order and none a prefix of another: heaviest first, then in order. */
  heaviestUnder(prefixes: readonly string[]): Iterable<readonly [word: string, weight: number]>;
}
