import { type Automaton, checkAutomaton, EVERY_WORD } from '../automaton/automaton.js';
import { checkList, checkString, checkWeight } from '../base/guards.js';
import { findCompletions, findFuzzy } from '../fuzzy/lookup.js';
import { isFinal, Missing, spells, stateAfter } from '../graph/layout.js';
import { findNextCharacters, findPrefixes, startsAWord } from '../graph/prefixes.js';
import { searchGraph } from '../graph/search.js';
import {
  addEntries,
  type CompleteOptions,
  type LookupOptions,
  type Match,
  type WordSet,
  weightsOf,
} from '../graph/word-set.js';
import { MAX_WORD_LENGTH, readWord } from '../text/code-points.js';
import { TrieStore } from './trie-store.js';

const labels = /* @__PURE__ */ new Int32Array(MAX_WORD_LENGTH);

const stores = /* @__PURE__ */ new WeakMap<object, TrieStore>();

/** @internal The store of a `Trie`, which is valid until the `Trie` changes, or undefined for anything else. */
export const findTrieStore = (set: WordSet): TrieStore | undefined => stores.get(set);

/**
 * A word set that can change. For a fixed list a `Dawg` is far smaller, and faster at `fuzzy`.
 *
 * A trie may be changed from a `filter` or during iteration. An iterator then skips the words deleted since it began,
 * and does not see those added.
 */
export class Trie implements WordSet {
  #store = new TrieStore();

  /**
   * The words may come in any order, and may repeat. If `words` is a `Dawg` or a `Trie`, its weights are copied too.
   */
  constructor(words: Iterable<string> = []) {
    checkList('words', words);
    stores.set(this, this.#store);
    const weightOf = weightsOf(words);
    for (const word of words) this.add(word, weightOf(word));
  }

  /** Builds a trie from `[word, weight]` pairs, such as those of `entries`. The weights of a repeated word add up. */
  static fromEntries(entries: Iterable<readonly [string, number]>): Trie {
    const trie = new Trie();
    addEntries(entries, trie);
    return trie;
  }

  /** The number of words. */
  get size(): number {
    return this.#store.wordCount;
  }

  /**
   * Adds a word. If the word is already there, `weight` is added to its weight. Throws a `RangeError` for a word of
   * more than 4,096 code points or with a lone surrogate, and for a weight that is negative or not finite.
   */
  add(word: string, weight = 0): this {
    const length = readWord(word, labels);
    checkWeight(weight);
    const total = weight + (this.#store.isWeighted ? (this.weightOf(word) ?? 0) : 0);
    checkWeight(total);
    this.#writableStore().insert(labels, length, total);
    return this;
  }

  /** As `add`, but if the word is already there, `weight` replaces its weight. */
  set(word: string, weight: number): this {
    const length = readWord(word, labels);
    checkWeight(weight);
    const isLighter = weight < (this.weightOf(word) ?? 0);
    const store = this.#writableStore();
    store.insert(labels, length, weight);
    if (isLighter) store.summarisePath(labels, length);
    return this;
  }

  /** Removes a word, and returns whether it was there. */
  delete(word: string): boolean {
    if (!this.has(word)) return false;
    this.#writableStore().remove(labels, readWord(word, labels));
    if (this.#store.isMostlyEmpty) this.#use(this.#store.compacted());
    return true;
  }

  /** Whether the trie has exactly this word. The time is proportional to the word's length. */
  has(word: string): boolean {
    checkString('word', word);
    return spells(this.#store.graph, word);
  }

  /** The weight of a word: 0 if it was given none, and undefined if it is not in the trie. */
  weightOf(word: string): number | undefined {
    checkString('word', word);
    const { graph } = this.#store;
    const state = stateAfter(graph, word);
    return state !== Missing.State && isFinal(graph, state) ? this.#store.weightAt(state) : undefined;
  }

  /**
   * Every word within `maxDistance` edits of `query`: nearest first, then heaviest, then in code point order. Each
   * further edit costs several times as much.
   */
  fuzzy(query: string, maxDistance: number, options: LookupOptions = {}): Match[] {
    return this.#read((store) => findFuzzy(store, query, maxDistance, options));
  }

  /**
   * The words that start with `prefix`, or nearly so with `maxDistance`, ranked as by `fuzzy`. With a `limit`, the
   * lighter words are not visited.
   */
  complete(prefix: string, options: CompleteOptions = {}): Match[] {
    return this.#read((store) => findCompletions(store, prefix, options));
  }

  /** Whether any word starts with `prefix`. A word starts with itself. The time is proportional to the prefix's length. */
  hasPrefix(prefix: string): boolean {
    checkString('prefix', prefix);
    return startsAWord(this.#store.graph, prefix);
  }

  /** The number of words that start with `prefix`. Unlike a `Dawg`, a trie visits them all to count them. */
  countPrefix(prefix: string): number {
    checkString('prefix', prefix);
    return this.#store.countUnder(prefix);
  }

  /** The characters that can follow `prefix` in a word, in code point order. */
  nextCharacters(prefix: string): string[] {
    return findNextCharacters(this.#store.graph, prefix);
  }

  /** The words that occur in `text` at the UTF-16 offset `start`, shortest first. */
  prefixesOf(text: string, start = 0): string[] {
    return findPrefixes(this.#store.graph, text, start);
  }

  /** The words that `automaton` accepts, lazily and in code point order. */
  search<State>(automaton: Automaton<State>): IterableIterator<string> {
    checkAutomaton(automaton);
    return this.#search(automaton);
  }

  /** Every word, lazily and in code point order. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.#search(EVERY_WORD);
  }

  /** Every word with its weight, lazily and in code point order. `Trie.fromEntries` takes the same pairs. */
  *entries(): IterableIterator<[word: string, weight: number]> {
    for (const word of this) yield [word, this.weightOf(word) as number];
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

  /** The store to change. If the current one is being read, it is left to its readers and a new one takes over. */
  #writableStore(): TrieStore {
    if (this.#store.isBeingRead) this.#use(new TrieStore(this.#store));
    this.#store.revision++;
    return this.#store;
  }

  get [Symbol.toStringTag](): string {
    return 'Trie';
  }
}
