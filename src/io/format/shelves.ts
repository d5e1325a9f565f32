import { bitLength } from '../../base/buffers.js';
import { END_STATE, type FrozenGraph, forEachState } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, labelOf, targetOf } from '../../graph/layout.js';
import { Limit } from './symbols.js';

export interface Shelving {
  /** For each state, its shelf, or 0 if only one arc leads to it. */
  readonly shelfOf: Uint16Array;
  /** The number of states on each shelf. */
  readonly sizes: readonly number[];
}

/** A shelf of its own has to save more than its entries in the code tables cost. */
const MIN_REFERENCES = 16;

/**
 * Puts the states that several arcs lead to on shelves. A reference costs the code of a shelf, given the arc's label,
 * and a place among the states on it. So states share a shelf if they are about as popular and mostly reached by the
 * same label. A reader does not depend on how this is done.
 */
export function shelveStates({ graph }: FrozenGraph): Shelving {
  const arcsInto = new Int32Array(graph.cells.length);
  const usualLabel = new Int32Array(graph.cells.length);
  const lead = new Int32Array(graph.cells.length);
  forEachState(graph, (state) => {
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      const target = targetOf(graph, arc);
      arcsInto[target]++;
      // A majority vote, which needs one counter for each state.
      if (lead[target] === 0) usualLabel[target] = labelOf(graph, arc);
      lead[target] += usualLabel[target] === labelOf(graph, arc) ? 1 : -1;
    }
  });

  const shared: number[] = [];
  forEachState(graph, (state) => {
    if (state !== END_STATE && arcsInto[state] > 1) shared.push(state);
  });
  const tierOf = (state: number): number => bitLength(arcsInto[state] - 1);
  const kindOf = (state: number): number =>
    (lead[state] * 2 > arcsInto[state] ? usualLabel[state] + 1 : 0) * 32 + tierOf(state);
  const references = new Map<number, number>();
  for (const state of shared) references.set(kindOf(state), (references.get(kindOf(state)) ?? 0) + arcsInto[state] - 1);
  const ownShelf = new Set(
    [...references]
      .filter(([, count]) => count >= MIN_REFERENCES)
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .slice(0, Limit.Shelves - 64)
      .map(([kind]) => kind),
  );
  const keyOf = (state: number): number => (ownShelf.has(kindOf(state)) ? kindOf(state) : tierOf(state));

  const keys = [...new Set(shared.map(keyOf))].sort((a, b) => a - b);
  const shelfByKey = new Map(keys.map((key, index) => [key, index + 1]));
  const shelfOf = new Uint16Array(graph.cells.length);
  const sizes = [1, ...keys.map(() => 0)];
  for (const state of shared) {
    let shelf = shelfByKey.get(keyOf(state)) as number;
    if (sizes[shelf] === Limit.ShelfSize) {
      shelf = sizes.push(0) - 1;
      shelfByKey.set(keyOf(state), shelf);
    }
    shelfOf[state] = shelf;
    sizes[shelf]++;
  }
  return { shelfOf, sizes };
}
