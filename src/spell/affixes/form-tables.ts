import type { ClassedDoubleArray } from './classed-double-array.js';
import type { Coverage } from './script-coverage.js';

/** What counting the forms that may stand alone finds. */
export interface FormCounts {
  readonly size: number;
  /** A bit for each cell, set for the states that such a form goes on past. */
  readonly liveStates: Uint8Array;
}

/** As `DawgTables`, for the forms of a language. */
export interface FormTables {
  labels: readonly number[];
  doubleArray: ClassedDoubleArray | null;
  counts: FormCounts;
  coverage: Coverage;
}
