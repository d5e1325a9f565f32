import { addTo } from '../base/maps.js';
import { codePointsOf } from '../text/code-points.js';
import { type Fold, withoutDiacritics } from '../text/fold.js';
import { readBudget, THOUSANDTHS } from './thousandths.js';

export interface RuleInThousandths {
  readonly from: string;
  readonly to: string;
  readonly cost: number;
}

/** The checked options of a `CostTable`, in thousandths. */
export interface Costs {
  readonly insert: number;
  readonly delete: number;
  readonly substitute: number;
  readonly transpose: number;
  readonly rules: readonly RuleInThousandths[];
}

/** A rule whose sides are folded code points, and whose cost is in units. */
export interface Rewrite {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly cost: number;
}

/** Finds the rules that may apply at a position of a query. */
export class RewriteIndex {
  readonly #byFirstSymbol = new Map<number, Rewrite[]>();
  /** The rules with an empty `from`, which apply everywhere. */
  readonly insertions: Rewrite[] = [];

  constructor(rewrites: readonly Rewrite[]) {
    for (const rewrite of rewrites) {
      if (rewrite.from.length === 0) this.insertions.push(rewrite);
      else addTo(this.#byFirstSymbol, rewrite.from[0], rewrite);
    }
  }

  /** The rules whose `from` starts with `symbol`. Use `occursAt` to test the rest of it. */
  startingWith(symbol: number): readonly Rewrite[] | undefined {
    return this.#byFirstSymbol.get(symbol);
  }
}

/** Whether `symbols[0..length)` has `side` at `start`. */
export function occursAt(side: readonly number[], symbols: ArrayLike<number>, length: number, start: number): boolean {
  if (start + side.length > length) return false;
  for (let index = 0; index < side.length; index++) if (symbols[start + index] !== side[index]) return false;
  return true;
}

const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b));

/**
 * A table's costs as the algorithms read them, for one way of folding. Costs are in units of their greatest common
 * divisor, so a budget is usually a small integer. A forbidden edit costs `Infinity`.
 */
export class CostModel {
  readonly insert: number;
  readonly delete: number;
  readonly substitute: number;
  readonly transpose: number;
  readonly rewrites: readonly Rewrite[];
  readonly forward: RewriteIndex;
  /** The rules with both sides reversed, for the graph of the reversed words. */
  readonly backward: RewriteIndex;
  /** Every cost but `Infinity`, each once. */
  readonly finiteCosts: readonly number[];
  /** The most symbols of the query that one edit reads. */
  readonly longestEdit: number;
  readonly #thousandthsPerUnit: number;

  constructor(
    costs: Costs,
    readonly fold: Fold | undefined,
    readonly ignoresDiacritics: boolean,
  ) {
    const rules = costs.rules
      .map(({ from, to, cost }) => ({ from: this.symbolsOf(from), to: this.symbolsOf(to), cost }))
      .filter(({ from, to, cost }) => cost < Infinity && from.join() !== to.join());
    const all = [costs.insert, costs.delete, costs.substitute, costs.transpose, ...rules.map(({ cost }) => cost)];
    const finite = [...new Set(all)].filter((cost) => cost < Infinity);
    const unit = finite.reduce(greatestCommonDivisor, 0) || THOUSANDTHS;
    this.#thousandthsPerUnit = unit;
    this.insert = costs.insert / unit;
    this.delete = costs.delete / unit;
    this.substitute = costs.substitute / unit;
    this.transpose = costs.transpose / unit;
    this.finiteCosts = finite.map((cost) => cost / unit);
    this.rewrites = rules.map(({ from, to, cost }) => ({ from, to, cost: cost / unit }));
    this.longestEdit = rules.reduce((longest, { from }) => Math.max(longest, from.length), 2);
    this.forward = new RewriteIndex(this.rewrites);
    this.backward = new RewriteIndex(
      this.rewrites.map(({ from, to, cost }) => ({ from: [...from].reverse(), to: [...to].reverse(), cost })),
    );
  }

  /** The folded code points of a query, a word or one side of a rule. */
  symbolsOf(text: string): number[] {
    const codePoints = codePointsOf(this.ignoresDiacritics ? withoutDiacritics(text) : text);
    return this.fold === undefined ? codePoints : codePoints.map(this.fold);
  }

  /** Checks a `maxDistance`, and returns the whole units that are within it. */
  toUnits(maxDistance: number): number {
    return Math.floor(readBudget(maxDistance) / this.#thousandthsPerUnit);
  }

  toDistance(units: number): number {
    return (units * this.#thousandthsPerUnit) / THOUSANDTHS;
  }
}
