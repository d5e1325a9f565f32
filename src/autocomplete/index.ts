export { Autocomplete, type AutocompleteOptions } from './autocomplete.js';
