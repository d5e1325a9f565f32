import { checkList } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import type { WordSet } from '../graph/word-set.js';
import { decodeDawg } from '../io/decode.js';
import { Speller } from '../spell/speller.js';
import { ENGLISH_COSTS } from './costs.js';
import { UNSUGGESTED, WORDS } from './data.generated.js';

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Older React Native has no `atob`. */
function fromBase64(text: string): Uint8Array {
  const values = new Uint8Array(128);
  for (let value = 0; value < 64; value++) values[BASE64_DIGITS.charCodeAt(value)] = value;
  const bytes = new Uint8Array((3 * (text.includes('=') ? text.indexOf('=') : text.length)) >> 2);
  for (let index = 0; index < bytes.length; index++) {
    const digit = ((4 * index) / 3) | 0;
    const twelveBits = (values[text.charCodeAt(digit)] << 6) | values[text.charCodeAt(digit + 1)];
    bytes[index] = twelveBits >> (4 - 2 * (index % 3));
  }
  return bytes;
}

let dawg: Dawg | undefined;

/** American English, with names and contractions. A weight is an estimate of uses in a billion words. */
export function englishDawg(): Dawg {
  dawg ??= decodeDawg(fromBase64(WORDS));
  return dawg;
}

/** A new speller each time, with a user's layer of its own. `others` are further dictionaries, such as the terms of a trade. */
export function englishSpeller(others: readonly (WordSet | SpellingDictionary)[] = []): Speller {
  checkList('others', others);
  const neverSuggest = decodeDawg(fromBase64(UNSUGGESTED));
  return new Speller([englishDawg(), ...others], { locale: 'en', costs: ENGLISH_COSTS, neverSuggest });
}
