import type { Automaton } from '../automaton/automaton.js';
import { isLetter, kindOf } from '../text/characters.js';
import { type Script, scriptOf } from '../text/scripts.js';

/** The words of a script are counted up to this number, which bounds the search. */
const MAX_COUNT = 1000;
const NO_LETTER_YET = -1;

/** Each script in which some word starts, with the number of such words, up to `MAX_COUNT`. */
export type ScriptCounts = readonly (readonly [script: Script, count: number])[];

/** Anything whose words can be searched with an automaton. */
export interface WordSearcher {
  search(automaton: Automaton<number>): Iterable<string>;
}

/** Counts words by the script of their first letter. Words with no letter are left out. */
export function countWordsByScript(words: WordSearcher): ScriptCounts {
  const counts = new Map<number, number>();
  let matched = NO_LETTER_YET;
  const isWanted = (script: number): boolean => (counts.get(script) ?? 0) < MAX_COUNT;
  const byFirstLetter: Automaton<number> = {
    unit: 'codePoint',
    start: () => NO_LETTER_YET,
    step: (script, label) => (script === NO_LETTER_YET && isLetter(kindOf(label)) ? scriptOf(label) : script),
    isMatch(script) {
      matched = script;
      return isWanted(script);
    },
    canMatch: (script) => script === NO_LETTER_YET || isWanted(script),
  };
  for (const _ of words.search(byFirstLetter)) counts.set(matched, (counts.get(matched) ?? 0) + 1);
  counts.delete(NO_LETTER_YET);
  return [...counts];
}
