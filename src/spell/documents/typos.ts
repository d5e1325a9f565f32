import type { Speller } from '../speller/speller.js';
import { type Signs, WEIGHTS } from './fitted.js';
import type { Jargon } from './jargon.js';
import { type Meaning, meaningsOf } from './meanings.js';
import { WordMemo } from './memo.js';
import { signsOf } from './signs.js';
import { keyOf, type Usage } from './usage.js';

/** A word is a typo from this chance on. */
export const MIN_CHANCE = 0.6;
const MIN_LENGTH = 3;
const MAX_LENGTH = 40;

export interface Judgement {
  /** That it is a typo. */
  readonly chance: number;
  readonly meanings: readonly Meaning[];
  /** Nothing where it cannot be one. */
  readonly signs?: Signs;
}

const NO_TYPO: Judgement = { chance: 0, meanings: [] };

export function chanceFrom(signs: Signs, weights: Readonly<Signs>): number {
  const names = Object.keys(weights) as (keyof Signs)[];
  return 1 / (1 + Math.exp(-names.reduce((sum, name) => sum + weights[name] * signs[name], 0)));
}

/** Tells typos from names and terms, by how a project uses words. It serves for as long as that does not change. */
export class Typos {
  readonly #judgements = new WordMemo<Judgement>();

  constructor(
    readonly speller: Speller,
    readonly jargon: Jargon,
    readonly usage: Usage,
  ) {}

  judge(word: string): Judgement {
    return word.length < MIN_LENGTH || word.length > MAX_LENGTH
      ? NO_TYPO
      : this.#judgements.of(word, (own) => this.#judge(own));
  }

  #judge(word: string): Judgement {
    const { speller, jargon, usage } = this;
    if (jargon.isVariant(keyOf(word))) return NO_TYPO;
    const meanings = meaningsOf(word, speller, jargon, usage);
    // A name that lacks its capital is no typo.
    if (meanings.length === 0 || meanings.some((own) => keyOf(own.word) === keyOf(word))) return NO_TYPO;
    const [best] = meanings;
    const signs = signsOf(word, best, usage, (other) => speller.check(other) || jargon.isTerm(other));
    return { chance: chanceFrom(signs, WEIGHTS), meanings, signs };
  }
}
