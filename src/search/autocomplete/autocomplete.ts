import { checkCallback, checkList, checkString, checkWeight, countOption, flagOption } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { detached } from '../../base/strings.js';
import { TombstoneMap } from '../../base/tombstone-map.js';
import { weightsOf } from '../../graph/word-set.js';
import { checkWord, compareCodePoints } from '../../text/code-points.js';
import { textFolder } from '../../text/fold.js';
import { normalize } from '../../text/normalize.js';
import { Candidates } from '../suffix-array/candidates.js';
import { SuffixText } from '../suffix-array/suffix-text.js';
import { Tiers } from '../suffix-array/tiers.js';
import { SEARCH_KEYS, type SearchOptions } from '../typeahead/search-options.js';
import { editsByLength, type TypoScheme } from '../typeahead/typo-scheme.js';
import { KeyMatcher } from './key-matcher.js';

export interface AutocompleteOptions {
  /** A match may start inside an entry. Default true. */
  anywhere?: boolean;
  /** Default true. */
  ignoreCase?: boolean;
  /** Default true. */
  ignoreDiacritics?: boolean;
  /** From query length to edits allowed. Needs the key 0. Default `{ 0: 0, 3: 1, 5: 2 }`. */
  typos?: false | TypoScheme;
  locale?: string;
}

const OPTION_KEYS: OptionKeys<AutocompleteOptions> = {
  anywhere: true,
  typos: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
};

interface KeyedItem {
  readonly text: string;
  readonly folded: string;
  readonly weight: number;
  isDeleted: boolean;
}

/** Entries are indexed best first, so a search can stop at the first few that match. */
interface KeyTier {
  readonly entries: readonly KeyedItem[];
  readonly text: SuffixText;
}

const byRank = (a: KeyedItem, b: KeyedItem): number =>
  b.weight - a.weight || compareCodePoints(a.folded, b.folded) || compareCodePoints(a.text, b.text);

function buildTier(items: readonly KeyedItem[]): KeyTier {
  const entries = items.filter(({ isDeleted }) => !isDeleted).sort(byRank);
  return { entries, text: new SuffixText(entries.map(({ folded }) => folded)) };
}

/** Finds entries as their names are typed, in spite of typos, case and accents. */
export class Autocomplete {
  readonly #anywhere: boolean;
  readonly #editsFor: (length: number) => number;
  readonly #fold: (text: string) => string;
  /** By their NFC. */
  readonly #entries = new TombstoneMap<string, KeyedItem>();
  readonly #tiers = new Tiers<KeyedItem, KeyTier>(buildTier, ({ entries }) => [...entries]);
  /** Counts each deletion, and each time that a search has had to pass over a deleted entry. */
  #deletedCount = 0;

  /** A `Dawg` or a `Trie` brings its weights along. */
  constructor(entries: Iterable<string> = [], options: AutocompleteOptions = {}) {
    checkList('entries', entries);
    checkOptions(options, OPTION_KEYS);
    this.#anywhere = flagOption('anywhere', options.anywhere, true);
    this.#editsFor = editsByLength(options.typos);
    this.#fold = textFolder({
      ignoreCase: flagOption('ignoreCase', options.ignoreCase, true),
      ignoreDiacritics: flagOption('ignoreDiacritics', options.ignoreDiacritics, true),
      locale: options.locale,
    });
    const weightOf = weightsOf(entries);
    for (const entry of entries) this.add(entry, weightOf(entry));
    this.#tiers.current();
  }

  /** For an entry that is already there, `weight` is added to the weight it has. The next search indexes additions. */
  add(entry: string, weight = 0): this {
    checkString('entry', entry);
    checkWord(entry);
    checkWeight(weight);
    const text = detached(entry);
    const key = normalize(text, 'NFC');
    const old = this.#entries.get(key);
    if (old !== undefined && weight === 0) return this;
    const added = {
      text: old?.text ?? text,
      folded: this.#fold(key),
      weight: weight + (old?.weight ?? 0),
      isDeleted: false,
    };
    checkWeight(added.weight);
    if (old !== undefined) this.delete(key);
    this.#entries.set(key, added);
    this.#tiers.add(added);
    return this;
  }

  /** Tells whether the entry was there. */
  delete(entry: string): boolean {
    checkString('entry', entry);
    const key = normalize(entry, 'NFC');
    const old = this.#entries.get(key);
    if (old === undefined) return false;
    old.isDeleted = true;
    this.#entries.delete(key);
    this.#deletedCount++;
    this.#tidy();
    return true;
  }

  /** The entries as they were added: nearest first, then those that match at their start, then heaviest, then in order. */
  search(query: string, options: SearchOptions<string> = {}): string[] {
    checkString('query', query);
    checkOptions(options, SEARCH_KEYS);
    const { filter } = options;
    checkCallback('filter', filter);
    const limit = countOption('limit', options.limit, Infinity);
    const folded = this.#fold(query);
    if (folded === '') return [];
    const searches = this.#tiers.current().map(({ entries, text }) => {
      const symbols = text.symbolsOf(folded);
      return { entries, candidates: new Candidates(text, symbols), matcher: new KeyMatcher(text, symbols) };
    });

    const found = new Set<KeyedItem>();
    const maxEdits = this.#editsFor([...folded].length);
    for (let edits = 0; edits <= maxEdits; edits++) {
      for (const atStart of this.#anywhere ? [true, false] : [true]) {
        const room = limit - found.size;
        if (room === 0) break;
        const round: KeyedItem[] = [];
        for (const { entries, candidates, matcher } of searches) {
          const full = round.length + room;
          candidates.forEach({ edits, atStart, swaps: false }, (key) => {
            if (!matcher.matches(key, edits, atStart)) return true;
            if (entries[key].isDeleted) this.#deletedCount++;
            else if (!found.has(entries[key]) && (filter === undefined || filter(entries[key].text)))
              round.push(entries[key]);
            return round.length < full;
          });
        }
        if (searches.length > 1) round.sort(byRank);
        for (const entry of round.slice(0, room)) found.add(entry);
      }
    }
    this.#tidy();
    return Array.from(found, ({ text }) => text);
  }

  /** Indexes the entries afresh once the deleted ones have cost about as much as that does. */
  #tidy(): void {
    if (this.#deletedCount <= this.#entries.size) return;
    this.#tiers.reset(this.#entries.values());
    this.#deletedCount = 0;
  }

  get [Symbol.toStringTag](): string {
    return 'Autocomplete';
  }
}
