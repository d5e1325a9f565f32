import type { OptionKeys } from '../../base/options.js';

/** The options of one search in a `Typeahead` or an `Autocomplete`. */
export interface SearchOptions<Item> {
  /** The most results to return. The default is 10 for `Typeahead`, and no limit for `Autocomplete`. */
  limit?: number;
  /** Keeps only the items for which it returns true. Rejected items do not count towards `limit`. */
  filter?: (item: Item) => boolean;
}

/** @internal */
export const SEARCH_KEYS: OptionKeys<SearchOptions<unknown>> = { limit: true, filter: true };
