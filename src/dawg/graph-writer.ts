import { oneLonger } from '../automaton/automaton.js';
import { bitLength } from '../base/buffers.js';
import {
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

/**
 * `tallies` runs parallel to the cells. Beside an arc it holds the number of words of the arc's state that sort before
 * those through the arc, and beside a state's first two cells it holds these:
 */
export const enum Tally {
  Words = 0,
  Longest = 1,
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
export function labelsOf(graph: Graph): number[] {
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

export function cellCountOf(summary: GraphSummary): number {
  return summary.stateCount * Cell.FirstArc + (summary.arcCount << widthOf(summary));
}

function widthOf({ stateCount, arcCount, labelBits }: GraphSummary): number {
  return bitLength(stateCount * Cell.FirstArc + arcCount) + labelBits > 31 ? 1 : 0;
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
  readonly #tallies: Int32Array;
  #end: number = Cell.FirstArc;

  /** `tallies` needs `cellCountOf(summary)` elements, and may hold anything. */
  constructor(summary: GraphSummary, tallies: Int32Array) {
    const cells = new Int32Array(cellCountOf(summary));
    this.#graph = createGraph(cells, summary.labelBits, widthOf(summary), classify(summary.commonLabels));
    this.#summary = summary;
    this.#tallies = tallies;
    cells[END_STATE + Cell.Shape] = Shape.Final;
    tallies[END_STATE + Tally.Words] = 1;
    tallies[END_STATE + Tally.Longest] = 0;
  }

  get isFull(): boolean {
    return this.#end === this.#graph.cells.length;
  }

  /** Writes a state whose arcs are the pairs of label and target in `arcs[from..to)`, and returns it. */
  addState(arcs: Int32Array, from: number, to: number, final: number): number {
    const graph = this.#graph;
    const tallies = this.#tallies;
    const { cells, wide, targetShift } = graph;
    const state = this.#end;
    let cell = state + Cell.FirstArc;
    let classes = 0;
    let lengths = final;
    let words = final;
    let longest = 0;
    for (let index = from; index < to; index += 2) {
      const label = arcs[index];
      const target = arcs[index + 1];
      cells[cell] = label;
      cells[cell + wide] |= target << targetShift;
      tallies[cell] = words;
      cell += 1 + wide;
      classes = withClass(classes, classBitOf(graph, label));
      lengths |= oneLonger(cells[target + Cell.Shape]);
      words += tallies[target + Tally.Words];
      // The greater of the two, without a branch.
      const lead = tallies[target + Tally.Longest] - longest;
      longest += lead & ~(lead >> 31);
    }
    cells[state + Cell.Classes] = classes;
    cells[state + Cell.Shape] = (((to - from) >> 1) << Shape.LengthBits) | lengths;
    // Stops just past the limit, so that a crafted graph cannot wrap the count around.
    tallies[state + Tally.Words] = Math.min(words, MAX_WORDS + 1);
    tallies[state + Tally.Longest] = longest + 1;
    this.#end = cell;
    return state;
  }

  /** Where the root has no arcs it is the end state, and `rootIsFinal` says whether the empty word is in the set. */
  finish(root: number, rootIsFinal: number): FrozenGraph {
    const graph = this.#graph;
    if (root === END_STATE) {
      graph.cells[root + Cell.Shape] = rootIsFinal;
      this.#tallies[root + Tally.Words] = rootIsFinal;
    }
    graph.root = root;
    graph.longest = this.#tallies[root + Tally.Longest];
    return { graph, summary: this.#summary };
  }
}
