// Suggestions for misspelled compounds. Compounds are not in the graph, so a fuzzy lookup cannot find them. Instead,
// valid parts are taken from both ends of the word, and only the text between them is looked up:
//
//     beschreibungs | sprahce | kurs    →    Beschreibungs + sprache + kurs

import { getOrCreate } from '../../base/maps.js';
import type { Casing } from '../../text/casing.js';
import { Kind, kindOf } from '../../text/characters.js';
import { stringOf } from '../../text/code-points.js';
import { isHyphen } from '../../text/separators.js';
import { type FormClass, Role, Trait } from './analysis.js';
import type { InflectedWords } from './inflected-words.js';

/** Almost any word contains shorter forms by chance, so they are no evidence of a compound. */
const MIN_PART_LENGTH = 3;
/** The first or last part of a word this long may have only two letters, as in `Olivenöl`, if the dictionary allows. */
const SHORT_PART = { length: 2, minWordLength: 7 };
/** Almost any shorter text is within two edits of some form. */
const MIN_PART_LENGTH_FOR_TWO_EDITS = 5;
/** The most boundaries to try from each end of the word. Those that leave the least to correct come first. */
const MAX_BOUNDARIES = 4;
/** The search for typos in two parts tries every boundary between them, so it has tighter limits. */
const TWO_TYPOS = { minWordLength: 12, minPartLength: 4, maxPartLength: 16, boundaries: 3, partsPerText: 4 };

const FIRST_ROLES = [Role.First, Role.RuleStem];
const MIDDLE_ROLES = [Role.Middle, Role.RuleStem];
const LAST_ROLES = [Role.LastStem, Role.LastAffixed, Role.RuleStem, Role.RuleLastAffixed];

/** A possible compound. Only the roles of its parts have been tested, so the caller must still check the whole word. */
export interface CompoundGuess {
  readonly distance: number;
  readonly parts: readonly string[];
}

/** A form that can stand in a compound, and the offsets of the typed text that spells it. */
interface ValidPart {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * Guesses the compounds that `word`, in lower case, may be a misspelling of. A `maxDistance` of 1 also finds compounds
 * with no edit. A `maxDistance` of 2 finds only that exact distance, since the caller has already tried 1.
 */
export function guessCompounds(
  inflected: InflectedWords,
  word: string,
  maxDistance: number,
  casing: Casing,
): CompoundGuess[] {
  if (inflected.checker.compounds === undefined) return [];
  const guesser = new CompoundGuesser(inflected, word, casing);
  const inOnePart = guesser.guessEditsInOnePart(maxDistance);
  if (maxDistance === 1) return inOnePart.concat(guesser.guessSwapsAcrossBoundary());
  return inOnePart.length > 0 ? inOnePart : guesser.guessEditsInTwoParts();
}

class CompoundGuesser {
  private readonly minOuterLength: number;
  /** In order of their starts. */
  private readonly validParts: ValidPart[] = [];
  /** By offset, `heads` has the fewest parts that spell the word up to there, and `tails` the fewest from there on. */
  private readonly heads: Map<number, string[]>;
  private readonly tails: Map<number, string[]>;

  constructor(
    private readonly inflected: InflectedWords,
    private readonly word: string,
    private readonly casing: Casing,
  ) {
    const allowsShort =
      inflected.rules.compounds.minPartLength <= SHORT_PART.length && word.length >= SHORT_PART.minWordLength;
    this.minOuterLength = allowsShort ? SHORT_PART.length : MIN_PART_LENGTH;
    for (let start = 0; start < word.length; start++) this.validParts.push(...this.findPartsAt(word, start));
    this.heads = this.spellFrom(0);
    this.tails = new Map([[word.length, []]]);
    for (const { start, end, text } of [...this.validParts].reverse()) {
      const after = start >= this.minOuterLength ? this.tails.get(end) : undefined;
      if (after && after.length + 1 < (this.tails.get(start)?.length ?? Infinity))
        this.tails.set(start, [text, ...after]);
    }
  }

  guessEditsInOnePart(maxDistance: number): CompoundGuess[] {
    const guesses: CompoundGuess[] = [];
    const ends = this.chooseEnds(MAX_BOUNDARIES);
    for (const start of this.chooseStarts(MAX_BOUNDARIES)) {
      for (const end of ends) {
        const minLength = maxDistance > 1 ? MIN_PART_LENGTH_FOR_TWO_EDITS : this.minLengthAt(start, end);
        if (end - start < minLength || end - start === this.word.length) continue;
        for (const { text, distance } of this.findPartsNear(start, end, maxDistance === 1 ? 0 : 2, maxDistance))
          guesses.push({ distance, parts: this.complete(start, [text], end) });
      }
    }
    return guesses;
  }

  /** Swapping the last letter of one part with the first of the next is a single typo that spoils both. */
  guessSwapsAcrossBoundary(): CompoundGuess[] {
    const { word } = this;
    const guesses: CompoundGuess[] = [];
    for (const start of this.chooseStarts(MAX_BOUNDARIES)) {
      // The first part is right up to its last letter, so the boundary cannot be further on than the graph can follow.
      const reach = Math.max(
        ...this.spellingsAt(word, start).map((spelling) => this.inflected.checker.forms.classesAlong(spelling).length),
      );
      for (let cut = start + SHORT_PART.length; cut < word.length - 1 && cut <= start + reach; cut++) {
        const swapped = word.slice(0, cut - 1) + word[cut] + word[cut - 1] + word.slice(cut + 1);
        const first = this.findPartsAt(swapped, start).find(({ end }) => end === cut);
        if (first === undefined) continue;
        for (const { text, end } of this.findPartsAt(swapped, cut))
          if (this.tails.has(end)) guesses.push({ distance: 1, parts: this.complete(start, [first.text, text], end) });
      }
    }
    return guesses;
  }

