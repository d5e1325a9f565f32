import { checkList } from '../../base/guards.js';
import type { Dawg } from '../../dawg/dawg.js';
import type { WordSet } from '../../graph/word-set.js';
import { ListGrammar } from '../dictionary/list-grammar.js';
import { checkSpellerOptions, type SpellerOptions } from '../dictionary/settings.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../dictionary/spelling-dictionary.js';
import { Speller } from '../speller/speller.js';
import { ENGLISH_COSTS } from './costs.js';
import { ENGLISH_GRAMMAR } from './grammar.js';
import { onceDecoded } from './once-decoded.js';
import { UNSUGGESTED, VARIANTS } from './usage.generated.js';

// The parts that American and British English share.

const grammar = /* @__PURE__ */ new ListGrammar(ENGLISH_GRAMMAR, /* @__PURE__ */ onceDecoded(VARIANTS));
let offensive: ReadonlySet<string> | undefined;

/** The options mean what they do for a `Speller`: `neverSuggest` adds to English's own list, and the others replace. */
export function buildDictionary(words: Dawg, locale: string, options: SpellerOptions): SpellingDictionary {
  const given = checkSpellerOptions(options);
  offensive ??= new Set(onceDecoded(UNSUGGESTED)());
  return spellingDictionaryOf({
    words,
    grammar,
    locale: given.locale ?? locale,
    costs: given.costs ?? ENGLISH_COSTS,
    neverSuggest: given.neverSuggest.size > 0 ? new Set([...offensive, ...given.neverSuggest]) : offensive,
    context: given.context,
  });
}

export function buildSpeller(english: SpellingDictionary, others: readonly (WordSet | SpellingDictionary)[]): Speller {
  checkList('others', others);
  return new Speller([english, ...others]);
}
