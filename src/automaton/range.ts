import { codePointsOf } from '../text/code-points.js';
import type { Automaton } from './automaton.js';

/**
 * How the input so far compares to a bound: its length while it is a prefix of the bound, and then `BELOW` or `ABOVE`.
 */
type Comparison = number;
const BELOW: Comparison = -1;
const ABOVE: Comparison = -2;

function advance(comparison: Comparison, bound: readonly number[], symbol: number): Comparison {
  if (comparison < 0) return comparison;
  if (comparison === bound.length || symbol > bound[comparison]) return ABOVE;
  return symbol < bound[comparison] ? BELOW : comparison + 1;
}

const isAtLeast = (comparison: Comparison, bound: readonly number[]): boolean =>
  comparison === ABOVE || comparison === bound.length;

/** Accepts the strings from `from` up to but not including `to`. */
export function rangeAutomaton(from: string, to: string | undefined): Automaton<readonly [Comparison, Comparison]> {
  const lower = codePointsOf(from);
  const upper = codePointsOf(to ?? '');
  return {
    unit: 'codePoint',
    start: () => [0, to === undefined ? BELOW : 0],
    step: ([low, high], symbol) => [advance(low, lower, symbol), advance(high, upper, symbol)],
    isMatch: ([low, high]) => isAtLeast(low, lower) && !isAtLeast(high, upper),
    canMatch: ([low, high]) => low !== BELOW && !isAtLeast(high, upper),
  };
}
