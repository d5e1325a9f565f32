import type { Coverage } from './script-coverage.js';
import type { StepTable } from './step-table.js';

/** What counting the forms that may stand alone finds. */
export interface Census {
  readonly size: number;
  /** A bit for each cell, set for the states that such a form goes on past. */
  readonly fruitful: Uint8Array;
}

/** As `DawgTables`, for the forms of a language. */
export interface FormTables {
  labels: readonly number[];
  steps: StepTable | null;
  census: Census;
  coverage: Coverage;
}
