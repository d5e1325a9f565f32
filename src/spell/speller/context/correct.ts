// Corrects running text with a noisy channel model. Each run of words becomes a lattice of the ways to read it. Viterbi
// search finds the best path, and the forward-backward algorithm gives each change on that path its confidence.

import { getOrCreate } from '../../../base/maps.js';
import { MODEL } from '../../error-model/fitted.js';
import { applyChanges, type Change, type Correction } from '../correction.js';
import { findLooseHyphens } from '../text/words.js';
import { findBestPath, type TransitionCost } from '../viterbi.js';
import type { Vocabulary } from '../vocabulary.js';
import { type Alternative, Alternatives } from './alternatives.js';
import { chanceOfNative, type Observation } from './foreign-text.js';
import { type LanguageModel, SHARE, SYMBOL, type Unigram } from './language-model.js';
import { type Edge, posteriors } from './lattice.js';
import { splitIntoRuns, type Token, TokenStatus } from './runs.js';
import { UnknownWords } from './unknown-words.js';

/** An edge of the lattice: one way to read some words. Its cost leaves out the transition from the word before. */
interface Choice extends Edge {
  readonly first: Unigram;
  readonly last: Unigram;
  /** Undefined if the word stays as it is. */
  readonly replacement: string | undefined;
  /** Whether it corrects a wrong word by adding, moving or removing a space. */
  readonly isRespaced: boolean;
}

/** A run of neighbouring words, with what the model knows of each as it stands. */
interface WordRun {
  readonly tokens: readonly Token[];
  readonly unigrams: readonly Unigram[];
  /** The PMI of each word with the one before it. */
  readonly pmis: readonly number[];
}

/** A choice that changes something, with its posterior probability. */
interface Proposal {
  readonly from: number;
  readonly to: number;
  readonly replacement: string;
  readonly confidence: number;
  /** Whether it is on the best path. */
  readonly isBest: boolean;
}

/** The pairs come from other text than the one at hand, so a missing pair may say less than a common one does. */
const weighPmi = (pmi: number): number => (pmi === 0 ? 0 : pmi * (pmi > 0 ? MODEL.commonPair : MODEL.rarePair));

/** The cost of the errors in a join: some spaces that are stray or misplaced, and any typo that comes with them. */
function costOfSpaces({ unigrams, typoCost }: Alternative, spaces: number): number {
  if (typoCost > 0) return MODEL.spaceWithTypo + MODEL.typoInJoin * typoCost;
  if (unigrams.length > 1) return MODEL.movedSpace;
  return MODEL.straySpace * spaces - (spaces > 1 ? MODEL.respacedAgain : 0);
}

/** For each word of a run, the chance that one of the proposals changes it. */
function sumConfidences({ tokens }: WordRun, proposals: readonly Proposal[]): number[] {
  const confidences = tokens.map(() => 0);
  for (const { from, to, confidence } of proposals)
    for (let place = from; place < to; place++) confidences[place] += confidence;
  return confidences;
}

const isUnchanged = ({ replacement }: Choice): boolean => replacement === undefined;
const isWrong = ({ status }: Token): boolean => status >= TokenStatus.Wrong;
const isLoneLetter = (token: Token | undefined): boolean => token?.word.length === 1;

