import { checkCount, checkObject, outOfRange } from '../../base/guards.js';

/**
 * The number of typos allowed, by the length of what was typed. Each key is the length from which its value applies,
 * and the key 0 is required. `{ 0: 0, 3: 1, 6: 2 }` allows one typo from three characters on, and two from six.
 */
export type TypoScheme = Readonly<Record<number, number>>;

const DEFAULT_SCHEME: TypoScheme = { 0: 0, 3: 1, 5: 2 };

/** Checks a scheme, and returns a function that gives the edits allowed for a length. */
export function editsByLength(typos: false | TypoScheme = DEFAULT_SCHEME): (length: number) => number {
  if (typos === false) return () => 0;
  checkObject('typos', typos);
  const steps = Object.entries(typos).map(([key, edits]) => {
    if (!/^\d+$/.test(key)) throw outOfRange('each key of typos', 'a query length', key);
    checkCount(`typos[${key}]`, edits);
    return { from: Number(key), edits };
  });
  steps.sort((a, b) => b.from - a.from);
  if (steps[steps.length - 1]?.from !== 0)
    throw new RangeError(`typos must have the key 0, got ${JSON.stringify(typos)}`);
  return (length) => Math.min(length, steps.find(({ from }) => from <= length)?.edits ?? 0);
}
