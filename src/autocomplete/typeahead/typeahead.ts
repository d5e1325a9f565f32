import { checkCallback, checkList, checkObject, checkString, checkWeight, countOption } from '../../base/guards.js';
import { editsByLength, type TypoScheme } from '../typo-scheme.js';
import { type Contender, Podium } from './podium.js';
import { rangesOf } from './ranges.js';
import { respaced } from './respace.js';
import { type Scan, scanSegment } from './scan.js';
import { type IndexedItem, Segment } from './segment.js';
import { Matches, type QueryWord } from './term.js';
import { WordReader } from './words.js';

export interface TypeaheadOptions<Item> {
  /** Needed unless the items are strings. Read once, when an item is added. */
  text?: (item: Item) => string;
  /** 0 or more, as a population or a number of sales is. Read once. */
  weight?: (item: Item) => number;
  /** From the length of a word to the typos allowed in it. Needs the key 0. Default `{ 0: 0, 3: 1, 6: 2 }`. */
  typos?: false | TypoScheme;
  locale?: string;
}

export interface TypeaheadResult<Item> {
  item: Item;
  /** The number of typos. */
  distance: number;
  /** What matched, in the item's own text. */
  ranges: [start: number, end: number][];
}

const DEFAULT_TYPOS: TypoScheme = { 0: 0, 3: 1, 6: 2 };
/** The rest of a query is not read, which bounds its work. */
const MAX_QUERY = { length: 256, words: 12 };
/** A search indexes at most this many additions. Anything larger is done by `add` and `delete`. */
const MAX_RECENT = 64;
/** Each segment is at least this many times as large as the next. */
const GROWTH = 4;

/** Finds items by the words of their names, in any order and in spite of typos, as the names are typed. */
export class Typeahead<Item = string> {
  readonly #options: TypeaheadOptions<Item>;
  readonly #typosFor: (length: number) => number;
  readonly #reader: WordReader;
  readonly #segments: Segment<Item>[] = [];
  #recent: IndexedItem<Item>[] = [];
  #recentSegment: Segment<Item> | undefined;
  #serial = 0;

  constructor(items: Iterable<Item> = [], options: TypeaheadOptions<Item> = {}) {
    checkList('items', items);
    checkObject('options', options);
    checkCallback('text', options.text);
    checkCallback('weight', options.weight);
    this.#options = { ...options };
    this.#typosFor = editsByLength(options.typos ?? DEFAULT_TYPOS);
    this.#reader = new WordReader(options.locale);
    this.#recent = Array.from(items, (item) => this.#entryOf(item));
    this.#indexRecent();
  }

  get size(): number {
    return this.#segments.reduce((sum, { size }) => sum + size, this.#recent.length);
  }

  add(item: Item): this {
    this.#recent.push(this.#entryOf(item));
    this.#recentSegment = undefined;
    this.#indexRecent();
    return this;
  }

  /** Tells whether the item was there. One that was added twice is deleted once. */
  delete(item: Item): boolean {
    const place = this.#recent.findIndex((entry) => Object.is(entry.item, item));
    if (place >= 0) {
      this.#recent.splice(place, 1);
      this.#recentSegment = undefined;
      return true;
    }
    const index = this.#segments.findIndex((segment) => segment.delete(item));
    const segment = this.#segments[index];
    if (segment && 2 * segment.size < segment.entries.length)
      this.#segments[index] = new Segment(segment.liveEntries(), this.#reader);
    return index >= 0;
  }

