import { checkList, checkObject } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { decodeDawg } from '../io/decode.js';
import { GRAMMAR } from '../spell/grammar.js';
import { Speller } from '../spell/speller.js';
import { fromBase64 } from '../text/base64.js';
import { ENGLISH_COSTS } from './costs.js';
import { UNSUGGESTED } from './data.generated.js';
import { ENGLISH_GRAMMAR } from './grammar.js';

/** A speller of either English. */
export function spellerOf(
  words: Dawg,
  locale: string,
  others: readonly (WordSet | SpellingDictionary)[],
  given: { context?: WordSet },
): Speller {
  checkList('others', others);
  checkObject('options', given);
  const neverSuggest = decodeDawg(fromBase64(UNSUGGESTED));
  const options = { locale, costs: ENGLISH_COSTS, neverSuggest, context: given.context, [GRAMMAR]: ENGLISH_GRAMMAR };
  return new Speller([words, ...others], options);
}
