/** The rarity of a word is the natural logarithm of how many times commoner the commonest is. */
export const enum Rarity {
  /** Where nothing is counted, as in the user's own words: neither common nor rare. */
  Unknown = 10,
  /** Which keeps any word within reach. */
  Most = 17,
}

/**
 * Where counts leave out most words, the next misspelling may well be of one of those. So a count then only takes a
 * little off the unknown rarity. Fitted on German, French and Czech pairs that are not held out, and on typos of rare forms.
 */
const PARTIAL = { forTypicalCount: 0.3, share: 0.3, most: 4 };
/** Where counts cover most words, one with none is so much rarer than the rarest that has one. */
const UNCOUNTED_MARGIN = 2;

/** What the weights of a dictionary come to. */
export interface Counts {
  readonly heaviest: number;
  /** Of those above 0. */
  readonly lightest: number;
  /** The geometric mean of those. */
  readonly typical: number;
  readonly coverMostWords: boolean;
}

/** Turns weights into rarities, on one scale for dictionaries with counts of all their words, of some and of none. */
export class Rarities {
  readonly hasCounts: boolean;
  readonly countsMostWords: boolean;
  readonly #counts: Counts;
  readonly #uncounted: number;

  /** `doubt` is how much less than `of` gives the rarity of an entry can turn out to be. */
  constructor(
    counts: Counts,
    readonly doubt = 0,
  ) {
    this.#counts = counts;
    this.hasCounts = counts.heaviest > 0;
    this.countsMostWords = counts.coverMostWords;
    const belowLightest = Math.min(Rarity.Most, Math.log(counts.heaviest / counts.lightest) + UNCOUNTED_MARGIN);
    this.#uncounted = this.hasCounts ? Math.max(Rarity.Unknown, belowLightest) : Rarity.Unknown;
  }

  /** For ranking candidates. */
  of(weight: number): number {
    const { typical, coverMostWords } = this.#counts;
    if (coverMostWords) return this.inText(weight);
    const gain = weight === 0 ? 0 : PARTIAL.forTypicalCount + PARTIAL.share * Math.log(weight / typical);
    return Rarity.Unknown - Math.max(0, Math.min(PARTIAL.most, gain));
  }

  /** As the counts have it, which is what matters among the words of a running text. */
  inText(weight: number): number {
    return weight === 0 ? this.#uncounted : -Math.log(weight / this.#counts.heaviest + Math.exp(-Rarity.Most));
  }
}

/** `wordCount` includes the words that have no weight given. */
export function countsOf(weights: Iterable<number>, wordCount: number): Counts {
  let [heaviest, lightest, counted, logarithms] = [0, Infinity, 0, 0];
  for (const weight of weights) {
    if (weight === 0) continue;
    heaviest = Math.max(heaviest, weight);
    lightest = Math.min(lightest, weight);
    counted++;
    logarithms += Math.log(weight);
  }
  return { heaviest, lightest, typical: Math.exp(logarithms / counted), coverMostWords: 2 * counted > wordCount };
}
