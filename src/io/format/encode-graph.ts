import { END_STATE, type FrozenGraph } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, isFinal, labelOf, targetOf } from '../../graph/layout.js';
import { BitWriter } from './bit-writer.js';
import { PrefixCode } from './prefix-code.js';
import { type Shelving, shelveStates } from './shelves.js';
import { Arrival, Context, Head } from './symbols.js';

/** Takes what a graph is written as: once to count the symbols, and once to write them. */
interface Output {
  symbol(context: number, symbol: number): void;
  rareLabel(label: number): void;
  placeOnShelf(place: number, shelfSize: number): void;
}

interface StateVisit {
  readonly state: number;
  nextArc: number;
  context: number;
}

export function encodeGraph(frozen: FrozenGraph): Uint8Array {
  const { graph, summary } = frozen;
  const writer = new BitWriter();
  writer.number(summary.arcCount);
  writer.number(summary.stateCount - 1);
  writer.number(summary.labelBits - 1);
  writer.number(summary.commonLabels.length);
  for (const label of summary.commonLabels) writer.bits(label, summary.labelBits);
  writer.bits(Number(isFinal(graph, graph.root)), 1);
  if (summary.arcCount === 0) return writer.finish();

  const shelving = shelveStates(frozen);
  writer.number(shelving.sizes.length - 1);
  for (const size of shelving.sizes.slice(1)) writer.number(size);

  const codes = Array.from({ length: (summary.commonLabels.length + 1) * Context.PerToken }, () => new PrefixCode());
  emitArcs(frozen, shelving, {
    symbol: (context, symbol) => codes[context].count(symbol),
    rareLabel: () => {},
    placeOnShelf: () => {},
  });
  for (const code of codes) code.define(writer);
  emitArcs(frozen, shelving, {
    symbol: (context, symbol) => codes[context].write(writer, symbol),
    rareLabel: (label) => writer.bits(label, summary.labelBits),
    placeOnShelf: (place, shelfSize) => writer.below(place, shelfSize),
  });
  return writer.finish();
}

/** Goes through the arcs depth first, so that the first arc to each state needs no address. */
function emitArcs({ graph, summary }: FrozenGraph, { shelfOf, sizes }: Shelving, output: Output): void {
  const tokens = new Map(summary.commonLabels.map((label, token) => [label, token]));
  const rareToken = summary.commonLabels.length;
  const placeOf = new Int32Array(graph.cells.length).fill(-1);
  const shelved = sizes.map(() => 0);
  const shelve = (state: number): void => {
    placeOf[state] = shelved[shelfOf[state]]++;
  };
  shelve(END_STATE);
  const path: StateVisit[] = [
    { state: graph.root, nextArc: 0, context: rareToken * Context.PerToken + Context.FirstHead },
  ];
  while (path.length > 0) {
    const visit = path[path.length - 1];
    const arcCount = arcCountOf(graph, visit.state);
    if (visit.nextArc === arcCount) {
      if (shelfOf[visit.state] !== 0) shelve(visit.state);
      path.pop();
      continue;
    }
    const arc = arcAt(graph, visit.state, visit.nextArc++);
    const target = targetOf(graph, arc);
    const token = tokens.get(labelOf(graph, arc)) ?? rareToken;
    const contexts = token * Context.PerToken;
    const isNew = placeOf[target] < 0;
    const flags = (isNew ? Head.New : 0) | (visit.nextArc === arcCount ? Head.Last : 0);
    output.symbol(visit.context, (token << Head.TokenShift) | flags);
    visit.context = contexts + Context.NextHead;
    const arrival = (shelfOf[target] << Arrival.ShelfShift) | Number(isFinal(graph, target));
    if (isNew) output.symbol(contexts + Context.Arrival, arrival);
    else output.symbol(contexts + Context.Shelf, shelfOf[target]);
    if (token === rareToken) output.rareLabel(labelOf(graph, arc));
    if (isNew) path.push({ state: target, nextArc: 0, context: contexts + Context.FirstHead });
    else output.placeOnShelf(placeOf[target], shelved[shelfOf[target]]);
  }
}
