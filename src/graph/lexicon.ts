import type { Alphabet } from './alphabet.js';
import type { Graph } from './layout.js';
import type { Weigher } from './ranking.js';
import type { WordSet } from './word-set.js';

/** What the lookups need of a word set. */
export interface Lexicon extends Weigher {
  readonly graph: Graph;
  /** The graph of the same words, each reversed. */
  readonly reverse: Graph | undefined;
  /** Further words, in graphs that have no reverse and no longer word. */
  readonly others?: readonly Graph[];
  /** In those, so many leading characters must match with no edit. */
  readonly trustedInOthers?: number;
  /** Absent where there are too many words to visit them all. */
  readonly wordCount?: number;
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
