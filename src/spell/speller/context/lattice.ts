import { addTo } from '../../../base/maps.js';
import type { Piece, TransitionCost } from '../viterbi.js';

export interface Edge extends Piece {
  readonly from: number;
}

/** The cost of either of two things, each given as the negative logarithm of its likelihood. */
const either = (a: number, b: number): number =>
  a === Infinity ? b : Math.min(a, b) - Math.log1p(Math.exp(-Math.abs(a - b)));

/** The cost of all the ways through each edge from the end of the lattice at which the first edge is entered. */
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

/** Gives the share of the likelihood of all paths that goes through an edge. Edges are in order of `from`. */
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
