// The JSON of the RULE and LAYR sections, as docs/format.md specifies it. This is the only file that knows the saved
// keys. Those keys and their order are part of the format, so a field that is renamed in memory needs a `savedAs` here.

import { corrupt } from '../../../io/format/errors.js';
import { type Analysis, rowOf, Trait } from '../../affixes/analysis.js';
import type { AppliedPrefix, AppliedSuffix, CharacterTest, FlagProperties } from '../../affixes/derive/derivation.js';
import type { Layers, PrefixKind, PrefixRule, StemKind, SuffixKind } from '../../affixes/derive/layers.js';
import {
  anchorsOf,
  type BoundaryPattern,
  type CompoundOptions,
  MAX_RULE_LENGTH,
  MAX_STEM_LENGTH,
  type Replacement,
  type RuleStep,
  type WordRules,
} from '../../affixes/word-rules.js';
import { bool, fields, integer, listOf, type Schema, savedAs, text, textUpTo } from '../json-schemas.js';

const count = integer(0, 0xffff);
const signedCount = integer(-0xffff, 0xffff);
const natural = integer(0, 0x7fffffff);
const affixText = textUpTo(MAX_STEM_LENGTH);

/** A list of replacements is saved as three parallel lists: `from`, `to` and the anchors. */
const replacementColumns = fields([listOf(text), listOf(text), listOf(integer(0, 3))] as const);
const replacements: Schema<readonly Replacement[]> = {
  read(json) {
    const [from, to, anchors] = replacementColumns.read(json);
    if (to.length !== from.length || anchors.length !== from.length) throw corrupt('rules');
    return anchors.map((bits, index) => ({
      from: from[index],
      to: to[index],
      atStart: bits % 2 > 0,
      atEnd: bits >= 2,
    }));
  },
  write: (list) => [list.map(({ from }) => from), list.map(({ to }) => to), list.map(anchorsOf)],
};

const boundaryPattern = fields<BoundaryPattern>({
  end: text,
  endMark: text,
  needsBareStem: savedAs('afterStem', bool),
  start: text,
  startMark: text,
  fused: text,
});

const compoundOptions = fields<CompoundOptions>({
  usesFlags: savedAs('isFree', bool),
  minPartLength: count,
  maxParts: count,
  maxSyllables: count,
  vowels: text,
  forbidsRepeats: bool,
  forbidsCapitals: bool,
  forbidsTriples: bool,
  shortensTriples: bool,
  forbidsMisspellings: savedAs('forbidsSlips', bool),
  hasPhrases: bool,
  ruleInitials: text,
  patterns: savedAs('joints', listOf(boundaryPattern)),
  sequences: listOf(listOf(fields<RuleStep>({ mark: text, isOptional: bool, repeats: bool }), MAX_RULE_LENGTH)),
});

/** The RULE section, apart from its analyses. */
export const SAVED_RULES = fields<WordRules>({
  isUnicode: bool,
  isTurkic: bool,
  isHungarian: bool,
  isReversed: savedAs('isMirrored', bool),
  hasSharpS: bool,
  hasOtherForms: bool,
  suggestsSplits: bool,
  ignored: text,
  wordCharacters: text,
  tryLetters: savedAs('letters', text),
  input: replacements,
  output: replacements,
  breaks: replacements,
  misspellings: savedAs('slips', replacements),
  compounds: compoundOptions,
});

const analysisRow = fields([integer(0, Trait.All), text, count, text, count, count, signedCount] as const);
const analysis: Schema<Analysis> = {
  read(json) {
    const [traits, marks, suffixLength, stripped, homonym, extraWords, extraSyllables] = analysisRow.read(json);
    return { traits, marks, suffixLength, stripped, homonym, extraWords, extraSyllables };
  },
  write: rowOf,
};

/** The last field of the RULE section: the table of analyses that the CLAS section refers to. */
export const SAVED_ANALYSES = fields({ analyses: savedAs('readings', listOf(analysis)) });

const properties = fields<FlagProperties>({
  id: natural,
  bits: natural,
  ruleMarks: text,
  patternMarks: savedAs('jointMarks', text),
});
const crossProduct = savedAs('crosses', bool);
const allowedFlags = savedAs('allows', listOf(natural));

const stemKind = fields<StemKind>({
  properties,
  homonym: natural,
  allowedFlags,
  needsPrefix: savedAs('isBorrowing', bool),
});

const appliedSuffix = fields<AppliedSuffix>({
  properties,
  strip: affixText,
  add: affixText,
  syllables: signedCount,
  syllablesAfterJ: signedCount,
});
const suffixKind = fields<SuffixKind>({
  applied: savedAs('used', appliedSuffix),
  crossProduct,
  allowedFlags,
  flag: natural,
});

const appliedPrefix = fields<AppliedPrefix>({ properties, countsAsWord: savedAs('isWordLong', bool) });
const condition = listOf(fields<CharacterTest>({ characters: text, isNegated: bool }));
const prefixKind = fields<PrefixKind>({
  flag: natural,
  crossProduct,
  applied: savedAs('used', appliedPrefix),
  allowedFlags,
  rules: listOf(fields<PrefixRule>({ add: affixText, strip: affixText, condition })),
});

/** The LAYR section. */
export const SAVED_LAYERS = fields<Layers>({
  allowsFullStrip: bool,
  allowsTwoSuffixesInside: savedAs('allowsLayeredHeads', bool),
  stems: listOf(stemKind),
  suffixes: listOf(suffixKind),
  prefixes: listOf(prefixKind),
  endings: listOf(listOf(listOf(natural, 2))),
});
