import type { WeightSummary } from '../../dawg/weights.js';
import { MODEL } from './fitted.js';

/** The rarity of a word is the natural logarithm of how many times commoner the commonest is. */
export const enum WordCost {
  /** Where nothing is counted, as in the user's own words: neither common nor rare. */
  Unknown = 10,
  /** Which keeps any word within reach. */
  Most = 17,
}

/** Where counts cover most words, one with none is so much rarer than the rarest that has one. */
const UNCOUNTED_MARGIN = 2;

/** What a word costs for its case. */
export function caseCost(isTypedInLowerCase: boolean, isInLowerCase: boolean): number {
  if (isTypedInLowerCase) return isInLowerCase ? 0 : MODEL.name;
  return isInLowerCase ? MODEL.notName : 0;
}

/** Turns weights into rarities, on one scale for dictionaries with counts of all their words, of some and of none. */
export class WordCosts {
  readonly hasCounts: boolean;
  readonly countsMostWords: boolean;
  private readonly heaviest: number;
  /** The geometric mean of the weights above 0. */
  private readonly typical: number;
  private readonly uncounted: number;

  /** `wordCount` includes the words that have no weight. */
  constructor({ count, heaviest, lightest, logarithmSum }: WeightSummary, wordCount: number) {
    this.hasCounts = count > 0;
    this.countsMostWords = 2 * count > wordCount;
    this.heaviest = heaviest;
    this.typical = Math.exp(logarithmSum / count);
    const belowLightest = Math.min(WordCost.Most, Math.log(heaviest / lightest) + UNCOUNTED_MARGIN);
    this.uncounted = this.hasCounts ? Math.max(WordCost.Unknown, belowLightest) : WordCost.Unknown;
  }

  /** For ranking candidates. */
  of(weight: number): number {
    if (this.countsMostWords) return this.inText(weight);
    const gain = weight === 0 ? 0 : MODEL.typicalCount + MODEL.countShare * Math.log(weight / this.typical);
    return WordCost.Unknown - Math.max(0, gain);
  }

  /** As the counts have it, which is what matters among the words of a running text. */
  inText(weight: number): number {
    return weight === 0 ? this.uncounted : -Math.log(weight / this.heaviest + Math.exp(-WordCost.Most));
  }
}
