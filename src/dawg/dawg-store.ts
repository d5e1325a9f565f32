import { Heap } from '../base/heap.js';
import { Hit, type Hits } from '../fuzzy/hits.js';
import type { GraphWalker, SearchableGraph } from '../fuzzy/searchable-graph.js';
import { Alphabet } from '../graph/alphabet.js';
import {
  arcAt,
  arcCountOf,
  arcIndexOfLabel,
  findArc,
  type Graph,
  isFinal,
  labelOf,
  Missing,
  spells,
  targetOf,
} from '../graph/layout.js';
import { startsAWord } from '../graph/prefixes.js';
import { rankOffsetOf, rankOfLabels } from '../graph/rank-offsets.js';
import { codePointAt, MAX_WORD_LENGTH, readCodePoints, stringOf, widthOf } from '../text/code-points.js';
import { type DoubleArray, doubleArrayHas, slotAfter } from './double-array.js';
import type { CountedGraph, FrozenGraph } from './graph-writer.js';
import { heaviestIn } from './range-maximum.js';
import {
  type DawgTables,
  ensureLabels,
  ensureMembershipTable,
  ensureRangeMaximumTable,
  type TableOwner,
} from './tables.js';
import { sortKeysOf, type Weights, weightOfRank } from './weights.js';

const labels = /* @__PURE__ */ new Int32Array(2 * MAX_WORD_LENGTH);

/** The ranks `[from, to)`, of which `best` is the heaviest. */
interface RankRange {
  readonly from: number;
  readonly to: number;
  readonly best: number;
}

/** A reverse graph that has yet to be decoded. */
export interface DeferredGraph {
  /** The cost of `load`, as the number of arcs that a lookup could try in the same time. */
  readonly costInMoves: number;
  load(): FrozenGraph | undefined;
}

/** The arrays of a `Dawg`. A word is known by its rank, so the words under a prefix are a range of numbers. */
export class DawgStore implements SearchableGraph, TableOwner {
  readonly graph: Graph;
  readonly isWeighted: boolean;
  readonly wordCount: number;
  #backward: FrozenGraph | undefined;
  #deferred: DeferredGraph | undefined;
  #movesWithoutReverse = 0;
  #alphabet: Alphabet | undefined;
  #membership: DoubleArray | undefined;
  #callsUntilMembership: number;

  constructor(
    readonly forward: CountedGraph,
    /** Undefined if every weight is 0. */
    readonly weights: Weights | undefined,
    backward: FrozenGraph | DeferredGraph | undefined,
    readonly tables: Partial<DawgTables> = {},
  ) {
    this.graph = forward.graph;
    if (backward !== undefined && 'load' in backward) this.#deferred = backward;
    else this.#backward = backward;
    this.isWeighted = weights !== undefined;
    this.wordCount = forward.wordCount;
    this.#membership = tables.membership ?? undefined;
    this.#callsUntilMembership = 1 + (forward.summary.arcCount >> 1);
  }

  get backward(): FrozenGraph | undefined {
    this.#backward ??= this.#deferred?.load();
    this.#deferred = undefined;
    return this.#backward;
  }

  /**
   * Walks one graph or both. A deferred reverse graph is decoded once the lookups without it have cost as much as that.
   */
  explore(finder: GraphWalker, prefixLength: number): void {
    finder.query.wantsRanks = this.isWeighted;
    const wouldGain = prefixLength === 0 && finder.gainsFromReverse;
    const isDue = this.#deferred === undefined || this.#movesWithoutReverse >= this.#deferred.costInMoves;
    const backward = wouldGain && isDue && this.backward;
    if (backward) finder.walkBothWays(this.graph, backward.graph);
    else finder.walk(this.graph, prefixLength);
    if (wouldGain && !isDue) this.#movesWithoutReverse += finder.query.moves;
  }

