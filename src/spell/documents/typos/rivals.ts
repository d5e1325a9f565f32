// Compares a typo's best candidate with the others, to tell whether it is clearly the one that was meant.
import { editDistance } from '../../../automaton/edit-distance.js';
import type { TypoCandidate } from './candidates.js';
import { usageKey } from './word-usage.js';

/** Scales the differences in cost between candidates, which overstate the differences in their log-probabilities. */
const SHARPNESS = 0.6;
/** A candidate that takes fewer edits than the best one blocks the change, unless it costs this much more. */
const MAX_RIVAL_COST = 5;
/** Added for each edit, since a project's favourite words are cheap even when they are far from what was typed. */
const COST_PER_EDIT = 2;
/** Two candidates that differ only in so many last letters are forms of one word. */
const ENDING_LENGTH = 2;
const INFLECTED = /^\p{L}+(s|ed)$/u;

const editsBetween = (word: string, candidate: TypoCandidate): number =>
  editDistance(usageKey(word), usageKey(candidate.word), { transpositions: true });

/** Whether a candidate that takes fewer edits is not far behind the first. */
export function hasNearerRival(word: string, [best, ...others]: readonly TypoCandidate[]): boolean {
  return others.some(
    (other) => other.cost < best.cost + MAX_RIVAL_COST && editsBetween(word, other) < editsBetween(word, best),
  );
}

/**
 * Whether another form of the correction is as near, as `aligns` and `aligned` are to `alignes`. Only grammar could
 * choose.
 */
export function hasRivalEnding(word: string, [best, ...others]: readonly TypoCandidate[]): boolean {
  const stem = best.word.slice(0, -ENDING_LENGTH);
  const isOtherForm = (other: TypoCandidate): boolean => other.word.startsWith(stem) && INFLECTED.test(other.word);
  return (
    word.startsWith(stem) &&
    INFLECTED.test(best.word) &&
    others.some(
      (other) =>
        isOtherForm(other) &&
        other.cost < best.cost + MAX_RIVAL_COST + COST_PER_EDIT &&
        editsBetween(word, other) <= editsBetween(word, best),
    )
  );
}

/** The probability that the first candidate was meant, if any of them was: a softmax of their costs. */
export function shareOfBest(word: string, candidates: readonly TypoCandidate[]): number {
  const costs = candidates.map((candidate) => candidate.cost + COST_PER_EDIT * editsBetween(word, candidate));
  return 1 / costs.reduce((sum, cost) => sum + Math.exp(SHARPNESS * (costs[0] - cost)), 0);
}
