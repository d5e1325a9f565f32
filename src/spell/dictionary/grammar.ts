/** What a language makes freely of the words of a speller's dictionaries. Words are in plain form. */
export interface Grammar {
  /** What a capital inside a sentence marks, where that is known. In German it is any noun, and is never left out. */
  readonly capitalMarks?: 'names' | 'nouns';
  /** Marks that can belong to its words in a text, even to words that are no entries. */
  readonly wordMarks?: string;
  /** Two words with a space between them are not to be suggested for one. */
  readonly forbidsSplits?: boolean;
  /** Whether the dictionary knows all these parts, and has its own say on which may be joined by hyphens. */
  rulesOnJoining?(parts: readonly string[]): boolean;
  /** Whether `word` needs no entry, or is made from others, of which `isListed` tells. */
  derives?(word: string, isListed: (base: string) => boolean): boolean;
  /** Whether it is right only as this part of a word with hyphens. */
  isBoundForm?(part: string, isFirst: boolean, isLast: boolean): boolean;
  /** Whether a word in lower case is right in another variety of the language, so that it is not to be corrected unasked. */
  isVariant?(word: string): boolean;
  /** The irregular forms that a word in lower case is a regular form for, as `fed` for `feeded`. */
  irregularsFor?(word: string): readonly string[];
  /** The two words that a contraction in lower case stands for. */
  halvesOf?(word: string): readonly [first: string, second: string] | undefined;
}

export const isNumber = (word: string): boolean => word.charCodeAt(0) <= 0x39 && /^\d+([.,]\d+)*$/.test(word);

export const capitalMarksIn = (locale = ''): Grammar['capitalMarks'] =>
  /^(de|lb|gsw|nds)(?![a-z])/i.test(locale) ? 'nouns' : undefined;
