import type { Dawg } from '../../dawg/dawg.js';
import type { WordSet } from '../../graph/word-set.js';
import type { SpellerOptions } from '../dictionary/settings.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { Speller } from '../speller/speller.js';
import { TABLES, WORDS } from './data.generated.js';
import { buildDictionary, buildSpeller } from './dictionary.js';
import { onceDecoded } from './once-decoded.js';

const words = /* @__PURE__ */ onceDecoded(WORDS, TABLES);

/** American English, with names and contractions. A weight is an estimate of uses in a billion words. */
export function englishDawg(): Dawg {
  return words();
}

/** Those words with their grammar, costs and what is never suggested: all of `englishSpeller`, to be saved in either form. */
export function englishDictionary(options: SpellerOptions = {}): SpellingDictionary {
  return buildDictionary(words(), 'en', options);
}

/** A new speller each time, with a user's layer of its own. `others` are further dictionaries, such as the terms of a trade. */
export function englishSpeller(
  others: readonly (WordSet | SpellingDictionary)[] = [],
  options: SpellerOptions = {},
): Speller {
  return buildSpeller(englishDictionary(options), others);
}
