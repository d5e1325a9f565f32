import { MODEL } from '../../error-model/fitted.js';
import type { TransitionCost } from '../viterbi.js';
import type { Unigram } from './language-model.js';
import { type Edge, posteriors } from './lattice.js';
import { type Token, TokenStatus } from './runs.js';

/** What is known of one word of a text, once it has been corrected as if it were in the speller's language. */
export interface Observation {
  readonly token: Token;
  readonly unigram: Unigram;
  /** The chance that it is a typo, if the text is in the speller's language. */
  readonly confidence: number;
  /** Whether it is the first word of the text, or punctuation separates it from the word before. */
  readonly startsRun: boolean;
}

interface LanguageState extends Edge {
  readonly isForeign: boolean;
}

/** The logarithm of how much likelier the word is in another language than in the speller's. */
function evidenceOfForeign({ token: { word, status }, unigram, confidence }: Observation): number {
  if (status >= TokenStatus.Wrong && !unigram.isListed) {
    const ifUnexplained = status === TokenStatus.MaybeName ? MODEL.foreignName : MODEL.foreignUnknown;
    return confidence * MODEL.foreignTypo + (1 - confidence) * ifUnexplained;
  }
  if (status >= TokenStatus.Wrong || !unigram.isListed) return 0;
  // A short or rare word is in many languages by chance.
  const costByChance = MODEL.foreignWord + MODEL.foreignLetter * word.length;
  return -Math.min(MODEL.mostNative, Math.max(MODEL.leastNative, costByChance - unigram.cost));
}

/**
 * Gives the chance that the word at an index is in the speller's language. This is a hidden Markov model with two states,
 * native and foreign, so it finds a foreign quotation inside a sentence as well as a whole foreign text.
 */
export function chanceOfNative(words: readonly Observation[]): (index: number) => number {
  const states = words.flatMap((word, from): LanguageState[] => [
    { from, to: from + 1, isForeign: false, cost: 0 },
    { from, to: from + 1, isForeign: true, cost: (from === 0 ? MODEL.foreignStart : 0) - evidenceOfForeign(word) },
  ]);
  const transitionCost: TransitionCost<LanguageState> = (before, after) => {
    if (before.isForeign === after.isForeign) return 0;
    return (after.isForeign ? MODEL.foreignStart : 0) + (words[after.from].startsRun ? 0 : MODEL.foreignInClause);
  };
  const chanceOf = posteriors(states, transitionCost);
  return (index) => chanceOf(states[2 * index]);
}
