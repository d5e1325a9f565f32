import { type Analysis, type FormClass, NO_CLASS, PLAIN_ANALYSIS, Role, Trait } from '../analysis.js';
import type { WordRules } from '../word-rules.js';
import {
  bitsOf,
  type Derivation,
  FormPosition,
  fitsPosition,
  hasCompoundFlag,
  mergeMarks,
  Special,
} from './derivation.js';

/** Besides the roles, two questions whose answers settle them in the end. */
export const enum ExtraSlot {
  /** The first entry that is spelled so. */
  FirstEntry = Role.Count,
  /** A head with affixes that may be any part, which goes before one that is marked as first or middle. */
  AffixedCompoundFlag = Role.Count + 1,
  Count = Role.Count + 2,
}

/** A derivation's answer to one question. Of several for one form, that of the lowest rank holds. */
export interface Claim {
  readonly order: number;
  readonly analysis: Analysis;
  /** It holds, and the answer is no. */
  readonly isVeto: boolean;
}

/** Indexed by `Role` and `Question`. */
export type Claims = (Claim | undefined)[];

/** The order in which Hunspell tries to take a word apart. */
const enum SearchOrder {
  Stem,
  Prefix,
  Suffix,
  TwoSuffixes,
  PrefixAndTwoSuffixes,
  Count,
}

function searchOrderOf({ prefix, suffix, secondSuffix }: Derivation): SearchOrder {
  if (secondSuffix !== undefined) return prefix ? SearchOrder.PrefixAndTwoSuffixes : SearchOrder.TwoSuffixes;
  if (prefix !== undefined) return SearchOrder.Prefix;
  return suffix ? SearchOrder.Suffix : SearchOrder.Stem;
}

const claim = (order: number, analysis: Analysis, isVeto = false): Claim => ({ order, analysis, isVeto });
const plainAnalysis = (traits: number, marks = ''): Analysis => ({ ...PLAIN_ANALYSIS, traits, marks });

function traitsOf(bits: number): number {
  return (
    (bits & Special.Forbidden ? Trait.Forbidden : 0) |
    (bits & Special.Warned ? Trait.Warned : 0) |
    (bits & Special.KeepsCase ? Trait.KeepsCase : 0) |
    (bits & Special.Unsuggested ? Trait.Unsuggested : 0)
  );
}

const partTraitsOf = (bits: number): number =>
  traitsOf(bits) |
  (bits & Special.AllCapsOnly ? Trait.Forbidden : 0) |
  (bits & Special.NeedsCapital ? Trait.NeedsCapital : 0);

function affixTraitsOf({ prefix, suffix, secondSuffix }: Derivation): number {
  return (prefix ? Trait.Prefixed : 0) | (suffix ? Trait.Suffixed : 0) | (secondSuffix ? Trait.TwoSuffixes : 0);
}

/** Works out which roles a derivation lets its form fill. */
export class RoleAssigner {
  constructor(
    private readonly rules: WordRules,
    private readonly allowsTwoSuffixesInside: boolean,
  ) {}

  claimsOf(derivation: Derivation): Claims {
    const claims: Claims = new Array(ExtraSlot.Count).fill(undefined);
    const { usesFlags, sequences } = this.rules.compounds;
    const isBare = searchOrderOf(derivation) === SearchOrder.Stem;
    this.claimAlone(derivation, claims);
    if (usesFlags && isBare) this.claimAsStem(derivation, claims);
    else if (usesFlags) this.claimWithAffixes(derivation, claims);
    if (sequences.length > 0) this.claimInRules(derivation, claims);
    return claims;
  }

