import { checkCount, checkList, checkString, countOption, flagOption } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { codePointsOf } from '../text/code-points.js';
import { type FoldOptions, foldFor, withoutDiacritics } from '../text/fold.js';
import { type CostOptions, costMeters, registeredFor } from './cost-option.js';
import { distanceByDiagonals } from './diagonals.js';
import { DistanceMeter, distanceOfWords } from './distance-meter.js';
import type { EditOptions } from './sparse.js';

/** The options of `editDistance` and `distanceWithin`. */
export type DistanceOptions = EditOptions & FoldOptions & CostOptions;

/** The options of `closest`. */
export interface ClosestOptions extends DistanceOptions {
  /** Candidates that are more edits away than this do not count. Default: no limit. */
  maxDistance?: number;
}

const DISTANCE_KEYS: OptionKeys<DistanceOptions> = {
  transpositions: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
  costTable: true,
};
const CLOSEST_KEYS: OptionKeys<ClosestOptions> = {
  transpositions: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
  costTable: true,
  maxDistance: true,
};

/** Further than any two strings are apart, and still a small integer to the engine. */
const ANY_DISTANCE = 0x3fffffff;
/**
 * When the texts have more UTF-16 units than this for each edit allowed, Ukkonen's algorithm is faster than Myers's.
 */
const UNITS_PER_DIAGONAL = 128;

const prefersDiagonals = (a: string, b: string, limit: number): boolean =>
  Math.min(a.length, b.length) > UNITS_PER_DIAGONAL * (limit + 1);

/**
 * The Levenshtein distance of two strings, counted in code points. For lengths m ≤ n it takes O(⌈m / 32⌉ × n) time.
 * With a `costTable`, it is the least cost of turning `a` into `b`, or `Infinity` if the table allows no way, and takes
 * O(m × n) time.
 */
export function editDistance(a: string, b: string, options: DistanceOptions = {}): number {
  checkString('a', a);
  checkString('b', b);
  checkOptions(options, DISTANCE_KEYS);
  if (options.costTable !== undefined) return distanceWithin(a, b, Infinity, options) ?? Infinity;
  const transposeMask = flagOption('transpositions', options.transpositions) ? -1 : 0;
  if (foldFor(options)) return distanceWithin(a, b, Infinity, options) as number;
  const ofWords = a.length < b.length ? distanceOfWords(b, a, transposeMask) : distanceOfWords(a, b, transposeMask);
  if (ofWords >= 0) return ofWords;
  const meter = DistanceMeter.take();
  const distance = meter.distanceBetween(a, b, undefined, transposeMask);
  meter.release();
  return distance;
}

/**
 * As `editDistance`, but undefined if the distance is over `maxDistance`. With a small limit, the time is linear in the
 * length.
 */
export function distanceWithin(
  a: string,
  b: string,
  maxDistance: number,
  options: DistanceOptions = {},
): number | undefined {
  checkString('a', a);
  checkString('b', b);
  checkOptions(options, DISTANCE_KEYS);
  if (options.costTable !== undefined)
    return registeredFor(costMeters, options).distanceWithin(a, b, maxDistance, options);
  checkCount('maxDistance', maxDistance);
  const transpositions = flagOption('transpositions', options.transpositions);
  const fold = foldFor(options);
  const meter = DistanceMeter.take();
  const left = options.ignoreDiacritics ? withoutDiacritics(a) : a;
  const right = options.ignoreDiacritics ? withoutDiacritics(b) : b;
  const distance = prefersDiagonals(left, right, maxDistance)
    ? distanceByDiagonals(left, right, maxDistance, fold, transpositions)
    : meter.distanceBetween(left, right, fold, transpositions ? -1 : 0);
  meter.release();
  return distance <= maxDistance ? distance : undefined;
}

/**
 * The candidate nearest to `query`, or undefined if none is within `options.maxDistance`. The first one wins a tie.
 * Each call scans the list, so for many queries on a long list, build a `Dawg`.
 */
export function closest(query: string, candidates: Iterable<string>, options: ClosestOptions = {}): string | undefined {
  checkString('query', query);
  checkList('candidates', candidates);
  checkOptions(options, CLOSEST_KEYS);
  if (options.costTable !== undefined) {
    const { maxDistance = Infinity } = options;
    return registeredFor(costMeters, options).closest(query, candidates, maxDistance, options);
  }
  const transposeMask = flagOption('transpositions', options.transpositions) ? -1 : 0;
  const fold = foldFor(options);
  /** The greatest distance at which a candidate would be the nearest so far. */
  let within = Math.min(countOption('maxDistance', options.maxDistance, Infinity), ANY_DISTANCE) | 0;
  let nearest: string | undefined;
  const { ignoreDiacritics } = options;
  const sought = ignoreDiacritics ? withoutDiacritics(query) : query;
  const meter = DistanceMeter.take();
  const fits = meter.load(sought, fold);
  const { length } = codePointsOf(sought);
  for (const candidate of candidates) {
    checkString('each of candidates', candidate);
    const text = ignoreDiacritics ? withoutDiacritics(candidate) : candidate;
    // A text has no more code points than units.
    if (length - text.length > within || (fits && meter.isBeyond(text, fold, within))) continue;
    const distance = fits
      ? meter.distanceTo(text, fold, transposeMask)
      : prefersDiagonals(sought, text, within)
        ? distanceByDiagonals(sought, text, within, fold, transposeMask !== 0)
        : meter.distanceBetween(sought, text, fold, transposeMask);
    if (distance > within) continue;
    nearest = candidate;
    if (distance === 0) break;
    within = distance - 1;
  }
  meter.release();
  return nearest;
}
