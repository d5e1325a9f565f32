import { checkString, flagOption } from '../../base/guards.js';
import { checkOptions } from '../../base/options.js';
import { compareCodePoints } from '../../text/code-points.js';
import { textFolder } from '../../text/fold.js';

/** The options of `prefixFirst`. */
export interface PrefixFirstOptions {
  /** Whether case is ignored, both in testing for the prefix and in sorting. Default false. */
  ignoreCase?: boolean;
}

let lower: ((text: string) => string) | undefined;

function withoutCase(text: string): string {
  lower ??= textFolder({ ignoreCase: true });
  return lower(text);
}

/**
 * A comparator for `sort`: code point order, ignoring case. Strings that differ only in case are in code point order.
 */
export function compareIgnoringCase(a: string, b: string): number {
  const asGiven = compareCodePoints(a, b);
  return compareCodePoints(withoutCase(a), withoutCase(b)) || asGiven;
}

/**
 * Returns a comparator for `sort` that puts the strings that start with `query` first. Each group is in code point
 * order.
 */
export function prefixFirst(query: string, options: PrefixFirstOptions = {}): (a: string, b: string) => number {
  checkString('query', query);
  checkOptions(options, { ignoreCase: true });
  const ignoreCase = flagOption('ignoreCase', options.ignoreCase);
  const [fold, compare] = ignoreCase ? [withoutCase, compareIgnoringCase] : [String, compareCodePoints];
  const prefix = fold(query);
  return (a, b) => {
    const order = compare(a, b);
    return Number(fold(b).startsWith(prefix)) - Number(fold(a).startsWith(prefix)) || order;
  };
}
