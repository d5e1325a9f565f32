import { bitCount } from '../../base/buffers.js';
import { Cell, Classes, classBitOf, findArc, type Graph, Missing } from '../../graph/layout.js';
import { MAX_WORD_LENGTH } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import type { Query } from '../query.js';

/*
 * The query, laid out for the graph that is being descended. A place in it is known by how many symbols are `left` to
 * read, which lines it up with the suffix lengths of a state:
 *
 *     symbol    c   a   t   (end)
 *     left      3   2   1   0
 */
export const enum Descent {
  MaxDistance = 2,
  MaxLength = MAX_WORD_LENGTH + MaxDistance,
  /** The class of the end. Any state counts as having it, so the end needs no test of its own. */
  EndClass = Classes.Crowded,
  /** From `arcFor`, where folding gives a choice of arcs. They are then in `choices`. */
  SeveralArcs = -2,
}

// Arrays in constants, read through functions this small, have their addresses compiled in by V8.
const symbols = /* @__PURE__ */ new Int32Array(Descent.MaxLength + 1);
const symbolClasses = /* @__PURE__ */ new Int32Array(Descent.MaxLength + 1);
const variants: (readonly number[])[] = [];

export const symbolAt = (left: number): number => symbols[left];
/** The classes of the labels that match a symbol. */
export const classesAt = (left: number): number => symbolClasses[left];
const setSymbol = (left: number, symbol: number, classes: number): void => {
  symbols[left] = symbol;
  symbolClasses[left] = classes;
};

/** What the inner loops need of the graph, each one load away. */
export const current = {
  graph: undefined as Graph | undefined,
  wide: 0,
  labelMask: 0,
  targetShift: 0,
  fold: undefined as Fold | undefined,
};
export const choices = { count: 0, arcs: [0] };

export const targetOf = (cells: Int32Array, arc: number): number => cells[arc + current.wide] >> current.targetShift;

export const matches = (label: number, left: number): boolean =>
  label === symbolAt(left) || (current.fold !== undefined && current.fold(label) === symbolAt(left));

export function layOut(query: Query, graph: Graph): void {
  const { length, fold, symbols: typed } = query;
  const step = query.backward ? 1 : -1;
  const last = query.backward ? 0 : length - 1;
  setSymbol(0, -1, Descent.EndClass);
  for (let left = 1, position = last; left <= length; left++, position = (position + step) | 0) {
    const symbol = typed[position];
    if (fold !== undefined) variants[left - 1] = query.labelsAt(position);
    setSymbol(left, symbol, fold === undefined ? classBitOf(graph, symbol) : query.classesAt(graph, position));
  }
  current.graph = graph;
  current.wide = graph.wide;
  current.labelMask = graph.labelMask;
  current.targetShift = graph.targetShift;
  current.fold = fold;
}

/** The arc of `state` that matches a symbol, or else `Missing.Arc` or `Descent.SeveralArcs`. */
export const arcFor = (cells: Int32Array, state: number, left: number): number => {
  const classes = cells[state + Cell.Classes];
  const wanted = classes & classesAt(left);
  if (wanted === 0) return Missing.Arc;
  const below = (wanted - 1) | 0;
  if (((classes & Classes.Crowded) | (wanted & below)) === 0) {
    const arc = (state + Cell.FirstArc + (bitCount(classes & below) << current.wide)) | 0;
    if ((cells[arc] & current.labelMask) === symbolAt(left)) return arc;
  }
  return searchFor(state, left);
};

function searchFor(state: number, left: number): number {
  const graph = current.graph as Graph;
  if (current.fold === undefined) return findArc(graph, state, symbolAt(left));
  const labels = variants[left - 1];
  let count = 0;
  for (let index = 0; index < labels.length; index++) {
    const arc = findArc(graph, state, labels[index]);
    if (arc !== Missing.Arc) choices.arcs[count++] = arc;
  }
  choices.count = count;
  if (count > 1) return Descent.SeveralArcs;
  return count === 1 ? choices.arcs[0] : Missing.Arc;
}
