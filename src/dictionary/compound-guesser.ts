import { visitFuzzy } from '../graph/visit.js';
import type { Casing } from '../text/casing.js';
import { stringOf } from '../text/code-points.js';
import type { Inflected } from './inflected.js';
import { type FormClass, Role, Trait } from './readings.js';

/** Shorter parts are found in almost any word, so they are no sign of a compound. */
const MIN_PART = 3;
/** The most cuts from either end that are tried, the furthest first. */
const MAX_CUTS = 4;

const FIRST = [Role.First, Role.RuleStem];
const MIDDLE = [Role.Middle, Role.RuleStem];
const LAST = [Role.LastStem, Role.LastAffixed, Role.RuleStem, Role.RuleEnd];

/** A word that may be a compound, which the checker has yet to confirm. */
export interface Compound {
  readonly distance: number;
  readonly parts: readonly string[];
}

function fills(formClass: FormClass, roles: readonly Role[]): boolean {
  return roles.some(
    (role) => formClass[role] !== undefined && (formClass[role].traits & (Trait.Forbidden | Trait.Unsuggested)) === 0,
  );
}

/** Guesses at compounds: right parts from the start of the typed word, right parts up to its end, and one mended between. */
export class CompoundGuesser {
  readonly #inflected: Inflected;
  readonly #word: string;
  readonly #casing: Casing;
  /** The fewest parts that spell the word up to an offset, and from an offset on. */
  readonly #heads = new Map<number, readonly string[]>([[0, []]]);
  readonly #tails = new Map<number, readonly string[]>();

  /** `word` is in lower case. */
  constructor(inflected: Inflected, word: string, casing: Casing) {
    this.#casing = casing;
    this.#inflected = inflected;
    this.#word = word;
    const partsAt = Array.from({ length: word.length }, (_, start) => inflected.forms.classesAlong(word.slice(start)));
    const enter = (ways: Map<number, readonly string[]>, offset: number, parts: readonly string[]): void => {
      if (parts.length < (ways.get(offset)?.length ?? Infinity)) ways.set(offset, parts);
    };
    for (const spelling of [word, casing.capitalise(word)]) {
      for (const [end, formClass] of inflected.forms.classesAlong(spelling).entries()) {
        if (end >= MIN_PART && fills(formClass, FIRST)) enter(this.#heads, end, [spelling.slice(0, end)]);
      }
    }
    for (let start = MIN_PART; start < word.length; start++) {
      const before = this.#heads.get(start);
      for (let length = MIN_PART; before !== undefined && length < partsAt[start].length; length++) {
        if (fills(partsAt[start][length], MIDDLE))
          enter(this.#heads, start + length, [...before, word.slice(start, start + length)]);
      }
    }
    this.#tails.set(word.length, []);
    for (let start = word.length - MIN_PART; start > 0; start--) {
      for (let length = MIN_PART; length < partsAt[start].length; length++) {
        const after = this.#tails.get(start + length);
        if (after === undefined || !fills(partsAt[start][length], after.length === 0 ? LAST : MIDDLE)) continue;
        enter(this.#tails, start, [word.slice(start, start + length), ...after]);
      }
    }
  }

  guesses(maxDistance: number): Compound[] {
    const guesses: Compound[] = [];
    const reach = { minDistance: maxDistance === 1 ? 0 : maxDistance, maxDistance, trusted: 0 };
    const { forms, hastyLexicon } = this.#inflected;
    const word = this.#word;
    const starts = [...this.#heads.keys()]
      .filter((start) => start > 0 && start <= word.length - MIN_PART)
      .sort((a, b) => b - a);
    const ends = [...this.#tails.keys()].filter((end) => end >= MIN_PART && end < word.length).sort((a, b) => a - b);
    for (const start of [0, ...starts.slice(0, MAX_CUTS)]) {
      for (const end of [word.length, ...ends.slice(0, MAX_CUTS)]) {
        if (end - start < MIN_PART + 2 * (maxDistance - 1) || end - start === word.length) continue;
        const [head, tail] = [this.#heads.get(start) ?? [], this.#tails.get(end) ?? []];
        const roles = start === 0 ? FIRST : end === word.length ? LAST : MIDDLE;
        visitFuzzy(
          hastyLexicon,
          word.slice(start, end),
          reach,
          this.#casing.looseFold,
          (labels, from, to, distance) => {
            const part = stringOf(labels, from, to);
            if (part.length >= MIN_PART && fills(forms.classOf(part), roles))
              guesses.push({ distance, parts: [...head, part, ...tail] });
          },
        );
      }
    }
    return guesses;
  }
}
