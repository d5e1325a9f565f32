import { type LetterCase, WordCase } from '../../../text/casing.js';
import { Role, Trait } from '../analysis.js';
import type { WordRules } from '../word-rules.js';

/** Returned in place of `Trait` bits when a word is neither right nor forbidden. */
export const NOT_FOUND = -1;

/**
 * Looks up one exact spelling, as a form in `role` or else as a compound. Returns its traits or `NOT_FOUND`.
 * `hasCapital` says whether the word was typed with a capital, which FORCEUCASE requires.
 */
export type LookUp = (word: string, role: Role.Alone | Role.AllCaps, hasCapital: boolean) => number;

/** The most occurrences of `SS` to try as `ß`. Each one doubles the number of spellings. */
const MAX_SHARP_S = 5;

/** Whether a result means that the word is right. */
export const isFound = (traits: number): boolean => traits !== NOT_FOUND && (traits & Trait.Forbidden) === 0;
const keepsCase = (traits: number): boolean => isFound(traits) && (traits & Trait.KeepsCase) !== 0;

/**
 * Tries the spellings that a word may stand for, in Hunspell's order. For example, `PARIS` may be `Paris` or `paris`,
 * and a word before a full stop may be an abbreviation that includes it.
 */
export class CaseVariants {
  /** Whether a spelling tried so far was forbidden. If so, spellings with fewer capitals are not tried. */
  private metForbidden = false;

  constructor(
    private readonly lookUp: LookUp,
    private readonly letterCase: LetterCase,
    private readonly rules: WordRules,
  ) {}

  /**
   * Returns the traits of the first right spelling. If there is none, returns `Trait.Forbidden` if some spelling was
   * forbidden, and otherwise `NOT_FOUND`.
   */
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

  /** Keeps only the first capital of a word in capitals. */
  titleCased(word: string): string {
    const lower = this.letterCase.lower(word);
    return word[0] === 'İ' ? `İ${lower.slice(1)}` : this.letterCase.capitalise(lower);
  }

  /** Matches `L'AFRIQUE` to `l'Afrique`, and `STRASSE` to `Straße`. */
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

  /** Matches `EMail` to `eMail`, since the first word of a sentence is capitalised. */
  private findAtSentenceStart(word: string, hasFullStop: boolean): number {
    const first = this.letterCase.lower(word[0]);
    const traits =
      first === word[0] || this.metForbidden
        ? NOT_FOUND
        : this.try(first + word.slice(1), hasFullStop, true, Role.Alone);
    return keepsCase(traits) ? NOT_FOUND : traits;
  }

  /** Tries a capitalised word, or one in capitals, first as a name and then in lower case. */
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
    // With CHECKSHARPS, KEEPCASE on a word with ß only forbids ß in capitals. The word may still be capitalised.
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

  /** Looks a spelling up, and then again with its full stop if it had one. */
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

/**
 * Every way to write the next `count` occurrences of `ss` from `start` as `ß` or `ss`. The last result has no change.
 */
function withSharpS(word: string, start: number, count: number): string[] {
  const at = count === 0 ? -1 : word.indexOf('ss', start);
  if (at < 0) return [word];
  const sharp = `${word.slice(0, at)}ß${word.slice(at + 2)}`;
  return [...withSharpS(sharp, at + 1, count - 1), ...withSharpS(word, at + 2, count - 1)];
}
