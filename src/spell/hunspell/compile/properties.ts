import { Is, type Properties, withMarks } from '../../affixes/derive/derivation.js';
import type { AffixFile } from '../read/affix-file.js';
import type { Flag } from '../read/flags.js';

const BITS_BY_OPTION: Readonly<Record<string, number>> = {
  FORBIDDENWORD: Is.Forbidden,
  NEEDAFFIX: Is.NeedsAffix,
  ONLYINCOMPOUND: Is.OnlyInCompound,
  KEEPCASE: Is.KeepsCase,
  NOSUGGEST: Is.Unsuggested,
  SUBSTANDARD: Is.Unsuggested,
  WARN: Is.Doubtful,
  CIRCUMFIX: Is.Circumfix,
  COMPOUNDFLAG: Is.AnyPart,
  COMPOUNDBEGIN: Is.FirstPart,
  COMPOUNDMIDDLE: Is.MiddlePart,
  COMPOUNDEND: Is.LastPart,
  COMPOUNDPERMITFLAG: Is.AllowedInside,
  COMPOUNDFORBIDFLAG: Is.KeptOut,
  COMPOUNDROOT: Is.Compound,
  FORCEUCASE: Is.NeedsCapital,
};

const HUNGARIAN_BITS: Readonly<Record<string, number>> = {
  F: Is.MovableStem,
  G: Is.MovableStem,
  H: Is.MovableStem,
  x: Is.MovableSuffix,
  '%': Is.MovableSuffix,
  I: Is.HungarianI,
  J: Is.HungarianJ,
};

/** Marks start past ASCII's controls, so that they read well in JSON. */
const FIRST_MARK = 0x30;

/** Reduces a list of flags to what it means, apart from the affixes that it allows. */
export class PropertyTable {
  readonly #bits = new Map<Flag, number>();
  readonly #marks = new Map<Flag, string>();
  readonly #inRules: ReadonlySet<Flag>;
  readonly #inJoints: ReadonlySet<Flag | undefined>;
  readonly #known = new Map<string, Properties>();

  constructor(file: AffixFile, isHungarian: boolean) {
    const give = (flag: Flag, bit: number): unknown => this.#bits.set(flag, (this.#bits.get(flag) ?? 0) | bit);
    for (const [option, flag] of file.flags) {
      if (option !== 'WARN' || file.options.has('FORBIDWARN')) give(flag, BITS_BY_OPTION[option]);
    }
    for (const [letter, bit] of isHungarian ? Object.entries(HUNGARIAN_BITS) : []) give(letter.charCodeAt(0), bit);
    this.#inRules = new Set(file.compoundRules.flat().map(({ flag }) => flag));
    this.#inJoints = new Set(file.jointPatterns.flatMap(({ endFlag, startFlag }) => [endFlag, startFlag]));
  }

  markOf(flag: Flag | undefined): string {
    if (flag === undefined) return '';
    if (!this.#marks.has(flag)) this.#marks.set(flag, String.fromCharCode(FIRST_MARK + this.#marks.size));
    return this.#marks.get(flag) as string;
  }

  of(flags: readonly Flag[], ownBits = 0): Properties {
    let bits = ownBits;
    let ruleMarks = '';
    let jointMarks = '';
    for (const flag of flags) {
      bits |= this.#bits.get(flag) ?? 0;
      if (this.#inRules.has(flag)) ruleMarks = withMarks(ruleMarks, this.markOf(flag));
      if (this.#inJoints.has(flag)) jointMarks = withMarks(jointMarks, this.markOf(flag));
    }
    return this.#interned(bits, ruleMarks, jointMarks);
  }

  /** What still matters of a stem once it has a suffix. The fewer kinds of stem, the more of them share their endings. */
  underSuffix({ bits, ruleMarks, jointMarks }: Properties): Properties {
    const ofBareStems = Is.NeedsAffix | Is.KeptOut | Is.MovableStem | Is.HungarianI;
    const ofAffixes = Is.Circumfix | Is.AllowedInside | Is.MovableSuffix;
    return this.#interned(bits & ~(ofBareStems | ofAffixes), ruleMarks, jointMarks);
  }

  ofAffix(continuation: readonly Flag[]): Properties {
    const { bits, jointMarks } = this.of(continuation);
    const parts = Is.AnyPart | Is.FirstPart | Is.MiddlePart | Is.LastPart | Is.AllowedInside | Is.KeptOut;
    return this.#interned(
      bits & (parts | Is.NeedsAffix | Is.OnlyInCompound | Is.Circumfix | Is.MovableSuffix),
      '',
      jointMarks,
    );
  }

  #interned(bits: number, ruleMarks: string, jointMarks: string): Properties {
    const key = `${bits} ${ruleMarks} ${jointMarks}`;
    let properties = this.#known.get(key);
    if (properties === undefined) {
      properties = { id: this.#known.size, bits, ruleMarks, jointMarks };
      this.#known.set(key, properties);
    }
    return properties;
  }
}
