import { getOrCreate } from '../../../base/maps.js';
import { stringOf } from '../../../text/code-points.js';
import { partsOf } from '../../../text/separators.js';
import type { Dictionary } from '../../dictionary/dictionary.js';
import { MODEL } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import { keyOf } from './neighbours.js';
import type { PairTable } from './pair-table.js';

/**
 * Shares of running text: that of the commonest word, of an unknown word, and of a word in a dictionary with no counts.
 */
export const SHARE = { commonest: 0.05, unknown: 1e-8, unweighted: 2e-6 };

/** What the language model knows of one word. */
export interface Unigram {
  /**
   * The word's key when it is first in a pair, and when it is second. They differ for a contraction, which counts as
   * two words.
   */
  readonly asFirst: string;
  readonly asSecond: string;
  /** Its share of running text, and the negative logarithm of that. */
  readonly share: number;
  readonly cost: number;
  /** For each set of pairs, its share of the text that they were counted in. */
  readonly sharesInPairs: readonly number[];
  /** Whether a dictionary has it in some case, and whether it has a count there. */
  readonly isListed: boolean;
  readonly isCounted: boolean;
  /** Whether any pair starts with it. */
  readonly isPaired: boolean;
}

/** A label or a variable, such as `b` in `a or b`. No pair is expected to have it, so its PMI with any word is 0. */
export const SYMBOL: Unigram = {
  asFirst: '',
  asSecond: '',
  share: 0,
  cost: Infinity,
  sharesInPairs: [],
  isListed: false,
  isCounted: false,
  isPaired: false,
};

const NO_EDITS = { minDistance: 0, maxDistance: 0, prefixLength: 0 };

/** The entries that differ from a lower-case word only in case, as `iPhone` does from `iphone`. */
function entriesInAnyCase(key: string, dictionary: Dictionary): string[] {
  const words: string[] = [];
  if (key.length > dictionary.longest) return words;
  dictionary.visitNear(dictionary.lookupSpellingsOf(key)[0], NO_EDITS, (labels, start, end) => {
    words.push(dictionary.wordOf(stringOf(labels, start, end)));
  });
  return words.filter((word) => dictionary.casing.lower(word) === key);
}

/** The entries that are a lower-case word in any case, with their weights. The usual cases hide any others. */
export function findCaseVariants(key: string, dictionary: Dictionary): [word: string, weight: number][] {
  const { casing } = dictionary;
  const weigh = (spellings: string[]): [string, number][] =>
    spellings.flatMap((word): [string, number][] => {
      const weight = dictionary.weightOf(word);
      return weight === undefined ? [] : [[word, weight]];
    });
  const usual = weigh([key, casing.capitalise(key), casing.upper(key)]);
  return usual.length > 0 ? usual : weigh(entriesInAnyCase(key, dictionary));
}

/**
 * A bigram language model, from the dictionaries' counts and the word pairs. It caches every word, so an instance
 * serves one call.
 */
export class LanguageModel {
  /**
   * Whether the main dictionary has counts for most of its words. Fewer counts play little part in the cost of a
   * suggestion.
   */
  readonly countsMostWords: boolean;
  /** Whether there are pairs, or counts of most words. Without either, the parameters that end in `NoCounts` apply. */
  readonly hasCounts: boolean;
  private readonly unigrams = new Map<string, Unigram>();

  constructor(
    private readonly vocabulary: Vocabulary,
    readonly pairs: readonly PairTable[] | undefined,
  ) {
    this.countsMostWords = vocabulary.dictionaries[0].wordCosts.countsMostWords;
    this.hasCounts = pairs !== undefined || this.countsMostWords;
  }

  unigramOf(word: string): Unigram {
    return getOrCreate(this.unigrams, word, () => this.describe(keyOf(word, this.vocabulary.casing)));
  }

