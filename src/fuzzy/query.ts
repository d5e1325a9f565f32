import { withRoom } from '../base/buffers.js';
import type { Variants } from '../graph/alphabet.js';
import { classBitOf, type Graph } from '../graph/layout.js';
import { readRankOffset } from '../graph/rank-offsets.js';
import { readCodePoints } from '../text/code-points.js';
import type { Fold } from '../text/fold.js';
import { Hits } from './hits.js';

export class TooManyMatches extends RangeError {}

const HASH_FACTOR = 0x2c1b3c6d;

/** What is sought, in the form that the walks read, and what they have found. One object serves lookup after lookup. */
export class Query {
  /** The code points, folded. A backward `Walk`, which is the last to read them, reverses them. */
  symbols = new Int32Array(64);
  length = 0;
  backward = false;
  /** Nearer words are known already, and need not be reported. */
  minDistance = 0;
  /** A walk may lower it, once it has found `enough` words that are nearer. */
  maxDistance = 0;
  enough = Infinity;
  transpositions = false;
  /** Reports prefixes of words that match, instead of whole words. */
  matchesPrefixes = false;
  fold: Fold | undefined = undefined;
  variants: Variants | undefined = undefined;
  /** The labels that cost nothing, where diacritics are ignored and the graph has combining ones. */
  freeLabels: ReadonlySet<number> | undefined = undefined;
  /** A forward walk then adds up the rank of each hit, which saves looking it up for its weight. */
  wantsRanks = false;
  moves = 0;
  maxMoves = Infinity;
  readonly hits = new Hits();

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

  /** The classes of those labels in `graph`. */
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

  /** Counts arcs that are about to be tried. */
  spend(moves: number): void {
    this.moves += moves;
    if (this.moves > this.maxMoves)
      throw new TooManyMatches('Too many words are that near. Allow fewer edits, or give a limit.');
  }
}
