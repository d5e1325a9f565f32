// What each sign adds to the logarithm of the odds that an unknown word is a typo. `npm run fit` writes the values.
const FITTED = {
  any: 7.89,
  /** Of the likeliest word that it may have been meant as. */
  cost: -0.37,
  /** One over its length. */
  shortness: -24.28,
  /** The logarithm of its uses, the share of them between spaces, and the share written as a name. */
  uses: -0.9,
  spaced: 2.09,
  named: -1.8,
  /** The logarithm of how many times too small the project is to tell much. */
  smallness: 0.25,
  /** The logarithm of the uses of what was meant, if that is a word of the project's own. */
  meantIsOwn: 0.29,
  /** What was meant has a space or a hyphen. */
  meantInParts: -2.75,
  /** It has the letters of that word, in another order. */
  sameLetters: 1.05,
  /** Names in code are often a word with a letter put before or after it. */
  letterBefore: -3.92,
  letterAfter: -2.51,
  /** It is a known word with a common prefix, or two known words. */
  prefixed: -0.16,
  joined: -1.8,
};

export type Signs = typeof FITTED;
export const WEIGHTS: Readonly<Signs> = FITTED;
