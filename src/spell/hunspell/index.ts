export { type CompiledDictionary, compileHunspell, type HunspellOptions, type HunspellSource } from './compile.js';
export { HunspellError } from './errors.js';
