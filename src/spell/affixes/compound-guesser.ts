import type { Casing } from '../../text/casing.js';
import { stringOf } from '../../text/code-points.js';
import { type FormClass, Role, Trait } from './analysis.js';
import type { InflectedWords } from './inflected-words.js';

/** Shorter parts are found in almost any word, as they stand and within two edits, so they are no sign of a compound. */
const MIN_PART_LENGTH = 3;
const MIN_PART_LENGTH_FOR_TWO_EDITS = 5;
/** The most cuts from either end that are tried, the furthest first. */
const MAX_BOUNDARIES = 4;

const FIRST_ROLES = [Role.First, Role.RuleStem];
const MIDDLE_ROLES = [Role.Middle, Role.RuleStem];
const LAST_ROLES = [Role.LastStem, Role.LastAffixed, Role.RuleStem, Role.RuleLastAffixed];

/** A word that may be a compound, which the checker has yet to confirm. */
export interface CompoundGuess {
  readonly distance: number;
  readonly parts: readonly string[];
}

/**
 * Guesses at compounds: right parts from the start of a word in lower case, right parts up to its end, and one between
 * that takes so many edits.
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
  // The fewest parts that spell the word up to an offset, and from an offset on.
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
