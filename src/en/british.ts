import { type Dawg, dawgOf, storeOf } from '../dawg/dawg.js';
import { DIFFERENCE, merge } from '../dawg/merge.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { decodeDawg } from '../io/decode.js';
import type { Speller } from '../spell/speller.js';
import { fromBase64 } from '../text/base64.js';
import { ADDED, REMOVED } from './british.generated.js';
import { WORDS } from './data.generated.js';
import { spellerOf } from './speller.js';

let dawg: Dawg | undefined;

/** British English, with the endings in -ise. It is stored as its difference from American, and put together on first use. */
export function britishDawg(): Dawg {
  if (dawg === undefined) {
    const [american, removed, added] = [WORDS, REMOVED, ADDED].map((data) => decodeDawg(fromBase64(data)));
    // This way the reverse index is built once, for the whole.
    const shared = dawgOf(merge(storeOf('american', american), storeOf('removed', removed), DIFFERENCE), false);
    dawg = shared.union(added).withReverseIndex();
  }
  return dawg;
}

/** As `englishSpeller`. */
export function britishSpeller(
  others?: readonly (WordSet | SpellingDictionary)[],
  options?: { context?: WordSet },
): Speller;
/** As a callback, it pays no heed to the index or key that comes with a list. */
export function britishSpeller(others?: readonly (WordSet | SpellingDictionary)[]): Speller;
export function britishSpeller(
  others: readonly (WordSet | SpellingDictionary)[] = [],
  options?: { context?: WordSet },
): Speller {
  return spellerOf(britishDawg(), 'en-GB', others, options);
}
