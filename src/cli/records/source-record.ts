import type { DecimalMark } from '../../word-list/table/counts.js';
import { UsageError } from '../errors.js';

/** A record of an input file, with the place at which an error should point, such as `cities.csv:12`. */
export interface SourceRecord {
  readonly record: unknown;
  readonly place: string;
}

/** The flags of `build` that say how to read a file of records. */
export interface RecordReading {
  readonly keys: readonly string[];
  readonly id: string | undefined;
  readonly weight: string | undefined;
  /** The columns whose cells are lists, each with its separator. */
  readonly lists: ReadonlyMap<string, string>;
  readonly format: string | undefined;
  readonly encoding: string | undefined;
  readonly decimalMark: DecimalMark | undefined;
  readonly skipLines: number;
  note(message: string): void;
}

export const errorAt = (place: string, reason: string): UsageError => new UsageError(`${place}: ${reason}`);
