import { type Automaton, checkAutomaton, EVERY_WORD, shortcuts } from '../automaton/automaton.js';
import { rangeAutomaton } from '../automaton/range.js';
import { checkList, checkString, flagOption, outOfRange, wrongType } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { findCompletions, findFuzzy } from '../fuzzy/lookup.js';
import { findPrefixes, searchGraph } from '../graph/search.js';
import { type CompleteOptions, type LookupOptions, type Match, type WordSet, weightsOf } from '../graph/word-set.js';
import { DawgStore } from './dawg-store.js';
import { type Combine, DIFFERENCE, INTERSECTION, merge, UNION } from './merge.js';
import { reverseGraph } from './reverse.js';
import { SortingBuilder } from './sorting-builder.js';

export interface DawgOptions {
  /** Also builds the graph of the reversed words, which makes `fuzzy` several times faster. Default true. */
  reverseIndex?: boolean;
}

export interface RangeBounds {
  /** The range starts at this word, or where it would be. */
  from?: string;
  /** The range ends just before this word, or where it would be. */
  to?: string;
}

const BOUND_KEYS: OptionKeys<RangeBounds> = { from: true, to: true };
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

/** An immutable word set, held as the smallest graph that spells its words: no two states accept the same suffixes. */
export class Dawg implements WordSet {
  readonly #store: DawgStore;

  private constructor(store: DawgStore) {
    if (!(store instanceof DawgStore)) throw new TypeError('Make a Dawg with Dawg.from, DawgBuilder or decodeDawg');
    this.#store = store;
    stores.set(this, store);
  }

  /** The words may come in any order, and may repeat. A `Dawg` or a `Trie` brings its weights along. */
  static from(words: Iterable<string>, options: DawgOptions = {}): Dawg {
    checkList('words', words);
    const reverseIndex = wantsReverseIndex(options);
    const builder = new SortingBuilder();
    const weightOf = weightsOf(words);
    for (const word of words) builder.add(word, weightOf(word));
    return dawgOf(builder.finish(), reverseIndex);
  }

  /** As `from`, with a weight for each word. The weights of a repeated word add up. */
  static fromEntries(entries: Iterable<readonly [string, number]>, options: DawgOptions = {}): Dawg {
    checkList('entries', entries);
    const reverseIndex = wantsReverseIndex(options);
    const builder = new SortingBuilder();
    for (const entry of entries) {
      if (!Array.isArray(entry)) throw wrongType('each of entries', 'a [word, weight] pair', entry);
      builder.add(entry[0], entry[1]);
    }
    return dawgOf(builder.finish(), reverseIndex);
  }

  get size(): number {
    return this.#store.wordCount;
  }

  /** Not counting the reverse index. */
  get stateCount(): number {
    return this.#store.forward.summary.stateCount;
  }

  /** Not counting the reverse index. */
  get arcCount(): number {
    return this.#store.forward.summary.arcCount;
  }

  get hasReverseIndex(): boolean {
    return this.#store.backward !== undefined;
  }

  has(word: string): boolean {
    checkString('word', word);
    return this.#store.has(word);
  }

  weightOf(word: string): number | undefined {
    const rank = this.indexOf(word);
    return rank < 0 ? undefined : this.#store.weightAt(rank);
  }

  /** The word's place in code point order, or -1: a minimal perfect hash, to index an array of your own values. */
  indexOf(word: string): number {
    checkString('word', word);
    return this.#store.rankOf(word);
  }

  /** The inverse of `indexOf`: undefined for -1 and for any other index outside the set. */
  at(index: number): string | undefined {
    if (typeof index !== 'number') throw wrongType('index', 'a number', index);
    if (Math.floor(index) !== index) throw outOfRange('index', 'a whole number', index);
    return index >= 0 && index < this.size ? this.#store.wordAt(index) : undefined;
  }

  fuzzy(query: string, maxDistance: number, options: LookupOptions = {}): Match[] {
    return findFuzzy(this.#store, query, maxDistance, options);
  }

  complete(prefix: string, options: CompleteOptions = {}): Match[] {
    return findCompletions(this.#store, prefix, options);
  }

  /** The words that `text` has at `start`, shortest first. */
  prefixesOf(text: string, start = 0): string[] {
    return findPrefixes(this.#store.graph, text, start);
  }

  search<State>(automaton: Automaton<State>): IterableIterator<string> {
    checkAutomaton(automaton);
    const store = this.#store;
    const fromEnd = shortcuts
      .get(automaton)
      ?.fromEnd?.((mirror) => store.backward && searchGraph(store.backward.graph, mirror));
    return fromEnd ?? searchGraph(store.graph, automaton);
  }

  /** The words from `from` up to but not including `to`, lazily and in order. */
  range(bounds: RangeBounds = {}): IterableIterator<string> {
    checkOptions(bounds, BOUND_KEYS, 'bounds');
    const { from = '', to } = bounds;
    checkString('from', from);
    if (to !== undefined) checkString('to', to);
    return this.search(rangeAutomaton(from, to));
  }

  [Symbol.iterator](): IterableIterator<string> {
    return this.search(EVERY_WORD);
  }

  /** A `Dawg` of the same words that has the reverse index. It shares its other arrays with this one. */
  withReverseIndex(): Dawg {
    const { forward, weights, backward, tables } = this.#store;
    return backward ? this : new Dawg(new DawgStore(forward, weights, reverseGraph(forward), tables));
  }

  /** Weights add up. Like the other set operations, it gives a reverse index if this `Dawg` has one. */
  union(other: Dawg): Dawg {
    return this.#combine(other, UNION);
  }

  /** Weights come from this `Dawg`. */
  intersection(other: Dawg): Dawg {
    return this.#combine(other, INTERSECTION);
  }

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
