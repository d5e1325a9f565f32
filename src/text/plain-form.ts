import { Kind, kindOf } from './characters.js';
import { normalize } from './normalize.js';
import { withCurlyApostrophes, withStraightApostrophes } from './separators.js';

const NO_FORMS: readonly string[] = [];
/** Latin, Greek, Cyrillic and Hebrew letters and Hangul syllables, which normalising leaves alone. */
const PLAIN = /^[ -~\u00c0-\u0131\u0134-\u024f\u0388-\u03ff\u0400-\u0482\u048a-\u04ff\u05d0-\u05ea\uac00-\ud7a3]*$/;
export const LIGATURES = /[\u0132\u0133\ufb00-\ufb06]/g;
const JOINER = /[\u200c\u200d]/;
/** From Arabic to Sinhala, and Myanmar, Khmer and Mongolian. Beside their letters, a joiner is part of the spelling. */
const SHAPED = /[\u0600-\u0dff\u1000-\u109f\u1780-\u18af]/;

/** NFC, with straight apostrophes and without soft hyphens. */
export function plainForm(word: string): string {
  return PLAIN.test(word) ? word : withStraightApostrophes(normalize(word.replaceAll('\u00ad', ''), 'NFC'));
}

/** The other ways in which any dictionary may hold a word in plain form: with curly apostrophes, or in NFD. */
export function otherForms(word: string): readonly string[] {
  if (!/[^ -&(-~]/.test(word)) return NO_FORMS;
  const curly = withCurlyApostrophes(word);
  return [...new Set([word, curly, normalize(word, 'NFD'), normalize(curly, 'NFD')])].slice(1);
}

export function withoutInvisibles(word: string, replacement = ''): string {
  if (PLAIN.test(word)) return word;
  const characters = [...word];
  const isDropped = (character: string, index: number): boolean =>
    kindOf(character.codePointAt(0) as number) === Kind.Invisible &&
    !(JOINER.test(character) && SHAPED.test(characters[index - 1] ?? characters[index + 1] ?? ''));
  return characters.map((character, index) => (isDropped(character, index) ? replacement : character)).join('');
}

/** A word as it reads: in plain form, with nothing invisible in it, its ligatures spelled out, and no letter for an apostrophe. */
export function readableForm(word: string): string {
  if (PLAIN.test(word)) return word;
  const spelled = withoutInvisibles(plainForm(word)).replace(LIGATURES, (ligature) => ligature.normalize('NFKC'));
  return normalize(spelled.replaceAll('\u02bc', "'"), 'NFC');
}
