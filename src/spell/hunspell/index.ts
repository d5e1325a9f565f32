export { compileHunspell, type HunspellOptions } from './compile.js';
export { HunspellError } from './errors.js';
