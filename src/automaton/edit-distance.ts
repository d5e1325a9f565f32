import { checkCount, checkList, checkString, countOption, flagOption } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { codePointsOf } from '../text/code-points.js';
import { type FoldOptions, foldFor, withoutDiacritics } from '../text/fold.js';
import { distanceByDiagonals } from './diagonals.js';
import { DistanceMeter, distanceOfWords } from './distance-meter.js';
import type { EditOptions } from './sparse.js';

export type DistanceOptions = EditOptions & FoldOptions;

export interface ClosestOptions extends DistanceOptions {
  /** Candidates that are more edits away than this do not count. Default: no limit. */
  maxDistance?: number;
}

const DISTANCE_KEYS: OptionKeys<DistanceOptions> = {
  transpositions: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
};
const CLOSEST_KEYS: OptionKeys<ClosestOptions> = {
  transpositions: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
  maxDistance: true,
};

/** Further than any two strings are apart, and still a small integer to the engine. */
const ANY_DISTANCE = 0x3fffffff;
/** With more units than this for each edit allowed, a few diagonals are less work than the whole table in bits. */
const UNITS_PER_DIAGONAL = 128;

const isNarrow = (a: string, b: string, limit: number): boolean =>
  Math.min(a.length, b.length) > UNITS_PER_DIAGONAL * (limit + 1);

/** The Levenshtein distance in code points. Takes one step for each of the longer text and each 32 of the shorter. */
export function editDistance(a: string, b: string, options: DistanceOptions = {}): number {
  checkString('a', a);
  checkString('b', b);
  checkOptions(options, DISTANCE_KEYS);
  const swapping = flagOption('transpositions', options.transpositions) ? -1 : 0;
  if (foldFor(options)) return distanceWithin(a, b, Infinity, options) as number;
  const ofWords = a.length < b.length ? distanceOfWords(b, a, swapping) : distanceOfWords(a, b, swapping);
  if (ofWords >= 0) return ofWords;
  const meter = DistanceMeter.take();
  const distance = meter.distanceBetween(a, b, undefined, swapping);
  meter.release();
  return distance;
}

/** As `editDistance`, or nothing if that is over `maxDistance`. With a small limit, the time follows the length. */
export function distanceWithin(
  a: string,
  b: string,
  maxDistance: number,
  options: DistanceOptions = {},
): number | undefined {
  checkString('a', a);
  checkString('b', b);
  checkCount('maxDistance', maxDistance);
  checkOptions(options, DISTANCE_KEYS);
  const swaps = flagOption('transpositions', options.transpositions);
  const fold = foldFor(options);
  const meter = DistanceMeter.take();
  const left = options.ignoreDiacritics ? withoutDiacritics(a) : a;
  const right = options.ignoreDiacritics ? withoutDiacritics(b) : b;
  const distance = isNarrow(left, right, maxDistance)
    ? distanceByDiagonals(left, right, maxDistance, fold, swaps)
    : meter.distanceBetween(left, right, fold, swaps ? -1 : 0);
  meter.release();
  return distance <= maxDistance ? distance : undefined;
}

/**
 * The first of the candidates that are nearest to `query`, if any is within `maxDistance`, which has no default limit.
 * It reads the whole list each time: for many queries on a long one, build a `Dawg`.
 */
export function closest(query: string, candidates: Iterable<string>, options: ClosestOptions = {}): string | undefined {
  checkString('query', query);
  checkList('candidates', candidates);
  checkOptions(options, CLOSEST_KEYS);
  const swapping = flagOption('transpositions', options.transpositions) ? -1 : 0;
  const fold = foldFor(options);
  /** The furthest that a candidate may be, to be the nearest so far. */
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
      ? meter.distanceTo(text, fold, swapping)
      : isNarrow(sought, text, within)
        ? distanceByDiagonals(sought, text, within, fold, swapping !== 0)
        : meter.distanceBetween(sought, text, fold, swapping);
    if (distance > within) continue;
    nearest = candidate;
    if (distance === 0) break;
    within = distance - 1;
  }
  meter.release();
  return nearest;
}
