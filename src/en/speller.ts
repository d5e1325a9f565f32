import { checkList } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { decodeDawg } from '../io/decode.js';
import { Speller } from '../spell/speller.js';
import { fromBase64 } from '../text/base64.js';
import { ENGLISH_COSTS } from './costs.js';
import { UNSUGGESTED } from './data.generated.js';
import { ENGLISH_GRAMMAR } from './grammar.js';

let neverSuggest: ReadonlySet<string> | undefined;

/** A speller of either English. `options` may be anything that `map` or `forEach` passes. */
export function spellerOf(
  words: Dawg,
  locale: string,
  others: readonly (WordSet | SpellingDictionary)[],
  options: { context?: WordSet } | undefined,
): Speller {
  checkList('others', others);
  neverSuggest ??= new Set(decodeDawg(fromBase64(UNSUGGESTED)));
  const english = spellingDictionaryOf({ words, locale, costs: ENGLISH_COSTS, grammar: ENGLISH_GRAMMAR, neverSuggest });
  return new Speller([english, ...others], { context: options?.context });
}
