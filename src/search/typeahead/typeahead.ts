import { checkCallback, checkList, checkString, checkWeight, countOption } from '../../base/guards.js';
import { getOrCreate } from '../../base/maps.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { Segments } from '../../base/segments.js';
import { detached } from '../../base/strings.js';
import { TombstoneMap } from '../../base/tombstone-map.js';
import { weightsOf } from '../../graph/word-set.js';
import { Kind, kindAt } from '../../text/characters.js';
import { normalize } from '../../text/normalize.js';
import { buildExactFinder } from './exact-items.js';
import { HitCollector, type ItemHit } from './hit-collector.js';
import { matchPunctuation } from './punctuation.js';
import { matchedRanges } from './ranges.js';
import { respace } from './respace.js';
import { type ScanPass, scanSegment } from './scan.js';
import { SEARCH_KEYS, type SearchOptions } from './search-options.js';
import { type IndexedItem, Segment } from './segment.js';
import { type QueryTerm, TermMatches } from './term.js';
import { Tokenizer, type TypedToken } from './tokenizer.js';
import { editsByLength, type TypoScheme } from './typo-scheme.js';

/** The options of a `Typeahead`. */
export interface TypeaheadOptions<Item> {
  /**
   * Gives the text to search in. It is required unless the items are strings, and is called once for each item added.
   */
  text?: (item: Item) => string;
  /**
   * Gives an item's importance, such as its population or sales: a finite number, 0 or more. It is called once for each
   * item added.
   */
  weight?: (item: Item) => number;
  /**
   * The typos allowed in each word of a query, by the word's length. `false` allows none, although a missing or extra
   * space is still corrected. Default `{ 0: 0, 3: 1, 6: 2 }`.
   */
  typos?: false | TypoScheme;
  /** A language tag. It matters only for Turkish and Azerbaijani, which pair I with ı and İ with i. */
  locale?: string;
}

/** An item that `Typeahead.search` found. */
export interface TypeaheadResult<Item> {
  /** The item as it was added. */
  item: Item;
  /** The number of typos. */
  distance: number;
  /** The parts of the item's text that matched, in order, as offsets in UTF-16 units. */
  ranges: [start: number, end: number][];
}

const OPTION_KEYS: OptionKeys<TypeaheadOptions<unknown>> = { text: true, weight: true, typos: true, locale: true };

const DEFAULT_TYPOS: TypoScheme = { 0: 0, 3: 1, 6: 2 };
/** A query is read only up to these limits, which bounds the work of a search. */
const MAX_QUERY = { length: 256, words: 12 };
/**
 * Up to this many new items wait for the next search to index them. Beyond that `add` does it, so that searches stay
 * fast.
 */
const MAX_RECENT = 64;
/**
 * A corrected space and a typo beside it make two typos, so they are looked for from this round on. That takes many
 * lookups, so it is done only if no item is nearer.
 */
const RESPACED_TYPO_ROUND = 2;

/**
 * Search as you type, for a search box. It finds items by the words of their text, in any order, and tolerates typos.
 * Case and accents are ignored.
 */
