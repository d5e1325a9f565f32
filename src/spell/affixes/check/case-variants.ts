import { type LetterCase, WordCase } from '../../../text/casing.js';
import { Role, Trait } from '../analysis.js';
import type { WordRules } from '../word-rules.js';

/** The traits with which a word was found, or this. */
export const NOT_FOUND = -1;

/** Looks a spelling up as it stands: as a form in the given role, or else as a compound. */
export type LookUp = (word: string, role: Role.Alone | Role.AllCaps, hasCapital: boolean) => number;

/** Each `SS` doubles the spellings to try. */
const MAX_SHARP_S = 5;

export const isFound = (traits: number): boolean => traits !== NOT_FOUND && (traits & Trait.Forbidden) === 0;
const keepsCase = (traits: number): boolean => isFound(traits) && (traits & Trait.KeepsCase) !== 0;

/** Tries the spellings that a word may stand for, given its case and whether a full stop followed it. */
export class CaseVariants {
  /** Whether a spelling tried so far was forbidden, which rules out the later ones that would lower its case. */
  private metForbidden = false;

  constructor(
    private readonly lookUp: LookUp,
    private readonly letterCase: LetterCase,
    private readonly rules: WordRules,
  ) {}

  /** The traits of the first spelling that is right, `Trait.Forbidden` if one was that instead, or `NOT_FOUND`. */
  find(word: string, wordCase: WordCase, hasFullStop: boolean): number {
    this.metForbidden = false;
    let traits = NOT_FOUND;
    if (wordCase !== WordCase.Capitalised) traits = this.try(word, hasFullStop, wordCase !== WordCase.Lower);
    if (traits === NOT_FOUND && wordCase === WordCase.Capitals) traits = this.findInCapitals(word, hasFullStop);
    if (traits === NOT_FOUND && (wordCase === WordCase.Capitals || wordCase === WordCase.Capitalised))
      traits = this.findLowered(word, wordCase === WordCase.Capitals, hasFullStop);
    if (traits === NOT_FOUND && wordCase === WordCase.Mixed) traits = this.findAtSentenceStart(word, hasFullStop);
    return traits === NOT_FOUND && this.metForbidden ? Trait.Forbidden : traits;
  }

  /** A word in capitals as a name would be written. */
  titleCased(word: string): string {
    const lower = this.letterCase.lower(word);
    return word[0] === 'İ' ? `İ${lower.slice(1)}` : this.letterCase.capitalise(lower);
  }

  /** `L'AFRIQUE` for `l'Afrique`, and `STRASSE` for `Straße`. */
  private findInCapitals(word: string, hasFullStop: boolean): number {
    const letterCase = this.letterCase;
    const lower = letterCase.lower(word);
    const afterApostrophe = lower.indexOf("'") + 1;
    if (afterApostrophe > 0 && afterApostrophe < lower.length) {
      const elided = lower.slice(0, afterApostrophe) + letterCase.capitalise(lower.slice(afterApostrophe));
      const traits = this.tryEach([elided, letterCase.capitalise(elided)]);
      if (traits !== NOT_FOUND) return traits;
    }
    // Hunspell tries no ß in a word with an apostrophe.
    if (!this.rules.hasSharpS || afterApostrophe > 0 || !word.includes('SS')) return NOT_FOUND;
    const spellings = [lower, letterCase.capitalise(lower)].flatMap((text) =>
      withSharpS(text, 0, MAX_SHARP_S).slice(0, -1),
    );
    return this.tryEach(hasFullStop ? [...spellings, ...spellings.map((text) => `${text}.`)] : spellings);
  }

  /** `ULinda` for `uLinda`. */
  private findAtSentenceStart(word: string, hasFullStop: boolean): number {
    const first = this.letterCase.lower(word[0]);
    const traits =
      first === word[0] || this.metForbidden
        ? NOT_FOUND
        : this.try(first + word.slice(1), hasFullStop, true, Role.Alone);
    return keepsCase(traits) ? NOT_FOUND : traits;
  }

  private findLowered(word: string, isCapitals: boolean, hasFullStop: boolean): number {
    const titleCased = isCapitals ? this.titleCased(word) : word;
    const titleCasedRole = isCapitals ? Role.AllCaps : Role.Alone;
    const asName = this.try(titleCased, false, true, titleCasedRole);
    if (this.metForbidden) return NOT_FOUND;
    if (asName !== NOT_FOUND && !(isCapitals && keepsCase(asName))) return asName;
    if (word[0] === 'İ' && !this.rules.isTurkic) return NOT_FOUND;

    const lower = isCapitals ? this.letterCase.lower(word) : this.letterCase.lower(word[0]) + word.slice(1);
    const asWord = this.try(lower, hasFullStop, true);
    if (asWord === NOT_FOUND) {
      const asAbbreviation = hasFullStop ? this.try(`${titleCased}.`, false, true, titleCasedRole) : NOT_FOUND;
      return isCapitals && keepsCase(asAbbreviation) ? NOT_FOUND : asAbbreviation;
    }
    // On a word with ß, keeping case only means that it has no ß in capitals.
    const isExempt = !isCapitals && this.rules.hasSharpS && lower.includes('ß');
    return keepsCase(asWord) && !isExempt ? NOT_FOUND : asWord;
  }

  private tryEach(spellings: readonly string[]): number {
    for (const spelling of spellings) {
      const traits = this.try(spelling, false, true);
      if (traits !== NOT_FOUND) return traits;
    }
    return NOT_FOUND;
  }

  private try(
    word: string,
    hasFullStop: boolean,
    hasCapital: boolean,
    role: Role.Alone | Role.AllCaps = Role.AllCaps,
  ): number {
    const traits = this.lookUp(word, role, hasCapital);
    if (isFound(traits)) return traits;
    if (traits !== NOT_FOUND) this.metForbidden = true;
    return hasFullStop ? this.try(`${word}.`, false, hasCapital, role) : NOT_FOUND;
  }
}

/** Every way to write the next `count` pairs of s from `start` on as ß or not. The last leaves them all. */
function withSharpS(word: string, start: number, count: number): string[] {
  const at = count === 0 ? -1 : word.indexOf('ss', start);
  if (at < 0) return [word];
  const sharp = `${word.slice(0, at)}ß${word.slice(at + 2)}`;
  return [...withSharpS(sharp, at + 1, count - 1), ...withSharpS(word, at + 2, count - 1)];
}
