// The weights of the logistic regression that tells typos from other unknown words. Each says what one feature adds to the
// log-odds of a typo. typos/features.ts computes the features, and `npm run fit -- --trees FOLDER` writes the values.
const FITTED = {
  bias: 11.13,

  // The word, and how the project uses it.
  /** Ten over its length. */
  shortness: -3.42,
  /** The logarithm of its uses. */
  uses: -0.88,
  /** The share of those uses that are between spaces. */
  spaced: 2,
  /** It has a letter from outside ASCII and its correction has none, as with a Cyrillic look-alike. */
  nonAscii: 2.23,
  /** It is a known word with a common prefix, such as `un`. */
  prefixed: -0.26,
  /** It is two known words. */
  compound: -2.48,
  /** It is a word of the project with two more letters at one end, as in `closefd`. */
  tagged: -2.51,

  // Its best correction.
  cost: -0.51,
  twoEdits: -0.67,
  /** The logarithm of the correction's uses in the project. */
  correctionUses: -0.17,
  /** The correction is a term that the dictionary lacks. */
  term: -0.93,
  /** If it is such a term: the logarithm of the term's uses, and that of the word's own. */
  termUses: 0.69,
  usesBesideTerm: -1.37,
  /** The correction is a proper name. */
  properName: -1.89,
  /** The correction has a space or a hyphen. */
  split: -2.27,
  /** The two have the same letters in another order. */
  anagram: 0.39,
  /** The two differ only in which letters are doubled. */
  doubling: 0.84,
  /** The word is its correction with letters added before, added after or cut off, as names in code often are. */
  addedBefore: -4.46,
  addedAfter: -3.42,
  truncated: -0.64,

  // The place where it stands.
  /** The share of its two neighbours that are right words: in a sentence, and among the parts of an identifier. */
  amongWords: 1.28,
  amongParts: 2.35,
  /** It is a part of a `snake_case` identifier, where abbreviations are common. */
  snakeCase: -1.05,
  allCapitals: -1.18,
  /** It has a capital, and does not start a sentence. */
  capitalised: -1.53,
};

export type Features = typeof FITTED;
export const WEIGHTS: Readonly<Features> = FITTED;
