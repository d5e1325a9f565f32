import type { CharacterTest } from '../../affixes/derive/derivation.js';
import type { Replacement } from '../../affixes/word-rules.js';
import type { Flag } from './flags.js';

/** One PFX or SFX rule. `continuation` has the flags after its slash. */
export interface Affix {
  readonly flag: Flag;
  /** Whether it combines with an affix at the other end. */
  readonly crossProduct: boolean;
  readonly strip: string;
  readonly add: string;
  readonly continuation: readonly Flag[];
  /** The tests for the stem's characters next to the affix, from left to right. */
  readonly condition: readonly CharacterTest[];
}

/** One CHECKCOMPOUNDPATTERN line. `fused` is its optional replacement for the two texts. */
export interface CompoundPattern {
  readonly end: string;
  readonly endFlag: Flag | undefined;
  readonly start: string;
  readonly startFlag: Flag | undefined;
  readonly fused: string;
}

/** One flag of a COMPOUNDRULE. */
export interface RuleToken {
  readonly flag: Flag;
  readonly quantifier: '' | '?' | '*';
}

/** A parsed affix file. Options are keyed by their names in the file. */
export interface AffixFile {
  /** The options that name a flag, such as NEEDAFFIX. */
  readonly flags: Map<string, Flag>;
  /** Every other one-line option, with its fields. */
  readonly options: Map<string, readonly string[]>;
  prefixes: Affix[];
  suffixes: Affix[];
  readonly input: Replacement[];
  readonly output: Replacement[];
  readonly misspellings: Replacement[];
  /** The BREAK lines, or `undefined` if there are none and the default applies. */
  breaks: Replacement[] | undefined;
  /** The MAP lines: groups of spellings that are easily mistaken for each other. */
  readonly related: string[][];
  readonly compoundPatterns: CompoundPattern[];
  readonly compoundRules: RuleToken[][];
  /** The AM lines. A word's morphological fields may be given as the number of one of these. */
  readonly noteAliases: string[];
}

export const textOption = (file: AffixFile, name: string): string => file.options.get(name)?.[0] ?? '';

export function numberOption(file: AffixFile, name: string, fallback: number): number {
  const number = Number.parseInt(textOption(file, name), 10);
  return number >= 0 ? Math.min(number, 0xffff) : fallback;
}
