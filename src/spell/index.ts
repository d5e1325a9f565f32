export type { EditCosts } from '../dictionary/edit-costs.js';
export { learnEditCosts } from './learn.js';
export { Speller, type SpellerOptions } from './speller.js';
export type { Misspelling } from './text/check-text.js';
export type { UserWords } from './vocabulary.js';
