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
  /** The weight that the commonest word of the language would have. */
  private readonly commonest: number;
  /** The geometric mean of the weights above 0. */
  private readonly typical: number;
  private readonly uncounted: number;
  /** The cost that the heaviest word would have if the list's words were, on the whole, as common as uncounted ones. */
  private readonly costOfHeaviest: number;

  /** `wordCount` includes the words that have no weight. `offset` is the cost that is given to the heaviest word. */
  constructor(
    private readonly summary: WeightSummary,
    private readonly wordCount: number,
    offset = 0,
  ) {
    const { count, heaviest, lightest, logarithmSum } = summary;
    this.hasCounts = count > 0;
    this.countsMostWords = 2 * count > wordCount;
    this.commonest = heaviest * Math.exp(offset);
    this.typical = Math.exp(logarithmSum / count);
    const belowLightest = Math.min(WordCost.Most, offset + Math.log(heaviest / lightest) + UNCOUNTED_MARGIN);
    this.uncounted = this.hasCounts ? Math.max(WordCost.Unknown, belowLightest) : WordCost.Unknown;
    // However uneven the weights are, one word cannot have more than the share of the whole list.
    const lead = Math.log(Math.min(count, heaviest / this.typical));
    this.costOfHeaviest = this.hasCounts ? Math.max(0, WordCost.Unknown - lead) : 0;
  }

  /**
   * The costs of a list that is used beside the main dictionary. Weights only compare the words of one list, so the
   * heaviest of a few terms is not taken to be as common as the heaviest word of the language.
   */
  beside(main: WordCosts): WordCosts {
    const offset = this.costOfHeaviest - (main.countsMostWords ? main.costOfHeaviest : 0);
    return offset > 0 ? new WordCosts(this.summary, this.wordCount, offset) : this;
  }

  /** For ranking candidates. */
  of(weight: number): number {
    if (this.countsMostWords) return this.inText(weight);
    const gain = weight === 0 ? 0 : MODEL.typicalCount + MODEL.countShare * Math.log(weight / this.typical);
    return WordCost.Unknown - Math.max(0, gain);
  }

  /** As the counts have it, which is what matters among the words of a running text. */
  inText(weight: number): number {
    if (weight === 0) return this.uncounted;
    return -Math.log(weight / this.commonest + Math.exp(-WordCost.Most));
  }
}
