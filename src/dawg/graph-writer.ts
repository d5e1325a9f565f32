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
  /** The binary digits of the highest label. */
  readonly labelBits: number;
  /** The most frequent labels, most frequent first. */
  readonly commonLabels: readonly number[];
}

export interface FrozenGraph {
  readonly graph: Graph;
  readonly summary: GraphSummary;
}

export interface CountedGraph extends FrozenGraph {
  /** It stops just past `MAX_WORDS`. */
  readonly wordCount: number;
}

/** While a graph is written, an array beside its cells has the tally of each arc, and these at each state. */
const enum Total {
  Words,
  Longest,
}

/** The state in which every word ends that no other word continues. It is always written first. */
export const END_STATE = 0;

/** Visits the states of an immutable graph as they lie in memory: each after all that it leads to. */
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
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const label = labelOf(graph, arcAt(graph, state, place));
      if (isSeen[label] === 0) seen.push(label);
      isSeen[label] = 1;
    }
  });
  return seen;
}

function emptyGraphFor({ stateCount, arcCount, labelBits, commonLabels }: GraphSummary): Graph {
  const wide = bitLength(stateCount * Cell.FirstArc + arcCount) + labelBits > ARC_BITS ? 1 : 0;
  const cells = new Int32Array(stateCount * Cell.FirstArc + (arcCount << wide));
  return createGraph(cells, labelBits, wide, classify(commonLabels));
}

/** Each of the most common labels starts a class, which takes in the rarer labels that follow it. */
function classify(commonLabels: readonly number[]): Uint8Array {
  const keys = commonLabels.slice(0, Classes.Count).map((label) => label & Classes.KeyMask);
  const classOf = new Uint8Array(Classes.KeyMask + 1);
  for (const [index, key] of keys.sort((a, b) => a - b).entries()) classOf.fill(index, key);
  return classOf;
}

/** Lays out an immutable graph, each state after all that it leads to. */
export class GraphWriter {
  readonly #graph: Graph;
  readonly #summary: GraphSummary;
  readonly #hasRanks: boolean;
  readonly #totals: Int32Array;
  /** The arcs whose tally does not fit in them. */
  readonly #large: number[] = [];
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
      if (words > rankMask && this.#hasRanks) this.#large.push(cell);
      cell += 1 + wide;
      classes = withClass(classes, classBitOf(graph, label));
      lengths |= oneLonger(cells[target + Cell.Shape]);
      words += totals[target + Total.Words];
      // The greater of the two, without a branch.
      const lead = totals[target + Total.Longest] - longest;
      longest += lead & ~(lead >> 31);
    }
    cells[state + Cell.Classes] = classes;
    cells[state + Cell.Shape] = (((to - from) >> 1) << Shape.LengthBits) | lengths;
    // Stops just past the limit, so that a crafted graph cannot wrap the count around.
    totals[state + Total.Words] = Math.min(words, MAX_WORDS + 1);
    totals[state + Total.Longest] = longest + 1;
    this.#end = cell;
    return state;
  }

  /** Where the root has no arcs it is the end state, and `rootIsFinal` says whether the empty word is in the set. */
  finish(root: number, rootIsFinal: number): CountedGraph {
    const graph = this.#graph;
    if (root === END_STATE) {
      graph.cells[root + Cell.Shape] = rootIsFinal;
      this.#totals[root + Total.Words] = rootIsFinal;
    }
    graph.root = root;
    graph.longest = this.#totals[root + Total.Longest];
    if (this.#hasRanks) graph.rankPages = buildRankPages(graph, this.#large, this.#totals);
    return { graph, summary: this.#summary, wordCount: this.#totals[root + Total.Words] };
  }
}
