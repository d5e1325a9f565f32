import { fields, flag, text, textUpTo, whole } from '../schemas.js';
import { MAX_STEM_LENGTH } from '../word-rules.js';

export const natural = whole(0, 0x7fffffff);
export const affixText = textUpTo(MAX_STEM_LENGTH);

/** What the special flags of a stem or an affix say about it. */
export const enum Is {
  Forbidden = 1 << 0,
  NeedsAffix = 1 << 1,
  OnlyInCompound = 1 << 2,
  KeepsCase = 1 << 3,
  Unsuggested = 1 << 4,
  Doubtful = 1 << 5,
  Circumfix = 1 << 6,
  AnyPart = 1 << 7,
  FirstPart = 1 << 8,
  MiddlePart = 1 << 9,
  LastPart = 1 << 10,
  AllowedInside = 1 << 11,
  KeptOut = 1 << 12,
  Compound = 1 << 13,
  NeedsCapital = 1 << 14,
  /** A copy of a stem in mixed case, with one capital, that only a word in capitals may match. */
  StandIn = 1 << 15,
  /** Hungarian gives these meanings to fixed letters. */
  MovableStem = 1 << 16,
  MovableSuffix = 1 << 17,
  HungarianI = 1 << 18,
  HungarianJ = 1 << 19,
}

/** Equal properties are one object. */
export type Properties = ReturnType<typeof properties>;
export const properties = fields({
  id: natural,
  bits: natural,
  /** One character for each of its flags that a compound rule names, and for each that a joint pattern names. */
  ruleMarks: text,
  jointMarks: text,
});

export function withMarks(marks: string, more: string): string {
  return marks === '' || more === '' ? marks + more : [...new Set((marks + more).split(''))].sort().join('');
}

/** What one character of a stem must be: among `characters`, or not among them. */
export type Test = ReturnType<typeof test>;
export const test = fields({ characters: text, isNegated: flag });

export function passes({ characters, isNegated }: Test, character: string): boolean {
  return characters.includes(character) !== isNegated;
}

/** Of an affix, all that matters once it has been put on. Hungarian counts a prefix of several syllables as a word. */
export type UsedPrefix = ReturnType<typeof usedPrefix>;
export const usedPrefix = fields({ properties, isWordLong: flag });

export type UsedSuffix = ReturnType<typeof usedSuffix>;
export const usedSuffix = fields({
  properties,
  strip: affixText,
  add: affixText,
  /** What it adds to the count of a part's syllables, and the same where the stem has Hungarian's flag J. */
  syllables: whole(-0xffff, 0xffff),
  syllablesAfterJ: whole(-0xffff, 0xffff),
});

/** One way to make a form, whose flags allow each of its affixes. */
export interface Derivation {
  readonly stem: Properties;
  readonly homonym: number;
  readonly prefix?: UsedPrefix;
  readonly suffix?: UsedSuffix;
  readonly secondSuffix?: UsedSuffix;
  /** The second suffix allows the prefix, and the first suffix is put on as if there were none. */
  readonly isPrefixOutermost?: boolean;
}

/** What is known of a prefix before the last suffix of a form. */
export interface PrefixNeed {
  readonly used: UsedPrefix;
  /** Whether the stem, or the first of two suffixes, allows the prefix. */
  readonly isAllowed: boolean;
  /** False where only the prefix allows the first suffix. */
  readonly isSuffixOwn: boolean;
  /** False where the first of two suffixes does not combine with prefixes. */
  readonly crosses: boolean;
}

/** A derivation with the prefix put on, if it may be. `last` is its outermost suffix. */
export function withPrefix(
  derivation: Derivation,
  need: PrefixNeed,
  last: { readonly crosses: boolean; readonly allowsPrefix: boolean } | undefined,
): Derivation | undefined {
  const prefixed = { ...derivation, prefix: need.used };
  if (last?.crosses === false) return undefined;
  if (!last?.allowsPrefix) return need.isAllowed && need.crosses ? prefixed : undefined;
  if (derivation.secondSuffix === undefined) return prefixed;
  return need.isSuffixOwn ? { ...prefixed, isPrefixOutermost: true } : undefined;
}

/** Where a form stands. `Loose` is inside a compound, with no limit on the affixes at either end. */
export const enum Place {
  Alone,
  Head,
  Tail,
  Loose,
}

export const bitsOf = (affix: UsedPrefix | UsedSuffix | undefined): number => affix?.properties.bits ?? 0;

/** Whether the affixes of a derivation, of which it has some, may stand together in this place. */
export function fitsPlace(derivation: Derivation, place: Place): boolean {
  const { stem, prefix, suffix, secondSuffix, isPrefixOutermost } = derivation;
  // Forms with two suffixes are judged by the first alone, and as if they were whole words.
  if (secondSuffix !== undefined) {
    const prefixBits = isPrefixOutermost ? 0 : bitsOf(prefix);
    const isPaired = ((prefixBits ^ bitsOf(suffix)) & Is.Circumfix) === 0;
    return isPaired && ((stem.bits | bitsOf(suffix)) & Is.OnlyInCompound) === 0;
  }
  if ((bitsOf(prefix) ^ bitsOf(suffix)) & Is.Circumfix) return false;
  if ([prefix, suffix].every((affix) => affix === undefined || bitsOf(affix) & Is.NeedsAffix)) return false;
  if (place === Place.Alone)
    return ((bitsOf(prefix) | bitsOf(suffix) | (suffix ? stem.bits : 0)) & Is.OnlyInCompound) === 0;
  if (place === Place.Head) return suffix === undefined || (bitsOf(suffix) & Is.AllowedInside) !== 0;
  if (place === Place.Loose) return true;
  if (prefix !== undefined) return (bitsOf(prefix) & Is.AllowedInside) !== 0;
  // A linking suffix, such as the s of German, cannot end a compound.
  return suffix?.add === '' || (bitsOf(suffix) & Is.OnlyInCompound) === 0;
}

/** Whether the stem, or the affix next to it, has one of the properties that make a part of a compound. */
export function isMarkedAs({ stem, prefix, suffix }: Derivation, part: number): boolean {
  return ((stem.bits | bitsOf(suffix ?? prefix)) & part) !== 0;
}