export class Typeahead<Item = string> {
  readonly #options: TypeaheadOptions<Item>;
  readonly #typosFor: (length: number) => number;
  readonly #tokenizer: Tokenizer;
  readonly #segments = new Segments<IndexedItem<Item>, Segment<Item>>({
    build: (entries) => new Segment(entries, this.#tokenizer),
    itemsOf: ({ entries }) => entries,
    isDeleted: ({ isDeleted }) => isDeleted,
    bufferSize: MAX_RECENT,
  });
  /** The entries of each item. It is built at the first change, since many indexes never have one. */
  #entriesByItem: TombstoneMap<Item, IndexedItem<Item>[]> | undefined;
  #serial = 0;

  /** Indexes `items`. If they are a `Dawg` or a `Trie` and the option `weight` is not given, its weights are used. */
  constructor(items: Iterable<Item> = [], options: TypeaheadOptions<Item> = {}) {
    checkList('items', items);
    checkOptions(options, OPTION_KEYS);
    checkCallback('text', options.text);
    checkCallback('weight', options.weight);
    this.#options = { ...options };
    this.#typosFor = editsByLength(options.typos ?? DEFAULT_TYPOS);
    this.#tokenizer = new Tokenizer(options.locale);
    const weightOf = weightsOf(items);
    for (const item of items) this.#segments.add(this.#entryOf(item, weightOf(item)));
    this.#segments.mergeIfFull();
  }

  /** The number of items. */
  get size(): number {
    return this.#segments.size;
  }

  /**
   * Adds an item. An object that is there already is replaced, so add it again after changing its text or weight. Equal
   * strings stay separate items. Most calls are quick, but an occasional one rebuilds part or all of the index.
   */
  add(item: Item): this {
    const entry = this.#entryOf(item, 0);
    if (isObject(item)) this.delete(item);
    getOrCreate(this.#ensureEntriesByItem(), entry.item, () => []).push(entry);
    this.#segments.add(entry);
    this.#segments.mergeIfFull();
    return this;
  }

  /**
   * Removes an item, and returns whether it was there. Objects are compared by identity. A string that was added twice
   * has to be deleted twice. An occasional call rebuilds the index.
   */
  delete(item: Item): boolean {
    const entriesByItem = this.#ensureEntriesByItem();
    const entries = entriesByItem.get(item);
    if (entries === undefined) return false;
    // The constructor does not look for repeats, so even an object may have several entries.
    for (const entry of entries.splice(isObject(item) ? 0 : -1)) {
      entry.isDeleted = true;
      this.#segments.noteDeletion();
    }
    if (entries.length === 0) entriesByItem.delete(item);
    this.#segments.mergeIfFull();
    return true;
  }

  /**
   * Returns the best matches, 10 by default: an exact match first, then by fewest typos, and then mainly by weight.
   * The last word of the query matches as a prefix, unless a space follows it. Only the first 256 characters and 12
   * words of the query are read.
   */
  search(query: string, options: SearchOptions<Item> = {}): TypeaheadResult<Item>[] {
    checkString('query', query);
    checkOptions(options, SEARCH_KEYS);
    checkCallback('filter', options.filter);
    const limit = countOption('limit', options.limit, 10);
    const typed = query.slice(0, MAX_QUERY.length);
    const { tokenizations, standalonePunctuation } = this.#tokenizer.tokenizeQuery(typed);
    if (tokenizations[0].length === 0 || limit === 0) return [];
    const hasPunctuation =
      standalonePunctuation.length > 0 ||
      tokenizations[0].some(({ punctuation }) => punctuation[0] + punctuation[1] !== '');
    const punctuationIn: ScanPass<Item>['punctuationIn'] = hasPunctuation
      ? (text, terms, places) => matchPunctuation(text, terms, places, standalonePunctuation, this.#tokenizer)
      : undefined;
    const pass = {
      collector: new HitCollector<Item>(limit),
      filter: options.filter,
      exactnessOf: buildExactnessScorer(typed),
      punctuationIn,
    };
    const isUnfinished = !/\s$/.test(typed);
    // If the limit on words cut off some groups of a long number, the rest would match other numbers too. So a
    // tokenization that is over the limit is dropped, unless it is the last one, in which the groups are joined.
    const usable = tokenizations.filter(
      ({ length }, index) => index === tokenizations.length - 1 || length <= MAX_QUERY.words,
    );
    return this.#find(
      typed,
      usable.map((words) => this.#termsOf(words.slice(0, MAX_QUERY.words), isUnfinished)),
      pass,
    ).map((hit) => ({
      item: hit.entry.item,
      distance: hit.distance,
      ranges: matchedRanges(hit, this.#tokenizer),
    }));
  }

  #termsOf(words: readonly TypedToken[], isUnfinished: boolean): QueryTerm[] {
    return words.map(({ key, length, isAlwaysPrefix, punctuation }, index) => ({
      key,
      isPrefix: isAlwaysPrefix || (index === words.length - 1 && isUnfinished),
      // Numbers and punctuation must match exactly, since a number with a typo is simply another number.
      typos: length === 0 || kindAt(key, 0) === Kind.Digit ? 0 : this.#typosFor(length),
      isAttached: false,
      punctuation,
    }));
  }

  /**
   * Searches in rounds, and allows one more typo per word in each. A round costs several times as much as all the
   * earlier ones, so the search stops once no further round can improve the results. If nothing matches every term, a
   * last pass treats all terms as prefixes and lets some go unmatched.
   */
  #find(
    typed: string,
    tokenizations: readonly (readonly QueryTerm[])[],
    shared: Omit<ScanPass<Item>, 'allowsUnmatched' | 'minDistance'>,
  ): readonly ItemHit<Item>[] {
    const { collector, filter, exactnessOf, punctuationIn } = shared;
    const [terms] = tokenizations;
    const buildPass = (minDistance: number, allowsUnmatched: boolean, exactItems?: number[]): ScanPass<Item> => ({
      collector,
      filter,
      exactnessOf,
      punctuationIn,
      minDistance,
      allowsUnmatched,
      exactItems,
    });
    const segments = this.#segments.current();
    const scanners = segments.map(buildScanner);
    const findExact = buildExactFinder(typed, terms, this.#tokenizer);
    for (const [index, scan] of scanners.entries())
      scan(withTyposUpTo(0, terms), 0, buildPass(0, false, findExact(segments[index])));
    const joinedTypos = this.#typosFor(terms.reduce((length, { key }) => length + key.length, 0));
    const lastRound = Math.max(1, Math.min(joinedTypos, RESPACED_TYPO_ROUND), ...terms.map(({ typos }) => typos));
    for (let round = 0; round <= Math.min(lastRound, collector.maxDistance); round++) {
      const pass = buildPass(round, false);
      const wantsRespacedTypos = Math.min(round, collector.ranked()[0]?.distance ?? Infinity) >= RESPACED_TYPO_ROUND;
      const typosFor = wantsRespacedTypos ? this.#typosFor : undefined;
      for (const tokenization of tokenizations) {
        const capped = withTyposUpTo(round, tokenization);
        for (const [index, scan] of scanners.entries()) {
          scan(capped, 0, pass);
          if (round > 0) for (const other of respace(capped, segments[index].words, typosFor)) scan(other, 1, pass);
        }
      }
      collector.ranked();
    }
    if (collector.ranked().length === 0) {
      const prefixes = terms.map((term) => ({ ...term, isPrefix: true }));
      for (const scan of scanners) scan(prefixes, 0, buildPass(0, true));
    }
    return collector.ranked();
  }

  #entryOf(item: Item, defaultWeight: number): IndexedItem<Item> {
    const options = this.#options;
    const text = options.text ? options.text(item) : item;
    checkString(options.text ? 'the result of text' : 'an item with no `text` option', text);
    const weight = options.weight ? options.weight(item) : defaultWeight;
    checkWeight(weight);
    const copy = detached(text);
    return {
      item: item === text ? (copy as Item) : item,
      text: copy,
      weight,
      serial: this.#serial++,
      isDeleted: false,
    };
  }

  #ensureEntriesByItem(): TombstoneMap<Item, IndexedItem<Item>[]> {
    if (this.#entriesByItem === undefined) {
      this.#entriesByItem = new TombstoneMap();
      for (const entry of this.#segments.liveItems())
        getOrCreate(this.#entriesByItem, entry.item, () => []).push(entry);
    }
    return this.#entriesByItem;
  }

  get [Symbol.toStringTag](): string {
    return 'Typeahead';
  }
}

const isObject = (item: unknown): boolean => Object(item) === item;

const withTyposUpTo = (most: number, terms: readonly QueryTerm[]): QueryTerm[] =>
  terms.map(({ key, isPrefix, typos, punctuation }) => ({
    key,
    isPrefix,
    typos: Math.min(most, typos),
    isAttached: false,
    punctuation,
  }));

/** Returns `scanSegment` for one segment and one search. A term that recurs in several tokenizations is looked up once. */
function buildScanner<Item>(
  segment: Segment<Item>,
): (tokenization: readonly QueryTerm[], baseDistance: number, pass: ScanPass<Item>) => void {
  const matchesByTerm = new Map<string, TermMatches>();
  return (tokenization, baseDistance, pass) => {
    const matches = tokenization.map((term) => {
      const name = `${term.key} ${term.typos} ${term.isPrefix} ${term.isAttached} ${term.punctuation}`;
      return getOrCreate(matchesByTerm, name, () => new TermMatches(term, segment));
    });
    scanSegment(segment, matches, baseDistance, pass);
  };
}

/**
 * Returns a tie-breaker that prefers the exact spelling. An item gets two points for each typed word that it contains
 * with the same accents and punctuation, and a third if the case is the same too.
 */
function buildExactnessScorer(typed: string): (entry: IndexedItem<unknown>) => number {
  const words = typed
    .normalize('NFC')
    .trim()
    .split(/\s+/)
    .map((word) => [word, word.toLowerCase()]);
  return (entry) => {
    const text = normalize(entry.text, 'NFC');
    const lower = text.toLowerCase();
    let points = 0;
    for (const [word, lowerWord] of words) if (lower.includes(lowerWord)) points += text.includes(word) ? 3 : 2;
    return points;
  };
}