  has(word: string): boolean {
    if (this.#membership !== undefined) return doubleArrayHas(this.#membership, word);
    this.#countMembershipCall();
    return spells(this.graph, word);
  }

  hasPrefix(prefix: string): boolean {
    if (this.#membership !== undefined) return slotAfter(this.#membership, prefix) !== 0;
    this.#countMembershipCall();
    return startsAWord(this.graph, prefix);
  }

  /** Tests walk the graph at first, and switch to a double array once they have cost about as much as building one. */
  #countMembershipCall(): void {
    if (--this.#callsUntilMembership === 0) this.#membership = ensureMembershipTable(this) ?? undefined;
  }

  alphabet(): Alphabet {
    this.#alphabet ??= new Alphabet(ensureLabels(this));
    return this.#alphabet;
  }

  /** The rank of `word`, or -1. */
  rankOf(word: string): number {
    return word.length > labels.length ? -1 : rankOfLabels(this.graph, labels, 0, readCodePoints(word, labels));
  }

  /**
   * A hit that is not in this store weighs 0. It may be an inflected form with no count, or come from a crafted reverse
   * graph.
   */
  weigh({ records, labels: codePoints, end }: Hits, into: Float64Array): void {
    for (let hit = 0; hit < end; hit += Hit.Size) {
      if (records[hit + Hit.Rank] < 0)
        records[hit + Hit.Rank] = rankOfLabels(
          this.graph,
          codePoints,
          records[hit + Hit.Start],
          records[hit + Hit.End],
        );
    }
    // Reading a weight usually misses the cache. In a loop of their own, those misses overlap.
    for (let hit = 0, number = 0; hit < end; hit += Hit.Size, number++)
      into[number] = this.weightAt(records[hit + Hit.Rank]);
  }

  /** The weight of the word with this rank, or 0 for the rank -1. */
  weightAt(rank: number): number {
    return this.weights === undefined || rank < 0 ? 0 : weightOfRank(this.weights, rank);
  }

  /** The word with this rank, which must be below `wordCount`. */
  wordAt(rank: number): string {
    const { graph } = this;
    let length = 0;
    for (let state = graph.root, rest = rank; rest > 0 || !isFinal(graph, state); ) {
      let low = 0;
      for (let high = arcCountOf(graph, state) - 1; low < high; ) {
        const middle = (low + high + 1) >>> 1;
        if (rankOffsetOf(graph, arcAt(graph, state, middle)) <= rest) low = middle;
        else high = middle - 1;
      }
      const arc = arcAt(graph, state, low);
      rest -= rankOffsetOf(graph, arc);
      labels[length++] = labelOf(graph, arc);
      state = targetOf(graph, arc);
    }
    return stringOf(labels, 0, length);
  }

  *heaviestUnder(prefixes: readonly string[]): Generator<readonly [string, number]> {
    const ranges = prefixes.map((prefix) => this.ranksUnder(prefix));
    const { weights } = this;
    if (weights === undefined) {
      for (const [from, to] of ranges) for (let rank = from; rank < to; rank++) yield [this.wordAt(rank), 0];
      return;
    }
    const keys = sortKeysOf(weights);
    const rangeMaximum = ensureRangeMaximumTable(this) as Int32Array;
    const spans = new Heap<RankRange>((a, b) => keys[b.best] - keys[a.best] || a.best - b.best);
    const offer = (from: number, to: number): void => {
      if (from < to) spans.push({ from, to, best: heaviestIn(keys, rangeMaximum, from, to) });
    };
    for (const [from, to] of ranges) offer(from, to);
    for (let span = spans.pop(); span !== undefined; span = spans.pop()) {
      yield [this.wordAt(span.best), this.weightAt(span.best)];
      offer(span.from, span.best);
      offer(span.best + 1, span.to);
    }
  }

  /**
   * The ranks `[from, to)` of the words that start with `prefix`. If there are none, the range is empty, and lies where
   * such words would be.
   */
  ranksUnder(prefix: string): readonly [from: number, to: number] {
    const { graph } = this;
    let state = graph.root;
    let from = 0;
    let to = this.wordCount;
    for (let index = 0; index < prefix.length; ) {
      const label = codePointAt(prefix, index);
      index += widthOf(label);
      const arc = findArc(graph, state, label);
      if (arc === Missing.Arc) {
        const above = arcIndexOfLabel(graph, state, label);
        const rank = above < arcCountOf(graph, state) ? from + rankOffsetOf(graph, arcAt(graph, state, above)) : to;
        return [rank, rank];
      }
      const next = arc + 1 + graph.wide;
      if (next < arcAt(graph, state, arcCountOf(graph, state))) to = from + rankOffsetOf(graph, next);
      from += rankOffsetOf(graph, arc);
      state = targetOf(graph, arc);
    }
    return [from, to];
  }
}
