import { checkString, checkWeight } from '../base/guards.js';
import { compareCodePoints } from '../text/code-points.js';
import type { DawgStore } from './dawg-store.js';
import { merge, UNION } from './merge.js';
import { Minimiser } from './minimiser.js';

/** The size of a batch in UTF-16 units, which is about two million words. */
const BATCH_SIZE = 1 << 26;
/** The overhead of holding one string, in the same units. */
const HELD_PER_WORD = 16;

/**
 * Builds a graph from words in any order. Words are sorted a batch at a time, each batch becomes a graph, and the
 * graphs are merged, so the heap never holds more than one batch of strings.
 */
export class SortingBuilder {
  readonly #batchSize: number;
  /** While the words arrive in order, they go straight to this minimiser and are never held. */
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
      const start = this.#ordered.finish();
      this.#ordered = undefined;
      // Most unsorted lists start with a few words in order. They are cheaper to sort again than to merge.
      if (start.wordCount * HELD_PER_WORD > this.#batchSize / 16) this.#runs.push(start);
      else for (let rank = 0; rank < start.wordCount; rank++) this.add(start.wordAt(rank), start.weightAt(rank));
    }
    checkWeight(weight);
    if (weight > 0) this.#weights.set(word, (this.#weights.get(word) ?? 0) + weight);
    this.#words.push(word);
    this.#held += word.length + HELD_PER_WORD;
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
