import type { FoldOptions } from '../text/fold.js';
import type { Query } from './query.js';
import type { SearchableGraph } from './searchable-graph.js';

/**
 * What a lookup needs from a `CostTable`. Distances are integers inside a lookup, so costs are counted in units: the
 * largest amount of which every cost in the table is a multiple.
 */
export interface CostEngine {
  /** The units by which a lookup with a limit widens its search in each round, at least. */
  readonly roundStep: number;
  /** Checks `maxDistance` and converts it to units. No query and word together have more than `length` characters. */
  budgetFor(maxDistance: number, length: number): number;
  toDistance(units: number): number;
  /** The most characters by which edits within `budget` can shorten a query. */
  mostRemoved(budget: number): number;
  /** Adds the matches in `searchable` to the hits of `query`, whose distances are in units. */
  explore(searchable: SearchableGraph, query: Query, prefixLength: number): void;
}

/** For each `CostTable`, a function that returns its engine under some options of folding. */
export const costEngines = /* @__PURE__ */ new WeakMap<object, (options: FoldOptions) => CostEngine>();
