export { Typeahead, type TypeaheadOptions, type TypeaheadResult } from '../typeahead/typeahead.js';
export { Autocomplete, type AutocompleteOptions } from './autocomplete.js';
