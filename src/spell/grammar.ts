/** The words that a language makes freely from those of its lists. */
export interface Grammar {
  /** Whether `word` is made from others, of which `isRight` tells. */
  derives(word: string, isRight: (base: string) => boolean): boolean;
  /** Whether it is right only as this part of a word with hyphens. */
  isBoundForm(part: string, isFirst: boolean, isLast: boolean): boolean;
  /** Whether a word in lower case is right in another variety of the language, so that it is not to be corrected unasked. */
  isVariant(word: string): boolean;
  /** The two words that a contraction in lower case stands for. */
  halvesOf(word: string): readonly [first: string, second: string] | undefined;
}

/** The key under which a speller's options can hold one. */
export const GRAMMAR = /* @__PURE__ */ Symbol('grammar');
