// Abbreviations that were typed without their capitals or dots. An ordinary search misses them, or ranks them too low.

import type { Automaton } from '../../../automaton/automaton.js';
import type { Fold } from '../../../text/fold.js';
import { MODEL } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Candidate } from './top-candidates.js';

const DOT = 0x2e;
const FAILED = -1;

/** The plural of an acronym, such as `GPUs` for `gpus`. A grammar derives it, so it is not an entry. */
export function findAcronymPlurals(word: string, vocabulary: Vocabulary): Candidate[] {
  return vocabulary.dictionaries.flatMap(({ grammar, casing }) => {
    const plural = grammar.asAcronymPlural?.(casing.lower(word));
    // The acronym may be in another dictionary than the one whose grammar gives it a plural.
    const isKnown = plural && vocabulary.isEntry(plural.acronym) && vocabulary.maySuggest(plural.acronym);
    return isKnown ? [{ word: plural.word, cost: MODEL.acronymPlural }] : [];
  });
}

/** Builds an automaton for the entries that spell some folded symbols, with any dots after the first of them. */
export function buildDottedAutomaton(symbols: readonly number[], fold: Fold): Automaton<number> {
  const letters = symbols.filter((symbol) => symbol !== DOT);
  return {
    unit: 'codePoint',
    start: () => 0,
    step(matched, symbol) {
      if (symbol === DOT) return matched > 0 ? matched : FAILED;
      return fold(symbol) === letters[matched] ? matched + 1 : FAILED;
    },
    isMatch: (matched) => matched === letters.length,
    canMatch: (matched) => matched !== FAILED,
  };
}
