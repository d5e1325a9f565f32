import { bitLength } from '../../base/buffers.js';
import { END_STATE, type FrozenGraph, forEachState } from '../../dawg/graph-writer.js';
import { arcAt, arcCountOf, labelOf, targetOf } from '../../graph/layout.js';
import { Limit } from './symbols.js';

export interface BucketAssignment {
  /** For each state, its bucket, or 0 if only one arc leads to it. */
  readonly bucketOf: Uint16Array;
  /** The number of states in each bucket. */
  readonly sizes: readonly number[];
}

/** A bucket of its own has to save more than its entries in the code tables cost. */
const MIN_REFERENCES = 16;

/**
 * Groups the states that have several incoming arcs into back-reference buckets. A back-reference is written as a
 * bucket, Huffman-coded by the arc's label, and an index in that bucket. It is shortest when a bucket's states are
 * about equally popular and mostly reached by the same label. The decoder works with any grouping.
 */
export function assignBuckets({ graph }: FrozenGraph): BucketAssignment {
  const arcsInto = new Int32Array(graph.cells.length);
  const usualLabel = new Int32Array(graph.cells.length);
  const lead = new Int32Array(graph.cells.length);
  forEachState(graph, (state) => {
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      const target = targetOf(graph, arc);
      arcsInto[target]++;
      // The Boyer–Moore majority vote finds a state's usual incoming label with one counter.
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
  const ownBucket = new Set(
    [...references]
      .filter(([, count]) => count >= MIN_REFERENCES)
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .slice(0, Limit.Buckets - 64)
      .map(([kind]) => kind),
  );
  const keyOf = (state: number): number => (ownBucket.has(kindOf(state)) ? kindOf(state) : tierOf(state));

  const keys = [...new Set(shared.map(keyOf))].sort((a, b) => a - b);
  const bucketByKey = new Map(keys.map((key, index) => [key, index + 1]));
  const bucketOf = new Uint16Array(graph.cells.length);
  const sizes = [1, ...keys.map(() => 0)];
  for (const state of shared) {
    let bucket = bucketByKey.get(keyOf(state)) as number;
    if (sizes[bucket] === Limit.BucketSize) {
      bucket = sizes.push(0) - 1;
      bucketByKey.set(keyOf(state), bucket);
    }
    bucketOf[state] = bucket;
    sizes[bucket]++;
  }
  return { bucketOf, sizes };
}
