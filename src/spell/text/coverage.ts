import type { Automaton } from '../../automaton/automaton.js';
import { isLetter, kindOf } from '../../text/characters.js';
import { type Script, scriptOf } from '../../text/scripts.js';
import type { Words } from '../suggest/ranking.js';

/** A dictionary covers a script that has this share of its initials. A stray `μm` does not make it Greek. */
const MIN_SHARE = 0.1;

/** The scripts that some dictionaries can judge. Nothing, if they have no letters to tell by. */
export function scriptsOf(dictionaries: readonly Words[]): Set<Script> | undefined {
  const scripts = new Set<Script>();
  for (const dictionary of dictionaries) {
    const initials = initialsOf(dictionary)
      .filter((label) => isLetter(kindOf(label)))
      .map(scriptOf);
    for (const script of new Set(initials)) {
      if (initials.filter((own) => own === script).length >= MIN_SHARE * initials.length) scripts.add(script);
    }
  }
  return scripts.size > 0 ? scripts : undefined;
}

function initialsOf(dictionary: Words): number[] {
  const initials: number[] = [];
  const firstSteps: Automaton<number> = {
    unit: 'codePoint',
    start: () => 0,
    step: (_, label) => initials.push(label),
    isMatch: () => false,
    canMatch: (count) => count === 0,
  };
  dictionary.search(firstSteps).next();
  return initials;
}
