import { outOfRange, wrongType } from '../base/guards.js';

// Costs and budgets are counted in whole thousandths, so that sums are exact and 0.1 + 0.2 is within 0.3. Both are
// rounded down, so rounding never loses a match that is within the budget.

export const THOUSANDTHS = 1000;
/** Sums of millions of such costs are still exact in a float. */
const MAX_COST = 1_000_000;

/** The float for 1.005 is a little less than 1,005 thousandths, so a value that falls just short counts as whole. */
const toThousandths = (value: number): number => Math.floor(value * THOUSANDTHS + 1e-6);

/** Checks a cost, which an error calls `name`, and returns it in thousandths. */
export function readCost(name: string, cost: unknown): number {
  if (typeof cost !== 'number') throw wrongType(name, 'a number', cost);
  if (!(cost >= 0)) throw outOfRange(name, '0 or more', cost);
  if (cost > MAX_COST && cost < Infinity) throw outOfRange(name, `at most ${MAX_COST}, or Infinity`, cost);
  const thousandths = toThousandths(cost);
  if (cost > 0 && thousandths === 0) throw outOfRange(name, 'at least 0.001, since costs count in thousandths', cost);
  return thousandths;
}

/** Checks a `maxDistance`, and returns it in thousandths. */
export function readBudget(maxDistance: unknown): number {
  if (typeof maxDistance !== 'number') throw wrongType('maxDistance', 'a number', maxDistance);
  if (!(maxDistance >= 0)) throw outOfRange('maxDistance', '0 or more', maxDistance);
  return toThousandths(maxDistance);
}
