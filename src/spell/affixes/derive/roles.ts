import { type FormClass, NO_CLASS, PLAIN_READING, type Reading, Role, Trait } from '../readings.js';
import type { WordRules } from '../word-rules.js';
import { bitsOf, type Derivation, fitsPlace, Is, isMarkedAs, Place, withMarks } from './derivation.js';

/** Besides the roles, two questions whose answers settle them in the end. */
export const enum Question {
  /** The first entry that is spelled so. */
  Listed = Role.Count,
  /** A head with affixes that may be any part, which goes before one that is marked as first or middle. */
  AnyHead = Role.Count + 1,
  Count = Role.Count + 2,
}

/** A derivation's answer to one question. Of several for one form, that of the lowest rank holds. */
export interface Claim {
  readonly rank: number;
  readonly reading: Reading;
  /** It holds, and the answer is no. */
  readonly isVeto: boolean;
}

/** Indexed by `Role` and `Question`. */
export type Claims = (Claim | undefined)[];

/** The order in which Hunspell tries to take a word apart. */
const enum Rank {
  Stem,
  Prefix,
  Suffix,
  TwoSuffixes,
  PrefixAndTwoSuffixes,
  Count,
}

function rankOf({ prefix, suffix, secondSuffix }: Derivation): Rank {
  if (secondSuffix !== undefined) return prefix ? Rank.PrefixAndTwoSuffixes : Rank.TwoSuffixes;
  if (prefix !== undefined) return Rank.Prefix;
  return suffix ? Rank.Suffix : Rank.Stem;
}

const claim = (rank: number, reading: Reading, isVeto = false): Claim => ({ rank, reading, isVeto });
const plain = (traits: number, marks = ''): Reading => ({ ...PLAIN_READING, traits, marks });

function traitsOf(bits: number): number {
  return (
    (bits & Is.Forbidden ? Trait.Forbidden : 0) |
    (bits & Is.Doubtful ? Trait.Doubtful : 0) |
    (bits & Is.KeepsCase ? Trait.KeepsCase : 0) |
    (bits & Is.Unsuggested ? Trait.Unsuggested : 0)
  );
}

const partTraitsOf = (bits: number): number =>
  traitsOf(bits) | (bits & Is.StandIn ? Trait.Forbidden : 0) | (bits & Is.NeedsCapital ? Trait.NeedsCapital : 0);

function affixTraitsOf({ prefix, suffix, secondSuffix }: Derivation): number {
  return (prefix ? Trait.Prefixed : 0) | (suffix ? Trait.Suffixed : 0) | (secondSuffix ? Trait.Layered : 0);
}

/** Works out which roles a derivation lets its form fill. */
export class RoleAssigner {
  constructor(
    private readonly rules: WordRules,
    private readonly allowsLayeredHeads: boolean,
  ) {}

  claimsOf(derivation: Derivation): Claims {
    const claims: Claims = new Array(Question.Count).fill(undefined);
    const { isFree, sequences } = this.rules.compounds;
    const isBare = rankOf(derivation) === Rank.Stem;
    this.claimAlone(derivation, claims);
    if (isFree && isBare) this.claimAsStem(derivation, claims);
    else if (isFree) this.claimWithAffixes(derivation, claims);
    if (sequences.length > 0) this.claimInRules(derivation, claims);
    return claims;
  }

  private claimAlone(derivation: Derivation, claims: Claims): void {
    const { bits } = derivation.stem;
    const rank = rankOf(derivation);
    const isBare = rank === Rank.Stem;
    if (!isBare && !fitsPlace(derivation, Place.Alone)) return;
    const { isFree, sequences } = this.rules.compounds;
    if (isFree || sequences.length > 0) claims[Role.Known] = claim(0, PLAIN_READING);
    if (isBare) claims[Question.Listed] = claim(0, plain(traitsOf(bits & Is.Forbidden)), (bits & Is.KeptOut) !== 0);
    if (isBare && bits & (Is.NeedsAffix | Is.OnlyInCompound)) return;
    // Only the first entry of a spelling can forbid it.
    const traits = traitsOf(isBare ? bits & ~Is.Forbidden : bits) | (affixTraitsOf(derivation) & Trait.Suffixed);
    claims[Role.Shouted] = claim(rank, plain(traits), (bits & Is.OnlyInCompound) !== 0);
    if ((bits & Is.StandIn) === 0) claims[Role.Alone] = claims[Role.Shouted];
  }

  private claimAsStem(derivation: Derivation, claims: Claims): void {
    const { bits } = derivation.stem;
    const isBarred = (bits & (Is.Forbidden | Is.StandIn | Is.NeedsAffix)) !== 0;
    const head = claim(Rank.Stem, this.readingOf(derivation, false), isBarred);
    const isMovable = (bits & (Is.AnyPart | Is.MovableStem)) !== 0;
    if (this.rules.isHungarian) claims[Role.BeforeDash] = { ...head, isVeto: head.isVeto || !isMovable };
    if (bits & Is.NeedsAffix) return;
    if (bits & (Is.AnyPart | Is.FirstPart)) claims[Role.First] = head;
    if (bits & (Is.AnyPart | Is.MiddlePart)) claims[Role.Middle] = head;
    if (bits & (Is.AnyPart | Is.LastPart)) claims[Role.LastStem] = claim(Rank.Stem, this.readingOf(derivation, true));
  }

