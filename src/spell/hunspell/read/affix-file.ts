import type { CharacterTest } from '../../affixes/derive/derivation.js';
import type { Replacement } from '../../affixes/word-rules.js';
import type { Flag } from './flags.js';

export interface Affix {
  readonly flag: Flag;
  /** Whether it combines with an affix at the other end. */
  readonly crossProduct: boolean;
  readonly strip: string;
  readonly add: string;
  readonly continuation: readonly Flag[];
  /** For the characters at its end of the stem, from left to right. */
  readonly condition: readonly CharacterTest[];
}

export interface CompoundPattern {
  readonly end: string;
  readonly endFlag: Flag | undefined;
  readonly start: string;
  readonly startFlag: Flag | undefined;
  readonly fused: string;
}

export interface RuleToken {
  readonly flag: Flag;
  readonly quantifier: '' | '?' | '*';
}

/** What an affix file says, with nothing worked out yet. Options go by their names in the file. */
export interface AffixFile {
  /** The options that name a flag, such as NEEDAFFIX. */
  readonly flags: Map<string, Flag>;
  /** All other options of one line, with their fields. */
  readonly options: Map<string, readonly string[]>;
  prefixes: Affix[];
  suffixes: Affix[];
  readonly input: Replacement[];
  readonly output: Replacement[];
  readonly misspellings: Replacement[];
  /** Undefined for the default. */
  breaks: Replacement[] | undefined;
  /** Groups of spellings that are easily mistaken for each other. */
  readonly related: string[][];
  readonly compoundPatterns: CompoundPattern[];
  readonly compoundRules: RuleToken[][];
  /** What each number stands for among the notes on a word. */
  readonly noteAliases: string[];
}

export const textOption = (file: AffixFile, name: string): string => file.options.get(name)?.[0] ?? '';

export function numberOption(file: AffixFile, name: string, fallback: number): number {
  const number = Number.parseInt(textOption(file, name), 10);
  return number >= 0 ? Math.min(number, 0xffff) : fallback;
}
