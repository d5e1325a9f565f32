export { AnagramAutomaton, type AnagramOptions, type AnagramState } from './automaton/anagram.js';
export type { Automaton } from './automaton/automaton.js';
export { allOf, anyOf, not, startsWith } from './automaton/combinators.js';
export type { CostOptions } from './automaton/cost-option.js';
export {
  type ClosestOptions,
  closest,
  type DistanceOptions,
  distanceWithin,
  editDistance,
} from './automaton/edit-distance.js';
export { RegExpAutomaton, type RegExpState } from './automaton/regexp/regexp.js';
export {
  type EditOptions,
  SparseByteAutomaton,
  SparseCodePointAutomaton,
  type SparseState,
} from './automaton/sparse.js';
export { WildcardAutomaton, type WildcardState } from './automaton/wildcard.js';
export type { Bytes } from './base/bytes.js';
export { type CostRule, CostTable, type CostTableOptions } from './costs/cost-table.js';
export { Dawg, type DawgOptions, type RangeBounds } from './dawg/dawg.js';
export { DawgBuilder } from './dawg/dawg-builder.js';
export { WordOrderError } from './dawg/errors.js';
export type { CompleteOptions, LookupOptions, Match, WordSet } from './graph/word-set.js';
export { decodeDawg } from './io/decode.js';
export { encodeDawg } from './io/encode.js';
export { DawgFormatError, type DawgFormatErrorCode } from './io/format/errors.js';
export { type ByteSource, readDawg } from './io/read-stream.js';
export { encodeReadyDawg } from './io/ready/encode.js';
export { openDawg } from './io/ready/open.js';
export { isReady, type OpenOptions } from './io/ready/read-snapshot.js';
export { type ByteSink, writeDawg } from './io/write-stream.js';
export { compareCodePoints } from './text/code-points.js';
export type { FoldOptions } from './text/fold.js';
export { Trie } from './trie/trie.js';
export { WordListError } from './word-list/errors.js';
export type { WordListFormat, WordListOptions } from './word-list/options.js';
export { type Entry, parseWordList } from './word-list/parser.js';
