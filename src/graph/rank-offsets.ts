import { arcIndexOfClass, Cell, Classes, findArc, type Graph, isFinal, Missing } from './layout.js';

/*
 * Minimal perfect hashing. A word's rank is its index in code point order. An arc's rank offset is the number of its
 * state's suffixes that sort before those through the arc, so the offsets along a word add up to its rank.
 *
 * The low bits of an offset lie in the arc, which a walk has just read. Only a few arcs near the root need high bits,
 * and those are kept in pages:
 *
 *     rankPages   | for each 32 cells, where their page starts | a page of zeros | page | page | …
 *
 * Cells with no high bits share the page of zeros, so reading an offset takes no branch and seldom misses the cache.
 */
const enum Page {
  Bits = 5,
  Size = 1 << Bits,
  Mask = Size - 1,
}

/**
 * As `rankOffsetOf`, for a loop that has read the graph's fields once. The engine would reload them after every store.
 */
export const readRankOffset = (cell: number, arc: number, shift: number, mask: number, pages: Int32Array): number =>
  ((cell >> shift) & mask) | pages[(pages[arc >> Page.Bits] + (arc & Page.Mask)) | 0];

export const rankOffsetOf = (graph: Graph, arc: number): number =>
  readRankOffset(graph.cells[arc], arc, graph.rankShift, graph.rankMask, graph.rankPages);

/** The rank of the word `labels[start..end)`, or -1. */
export function rankOfLabels(graph: Graph, labels: Int32Array, start: number, end: number): number {
  const { cells, classOf, wide, labelMask, targetShift, rankShift, rankMask, rankPages } = graph;
  let state = graph.root;
  let rank = 0;
  for (let index = start; index < end; index++) {
    const label = labels[index];
    const classes = cells[state + Cell.Classes];
    const classBit = 1 << classOf[label & Classes.KeyMask];
    const arc =
      classes >= 0 && classes & classBit
        ? (state + Cell.FirstArc + (arcIndexOfClass(classes, classBit) << wide)) | 0
        : findArc(graph, state, label);
    if (arc === Missing.Arc || (cells[arc] & labelMask) !== label) return -1;
    rank = (rank + readRankOffset(cells[arc], arc, rankShift, rankMask, rankPages)) | 0;
    state = cells[(arc + wide) | 0] >> targetShift;
  }
  return isFinal(graph, state) ? rank : -1;
}

/**
 * Builds `rankPages`. `arcs` are those whose offset has high bits, and `offsets[arc]` is the whole offset of an arc.
 */
export function buildRankPages({ cells, rankMask }: Graph, arcs: readonly number[], offsets: Int32Array): Int32Array {
  const zeros = (cells.length >> Page.Bits) + 1;
  const pages = new Int32Array(zeros + Page.Size * (1 + zeros)).fill(zeros, 0, zeros);
  let last = zeros;
  for (let index = 0; index < arcs.length; index++) {
    const arc = arcs[index];
    if (pages[arc >> Page.Bits] === zeros) {
      last += Page.Size;
      pages[arc >> Page.Bits] = last;
    }
    pages[pages[arc >> Page.Bits] + (arc & Page.Mask)] = offsets[arc] & ~rankMask;
  }
  return pages.slice(0, last + Page.Size);
}
