import { Alphabet } from '../graph/alphabet.js';
import type { Finder } from '../graph/finder.js';
import { Heap } from '../graph/heap.js';
import {
  arcAt,
  arcCountOf,
  findArc,
  type Graph,
  isFinal,
  labelOf,
  Missing,
  spells,
  targetOf,
} from '../graph/layout.js';
import type { Lexicon } from '../graph/lexicon.js';
import { MAX_WORD_LENGTH, readCodePoints, stringOf } from '../text/code-points.js';
import { type FrozenGraph, labelsOf, Tally } from './graph-writer.js';
import { buildDoubleArray, type DoubleArray, holds } from './membership.js';
import { RangeMaximum } from './range-maximum.js';

const labels = /* @__PURE__ */ new Int32Array(2 * MAX_WORD_LENGTH);

/** The ranks `[from, to)`, of which `best` is the heaviest. */
interface RankRange {
  readonly from: number;
  readonly to: number;
  readonly best: number;
}

/** The arrays of a `Dawg`. A word is known by its rank, so the words under a prefix are a range of numbers. */
export class DawgStore implements Lexicon {
  readonly graph: Graph;
  readonly isWeighted: boolean;
  readonly wordCount: number;
  /** The reverse graph, or what loads it. */
  #backward: FrozenGraph | (() => FrozenGraph | undefined) | undefined;
  #lookupsUntilLoad = 8;
  #alphabet: Alphabet | undefined;
  #maximum: RangeMaximum | undefined;
  #membership: DoubleArray | undefined;
  #callsUntilMembership: number;
  #reached = 0;

  constructor(
    readonly forward: FrozenGraph,
    readonly tallies: Int32Array,
    /** By rank. Absent where all are 0. */
    readonly weights: Float64Array | undefined,
    backward: FrozenGraph | (() => FrozenGraph | undefined) | undefined,
  ) {
    this.graph = forward.graph;
    this.#backward = backward;
    this.isWeighted = weights !== undefined;
    this.wordCount = tallies[forward.graph.root + Tally.Words];
    this.#callsUntilMembership = 1 + (forward.summary.arcCount >> 1);
  }

  get backward(): FrozenGraph | undefined {
    if (typeof this.#backward === 'function') this.#backward = this.#backward();
    return this.#backward;
  }

  explore(finder: Finder, prefixLength: number): void {
    if (this.isWeighted) finder.query.tallies = this.tallies;
    // The first few lookups do without a reverse graph that is not loaded yet, which is quicker than waiting for it.
    const isWanted =
      prefixLength === 0 &&
      finder.gainsFromReverse &&
      (typeof this.#backward !== 'function' || this.#lookupsUntilLoad-- <= 0);
    const backward = isWanted && this.backward;
    if (backward) finder.walkBothWays(this.graph, backward.graph);
    else finder.walk(this.graph, prefixLength);
  }

  /** Builds the faster table once the calls so far have cost about as much as building it does. */
  has(word: string): boolean {
    if (this.#membership !== undefined) return holds(this.#membership, word);
    if (--this.#callsUntilMembership === 0) this.#membership = buildDoubleArray(this.forward, labelsOf(this.graph));
    return spells(this.graph, word);
  }

  alphabet(): Alphabet {
    this.#alphabet ??= new Alphabet(labelsOf(this.graph));
    return this.#alphabet;
  }

  /** The rank of `word`, or -1. */
  rankOf(word: string): number {
    return word.length > labels.length ? -1 : this.rankOfLabels(labels, 0, readCodePoints(word, labels));
  }

  weigh(codePoints: Int32Array, start: number, end: number, rank: number): number {
    // A crafted reverse graph can spell a word that has no rank.
    return this.weightAt(rank >= 0 ? rank : Math.max(0, this.rankOfLabels(codePoints, start, end)));
  }

  weightAt(rank: number): number {
    return this.weights === undefined ? 0 : this.weights[rank];
  }

  /** The word of a rank below `wordCount`. */
  wordAt(rank: number): string {
    const { graph, tallies } = this;
    let length = 0;
    for (let state = graph.root, rest = rank; rest > 0 || !isFinal(graph, state); ) {
      let low = 0;
      for (let high = arcCountOf(graph, state) - 1; low < high; ) {
        const middle = (low + high + 1) >>> 1;
        if (tallies[arcAt(graph, state, middle)] <= rest) low = middle;
        else high = middle - 1;
      }
      const arc = arcAt(graph, state, low);
      rest -= tallies[arc];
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
    this.#maximum ??= new RangeMaximum(weights);
    const maximum = this.#maximum;
    const spans = new Heap<RankRange>((a, b) => weights[b.best] - weights[a.best] || a.best - b.best);
    const offer = (from: number, to: number): void => {
      if (from < to) spans.push({ from, to, best: maximum.heaviest(from, to) });
    };
    for (const [from, to] of ranges) offer(from, to);
    for (let span = spans.pop(); span !== undefined; span = spans.pop()) {
      yield [this.wordAt(span.best), weights[span.best]];
      offer(span.from, span.best);
      offer(span.best + 1, span.to);
    }
  }

  /** The rank of the word `codePoints[start..end)`, or -1. */
  rankOfLabels(codePoints: Int32Array, start: number, end: number): number {
    const rank = this.#follow(codePoints, start, end);
    return rank >= 0 && isFinal(this.graph, this.#reached) ? rank : -1;
  }

  /** The number of words before those that start so, or -1 if none does. It leaves the state in `#reached`. */
  #follow(codePoints: Int32Array, start: number, end: number): number {
    const { graph, tallies } = this;
    let state = graph.root;
    let rank = 0;
    for (let index = start; index < end; index++) {
      const arc = findArc(graph, state, codePoints[index]);
      if (arc === Missing.Arc) return -1;
      rank += tallies[arc];
      state = targetOf(graph, arc);
    }
    this.#reached = state;
    return rank;
  }

  /** `prefix` must be a path in the graph. */
  ranksUnder(prefix: string): readonly [from: number, to: number] {
    const from = this.#follow(labels, 0, readCodePoints(prefix, labels));
    return [from, from + this.tallies[this.#reached + Tally.Words]];
  }
}
