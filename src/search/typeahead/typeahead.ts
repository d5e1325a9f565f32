import { checkCallback, checkList, checkString, checkWeight, countOption } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { detached } from '../../base/strings.js';
import { weightsOf } from '../../graph/word-set.js';
import { Kind, kindAt } from '../../text/characters.js';
import { normalize } from '../../text/normalize.js';
import { type Contender, Podium } from './podium.js';
import { rangesOf } from './ranges.js';
import { respaced } from './respace.js';
import { type Scan, scanSegment } from './scan.js';
import { SEARCH_KEYS, type SearchOptions } from './search-options.js';
import { type IndexedItem, Segment } from './segment.js';
import { matchSigns } from './signs.js';
import { Matches, type QueryWord } from './term.js';
import { editsByLength, type TypoScheme } from './typo-scheme.js';
import { type TypedWord, WordReader } from './words.js';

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

const OPTION_KEYS: OptionKeys<TypeaheadOptions<unknown>> = { text: true, weight: true, typos: true, locale: true };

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

  /** Without the option `weight`, a `Dawg` or a `Trie` brings its own weights along. */
  constructor(items: Iterable<Item> = [], options: TypeaheadOptions<Item> = {}) {
    checkList('items', items);
    checkOptions(options, OPTION_KEYS);
    checkCallback('text', options.text);
    checkCallback('weight', options.weight);
    this.#options = { ...options };
    this.#typosFor = editsByLength(options.typos ?? DEFAULT_TYPOS);
    this.#reader = new WordReader(options.locale);
    const weightOf = weightsOf(items);
    this.#recent = Array.from(items, (item) => this.#entryOf(item, weightOf(item)));
    this.#indexRecent();
  }

  get size(): number {
    return this.#segments.reduce((sum, { size }) => sum + size, this.#recent.length);
  }

  add(item: Item): this {
    this.#recent.push(this.#entryOf(item, 0));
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
  search(query: string, options: SearchOptions<Item> = {}): TypeaheadResult<Item>[] {
    checkString('query', query);
    checkOptions(options, SEARCH_KEYS);
    checkCallback('filter', options.filter);
    const limit = countOption('limit', options.limit, 10);
    const typed = query.slice(0, MAX_QUERY.length);
    const { readings, looseSigns } = this.#reader.readQuery(typed);
    if (readings[0].length === 0 || limit === 0) return [];
    const hasSigns = looseSigns.length > 0 || readings[0].some(({ signs }) => signs[0] + signs[1] !== '');
    const signsIn: Scan<Item>['signsIn'] = hasSigns
      ? (text, terms, places) => matchSigns(text, terms, places, looseSigns, this.#reader)
      : undefined;
    const scan = { podium: new Podium<Item>(limit), filter: options.filter, exactnessOf: exactnessTo(typed), signsIn };
    const isUnfinished = !/\s$/.test(typed);
    // A row of groups that is cut short would match numbers that go on otherwise.
    const whole = readings.filter(({ length }, index) => index === readings.length - 1 || length <= MAX_QUERY.words);
    return this.#find(
      whole.map((words) => this.#termsOf(words.slice(0, MAX_QUERY.words), isUnfinished)),
      scan,
    ).map((hit) => ({
      item: hit.entry.item,
      distance: hit.distance,
      ranges: rangesOf(hit, this.#reader),
    }));
  }

  #termsOf(words: readonly TypedWord[], isUnfinished: boolean): QueryWord[] {
    return words.map(({ key, length, isOpen, signs }, index) => ({
      key,
      isPrefix: isOpen || (index === words.length - 1 && isUnfinished),
      // A number with a typo is another number.
      typos: length === 0 || kindAt(key, 0) === Kind.Digit ? 0 : this.#typosFor(length),
      isAttached: false,
      signs,
    }));
  }

  /** Allows one more typo a word in each round, since each costs several times as much as all before it. */
  #find(
    readings: readonly (readonly QueryWord[])[],
    scan: Omit<Scan<Item>, 'isLoose' | 'minDistance'>,
  ): readonly Contender<Item>[] {
    const { podium, filter, exactnessOf, signsIn } = scan;
    const [terms] = readings;
    if (this.#recent.length > 0) this.#recentSegment ??= new Segment(this.#recent, this.#reader);
    const segments = this.#recentSegment ? [...this.#segments, this.#recentSegment] : [...this.#segments];
    const scanners = segments.map((segment) => {
      const known = new Map<string, Matches>();
      return (reading: readonly QueryWord[], baseDistance: number, minDistance: number, isLoose: boolean): void => {
        const matches = reading.map((term) => {
          const name = `${term.key} ${term.typos} ${term.isPrefix} ${term.isAttached} ${term.signs}`;
          if (!known.has(name)) known.set(name, new Matches(term, segment));
          return known.get(name) as Matches;
        });
        scanSegment(segment, matches, baseDistance, { podium, filter, exactnessOf, signsIn, minDistance, isLoose });
      };
    });
    const lastRound = Math.max(1, ...terms.map(({ typos }) => typos));
    for (let round = 0; round <= Math.min(lastRound, podium.maxDistance); round++) {
      for (const reading of readings) {
        const capped = reading.map(({ key, isPrefix, typos, signs }) => ({
          key,
          isPrefix,
          typos: Math.min(round, typos),
          isAttached: false,
          signs,
        }));
        for (const [index, scanner] of scanners.entries()) {
          scanner(capped, 0, round, false);
          if (round > 0) for (const other of respaced(capped, segments[index].words)) scanner(other, 1, round, false);
        }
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

  #entryOf(item: Item, defaultWeight: number): IndexedItem<Item> {
    const options = this.#options;
    const text = options.text ? options.text(item) : item;
    checkString(options.text ? 'the result of text' : 'an item with no `text` option', text);
    const weight = options.weight ? options.weight(item) : defaultWeight;
    checkWeight(weight);
    const copy = detached(text);
    return { item: item === text ? (copy as Item) : item, text: copy, weight, serial: this.#serial++ };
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

  get [Symbol.toStringTag](): string {
    return 'Typeahead';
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
    const text = normalize(entry.text, 'NFC');
    const lower = text.toLowerCase();
    let points = 0;
    for (const [piece, lowerPiece] of pieces) if (lower.includes(lowerPiece)) points += text.includes(piece) ? 3 : 2;
    return points;
  };
}
