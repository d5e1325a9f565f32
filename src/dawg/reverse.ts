import { withRoom } from '../base/buffers.js';
import { arcAt, arcCountOf, isFinal, labelOf, targetOf } from '../graph/layout.js';
import { GraphDraft } from './graph-draft.js';
import { END_STATE, type FrozenGraph, forEachState } from './graph-writer.js';
import { StateSets } from './state-sets.js';

/** The arcs into each state, by state number: pairs of label and source in `arcs[starts[n]..starts[n + 1])`. */
interface Incoming {
  readonly arcs: Int32Array;
  readonly starts: Int32Array;
  readonly finalStates: Int32Array;
}

/** A set of states being turned into a state of the reverse graph. */
interface Visit {
  readonly set: number;
  readonly final: number;
  /** Its arcs are the pairs in `pending[from..to)`. Those from `next` on still lead to sets, not states. */
  readonly from: number;
  readonly to: number;
  next: number;
}

const UNBUILT = -1;

/**
 * Builds the graph of the reversed words without listing them, by the subset construction on the reversed arcs. Each
 * new state is the set of forward states from which some suffix leads to the end of a word. The result is already
 * minimal (Brzozowski, 1962).
 */
export function reverseGraph(forward: FrozenGraph): FrozenGraph {
  return new Reverser(forward).build().freeze(Number(isFinal(forward.graph, forward.graph.root)));
}

function listIncoming({ graph, summary }: FrozenGraph): Incoming {
  const numberOf = new Int32Array(graph.cells.length);
  const starts = new Int32Array(summary.stateCount + 2);
  const finalStates: number[] = [];
  forEachState(graph, (state, number) => {
    numberOf[state] = number;
    if (isFinal(graph, state)) finalStates.push(number);
    for (let index = 0; index < arcCountOf(graph, state); index++) {
      starts[numberOf[targetOf(graph, arcAt(graph, state, index))] + 2] += 2;
    }
  });
  for (let index = 1; index < starts.length; index++) starts[index] += starts[index - 1];
  const arcs = new Int32Array(2 * summary.arcCount);
  forEachState(graph, (state, number) => {
    for (let index = 0; index < arcCountOf(graph, state); index++) {
      const arc = arcAt(graph, state, index);
      const cursor = numberOf[targetOf(graph, arc)] + 1;
      arcs[starts[cursor]++] = labelOf(graph, arc);
      arcs[starts[cursor]++] = number;
    }
  });
  return { arcs, starts, finalStates: Int32Array.from(finalStates) };
}

class Reverser {
  readonly #incoming: Incoming;
  readonly #forwardRoot: number;
  readonly #sets: StateSets;
  /** For each set, its state in the draft. */
  #built = new Int32Array(64);
  #pending = new Int32Array(64);
  #pendingEnd = 0;
  #sources = new Int32Array(64);
  /**
   * A counting sort by label: first how many arcs have each label, then where their sources go. All zero between
   * visits.
   */
  readonly #buckets: Int32Array;

  constructor(forward: FrozenGraph) {
    this.#incoming = listIncoming(forward);
    this.#forwardRoot = forward.summary.stateCount - 1;
    this.#sets = new StateSets(forward.summary.stateCount);
    this.#buckets = new Int32Array(forward.graph.labelMask + 1);
  }

  build(): GraphDraft {
    const draft = new GraphDraft();
    const { finalStates } = this.#incoming;
    const path = [this.#open(this.#intern(finalStates, 0, finalStates.length))];
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next === visit.to) {
        const { from, to } = visit;
        this.#built[visit.set] = from === to ? END_STATE : draft.addState(this.#pending, from, to, visit.final);
        this.#pendingEnd = from;
        path.pop();
        continue;
      }
      const set = this.#pending[visit.next + 1];
      if (this.#built[set] === UNBUILT) {
        path.push(this.#open(set));
      } else {
        this.#pending[visit.next + 1] = this.#built[set];
        visit.next += 2;
      }
    }
    return draft;
  }

  #intern(states: Int32Array, from: number, to: number): number {
    const known = this.#sets.count;
    const set = this.#sets.intern(states, from, to);
    if (set === known) {
      if (set === this.#built.length) this.#built = withRoom(this.#built, set + 1);
      this.#built[set] = UNBUILT;
    }
    return set;
  }

  /** Groups the arcs into the members of `set` by label. The sources of each group are the set that it leads to. */
  #open(set: number): Visit {
    const { arcs, starts } = this.#incoming;
    const { members, bounds } = this.#sets;
    const buckets = this.#buckets;
    const labels: number[] = [];
    let final = 0;
    for (let index = bounds[set]; index < bounds[set + 1]; index++) {
      const member = members[index];
      if (member === this.#forwardRoot) final = 1;
      for (let arc = starts[member]; arc < starts[member + 1]; arc += 2) {
        if (buckets[arcs[arc]]++ === 0) labels.push(arcs[arc]);
      }
    }
    if (labels.length > 1) labels.sort((a, b) => a - b);
    let total = 0;
    for (const label of labels) {
      total += buckets[label];
      buckets[label] = total - buckets[label];
    }
    if (total > this.#sources.length) this.#sources = withRoom(this.#sources, total);
    const sources = this.#sources;
    for (let index = bounds[set]; index < bounds[set + 1]; index++) {
      const member = members[index];
      for (let arc = starts[member]; arc < starts[member + 1]; arc += 2) sources[buckets[arcs[arc]]++] = arcs[arc + 1];
    }

    const from = this.#pendingEnd;
    this.#pending = withRoom(this.#pending, from + 2 * labels.length);
    let groupStart = 0;
    for (const label of labels) {
      this.#pending[this.#pendingEnd++] = label;
      this.#pending[this.#pendingEnd++] = this.#intern(sources, groupStart, buckets[label]);
      groupStart = buckets[label];
      buckets[label] = 0;
    }
    return { set, final, from, to: this.#pendingEnd, next: from };
  }
}
