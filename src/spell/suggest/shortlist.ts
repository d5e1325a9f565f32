import { compareCodePoints } from '../../text/code-points.js';

/** A word that costs this much more than the best, plus one for each place asked for, is noise. */
const MARGIN = 7;
/** The margin is counted from no less than this, so that a word that is right does not crowd out its neighbours. */
const GOOD_COST = 8;

export interface Candidate {
  readonly word: string;
  readonly cost: number;
}

/** The cheapest few of the words offered, each once and in order. */
export class Shortlist {
  readonly #kept: Candidate[] = [];
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get leastCost(): number {
    return this.#kept[0]?.cost ?? Infinity;
  }

  get costToBeat(): number {
    const worthListing = Math.max(this.leastCost, GOOD_COST) + MARGIN + this.#capacity;
    const last = this.#kept.length < this.#capacity ? Number.MAX_VALUE : this.#kept[this.#capacity - 1].cost;
    return Math.min(last, worthListing);
  }

  offer(word: string, cost: number): void {
    const kept = this.#kept;
    const twin = kept.findIndex((other) => other.word === word);
    if (twin >= 0 && kept[twin].cost <= cost) return;
    if (twin >= 0) kept.splice(twin, 1);
    let place = kept.length;
    while (place > 0 && (kept[place - 1].cost - cost || compareCodePoints(kept[place - 1].word, word)) > 0) place--;
    kept.splice(place, 0, { word, cost });
    if (kept.length > this.#capacity) kept.pop();
  }

  candidates(): Candidate[] {
    return this.#kept.filter(({ cost }) => cost <= this.costToBeat);
  }
}
