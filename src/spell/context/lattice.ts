import { addTo } from '../../base/maps.js';
import type { Piece } from '../cheapest-cut.js';
import type { Term } from './word-model.js';

/** One way to read the stretch from one place to a later one, as some words. Its cost leaves out the word before. */
export interface Edge extends Piece {
  readonly from: number;
  readonly first: Term;
  readonly last: Term;
}

/** The cost of one edge following another. */
export type Link<Kind> = (before: Kind, after: Kind) => number;

/** The costs of the ways into each edge from one end, all together. Edges are in order of `from`. */
function sweep<Kind extends Edge>(edges: readonly Kind[], isBackward: boolean, link: Link<Kind>): Float64Array {
  const costs = new Float64Array(edges.length);
  const arriving = new Map<number, number[]>();
  for (let step = 0; step < edges.length; step++) {
    const index = isBackward ? edges.length - 1 - step : step;
    const edge = edges[index];
    const others = arriving.get(isBackward ? edge.to : edge.from);
    let cost = others === undefined ? 0 : Infinity;
    for (const other of others ?? [])
      cost = either(cost, costs[other] + (isBackward ? link(edge, edges[other]) : link(edges[other], edge)));
    costs[index] = cost + edge.cost;
    addTo(arriving, isBackward ? edge.from : edge.to, index);
  }
  return costs;
}

/** The cost of either of two things, each given as the negative logarithm of its likelihood. */
const either = (a: number, b: number): number =>
  a === Infinity ? b : Math.min(a, b) - Math.log1p(Math.exp(-Math.abs(a - b)));

/** For each edge, the share of the likelihood of all paths that goes through it. */
export function posteriors<Kind extends Edge>(edges: readonly Kind[], link: Link<Kind>): number[] {
  const [fromStart, toEnd] = [false, true].map((isBackward) => sweep(edges, isBackward, link));
  const total = edges.reduce(
    (sum, { from }, index) => (from === edges[0].from ? either(sum, toEnd[index]) : sum),
    Infinity,
  );
  return edges.map(({ cost }, index) => Math.min(1, Math.exp(total + cost - fromStart[index] - toEnd[index])));
}
