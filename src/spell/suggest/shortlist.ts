import type { Casing, WordCase } from '../../text/casing.js';
import { compareCodePoints } from '../../text/code-points.js';
import { hasHyphenAtAnEnd } from '../../text/joints.js';
import type { Vocabulary } from '../vocabulary.js';

/** A word that costs this much more than the best, plus one for each place asked for, is noise. */
const MARGIN = 7;
/** The margin is counted from no less than this, so that a word that is right does not crowd out its neighbours. */
const GOOD_COST = 8;

export interface Candidate {
  readonly word: string;
  readonly cost: number;
}

/** The cheapest few of the words offered for a typed one, each once and in order. It keeps only those fit to suggest. */
export class Shortlist {
  leastCost = Infinity;
  costToBeat = Number.MAX_VALUE;
  readonly #kept: Candidate[] = [];
  readonly #capacity: number;
  readonly #vocabulary: Vocabulary;
  readonly #typedCase: WordCase;
  /** Some dictionaries have `Fahr-`, as in `Fahr- und Gehweg`. That is no correction for a word that has no such hyphen. */
  readonly #takesFragments: boolean;

  constructor(typed: string, capacity: number, vocabulary: Vocabulary) {
    this.#capacity = capacity;
    this.#vocabulary = vocabulary;
    this.#typedCase = vocabulary.casing.caseOf(typed);
    this.#takesFragments = hasHyphenAtAnEnd(typed);
  }

  /** Offers a word in the case that was typed, unless it is one that keeps its own. */
  offerInCase(word: string, cost: number, casing: Casing): void {
    const cased = casing.inCase(word, this.#typedCase);
    if (cased === word) this.offer(word, cost);
    else if (this.#vocabulary.maySuggest(word)) this.offer(this.#vocabulary.accepts(cased) ? cased : word, cost);
  }

  offer(word: string, cost: number): void {
    if (cost > this.costToBeat || (!this.#takesFragments && hasHyphenAtAnEnd(word))) return;
    const kept = this.#kept;
    const twin = kept.findIndex((other) => other.word === word);
    if (twin >= 0 ? kept[twin].cost <= cost : !this.#vocabulary.accepts(word) || !this.#vocabulary.maySuggest(word))
      return;
    if (twin >= 0) kept.splice(twin, 1);
    let place = kept.length;
    for (; place > 0 && (kept[place - 1].cost - cost || compareCodePoints(kept[place - 1].word, word)) > 0; place--)
      kept[place] = kept[place - 1];
    kept[place] = { word, cost };
    if (kept.length > this.#capacity) kept.pop();
    this.leastCost = kept[0].cost;
    const worthListing = Math.max(this.leastCost, GOOD_COST) + MARGIN + this.#capacity;
    this.costToBeat = kept.length < this.#capacity ? worthListing : Math.min(worthListing, kept[kept.length - 1].cost);
  }

  candidates(): Candidate[] {
    return this.#kept.filter(({ cost }) => cost <= this.costToBeat);
  }
}
