import { type Automaton, checkAutomaton, EVERY_WORD, shortcuts } from '../automaton/automaton.js';
import { rangeAutomaton } from '../automaton/range.js';
import { checkList, checkString, flagOption, outOfRange, wrongType } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { findCompletions, findFuzzy } from '../fuzzy/lookup.js';
import { findNextCharacters, findPrefixes } from '../graph/prefixes.js';
import { searchGraph } from '../graph/search.js';
import {
  addEntries,
  type CompleteOptions,
  type LookupOptions,
  type Match,
  type WordSet,
  weightsOf,
} from '../graph/word-set.js';
import { DawgStore } from './dawg-store.js';
import { type Combine, DIFFERENCE, INTERSECTION, merge, UNION } from './merge.js';
import { reverseGraph } from './reverse.js';
import { SortingBuilder } from './sorting-builder.js';

/** The options for building a `Dawg`. */
export interface DawgOptions {
  /** Also builds the graph of the reversed words, which makes `fuzzy` several times faster. Default true. */
  reverseIndex?: boolean;
}

/** The bounds of `Dawg.range`. Neither needs to be a word of the set. */
export interface RangeBounds {
  /** The inclusive lower bound. By default the range starts at the first word. */
  from?: string;
  /** The exclusive upper bound. By default the range includes the last word. */
  to?: string;
  /** Yields the same words from last to first. Default false. */
  reverse?: boolean;
}

const BOUND_KEYS: OptionKeys<RangeBounds> = { from: true, to: true, reverse: true };
const OPTION_KEYS: OptionKeys<DawgOptions> = { reverseIndex: true };

/** @internal */
export function wantsReverseIndex(options: DawgOptions): boolean {
  checkOptions(options, OPTION_KEYS);
  return flagOption('reverseIndex', options.reverseIndex, true);
}

// The rest of the library reaches a store through these, which keeps it out of the public class.
const stores = /* @__PURE__ */ new WeakMap<object, DawgStore>();

/** @internal Wraps a store in a `Dawg`, adding the reverse index if it is wanted and absent. */
export function dawgOf(store: DawgStore, reverseIndex: boolean): Dawg {
  const dawg: Dawg = Reflect.construct(Dawg, [store]);
  return reverseIndex ? dawg.withReverseIndex() : dawg;
}

/** @internal The store of a `Dawg`, or undefined for anything else. */
export const findDawgStore = (set: WordSet): DawgStore | undefined => stores.get(set);

/** @internal The store of the argument called `name`, which must be a `Dawg`. */
export function storeOf(name: string, dawg: Dawg): DawgStore {
  const store = stores.get(dawg);
  if (store === undefined) throw wrongType(name, 'a Dawg', dawg);
  return store;
}

/** @internal The set itself, or a copy of it with no reverse index. */
export const asDawg = (set: WordSet): Dawg =>
  stores.has(set) ? (set as Dawg) : Dawg.from(set, { reverseIndex: false });

/**
 * An immutable word set, held as a directed acyclic word graph: the minimal automaton that accepts its words. Make one
 * with `Dawg.from`, `DawgBuilder` or `decodeDawg`.
 */
export class Dawg implements WordSet {
  readonly #store: DawgStore;

  private constructor(store: DawgStore) {
    if (!(store instanceof DawgStore)) throw new TypeError('Make a Dawg with Dawg.from, DawgBuilder or decodeDawg');
    this.#store = store;
    stores.set(this, store);
  }

  /**
   * Builds a `Dawg` from words in any order, which may repeat. If `words` is a `Dawg` or a `Trie`, its weights are
   * copied too. Throws a `RangeError` for a word of more than 4,096 code points or with a lone surrogate.
   */
  static from(words: Iterable<string>, options: DawgOptions = {}): Dawg {
    checkList('words', words);
    const reverseIndex = wantsReverseIndex(options);
    const builder = new SortingBuilder();
    const weightOf = weightsOf(words);
    for (const word of words) builder.add(word, weightOf(word));
    return dawgOf(builder.finish(), reverseIndex);
  }

  /**
   * As `from`, with a weight for each word, which must be finite and not negative. The weights of a repeated word add
   * up.
   */
  static fromEntries(entries: Iterable<readonly [string, number]>, options: DawgOptions = {}): Dawg {
    const reverseIndex = wantsReverseIndex(options);
    const builder = new SortingBuilder();
    addEntries(entries, builder);
    return dawgOf(builder.finish(), reverseIndex);
  }

  /** The number of words. */
  get size(): number {
    return this.#store.wordCount;
  }

  /** The number of states in the graph, not counting the reverse index. */
  get stateCount(): number {
    return this.#store.forward.summary.stateCount;
  }

  /** The number of arcs in the graph, not counting the reverse index. */
  get arcCount(): number {
    return this.#store.forward.summary.arcCount;
  }

  /** Whether this `Dawg` also has the graph of the reversed words, which makes `fuzzy` several times faster. */
  get hasReverseIndex(): boolean {
    return this.#store.backward !== undefined;
  }

  /** Whether the set has exactly this word. The time is proportional to the word's length. */
  has(word: string): boolean {
    checkString('word', word);
    return this.#store.has(word);
  }

