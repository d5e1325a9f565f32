import type { Dawg } from '../../dawg/dawg.js';
import type { WordSet } from '../../graph/word-set.js';
import type { SpellerOptions } from '../dictionary/settings.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { Speller } from '../speller/speller.js';
import { TABLES, WORDS } from './british.generated.js';
import { buildDictionary, buildSpeller } from './dictionary.js';
import { onceDecoded } from './once-decoded.js';

const words = /* @__PURE__ */ onceDecoded(WORDS, TABLES);

/** The words of British English, with the endings in -ise. A weight is an estimate of uses in a billion words. */
export function britishDawg(): Dawg {
  return words();
}

/**
 * British English with its grammar, edit costs and list of words that are never suggested. Use it to save a dictionary
 * file.
 */
export function britishDictionary(options: SpellerOptions = {}): SpellingDictionary {
  return buildDictionary(words(), 'en-GB', options);
}

/** Makes a new speller for British English. `others` are further dictionaries, such as the terms of a trade. */
export function britishSpeller(
  others: readonly (WordSet | SpellingDictionary)[] = [],
  options: SpellerOptions = {},
): Speller {
  return buildSpeller(britishDictionary(options), others);
}
