import { oneLonger } from '../automaton/automaton.js';
import { bitLength } from '../base/buffers.js';
import {
  ARC_BITS,
  arcAt,
  arcCountOf,
  Cell,
  Classes,
  classBitOf,
  createGraph,
  type Graph,
  labelOf,
  Shape,
  withClass,
} from '../graph/layout.js';
import { buildRankPages } from '../graph/rank-offsets.js';
import { MAX_WORDS } from './limits.js';

/** What must be known of a graph before it can be laid out. */
export interface GraphSummary {
  /** Includes the end state, which has no arcs. */
  readonly stateCount: number;
  readonly arcCount: number;
  /** The number of bits in the highest label. */
  readonly labelBits: number;
  /** The most frequent labels, most frequent first. */
  readonly commonLabels: readonly number[];
}

/** An immutable graph in its final layout. */
export interface FrozenGraph {
  readonly graph: Graph;
  readonly summary: GraphSummary;
}

export interface CountedGraph extends FrozenGraph {
  /** The count saturates at `MAX_WORDS + 1`. */
  readonly wordCount: number;
}

/**
 * While a graph is written, an array parallel to its cells holds the rank offset of each arc, and these two numbers for
 * each state: how many suffixes it has, and the length of the longest.
 */
const enum Total {
  Words,
  Longest,
}

/** The final state with no arcs, where a word ends unless a longer word continues it. It is always written first. */
export const END_STATE = 0;

/** Visits the states of an immutable graph in memory order, in which each state comes after the targets of its arcs. */
export function forEachState(graph: Graph, visit: (state: number, number: number) => void): void {
  for (let state = 0, number = 0; state <= graph.root; state = arcAt(graph, state, arcCountOf(graph, state))) {
    visit(state, number++);
  }
}

/** The labels of an immutable graph, each once. */
export function collectLabels(graph: Graph): number[] {
  const isSeen = new Uint8Array(graph.labelMask + 1);
  const seen: number[] = [];
  forEachState(graph, (state) => {
    for (let index = 0; index < arcCountOf(graph, state); index++) {
      const label = labelOf(graph, arcAt(graph, state, index));
      if (isSeen[label] === 0) seen.push(label);
      isSeen[label] = 1;
    }
  });
  return seen;
}

function emptyGraphFor({ stateCount, arcCount, labelBits, commonLabels }: GraphSummary): Graph {
  const wide = bitLength(stateCount * Cell.FirstArc + arcCount) + labelBits > ARC_BITS ? 1 : 0;
  const cells = new Int32Array(stateCount * Cell.FirstArc + (arcCount << wide));
  return createGraph(cells, labelBits, wide, buildClassTable(commonLabels));
}

/** Each of the most common labels starts a class, which takes in the rarer labels that follow it. */
function buildClassTable(commonLabels: readonly number[]): Uint8Array {
  const keys = commonLabels.slice(0, Classes.Count).map((label) => label & Classes.KeyMask);
  const classOf = new Uint8Array(Classes.KeyMask + 1);
  for (const [index, key] of keys.sort((a, b) => a - b).entries()) classOf.fill(index, key);
  return classOf;
}

/** Writes an immutable graph in its final layout. Each state must be added after the targets of its arcs. */
export class GraphWriter {
  readonly #graph: Graph;
  readonly #summary: GraphSummary;
  readonly #hasRanks: boolean;
  readonly #totals: Int32Array;
  /** The arcs whose rank offset does not fit in their own cell. */
  readonly #arcsWithHighBits: number[] = [];
  #end: number = Cell.FirstArc;

  /** Only the forward graph of a `Dawg` needs ranks. */
  constructor(summary: GraphSummary, hasRanks: boolean) {
    this.#graph = emptyGraphFor(summary);
    this.#summary = summary;
    this.#hasRanks = hasRanks;
    this.#totals = new Int32Array(this.#graph.cells.length);
    this.#graph.cells[END_STATE + Cell.Shape] = Shape.Final;
    this.#totals[END_STATE + Total.Words] = 1;
  }

  get isFull(): boolean {
    return this.#end === this.#graph.cells.length;
  }

  /** Writes a state whose arcs are the pairs of label and target in `arcs[from..to)`, and returns it. */
  addState(arcs: Int32Array, from: number, to: number, final: number): number {
    const graph = this.#graph;
    const totals = this.#totals;
    const { cells, wide, targetShift, rankShift, rankMask } = graph;
    const state = this.#end;
    let cell = state + Cell.FirstArc;
    let classes = 0;
    let lengths = final;
    let words = final;
    let longest = 0;
    for (let index = from; index < to; index += 2) {
      const label = arcs[index];
      const target = arcs[index + 1];
      cells[cell] = label | ((words & rankMask) << rankShift);
      cells[cell + wide] |= target << targetShift;
      totals[cell] = words;
      if (words > rankMask && this.#hasRanks) this.#arcsWithHighBits.push(cell);
      cell += 1 + wide;
      classes = withClass(classes, classBitOf(graph, label));
      lengths |= oneLonger(cells[target + Cell.Shape]);
      words += totals[target + Total.Words];
      // The greater of the two, without a branch.
      const excess = totals[target + Total.Longest] - longest;
      longest += excess & ~(excess >> 31);
    }
    cells[state + Cell.Classes] = classes;
    cells[state + Cell.Shape] = (((to - from) >> 1) << Shape.LengthBits) | lengths;
    // The count saturates just past the limit, so that a crafted graph cannot make it overflow.
    totals[state + Total.Words] = Math.min(words, MAX_WORDS + 1);
    totals[state + Total.Longest] = longest + 1;
    this.#end = cell;
    return state;
  }

  /**
   * Completes the graph. A root with no arcs is the end state, and `rootIsFinal` then says whether the set has the
   * empty word.
   */
  finish(root: number, rootIsFinal: number): CountedGraph {
    const graph = this.#graph;
    if (root === END_STATE) {
      graph.cells[root + Cell.Shape] = rootIsFinal;
      this.#totals[root + Total.Words] = rootIsFinal;
    }
    graph.root = root;
    graph.longest = this.#totals[root + Total.Longest];
    if (this.#hasRanks) graph.rankPages = buildRankPages(graph, this.#arcsWithHighBits, this.#totals);
    return { graph, summary: this.#summary, wordCount: this.#totals[root + Total.Words] };
  }
}
