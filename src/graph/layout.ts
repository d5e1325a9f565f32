import { Lengths as LengthSet } from '../automaton/automaton.js';
import { bitCount, bitLength } from '../base/buffers.js';

/*
 * The one layout of a word graph, shared by Trie and Dawg. A state is the index of its first cell.
 *
 *   cell 0   | crowded: 1 | classes: 31         |   which classes of label have an arc here
 *   cell 1   | arc count: 21    | lengths: 11   |   bit n: a suffix has n labels; bit 10: 10 or more
 *   cell 2…  the arcs, by ascending label
 *
 *   narrow arc   | target | rank offset | label |      where the graph is small enough
 *   wide arc     | rank offset | label |  | target |   otherwise, and always in a Trie
 *
 * A label and a target take the bits that the graph needs, and the rest go to the rank offset: see rank-offsets.ts.
 *
 * A label is a code point. `classOf` sorts labels into 31 classes, so that a state can tell at a glance whether it
 * may have an arc. Where each arc is in a higher class than the one before, counting the class bits below a label's
 * own gives the index of its arc. Any other state is marked crowded, and needs a binary search.
 */
export const enum Cell {
  Classes = 0,
  Shape = 1,
  FirstArc = 2,
}

export const enum Classes {
  Count = 31,
  All = 0x7fffffff,
  Crowded = 1 << 31,
  /** `classOf` is indexed by these bits of a label, which tell apart the letters of any one alphabet. */
  KeyMask = 0x7ff,
}

export const enum Shape {
  Final = LengthSet.Zero,
  LengthBits = LengthSet.Bits,
  Lengths = LengthSet.Any,
  LongSuffix = LengthSet.Long,
}

export const enum Missing {
  Arc = -1,
  State = -1,
}

export interface Graph {
  cells: Int32Array;
  root: number;
  /** 1 if arcs take two cells, 0 if they take one. */
  wide: number;
  /** Covers every label in the graph. */
  labelMask: number;
  targetShift: number;
  /** Where the low bits of an arc's rank offset lie in its first cell. */
  rankShift: number;
  rankMask: number;
  /** The high bits of the rank offsets. Empty in a graph that has no ranks. */
  rankPages: Int32Array;
  classOf: Uint8Array;
  /** No word has more code points than this. */
  longest: number;
}

/** The bits of an arc's first cell. The sign is left clear, so that a shift gives the target. */
export const ARC_BITS = 31;

/** Graphs are all made here so that they share one hidden class, which keeps the walks monomorphic. */
export function createGraph(cells: Int32Array, labelBits: number, wide: number, classOf: Uint8Array): Graph {
  const rankEnd = wide ? ARC_BITS : ARC_BITS - bitLength(cells.length);
  return {
    cells,
    root: 0,
    wide,
    labelMask: (1 << labelBits) - 1,
    targetShift: wide ? 0 : rankEnd,
    rankShift: labelBits,
    rankMask: (1 << (rankEnd - labelBits)) - 1,
    rankPages: new Int32Array(0),
    classOf,
    longest: 0,
  };
}

export function isFinal(graph: Graph, state: number): boolean {
  return (graph.cells[state + Cell.Shape] & Shape.Final) !== 0;
}

export function arcCountOf(graph: Graph, state: number): number {
  return graph.cells[state + Cell.Shape] >>> Shape.LengthBits;
}

/** The cell of a state's arc number `index`. */
export function arcAt(graph: Graph, state: number, index: number): number {
  return state + Cell.FirstArc + (index << graph.wide);
}

export function labelOf(graph: Graph, arc: number): number {
  return graph.cells[arc] & graph.labelMask;
}

export function targetOf(graph: Graph, arc: number): number {
  return graph.cells[arc + graph.wide] >> graph.targetShift;
}

export function classBitOf(graph: Graph, label: number): number {
  return 1 << graph.classOf[label & Classes.KeyMask];
}

/** The classes cell after one more arc, whose label has `classBit`. */
export function withClass(classes: number, classBit: number): number {
  return classes | classBit | (classes >= classBit ? Classes.Crowded : 0);
}

/** The index of the arc in the class `classBit`, among the arcs of a state that is not crowded. */
export function arcIndexOfClass(classes: number, classBit: number): number {
  return bitCount(classes & (classBit - 1));
}

/** The number of arcs of `state` whose label is below `label`. */
export function arcIndexOfLabel(graph: Graph, state: number, label: number): number {
  let low = 0;
  for (let count = arcCountOf(graph, state); count > 0; count >>= 1) {
    // The processor cannot predict which half has the label, so the step has no branch.
    const isBelow = (labelOf(graph, arcAt(graph, state, low + ((count - 1) >> 1))) - label) >> 31;
    low += isBelow & ((count + 1) >> 1);
  }
  return low;
}

/** The arc of `state` that has `label`, or `Missing.Arc`. */
export function findArc(graph: Graph, state: number, label: number): number {
  const classes = graph.cells[state + Cell.Classes];
  const classBit = classBitOf(graph, label);
  if ((classes & classBit) === 0) return Missing.Arc;
  let index: number;
  if (classes >= 0) {
    index = arcIndexOfClass(classes, classBit);
  } else {
    index = arcIndexOfLabel(graph, state, label);
    if (index === arcCountOf(graph, state)) return Missing.Arc;
  }
  const arc = arcAt(graph, state, index);
  return labelOf(graph, arc) === label ? arc : Missing.Arc;
}

/** The state that `text.slice(start)` leads to from the state `from`, or `Missing.State`. */
export function stateAfter(graph: Graph, text: string, from = graph.root, start = 0): number {
  let state = from;
  for (let index = start; index < text.length; index++) {
    const label = text.codePointAt(index) as number;
    if (label > 0xffff) index++;
    const arc = findArc(graph, state, label);
    if (arc === Missing.Arc) return Missing.State;
    state = targetOf(graph, arc);
  }
  return state;
}

/** Whether `text.slice(start)` leads from the state `from` to a final state. By default: whether `text` is a word. */
export function spells(graph: Graph, text: string, from = graph.root, start = 0): boolean {
  const state = stateAfter(graph, text, from, start);
  return state !== Missing.State && isFinal(graph, state);
}
