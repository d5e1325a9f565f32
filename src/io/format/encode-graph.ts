import { END_STATE, type FrozenGraph } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, isFinal, labelOf, targetOf } from '../../graph/layout.js';
import { BitWriter } from './bit-writer.js';
import { assignBuckets, type BucketAssignment } from './buckets.js';
import { PrefixCode } from './prefix-code.js';
import { Arrival, Context, Head } from './symbols.js';

/** Receives the symbols of a graph. The graph is emitted twice: to count the symbols, and then to write them. */
interface Output {
  symbol(context: number, symbol: number): void;
  rareLabel(label: number): void;
  indexInBucket(index: number, bucketSize: number): void;
}

interface StateVisit {
  readonly state: number;
  nextArc: number;
  context: number;
}

/** Encodes a graph section, which "A graph" in docs/format.md specifies. */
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

  const buckets = assignBuckets(frozen);
  writer.number(buckets.sizes.length - 1);
  for (const size of buckets.sizes.slice(1)) writer.number(size);

  const codes = Array.from({ length: (summary.commonLabels.length + 1) * Context.PerToken }, () => new PrefixCode());
  emitArcs(frozen, buckets, {
    symbol: (context, symbol) => codes[context].count(symbol),
    rareLabel: () => {},
    indexInBucket: () => {},
  });
  for (const code of codes) code.define(writer);
  emitArcs(frozen, buckets, {
    symbol: (context, symbol) => codes[context].write(writer, symbol),
    rareLabel: (label) => writer.bits(label, summary.labelBits),
    indexInBucket: (index, bucketSize) => writer.truncatedBinary(index, bucketSize),
  });
  return writer.finish();
}

/** Goes through the arcs depth first, so that the first arc to each state needs no address. */
function emitArcs({ graph, summary }: FrozenGraph, { bucketOf, sizes }: BucketAssignment, output: Output): void {
  const tokens = new Map(summary.commonLabels.map((label, token) => [label, token]));
  const rareToken = summary.commonLabels.length;
  const indexOf = new Int32Array(graph.cells.length).fill(-1);
  const memberCounts = sizes.map(() => 0);
  const addToBucket = (state: number): void => {
    indexOf[state] = memberCounts[bucketOf[state]]++;
  };
  addToBucket(END_STATE);
  const path: StateVisit[] = [
    { state: graph.root, nextArc: 0, context: rareToken * Context.PerToken + Context.FirstHead },
  ];
  while (path.length > 0) {
    const visit = path[path.length - 1];
    const arcCount = arcCountOf(graph, visit.state);
    if (visit.nextArc === arcCount) {
      if (bucketOf[visit.state] !== 0) addToBucket(visit.state);
      path.pop();
      continue;
    }
    const arc = arcAt(graph, visit.state, visit.nextArc++);
    const target = targetOf(graph, arc);
    const token = tokens.get(labelOf(graph, arc)) ?? rareToken;
    const contexts = token * Context.PerToken;
    const isNew = indexOf[target] < 0;
    const flags = (isNew ? Head.New : 0) | (visit.nextArc === arcCount ? Head.Last : 0);
    output.symbol(visit.context, (token << Head.TokenShift) | flags);
    visit.context = contexts + Context.NextHead;
    const arrival = (bucketOf[target] << Arrival.BucketShift) | Number(isFinal(graph, target));
    if (isNew) output.symbol(contexts + Context.Arrival, arrival);
    else output.symbol(contexts + Context.Bucket, bucketOf[target]);
    if (token === rareToken) output.rareLabel(labelOf(graph, arc));
    if (isNew) path.push({ state: target, nextArc: 0, context: contexts + Context.FirstHead });
    else output.indexInBucket(indexOf[target], memberCounts[bucketOf[target]]);
  }
}
