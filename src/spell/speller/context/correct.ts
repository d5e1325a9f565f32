import { outOfRange, wrongType } from '../../../base/guards.js';
import { MODEL } from '../../error-model/fitted.js';
import { findBestPath, type TransitionCost } from '../viterbi.js';
import type { Vocabulary } from '../vocabulary.js';
import { type Alternative, Alternatives } from './alternatives.js';
import { type LanguageModel, SHARE, type Unigram } from './language-model.js';
import { type Edge, posteriors } from './lattice.js';
import { splitIntoRuns, type Token, TokenStatus } from './runs.js';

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
  readonly first: Unigram;
  readonly last: Unigram;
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
    private readonly model: LanguageModel,
  ) {
    this.hasCounts = model.pairs !== undefined || model.countsMostWords;
    this.sharpness = this.hasCounts ? MODEL.sharpness : MODEL.sharpnessNoCounts;
    this.alternatives = new Alternatives(vocabulary, model);
    this.runs = splitIntoRuns(text, vocabulary);
    for (const run of this.runs)
      for (const { word, status } of run)
        if (status >= TokenStatus.Wrong) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
  }

  correct(minConfidence: number): Correction {
    const weighed = this.runs.flatMap((run) => this.changesIn(run));
    const changes = weighed.filter(({ confidence }) => confidence >= minConfidence);
    return { text: applyChanges(this.text, changes), changes };
  }

  private changesIn(run: readonly Token[]): Change[] {
    const unigrams = run.map(({ word }) => this.model.unigramOf(word));
    const pmis = unigrams.map((unigram, place) => (place === 0 ? 0 : this.model.pmi(unigrams[place - 1], unigram)));
    const choicesAt = run.map((_, place) => this.choicesAt(run, place, unigrams[place], pmis));
    const choices = choicesAt.flat();
    if (choices.length === run.length) return [];
    const transitionCost: TransitionCost<Choice> = (before, after) => {
      const isUnchanged = before.replacement === undefined && after.replacement === undefined;
      const pmi = isUnchanged ? pmis[after.from] : this.model.pmi(before.last, after.first);
      const respaced = before.isRespaced && after.isRespaced ? MODEL.respacedAgain : 0;
      return -this.sharpness * (pmi + respaced);
    };
    const best = findBestPath(run.length, (place) => choicesAt[place], transitionCost) ?? [];
    let confidenceIn: ((choice: Choice) => number) | undefined;
    return best.flatMap((choice) => {
      const { from, to, replacement } = choice;
      if (replacement === undefined) return [];
      confidenceIn ??= posteriors(choices, transitionCost);
      const confidence = confidenceIn(choice) / (this.hasCounts ? 1 : 1 + MODEL.unusedWordNoCounts);
      const [{ start }, { end }] = [run[from], run[to - 1]];
      return { start, end, word: this.text.slice(start, end), replacement, confidence };
    });
  }

  private choicesAt(run: readonly Token[], place: number, unigram: Unigram, pmis: readonly number[]): Choice[] {
    const token = run[place];
    const next = run[place + 1];
    const { word, status } = token;
    const sharpness = this.sharpness;
    const split = this.hasCounts ? 0 : MODEL.splitNoCounts;
    const choices: Choice[] = [];
    const choose = (length: number, unigrams: readonly Unigram[], cost: number, replacement?: string): void => {
      const [first, last] = [unigrams[0], unigrams[unigrams.length - 1]];
      const isRespaced = length > 1 || replacement?.includes(' ') === true;
      choices.push({ from: place, to: place + length, first, last, cost: sharpness * cost, replacement, isRespaced });
    };
    const kept = status >= TokenStatus.Wrong && !unigram.isListed ? this.costOfUnknown(token) : unigram.cost;
    choose(1, [unigram], kept);
    const offer = (alternatives: readonly Alternative[], length: number, extra: number): void => {
      const takesRightWord =
        length > 1 && run.slice(place, place + length).some((own) => own.status < TokenStatus.Wrong);
      for (const { text, unigrams, typoCost, asSuggestion } of alternatives) {
        // A compound that is merely possible is no evidence against a word that is right as it stands.
        if (takesRightWord && unigrams.length === 1 && !unigrams[0].isPaired && !this.vocabulary.vouchesFor(text))
          continue;
        const isCompound = unigrams.length === 1 && !unigrams[0].isListed;
        const isRunOn = unigrams.length > 2 && text.replaceAll(' ', '') === word;
        // With no counts the terms say little, and `suggest` knows what else hints at how rare a form is.
        const own =
          !this.hasCounts && asSuggestion !== undefined
            ? asSuggestion - Math.log(SHARE.commonest) + (isCompound ? this.costOfCompoundFor(word) : 0)
            : typoCost + this.costOfUnigrams(unigrams) - (isRunOn ? MODEL.runOn : 0);
        choose(length, unigrams, own + extra + split * (unigrams.length - 1), text);
      }
    };
    if (status >= TokenStatus.Wrong) offer(this.alternatives.ofWrong(word), 1, 0);
    else if (status === TokenStatus.Right && pmis[place] + (pmis[place + 1] ?? 0) < -MODEL.suspicion)
      offer(this.alternatives.ofRight(word), 1, MODEL.realWord);
    const mayJoin = this.mayJoin(token, next);
    const third = run[place + 2];
    if (mayJoin && this.mayJoin(next, third) && Math.max(status, next.status, third.status) >= TokenStatus.Wrong)
      offer(this.alternatives.ofThree([word, next.word, third.word]), 3, -MODEL.respacedAgain);
    const isEitherWrong = status >= TokenStatus.Wrong || next?.status >= TokenStatus.Wrong;
    const mayHaveTypo = isEitherWrong && this.hasCounts;
    if (mayJoin && (isEitherWrong || (status === TokenStatus.Right && this.model.pairs && pmis[place + 1] <= 0)))
      offer(this.alternatives.ofPair(word, next.word, mayHaveTypo), 2, isEitherWrong ? 0 : MODEL.realJoin);
    return choices;
  }

  private costOfCompoundFor(word: string): number {
    const isBoundary = (cut: number): boolean =>
      Math.min(cut, word.length - cut) >= MIN_PART && this.model.unigramOf(word.slice(cut)).isListed;
    return (
      MODEL.compoundNoCounts + (this.vocabulary.endsFrom(word, 0).some(isBoundary) ? MODEL.rivalCompoundNoCounts : 0)
    );
  }

  private costOfUnigrams(unigrams: readonly Unigram[]): number {
    const pmiAt = (index: number): number => (index > 0 ? this.model.pmi(unigrams[index - 1], unigrams[index]) : 0);
    return unigrams.reduce((sum, { cost }, index) => sum + cost - pmiAt(index), 0);
  }

  private mayJoin({ status, end }: Token, next: Token | undefined): boolean {
    if (next === undefined || status === TokenStatus.Fixed || next.status <= TokenStatus.Opening) return false;
    return next.status !== TokenStatus.MaybeNoun && this.text.slice(end, next.start) === ' ';
  }

  private costOfUnknown({ word, status }: Token): number {
    const repeats = Math.min(MOST_DOUBLINGS, Math.log2(this.uses.get(word) ?? 1));
    const asName =
      status === TokenStatus.MaybeName ? MODEL.maybeName : status === TokenStatus.MaybeNoun ? MODEL.maybeNoun : 0;
    const asSpelled = this.hasCounts
      ? MODEL.unknown + MODEL.unknownLetter * word.length
      : MODEL.unknownNoCounts + MODEL.unknownLetterNoCounts * Math.min(word.length, MODEL.maxLettersNoCounts);
    return asSpelled - asName * (1 + repeats) - MODEL.repeated * repeats;
  }
}
