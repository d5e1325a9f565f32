import { type Dawg, type DawgOptions, dawgOf, wantsReverseIndex } from './dawg.js';
import { Minimiser } from './minimiser.js';

/** Builds a `Dawg` from words that arrive in code point order. Its memory follows the graph, not the word count. */
export class DawgBuilder {
  #minimiser: Minimiser | undefined = new Minimiser();

  /** Throws `WordOrderError` if the word sorts before the last one. The weights of a repeated word add up. */
  add(word: string, weight = 0): this {
    this.#unfinished().add(word, weight);
    return this;
  }

  /** Ends the builder's use. */
  finish(options: DawgOptions = {}): Dawg {
    const reverseIndex = wantsReverseIndex(options);
    const store = this.#unfinished().finish();
    this.#minimiser = undefined;
    return dawgOf(store, reverseIndex);
  }

  #unfinished(): Minimiser {
    if (this.#minimiser === undefined) throw new TypeError('This DawgBuilder is finished. Make a new one.');
    return this.#minimiser;
  }

  get [Symbol.toStringTag](): string {
    return 'DawgBuilder';
  }
}
