import { casingFor } from '../../text/casing.js';
import { compareCodePoints } from '../../text/code-points.js';
import { ENGLISH_COSTS } from '../en/costs.js';
import { anchored } from '../error-model/edit-costs.js';
import { errorModelFor } from '../error-model/error-model.js';
import type { Speller } from '../speller/speller.js';
import type { Jargon } from './jargon.js';
import { keyOf, type Usage } from './usage.js';

/** What a word may have been meant as. */
export interface Meaning {
  /** In the case that was typed. */
  readonly word: string;
  readonly cost: number;
  /** In the project. */
  readonly uses: number;
  /** As opposed to a term, or a word of the project's own. */
  readonly isInLanguage: boolean;
}

/** In the unit of the speller's costs: the rarity of a word that it lacks, and what each factor of e in its uses takes off. */
const COST = { term: 13, uses: 1.2 };
/** A shorter word is within two edits of too many names. */
const MIN_LENGTH_FOR_TWO = 8;
/** Or it may be just another misspelling. */
const MIN_LEAD_IN_USES = 3;

/** The words of the language, of the project and of software that are near a word, likeliest first. */
export function meaningsOf(word: string, speller: Speller, jargon: Jargon, usage: Usage): Meaning[] {
  const key = keyOf(word);
  const usesOf = (other: string): number => usage.of(keyOf(other))?.all ?? 0;
  const found = new Map<string, Meaning>();
  const offer = (other: string, cost: number, isInLanguage: boolean): void => {
    const uses = usesOf(other);
    const meaning = { word: other, cost: cost - COST.uses * Math.log1p(uses), uses, isInLanguage };
    if (!found.has(keyOf(other))) found.set(keyOf(other), meaning);
  };
  for (const candidate of speller.candidates(word, { maxDistance: 2 })) offer(candidate.word, candidate.cost, true);

  const casing = casingFor();
  const used = usage.established.fuzzy(key, key.length < MIN_LENGTH_FOR_TWO ? 1 : 2, { transpositions: true });
  const often = used.map((match) => match.word).filter((other) => usesOf(other) >= MIN_LEAD_IN_USES * usesOf(key));
  for (const other of [...often, ...jargon.termsNear(key)]) {
    if (other === key || found.has(other)) continue;
    // Terms and names are mostly English, whatever the language around them.
    const slips = errorModelFor(ENGLISH_COSTS).scorer.costOfText(anchored(key), anchored(other));
    offer(casing.inCase(other, casing.caseOf(word)), slips + COST.term, speller.check(other));
  }
  return [...found.values()].sort((a, b) => a.cost - b.cost || compareCodePoints(a.word, b.word));
}
