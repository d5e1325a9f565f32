import { outOfRange, wrongType } from '../../../base/guards.js';
import { MODEL } from '../../error-model/fitted.js';
import { cheapestCut, type Link } from '../cheapest-cut.js';
import type { Vocabulary } from '../vocabulary.js';
import { type Alternative, Alternatives } from './alternatives.js';
import { type Edge, posteriors } from './lattice.js';
import { runsOf, Standing, type Token } from './sentences.js';
import { SHARE, type Term, type WordModel } from './word-model.js';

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
const DEFAULT_MIN_CONFIDENCE = 0.75;

/** @internal */
export function minConfidenceFrom({ minConfidence = DEFAULT_MIN_CONFIDENCE }: { minConfidence?: number }): number {
  if (typeof minConfidence !== 'number') throw wrongType('minConfidence', 'a number', minConfidence);
  if (!(minConfidence >= 0 && minConfidence <= 1)) throw outOfRange('minConfidence', 'from 0 to 1', minConfidence);
  return minConfidence;
}

/** People repeat their slips, so only so many doublings of its uses speak for an unknown word. */
const MOST_DOUBLINGS = 2;
/** Shorter parts are found in almost any word. */
const MIN_PART = 3;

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
  private readonly alternatives: Alternatives;
  private readonly runs: readonly Token[][];
  /** Of most words, or of pairs. Without either, a text is bare. */
  private readonly hasCounts: boolean;
  private readonly sharpness: number;
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
    private readonly model: WordModel,
  ) {
    this.hasCounts = model.pairs !== undefined || model.countsMostWords;
    this.sharpness = this.hasCounts ? MODEL.sharpness : MODEL.bareSharpness;
    this.alternatives = new Alternatives(vocabulary, model);
    this.runs = runsOf(text, vocabulary);
    for (const run of this.runs)
      for (const { word, standing } of run)
        if (standing >= Standing.Wrong) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
  }

  correct(minConfidence: number): Correction {
    const weighed = this.runs.flatMap((run) => this.changesIn(run));
    const changes = weighed.filter(({ confidence }) => confidence >= minConfidence);
    return { text: applyChanges(this.text, changes), changes };
  }

  private changesIn(run: readonly Token[]): Change[] {
    const terms = run.map(({ word }) => this.model.termOf(word));
    const affinities = terms.map((term, place) => (place === 0 ? 0 : this.model.affinity(terms[place - 1], term)));
    const choicesAt = run.map((_, place) => this.choicesAt(run, place, terms[place], affinities));
    const choices = choicesAt.flat();
    if (choices.length === run.length) return [];
    const link: Link<Choice> = (before, after) => {
      const isUnchanged = before.replacement === undefined && after.replacement === undefined;
      const affinity = isUnchanged ? affinities[after.from] : this.model.affinity(before.last, after.first);
      const respaced = before.isRespaced && after.isRespaced ? MODEL.respacedAgain : 0;
      return -this.sharpness * (affinity + respaced);
    };
    const best = cheapestCut(run.length, (place) => choicesAt[place], link) ?? [];
    let confidenceIn: ((choice: Choice) => number) | undefined;
    return best.flatMap((choice) => {
      const { from, to, replacement } = choice;
      if (replacement === undefined) return [];
      confidenceIn ??= posteriors(choices, link);
      const confidence = confidenceIn(choice) / (this.hasCounts ? 1 : 1 + MODEL.bareUnused);
      const [{ start }, { end }] = [run[from], run[to - 1]];
      return { start, end, word: this.text.slice(start, end), replacement, confidence };
    });
  }

  private choicesAt(run: readonly Token[], place: number, term: Term, affinities: readonly number[]): Choice[] {
    const token = run[place];
    const next = run[place + 1];
    const { word, standing } = token;
    const sharpness = this.sharpness;
    const split = this.hasCounts ? 0 : MODEL.bareSplit;
    const choices: Choice[] = [];
    const choose = (length: number, terms: readonly Term[], cost: number, replacement?: string): void => {
      const [first, last] = [terms[0], terms[terms.length - 1]];
      const isRespaced = length > 1 || replacement?.includes(' ') === true;
      choices.push({ from: place, to: place + length, first, last, cost: sharpness * cost, replacement, isRespaced });
    };
    const kept = standing >= Standing.Wrong && !term.isListed ? this.costOfUnknown(token) : term.cost;
    choose(1, [term], kept);
    const offer = (alternatives: readonly Alternative[], length: number, extra: number): void => {
      const takesRightWord =
        length > 1 && run.slice(place, place + length).some((own) => own.standing < Standing.Wrong);
      for (const { text, terms, slips, asSuggestion } of alternatives) {
        // A compound that is merely possible is no evidence against a word that is right as it stands.
        if (takesRightWord && terms.length === 1 && !terms[0].isPaired && !this.vocabulary.vouchesFor(text)) continue;
        const isCompound = terms.length === 1 && !terms[0].isListed;
        const isRunOn = terms.length > 2 && text.replaceAll(' ', '') === word;
        // With no counts the terms say little, and `suggest` knows what else hints at how rare a form is.
        const own =
          !this.hasCounts && asSuggestion !== undefined
            ? asSuggestion - Math.log(SHARE.commonest) + (isCompound ? this.costOfCompoundFor(word) : 0)
            : slips + this.costOfTerms(terms) - (isRunOn ? MODEL.runOn : 0);
        choose(length, terms, own + extra + split * (terms.length - 1), text);
      }
    };
    if (standing >= Standing.Wrong) offer(this.alternatives.ofWrong(word), 1, 0);
    else if (standing === Standing.Right && affinities[place] + (affinities[place + 1] ?? 0) < -MODEL.suspicion)
      offer(this.alternatives.ofRight(word), 1, MODEL.realWord);
    const mayJoin = this.mayJoin(token, next);
    const third = run[place + 2];
    if (mayJoin && this.mayJoin(next, third) && Math.max(standing, next.standing, third.standing) >= Standing.Wrong)
      offer(this.alternatives.ofThree([word, next.word, third.word]), 3, -MODEL.respacedAgain);
    const isEitherWrong = standing >= Standing.Wrong || next?.standing >= Standing.Wrong;
    const mayHaveSlip = isEitherWrong && this.hasCounts;
    if (mayJoin && (isEitherWrong || (standing === Standing.Right && this.model.pairs && affinities[place + 1] <= 0)))
      offer(this.alternatives.ofPair(word, next.word, mayHaveSlip), 2, isEitherWrong ? 0 : MODEL.realJoin);
    return choices;
  }

  private costOfCompoundFor(word: string): number {
    const isJoint = (cut: number): boolean =>
      Math.min(cut, word.length - cut) >= MIN_PART && this.model.termOf(word.slice(cut)).isListed;
    return MODEL.bareCompound + (this.vocabulary.endsFrom(word, 0).some(isJoint) ? MODEL.bareRival : 0);
  }

  private costOfTerms(terms: readonly Term[]): number {
    const affinityAt = (index: number): number => (index > 0 ? this.model.affinity(terms[index - 1], terms[index]) : 0);
    return terms.reduce((sum, { cost }, index) => sum + cost - affinityAt(index), 0);
  }

  private mayJoin({ standing, end }: Token, next: Token | undefined): boolean {
    if (next === undefined || standing === Standing.Fixed || next.standing <= Standing.Opening) return false;
    return next.standing !== Standing.MaybeNoun && this.text.slice(end, next.start) === ' ';
  }

  private costOfUnknown({ word, standing }: Token): number {
    const repeats = Math.min(MOST_DOUBLINGS, Math.log2(this.uses.get(word) ?? 1));
    const asName =
      standing === Standing.MaybeName ? MODEL.maybeName : standing === Standing.MaybeNoun ? MODEL.maybeNoun : 0;
    const asSpelled = this.hasCounts
      ? MODEL.unknown + MODEL.unknownLetter * word.length
      : MODEL.bareUnknown + MODEL.bareUnknownLetter * Math.min(word.length, MODEL.bareMostLetters);
    return asSpelled - asName * (1 + repeats) - MODEL.repeated * repeats;
  }
}
