import { WordCase } from '../../../text/casing.js';
import { elisionEnd } from '../../../text/separators.js';
import type { Vocabulary } from '../vocabulary.js';

/** What follows the apostrophe in `Bill's` or `I'm` is an ending, and not a word. */
const MIN_WORD_AFTER = 2;

/**
 * Gives each half of a candidate such as `d'accord` the case that was typed, as far as that is right. A dictionary may
 * have `D'accord`, `d'Accord` and `D'Accord` as entries too, and they all become the same suggestion here.
 */
export function withElisionInCaseOf(typed: string, candidate: string, vocabulary: Vocabulary): string {
  const cut = elisionEnd(candidate);
  if (cut === 0 || candidate.length - cut < MIN_WORD_AFTER) return candidate;
  const { casing } = vocabulary;
  const typedCut = elisionEnd(typed);
  const startsWithCapital = (text: string): boolean => casing.lower(text.slice(0, 1)) !== text.slice(0, 1);
  if (casing.caseOf(typed) === WordCase.Capitals) return candidate;
  const recase = (text: string, hasCapital: boolean): string =>
    hasCapital ? casing.capitalise(text) : casing.lower(text.slice(0, 1)) + text.slice(1);
  const elided = recase(candidate.slice(0, cut), startsWithCapital(typed));
  const rest = candidate.slice(cut);
  const spellings = [recase(rest, typedCut > 0 && startsWithCapital(typed.slice(typedCut))), rest];
  return (
    spellings
      .map((spelling) => elided + spelling)
      .find((spelling) => spelling === candidate || vocabulary.accepts(spelling)) ?? candidate
  );
}