  /**
   * Pointwise mutual information (PMI): the logarithm of how much more often two words stand together than they would
   * by chance. Both counts are smoothed, so a missing pair counts against the words only if it was expected to be
   * listed. Of several sets of pairs, the one that speaks most for the pair decides or, if none has it, the one that
   * speaks most against it. So neither the scale of a set's counts nor a set about other words changes the result.
   */
  pmi(first: Unigram, second: Unigram): number {
    const { pairs } = this;
    if (pairs === undefined) return 0;
    let [ifListed, ifMissing] = [0, 1];
    for (let index = 0; index < pairs.length; index++) {
      const table = pairs[index];
      const smoothing = MODEL.unlistedPair * table.leastCount;
      const seen = first.isPaired ? table.countOf(first.asFirst, second.asSecond) : 0;
      const expected = table.total * (first.sharesInPairs[index] ?? 0) * (second.sharesInPairs[index] ?? 0);
      const ratio = (seen + smoothing) / (expected + smoothing);
      if (seen > 0) ifListed = Math.max(ifListed, ratio);
      else ifMissing = Math.min(ifMissing, ratio);
    }
    return Math.log(ifListed || ifMissing);
  }

  /** Whether any set has the pair of these two keys. */
  hasPair(first: string, second: string): boolean {
    return this.pairs?.some((table) => table.countOf(first, second) > 0) ?? false;
  }

  /** What is known of the word before another. A word with hyphens that starts no pair counts as its last part. */
  unigramBefore(word: string): Unigram {
    const whole = this.unigramOf(word);
    return whole.isPaired ? whole : this.unigramOf(partsOf(word).pop() as string);
  }

  /** The PMI with a following word, which counts as its first part unless the pair has it with its hyphens. */
  pmiWithNext(first: Unigram, word: string): number {
    const whole = this.unigramOf(word);
    return this.pmi(first, this.hasPair(first.asFirst, whole.asSecond) ? whole : this.unigramOf(partsOf(word)[0]));
  }

  private describe(key: string): Unigram {
    let listed = 0;
    let isCounted = false;
    let halves: readonly [string, string] | undefined;
    for (const dictionary of this.vocabulary.dictionaries) {
      halves ??= dictionary.grammar.halvesOf?.(key);
      for (const [, weight] of findCaseVariants(key, dictionary)) {
        isCounted ||= weight > 0;
        listed = Math.max(listed, SHARE.commonest * Math.exp(-dictionary.wordCosts.inText(weight)) + SHARE.unknown);
      }
    }
    const { pairs = [] } = this;
    const usesOfKey = pairs.map((table) => table.usesOf(key));
    const [asSecond, asFirst] = (usesOfKey.some(Boolean) ? undefined : halves) ?? [key, key];
    const isPaired = asFirst === key ? usesOfKey.some(Boolean) : pairs.some((table) => table.usesOf(asFirst) > 0);
    const paired = this.shareOfPairs((_, index) => usesOfKey[index]);
    // Counts from books treat a contraction as its two words.
    const contracted = halves && listed > 0 ? this.shareOfPairs((table) => table.countOf(...halves)) : 0;
    const share = Math.max(contracted, isCounted ? listed : (listed || SHARE.unknown) + paired);
    const sharesInPairs = usesOfKey.map((uses, index) =>
      uses > 0 ? Math.min(share, (MODEL.unseenInPairs * uses) / pairs[index].total) : share,
    );
    const isListed = listed > 0;
    return { asFirst, asSecond, share, sharesInPairs, cost: -Math.log(share), isListed, isCounted, isPaired };
  }

  /** Turns a count in each set into a share of all pairs. A set is measured in units of its rarest pair. */
  private shareOfPairs(countIn: (table: PairTable, index: number) => number): number {
    let [count, total] = [0, 0];
    this.pairs?.forEach((table, index) => {
      count += countIn(table, index) / table.leastCount;
      total += table.total / table.leastCount;
    });
    return count && count / total;
  }
}