/** Finds the likeliest path through the lattice of each run of words, and makes the changes that are sure enough. */
export class Corrector {
  private readonly alternatives: Alternatives;
  private readonly unknownWords: UnknownWords;
  private readonly runs: readonly WordRun[];
  /** Viterbi search and the forward-backward algorithm each ask for the PMI of the same alternatives. */
  private readonly pmis = new Map<Unigram, Map<Unigram, number>>();

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
    private readonly model: LanguageModel,
  ) {
    const runs = splitIntoRuns(text, vocabulary);
    this.alternatives = new Alternatives(vocabulary, model);
    this.unknownWords = new UnknownWords(runs.flat(), vocabulary, model);
    this.runs = runs.map((tokens) => {
      const unigrams = tokens.map(({ word, whole, status }) => {
        // `countPairs` keeps hyphens, so the pairs may know `usb-c` and neither of its parts.
        const asWhole = whole !== undefined && status === TokenStatus.Locked ? model.unigramOf(whole) : undefined;
        return asWhole?.isPaired ? asWhole : model.unigramOf(word);
      });
      const pmis = unigrams.map((unigram, place) => (place === 0 ? 0 : model.pmi(unigrams[place - 1], unigram)));
      return { tokens, unigrams, pmis };
    });
  }

  correct(minConfidence: number): Correction {
    const changes = this.weighChanges(false).filter(({ confidence }) => confidence >= minConfidence);
    return { text: applyChanges(this.text, changes), changes };
  }

  /** The changes on the best path. Fitting needs those on the other paths too, which `includesRivals` adds. */
  weighChanges(includesRivals: boolean): Change[] {
    if (this.model.hasCounts && this.unknownWords.areSeveral) this.unknownWords.setTypoChances(this.findTypoChances());
    const words: Observation[] = [];
    const proposals: Proposal[] = [];
    for (const run of this.runs) {
      const inRun = this.proposalsIn(run, includesRivals);
      const confidences = sumConfidences(run, inRun);
      for (const { from, to, replacement, confidence, isBest } of inRun) {
        if (isBest || includesRivals)
          proposals.push({ from: words.length + from, to: words.length + to, replacement, confidence, isBest });
      }
      for (const [place, token] of run.tokens.entries())
        words.push({ token, unigram: run.unigrams[place], confidence: confidences[place], startsRun: place === 0 });
    }
    if (proposals.length === 0) return [];
    const nativeAt = chanceOfNative(words);
    return proposals.map(({ from, to, replacement, confidence }): Change => {
      const [{ start }, { end }] = [words[from].token, words[to - 1].token];
      return { start, end, word: this.text.slice(start, end), replacement, confidence: confidence * nativeAt(from) };
    });
  }

  /** A first pass, which gives the chance that each unknown word in lower case is a typo, regardless of the others. */
  private findTypoChances(): Map<string, number> {
    this.unknownWords.setTypoChances(new Map());
    const chances = new Map<string, number>();
    for (const run of this.runs) {
      if (!run.tokens.some(isWrong)) continue;
      const confidences = sumConfidences(run, this.proposalsIn(run, true));
      for (const [place, { word, status }] of run.tokens.entries())
        if (status === TokenStatus.Wrong) chances.set(word, confidences[place]);
    }
    return chances;
  }

  private get sharpness(): number {
    return this.model.hasCounts ? MODEL.sharpness : MODEL.sharpnessNoCounts;
  }

  private proposalsIn(run: WordRun, includesRivals: boolean): Proposal[] {
    const choicesAt = run.tokens.map((_, place) =>
      this.unchangedAt(run, place).concat(this.respellingsAt(run, place), this.joinsAt(run, place)),
    );
    if (choicesAt.every((choicesHere) => choicesHere.every(isUnchanged))) return [];
    const { sharpness } = this;
    const transitionCost: TransitionCost<Choice> = (before, after) => {
      const isAsTyped = before.last === run.unigrams[after.from - 1] && after.first === run.unigrams[after.from];
      const pmi = isAsTyped ? run.pmis[after.from] : this.pmi(before.last, after.first);
      const respaced = before.isRespaced && after.isRespaced ? MODEL.respacedAgain : 0;
      return -sharpness * (weighPmi(pmi) + respaced);
    };
    const best = new Set(findBestPath(run.tokens.length, (place) => choicesAt[place], transitionCost));
    // Most runs are right as they stand, and need no posteriors.
    if (!includesRivals && !run.tokens.some(isWrong) && [...best].every(isUnchanged)) return [];
    const choices = choicesAt.flat();
    const posteriorOf = posteriors(choices, transitionCost);
    const proposals: Proposal[] = [];
    for (const choice of choices) {
      const { from, to, replacement } = choice;
      if (replacement === undefined) continue;
      const confidence = posteriorOf(choice) / (this.model.hasCounts ? 1 : 1 + MODEL.unusedWordNoCounts);
      proposals.push({ from, to, replacement, confidence, isBest: best.has(choice) });
    }
    return proposals;
  }

  private pmi(first: Unigram, second: Unigram): number {
    if (this.model.pairs === undefined) return 0;
    const known = getOrCreate(this.pmis, first, () => new Map<Unigram, number>());
    return getOrCreate(known, second, () => this.model.pmi(first, second));
  }

  /** The choices that keep a word. A lone letter may also be a label or a variable, which can stand beside any word. */
  private unchangedAt({ tokens, unigrams }: WordRun, place: number): Choice[] {
    const [token, unigram] = [tokens[place], unigrams[place]];
    const keepAs = (keptAs: Unigram, cost: number): Choice => ({
      from: place,
      to: place + 1,
      first: keptAs,
      last: keptAs,
      cost: this.sharpness * cost,
      replacement: undefined,
      isRespaced: false,
    });
    const asWord = keepAs(
      unigram,
      isWrong(token) && !unigram.isListed ? this.unknownWords.costAsTyped(token) : unigram.cost,
    );
    if (!isLoneLetter(token)) return [asWord];
    // Symbols come in groups, as in `f or g`.
    const hasPeer = [tokens[place - 2], tokens[place + 2]].some(isLoneLetter);
    return [asWord, keepAs(SYMBOL, hasPeer ? MODEL.letterNearLetter : MODEL.loneLetter)];
  }

  /** The choices that replace one word, with another or with several. */
  private respellingsAt(run: WordRun, place: number): Choice[] {
    const { tokens, pmis } = run;
    const { word, status } = tokens[place];
    if (status >= TokenStatus.Wrong) return this.fixesAt(run, place);
    if (status !== TokenStatus.Right || pmis[place] + (pmis[place + 1] ?? 0) >= -MODEL.suspicion) return [];
    return this.alternatives
      .ofRight(word)
      .map((alternative) =>
        this.change(
          run,
          place,
          1,
          alternative,
          MODEL.realWord + alternative.typoCost + this.costOfUnigrams(alternative.unigrams),
        ),
      );
  }

  /** The choices that replace a wrong word. */
  private fixesAt(run: WordRun, place: number): Choice[] {
    const { word, inPhrase } = run.tokens[place];
    const [before, after] = findLooseHyphens(this.text, run.tokens[place]);
    const alone =
      before || after ? this.alternatives.ofTruncated(before, word, after) : this.alternatives.ofWrong(word);
    const asListed = inPhrase?.meant === undefined ? undefined : this.alternatives.inPhrase(word, inPhrase.meant);
    const choices = alone
      .filter(({ text }) => text !== asListed?.text)
      .map((alternative) => this.change(run, place, 1, alternative, this.costOfFix(word, alternative)));
    if (inPhrase === undefined || asListed === undefined) return choices;
    // The other words have been charged for on their own, so this one bears what is left of the cost of the phrase.
    const { model } = this;
    const rest = inPhrase.rightWords.reduce(
      (cost, rightWord) => cost - model.unigramOf(rightWord).cost,
      model.unigramOf(inPhrase.phrase).cost,
    );
    return [...choices, this.change(run, place, 1, asListed, asListed.typoCost + Math.max(0, rest))];
  }

  private costOfFix(word: string, alternative: Alternative): number {
    const { text, unigrams, typoCost, asSuggestion } = alternative;
    const { hasCounts } = this.model;
    // With no counts the unigram costs say little, but the cost from `suggest` includes other hints of how rare a form
    // is.
    if (!hasCounts && asSuggestion !== undefined) {
      const isMerelyPossible = unigrams.length === 1 && !unigrams[0].isListed;
      const asCompound = isMerelyPossible
        ? MODEL.compoundNoCounts + (this.unknownWords.isCompound(word) ? MODEL.rivalCompoundNoCounts : 0)
        : 0;
      return asSuggestion - Math.log(SHARE.commonest) + asCompound;
    }
    const isRunOn = unigrams.length > 2 && text.replaceAll(' ', '') === word;
    const asTypo = hasCounts ? this.unknownWords.costAsTypo(word, alternative) : typoCost;
    return asTypo + this.costOfUnigrams(unigrams) - (isRunOn ? MODEL.runOn : 0);
  }

  /** The choices that join the two or three words from `place` on, or move the space between them. */
  private joinsAt(run: WordRun, place: number): Choice[] {
    const { tokens } = run;
    const choices: Choice[] = [];
    for (
      let length = 2;
      length <= 3 && this.mayJoin(tokens[place + length - 2], tokens[place + length - 1]);
      length++
    ) {
      const end = place + length;
      // Letters in a row are a list or a word that is spelled out, so joining only some of them cannot be right.
      if ([place, end].some((edge) => isLoneLetter(tokens[edge - 1]) && isLoneLetter(tokens[edge]))) continue;
      const joined = tokens.slice(place, end);
      const hasWrong = joined.some(isWrong);
      if (!hasWrong && !this.mayJoinRight(run, place, length)) continue;
      const words = joined.map(({ word }) => word);
      const alternatives =
        length === 2
          ? this.alternatives.ofPair(words[0], words[1], hasWrong && this.model.hasCounts)
          : this.alternatives.ofThree(words);
      for (const alternative of alternatives) {
        const { text, unigrams } = alternative;
        // A compound that the rules allow, but nobody listed, is no evidence against a word that is right as it stands.
        const isMerelyPossible = unigrams.length === 1 && !unigrams[0].isPaired && !this.vocabulary.vouchesFor(text);
        if (isMerelyPossible && !joined.every(isWrong)) continue;
        const forWords = hasWrong
          ? this.costOfJoiningWrong(joined, alternative)
          : this.costOfJoiningRight(run, place, end);
        const cost = forWords + costOfSpaces(alternative, length - 1) + this.costOfUnigrams(unigrams);
        choices.push(this.change(run, place, length, alternative, cost));
      }
    }
    return choices;
  }

  private mayJoin({ status, end }: Token, next: Token | undefined): boolean {
    if (next === undefined || status === TokenStatus.Locked || next.status <= TokenStatus.Opening) return false;
    return next.status !== TokenStatus.MaybeNoun && this.text.slice(end, next.start) === ' ';
  }

  /** Right words are joined only where they are no known pair, and three only around a letter, as in `pro f it`. */
  private mayJoinRight({ tokens, pmis }: WordRun, place: number, length: number): boolean {
    if (this.model.pairs === undefined || tokens[place].status !== TokenStatus.Right) return false;
    if (length === 2) return pmis[place + 1] <= 0;
    return isLoneLetter(tokens[place + 1]) && !isLoneLetter(tokens[place]) && !isLoneLetter(tokens[place + 2]);
  }

  /** A single short unknown word among right ones is often an abbreviation, as in `import os`. */
  private costOfJoiningWrong(joined: readonly Token[], { typoCost }: Alternative): number {
    const wrong = joined.filter(isWrong);
    return wrong.length === 1 && typoCost === 0 && this.model.hasCounts
      ? MODEL.shortWordJoin / wrong[0].word.length
      : 0;
  }

  /**
   * A missing pair is no evidence for joining right words, so a join is charged whatever it would gain by avoiding one.
   */
  private costOfJoiningRight({ tokens, pmis }: WordRun, from: number, to: number): number {
    let cost = MODEL.realJoin;
    for (let place = from; place <= to && place < tokens.length; place++) {
      // A lone letter can avoid the missing pair without a join, by being read as a symbol.
      if (!isLoneLetter(tokens[place - 1]) && !isLoneLetter(tokens[place])) cost -= weighPmi(Math.min(0, pmis[place]));
    }
    return cost;
  }

  private change(
    { tokens }: WordRun,
    from: number,
    length: number,
    { text, unigrams }: Alternative,
    cost: number,
  ): Choice {
    const to = from + length;
    const forSplit = this.model.hasCounts ? 0 : MODEL.splitNoCounts * (unigrams.length - 1);
    return {
      from,
      to,
      first: unigrams[0],
      last: unigrams[unigrams.length - 1],
      cost: this.sharpness * (cost + forSplit),
      replacement: text,
      isRespaced: (length > 1 || text.includes(' ')) && tokens.slice(from, to).some(isWrong),
    };
  }

  private costOfUnigrams(unigrams: readonly Unigram[]): number {
    const pmiAt = (index: number): number => (index > 0 ? weighPmi(this.pmi(unigrams[index - 1], unigrams[index])) : 0);
    return unigrams.reduce((sum, { cost }, index) => sum + cost - pmiAt(index), 0);
  }
}
