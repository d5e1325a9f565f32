// Apostrophes and hyphens: the marks that join letters into one word.

const CURLY_APOSTROPHE = '’';
export const APOSTROPHES: readonly number[] = [0x27, 0x2019];
export const [APOSTROPHE] = APOSTROPHES;

export const isApostrophe = (unit: number): boolean => unit === 0x27 || unit === 0x2019;
export const isHyphen = (unit: number): boolean => unit === 0x2d || unit === 0x2010 || unit === 0x2011;

export const withStraightApostrophes = (word: string): string => word.replaceAll(CURLY_APOSTROPHE, "'");
export const withCurlyApostrophes = (word: string): string => word.replaceAll("'", CURLY_APOSTROPHE);

/** Gives a word in plain form the kind of apostrophe that was typed. */
export const withApostrophesOf = (typed: string, word: string): string =>
  typed.includes(CURLY_APOSTROPHE) ? withCurlyApostrophes(word) : word;

/** The length of a word's start up to and with its first apostrophe, as in `l'eau`, or 0. */
export const elisionEnd = (word: string): number => word.search(/['’]/) + 1;

export const hasHyphenAtAnEnd = (word: string): boolean =>
  isHyphen(word.charCodeAt(0)) || isHyphen(word.charCodeAt(word.length - 1));

const HYPHEN_OR_SPACE = /[- \u2010\u2011]/;
const JOINT = /([- \u2010\u2011]+|'[sS]$)/;

export const hasParts = (word: string): boolean => HYPHEN_OR_SPACE.test(word);

/** Cuts a word in plain form at each hyphen and space. */
export const partsOf = (word: string): string[] => word.split(HYPHEN_OR_SPACE);

/** Cuts off the ending of a possessive too. The parts are at the even places, and what joins them is between. */
export const partsAndJointsOf = (word: string): string[] => (JOINT.test(word) ? word.split(JOINT) : [word]);
