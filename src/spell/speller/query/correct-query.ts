// Corrects a search query with the noisy channel model and the lattice of `correct`, and with other priors. In prose an
// unknown word is often a name, and leaving it is safe. In a search box it finds nothing.

import { editDistance } from '../../../automaton/edit-distance.js';
import { getOrCreate } from '../../../base/maps.js';
import { isNumber } from '../../dictionary/grammar.js';
import { typoCostBetween } from '../context/alternatives.js';
import type { LanguageModel, Unigram } from '../context/language-model.js';
import { type Edge, posteriors } from '../context/lattice.js';
import { type Token, TokenStatus } from '../context/runs.js';
import { distinctLetters, type FeatureValues, UnknownWords, weighFeatures } from '../context/unknown-words.js';
import { applyChanges, type Change, type Correction } from '../correction.js';
import { findBestPath } from '../viterbi.js';
import type { Vocabulary } from '../vocabulary.js';
import { type QueryFix, QueryFixes } from './query-fixes.js';
import { splitQuery } from './query-tokens.js';
import { QueryVocabulary } from './query-vocabulary.js';

/** The most words that are joined into one. */
const MAX_JOINED_WORDS = 3;
/**
 * A correction is dropped if it costs this much more than the best one for the same words, before their neighbours
 * count.
 */
const BEAM_WIDTH = 12;
/** The cost of a number, which is about that of an everyday word. */
const NUMBER_COST = 9;

/** An edge of the lattice: one way to read some tokens. The cost is a weighted sum of features. */
export interface QueryChoice extends Omit<Edge, 'cost'> {
  readonly first: Unigram;
  readonly last: Unigram;
  readonly features: FeatureValues;
  /** Undefined if the token stays as it is. */
  readonly replacement: string | undefined;
}

type QueryEdge = QueryChoice & Edge;

export interface QueryRun {
  readonly tokens: readonly Token[];
  /** In order of `from`. */
  readonly choices: readonly QueryChoice[];
}

const isWrong = ({ status }: Token): boolean => status === TokenStatus.Wrong;

/** Builds the lattice of one query, and finds its likeliest path. */
export class QueryCorrector {
  private readonly words: QueryVocabulary;
  private readonly fixes: QueryFixes;
  private readonly unknownWords: UnknownWords;
  private readonly pairFeatures = new Map<Unigram, Map<Unigram, FeatureValues>>();
  /** The runs of words that have an unknown one. The fitting script reads their features. */
  readonly runs: readonly QueryRun[];

  constructor(
    private readonly query: string,
    vocabulary: Vocabulary,
    private readonly model: LanguageModel,
  ) {
    this.words = new QueryVocabulary(vocabulary, model);
    this.fixes = new QueryFixes(this.words);
    this.unknownWords = new UnknownWords([], vocabulary, model);
    this.runs = splitQuery(query, this.words, (word) => this.fixes.ofWord(word).length > 0)
      .filter((tokens) => tokens.some(isWrong))
      .map((tokens) => ({ tokens, choices: tokens.flatMap((_, place) => this.buildChoices(tokens, place)) }));
  }

  correct(minConfidence: number): Correction {
    const changes = this.runs
      .flatMap((run) => this.findChanges(run))
      .filter(({ confidence }) => confidence >= minConfidence);
    return { text: applyChanges(this.query, changes), changes };
  }

  /** The changes on the best path. */
  private findChanges({ tokens, choices }: QueryRun): Change[] {
    const edges = choices.map((choice) => ({ ...choice, cost: weighFeatures(choice.features) }));
    const edgesAt = tokens.map((): QueryEdge[] => []);
    for (const edge of edges) edgesAt[edge.from].push(edge);
    const transitionCost = (before: QueryEdge, after: QueryEdge): number =>
      weighFeatures(this.describePair(before.last, after.first));
    const chanceOf = posteriors(edges, transitionCost);
    return (findBestPath(tokens.length, (place) => edgesAt[place], transitionCost) ?? []).flatMap((edge): Change[] => {
      const { from, to, replacement } = edge;
      if (replacement === undefined) return [];
      const [{ start }, { end }] = [tokens[from], tokens[to - 1]];
      return [{ start, end, word: this.query.slice(start, end), replacement, confidence: chanceOf(edge) }];
    });
  }

