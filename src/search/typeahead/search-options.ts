import type { OptionKeys } from '../../base/options.js';

/** The options of one search in a `Typeahead` or an `Autocomplete`. */
export interface SearchOptions<Item> {
  /** The most results to return. */
  limit?: number;
  /** Keeps only the items that it accepts. It runs before the limit. */
  filter?: (item: Item) => boolean;
}

/** @internal */
export const SEARCH_KEYS: OptionKeys<SearchOptions<unknown>> = { limit: true, filter: true };
