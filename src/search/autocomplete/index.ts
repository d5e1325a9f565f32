export type { SearchOptions } from '../typeahead/search-options.js';
export { Typeahead, type TypeaheadOptions, type TypeaheadResult } from '../typeahead/typeahead.js';
export type { TypoScheme } from '../typeahead/typo-scheme.js';
export { Autocomplete, type AutocompleteOptions } from './autocomplete.js';
