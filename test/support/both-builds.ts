import { BUILT } from './built.js';
import { everyForm } from './word-sets.js';

const built = await import(BUILT.fileOf('lexomaton'));

/** Every form of a word set from the source, and again from `dist`, where the enums are inlined. */
export const everyFormInBothBuilds = (entries) => [...everyForm(entries), ...everyForm(entries, built)];
