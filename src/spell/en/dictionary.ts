import { checkList } from '../../base/guards.js';
import type { Dawg } from '../../dawg/dawg.js';
import type { WordSet } from '../../graph/word-set.js';
import { ListGrammar } from '../dictionary/list-grammar.js';
import { settingsFrom } from '../dictionary/settings.js';
import { type SpellingDictionary, spellingDictionaryOf } from '../dictionary/spelling-dictionary.js';
import { Speller } from '../speller/speller.js';
import { ENGLISH_COSTS } from './costs.js';
import { ENGLISH_GRAMMAR } from './grammar.js';
import { onceDecoded } from './once-decoded.js';
import { UNSUGGESTED, VARIANTS } from './usage.generated.js';

// What the two kinds of English share. Their `options` may be anything that `map` or `forEach` passes.

const grammar = /* @__PURE__ */ new ListGrammar(ENGLISH_GRAMMAR, /* @__PURE__ */ onceDecoded(VARIANTS));
let neverSuggest: ReadonlySet<string> | undefined;

export function dictionaryOf(words: Dawg, locale: string, options?: { context?: WordSet }): SpellingDictionary {
  const { context } = settingsFrom({ context: options?.context });
  neverSuggest ??= new Set(onceDecoded(UNSUGGESTED)());
  return spellingDictionaryOf({ words, locale, costs: ENGLISH_COSTS, grammar, neverSuggest, context });
}

export function spellerOf(english: SpellingDictionary, others: readonly (WordSet | SpellingDictionary)[]): Speller {
  checkList('others', others);
  return new Speller([english, ...others]);
}
