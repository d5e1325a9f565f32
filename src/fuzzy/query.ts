import { withRoom } from '../base/buffers.js';
import type { Variants } from '../graph/alphabet.js';
import { classBitOf, type Graph } from '../graph/layout.js';
import { readRankOffset } from '../graph/rank-offsets.js';
import { readCodePoints } from '../text/code-points.js';
import type { Fold } from '../text/fold.js';
import { Hits } from './hits.js';

/** A walk has tried more arcs than `Query.maxMoves` allows. */
export class TooManyMatches extends RangeError {}

const HASH_FACTOR = 0x2c1b3c6d;

/**
 * A query in the form that the walks read, with the hits that they have found. One object is reused for many lookups.
 */
export class Query {
  /** The folded code points. A backward `Walk` reverses them in place, so it must be the last to read them. */
  symbols: Int32Array = new Int32Array(64);
  length = 0;
  /** Whether the graph being walked is that of the reversed words. */
  backward = false;
  /** Nearer words are known already, and need not be reported. */
  minDistance = 0;
  /** A walk may lower it, once it has found `enough` words that are nearer. */
  maxDistance = 0;
  enough = Infinity;
  transpositions = false;
  /** Whether to report every matching prefix of a word, instead of whole words. */
  matchesPrefixes = false;
  fold: Fold | undefined = undefined;
  variants: Variants | undefined = undefined;
  /** The labels that cost no edit: the graph's combining diacritics, when diacritics are ignored. */
  freeLabels: ReadonlySet<number> | undefined = undefined;
  /** Whether a forward walk should compute the rank of each hit, which saves a second lookup to find its weight. */
  wantsRanks = false;
  /** The number of arcs tried so far, and the number at which the lookup gives up. */
  moves = 0;
  maxMoves = Infinity;
  readonly hits = new Hits();

  /** Starts a new lookup. The caller then sets the distances and the other options. */
  load(text: string, fold: Fold | undefined, variants: Variants | undefined): void {
    this.symbols = withRoom(this.symbols, text.length);
    const { symbols } = this;
    this.length = readCodePoints(text, symbols);
    if (fold) for (let position = 0; position < this.length; position++) symbols[position] = fold(symbols[position]);
    this.fold = fold;
    this.variants = variants;
    this.freeLabels = undefined;
    this.backward = false;
    this.wantsRanks = false;
    this.moves = 0;
    this.maxMoves = Infinity;
    this.hits.clear();
  }

  /** The labels that match the symbol at `position`. */
  labelsAt(position: number): readonly number[] {
    const symbol = this.symbols[position];
    return this.variants === undefined ? [symbol] : (this.variants.get(symbol) ?? []);
  }

  /** The classes, in `graph`, of the labels that match the symbol at `position`. */
  classesAt(graph: Graph, position: number): number {
    if (this.variants === undefined) return classBitOf(graph, this.symbols[position]);
    let classes = 0;
    for (const label of this.labelsAt(position)) classes |= classBitOf(graph, label);
    return classes;
  }

  /** Records as a hit the word that the first `length` arcs of `path` spell. */
  report(graph: Graph, path: Int32Array, length: number, distance: number): void {
    const { hits, backward } = this;
    const { cells, labelMask, rankShift, rankMask, rankPages } = graph;
    const start = hits.labelsEnd;
    if (start + length > hits.labels.length) hits.labels = withRoom(hits.labels, start + length);
    const { labels } = hits;
    const isRanked = this.wantsRanks && !backward;
    const step = backward ? -1 : 1;
    let hash = 0;
    let rank = isRanked ? 0 : -1;
    for (let index = 0, depth = backward ? length - 1 : 0; index < length; index++, depth = (depth + step) | 0) {
      const arc = path[depth];
      const label = cells[arc] & labelMask;
      labels[(start + index) | 0] = label;
      hash = Math.imul(hash ^ label, HASH_FACTOR);
      if (isRanked) rank = (rank + readRankOffset(cells[arc], arc, rankShift, rankMask, rankPages)) | 0;
    }
    hits.add(length, hash, distance, rank);
  }

  /** Counts arcs that are about to be tried. Throws `TooManyMatches` past `maxMoves`. */
  spend(moves: number): void {
    this.moves += moves;
    if (this.moves > this.maxMoves)
      throw new TooManyMatches('Too many words are that near. Allow fewer edits, or give a limit.');
  }
}
