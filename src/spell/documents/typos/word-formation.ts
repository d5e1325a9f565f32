// Recognises words that were coined from known ones by the ordinary rules of English, which no word list has in full.
// The affixes seldom fit another language, and do no harm there. Every word here is in lower case.

type WordTest = (word: string) => boolean;

/** Nearly any shorter string is a word or a term. */
const MIN_STEM_LENGTH = 4;
/** The prefixes that writers about software put on any word. */
const PREFIX = /^(un|re|de|sub|pre|non|mis|over|multi)(?=.{4})/;
const ENDING = /^(.+?)(ies|es|s|ed|ing|ers?|ees?|able|ness|ish|y)$/;
/** These make a new word, where the other endings only inflect one. */
const DERIVING_SUFFIXES = ['ness', 'ish', 'ee', 'y'];
/** The short words that names in code end with, as in `runas` and `sendto`. */
const PARTICLE = /(?<=.{3})(as|at|by|if|in|is|it|of|on|to|up)$/;
const IZE = /^(.{4,})([iy])[sz](e[ds]?|ers?|ing|able|ations?)$/;

export const isPrefixed = (word: string, isKnown: WordTest): boolean =>
  PREFIX.test(word) && isKnown(word.replace(PREFIX, ''));

/** Whether a word is a known one with a short word run on to it. */
export const endsInParticle = (word: string, isKnown: WordTest): boolean =>
  PARTICLE.test(word) && isKnown(word.replace(PARTICLE, ''));

/** What a word could be without its ending: `statt`, `statte` and `stat` for `statted`. */
function possibleStems(word: string): string[] {
  const [, base, ending] = ENDING.exec(word) ?? [];
  if (base === undefined) return [];
  if (ending === 'ies') return [base, `${base}y`, `${base}ie`];
  if (ending === 'ness') return [base.replace(/i$/, 'y')];
  return ending === 's' ? [base] : [base, `${base}e`, base.replace(/(.)\1$/, '$1')];
}

/**
 * Whether a word is a stem with an ending, and its correction is no better spelling of the two. That is so for
 * `statted` and `started`, and for `optimizy` and `optimize`, but not for `stoped` and `stopped`.
 */
export function hasOwnStem(word: string, correction: string, isStem: WordTest): boolean {
  const losesSuffix = DERIVING_SUFFIXES.some((suffix) => word.endsWith(suffix) && !correction.endsWith(suffix));
  const isOwn = (stem: string): boolean => losesSuffix || !correction.startsWith(stem.replace(/[ey]$/, ''));
  return possibleStems(word).some((stem) => stem.length >= MIN_STEM_LENGTH && isStem(stem) && isOwn(stem));
}

/**
 * Whether a word is a verb in -ise or -ize, or a form of one, that is made from a known word or is known in the other
 * spelling.
 */
export function isIzeForm(word: string, isKnown: WordTest): boolean {
  const [, stem, vowel, ending] = IZE.exec(word) ?? [];
  return stem !== undefined && [stem, `${stem}e`, `${stem}${vowel}z${ending}`].some(isKnown);
}
