import { anchored } from '../../dictionary/edit-costs.js';
import { CURLY_APOSTROPHE, plainForm, readableForm } from '../../text/plain-form.js';
import type { Language } from '../language.js';
import { SlipScorer } from '../suggest/slip-scorer.js';
import { candidatesFor } from '../suggest/suggest.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Term, WordModel } from './word-model.js';

/** What some typed letters may have been meant as. */
export interface Reading {
  readonly text: string;
  readonly terms: readonly Term[];
  /** Of the slips that would make the typed letters of it. */
  readonly slips: number;
}

const POOL = 8;
/** Nothing longer is joined to its neighbour or cut in two. */
const MAX_JOINED = 32;

/** Finds what words may have been meant as. It remembers what it is asked, so it serves one call. */
export class Readings {
  readonly #vocabulary: Vocabulary;
  readonly #model: WordModel;
  readonly #language: Language;
  readonly #known = new Map<string, readonly Reading[]>();

  constructor(vocabulary: Vocabulary, model: WordModel) {
    this.#vocabulary = vocabulary;
    this.#model = model;
    this.#language = vocabulary.languages.find(({ inflected }) => inflected) ?? vocabulary.languages[0];
  }

  /** Nothing for a word that is right in another case, since case is kept. */
  ofWrong(word: string): readonly Reading[] {
    return this.#remembered(word, (plain) =>
      this.#model.termOf(word).isListed
        ? []
        : [...candidatesFor(plain, POOL, this.#vocabulary).map((candidate) => candidate.word), ...this.#splits(plain)],
    );
  }

  /** The common words that are one slip from a right one. */
  ofRight(word: string): readonly Reading[] {
    return this.#remembered(word, (plain) =>
      this.#near(plain).filter((other) => other !== plain && this.#model.termOf(other).isPaired),
    );
  }

  /** Two words as one, with one slip at most if `mayHaveSlip`, or as two with the space elsewhere. */
  ofPair(first: string, second: string, mayHaveSlip: boolean): readonly Reading[] {
    const whole = first + second;
    const vocabulary = this.#vocabulary;
    if (whole.length > MAX_JOINED || (!mayHaveSlip && !vocabulary.acceptsWord(whole))) return [];
    return this.#remembered(`${first} ${second}`, () => {
      const cuts = mayHaveSlip
        ? [first.length - 1, first.length + 1].filter((cut) => cut > 0 && cut < whole.length)
        : [];
      const moved = cuts.map((cut) => `${whole.slice(0, cut)} ${whole.slice(cut)}`);
      const joined = mayHaveSlip && whole.length > 5 ? this.#near(plainForm(whole)) : [];
      return [
        whole,
        ...moved,
        ...joined.map((word) => vocabulary.casing.inShape(word, vocabulary.casing.shapeOf(first))),
      ];
    });
  }

  /** The ways to cut a word into a pair that the model knows. */
  #splits(word: string): string[] {
    const model = this.#model;
    const splits: string[] = [];
    for (let cut = 1; model.pairs && cut < word.length && word.length <= MAX_JOINED; cut++) {
      const [first, second] = [word.slice(0, cut), word.slice(cut)];
      if (model.pairs.countOf(this.#vocabulary.casing.lower(first), second) > 0) splits.push(`${first} ${second}`);
    }
    return splits;
  }

  #near(word: string): string[] {
    return this.#vocabulary.languages.flatMap(({ sets, inflected, casing }) => {
      if (inflected === undefined)
        return sets.flatMap((set) =>
          set.fuzzy(casing.lower(word), 1, { transpositions: true }).map((match) => match.word),
        );
      return inflected
        .fuzzy(inflected.checker.stored(word), 1, { transpositions: true })
        .map((match) => inflected.checker.shown(match.word));
    });
  }

  #remembered(typed: string, find: (plain: string) => string[]): readonly Reading[] {
    let readings = this.#known.get(typed);
    if (readings === undefined) {
      const vocabulary = this.#vocabulary;
      const plain = readableForm(plainForm(typed));
      const isFit = (text: string): boolean =>
        vocabulary.acceptsTyped(text) && vocabulary.maySuggest(text) && !vocabulary.isMarkedUnsuggested(text);
      const found = [
        ...new Set(
          find(plain)
            .filter(isFit)
            .map((text) => this.#inCaseOf(plain, text)),
        ),
      ].filter((text) => text !== plain);
      const scorer = found.length > 0 ? new SlipScorer(this.#language.model, anchored(this.#stored(plain))) : undefined;
      readings = found.map((text) => ({
        text: typed.includes(CURLY_APOSTROPHE) ? text.replaceAll("'", CURLY_APOSTROPHE) : text,
        terms: text.split(/[- ]/).map((part) => this.#model.termOf(part)),
        slips: slipsOf(plain, text, (scorer as SlipScorer).costOf(anchored(this.#stored(text)))),
      }));
      this.#known.set(typed, readings);
    }
    return readings;
  }

  #stored(text: string): string {
    const { inflected, casing } = this.#language;
    return casing.lower(inflected?.checker.stored(text) ?? text);
  }

  /** Whoever types a name in lower case gets it back so, as in a search query. `I` and `I'm` are no names. */
  #inCaseOf(typed: string, text: string): string {
    const { casing } = this.#vocabulary;
    return casing.lower(typed) === typed
      ? text.replace(/[^ ]+/g, (word) => (/^.(?:'|$)/.test(word) ? word : casing.lower(word)))
      : text;
  }
}

/** The edit costs know a space only as one more wrong letter, and it is stray, misplaced or missing far more often than that. */
const SPACE_COST = { stray: 3.5, moved: 4, missing: 4 };

function slipsOf(typed: string, meant: string, byEditCosts: number): number {
  if (!typed.includes(' '))
    return meant.replace(' ', '') === typed && meant !== typed
      ? Math.min(byEditCosts, SPACE_COST.missing)
      : byEditCosts;
  return meant.includes(' ') ? SPACE_COST.moved : Math.max(0, byEditCosts - STRAY_LETTER) + SPACE_COST.stray;
}

const STRAY_LETTER = 9;
