// An initialism such as `U.S.A.` is typed with or without its points, so its letters also count as one word.

import { type Run, RunKind } from './runs.js';

/** What may stand between the letters: a point with or without a space, a hyphen, an asterisk or a middle dot. */
const INITIALS_LINK = /^(?:\. ?|[-*·\u2010\u2011])$/;

const isInitial = (run: Run | undefined): boolean =>
  run?.kind === RunKind.Letters && run.characters.length === 1 && run.characters[0].key.length === 1;

/** The initialism that starts at `runs[first]`, as one run, with the index of its last run. */
export function readInitialism(
  text: string,
  runs: readonly Run[],
  first: number,
): { run: Run; last: number } | undefined {
  const isLinked = (place: number): boolean =>
    isInitial(runs[place]) &&
    isInitial(runs[place + 2]) &&
    INITIALS_LINK.test(text.slice(runs[place].characters[0].end, runs[place + 2].characters[0].start));
  if (!isLinked(first) || isLinked(first - 2)) return undefined;
  const characters = [...runs[first].characters];
  let last = first;
  for (; isLinked(last); last += 2) characters.push(runs[last + 2].characters[0]);
  return { run: { kind: RunKind.Letters, characters }, last };
}

/** The runs, with each initialism joined into one. */
export function joinInitialisms(text: string, runs: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (let place = 0; place < runs.length; place++) {
    const initialism = readInitialism(text, runs, place);
    joined.push(initialism?.run ?? runs[place]);
    place = initialism?.last ?? place;
  }
  return joined;
}