  /** The weight of a word: 0 if it was given none, and undefined if it is not in the set. */
  weightOf(word: string): number | undefined {
    const rank = this.indexOf(word);
    return rank < 0 ? undefined : this.#store.weightAt(rank);
  }

  /**
   * The word's index in code point order, or -1. This is a minimal perfect hash, so it can index an array of your own
   * values.
   */
  indexOf(word: string): number {
    checkString('word', word);
    return this.#store.rankOf(word);
  }

  /**
   * The number of words that sort before `word`: the index that it has, or would have if it were added. The time is
   * proportional to the word's length.
   */
  countBefore(word: string): number {
    checkString('word', word);
    return this.#store.ranksUnder(word)[0];
  }

  /** The inverse of `indexOf`: undefined for -1 and for any other index outside the set. */
  at(index: number): string | undefined {
    if (typeof index !== 'number') throw wrongType('index', 'a number', index);
    if (Math.floor(index) !== index) throw outOfRange('index', 'a whole number', index);
    return index >= 0 && index < this.size ? this.#store.wordAt(index) : undefined;
  }

  /**
   * Every word within `maxDistance` edits of `query`: nearest first, then heaviest, then in code point order. Each
   * further edit costs several times as much.
   */
  fuzzy(query: string, maxDistance: number, options: LookupOptions = {}): Match[] {
    return findFuzzy(this.#store, query, maxDistance, options);
  }

  /**
   * The words that start with `prefix`, or nearly so with `maxDistance`, ranked as by `fuzzy`. With a `limit`, the
   * lighter words are not visited.
   */
  complete(prefix: string, options: CompleteOptions = {}): Match[] {
    return findCompletions(this.#store, prefix, options);
  }

  /** Whether any word starts with `prefix`. A word starts with itself. The time is proportional to the prefix's length. */
  hasPrefix(prefix: string): boolean {
    checkString('prefix', prefix);
    return this.#store.hasPrefix(prefix);
  }

  /** The number of words that start with `prefix`. The time depends on the prefix's length, and not on that number. */
  countPrefix(prefix: string): number {
    checkString('prefix', prefix);
    const [from, to] = this.#store.ranksUnder(prefix);
    return to - from;
  }

  /** The characters that can follow `prefix` in a word, in code point order. */
  nextCharacters(prefix: string): string[] {
    return findNextCharacters(this.#store.graph, prefix);
  }

  /** The words that occur in `text` at the UTF-16 offset `start`, shortest first. */
  prefixesOf(text: string, start = 0): string[] {
    return findPrefixes(this.#store.graph, text, start);
  }

  /**
   * The words that `automaton` accepts, in code point order. They are found lazily, except that a regular expression
   * with only its end fixed may be answered all at once from the reverse index.
   */
  search<State>(automaton: Automaton<State>): IterableIterator<string> {
    checkAutomaton(automaton);
    const store = this.#store;
    const fromEnd = shortcuts
      .get(automaton)
      ?.fromEnd?.((mirror) => store.backward && searchGraph(store.backward.graph, mirror));
    return fromEnd ?? searchGraph(store.graph, automaton);
  }

  /** The words from `from` up to but not including `to`, lazily, and in code point order or its reverse. */
  range(bounds: RangeBounds = {}): IterableIterator<string> {
    checkOptions(bounds, BOUND_KEYS, 'bounds');
    const { from = '', to } = bounds;
    checkString('from', from);
    if (to !== undefined) checkString('to', to);
    if (!flagOption('reverse', bounds.reverse)) return this.search(rangeAutomaton(from, to));
    return this.#descending(this.countBefore(from), to === undefined ? this.size : this.countBefore(to));
  }

  *#descending(start: number, end: number): Generator<string, void, undefined> {
    for (let rank = end - 1; rank >= start; rank--) yield this.#store.wordAt(rank);
  }

  /** Every word with its weight, lazily and in code point order. `Dawg.fromEntries` takes the same pairs. */
  *entries(): IterableIterator<[word: string, weight: number]> {
    let rank = 0;
    for (const word of this) yield [word, this.#store.weightAt(rank++)];
  }

  /** Every word, lazily and in code point order. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.search(EVERY_WORD);
  }

  /** A `Dawg` of the same words that has the reverse index. It shares its other arrays with this one. */
  withReverseIndex(): Dawg {
    const { forward, weights, backward, tables } = this.#store;
    return backward ? this : new Dawg(new DawgStore(forward, weights, reverseGraph(forward), tables));
  }

  /**
   * A new `Dawg` of the words in either set, whose weights add up. Like the other set operations, it reads every word
   * of both, and its result has a reverse index if this `Dawg` has one.
   */
  union(other: Dawg): Dawg {
    return this.#combine(other, UNION);
  }

  /** A new `Dawg` of the words in both sets, with the weights that they have in this one. */
  intersection(other: Dawg): Dawg {
    return this.#combine(other, INTERSECTION);
  }

  /** A new `Dawg` of the words that `other` lacks, with their weights. */
  difference(other: Dawg): Dawg {
    return this.#combine(other, DIFFERENCE);
  }

  #combine(other: Dawg, combine: Combine): Dawg {
    return dawgOf(merge(this.#store, storeOf('other', other), combine), this.hasReverseIndex);
  }

  get [Symbol.toStringTag](): string {
    return 'Dawg';
  }
}
