// Suggestions for misspelled compounds. Compounds are not in the graph, so a fuzzy lookup cannot find them. Instead,
// valid parts are taken from both ends of the word, and only the text between them is looked up:
//
//     beschreibungs | sprahce | kurs    →    Beschreibungs + sprache + kurs

import type { Casing } from '../../text/casing.js';
import { stringOf } from '../../text/code-points.js';
import { type FormClass, Role, Trait } from './analysis.js';
import type { InflectedWords } from './inflected-words.js';

/** Almost any word contains shorter forms by chance, so they are no evidence of a compound. */
const MIN_PART_LENGTH = 3;
/** Almost any shorter text is within two edits of some form. */
const MIN_PART_LENGTH_FOR_TWO_EDITS = 5;
/** The most boundaries to try from each end of the word. Those that leave the least to correct come first. */
const MAX_BOUNDARIES = 4;

const FIRST_ROLES = [Role.First, Role.RuleStem];
const MIDDLE_ROLES = [Role.Middle, Role.RuleStem];
const LAST_ROLES = [Role.LastStem, Role.LastAffixed, Role.RuleStem, Role.RuleLastAffixed];

/** A possible compound. Only the roles of its parts have been tested, so the caller must still check the whole word. */
export interface CompoundGuess {
  readonly distance: number;
  readonly parts: readonly string[];
}

/**
 * Guesses the compounds that `word`, in lower case, may be a misspelling of. All the edits are in one part. A
 * `maxDistance` of 1 also finds parts with no edit. A larger one finds only that exact distance, since the caller has
 * already tried the smaller ones.
 */
export function guessCompounds(
  inflected: InflectedWords,
  word: string,
  maxDistance: number,
  casing: Casing,
): CompoundGuess[] {
  if (inflected.checker.compounds === undefined) return [];
  const { forms } = inflected;
  const fits = (formClass: FormClass, start: number, end: number): boolean =>
    (start === 0 ? FIRST_ROLES : end === word.length ? LAST_ROLES : MIDDLE_ROLES).some(
      (role) => formClass[role] !== undefined && (formClass[role].traits & (Trait.Forbidden | Trait.Unsuggested)) === 0,
    );
  const validParts: { start: number; end: number; text: string }[] = [];
  for (let start = 0; start < word.length; start++) {
    for (const rest of start === 0 ? [word, casing.capitalise(word)] : [word.slice(start)]) {
      for (const [length, formClass] of forms.classesAlong(rest).entries())
        if (length >= MIN_PART_LENGTH && fits(formClass, start, start + length))
          validParts.push({ start, end: start + length, text: rest.slice(0, length) });
    }
  }
  // By offset, `heads` has the fewest parts that spell the word up to there, and `tails` the fewest from there on.
  const [heads, tails] = [0, word.length].map((offset) => new Map<number, string[]>([[offset, []]]));
  for (const { start, end, text } of validParts) {
    const before = end <= word.length - MIN_PART_LENGTH ? heads.get(start) : undefined;
    if (before && before.length + 1 < (heads.get(end)?.length ?? Infinity)) heads.set(end, [...before, text]);
  }
  for (const { start, end, text } of validParts.sort((a, b) => b.start - a.start)) {
    const after = start >= MIN_PART_LENGTH ? tails.get(end) : undefined;
    if (after && after.length + 1 < (tails.get(start)?.length ?? Infinity)) tails.set(start, [text, ...after]);
  }

  const guesses: CompoundGuess[] = [];
  const range = { minDistance: maxDistance === 1 ? 0 : maxDistance, maxDistance, prefixLength: 0 };
  for (const start of new Set([0, ...[...heads.keys()].sort((a, b) => b - a).slice(0, MAX_BOUNDARIES)])) {
    for (const end of new Set([word.length, ...[...tails.keys()].reverse().slice(0, MAX_BOUNDARIES)])) {
      if (
        end - start < (maxDistance > 1 ? MIN_PART_LENGTH_FOR_TWO_EDITS : MIN_PART_LENGTH) ||
        end - start === word.length
      )
        continue;
      inflected.visitNear(word.slice(start, end), range, casing.looseFold, (labels, from, to, distance) => {
        const part = stringOf(labels, from, to);
        if (part.length >= MIN_PART_LENGTH && fits(forms.classOf(part), start, end))
          guesses.push({ distance, parts: [...(heads.get(start) ?? []), part, ...(tails.get(end) ?? [])] });
      });
    }
  }
  return guesses;
}
