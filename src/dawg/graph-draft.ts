import { bitLength, withRoom } from '../base/buffers.js';
import { type CountedGraph, END_STATE, type GraphSummary, GraphWriter } from './graph-writer.js';
import { MAX_ARCS } from './limits.js';

/** The number of labels to which the file format gives a code of their own. */
export const MAX_COMMON_LABELS = 63;

/**
 * A graph under construction, whose size and alphabet are not yet known. States are numbered as they are added. State 0
 * is the end state, and every other must be added after the targets of its arcs.
 */
export class GraphDraft {
  stateCount = 1;
  /** Pairs of label and target. Those of state n are `arcs[starts[n]..starts[n + 1])`. */
  arcs = new Int32Array(256);
  starts = new Int32Array(64);
  finals = new Uint8Array(64).fill(1);

  get arcCount(): number {
    return this.starts[this.stateCount] >> 1;
  }

  /** Adds a state with the arcs in `pairs[from..to)`, and returns its number. */
  addState(pairs: Int32Array, from: number, to: number, final: number): number {
    const state = this.stateCount;
    let end = this.starts[state];
    if (end + to - from > 2 * MAX_ARCS) throw new RangeError(`A graph holds at most ${MAX_ARCS} arcs`);
    if (end + to - from > this.arcs.length) this.arcs = withRoom(this.arcs, end + to - from);
    if (state + 2 > this.starts.length) {
      this.starts = withRoom(this.starts, state + 2);
      this.finals = withRoom(this.finals, state + 2);
    }
    const { arcs } = this;
    for (let index = from; index < to; index++) arcs[end++] = pairs[index];
    this.starts[state + 1] = end;
    this.finals[state] = final;
    return this.stateCount++;
  }

  /**
   * Writes the graph in its final layout, with the last state added as its root. The draft cannot be used afterwards.
   */
  freeze(rootIsFinal: number, hasRanks = false): CountedGraph {
    const writer = new GraphWriter(this.#summarise(), hasRanks);
    const { arcs, starts, finals, stateCount } = this;
    const written = new Int32Array(stateCount).fill(END_STATE, 0, 1);
    for (let state = 1; state < stateCount; state++) {
      for (let index = starts[state] + 1; index < starts[state + 1]; index += 2) arcs[index] = written[arcs[index]];
      written[state] = writer.addState(arcs, starts[state], starts[state + 1], finals[state]);
    }
    return writer.finish(written[stateCount - 1], rootIsFinal);
  }

  #summarise(): GraphSummary {
    const { arcs, arcCount, stateCount } = this;
    let uses = new Int32Array(128);
    const labels: number[] = [];
    let allBits = 1;
    for (let index = 0; index < 2 * arcCount; index += 2) {
      const label = arcs[index];
      if (label >= uses.length) uses = withRoom(uses, label + 1);
      if (uses[label]++ === 0) labels.push(label);
      allBits |= label;
    }
    const commonLabels = labels.sort((a, b) => uses[b] - uses[a] || a - b).slice(0, MAX_COMMON_LABELS);
    return { stateCount, arcCount, labelBits: bitLength(allBits), commonLabels };
  }
}
