import { Dawg } from '../../dawg/dawg.js';
import { Inflected } from '../../dictionary/inflected.js';
import type { WordSet } from '../../graph/word-set.js';

/** What goes into a suggestion's cost besides its slips, in the same unit. Tuned on pairs that are not held out. */
export const COST = {
  /** For each factor of e by which a word is rarer than the commonest. */
  rarity: 0.9,
  /** A name, where the word was typed in lower case. */
  name: 2.5,
  /** A common word, where it was typed with a capital. */
  notName: 1,
  firstLetter: 1,
  /** No rarer word is taken to have lost its apostrophe on purpose. */
  commonWord: 7.5,
  /** Another form of the best candidate, on top of that candidate's slips. */
  otherEnding: 7,
  /** Spelling by ear. It makes all the slips of a word at once, so each then counts only for `byEarShare`. */
  byEar: 3,
  byEarShare: 0.5,
  /** Each space that is left out. */
  space: 3,
  /** As `rarity`, for each part of a split. It is mostly the commonest words that get run together. */
  partRarity: 1.5,
  /** A lone letter after the first word of a split, which is far more often a slip than a word. */
  strayLetter: 5,
  /** A misspelling that the dictionary lists. */
  knownSlip: 4,
  /** Each joint of a compound that is not listed, and each letter by which one of its parts is short. */
  joint: 6,
  shortPart: 1.5,
  /** Stand-ins for rarity where a form has no count. See `rarityHint`. */
  suffix: 0.9,
  fewDerived: 0.5,
  smallFamily: 0.3,
  /** Each part of a split, where there are no counts, and each letter by which it is short. */
  formPart: 2,
  shortFormPart: 1,
  /** A candidate is scored only if it would come first at `cheapEdit` for each edit, or be listed at `likelyEdit`. */
  cheapEdit: 2,
  likelyEdit: 4.5,
} as const;

const FULL_PART_LENGTH = 5;
/** The rarity of a word of weight 0, which keeps it within reach. */
const MAX_RARITY = 17;
/** A word from a list with no weights, such as the user's own, counts as neither common nor rare. */
const UNKNOWN_RARITY = 10;

export type Words = Pick<WordSet, 'has' | 'weightOf' | 'fuzzy' | 'complete' | 'search'>;

const heaviestByFixedSet = /* @__PURE__ */ new WeakMap<Words, number>();

export function heaviestOf(set: Words): number {
  const heaviest = heaviestByFixedSet.get(set) ?? set.complete('', { limit: 1 })[0]?.weight ?? 0;
  if (set instanceof Dawg || set instanceof Inflected) heaviestByFixedSet.set(set, heaviest);
  return heaviest;
}

/**
 * A dictionary with its weights turned into rarities. Being relative to its own commonest word, they let dictionaries
 * of counts, of probabilities and of no weights be ranked together.
 */
export class RankedSet {
  readonly #heaviest: number;

  constructor(readonly set: Words) {
    this.#heaviest = heaviestOf(set);
  }

  get isWeighted(): boolean {
    return this.#heaviest > 0;
  }

  /** A compound that has no count of its own is as rare as its rarest part, and then some. */
  costOfCompound(word: string, parts: readonly string[]): number {
    const weight = this.set.weightOf(word) ?? 0;
    if (weight > 0) return this.costOf(weight);
    const rarest = this.isWeighted ? Math.min(...parts.map((part) => this.set.weightOf(part) ?? 0)) : 0;
    const shortness = parts.reduce((sum, part) => sum + Math.max(0, FULL_PART_LENGTH - part.length), 0);
    return this.costOf(rarest) + COST.joint * (parts.length - 1) + COST.shortPart * shortness;
  }

  costOf(weight: number): number {
    return COST.rarity * this.#rarityOf(weight);
  }

  /** Almost any two or three letters are some abbreviation, so the shorter a part, the commoner it has to be. */
  costOfPart(word: string, weight: number): number {
    if (this.#heaviest === 0) return COST.partRarity * Math.min(UNKNOWN_RARITY, 2 * word.length);
    const rarity = this.#rarityOf(weight);
    return rarity < 3 + 2.5 * word.length ? COST.partRarity * rarity : Infinity;
  }

  #rarityOf(weight: number): number {
    return this.#heaviest === 0 ? UNKNOWN_RARITY : -Math.log(weight / this.#heaviest + Math.exp(-MAX_RARITY));
  }
}