  private claimWithAffixes(derivation: Derivation, claims: Claims): void {
    const rank = rankOf(derivation);
    const suffixBits = bitsOf(derivation.suffix);
    const isKeptOut = ((bitsOf(derivation.prefix) | suffixBits) & Is.KeptOut) !== 0;
    const mayBeHead = rank < Rank.TwoSuffixes || (rank === Rank.TwoSuffixes && this.allowsLayeredHeads);
    if (mayBeHead && fitsPlace(derivation, Place.Head)) {
      const reading = this.readingOf(derivation, false);
      const isTailOnly = rank !== Rank.Prefix && (suffixBits & Is.LastPart) !== 0;
      if (isMarkedAs(derivation, Is.AnyPart)) claims[Question.AnyHead] = claim(rank, reading, isKeptOut || isTailOnly);
      // Here suffixes are tried before prefixes.
      const head = claim(rank === Rank.Prefix ? Rank.Count : rank, reading, isKeptOut);
      if (isMarkedAs(derivation, Is.FirstPart)) claims[Role.First] = head;
      if (isMarkedAs(derivation, Is.MiddlePart)) claims[Role.Middle] = head;
    }
    if (isMarkedAs(derivation, Is.AnyPart | Is.LastPart) && fitsPlace(derivation, Place.Tail)) {
      // A lone suffix cannot keep a form from being last, whatever the manual says.
      const lastRank = isMarkedAs(derivation, Is.AnyPart) ? rank : Rank.Count + rank;
      claims[Role.LastAffixed] = claim(lastRank, this.readingOf(derivation, true), isKeptOut && rank !== Rank.Suffix);
    }
    if (!this.rules.isHungarian) return;
    if (mayBeHead && isMarkedAs(derivation, Is.AnyPart) && fitsPlace(derivation, Place.Loose)) {
      claims[Role.BeforeDash] = claim(rank, plain(partTraitsOf(derivation.stem.bits) & Trait.Forbidden));
    } else if (suffixBits & Is.MovableSuffix && fitsPlace(derivation, Place.Alone)) {
      claims[Role.BeforeDash] = claim(Rank.Count + rank, PLAIN_READING);
    }
  }

  private claimInRules(derivation: Derivation, claims: Claims): void {
    const { bits, ruleMarks: marks, jointMarks } = derivation.stem;
    const rank = rankOf(derivation);
    if (rank !== Rank.Stem) {
      const reading = plain(traitsOf(bits & Is.Unsuggested), marks);
      if (fitsPlace(derivation, Place.Tail)) claims[Role.RuleEnd] = claim(rank, reading, marks === '');
    } else if (marks !== '' && (bits & Is.NeedsAffix) === 0) {
      claims[Role.RuleStem] = claim(rank, plain(partTraitsOf(bits), withMarks(marks, jointMarks)));
    }
  }

  private readingOf(derivation: Derivation, isLast: boolean): Reading {
    const { stem, homonym, prefix, suffix, secondSuffix } = derivation;
    const { forbidsRepeats, maxParts } = this.rules.compounds;
    const traits = partTraitsOf(stem.bits) & ~(isLast ? Trait.KeepsCase | Trait.Doubtful : Trait.NeedsCapital);
    const cutSuffix = secondSuffix === undefined && (forbidsRepeats || !isLast) ? suffix : undefined;
    let marks = stem.jointMarks;
    for (const affix of [prefix, suffix, secondSuffix]) marks = withMarks(marks, affix?.properties.jointMarks ?? '');
    return {
      traits: traits | affixTraitsOf(derivation),
      marks,
      cut: cutSuffix?.add.length ?? 0,
      restored: cutSuffix?.strip ?? '',
      homonym: forbidsRepeats ? homonym : 0,
      words: maxParts === 0 ? 0 : Number((stem.bits & Is.Compound) !== 0) + Number(prefix?.isWordLong ?? false),
      syllables: isLast && this.rules.isHungarian ? syllablesOf(derivation) : 0,
    };
  }
}

/** Hungarian counts the syllables of a compound without those of its inflection. */
function syllablesOf({ stem, prefix, suffix, secondSuffix }: Derivation): number {
  const hasJ = (stem.bits & Is.HungarianJ) !== 0;
  if (prefix === undefined && suffix === undefined) return stem.bits & Is.HungarianI && !hasJ ? -1 : 0;
  return [suffix, secondSuffix].reduce((sum, used) => sum + ((hasJ ? used?.syllablesAfterJ : used?.syllables) ?? 0), 0);
}

/** What a form's claims come to, once all its derivations are known. */
export function settle(claims: Claims): FormClass {
  const answer = (own: Claim | undefined): Reading | undefined => (own?.isVeto ? undefined : own?.reading);
  const roles = NO_CLASS.map((_, role) => answer(claims[role]));
  const listed = claims[Question.Listed];
  for (const role of [Role.First, Role.Middle]) {
    if (listed?.isVeto) roles[role] = undefined;
    else if (claims[role]?.rank !== Rank.Stem) roles[role] = answer(claims[Question.AnyHead]) ?? roles[role];
  }
  const inRule = roles[Role.RuleStem];
  if (listed?.isVeto && inRule) roles[Role.RuleStem] = { ...inRule, traits: inRule.traits | Trait.OnlyLast };
  if (listed !== undefined && listed.reading.traits & Trait.Forbidden) {
    roles[Role.Alone] = listed.reading;
    roles[Role.Shouted] = listed.reading;
  }
  return roles;
}
