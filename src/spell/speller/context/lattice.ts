// The forward-backward algorithm, on costs that are negative logarithms of likelihoods.

import { addTo } from '../../../base/maps.js';
import type { Piece, TransitionCost } from '../viterbi.js';

export interface Edge extends Piece {
  readonly from: number;
}

/** Adds two likelihoods that are given as costs (log-sum-exp). */
const either = (a: number, b: number): number =>
  a === Infinity ? b : Math.min(a, b) - Math.log1p(Math.exp(-Math.abs(a - b)));

/**
 * One pass of the algorithm. For each edge, it sums all the paths that run from one end of the lattice through that
 * edge.
 */
function sweep<Kind extends Edge>(
  edges: readonly Kind[],
  enter: 'from' | 'to',
  transitionCost: TransitionCost<Kind>,
): Map<Kind, number> {
  const costs = new Map<Kind, number>();
  const arriving = new Map<number, Kind[]>();
  for (const edge of edges) {
    const ways = arriving.get(edge[enter])?.map((other) => (costs.get(other) as number) + transitionCost(other, edge));
    costs.set(edge, edge.cost + (ways?.reduce(either) ?? 0));
    addTo(arriving, enter === 'from' ? edge.to : edge.from, edge);
  }
  return costs;
}

/** Returns a function that gives the posterior probability of an edge. The edges must be in order of `from`. */
export function posteriors<Kind extends Edge>(
  edges: readonly Kind[],
  transitionCost: TransitionCost<Kind>,
): (edge: Kind) => number {
  const fromStart = sweep(edges, 'from', transitionCost);
  const toEnd = sweep([...edges].reverse(), 'to', (after, before) => transitionCost(before, after));
  const through = (edge: Kind): number => (fromStart.get(edge) as number) + (toEnd.get(edge) as number) - edge.cost;
  const total = edges.reduce((sum, edge) => (edge.from === edges[0].from ? either(sum, through(edge)) : sum), Infinity);
  return (edge) => Math.min(1, Math.exp(total - through(edge)));
}