  /** One edit in each of two parts, which may have right parts between them. */
  guessEditsInTwoParts(): CompoundGuess[] {
    const { length } = this.word;
    const { minWordLength, minPartLength, maxPartLength, boundaries, partsPerText } = TWO_TYPOS;
    if (length < minWordLength) return [];
    const known = new Map<string, string[]>();
    const partsNear = (start: number, end: number): string[] => {
      if (end - start < minPartLength || end - start > maxPartLength) return [];
      const find = (): string[] => this.findPartsNear(start, end, 1, 1).map(({ text }) => text);
      return getOrCreate(known, `${start} ${end}`, find).slice(0, partsPerText);
    };
    const guesses: CompoundGuess[] = [];
    const ends = this.chooseEnds(boundaries);
    for (const start of this.chooseStarts(boundaries)) {
      for (let cut = start + minPartLength; cut <= length - minPartLength; cut++) {
        const firsts = partsNear(start, cut);
        for (const [next, between] of firsts.length > 0 ? this.spellFrom(cut) : []) {
          for (const end of ends) {
            for (const second of partsNear(next, end))
              for (const first of firsts)
                guesses.push({ distance: 2, parts: this.complete(start, [first, ...between, second], end) });
          }
        }
      }
    }
    return guesses;
  }

  /**
   * Maps each offset that valid parts can reach from `from` to the shortest list of such parts. Offsets too near the
   * end for a last part are left out.
   */
  private spellFrom(from: number): Map<number, string[]> {
    const reached = new Map<number, string[]>([[from, []]]);
    for (const { start, end, text } of this.validParts) {
      const before = end <= this.word.length - this.minOuterLength ? reached.get(start) : undefined;
      if (before && before.length + 1 < (reached.get(end)?.length ?? Infinity)) reached.set(end, [...before, text]);
    }
    return reached;
  }

  /** The offsets at which a misspelled part may start. */
  private chooseStarts(count: number): Set<number> {
    return new Set([0, ...[...this.heads.keys()].sort((a, b) => b - a).slice(0, count)]);
  }

  /** The offsets at which a misspelled part may end. */
  private chooseEnds(count: number): Set<number> {
    return new Set([this.word.length, ...[...this.tails.keys()].sort((a, b) => a - b).slice(0, count)]);
  }

  /** Puts the valid parts before `start` and after `end` around some corrected ones. */
  private complete(start: number, parts: readonly string[], end: number): string[] {
    return [...(this.heads.get(start) ?? []), ...parts, ...(this.tails.get(end) ?? [])];
  }

  private minLengthAt(start: number, end: number): number {
    return start === 0 || end === this.word.length ? this.minOuterLength : MIN_PART_LENGTH;
  }

  private fits(formClass: FormClass, start: number, end: number): boolean {
    return (start === 0 ? FIRST_ROLES : end === this.word.length ? LAST_ROLES : MIDDLE_ROLES).some(
      (role) => formClass[role] !== undefined && (formClass[role].traits & (Trait.Forbidden | Trait.Unsuggested)) === 0,
    );
  }

  /** The text from `start` on. Only the first part of a compound may have a capital. */
  private spellingsAt(word: string, start: number): string[] {
    return start === 0 ? [word, this.casing.capitalise(word)] : [word.slice(start)];
  }

  /** The parts that `word` spells exactly from `start` on. */
  private findPartsAt(word: string, start: number): ValidPart[] {
    const parts: ValidPart[] = [];
    for (const rest of this.spellingsAt(word, start)) {
      const classes = this.inflected.checker.forms.classesAlong(rest);
      for (let length = this.minOuterLength; length < classes.length; length++) {
        const end = start + length;
        if (length >= this.minLengthAt(start, end) && this.fits(classes[length], start, end))
          parts.push({ start, end, text: rest.slice(0, length) });
      }
    }
    return parts;
  }

  /** The parts that the typed text `[start, end)` may be a misspelling of. */
  private findPartsNear(
    start: number,
    end: number,
    minDistance: number,
    maxDistance: number,
  ): { text: string; distance: number }[] {
    const { inflected } = this;
    const parts: { text: string; distance: number }[] = [];
    const mayHaveCapital = start === 0 || isHyphen(this.word.charCodeAt(start - 1));
    const range = { minDistance, maxDistance, prefixLength: 0 };
    inflected.visitNear(this.word.slice(start, end), range, this.casing.looseFold, (labels, from, to, distance) => {
      if (to - from < this.minLengthAt(start, end) || (!mayHaveCapital && kindOf(labels[from]) === Kind.Capital))
        return;
      const text = stringOf(labels, from, to);
      if (this.fits(inflected.checker.forms.classOf(text), start, end)) parts.push({ text, distance });
    });
    return parts;
  }
}
