import { wrongType } from '../base/guards.js';
import type { FoldOptions } from '../text/fold.js';
import type { EditOptions } from './sparse.js';

// The option `costTable`. The code that applies costs is in costs/, and each table registers it here when it is made.
// So an app that never imports `CostTable` bundles none of that code.

/** The option that gives edits different costs. */
export interface CostOptions {
  /**
   * A `CostTable`. Distances are then total costs and may be fractions, as may `maxDistance`. It cannot be combined
   * with `transpositions`, since the table has its own cost for them. By default every edit costs 1.
   */
  costTable?: { readonly [Symbol.toStringTag]: 'CostTable' };
}

/** @internal Compares strings under one table of costs. The methods check `maxDistance` and the options of folding. */
export interface CostMeter {
  distanceWithin(a: string, b: string, maxDistance: number, options: FoldOptions): number | undefined;
  closest(query: string, candidates: Iterable<string>, maxDistance: number, options: FoldOptions): string | undefined;
}

/** @internal The meter of each `CostTable`. */
export const costMeters = /* @__PURE__ */ new WeakMap<object, CostMeter>();

/** @internal Checks the option `costTable`, which was given, and returns the table's entry in `registry`. */
export function registeredFor<Engine>(registry: WeakMap<object, Engine>, options: CostOptions & EditOptions): Engine {
  const engine = registry.get(options.costTable as object);
  if (engine === undefined) throw wrongType('costTable', 'a CostTable', options.costTable);
  if (options.transpositions !== undefined)
    throw new TypeError('transpositions cannot be combined with costTable. Give the table a transpose cost instead.');
  return engine;
}
