import { checkObject, describe } from './guards.js';

/** The keys that an options object may have. The type checker keeps such a table complete. */
export type OptionKeys<Options> = { readonly [Key in keyof Required<Options>]: true };

/**
 * Refuses anything but an object whose keys are all in `known`, so that a misspelt option is never ignored.
 * The caller checks the values. `name` is what the error calls the object.
 */
export function checkOptions(options: unknown, known: Readonly<Record<string, true>>, name = 'options'): void {
  checkObject(name, options);
  for (const key in options as object) if (known[key] !== true) throw unknownKey(name, key, Object.keys(known));
}

function unknownKey(name: string, key: string, known: readonly string[]): TypeError {
  const nearest = nearestKey(key, known);
  const advice = nearest === undefined ? `The keys are ${known.join(', ')}.` : `Did you mean "${nearest}"?`;
  return new TypeError(`Unknown key ${describe(key)} in ${name}. ${advice}`);
}

/** The known key that `key` most resembles, if at least half of the longer one is the same, whatever the case. */
export function nearestKey(key: string, known: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let leastShare = Infinity;
  for (const candidate of known) {
    if (key.length > 2 * candidate.length) continue;
    const share = keyDistance(key.toLowerCase(), candidate.toLowerCase()) / Math.max(key.length, candidate.length);
    if (share <= 0.5 && share < leastShare) [nearest, leastShare] = [candidate, share];
  }
  return nearest;
}

/** The textbook Levenshtein distance. `editDistance` checks its own options here, and would enlarge every bundle. */
function keyDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let index = 0; index < a.length; index++) {
    const next = [index + 1];
    for (let column = 0; column < b.length; column++)
      next.push(Math.min(next[column] + 1, row[column + 1] + 1, row[column] + (a[index] === b[column] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}
