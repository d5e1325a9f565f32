import { addTo } from '../../base/maps.js';
import type { Term } from './word-model.js';

/** One way to read the stretch from one place to a later one, as some words. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly first: Term;
  readonly last: Term;
  /** All but what its first word has to do with the word before. */
  readonly cost: number;
}

/** The cost of one edge following another. */
export type Link<Kind> = (before: Kind, after: Kind) => number;

/** The costs of the ways into each edge from one end, combined. Edges are in order of `from`. */
function sweep<Kind extends Edge>(
  edges: readonly Kind[],
  isBackward: boolean,
  link: Link<Kind>,
  combine: (a: number, b: number) => number,
): Float64Array {
  const costs = new Float64Array(edges.length);
  const arriving = new Map<number, number[]>();
  for (let step = 0; step < edges.length; step++) {
    const index = isBackward ? edges.length - 1 - step : step;
    const edge = edges[index];
    const others = arriving.get(isBackward ? edge.to : edge.from);
    let cost = others === undefined ? 0 : Infinity;
    for (const other of others ?? [])
      cost = combine(cost, costs[other] + (isBackward ? link(edge, edges[other]) : link(edges[other], edge)));
    costs[index] = cost + edge.cost;
    addTo(arriving, isBackward ? edge.from : edge.to, index);
  }
  return costs;
}

/** The cost of either of two things, each given as the negative logarithm of its likelihood. */
const either = (a: number, b: number): number =>
  a === Infinity ? b : Math.min(a, b) - Math.log1p(Math.exp(-Math.abs(a - b)));

/** The cheapest path from the first place to the last. Every place but the last must have an edge out of it. */
export function bestPath<Kind extends Edge>(edges: readonly Kind[], link: Link<Kind>): Kind[] {
  const toEnd = sweep(edges, true, link, Math.min);
  const path: Kind[] = [];
  for (let index = 0; index < edges.length; ) {
    const before = path[path.length - 1];
    const { from } = edges[index];
    let best = { edge: edges[index], cost: Infinity };
    for (; index < edges.length && edges[index].from === from; index++) {
      const cost = toEnd[index] + (before ? link(before, edges[index]) : 0);
      if (cost < best.cost) best = { edge: edges[index], cost };
    }
    path.push(best.edge);
    while (index < edges.length && edges[index].from < best.edge.to) index++;
  }
  return path;
}

/** For each edge, the share of the likelihood of all paths that goes through it. */
export function posteriors<Kind extends Edge>(edges: readonly Kind[], link: Link<Kind>): number[] {
  const [fromStart, toEnd] = [false, true].map((isBackward) => sweep(edges, isBackward, link, either));
  const total = edges.reduce(
    (sum, { from }, index) => (from === edges[0].from ? either(sum, toEnd[index]) : sum),
    Infinity,
  );
  return edges.map(({ cost }, index) => Math.min(1, Math.exp(total + cost - fromStart[index] - toEnd[index])));
}
