// Turns the derivations of a form into its class.
//
// One spelling can have several derivations: `leaves` comes from both `leaf` and `leave`. Hunspell uses the first that
// it finds, even when that one makes the word wrong. So each derivation makes a claim on the roles that it affects, and
// the claim records how early Hunspell would find it. `ClassTable` keeps the earliest claim on each role, and
// `resolveClaims` turns those into a class.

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

/** Claims that are not on a role, but that `resolveClaims` needs. They are numbered after the roles. */
export const enum ExtraSlot {
  /** The first entry of the .dic file with this spelling. Its FORBIDDENWORD or COMPOUNDFORBIDFLAG overrides others. */
  FirstEntry = Role.Count,
  /** An affixed form with COMPOUNDFLAG. Hunspell tries it before one with COMPOUNDBEGIN or COMPOUNDMIDDLE. */
  AffixedCompoundFlag = Role.Count + 1,
  Count = Role.Count + 2,
}

/** What one derivation says about one role. */
export interface Claim {
  /** Of several claims on a role, the one with the lowest order wins. */
  readonly order: number;
  readonly analysis: Analysis;
  /** If this claim wins, the form cannot fill the role at all. */
  readonly isVeto: boolean;
}

/** Indexed by `Role` and `ExtraSlot`. */
export type Claims = (Claim | undefined)[];

/** The order in which Hunspell tries to analyse a word. `Prefix` includes a prefix with one suffix. */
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

/** Computes the claims of a derivation. */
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
    // Only the first entry with a spelling can forbid it, and `ExtraSlot.FirstEntry` carries that.
    const traits = traitsOf(isBare ? bits & ~Special.Forbidden : bits) | (affixTraitsOf(derivation) & Trait.Suffixed);
    claims[Role.AllCaps] = claim(order, plainAnalysis(traits), (bits & Special.OnlyInCompound) !== 0);
    if ((bits & Special.AllCapsOnly) === 0) claims[Role.Alone] = claims[Role.AllCaps];
  }

  /** The claims of a bare stem in compounds that are joined by flags. */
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

  /** The claims of an affixed form in compounds that are joined by flags. */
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
      // For COMPOUNDBEGIN and COMPOUNDMIDDLE, Hunspell tries suffixes before prefixes.
      const nonFinal = claim(order === SearchOrder.Prefix ? SearchOrder.Count : order, analysis, isCompoundForbidden);
      if (hasCompoundFlag(derivation, Special.CompoundBegin)) claims[Role.First] = nonFinal;
      if (hasCompoundFlag(derivation, Special.CompoundMiddle)) claims[Role.Middle] = nonFinal;
    }
    if (
      hasCompoundFlag(derivation, Special.CompoundFlag | Special.CompoundEnd) &&
      fitsPosition(derivation, FormPosition.Final)
    ) {
      // COMPOUNDFLAG is tried before COMPOUNDEND. Despite the manual, COMPOUNDFORBIDFLAG on a lone suffix does not keep
      // a form from being last.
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

  /** The claims in compounds that a COMPOUNDRULE joins. */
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

  /** The analysis of a part of a compound. It omits whatever no rule reads, so that more forms share a class. */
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

/** The correction to the syllable count of a Hungarian compound, in which inflectional suffixes do not count. */
function syllablesOf({ stem, prefix, suffix, secondSuffix }: Derivation): number {
  const hasJ = (stem.bits & Special.HungarianJ) !== 0;
  if (prefix === undefined && suffix === undefined) return stem.bits & Special.HungarianI && !hasJ ? -1 : 0;
  return [suffix, secondSuffix].reduce(
    (sum, applied) => sum + ((hasJ ? applied?.syllablesAfterJ : applied?.syllables) ?? 0),
    0,
  );
}

/** Turns the winning claims of a form into its class, once all its derivations have been merged. */
export function resolveClaims(claims: Claims): FormClass {
  const answer = (candidate: Claim | undefined): Analysis | undefined =>
    candidate?.isVeto ? undefined : candidate?.analysis;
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
