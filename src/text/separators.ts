// Apostrophes and hyphens: the separators that may stand inside a word.

const CURLY_APOSTROPHE = '’';
/** The apostrophes of correct spelling, straight and curly. Only these count as apostrophes to the speller. */
export const APOSTROPHES: readonly number[] = [0x27, 0x2019];
export const [APOSTROPHE] = APOSTROPHES;
/**
 * Every character that people type as an apostrophe: the two correct ones, the left quote, modifier letters and
 * accents. A search box accepts them all.
 */
export const TYPED_APOSTROPHES = "'’‘ʼʻ`´";

export const isApostrophe = (unit: number): boolean => unit === 0x27 || unit === 0x2019;
export const isHyphen = (unit: number): boolean => unit === 0x2d || unit === 0x2010 || unit === 0x2011;

export const withStraightApostrophes = (word: string): string => word.replaceAll(CURLY_APOSTROPHE, "'");
export const withCurlyApostrophes = (word: string): string => word.replaceAll("'", CURLY_APOSTROPHE);

/** Gives `word`, which has straight apostrophes, curly ones if `typed` has any. */
export const withApostrophesOf = (typed: string, word: string): string =>
  typed.includes(CURLY_APOSTROPHE) ? withCurlyApostrophes(word) : word;

/**
 * The offset just after the first apostrophe, which ends an elided word such as the `l'` of `l'eau`. 0 if there is
 * none.
 */
export const elisionEnd = (word: string): number => word.search(/['’]/) + 1;

/** Drops a final possessive `'s`, with either apostrophe. */
export const withoutPossessive = (word: string): string => word.replace(/['’]s$/, '');

export const hasHyphenAtAnEnd = (word: string): boolean =>
  isHyphen(word.charCodeAt(0)) || isHyphen(word.charCodeAt(word.length - 1));

const HYPHEN_OR_SPACE = /[- \u2010\u2011]/;
const SEPARATOR = /([- \u2010\u2011]+|'[sS]$)/;

export const hasParts = (word: string): boolean => HYPHEN_OR_SPACE.test(word);

/** Splits a word at each hyphen and space. */
export const partsOf = (word: string): string[] => word.split(HYPHEN_OR_SPACE);

/**
 * Splits a word in plain form at hyphens, spaces and a final possessive `'s`. The result has the parts at its even
 * indexes, and the separators at the odd ones.
 */
export const splitAtSeparators = (word: string): string[] => (SEPARATOR.test(word) ? word.split(SEPARATOR) : [word]);
