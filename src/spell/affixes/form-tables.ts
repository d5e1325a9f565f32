import type { ClassedDoubleArray } from './classed-double-array.js';
import type { Coverage } from './script-coverage.js';

/** The result of counting the forms that stand alone. */
export interface FormCounts {
  /** Exact for a flat dictionary, and an upper bound for a layered one. */
  readonly size: number;
  /** One bit for each cell, set for the states from which a longer form that stands alone can be reached. */
  readonly liveStates: Uint8Array;
}

/**
 * The tables that take a pass over all forms to build. Each is built when first needed, or read from a ready file.
 * `DawgTables` is the equivalent for a word list.
 */
export interface FormTables {
  labels: readonly number[];
  /** The forms as a double array, for faster walks. It is null if the graph or its number of classes is too large. */
  doubleArray: ClassedDoubleArray | null;
  counts: FormCounts;
  coverage: Coverage;
}
