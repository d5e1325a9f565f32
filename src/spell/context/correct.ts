import { cheapestCut, type Link } from '../cheapest-cut.js';
import type { Vocabulary } from '../vocabulary.js';
import { type Alternative, Alternatives } from './alternatives.js';
import { type Edge, posteriors } from './lattice.js';
import { runsOf, Standing, type Token } from './sentences.js';
import type { Term, WordModel } from './word-model.js';

export interface Correction {
  /** With the changes made, and the rest untouched. */
  text: string;
  /** In order. `start` and `end` are in the text that was given, and `word` is what stood there. */
  changes: { start: number; end: number; word: string; replacement: string; confidence: number }[];
}

/** @internal */
export type Change = Correction['changes'][number];

/** @internal */
export function applyChanges(text: string, changes: readonly Change[]): string {
  let changed = '';
  let done = 0;
  for (const { start, end, replacement } of changes) {
    changed += text.slice(done, start) + replacement;
    done = end;
  }
  return changed + text.slice(done);
}

/** docs/context.md has what changes this sure fix and harm. */
export const DEFAULT_MIN_CONFIDENCE = 0.75;

/** How a word that no dictionary has is weighed against what it may have been meant as. */
interface Calibration {
  /** That it is meant as it stands, and each of its letters. */
  readonly unknown: number;
  readonly unknownLetter: number;
  /** Letters past so many add nothing, since a long word that no dictionary has is often a rare compound. */
  readonly mostLetters: number;
  /** Each word of an alternative but the first. */
  readonly split: number;
  /** All costs are multiplied by this, since the models are surer than they should be. */
  readonly sharpness: number;
}

/** Fitted so that confidence matches accuracy: on English, and on German, French and Czech, all not held out. */
const WITH_COUNTS: Calibration = { unknown: 13, unknownLetter: 0.7, mostLetters: Infinity, split: 1, sharpness: 0.75 };
const WITHOUT_COUNTS: Calibration = { unknown: 18, unknownLetter: 0.8, mostLetters: 10, split: 4, sharpness: 0.95 };

/** Negative logarithms of likelihoods, fitted with `WITH_COUNTS`. */
const COST = {
  /** Taken off an unknown word if it may be a name, or a name among nouns, and for each doubling of its uses: little, since people repeat their slips. */
  name: 5,
  noun: 2,
  repeat: 0.5,
  mostDoublings: 2,
  /** That a word is mistyped as another word, on top of the slip. */
  realWord: 6,
  /** That two right words were meant as one. */
  realJoin: 5,
  /** Taken off three or more words that were run together, since a name seldom falls into so many by chance. */
  runOn: 3.5,
  /** Taken off where two slips of the space bar stand together, since one makes the next likelier. */
  respacedAgain: 5,
  rarity: 0.95,
  neighbours: 0.7,
  /** A suggestion's cost is counted from that of the commonest word. */
  commonest: 3,
  /** A right word is doubted only if it goes worse than this with its neighbours. */
  suspicion: -1,
};

/** One way to read some words. Its cost leaves out the word before. */
interface Choice extends Edge {
  readonly first: Term;
  readonly last: Term;
  /** Nothing for the word as it stands. */
  readonly replacement: string | undefined;
  readonly isRespaced: boolean;
}

/** Picks the likeliest reading of each run of words, and makes the changes that are sure enough. */
export class Corrector {
  readonly #text: string;
  readonly #model: WordModel;
  readonly #alternatives: Alternatives;
  readonly #runs: readonly Token[][];
  readonly #calibration: Calibration;
  readonly #uses = new Map<string, number>();

