// What each sign adds to the logarithm of the odds that an unknown word is a typo. `npm run fit` writes the values.
const FITTED = {
  any: 8.16,
  /** Of the likeliest word that it may have been meant as. */
  cost: -0.39,
  /** One over its length. */
  shortness: -24.52,
  /** The logarithm of its uses, the share of them between spaces, and the share written as a name. */
  uses: -0.9,
  spaced: 2.07,
  named: -1.78,
  /** The logarithm of how many times too small the project is to tell much. */
  smallness: 0.24,
  /** The logarithm of the uses of what was meant, if that is a word of the project's own. */
  meantIsOwn: 0.31,
  /** What was meant has a space or a hyphen. */
  meantInParts: -2.47,
  /** It has the letters of that word, in another order. */
  sameLetters: 1.04,
  /** Names in code are often a word with a letter put before or after it. */
  letterBefore: -3.97,
  letterAfter: -2.52,
  /** It is a known word with a common prefix, or two known words. */
  prefixed: -0.23,
  joined: -1.72,
};

export type Signs = typeof FITTED;
export const WEIGHTS: Readonly<Signs> = FITTED;
