import { countWordsByScript, type ScriptCounts } from '../graph/script-counts.js';
import { searchGraph } from '../graph/search.js';
import { buildDoubleArray, type DoubleArray } from './double-array.js';
import { collectLabels, type FrozenGraph } from './graph-writer.js';
import { buildBlockSums } from './prefix-sums.js';
import { buildRangeMaximumTable } from './range-maximum.js';
import { sortKeysOf, summariseWeights, type WeightSummary, type Weights } from './weights.js';

/**
 * All that takes a pass over the words of a `Dawg` to work out. Each is built when it is first wanted, unless a ready
 * file has brought it. They hold nothing but JSON and typed arrays, and `null` where a table does not apply.
 */
export interface DawgTables {
  labels: readonly number[];
  membership: DoubleArray | null;
  rangeMaximum: Int32Array | null;
  blockSums: Float64Array | null;
  weightSummary: WeightSummary;
  scriptCounts: ScriptCounts;
}

/** What the tables are built from, and where they are kept. */
export interface TableOwner {
  readonly forward: FrozenGraph;
  readonly weights: Weights | undefined;
  readonly wordCount: number;
  readonly tables: Partial<DawgTables>;
}

const table =
  <Name extends keyof DawgTables>(name: Name, build: (store: TableOwner) => DawgTables[Name]) =>
  (store: TableOwner): DawgTables[Name] => {
    if (store.tables[name] === undefined) store.tables[name] = build(store);
    return store.tables[name] as DawgTables[Name];
  };

// One constant each, so that a bundle has only the builders that its calls need.
export const ensureLabels = /* @__PURE__ */ table('labels', ({ forward }) => collectLabels(forward.graph));
export const ensureMembershipTable = /* @__PURE__ */ table(
  'membership',
  (store) => buildDoubleArray(store.forward, ensureLabels(store)) ?? null,
);
export const ensureRangeMaximumTable = /* @__PURE__ */ table('rangeMaximum', ({ weights }) =>
  weights ? buildRangeMaximumTable(sortKeysOf(weights)) : null,
);
export const ensureWeightSummary = /* @__PURE__ */ table('weightSummary', ({ weights }) => summariseWeights(weights));
export const ensureBlockSums = /* @__PURE__ */ table('blockSums', (store) =>
  store.weights ? buildBlockSums(store.weights, store.wordCount, ensureWeightSummary(store).lightest || 1) : null,
);
export const ensureScriptCounts = /* @__PURE__ */ table('scriptCounts', ({ forward }) =>
  countWordsByScript({ search: (automaton) => searchGraph(forward.graph, automaton) }),
);

export const ensureAllTables = (store: TableOwner): DawgTables => ({
  labels: ensureLabels(store),
  membership: ensureMembershipTable(store),
  rangeMaximum: ensureRangeMaximumTable(store),
  blockSums: ensureBlockSums(store),
  weightSummary: ensureWeightSummary(store),
  scriptCounts: ensureScriptCounts(store),
});