  constructor(text: string, vocabulary: Vocabulary, model: WordModel) {
    this.#text = text;
    this.#model = model;
    const hasCounts = model.pairs !== undefined || model.countsMostWords;
    this.#calibration = hasCounts ? WITH_COUNTS : WITHOUT_COUNTS;
    this.#alternatives = new Alternatives(vocabulary, model);
    this.#runs = runsOf(text, vocabulary);
    for (const run of this.#runs)
      for (const { word, standing } of run)
        if (standing >= Standing.Wrong) this.#uses.set(word, (this.#uses.get(word) ?? 0) + 1);
  }

  correct(minConfidence: number): Correction {
    const weighed = this.#runs.flatMap((run) => this.#changesIn(run));
    const changes = weighed.filter(({ confidence }) => confidence >= minConfidence);
    return { text: applyChanges(this.#text, changes), changes };
  }

  #changesIn(run: readonly Token[]): Change[] {
    const terms = run.map(({ word }) => this.#model.termOf(word));
    const affinities = terms.map((term, place) => (place === 0 ? 0 : this.#model.affinity(terms[place - 1], term)));
    const choicesAt = run.map((_, place) => this.#choicesAt(run, place, terms[place], affinities));
    const choices = choicesAt.flat();
    if (choices.length === run.length) return [];
    const link: Link<Choice> = (before, after) => {
      const isUnchanged = before.replacement === undefined && after.replacement === undefined;
      const affinity = isUnchanged ? affinities[after.from] : this.#model.affinity(before.last, after.first);
      const respaced = before.isRespaced && after.isRespaced ? COST.respacedAgain : 0;
      return -this.#calibration.sharpness * (COST.neighbours * affinity + respaced);
    };
    const best = cheapestCut(run.length, (place) => choicesAt[place], link) ?? [];
    let confidenceIn: ((choice: Choice) => number) | undefined;
    return best.flatMap((choice) => {
      const { from, to, replacement } = choice;
      if (replacement === undefined) return [];
      confidenceIn ??= posteriors(choices, link);
      const [{ start }, { end }] = [run[from], run[to - 1]];
      return { start, end, word: this.#text.slice(start, end), replacement, confidence: confidenceIn(choice) };
    });
  }

  #choicesAt(run: readonly Token[], place: number, term: Term, affinities: readonly number[]): Choice[] {
    const token = run[place];
    const next = run[place + 1];
    const { word, standing } = token;
    const { sharpness, split } = this.#calibration;
    const choices: Choice[] = [];
    const choose = (length: number, terms: readonly Term[], cost: number, replacement?: string): void => {
      const [first, last] = [terms[0], terms[terms.length - 1]];
      const isRespaced = length > 1 || replacement?.includes(' ') === true;
      choices.push({ from: place, to: place + length, first, last, cost: sharpness * cost, replacement, isRespaced });
    };
    const kept = standing >= Standing.Wrong && !term.isListed ? this.#costOfUnknown(token) : COST.rarity * term.cost;
    choose(1, [term], kept);
    const offer = (alternatives: readonly Alternative[], length: number, extra: number): void => {
      for (const { text, terms, slips, asSuggestion } of alternatives) {
        const isRunOn = terms.length > 2 && text.replaceAll(' ', '') === word;
        // With no counts the terms say little, and `suggest` knows what else hints at how rare a form is.
        const own =
          this.#calibration === WITHOUT_COUNTS && asSuggestion !== undefined
            ? COST.commonest + asSuggestion
            : slips + this.#costOfTerms(terms) - (isRunOn ? COST.runOn : 0);
        choose(length, terms, own + extra + split * (terms.length - 1), text);
      }
    };
    if (standing >= Standing.Wrong) offer(this.#alternatives.ofWrong(word), 1, 0);
    else if (standing === Standing.Right && affinities[place] + (affinities[place + 1] ?? 0) < COST.suspicion)
      offer(this.#alternatives.ofRight(word), 1, COST.realWord);
    const mayJoin = this.#mayJoin(token, next);
    const third = run[place + 2];
    if (mayJoin && this.#mayJoin(next, third) && Math.max(standing, next.standing, third.standing) >= Standing.Wrong)
      offer(this.#alternatives.ofThree([word, next.word, third.word]), 3, -COST.respacedAgain);
    const isEitherWrong = standing >= Standing.Wrong || next?.standing >= Standing.Wrong;
    const mayHaveSlip = isEitherWrong && this.#calibration === WITH_COUNTS;
    if (mayJoin && (isEitherWrong || (standing === Standing.Right && this.#model.pairs && affinities[place + 1] <= 0)))
      offer(this.#alternatives.ofPair(word, next.word, mayHaveSlip), 2, isEitherWrong ? 0 : COST.realJoin);
    return choices;
  }

  #costOfTerms(terms: readonly Term[]): number {
    const affinityAt = (index: number): number =>
      index > 0 ? this.#model.affinity(terms[index - 1], terms[index]) : 0;
    return terms.reduce((sum, { cost }, index) => sum + COST.rarity * cost - COST.neighbours * affinityAt(index), 0);
  }

  #mayJoin({ standing, end }: Token, next: Token | undefined): boolean {
    if (next === undefined || standing === Standing.Fixed || next.standing <= Standing.Opening) return false;
    return next.standing !== Standing.MaybeNoun && this.#text.slice(end, next.start) === ' ';
  }

  #costOfUnknown({ word, standing }: Token): number {
    const repeats = Math.min(COST.mostDoublings, Math.log2(this.#uses.get(word) ?? 1));
    const asName = standing === Standing.MaybeName ? COST.name : standing === Standing.MaybeNoun ? COST.noun : 0;
    const { unknown, unknownLetter, mostLetters } = this.#calibration;
    const asSpelled = unknown + unknownLetter * Math.min(word.length, mostLetters);
    return asSpelled - asName * (1 + repeats) - COST.repeat * repeats;
  }
}
