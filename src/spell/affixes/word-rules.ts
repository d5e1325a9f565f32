// The options of an affix file that cannot be compiled into the forms, and so are applied each time a word is checked.
// Names in capitals are the keywords of hunspell(5).

/** Hunspell rejects any longer word, so a longer stem or affix is of no use. */
export const MAX_STEM_LENGTH = 300;
/** The most steps in one COMPOUNDRULE. */
export const MAX_RULE_LENGTH = 256;

/** Replaces `from` with `to`. The anchors restrict it to the start of a word, the end, or both. */
export interface Replacement {
  readonly from: string;
  readonly to: string;
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

/** The anchors as bits: 1 for the start, and 2 for the end. */
export const anchorsOf = ({ atStart, atEnd }: Replacement): number => Number(atStart) + 2 * Number(atEnd);

/**
 * A CHECKCOMPOUNDPATTERN line. It forbids a boundary in a compound where the part before ends with `end` and has
 * `endMark`, and the part after starts with `start` and has `startMark`. An empty field matches anything.
 */
export interface BoundaryPattern {
  readonly end: string;
  readonly endMark: string;
  /** The pattern applies only if the part before ends with its unchanged stem. The file writes this as `0`. */
  readonly needsBareStem: boolean;
  /** A full stop matches any character. */
  readonly start: string;
  readonly startMark: string;
  /**
   * If this is not empty, the boundary is allowed when `end` and `start` are written as this text instead. With `a`,
   * `u` and `o`, the parts `maha` and `udaya` give `mahodaya`.
   */
  readonly fused: string;
}

/** One step of a COMPOUNDRULE: a part that has `mark`. A `?` makes it optional, and a `*` lets it repeat as well. */
export interface RuleStep {
  readonly mark: string;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

/** How forms join into compounds. */
export interface CompoundOptions {
  /** Whether COMPOUNDFLAG or COMPOUNDBEGIN is set, so that forms can join without a COMPOUNDRULE. */
  readonly usesFlags: boolean;
  /** COMPOUNDMIN, in code points. */
  readonly minPartLength: number;
  /** COMPOUNDWORDMAX, or 0 for no limit. */
  readonly maxParts: number;
  /** COMPOUNDSYLLABLE: a compound with at most this many `vowels` may exceed `maxParts`. */
  readonly maxSyllables: number;
  readonly vowels: string;
  /** CHECKCOMPOUNDDUP: a stem may not follow itself. */
  readonly forbidsRepeats: boolean;
  /** CHECKCOMPOUNDCASE: no capital may touch a boundary. */
  readonly forbidsCapitals: boolean;
  /** CHECKCOMPOUNDTRIPLE: three equal letters may not meet at a boundary. */
  readonly forbidsTriples: boolean;
  /** SIMPLIFIEDTRIPLE: two equal letters at a boundary may stand for three, so `buss` and `stopp` give `busstopp`. */
  readonly shortensTriples: boolean;
  /** CHECKCOMPOUNDREP: a compound is rejected if correcting one of the `misspellings` turns it into a known form. */
  readonly forbidsMisspellings: boolean;
  /** Whether any stem contains a space. A compound that is such a phrase without its space is rejected. */
  readonly hasPhrases: boolean;
  /** The first UTF-16 units of the stems that a COMPOUNDRULE can use. They rule out most words at once. */
  readonly ruleInitials: string;
  readonly patterns: readonly BoundaryPattern[];
  /** The steps of each COMPOUNDRULE. */
  readonly sequences: readonly (readonly RuleStep[])[];
}

/** Everything besides the forms that is needed to check a word. */
export interface WordRules {
  /** False for files in an 8-bit encoding, where Hunspell counts and capitalises characters a little differently. */
  readonly isUnicode: boolean;
  /** The capital of `i` is `İ`, and that of `ı` is `I`. */
  readonly isTurkic: boolean;
  /** Hunspell has several built-in rules for Hungarian compounds. */
  readonly isHungarian: boolean;
  /** COMPLEXPREFIXES: compounds are split from the end of the word, and their rules apply to the reversed text. */
  readonly isReversed: boolean;
  /** CHECKSHARPS: `SS` in a word in capitals may stand for `ß`. */
  readonly hasSharpS: boolean;
  /** Whether some stem or affix is stored with a curly apostrophe or outside NFC, so those spellings must be tried. */
  readonly hasOtherForms: boolean;
  /** Whether a suggestion may be two words. NOSPLITSUGS turns this off. */
  readonly suggestsSplits: boolean;
  /** IGNORE: characters that are removed from a word before it is looked up. */
  readonly ignored: string;
  /** WORDCHARS: characters other than letters that belong to the words of a text. */
  readonly wordCharacters: string;
  /** TRY: the letters that a typo may have left out or replaced. */
  readonly tryLetters: string;
  /** ICONV: converts a word as it is typed to its stored form. */
  readonly input: readonly Replacement[];
  /** OCONV: converts a stored form for display. */
  readonly output: readonly Replacement[];
  /** BREAK: separators at which a word may be broken, or, if anchored, text to strip from one end. `to` is unused. */
  readonly breaks: readonly Replacement[];
  /** Common misspellings, from REP lines and from the `ph:` fields of the .dic file. */
  readonly misspellings: readonly Replacement[];
  readonly compounds: CompoundOptions;
}

/** Reverses the code points of a word. */
export const reverseText = (word: string): string => [...word].reverse().join('');
