import { compareCodePoints } from '../text/code-points.js';

interface Candidate {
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
    return this.#kept.length < this.#capacity ? Infinity : this.#kept[this.#capacity - 1].cost;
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

  words(): string[] {
    return this.#kept.map(({ word }) => word);
  }
}
