import { type Automaton, checkAutomaton, EVERY_WORD } from '../automaton/automaton.js';
import { checkList, checkString, checkWeight } from '../base/guards.js';
import { findCompletions, findFuzzy } from '../fuzzy/lookup.js';
import { isFinal, Missing, spells, stateAfter } from '../graph/layout.js';
import { findPrefixes, searchGraph } from '../graph/search.js';
import { type CompleteOptions, type LookupOptions, type Match, type WordSet, weightsOf } from '../graph/word-set.js';
import { MAX_WORD_LENGTH, readWord } from '../text/code-points.js';
import { TrieStore } from './trie-store.js';

const labels = /* @__PURE__ */ new Int32Array(MAX_WORD_LENGTH);

const stores = /* @__PURE__ */ new WeakMap<object, TrieStore>();

/** @internal The store of a `Trie`, which is valid until the `Trie` changes, or undefined for anything else. */
export const findTrieStore = (set: WordSet): TrieStore | undefined => stores.get(set);

/**
 * A word set that can change. For a fixed list a `Dawg` is far smaller, and faster at `fuzzy`.
 *
 * It may be changed from a `filter` or during iteration. An iterator then skips the words
 * deleted since it began, and does not see those added.
 */
export class Trie implements WordSet {
  #store = new TrieStore();

  /** A `Dawg` or another `Trie` brings its weights along. */
  constructor(words: Iterable<string> = []) {
    checkList('words', words);
    stores.set(this, this.#store);
    const weightOf = weightsOf(words);
    for (const word of words) this.add(word, weightOf(word));
  }

  get size(): number {
    return this.#store.wordCount;
  }

  /** Adds a word. For one that is already there, `weight` is added to the weight it has. */
  add(word: string, weight = 0): this {
    const length = readWord(word, labels);
    checkWeight(weight);
    const total = weight + (this.#store.isWeighted ? (this.weightOf(word) ?? 0) : 0);
    checkWeight(total);
    this.#writableStore().insert(labels, length, total);
    return this;
  }

  /** Tells whether the word was there. */
  delete(word: string): boolean {
    if (!this.has(word)) return false;
    this.#writableStore().remove(labels, readWord(word, labels));
    if (this.#store.isMostlyEmpty) this.#use(this.#store.compacted());
    return true;
  }

  has(word: string): boolean {
    checkString('word', word);
    return spells(this.#store.graph, word);
  }

  weightOf(word: string): number | undefined {
    checkString('word', word);
    const { graph } = this.#store;
    const state = stateAfter(graph, word);
    return state !== Missing.State && isFinal(graph, state) ? this.#store.weightAt(state) : undefined;
  }

  fuzzy(query: string, maxDistance: number, options: LookupOptions = {}): Match[] {
    return this.#read((store) => findFuzzy(store, query, maxDistance, options));
  }

  complete(prefix: string, options: CompleteOptions = {}): Match[] {
    return this.#read((store) => findCompletions(store, prefix, options));
  }

  /** The words that `text` has at `start`, shortest first. */
  prefixesOf(text: string, start = 0): string[] {
    return findPrefixes(this.#store.graph, text, start);
  }

  search<State>(automaton: Automaton<State>): IterableIterator<string> {
    checkAutomaton(automaton);
    return this.#search(automaton);
  }

  [Symbol.iterator](): IterableIterator<string> {
    return this.#search(EVERY_WORD);
  }

  *#search<State>(automaton: Automaton<State>): Generator<string, void, undefined> {
    const store = this.#store;
    store.countReader(1);
    try {
      for (const word of searchGraph(store.graph, automaton)) if (store === this.#store || this.has(word)) yield word;
    } finally {
      store.countReader(-1);
    }
  }

  #read(lookup: (store: TrieStore) => Match[]): Match[] {
    const store = this.#store;
    store.countReader(1);
    try {
      return lookup(store);
    } finally {
      store.countReader(-1);
    }
  }

  #use(store: TrieStore): void {
    this.#store = store;
    stores.set(this, store);
  }

  /** Leaves the present states to whoever is still reading them. */
  #writableStore(): TrieStore {
    if (this.#store.isBeingRead) this.#use(new TrieStore(this.#store));
    this.#store.revision++;
    return this.#store;
  }

  get [Symbol.toStringTag](): string {
    return 'Trie';
  }
}
