import { checkString, flagOption } from '../../base/guards.js';
import { checkOptions } from '../../base/options.js';
import { compareCodePoints } from '../../text/code-points.js';
import { textFolder } from '../../text/fold.js';

let lower: ((text: string) => string) | undefined;

function withoutCase(text: string): string {
  lower ??= textFolder({ ignoreCase: true });
  return lower(text);
}

/** Code point order without regard to case. Ties fall back to code point order. */
export function compareIgnoringCase(a: string, b: string): number {
  const asGiven = compareCodePoints(a, b);
  return compareCodePoints(withoutCase(a), withoutCase(b)) || asGiven;
}

/** A comparator that puts the strings that start with `query` first, and is otherwise in order. */
export function prefixFirst(query: string, options: { ignoreCase?: boolean } = {}): (a: string, b: string) => number {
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
