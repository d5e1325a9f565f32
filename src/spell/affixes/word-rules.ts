import { corrupt } from '../../io/format/errors.js';
import { fields, flag, listOf, type Schema, text, whole } from './schemas.js';

/** No longer word is ever right, so a longer stem or affix is of no use. */
export const MAX_STEM_LENGTH = 300;
export const MAX_RULE_LENGTH = 256;

/** Replaces `from`, where it stands at the ends of the word that are asked for. */
export interface Replacement {
  readonly from: string;
  readonly to: string;
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

export const anchorsOf = ({ atStart, atEnd }: Replacement): number => Number(atStart) + 2 * Number(atEnd);

/** A file has a list of replacements as three: `from`, `to` and the anchors of each. */
const columns = fields([listOf(text), listOf(text), listOf(whole(0, 3))] as const);
const replacements: Schema<readonly Replacement[]> = (value) => {
  const [from, to, anchors] = columns(value);
  if (to.length !== from.length || anchors.length !== from.length) throw corrupt('rules');
  return anchors.map((bits, index) => ({ from: from[index], to: to[index], atStart: bits % 2 > 0, atEnd: bits >= 2 }));
};

/** Forbids a joint between parts that end and begin so, and that have these marks. An empty field asks nothing. */
export type JointRule = ReturnType<typeof jointRule>;
const jointRule = fields({
  end: text,
  endMark: text,
  /** Only where the first part ends as its stem does. */
  afterStem: flag,
  /** A full stop stands for any character. */
  start: text,
  startMark: text,
  /** What is written in place of `end` and `start`, if the joint is allowed in that shape. */
  fused: text,
});

/** One step of a compound rule: a part with this mark. */
export type RuleStep = ReturnType<typeof ruleStep>;
const ruleStep = fields({ mark: text, isOptional: flag, repeats: flag });

export type CompoundRules = ReturnType<typeof compoundRules>;
const compoundRules = fields({
  /** Whether any form joins others by its role, as opposed to by `sequences`. */
  isFree: flag,
  /** In code points. */
  minPartLength: whole(0, 0xffff),
  /** 0 for no limit. A compound of no more than `maxSyllables` may have more. */
  maxParts: whole(0, 0xffff),
  maxSyllables: whole(0, 0xffff),
  vowels: text,
  forbidsRepeats: flag,
  forbidsCapitals: flag,
  forbidsTriples: flag,
  /** Two letters at a joint may stand for three. */
  shortensTriples: flag,
  /** Refuses a compound that one of the `slips` would turn into a known form. */
  forbidsSlips: flag,
  /** Whether any form has a space in it. A compound that is such a phrase run together is refused. */
  hasPhrases: flag,
  /** The first units of the stems that `sequences` can start with, which turns most words away at once. */
  ruleInitials: text,
  joints: listOf(jointRule),
  sequences: listOf(listOf(ruleStep, MAX_RULE_LENGTH)),
});

/** What is left of a language's rules once its forms have been compiled. */
export type WordRules = ReturnType<typeof rulesFrom>;
export const rulesFrom = fields({
  /** False for an 8-bit source, whose rules count and case characters a little differently. */
  isUnicode: flag,
  isTurkic: flag,
  isHungarian: flag,
  /** Compounds are split from the end of the word, and their rules are written backwards. */
  isMirrored: flag,
  /** `SS` in capitals may stand for `ß`. */
  hasSharpS: flag,
  /** Whether a word may be held with curly apostrophes or in NFD, where its plain form is not. */
  hasOtherForms: flag,
  /** Whether two words with a space between them may be suggested for one. */
  suggestsSplits: flag,
  /** Characters that are dropped from a word. */
  ignored: text,
  /** Characters that belong to words in a text, besides letters. */
  wordCharacters: text,
  /** The letters that a slip of the finger may have left out or replaced. */
  letters: text,
  /** From how a word is typed to how it is stored, and from that to how it is shown. */
  input: replacements,
  output: replacements,
  /** Where a word may be cut into words, or what may be cut off one end. `to` is not used. */
  breaks: replacements,
  /** Common misspellings. */
  slips: replacements,
  compounds: compoundRules,
});

export const mirrored = (word: string): string => [...word].reverse().join('');