  private claimAlone(derivation: Derivation, claims: Claims): void {
    const { bits } = derivation.stem;
    const order = searchOrderOf(derivation);
    const isBare = order === SearchOrder.Stem;
    if (!isBare && !fitsPosition(derivation, FormPosition.Alone)) return;
    const { usesFlags, sequences } = this.rules.compounds;
    if (usesFlags || sequences.length > 0) claims[Role.Known] = claim(0, PLAIN_ANALYSIS);
    if (isBare)
      claims[ExtraSlot.FirstEntry] = claim(
        0,
        plainAnalysis(traitsOf(bits & Special.Forbidden)),
        (bits & Special.CompoundForbid) !== 0,
      );
    if (isBare && bits & (Special.NeedsAffix | Special.OnlyInCompound)) return;
    // Only the first entry of a spelling can forbid it.
    const traits = traitsOf(isBare ? bits & ~Special.Forbidden : bits) | (affixTraitsOf(derivation) & Trait.Suffixed);
    claims[Role.AllCaps] = claim(order, plainAnalysis(traits), (bits & Special.OnlyInCompound) !== 0);
    if ((bits & Special.AllCapsOnly) === 0) claims[Role.Alone] = claims[Role.AllCaps];
  }

  private claimAsStem(derivation: Derivation, claims: Claims): void {
    const { bits } = derivation.stem;
    const isBarred = (bits & (Special.Forbidden | Special.AllCapsOnly | Special.NeedsAffix)) !== 0;
    const nonFinal = claim(SearchOrder.Stem, this.analysisOf(derivation, false), isBarred);
    const mayPrecedeDash = (bits & (Special.CompoundFlag | Special.HungarianDashStem)) !== 0;
    if (this.rules.isHungarian) claims[Role.BeforeDash] = { ...nonFinal, isVeto: nonFinal.isVeto || !mayPrecedeDash };
    if (bits & Special.NeedsAffix) return;
    if (bits & (Special.CompoundFlag | Special.CompoundBegin)) claims[Role.First] = nonFinal;
    if (bits & (Special.CompoundFlag | Special.CompoundMiddle)) claims[Role.Middle] = nonFinal;
    if (bits & (Special.CompoundFlag | Special.CompoundEnd))
      claims[Role.LastStem] = claim(SearchOrder.Stem, this.analysisOf(derivation, true));
  }

  private claimWithAffixes(derivation: Derivation, claims: Claims): void {
    const order = searchOrderOf(derivation);
    const suffixBits = bitsOf(derivation.suffix);
    const isCompoundForbidden = ((bitsOf(derivation.prefix) | suffixBits) & Special.CompoundForbid) !== 0;
    const mayBeNonFinal =
      order < SearchOrder.TwoSuffixes || (order === SearchOrder.TwoSuffixes && this.allowsTwoSuffixesInside);
    if (mayBeNonFinal && fitsPosition(derivation, FormPosition.NonFinal)) {
      const analysis = this.analysisOf(derivation, false);
      const isFinalOnly = order !== SearchOrder.Prefix && (suffixBits & Special.CompoundEnd) !== 0;
      if (hasCompoundFlag(derivation, Special.CompoundFlag))
        claims[ExtraSlot.AffixedCompoundFlag] = claim(order, analysis, isCompoundForbidden || isFinalOnly);
      // Here suffixes are tried before prefixes.
      const nonFinal = claim(order === SearchOrder.Prefix ? SearchOrder.Count : order, analysis, isCompoundForbidden);
      if (hasCompoundFlag(derivation, Special.CompoundBegin)) claims[Role.First] = nonFinal;
      if (hasCompoundFlag(derivation, Special.CompoundMiddle)) claims[Role.Middle] = nonFinal;
    }
    if (
      hasCompoundFlag(derivation, Special.CompoundFlag | Special.CompoundEnd) &&
      fitsPosition(derivation, FormPosition.Final)
    ) {
      // A lone suffix cannot keep a form from being last, whatever the manual says.
      const lastOrder = hasCompoundFlag(derivation, Special.CompoundFlag) ? order : SearchOrder.Count + order;
      claims[Role.LastAffixed] = claim(
        lastOrder,
        this.analysisOf(derivation, true),
        isCompoundForbidden && order !== SearchOrder.Suffix,
      );
    }
    if (!this.rules.isHungarian) return;
    if (
      mayBeNonFinal &&
      hasCompoundFlag(derivation, Special.CompoundFlag) &&
      fitsPosition(derivation, FormPosition.Unrestricted)
    ) {
      claims[Role.BeforeDash] = claim(order, plainAnalysis(partTraitsOf(derivation.stem.bits) & Trait.Forbidden));
    } else if (suffixBits & Special.HungarianDashSuffix && fitsPosition(derivation, FormPosition.Alone)) {
      claims[Role.BeforeDash] = claim(SearchOrder.Count + order, PLAIN_ANALYSIS);
    }
  }

