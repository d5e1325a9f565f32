// A derivation is one way to make a form: a stem with at most one prefix and two suffixes. This file has Hunspell's
// rules for which affixes may be combined, and where in a compound the result may stand.

/** The bits for the flags that have a built-in meaning. Files store them, so their values are fixed. */
export const enum Special {
  /** FORBIDDENWORD. */
  Forbidden = 1 << 0,
  /** NEEDAFFIX: not a form until a further affix is added. */
  NeedsAffix = 1 << 1,
  /** ONLYINCOMPOUND. */
  OnlyInCompound = 1 << 2,
  /** KEEPCASE. */
  KeepsCase = 1 << 3,
  /** NOSUGGEST or SUBSTANDARD. */
  Unsuggested = 1 << 4,
  /** WARN, if FORBIDWARN is set. */
  Warned = 1 << 5,
  /** CIRCUMFIX: a prefix with this flag needs a suffix with it, and the other way round. */
  Circumfix = 1 << 6,
  /** COMPOUNDFLAG: may be any part of a compound. The next three each allow one position. */
  CompoundFlag = 1 << 7,
  CompoundBegin = 1 << 8,
  CompoundMiddle = 1 << 9,
  CompoundEnd = 1 << 10,
  /** COMPOUNDPERMITFLAG: this affix may stand at a boundary inside a compound. */
  CompoundPermit = 1 << 11,
  /** COMPOUNDFORBIDFLAG: keeps a form out of compounds. */
  CompoundForbid = 1 << 12,
  /** COMPOUNDROOT: the stem is itself a compound, and counts as two words. */
  CompoundRoot = 1 << 13,
  /** FORCEUCASE. */
  NeedsCapital = 1 << 14,
  /** The compiler's copy `Openoffice` of a stem such as `OpenOffice`, which only a word in capitals may match. */
  AllCapsOnly = 1 << 15,
  /** The Hungarian flags F, G and H on a stem, and x and % on a suffix: may start a compound that a dash follows. */
  HungarianDashStem = 1 << 16,
  HungarianDashSuffix = 1 << 17,
  /** The Hungarian flags I and J, which change how syllables are counted. */
  HungarianI = 1 << 18,
  HungarianJ = 1 << 19,
}

/** What the flags of a stem or an affix mean, apart from the affixes that they allow. Equal ones share an `id`. */
export interface FlagProperties {
  readonly id: number;
  /** A set of `Special` bits. */
  readonly bits: number;
  /** One character, or mark, for each flag that a COMPOUNDRULE names. */
  readonly ruleMarks: string;
  /** One mark for each flag that a CHECKCOMPOUNDPATTERN names. */
  readonly patternMarks: string;
}

/** The union of two sets of marks. */
export function mergeMarks(marks: string, more: string): string {
  return marks === '' || more === '' ? marks + more : [...new Set((marks + more).split(''))].sort().join('');
}

/** One position of an affix's condition, such as `y` or `[^aeiou]`. */
export interface CharacterTest {
  readonly characters: string;
  readonly isNegated: boolean;
}

export function passesTest({ characters, isNegated }: CharacterTest, character: string): boolean {
  return characters.includes(character) !== isNegated;
}

/** What still matters about a prefix once it has been added to a stem. */
export interface AppliedPrefix {
  readonly properties: FlagProperties;
  /** In a Hungarian compound, a prefix of several syllables counts as a word. */
  readonly countsAsWord: boolean;
}

/** What still matters about a suffix once it has been added to a stem. */
export interface AppliedSuffix {
  readonly properties: FlagProperties;
  readonly strip: string;
  readonly add: string;
  /** Its correction to the syllable count of a Hungarian compound. */
  readonly syllables: number;
  /** Used in place of `syllables` if the stem has the flag J. */
  readonly syllablesAfterJ: number;
}

