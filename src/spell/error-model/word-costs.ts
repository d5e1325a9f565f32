import type { WeightSummary } from '../../dawg/weights.js';
import { MODEL } from './fitted.js';

/** The cost of a word is the negative natural logarithm of its frequency, relative to the commonest word. */
export const enum WordCost {
  /** For a word in a list with no counts, such as the user's own words. It is neither common nor rare. */
  Unknown = 10,
  /** No word costs more, so that even the rarest can be suggested. */
  Most = 17,
}

/** A word with no count costs this much more than the rarest word that has one. */
const UNCOUNTED_MARGIN = 2;

/** The extra cost of a candidate whose case differs from that of the typed word. */
export function caseCost(isTypedInLowerCase: boolean, isInLowerCase: boolean): number {
  if (isTypedInLowerCase) return isInLowerCase ? 0 : MODEL.name;
  return isInLowerCase ? MODEL.notName : 0;
}

/**
 * Turns weights into word costs. The scale is the same whether a dictionary has counts for all its words, some or none.
 */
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

  /** The cost for ranking suggestions. Counts that cover few of the words take only a little off. */
  of(weight: number): number {
    if (this.countsMostWords) return this.inText(weight);
    const gain = weight === 0 ? 0 : MODEL.typicalCount + MODEL.countShare * Math.log(weight / this.typical);
    return WordCost.Unknown - Math.max(0, gain);
  }

  /** The cost as the counts alone give it, for comparing the words of running text. */
  inText(weight: number): number {
    if (weight === 0) return this.uncounted;
    return -Math.log(weight / this.commonest + Math.exp(-WordCost.Most));
  }
}
