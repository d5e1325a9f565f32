export { LocalePattern, type TextOrBytes } from './locale-pattern.js';
export { LocaleSearch, type LocaleSearchOptions } from './locale-search.js';