  /** The best `limit` items, by default 10, of those that `filter` lets through. */
  search(query: string, options: { limit?: number; filter?: (item: Item) => boolean } = {}): TypeaheadResult<Item>[] {
    checkString('query', query);
    checkObject('options', options);
    checkCallback('filter', options.filter);
    const limit = countOption('limit', options.limit, 10);
    const typed = query.slice(0, MAX_QUERY.length);
    const terms = this.#termsOf(typed);
    if (terms.length === 0 || limit === 0) return [];
    const scan = { podium: new Podium<Item>(limit), filter: options.filter, exactnessOf: exactnessTo(typed) };
    return this.#find(terms, scan).map((hit) => ({
      item: hit.entry.item,
      distance: hit.distance,
      ranges: rangesOf(hit, this.#reader),
    }));
  }

  #termsOf(typed: string): QueryWord[] {
    const words = this.#reader
      .wordsOfQuery(typed)
      .filter(({ key }) => key !== '')
      .slice(0, MAX_QUERY.words);
    return words.map(({ key, letters, isUnspaced }, index) => ({
      key,
      isPrefix: isUnspaced || (index === words.length - 1 && !/\s$/.test(typed)),
      // A number with a typo is another number.
      typos: /^\d/.test(key) ? 0 : this.#typosFor(letters.length),
      isAttached: false,
    }));
  }

  /** Allows one more typo a word in each round, since each costs several times as much as all before it. */
  #find(terms: readonly QueryWord[], scan: Omit<Scan<Item>, 'isLoose' | 'minDistance'>): readonly Contender<Item>[] {
    const { podium, filter, exactnessOf } = scan;
    if (this.#recent.length > 0) this.#recentSegment ??= new Segment(this.#recent, this.#reader);
    const segments = this.#recentSegment ? [...this.#segments, this.#recentSegment] : [...this.#segments];
    const scanners = segments.map((segment) => {
      const known = new Map<string, Matches>();
      return (reading: readonly QueryWord[], baseDistance: number, minDistance: number, isLoose: boolean): void => {
        const matches = reading.map((term) => {
          const name = `${term.key} ${term.typos} ${term.isPrefix} ${term.isAttached}`;
          if (!known.has(name)) known.set(name, new Matches(term, segment));
          return known.get(name) as Matches;
        });
        scanSegment(segment, matches, baseDistance, { podium, filter, exactnessOf, minDistance, isLoose });
      };
    });
    const lastRound = Math.max(1, ...terms.map(({ typos }) => typos));
    for (let round = 0; round <= Math.min(lastRound, podium.maxDistance); round++) {
      const capped = terms.map(({ key, isPrefix, typos }) => ({
        key,
        isPrefix,
        typos: Math.min(round, typos),
        isAttached: false,
      }));
      for (const [index, scanner] of scanners.entries()) {
        scanner(capped, 0, round, false);
        if (round > 0) for (const reading of respaced(capped, segments[index].words)) scanner(reading, 1, round, false);
      }
      podium.ranked();
    }
    if (podium.ranked().length === 0) {
      for (const scanner of scanners)
        scanner(
          terms.map((term) => ({ ...term, isPrefix: true })),
          0,
          0,
          true,
        );
    }
    return podium.ranked();
  }

  #entryOf(item: Item): IndexedItem<Item> {
    const options = this.#options;
    const text = options.text ? options.text(item) : item;
    checkString(options.text ? 'the result of text' : 'an item with no `text` option', text);
    const weight = options.weight ? options.weight(item) : 0;
    checkWeight(weight);
    return { item, text, weight, serial: this.#serial++ };
  }

  #indexRecent(): void {
    if (this.#recent.length <= MAX_RECENT) return;
    const segments = this.#segments;
    let entries = this.#recent;
    while (segments.length > 0 && segments[segments.length - 1].size < GROWTH * entries.length)
      entries = (segments.pop() as Segment<Item>).liveEntries().concat(entries);
    segments.push(new Segment(entries, this.#reader));
    this.#recent = [];
  }
}

/** Two points for each typed word that a text has with the same accents and signs, and one more with the same case. */
function exactnessTo(typed: string): (entry: IndexedItem<unknown>) => number {
  const pieces = typed
    .normalize('NFC')
    .trim()
    .split(/\s+/)
    .map((piece) => [piece, piece.toLowerCase()]);
  return (entry) => {
    const text = entry.text.normalize('NFC');
    const lower = text.toLowerCase();
    let points = 0;
    for (const [piece, lowerPiece] of pieces) if (lower.includes(lowerPiece)) points += text.includes(piece) ? 3 : 2;
    return points;
  };
}
