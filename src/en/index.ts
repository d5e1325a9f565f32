import type { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { decodeDawg } from '../io/decode.js';
import type { Speller } from '../spell/speller.js';
import { fromBase64 } from '../text/base64.js';
import { WORDS } from './data.generated.js';
import { spellerOf } from './speller.js';

let dawg: Dawg | undefined;

/** American English, with names and contractions. A weight is an estimate of uses in a billion words. */
export function englishDawg(): Dawg {
  dawg ??= decodeDawg(fromBase64(WORDS));
  return dawg;
}

/** A new speller each time, with a user's layer of its own. `others` are further dictionaries, such as the terms of a trade. */
export function englishSpeller(
  others?: readonly (WordSet | SpellingDictionary)[],
  options?: { context?: WordSet },
): Speller;
/** As a callback, it pays no heed to the index or key that comes with a list. */
export function englishSpeller(others?: readonly (WordSet | SpellingDictionary)[]): Speller;
export function englishSpeller(
  others: readonly (WordSet | SpellingDictionary)[] = [],
  options?: { context?: WordSet },
): Speller {
  return spellerOf(englishDawg(), 'en', others, options);
}
