import type { Dawg } from '../../dawg/dawg.js';
import type { WordSet } from '../../graph/word-set.js';
import type { SpellerOptions } from '../dictionary/settings.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { Speller } from '../speller/speller.js';
import { TABLES, WORDS } from './british.generated.js';
import { buildDictionary, buildSpeller } from './dictionary.js';
import { onceDecoded } from './once-decoded.js';

const words = /* @__PURE__ */ onceDecoded(WORDS, TABLES);

/** British English, with the endings in -ise. */
export function britishDawg(): Dawg {
  return words();
}

/** As `englishDictionary`. */
export function britishDictionary(options: SpellerOptions = {}): SpellingDictionary {
  return buildDictionary(words(), 'en-GB', options);
}

/** As `englishSpeller`. */
export function britishSpeller(
  others: readonly (WordSet | SpellingDictionary)[] = [],
  options: SpellerOptions = {},
): Speller {
  return buildSpeller(britishDictionary(options), others);
}
