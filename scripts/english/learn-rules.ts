import { learnEditCosts } from '../../src/spell/index.js';
import { isHeldOut, type Pair } from '../data/misspellings.js';

/** The learners' list is a twentieth of the size of the typists'. */
const LEARNER_REPEATS = 8;

export function englishRulesFrom(
  learners: readonly Pair[],
  typists: readonly Pair[],
): Record<string, Record<string, number>> {
  const pairs = [...typists, ...Array.from({ length: LEARNER_REPEATS }, () => learners).flat()];
  return learnEditCosts(pairs.filter((pair) => !isHeldOut(pair))).rules ?? {};
}
