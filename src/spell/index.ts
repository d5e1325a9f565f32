export type { EditCosts } from '../dictionary/edit-costs.js';
export { decodeDictionary } from '../dictionary/file/decode.js';
export { encodeDictionary } from '../dictionary/file/encode.js';
export type { SpellerOptions } from '../dictionary/settings.js';
export { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
export { learnEditCosts } from './learn.js';
export { Speller } from './speller.js';
export type { Misspelling } from './text/check-text.js';
export type { UserWords } from './vocabulary.js';