  /** The choices that start at a token. Known words are joined only to an unknown one. */
  private buildChoices(tokens: readonly Token[], from: number): QueryChoice[] {
    const token = tokens[from];
    const unigram = this.model.unigramOf(token.word);
    const features = isWrong(token)
      ? this.describeUnknown(token.word)
      : this.describeKnown(this.words.keyOf(token.word));
    const choices: QueryChoice[] = [
      { from, to: from + 1, first: unigram, last: unigram, features, replacement: undefined },
    ];
    const addFixes = (to: number, fixes: readonly QueryFix[]): void => {
      const typed = tokens.slice(from, to).map((member) => this.words.keyOf(member.word));
      const changes = fixes.map((fix) => this.buildChange(from, typed, fix));
      const costs = changes.map((change) => weighFeatures(change.features));
      const maxCost = Math.min(...costs) + BEAM_WIDTH;
      choices.push(...changes.filter((_, index) => costs[index] <= maxCost));
    };
    const { word, inPhrase } = token;
    if (inPhrase?.meant !== undefined) addFixes(from + 1, this.fixes.inPhrase(word, inPhrase.meant, inPhrase.phrase));
    else if (isWrong(token)) addFixes(from + 1, this.fixes.ofWord(word));
    for (let to = from + 2; to <= from + MAX_JOINED_WORDS && this.mayJoin(tokens[to - 2], tokens[to - 1]); to++) {
      const joined = tokens.slice(from, to);
      if (joined.some(isWrong)) addFixes(to, this.fixes.ofWords(joined.map((member) => member.word)));
    }
    return choices;
  }

  private mayJoin(token: Token, next: Token | undefined): boolean {
    if (next === undefined || token.status === TokenStatus.Locked || next.status === TokenStatus.Locked) return false;
    return /^[^\S\n]+$/.test(this.query.slice(token.end, next.start));
  }

  private buildChange(from: number, typed: readonly string[], { text, kind, phrase }: QueryFix): QueryChoice {
    const meant = this.words.keyOf(text).split(' ');
    const unigrams = meant.map((key) => this.model.unigramOf(key));
    const features = [
      ...(kind === 'spelling' ? this.describeTypo(typed[0], meant.join(' '), unigrams) : describeSpaces(typed, meant)),
      ...(kind === 'letter' ? ([['queryLetterAndSpace', 1]] as const) : []),
      ...(phrase === undefined ? meant : [this.words.keyOf(phrase)]).flatMap((key) => this.describeKnown(key)),
      ...unigrams.slice(1).flatMap((unigram, index) => this.describePair(unigrams[index], unigram)),
    ];
    const [first, last] = [unigrams[0], unigrams[unigrams.length - 1]];
    return { from, to: from + typed.length, first, last, features, replacement: text };
  }

  private describeUnknown(word: string): FeatureValues {
    return [
      ['queryUnknown', 1],
      ['queryUnknownOnSite', this.words.siteStrength],
      ['queryUnknownInLanguage', Number(this.words.hasLanguage)],
      ['queryUnknownNoPairs', Number(this.model.pairs === undefined)],
      ['queryUnknownNoCounts', Number(!this.words.hasCounts)],
      ['queryCoined', -Number(this.unknownWords.isDerived(word))],
    ];
  }

  private describeKnown(key: string): FeatureValues {
    if (isNumber(key)) return [['queryWordCost', NUMBER_COST]];
    const { cost, isOnSite } = this.words.describe(key);
    return [
      ['queryWordCost', cost],
      ['queryOffSite', isOnSite ? 0 : this.words.siteStrength],
    ];
  }

  private describeTypo(typed: string, text: string, unigrams: readonly Unigram[]): FeatureValues {
    const typoCost = typoCostBetween(typed, text, this.words.vocabulary);
    const edits = editDistance(typed, text, { transpositions: true, ignoreDiacritics: true });
    return [
      ['queryTypoInLanguage', this.words.hasLanguage ? typoCost : 0],
      ['queryEdit', edits],
      ['queryEditShare', edits / typed.length],
      ['queryTypoInProse', this.unknownWords.costAsTypo(typed, { text, unigrams, typoCost, asSuggestion: undefined })],
      ['querySameLetters', -Number(distinctLetters(typed) === distinctLetters(text))],
    ];
  }

  /** The features of one word following another. */
  describePair(first: Unigram, second: Unigram): FeatureValues {
    const known = getOrCreate(this.pairFeatures, first, () => new Map<Unigram, FeatureValues>());
    return getOrCreate(known, second, (): FeatureValues => {
      const pmi = this.model.pmi(first, second);
      const isListed = first.isPaired && this.model.hasPair(first.asFirst, second.asSecond);
      return [
        [pmi > 0 ? 'queryCommonPair' : 'queryRarePair', -pmi],
        ['queryListedPair', -Number(isListed)],
      ];
    });
  }
}

function describeSpaces(typed: readonly string[], meant: readonly string[]): FeatureValues {
  if (meant.length === 1) return [['queryStraySpace', typed.length - 1]];
  return [
    typed.length === 1 ? ['queryMissingSpace', meant.length - 1] : ['queryMovedSpace', 1],
    ['queryShortPart', meant.reduce((sum, word) => sum + (isNumber(word) ? 0 : 1 / word.length), 0)],
  ];
}
