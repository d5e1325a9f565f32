import { type Coverage, coverageOf } from '../graph/scripts-covered.js';
import { searchGraph } from '../graph/search.js';
import { type FrozenGraph, labelsOf } from './graph-writer.js';
import { buildDoubleArray, type DoubleArray } from './membership.js';
import { winnersOf } from './range-maximum.js';
import { blockSumsOf } from './running-sums.js';
import { keysOf, summaryOf, type WeightSummary, type Weights } from './weights.js';

/**
 * All that takes a pass over the words of a `Dawg` to work out. Each is built when it is first wanted, unless a ready
 * file has brought it. They hold nothing but JSON and typed arrays, and `null` where a table does not apply.
 */
export interface DawgTables {
  labels: readonly number[];
  membership: DoubleArray | null;
  winners: Int32Array | null;
  blockSums: Float64Array | null;
  weightSummary: WeightSummary;
  coverage: Coverage;
}

/** What the tables are built from, and where they are kept. */
export interface Tabled {
  readonly forward: FrozenGraph;
  readonly weights: Weights | undefined;
  readonly wordCount: number;
  readonly tables: Partial<DawgTables>;
}

const table =
  <Name extends keyof DawgTables>(name: Name, build: (store: Tabled) => DawgTables[Name]) =>
  (store: Tabled): DawgTables[Name] => {
    if (store.tables[name] === undefined) store.tables[name] = build(store);
    return store.tables[name] as DawgTables[Name];
  };

// One constant each, so that a bundle has only the builders that its calls need.
export const labelsIn = /* @__PURE__ */ table('labels', ({ forward }) => labelsOf(forward.graph));
export const membershipIn = /* @__PURE__ */ table(
  'membership',
  (store) => buildDoubleArray(store.forward, labelsIn(store)) ?? null,
);
export const winnersIn = /* @__PURE__ */ table('winners', ({ weights }) =>
  weights ? winnersOf(keysOf(weights)) : null,
);
export const weightSummaryIn = /* @__PURE__ */ table('weightSummary', ({ weights }) => summaryOf(weights));
export const blockSumsIn = /* @__PURE__ */ table('blockSums', (store) =>
  store.weights ? blockSumsOf(store.weights, store.wordCount, weightSummaryIn(store).lightest || 1) : null,
);
export const coverageIn = /* @__PURE__ */ table('coverage', ({ forward }) =>
  coverageOf({ search: (automaton) => searchGraph(forward.graph, automaton) }),
);

export const everyTableOf = (store: Tabled): DawgTables => ({
  labels: labelsIn(store),
  membership: membershipIn(store),
  winners: winnersIn(store),
  blockSums: blockSumsIn(store),
  weightSummary: weightSummaryIn(store),
  coverage: coverageIn(store),
});
