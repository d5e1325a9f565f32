import { bitCount } from '../../base/buffers.js';
import { Cell, Classes, classBitOf, findArc, type Graph, Missing } from '../../graph/layout.js';
import { MAX_WORD_LENGTH } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import type { Query } from '../query.js';

/*
 * The query, laid out for the graph that is being descended. A position in the query is given as the number of symbols
 * `left` to read, so that it compares directly with the suffix lengths of a state:
 *
 *     symbol    c   a   t   (end)
 *     left      3   2   1   0
 */
export const enum Descent {
  MaxDistance = 2,
  MaxLength = MAX_WORD_LENGTH + MaxDistance,
  /**
   * The class of the query's end. Callers add it to the classes of every state, so the end needs no test of its own.
   */
  EndClass = Classes.Crowded,
  /** What `arcFor` returns when several arcs fold to the symbol. The arcs are then in `choices`. */
  SeveralArcs = -2,
}

// V8 compiles in the address of an array that is held in a constant and read through a function this small.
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

/** The fields of the graph that the inner loops read, copied here so that each takes one load. */
export const current = {
  graph: undefined as Graph | undefined,
  wide: 0,
  labelMask: 0,
  targetShift: 0,
  fold: undefined as Fold | undefined,
};
/** The arcs that matched when `arcFor` last returned `Descent.SeveralArcs`. */
export const choices = { count: 0, arcs: [0] };

export const targetOf = (cells: Int32Array, arc: number): number => cells[arc + current.wide] >> current.targetShift;

export const matches = (label: number, left: number): boolean =>
  label === symbolAt(left) || (current.fold !== undefined && current.fold(label) === symbolAt(left));

/** Prepares this module for one descent of `graph`. */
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

/** The slow path of `arcFor`, for crowded states and for folded symbols. */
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
