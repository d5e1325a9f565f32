import { countWordsByScript, type ScriptCounts } from '../graph/script-counts.js';
import { searchGraph } from '../graph/search.js';
import { buildDoubleArray, type DoubleArray } from './double-array.js';
import { collectLabels, type FrozenGraph } from './graph-writer.js';
import { buildBlockSums } from './prefix-sums.js';
import { buildRangeMaximumTable } from './range-maximum.js';
import { sortKeysOf, summariseWeights, type WeightSummary, type Weights } from './weights.js';

/**
 * Everything about a `Dawg` that takes a pass over its words or arcs to compute. Each table is built when it is first
 * needed, unless it came with the file. Ready files store them all, so they hold only JSON and typed arrays, with
 * `null` where a table does not apply.
 */
export interface DawgTables {
  /** The distinct labels of the graph. */
  labels: readonly number[];
  /** The double array that makes `has` faster. */
  membership: DoubleArray | null;
  /** Finds the heaviest word under a prefix, for `complete`. */
  rangeMaximum: Int32Array | null;
  /** Gives the total weight of the words under a prefix. */
  blockSums: Float64Array | null;
  weightSummary: WeightSummary;
  /** Tells a speller which scripts the words are written in. It is here so that a ready `Dawg` file has it too. */
  scriptCounts: ScriptCounts;
}

/** What the tables are built from, and where they are kept. */
export interface TableOwner {
  readonly forward: FrozenGraph;
  readonly weights: Weights | undefined;
  readonly wordCount: number;
  readonly tables: Partial<DawgTables>;
}

const lazyTable =
  <Name extends keyof DawgTables>(name: Name, build: (store: TableOwner) => DawgTables[Name]) =>
  (store: TableOwner): DawgTables[Name] => {
    if (store.tables[name] === undefined) store.tables[name] = build(store);
    return store.tables[name] as DawgTables[Name];
  };

// Each function returns its table, and builds it if it is missing. They are separate constants so that a bundle
// includes only the builders that it uses.
export const ensureLabels = /* @__PURE__ */ lazyTable('labels', ({ forward }) => collectLabels(forward.graph));
export const ensureMembershipTable = /* @__PURE__ */ lazyTable(
  'membership',
  (store) => buildDoubleArray(store.forward, ensureLabels(store)) ?? null,
);
export const ensureRangeMaximumTable = /* @__PURE__ */ lazyTable('rangeMaximum', ({ weights }) =>
  weights ? buildRangeMaximumTable(sortKeysOf(weights)) : null,
);
export const ensureWeightSummary = /* @__PURE__ */ lazyTable('weightSummary', ({ weights }) =>
  summariseWeights(weights),
);
export const ensureBlockSums = /* @__PURE__ */ lazyTable('blockSums', (store) =>
  store.weights ? buildBlockSums(store.weights, store.wordCount, ensureWeightSummary(store).lightest || 1) : null,
);
export const ensureScriptCounts = /* @__PURE__ */ lazyTable('scriptCounts', ({ forward }) =>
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
