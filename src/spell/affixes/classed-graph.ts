import { END_STATE, type FrozenGraph, forEachState } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, type Graph, isFinal, targetOf } from '../../graph/layout.js';

/**
 * A word graph in which each word has a class, numbered from 1.
 *
 * `classNumbers` runs parallel to the graph's cells. A final state has its class beside its first cell. The end state
 * is shared by words of all classes, so an arc that leads there has the class beside itself.
 */
export interface ClassedGraph extends FrozenGraph {
  readonly classNumbers: Uint8Array | Uint16Array | Int32Array;
}

/** Asks `next` for each class in turn, in the order of `forEachClassCell`. */
export function attachClasses({ graph, summary }: FrozenGraph, classCount: number, next: () => number): ClassedGraph {
  const Numbers = classCount <= 0x100 ? Uint8Array : classCount <= 0x10000 ? Uint16Array : Int32Array;
  const classNumbers = new Numbers(graph.cells.length);
  forEachClassCell(graph, (cell) => {
    classNumbers[cell] = next();
  });
  return { graph, summary, classNumbers };
}

/** The class of the word that ends with `arc`, or 0. */
export function classNumberAfter({ graph, classNumbers }: ClassedGraph, arc: number): number {
  const target = targetOf(graph, arc);
  return classNumbers[target === END_STATE ? arc : target];
}

/** Visits the cells that have a class beside them, in the order in which a file holds those classes. */
export function forEachClassCell(graph: Graph, visit: (cell: number) => void): void {
  forEachState(graph, (state) => {
    if (state !== END_STATE && isFinal(graph, state)) visit(state);
    const end = arcAt(graph, state, arcCountOf(graph, state));
    for (let arc = arcAt(graph, state, 0); arc < end; arc += 1 + graph.wide)
      if (targetOf(graph, arc) === END_STATE) visit(arc);
  });
}
