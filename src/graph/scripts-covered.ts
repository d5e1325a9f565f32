import type { Automaton } from '../automaton/automaton.js';
import { isLetter, kindOf } from '../text/characters.js';
import { type Script, scriptOf } from '../text/scripts.js';

/** The words of a script are counted no further, so a huge script cannot crowd out a large one. */
const ENOUGH_WORDS = 1000;
/** A dictionary covers a script that has this share of the words counted. A stray `μm` does not make it Greek. */
const MIN_SHARE = 0.1;
const UNTOLD = -1;

/** The scripts that a dictionary can judge. One with no letters judges all. */
export type Coverage = readonly Script[] | 'all';

export const covers = (coverage: Coverage, script: Script): boolean => coverage === 'all' || coverage.includes(script);

/** Goes by the first letters of the entries. */
export function coverageOf(entries: { search(automaton: Automaton<number>): Iterable<string> }): Coverage {
  const counts = new Map<number, number>();
  let matched = UNTOLD;
  const isWanted = (script: number): boolean => (counts.get(script) ?? 0) < ENOUGH_WORDS;
  const byFirstLetter: Automaton<number> = {
    unit: 'codePoint',
    start: () => UNTOLD,
    step: (script, label) => (script === UNTOLD && isLetter(kindOf(label)) ? scriptOf(label) : script),
    isMatch(script) {
      matched = script;
      return isWanted(script);
    },
    canMatch: (script) => script === UNTOLD || isWanted(script),
  };
  for (const _ of entries.search(byFirstLetter)) counts.set(matched, (counts.get(matched) ?? 0) + 1);
  counts.delete(UNTOLD);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return total === 0 ? 'all' : [...counts].filter(([, count]) => count >= MIN_SHARE * total).map(([script]) => script);
}
