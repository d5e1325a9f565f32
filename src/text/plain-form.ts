import { Kind, kindOf } from './characters.js';

export const CURLY_APOSTROPHE = '’';
const NO_FORMS: readonly string[] = [];
/** Latin, Greek, Cyrillic and Hebrew letters and Hangul syllables, which normalising leaves alone. */
const PLAIN = /^[ -~\u00c0-\u0131\u0134-\u024f\u0388-\u03ff\u0400-\u0482\u048a-\u04ff\u05d0-\u05ea\uac00-\ud7a3]*$/;

/** NFC, with straight apostrophes and without soft hyphens. */
export function plainForm(word: string): string {
  return PLAIN.test(word) ? word : word.replaceAll('\u00ad', '').normalize('NFC').replaceAll(CURLY_APOSTROPHE, "'");
}

/** The other ways in which a dictionary may hold a word in plain form: with curly apostrophes, or in NFD. */
export function otherForms(word: string): readonly string[] {
  if (!/[^ -&(-~]/.test(word)) return NO_FORMS;
  const curly = word.replaceAll("'", CURLY_APOSTROPHE);
  return [...new Set([word, curly, word.normalize('NFD'), curly.normalize('NFD')])].slice(1);
}

export function withoutInvisibles(word: string, replacement = ''): string {
  if (PLAIN.test(word)) return word;
  return Array.from(word, (character) =>
    kindOf(character.codePointAt(0) as number) === Kind.Invisible ? replacement : character,
  ).join('');
}

/** A word in plain form as it reads: with nothing invisible in it, its ligatures spelled out, and no letter for an apostrophe. */
export function readableForm(word: string): string {
  if (PLAIN.test(word)) return word;
  const spelled = withoutInvisibles(word).replace(/[\u0132\u0133\ufb00-\ufb06]/g, (ligature) =>
    ligature.normalize('NFKC'),
  );
  return spelled.replaceAll('\u02bc', "'").normalize('NFC');
}
