import { corrupt } from '../../io/format/errors.js';
import { type Reading, Trait } from '../readings.js';
import {
  type CompoundRules,
  type JointRule,
  MAX_RULE_LENGTH,
  type Replacement,
  type RuleStep,
  type WordRules,
} from '../word-rules.js';
import { fields, flag, listOf, type Schema, text, whole } from './schemas.js';
import type { PackedReplacements } from './sections.js';

type ReadingRow = [number, string, number, string, number, number, number];

/** Checks the JSON of a rules section. */
export function rulesFrom(json: unknown): WordRules & { readonly readings: readonly Reading[] } {
  const count = whole(0, 0xffff);
  const packed = fields<PackedReplacements>([listOf(text), listOf(text), listOf(whole(0, 3))]);
  const replacements: Schema<Replacement[]> = (value) => {
    const [from, to, anchors] = packed(value);
    if (to.length !== from.length || anchors.length !== from.length) throw corrupt('rules');
    return anchors.map((bits, index) => ({
      from: from[index],
      to: to[index],
      atStart: (bits & 1) !== 0,
      atEnd: bits >= 2,
    }));
  };
  const row = fields<ReadingRow>([whole(0, Trait.All), text, count, text, count, count, whole(-0xffff, 0xffff)]);
  const reading: Schema<Reading> = (value) => {
    const [traits, marks, cut, restored, homonym, words, syllables] = row(value);
    return { traits, marks, cut, restored, homonym, words, syllables };
  };
  const compounds = fields<CompoundRules>({
    isFree: flag,
    minPartLength: count,
    maxParts: count,
    maxSyllables: count,
    vowels: text,
    forbidsRepeats: flag,
    forbidsCapitals: flag,
    forbidsTriples: flag,
    shortensTriples: flag,
    forbidsSlips: flag,
    hasPhrases: flag,
    ruleInitials: text,
    joints: listOf(
      fields<JointRule>({ end: text, endMark: text, afterStem: flag, start: text, startMark: text, fused: text }),
    ),
    sequences: listOf(listOf(fields<RuleStep>({ mark: text, isOptional: flag, repeats: flag }), MAX_RULE_LENGTH)),
  });
  return fields<WordRules & { readonly readings: readonly Reading[] }>({
    isUnicode: flag,
    isTurkic: flag,
    isHungarian: flag,
    isMirrored: flag,
    hasSharpS: flag,
    hasOtherForms: flag,
    suggestsSplits: flag,
    ignored: text,
    wordCharacters: text,
    letters: text,
    input: replacements,
    output: replacements,
    breaks: replacements,
    slips: replacements,
    compounds,
    readings: listOf(reading),
  })(json);
}
