// Finds what an unknown word may have been meant to be: a word of the dictionary, of the project or of software in
// general.
import { casingFor } from '../../../text/casing.js';
import { compareCodePoints } from '../../../text/code-points.js';
import { ENGLISH_COSTS } from '../../en/costs.js';
import { anchored } from '../../error-model/edit-costs.js';
import { errorModelFor } from '../../error-model/error-model.js';
import type { Speller } from '../../speller/speller.js';
import type { Jargon } from '../jargon.js';
import { usageKey, type WordUsage } from './word-usage.js';

export interface TypoCandidate {
  /** In the case that was typed. */
  readonly word: string;
  /** As in `speller.candidates`, but lower for a word that the project uses. */
  readonly cost: number;
  /** How often the project uses it. */
  readonly uses: number;
  /** False for a software term, and for a word that only the project knows. */
  readonly isInDictionary: boolean;
}

/** These are in the unit of the speller's costs. */
const COST = {
  /** The word cost of anything that the dictionary lacks. */
  term: 13,
  /** The whole cost of the right form of an irregular word, however many edits away it is. */
  irregular: 9,
  /** Subtracted for each factor of e in a word's uses in the project. */
  uses: 1.2,
};
/** A shorter word is within two edits of too many of the project's names. */
const MIN_LENGTH_FOR_TWO_EDITS = 8;
/** A project's word must be used so many times more than the typed one, or it may just be another misspelling. */
const MIN_LEAD_IN_USES = 3;

/** The candidates within `maxDistance` edits, likeliest first. */
export function findTypoCandidates(
  word: string,
  maxDistance: 1 | 2,
  { speller, jargon, usage }: { speller: Speller; jargon: Jargon; usage: WordUsage },
): TypoCandidate[] {
  const key = usageKey(word);
  const casing = casingFor();
  const inTypedCase = (other: string): string => casing.inCase(other, casing.caseOf(word));
  const candidates = new Map<string, TypoCandidate>();
  const offer = (other: string, cost: number, isInDictionary: boolean): void => {
    const otherKey = usageKey(other);
    const uses = usage.usesOf(otherKey);
    if (!candidates.has(otherKey))
      candidates.set(otherKey, { word: other, cost: cost - COST.uses * Math.log1p(uses), uses, isInDictionary });
  };
  for (const form of jargon.irregularFormsFor(key)) offer(inTypedCase(form), COST.irregular, true);
  for (const candidate of speller.candidates(word, { maxDistance })) offer(candidate.word, candidate.cost, true);

  const projectWords = usage.established
    .fuzzy(key, key.length < MIN_LENGTH_FOR_TWO_EDITS ? 1 : maxDistance, { transpositions: true })
    .map((match) => match.word)
    .filter((other) => usage.usesOf(other) >= MIN_LEAD_IN_USES * usage.usesOf(key));
  for (const other of [...projectWords, ...jargon.termsNear(key)]) {
    if (other === key || candidates.has(other)) continue;
    // Terms and identifiers are mostly English, whatever the language around them.
    const editCost = errorModelFor(ENGLISH_COSTS).scorer.costOfText(anchored(key), anchored(other));
    offer(inTypedCase(other), editCost + COST.term, speller.check(other));
  }
  return [...candidates.values()].sort((a, b) => a.cost - b.cost || compareCodePoints(a.word, b.word));
}
