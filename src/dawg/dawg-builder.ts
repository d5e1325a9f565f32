import { type Dawg, type DawgOptions, dawgOf, wantsReverseIndex } from './dawg.js';
import { Minimiser } from './minimiser.js';

/**
 * Builds a `Dawg` from words that arrive in code point order. It keeps the graph and any weights, but never the words.
 */
export class DawgBuilder {
  #minimiser: Minimiser | undefined = new Minimiser();

  /**
   * Adds a word, or throws `WordOrderError` if it sorts before the previous one. The weights of a repeated word add up.
   */
  add(word: string, weight = 0): this {
    this.#unfinished().add(word, weight);
    return this;
  }

  /** Returns the `Dawg`. The builder cannot be used afterwards. */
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
