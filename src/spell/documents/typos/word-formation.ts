// Recognises words that were coined from known ones by the ordinary rules of English, which no word list has in full.
// The affixes seldom fit another language, and do no harm there. Every word here is in lower case.

type WordTest = (word: string) => boolean;

/** Nearly any shorter string is a word or a term. */
const MIN_STEM_LENGTH = 4;
/** The prefixes that writers about software put on any word. */
const PREFIX = /^(un|re|de|sub|pre|non|mis|over|multi)(?=.{4})/;
const ENDING = /^(.+?)(ies|es|s|ed|ing|ers?|able)$/;
const IZE = /^(.{4,})([iy])[sz](e[ds]?|ers?|ing|able|ations?)$/;

export const isPrefixed = (word: string, isKnown: WordTest): boolean =>
  PREFIX.test(word) && isKnown(word.replace(PREFIX, ''));

/** What a word could be without its regular ending: `statt`, `statte` and `stat` for `statted`. */
export function possibleStems(word: string): string[] {
  const [, base, ending] = ENDING.exec(word) ?? [];
  if (base === undefined) return [];
  const stems =
    ending === 'ies'
      ? [`${base}y`, `${base}ie`]
      : ending === 's'
        ? [base]
        : [base, `${base}e`, base.replace(/(.)\1$/, '$1')];
  return stems.filter(({ length }) => length >= MIN_STEM_LENGTH);
}

/**
 * Whether a word is a verb in -ise or -ize, or a form of one, that is made from a known word or is known in the other
 * spelling.
 */
export function isIzeForm(word: string, isKnown: WordTest): boolean {
  const [, stem, vowel, ending] = IZE.exec(word) ?? [];
  return stem !== undefined && [stem, `${stem}e`, `${stem}${vowel}z${ending}`].some(isKnown);
}
