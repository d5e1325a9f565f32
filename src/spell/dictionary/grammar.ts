/** The rules of a language that go beyond its list of words. All words are in plain form. */
export interface Grammar {
  /** What a capital inside a sentence marks, if that is known. In German it marks any noun, and may not be left out. */
  readonly capitalMarks?: 'names' | 'nouns';
  /** Punctuation that can be part of a word, even of a word that is not an entry. */
  readonly wordMarks?: string;
  /** Whether it is wrong to suggest two words, with a space between them, for one. */
  readonly forbidsSplits?: boolean;
  /** Whether the dictionary knows all these parts, and so has already ruled on whether hyphens may join them. */
  rulesOnJoining?(parts: readonly string[]): boolean;
  /**
   * Whether `word` is right without an entry, as a number is, or is formed from a base for which `isListed` is true.
   * `isEntry` is the same test with no allowance for case.
   */
  derives?(word: string, isListed: (base: string) => boolean, isEntry: (base: string) => boolean): boolean;
  /** Reads a lower-case word as the plural of an acronym, if it has that shape: `gpus` gives `GPUs` and `GPU`. */
  asAcronymPlural?(word: string): { readonly word: string; readonly acronym: string } | undefined;
  /** Whether a part is a prefix or suffix that is right at this place in a hyphenated word, though not alone. */
  isBoundForm?(part: string, isFirst: boolean, isLast: boolean): boolean;
  /**
   * Whether a lower-case word is right in another variety of the language, as `colour` is. `correct` leaves such words
   * alone.
   */
  isVariant?(word: string): boolean;
  /** The irregular forms that a lower-case word wrongly regularises, such as `fed` for `feeded`. */
  irregularsFor?(word: string): readonly string[];
  /** The two words that a contraction in lower case stands for. */
  halvesOf?(word: string): readonly [first: string, second: string] | undefined;
}

export const isNumber = (word: string): boolean => word.charCodeAt(0) <= 0x39 && /^\d+([.,]\d+)*$/.test(word);

export const capitalMarksIn = (locale = ''): Grammar['capitalMarks'] =>
  /^(de|lb|gsw|nds)(?![a-z])/i.test(locale) ? 'nouns' : undefined;
