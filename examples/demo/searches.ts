// What the search box can search: the countries, or every word of the visitor's dictionaries.
import type { Dawg } from 'lexomaton';
import { Typeahead } from 'lexomaton/autocomplete';
import type { Span } from './dom.js';
import type { Language } from './suggestions.js';

export interface SearchResult {
  readonly item: string;
  /** The parts of the item to highlight. */
  readonly ranges: readonly Span[];
}

export interface Search {
  readonly placeholder: string;
  find(query: string, limit: number): readonly SearchResult[];
}

/** Indexing more entries than this in a `Typeahead` would freeze the page for too long. */
const MAX_INDEXED_ENTRIES = 100_000;
/** The region codes that name no place: ISO 3166's private ones, except Kosovo's, and those of organisations. */
const NOT_A_COUNTRY = /^(AA|Q[M-Z]|X[^K]|ZZ|EU|EZ|UN)$/;

/** The browser knows the countries' names, so the page needs no list. */
export function buildCountrySearch(): Search {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const countries = codes.filter((code) => !NOT_A_COUNTRY.test(code)).flatMap((code) => names.of(code) ?? []);
  const index = new Typeahead(new Set(countries));
  return { placeholder: 'Find a country: “kingdom untied”', find: (query, limit) => index.search(query, { limit }) };
}

/**
 * Word lists get a `Typeahead`, which matches any word of an entry. Very long lists, and languages with their millions
 * of forms, are searched by prefix in their own word graphs, which needs no index.
 */
export function buildWordSearch(name: string, language: Language, lists: readonly Dawg[]): Search {
  const entryCount = lists.reduce((sum, { size }) => sum + size, 0);
  if (lists.length < language.dictionaries.length || entryCount > MAX_INDEXED_ENTRIES)
    return {
      placeholder: `Search ${name} by prefix`,
      find: (query, limit) => findByPrefix(language, query, limit),
    };
  const weight = (entry: string): number => Math.max(...lists.map((list) => list.weightOf(entry) ?? 0));
  const index = new Typeahead(new Set(lists.flatMap((list) => [...list])), { weight });
  return { placeholder: `Search ${name}`, find: (query, limit) => index.search(query, { limit }) };
}

function findByPrefix({ speller, dictionaries }: Language, query: string, limit: number): SearchResult[] {
  const prefix = query.trim().normalize();
  const maxDistance = prefix.length < 3 ? 0 : 1;
  const options = { limit, maxDistance, transpositions: true, ignoreCase: true, ignoreDiacritics: true };
  // The exact word is looked up too, since commoner words that start with it could fill the list.
  const exact = dictionaries.flatMap((dictionary) => dictionary.fuzzy(prefix, 0, { ignoreCase: true }));
  const longer = dictionaries
    .flatMap((dictionary) => dictionary.complete(prefix, options))
    .sort((a, b) => a.distance - b.distance || b.weight - a.weight);
  const listed = [...exact, ...longer].map(({ word }) => word);
  // Compounds are in no word graph, so only the speller knows them.
  if (exact.length === 0 && speller.check(prefix)) listed.unshift(prefix);
  const words = listed.length > 0 ? new Set(listed) : speller.suggest(prefix, { maxDistance });
  return [...words].slice(0, limit).map((item) => ({ item, ranges: [[0, prefix.length]] }));
}
