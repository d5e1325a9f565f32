import { type FlagProperties, mergeMarks, Special } from '../../affixes/derive/derivation.js';
import type { AffixFile } from '../read/affix-file.js';
import type { Flag } from '../read/flags.js';

const BITS_BY_OPTION: Readonly<Record<string, number>> = {
  FORBIDDENWORD: Special.Forbidden,
  NEEDAFFIX: Special.NeedsAffix,
  ONLYINCOMPOUND: Special.OnlyInCompound,
  KEEPCASE: Special.KeepsCase,
  NOSUGGEST: Special.Unsuggested,
  SUBSTANDARD: Special.Unsuggested,
  WARN: Special.Warned,
  CIRCUMFIX: Special.Circumfix,
  COMPOUNDFLAG: Special.CompoundFlag,
  COMPOUNDBEGIN: Special.CompoundBegin,
  COMPOUNDMIDDLE: Special.CompoundMiddle,
  COMPOUNDEND: Special.CompoundEnd,
  COMPOUNDPERMITFLAG: Special.CompoundPermit,
  COMPOUNDFORBIDFLAG: Special.CompoundForbid,
  COMPOUNDROOT: Special.CompoundRoot,
  FORCEUCASE: Special.NeedsCapital,
};

const HUNGARIAN_BITS: Readonly<Record<string, number>> = {
  F: Special.HungarianDashStem,
  G: Special.HungarianDashStem,
  H: Special.HungarianDashStem,
  x: Special.HungarianDashSuffix,
  '%': Special.HungarianDashSuffix,
  I: Special.HungarianI,
  J: Special.HungarianJ,
};

/**
 * A mark is one character that stands for a flag of a compound rule or pattern. Marks start at `0`, to be legible in
 * JSON.
 */
const FIRST_MARK = 0x30;

/** Reduces a list of flags to its `FlagProperties`: all that the flags mean, except which affixes they allow. */
export class PropertyTable {
  readonly #bits = new Map<Flag, number>();
  readonly #marks = new Map<Flag, string>();
  readonly #inRules: ReadonlySet<Flag>;
  readonly #inPatterns: ReadonlySet<Flag | undefined>;
  readonly #known = new Map<string, FlagProperties>();

  constructor(file: AffixFile, isHungarian: boolean) {
    const give = (flag: Flag, bit: number): unknown => this.#bits.set(flag, (this.#bits.get(flag) ?? 0) | bit);
    for (const [option, flag] of file.flags) {
      if (option !== 'WARN' || file.options.has('FORBIDWARN')) give(flag, BITS_BY_OPTION[option]);
    }
    for (const [letter, bit] of isHungarian ? Object.entries(HUNGARIAN_BITS) : []) give(letter.charCodeAt(0), bit);
    this.#inRules = new Set(file.compoundRules.flat().map(({ flag }) => flag));
    this.#inPatterns = new Set(file.compoundPatterns.flatMap(({ endFlag, startFlag }) => [endFlag, startFlag]));
  }

  markOf(flag: Flag | undefined): string {
    if (flag === undefined) return '';
    if (!this.#marks.has(flag)) this.#marks.set(flag, String.fromCharCode(FIRST_MARK + this.#marks.size));
    return this.#marks.get(flag) as string;
  }

  of(flags: readonly Flag[], ownBits = 0): FlagProperties {
    let bits = ownBits;
    let ruleMarks = '';
    let patternMarks = '';
    for (const flag of flags) {
      bits |= this.#bits.get(flag) ?? 0;
      if (this.#inRules.has(flag)) ruleMarks = mergeMarks(ruleMarks, this.markOf(flag));
      if (this.#inPatterns.has(flag)) patternMarks = mergeMarks(patternMarks, this.markOf(flag));
    }
    return this.#interned(bits, ruleMarks, patternMarks);
  }

  /**
   * Drops the properties that no longer matter once a stem has a suffix, so that more stems can share their endings.
   */
  underSuffix({ bits, ruleMarks, patternMarks }: FlagProperties): FlagProperties {
    const ofBareStems = Special.NeedsAffix | Special.CompoundForbid | Special.HungarianDashStem | Special.HungarianI;
    const ofAffixes = Special.Circumfix | Special.CompoundPermit | Special.HungarianDashSuffix;
    return this.#interned(bits & ~(ofBareStems | ofAffixes), ruleMarks, patternMarks);
  }

  ofAffix(continuation: readonly Flag[]): FlagProperties {
    const { bits, patternMarks } = this.of(continuation);
    const parts =
      Special.CompoundFlag |
      Special.CompoundBegin |
      Special.CompoundMiddle |
      Special.CompoundEnd |
      Special.CompoundPermit |
      Special.CompoundForbid;
    return this.#interned(
      bits & (parts | Special.NeedsAffix | Special.OnlyInCompound | Special.Circumfix | Special.HungarianDashSuffix),
      '',
      patternMarks,
    );
  }

  #interned(bits: number, ruleMarks: string, patternMarks: string): FlagProperties {
    const key = `${bits} ${ruleMarks} ${patternMarks}`;
    let properties = this.#known.get(key);
    if (properties === undefined) {
      properties = { id: this.#known.size, bits, ruleMarks, patternMarks };
      this.#known.set(key, properties);
    }
    return properties;
  }
}
