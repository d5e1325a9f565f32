/** Replaces `from`, where it stands at the ends of the word that are asked for. */
export interface Replacement {
  readonly from: string;
  readonly to: string;
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

/** Forbids a joint between parts that end and begin so, and that have these marks. An empty field asks nothing. */
export interface JointRule {
  readonly end: string;
  readonly endMark: string;
  /** Only where the first part ends as its stem does. */
  readonly afterStem: boolean;
  /** A full stop stands for any character. */
  readonly start: string;
  readonly startMark: string;
  /** What is written in place of `end` and `start`, if the joint is allowed in that shape. */
  readonly fused: string;
}

/** No longer word is ever right, so a longer stem or affix is of no use. */
export const MAX_STEM_LENGTH = 300;
export const MAX_RULE_LENGTH = 256;

/** One step of a compound rule: a part with this mark. */
export interface RuleStep {
  readonly mark: string;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

export interface CompoundRules {
  /** Whether any form joins others by its role, as opposed to by `sequences`. */
  readonly isFree: boolean;
  /** In code points. */
  readonly minPartLength: number;
  /** 0 for no limit. A compound of no more than `maxSyllables` may have more. */
  readonly maxParts: number;
  readonly maxSyllables: number;
  readonly vowels: string;
  readonly forbidsRepeats: boolean;
  readonly forbidsCapitals: boolean;
  readonly forbidsTriples: boolean;
  /** Two letters at a joint may stand for three. */
  readonly shortensTriples: boolean;
  /** Refuses a compound that one of the `slips` would turn into a known form. */
  readonly forbidsSlips: boolean;
  /** Whether any form has a space in it. A compound that is such a phrase run together is refused. */
  readonly hasPhrases: boolean;
  /** The first units of the stems that `sequences` can start with, which turns most words away at once. */
  readonly ruleInitials: string;
  readonly joints: readonly JointRule[];
  readonly sequences: readonly (readonly RuleStep[])[];
}

/** What is left of a language's rules once its forms have been compiled, as plain JSON. */
export interface WordRules {
  /** False for an 8-bit source, whose rules count and case characters a little differently. */
  readonly isUnicode: boolean;
  readonly isTurkic: boolean;
  readonly isHungarian: boolean;
  /** Compounds are split from the end of the word, and their rules are written backwards. */
  readonly isMirrored: boolean;
  /** `SS` in capitals may stand for `ß`. */
  readonly hasSharpS: boolean;
  /** Whether a word may be held with curly apostrophes or in NFD, where its plain form is not. */
  readonly hasOtherForms: boolean;
  /** Whether two words with a space between them may be suggested for one. */
  readonly suggestsSplits: boolean;
  /** Characters that are dropped from a word. */
  readonly ignored: string;
  /** Characters that belong to words in a text, besides letters. */
  readonly wordCharacters: string;
  /** The letters that a slip of the finger may have left out or replaced. */
  readonly letters: string;
  /** From how a word is typed to how it is stored, and from that to how it is shown. */
  readonly input: readonly Replacement[];
  readonly output: readonly Replacement[];
  /** Where a word may be cut into words, or what may be cut off one end. `to` is not used. */
  readonly breaks: readonly Replacement[];
  /** Common misspellings. */
  readonly slips: readonly Replacement[];
  readonly compounds: CompoundRules;
}

export const mirrored = (text: string): string => [...text].reverse().join('');
