import { MODEL, type Model } from '../../src/spell/error-model/fitted.js';
import type { Trial } from './losses.js';

export type Name = keyof Model;

export interface Part {
  readonly weight: number;
  readonly units: number;
  readonly trials: readonly Trial[];
}

interface Outcome {
  readonly loss: number;
  readonly work: number;
  readonly reads: ReadonlySet<Name>;
}

/** The points of loss that are charged for multiplying the work by e. */
const PRICE_OF_WORK = 0.25;
/** A gain must be at least this many standard errors. */
const MIN_ERRORS = 1.5;

/** The numbers being fitted. `MODEL` is patched to read them from here, and to record which ones it reads. */
export const values: Model = { ...MODEL };
let reads = new Set<Name>();
for (const name of Object.keys(values) as Name[]) {
  const get = (): number => {
    reads.add(name);
    return values[name];
  };
  Object.defineProperty(MODEL, name, { get });
}

/** Runs a job, and tells which of the numbers it read. */
export function trackReads<Result>(job: () => Result): [Result, ReadonlySet<Name>] {
  reads = new Set();
  return [job(), reads];
}

function outcomeOf(trial: Trial): Outcome {
  const [[loss, work], names] = trackReads(trial);
  return { loss, work, reads: names };
}

/** The weighted loss of some samples, in points. When a number moves, only the trials that read it are run again. */
export class Objective {
  #outcomes: Outcome[][];

  constructor(readonly parts: readonly Part[]) {
    this.#outcomes = parts.map(({ trials }) => trials.map(outcomeOf));
  }

  get loss(): number {
    return this.#lossOf(this.#outcomes);
  }

  reads(name: Name): boolean {
    return this.#outcomes.some((outcomes) => outcomes.some((outcome) => outcome.reads.has(name)));
  }

  /**
   * Tries another value, and returns the gain. The value is kept if the gain exceeds `enough` and is unlikely to be
   * chance.
   */
  try(name: Name, value: number, enough = Infinity): number {
    const before = values[name];
    values[name] = value;
    const outcomes = this.#outcomes.map((old, part) =>
      old.map((outcome, place) => (outcome.reads.has(name) ? outcomeOf(this.parts[part].trials[place]) : outcome)),
    );
    const gain = this.loss - this.#lossOf(outcomes);
    if (gain > enough && gain > MIN_ERRORS * this.#standardErrorOf(outcomes)) this.#outcomes = outcomes;
    else values[name] = before;
    return gain;
  }

  #standardErrorOf(outcomes: readonly Outcome[][]): number {
    let [squares, weights] = [0, 0];
    for (const [part, { weight, units }] of this.parts.entries()) {
      for (const [place, { loss }] of outcomes[part].entries())
        squares += ((100 * weight * (loss - this.#outcomes[part][place].loss)) / units) ** 2;
      weights += weight;
    }
    return Math.sqrt(squares) / weights;
  }

  #lossOf(outcomes: readonly Outcome[][]): number {
    let [total, weights] = [0, 0];
    for (const [place, { weight, units }] of this.parts.entries()) {
      const meanOf = (field: 'loss' | 'work'): number =>
        outcomes[place].reduce((sum, own) => sum + own[field], 0) / units;
      total += weight * (100 * meanOf('loss') + PRICE_OF_WORK * Math.log(1 + meanOf('work')));
      weights += weight;
    }
    return total / weights;
  }
}
