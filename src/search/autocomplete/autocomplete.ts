import { checkCallback, checkList, checkString, checkWeight, countOption, flagOption } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { Segments } from '../../base/segments.js';
import { detached } from '../../base/strings.js';
import { TombstoneMap } from '../../base/tombstone-map.js';
import { weightsOf } from '../../graph/word-set.js';
import { checkWord, compareCodePoints } from '../../text/code-points.js';
import { textFolder } from '../../text/fold.js';
import { unifyArabic, unifyKana } from '../../text/keyboard-forms.js';
import { normalize } from '../../text/normalize.js';
import { CandidateKeys } from '../suffix-array/candidates.js';
import { GeneralisedSuffixArray } from '../suffix-array/generalised-suffix-array.js';
import { SEARCH_KEYS, type SearchOptions } from '../typeahead/search-options.js';
import { editsByLength, type TypoScheme } from '../typeahead/typo-scheme.js';
import { KeyMatcher } from './key-matcher.js';

/** The options of an `Autocomplete`. */
export interface AutocompleteOptions {
  /** Whether a match may start inside an entry, and not only at its start. Default true. */
  anywhere?: boolean;
  /** Whether upper and lower case are equal, and katakana equals hiragana. Default true. */
  ignoreCase?: boolean;
  /** Whether a letter equals the same letter with accents, and its Arabic form equals its Persian one. Default true. */
  ignoreDiacritics?: boolean;
  /** The edits allowed, by the length of the query. `false` allows none. Default `{ 0: 0, 3: 1, 5: 2 }`. */
  typos?: false | TypoScheme;
  /** A language tag. It matters only for Turkish and Azerbaijani, which pair I with ı and İ with i. */
  locale?: string;
}

const OPTION_KEYS: OptionKeys<AutocompleteOptions> = {
  anywhere: true,
  typos: true,
  ignoreCase: true,
  ignoreDiacritics: true,
  locale: true,
};

interface FoldedEntry {
  readonly text: string;
  readonly folded: string;
  readonly weight: number;
  isDeleted: boolean;
}

/** Entries are indexed best first, so a search can stop at the first few that match. */
interface EntrySegment {
  readonly entries: readonly FoldedEntry[];
  readonly text: GeneralisedSuffixArray;
}

const byRank = (a: FoldedEntry, b: FoldedEntry): number =>
  b.weight - a.weight || compareCodePoints(a.folded, b.folded) || compareCodePoints(a.text, b.text);

function buildSegment(items: readonly FoldedEntry[]): EntrySegment {
  const entries = [...items].sort(byRank);
  return { entries, text: new GeneralisedSuffixArray(entries.map(({ folded }) => folded)) };
}

function buildFolder(options: AutocompleteOptions): (text: string) => string {
  const ignoreCase = flagOption('ignoreCase', options.ignoreCase, true);
  const ignoreDiacritics = flagOption('ignoreDiacritics', options.ignoreDiacritics, true);
  const fold = textFolder({ ignoreCase, ignoreDiacritics, locale: options.locale });
  return (text) => {
    const folded = ignoreCase ? unifyKana(fold(text)) : fold(text);
    return ignoreDiacritics ? unifyArabic(folded) : folded;
  };
}

/**
 * Search as you type, for codes and single words. It matches the whole query against a prefix or a substring of each
 * entry, and tolerates typos. To match several words in any order, use `Typeahead`.
 */
export class Autocomplete {
  readonly #anywhere: boolean;
  readonly #editsFor: (length: number) => number;
  readonly #fold: (text: string) => string;
  /** The entries that are not deleted, by their text in NFC. */
  readonly #entries = new TombstoneMap<string, FoldedEntry>();
  readonly #segments = new Segments<FoldedEntry, EntrySegment>({
    build: buildSegment,
    itemsOf: ({ entries }) => entries,
    isDeleted: ({ isDeleted }) => isDeleted,
    bufferSize: 0,
  });
  /** How often a search has had to skip a deleted entry since the last compaction. */
  #wastedWork = 0;

  /** Indexes `entries`. If they are a `Dawg` or a `Trie`, its weights are used. */
  constructor(entries: Iterable<string> = [], options: AutocompleteOptions = {}) {
    checkList('entries', entries);
    checkOptions(options, OPTION_KEYS);
    this.#anywhere = flagOption('anywhere', options.anywhere, true);
    this.#editsFor = editsByLength(options.typos);
    this.#fold = buildFolder(options);
    const weightOf = weightsOf(entries);
    for (const entry of entries) this.add(entry, weightOf(entry));
    this.#segments.current();
  }

  /**
   * Adds an entry. If it is already there, `weight` is added to its weight. The next search indexes the new entries.
   */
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
    this.#segments.add(added);
    return this;
  }

  /** Removes an entry, and returns whether it was there. */
  delete(entry: string): boolean {
    checkString('entry', entry);
    const key = normalize(entry, 'NFC');
    const old = this.#entries.get(key);
    if (old === undefined) return false;
    old.isDeleted = true;
    this.#entries.delete(key);
    this.#segments.noteDeletion();
    return true;
  }

  /**
   * Returns the matching entries, spelled as they were added. They are ranked by fewest edits, then with matches at the
   * start of an entry first, then by highest weight, and then in code point order of their folded text. With more than
   * three edits allowed, a search may compare every entry.
   */
  search(query: string, options: SearchOptions<string> = {}): string[] {
    checkString('query', query);
    checkOptions(options, SEARCH_KEYS);
    const { filter } = options;
    checkCallback('filter', filter);
    const limit = countOption('limit', options.limit, Infinity);
    const folded = this.#fold(query);
    if (folded === '') return [];
    const searches = this.#segments.current().map(({ entries, text }) => {
      const symbols = text.symbolsOf(folded);
      return { entries, candidates: new CandidateKeys(text, symbols), matcher: new KeyMatcher(text, symbols) };
    });

    const found = new Set<FoldedEntry>();
    const maxEdits = this.#editsFor([...folded].length);
    for (let edits = 0; edits <= maxEdits; edits++) {
      for (const atStart of this.#anywhere ? [true, false] : [true]) {
        const remaining = limit - found.size;
        if (remaining === 0) break;
        const round: FoldedEntry[] = [];
        for (const { entries, candidates, matcher } of searches) {
          const full = round.length + remaining;
          candidates.forEach({ edits, atStart, transpositions: false }, (key) => {
            if (!matcher.matches(key, edits, atStart)) return true;
            if (entries[key].isDeleted) this.#wastedWork++;
            else if (!found.has(entries[key]) && (filter === undefined || filter(entries[key].text)))
              round.push(entries[key]);
            return round.length < full;
          });
        }
        if (searches.length > 1) round.sort(byRank);
        for (const entry of round.slice(0, remaining)) found.add(entry);
      }
    }
    this.#compactIfWasteful();
    return Array.from(found, ({ text }) => text);
  }

  /**
   * Discards the index, for the next search to rebuild, once deleted entries have cost about as much as a rebuild does.
   */
  #compactIfWasteful(): void {
    if (this.#wastedWork <= this.#entries.size) return;
    this.#segments.compact();
    this.#wastedWork = 0;
  }

  get [Symbol.toStringTag](): string {
    return 'Autocomplete';
  }
}
