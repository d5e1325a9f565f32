import type { Dawg } from '../../dawg/dawg.js';
import type { WordSet } from '../../graph/word-set.js';
import type { SpellerOptions } from '../dictionary/settings.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { EditCosts } from '../error-model/edit-costs.js';
import type { Speller } from '../speller/speller.js';
import { ENGLISH_COSTS } from './costs.js';
import { TABLES, WORDS } from './data.generated.js';
import { buildDictionary, buildSpeller } from './dictionary.js';
import { onceDecoded } from './once-decoded.js';

const words = /* @__PURE__ */ onceDecoded(WORDS, TABLES);

/** American English, with names and contractions. A weight is an estimate of uses in a billion words. */
export function englishDawg(): Dawg {
  return words();
}

/** A copy of the edit costs of English. Pass it as the `costs` of a `Speller` that has your own list of English words. */
export function englishCosts(): EditCosts {
  return JSON.parse(JSON.stringify(ENGLISH_COSTS));
}

/**
 * American English with its grammar, edit costs and list of words that are never suggested. Use it to save a dictionary
 * file.
 */
export function englishDictionary(options: SpellerOptions = {}): SpellingDictionary {
  return buildDictionary(words(), 'en', options);
}

/** Makes a new speller for American English. `others` are further dictionaries, such as the terms of a trade. */
export function englishSpeller(
  others: readonly (WordSet | SpellingDictionary)[] = [],
  options: SpellerOptions = {},
): Speller {
  return buildSpeller(englishDictionary(options), others);
}
