import { Kind, kindOf } from './characters.js';
import { normalize } from './normalize.js';
import { withCurlyApostrophes, withStraightApostrophes } from './separators.js';

// The normal forms in which the speller compares words.

const NO_FORMS: readonly string[] = [];
/** Latin, Greek, Cyrillic and Hebrew letters and Hangul syllables, which normalising leaves alone. */
const PLAIN = /^[ -~\u00c0-\u0131\u0134-\u024f\u0388-\u03ff\u0400-\u0482\u048a-\u04ff\u05d0-\u05ea\uac00-\ud7a3]*$/;
export const LIGATURES = /[\u0132\u0133\ufb00-\ufb06]/g;
const JOINER = /[\u200c\u200d]/;
/**
 * The scripts in which a zero-width joiner or non-joiner is part of the spelling: Arabic to Sinhala, Myanmar, Khmer and
 * Mongolian.
 */
const SHAPED = /[\u0600-\u0dff\u1000-\u109f\u1780-\u18af]/;

/** The plain form of a word: NFC, with straight apostrophes and without soft hyphens. */
export function plainForm(word: string): string {
  return PLAIN.test(word) ? word : withStraightApostrophes(normalize(word.replaceAll('\u00ad', ''), 'NFC'));
}

/**
 * The other ways in which a dictionary may store a word that is given in plain form: with curly apostrophes, in NFD, or
 * both.
 */
export function otherForms(word: string): readonly string[] {
  if (!/[^ -&(-~]/.test(word)) return NO_FORMS;
  const curly = withCurlyApostrophes(word);
  return [...new Set([word, curly, normalize(word, 'NFD'), normalize(curly, 'NFD')])].slice(1);
}

/** Removes or replaces invisible characters, except for joiners that are part of the spelling. */
export function withoutInvisibles(word: string, replacement = ''): string {
  if (PLAIN.test(word)) return word;
  const characters = [...word];
  const isDropped = (character: string, index: number): boolean =>
    kindOf(character.codePointAt(0) as number) === Kind.Invisible &&
    !(JOINER.test(character) && SHAPED.test(characters[index - 1] ?? characters[index + 1] ?? ''));
  return characters.map((character, index) => (isDropped(character, index) ? replacement : character)).join('');
}

/**
 * A word as a reader sees it: in plain form, without invisible characters, with ligatures spelled out and U+02BC as an
 * apostrophe.
 */
export function readableForm(word: string): string {
  if (PLAIN.test(word)) return word;
  const spelled = withoutInvisibles(plainForm(word)).replace(LIGATURES, (ligature) => ligature.normalize('NFKC'));
  return normalize(spelled.replaceAll('\u02bc', "'"), 'NFC');
}
