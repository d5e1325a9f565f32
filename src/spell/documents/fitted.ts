// The weights of the logistic regression that tells typos from other unknown words. Each says what one feature adds to
// the log-odds of a typo. typos/features.ts computes the features, and `npm run fit -- --trees FOLDER` writes the
// values.
const FITTED = {
  bias: 11.72,

  // The word, and how the project uses it.
  /** Ten over its length. */
  shortness: -3.44,
  /** The logarithm of its uses. */
  uses: -0.82,
  /** The share of those uses that are between spaces. */
  spaced: 1.93,
  /** It has a letter from outside ASCII and its correction has none, as with a Cyrillic look-alike. */
  nonAscii: 2,
  /** It is a known word with a common prefix, such as `un`. */
  prefixed: -0.55,
  /** It is two known words. */
  compound: -2.43,
  /** It is a word of the project with two more letters at one end, as in `closefd`. */
  tagged: -2.35,
  /** It is a word of the project with one more letter in front, as in `nfunctions`. */
  lettered: -1.4,

  // Its best correction.
  cost: -0.53,
  twoEdits: -0.27,
  /** The logarithm of the correction's uses in the project. */
  correctionUses: -0.21,
  /** If the project never uses the correction: the logarithm of the project's size, in thousands of words. */
  unusedCorrection: -0.13,
  /** The correction is a term that the dictionary lacks. */
  term: -0.9,
  /** If it is such a term: the logarithm of the term's uses, and that of the word's own. */
  termUses: 0.66,
  usesBesideTerm: -1.43,
  /** The correction is a proper name. */
  properName: -1.64,
  /** The correction has a space or a hyphen. */
  split: -2.57,
  /** The two have the same letters in another order. */
  anagram: 0.37,
  /** The two differ only in which letters are doubled. */
  doubling: 0.55,
  /** The word is its correction with letters added before, added after or cut off, as names in code often are. */
  addedBefore: -3.6,
  addedAfter: -3.59,
  truncated: -0.82,

  // The place where it stands.
  /** The share of its two neighbours that are right words: in a sentence, and among the parts of an identifier. */
  amongWords: 1.45,
  amongParts: 2.54,
  /** It is a part of a `snake_case` identifier, where abbreviations are common. */
  snakeCase: -1.01,
  allCapitals: -1.34,
  /** It has a capital, and does not start a sentence. */
  capitalised: -1.32,
};

export type TypoFeatures = typeof FITTED;
export const WEIGHTS: Readonly<TypoFeatures> = FITTED;
