import { compareCodePoints } from '../text/code-points.js';
import { checkString, checkWeight } from '../text/guards.js';
import type { DawgStore } from './dawg-store.js';
import { merge, UNION } from './merge.js';
import { Minimiser } from './minimiser.js';

/** In UTF-16 units, counting a string's overhead as 16: about two million words. */
const BATCH_SIZE = 1 << 26;

/**
 * Builds a graph from words in any order. Words are sorted a batch at a time, each batch becomes a graph, and the
 * graphs are merged, so the heap never holds more than one batch of strings.
 */
export class SortingBuilder {
  readonly #batchSize: number;
  /** Takes the words directly for as long as they arrive in order. */
  #ordered: Minimiser | undefined = new Minimiser();
  #last = '';
  #words: string[] = [];
  readonly #weights = new Map<string, number>();
  #held = 0;
  readonly #runs: DawgStore[] = [];

  constructor(batchSize = BATCH_SIZE) {
    this.#batchSize = batchSize;
  }

  add(word: string, weight: number): void {
    checkString('word', word);
    if (this.#ordered !== undefined) {
      if (compareCodePoints(this.#last, word) <= 0) {
        this.#ordered.add(word, weight);
        this.#last = word;
        return;
      }
      this.#runs.push(this.#ordered.finish());
      this.#ordered = undefined;
    }
    checkWeight(weight);
    if (weight > 0) this.#weights.set(word, (this.#weights.get(word) ?? 0) + weight);
    this.#words.push(word);
    this.#held += word.length + 16;
    if (this.#held >= this.#batchSize) this.#flush();
  }

  finish(): DawgStore {
    if (this.#ordered !== undefined) return this.#ordered.finish();
    this.#flush();
    const runs = this.#runs;
    // Merging from the front and appending at the back copies each word only a logarithmic number of times.
    while (runs.length > 1) runs.push(merge(runs.shift() as DawgStore, runs.shift() as DawgStore, UNION));
    return runs[0];
  }

  #flush(): void {
    const words = this.#words;
    const weights = this.#weights;
    // A short ordered start, which most unsorted lists have, is cheaper to sort again than to merge.
    if (this.#runs.length === 1 && this.#runs[0].size < words.length) {
      const start = this.#runs.pop() as DawgStore;
      for (let rank = 0; rank < start.size; rank++) {
        const word = start.wordAt(rank);
        words.push(word);
        if (start.isWeighted) weights.set(word, start.weightAt(rank) + (weights.get(word) ?? 0));
      }
    }
    // The built-in order is much faster, and is the same unless some word has a unit from U+E000 up.
    words.sort(words.some((word) => /[\ue000-\uffff]/.test(word)) ? compareCodePoints : undefined);
    const run = new Minimiser();
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (weights.size === 0) run.add(word, 0);
      else if (index === 0 || word !== words[index - 1]) run.add(word, weights.get(word) ?? 0);
    }
    this.#runs.push(run.finish());
    this.#words = [];
    weights.clear();
    this.#held = 0;
  }
}