/** One way to make a form. The flags involved are already known to allow each affix. */
export interface Derivation {
  readonly stem: FlagProperties;
  readonly homonym: number;
  readonly prefix?: AppliedPrefix;
  readonly suffix?: AppliedSuffix;
  readonly secondSuffix?: AppliedSuffix;
  /** The second suffix allows the prefix, so Hunspell treats the first suffix as if there were no prefix. */
  readonly isPrefixOutermost?: boolean;
}

/** A prefix that cannot be confirmed until the last suffix is known, because a suffix may be what allows it. */
export interface PendingPrefix {
  readonly applied: AppliedPrefix;
  /** Whether the stem, or the first of two suffixes, allows the prefix. */
  readonly isAllowed: boolean;
  /** False if only the prefix allows the first suffix. */
  readonly stemAllowsSuffix: boolean;
  /** False if there are two suffixes and the first may not be combined with a prefix. */
  readonly crossProduct: boolean;
}

/** Adds the prefix to a derivation, or returns `undefined` if it is not allowed. `last` is the outermost suffix. */
export function withPrefix(
  derivation: Derivation,
  pending: PendingPrefix,
  last: { readonly crossProduct: boolean; readonly allowsPrefix: boolean } | undefined,
): Derivation | undefined {
  const prefixed = { ...derivation, prefix: pending.applied };
  if (last?.crossProduct === false) return undefined;
  if (!last?.allowsPrefix) return pending.isAllowed && pending.crossProduct ? prefixed : undefined;
  if (derivation.secondSuffix === undefined) return prefixed;
  return pending.stemAllowsSuffix ? { ...prefixed, isPrefixOutermost: true } : undefined;
}

/** Where a form stands, which limits the affixes that it may have. */
export const enum FormPosition {
  Alone,
  /** In a compound, before the last part. A suffix needs COMPOUNDPERMITFLAG. */
  NonFinal,
  /** Last in a compound. A prefix needs COMPOUNDPERMITFLAG. */
  Final,
  /** In a compound, with any affixes. Only Hungarian's rule for dashes uses this. */
  Unrestricted,
}

export const bitsOf = (affix: AppliedPrefix | AppliedSuffix | undefined): number => affix?.properties.bits ?? 0;

/** Whether the affixes of a derivation may stand together in `position`. It must have at least one affix. */
export function fitsPosition(derivation: Derivation, position: FormPosition): boolean {
  const { stem, prefix, suffix, secondSuffix, isPrefixOutermost } = derivation;
  // Hunspell judges a form with two suffixes by the first suffix only, and always as if it were a whole word.
  if (secondSuffix !== undefined) {
    const prefixBits = isPrefixOutermost ? 0 : bitsOf(prefix);
    const isPaired = ((prefixBits ^ bitsOf(suffix)) & Special.Circumfix) === 0;
    return isPaired && ((stem.bits | bitsOf(suffix)) & Special.OnlyInCompound) === 0;
  }
  if ((bitsOf(prefix) ^ bitsOf(suffix)) & Special.Circumfix) return false;
  if ([prefix, suffix].every((affix) => affix === undefined || bitsOf(affix) & Special.NeedsAffix)) return false;
  if (position === FormPosition.Alone)
    return ((bitsOf(prefix) | bitsOf(suffix) | (suffix ? stem.bits : 0)) & Special.OnlyInCompound) === 0;
  if (position === FormPosition.NonFinal)
    return suffix === undefined || (bitsOf(suffix) & Special.CompoundPermit) !== 0;
  if (position === FormPosition.Unrestricted) return true;
  if (prefix !== undefined) return (bitsOf(prefix) & Special.CompoundPermit) !== 0;
  // A linking suffix, such as the s of German, cannot end a compound.
  return suffix?.add === '' || (bitsOf(suffix) & Special.OnlyInCompound) === 0;
}

/** Whether the stem or its affix has any of the `Special` bits in `part`. The first suffix hides the prefix's flags. */
export function hasCompoundFlag({ stem, prefix, suffix }: Derivation, part: number): boolean {
  return ((stem.bits | bitsOf(suffix ?? prefix)) & part) !== 0;
}