  private claimInRules(derivation: Derivation, claims: Claims): void {
    const { bits, ruleMarks: marks, patternMarks } = derivation.stem;
    const order = searchOrderOf(derivation);
    if (order !== SearchOrder.Stem) {
      const analysis = plainAnalysis(traitsOf(bits & Special.Unsuggested), marks);
      if (fitsPosition(derivation, FormPosition.Final))
        claims[Role.RuleLastAffixed] = claim(order, analysis, marks === '');
    } else if (marks !== '' && (bits & Special.NeedsAffix) === 0) {
      claims[Role.RuleStem] = claim(order, plainAnalysis(partTraitsOf(bits), mergeMarks(marks, patternMarks)));
    }
  }

  private analysisOf(derivation: Derivation, isLast: boolean): Analysis {
    const { stem, homonym, prefix, suffix, secondSuffix } = derivation;
    const { forbidsRepeats, maxParts } = this.rules.compounds;
    const traits = partTraitsOf(stem.bits) & ~(isLast ? Trait.KeepsCase | Trait.Warned : Trait.NeedsCapital);
    const recordedSuffix = secondSuffix === undefined && (forbidsRepeats || !isLast) ? suffix : undefined;
    let marks = stem.patternMarks;
    for (const affix of [prefix, suffix, secondSuffix]) marks = mergeMarks(marks, affix?.properties.patternMarks ?? '');
    return {
      traits: traits | affixTraitsOf(derivation),
      marks,
      suffixLength: recordedSuffix?.add.length ?? 0,
      stripped: recordedSuffix?.strip ?? '',
      homonym: forbidsRepeats ? homonym : 0,
      extraWords:
        maxParts === 0 ? 0 : Number((stem.bits & Special.CompoundRoot) !== 0) + Number(prefix?.countsAsWord ?? false),
      extraSyllables: isLast && this.rules.isHungarian ? syllablesOf(derivation) : 0,
    };
  }
}

/** Hungarian counts the syllables of a compound without those of its inflection. */
function syllablesOf({ stem, prefix, suffix, secondSuffix }: Derivation): number {
  const hasJ = (stem.bits & Special.HungarianJ) !== 0;
  if (prefix === undefined && suffix === undefined) return stem.bits & Special.HungarianI && !hasJ ? -1 : 0;
  return [suffix, secondSuffix].reduce(
    (sum, applied) => sum + ((hasJ ? applied?.syllablesAfterJ : applied?.syllables) ?? 0),
    0,
  );
}

/** What a form's claims come to, once all its derivations are known. */
export function resolveClaims(claims: Claims): FormClass {
  const answer = (own: Claim | undefined): Analysis | undefined => (own?.isVeto ? undefined : own?.analysis);
  const roles = NO_CLASS.map((_, role) => answer(claims[role]));
  const firstEntry = claims[ExtraSlot.FirstEntry];
  for (const role of [Role.First, Role.Middle]) {
    if (firstEntry?.isVeto) roles[role] = undefined;
    else if (claims[role]?.order !== SearchOrder.Stem)
      roles[role] = answer(claims[ExtraSlot.AffixedCompoundFlag]) ?? roles[role];
  }
  const inRule = roles[Role.RuleStem];
  if (firstEntry?.isVeto && inRule) roles[Role.RuleStem] = { ...inRule, traits: inRule.traits | Trait.OnlyLast };
  if (firstEntry !== undefined && firstEntry.analysis.traits & Trait.Forbidden) {
    roles[Role.Alone] = firstEntry.analysis;
    roles[Role.AllCaps] = firstEntry.analysis;
  }
  return roles;
}
