export type { Misspelling } from './check-text.js';
export type { EditCosts } from './edit-costs.js';
export { learnEditCosts } from './learn.js';
export { Speller, type SpellerOptions } from './speller.js';
export type { UserWords } from './vocabulary.js';
