import { codePointsOf } from '../text/code-points.js';
import type { Automaton } from './automaton.js';

/** How the input so far compares to a bound: the number of symbols they share, until they differ. */
type Standing = number;
const BELOW: Standing = -1;
const ABOVE: Standing = -2;

function advance(standing: Standing, bound: readonly number[], symbol: number): Standing {
  if (standing < 0) return standing;
  if (standing === bound.length || symbol > bound[standing]) return ABOVE;
  return symbol < bound[standing] ? BELOW : standing + 1;
}

const isAtLeast = (standing: Standing, bound: readonly number[]): boolean =>
  standing === ABOVE || standing === bound.length;

/** Accepts the strings from `from` up to but not including `to`. */
export function rangeAutomaton(from: string, to: string | undefined): Automaton<readonly [Standing, Standing]> {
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
