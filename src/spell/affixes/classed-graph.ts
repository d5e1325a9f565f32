import { END_STATE, type FrozenGraph, forEachState } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, type Graph, isFinal, targetOf } from '../../graph/layout.js';

/**
 * A word graph in which each word has a class number, counted from 1.
 *
 * `classNumbers` is parallel to the graph's cells. A final state's class is at the index of its first cell. Words of
 * all classes share the end state, so an arc that leads there has the class at the arc's own index.
 */
export interface ClassedGraph extends FrozenGraph {
  readonly classNumbers: Uint8Array | Uint16Array | Int32Array;
}

/** Adds class numbers to a graph. `next` supplies them one by one, in the order of `forEachClassCell`. */
export function attachClasses({ graph, summary }: FrozenGraph, classCount: number, next: () => number): ClassedGraph {
  const Numbers = classCount <= 0x100 ? Uint8Array : classCount <= 0x10000 ? Uint16Array : Int32Array;
  const classNumbers = new Numbers(graph.cells.length);
  forEachClassCell(graph, (cell) => {
    classNumbers[cell] = next();
  });
  return { graph, summary, classNumbers };
}

/** The class number of the word that ends with `arc`, or 0 if no word ends there. */
export function classNumberAfter({ graph, classNumbers }: ClassedGraph, arc: number): number {
  const target = targetOf(graph, arc);
  return classNumbers[target === END_STATE ? arc : target];
}

/** Visits the cells that have a class number, in the order in which a file stores those numbers. */
export function forEachClassCell(graph: Graph, visit: (cell: number) => void): void {
  forEachState(graph, (state) => {
    if (state !== END_STATE && isFinal(graph, state)) visit(state);
    const end = arcAt(graph, state, arcCountOf(graph, state));
    for (let arc = arcAt(graph, state, 0); arc < end; arc += 1 + graph.wide)
      if (targetOf(graph, arc) === END_STATE) visit(arc);
  });
}
