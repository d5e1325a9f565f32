import type { Automaton } from '../../automaton/automaton.js';
import { storeOf } from '../../dawg/dawg.js';
import { ensureWeightSummary } from '../../dawg/tables.js';
import { NO_WEIGHTS } from '../../dawg/weights.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import { arcCountOf, Missing, stateAfter } from '../../graph/layout.js';
import type { CompleteOptions, Match } from '../../graph/word-set.js';
import { type Casing, casingFor, WordCase } from '../../text/casing.js';
import { otherForms, plainForm } from '../../text/plain-form.js';
import type { Script } from '../../text/scripts.js';
import { partsOf } from '../../text/separators.js';
import { ExtendedWords, isModel } from '../affixes/analogy/extended-words.js';
import { Role, Trait } from '../affixes/analysis.js';
import { isFound, NOT_FOUND } from '../affixes/check/case-variants.js';
import { guessCompounds } from '../affixes/compound-guesser.js';
import type { InflectedWords } from '../affixes/inflected-words.js';
import { covers } from '../affixes/script-coverage.js';
import type { DistanceRange, Visitor } from '../affixes/visit-fuzzy.js';
import { type ErrorModel, errorModelFor } from '../error-model/error-model.js';
import { MODEL } from '../error-model/fitted.js';
import { WordCost, WordCosts } from '../error-model/word-costs.js';
import { type Dictionary, type DictionaryExtension, type Guess, type RemovedWords, Verdict } from './dictionary.js';
import { capitalMarksIn, type Grammar } from './grammar.js';
import type { LanguageRules } from './settings.js';
import { endsIn, findInAnyCase, hasSpaces, withOwnLetters } from './spellings.js';
import type { TypedWord } from './typed-word.js';

/** The widest search. A language has far more forms than a word list has words, and they have no reverse index. */
const MAX_DISTANCE = 4;
/** For each edit distance, the number of first letters that must match exactly. */
const PREFIX_LENGTH_BY_DISTANCE = [0, 0, 0, 1, 3];

/** Shorter parts of a compound are often there by chance. */
const USUAL_PART_LENGTH = 5;
/**
 * A form that starts like a counted word is probably a form of that word. At most `most` letters are compared, leaving
 * out an `ending`, and only if there are more than `fewest` counts.
 */
const SHARED_START = { most: 6, ending: 2, fewest: 1000 };

/** Matches an elided word, such as `l'` or `jusqu'`, before a word that starts with neither a vowel nor an h. */
const ELISION_BEFORE_CONSONANT = /(?:^[cdjlmnstç]|qu)'[b-dfgj-np-tv-xzç]./i;

/** A compiled Hunspell dictionary. Its entries are the inflected forms. */
export class RuleDictionary implements Dictionary {
  readonly casing: Casing;
  readonly grammar: Grammar;
  readonly longest: number;
  readonly wordCosts: WordCosts;

  constructor(
    private readonly inflected: InflectedWords,
    private readonly language: LanguageRules,
    /** The speller's main dictionary, unless this is it. */
    private readonly main?: Dictionary,
  ) {
    const { rules, searchable, checker, weights } = inflected;
    this.casing = casingFor(language.locale);
    this.grammar = {
      // German dictionaries seldom name their language, but no other asks for CHECKSHARPS.
      capitalMarks: capitalMarksIn(rules.hasSharpS ? 'de' : language.locale),
      wordMarks: rules.wordCharacters + rules.ignored,
      forbidsSplits: !rules.suggestsSplits,
      rulesOnJoining: (parts) => parts.every((part) => checker.traitsOf(part) !== NOT_FOUND),
    };
    this.longest = searchable.graph.longest;
    // No list of counts has most of a language's forms.
    const ownCosts = new WordCosts(weights ? ensureWeightSummary(storeOf('weights', weights)) : NO_WEIGHTS, Infinity);
    this.wordCosts = main && weights ? ownCosts.beside(main.wordCosts) : ownCosts;
  }

  get errorModel(): ErrorModel {
    return errorModelFor(this.language.costs);
  }

  get maxOverestimate(): number {
    return MODEL.maxHint;
  }

  get size(): number {
    return this.inflected.searchable.size;
  }

  get hasPhrases(): boolean {
    return hasSpaces(this.inflected.searchable, this.casing.looseFold);
  }

  get counted(): SearchableGraph | undefined {
    const { weights } = this.inflected;
    return weights && storeOf('weights', weights);
  }

  verdictOn(word: TypedWord, removed?: RemovedWords): Verdict {
    const { checker } = this.inflected;
    const asTyped = checker.traitsOf(word.typed);
    const traits = isFound(asTyped) ? asTyped : this.traitsRespelled(word);
    if (!isFound(traits)) return asTyped === NOT_FOUND ? Verdict.Unknown : Verdict.Forbidden;
    if (removed !== undefined && this.restsOnRemoved(word.plain, removed)) return Verdict.Unknown;
    return traits & Trait.Unsuggested ? Verdict.Unsuggested : Verdict.Right;
  }

  covers(script: Script): boolean {
    return covers(this.inflected.coverage, script);
  }

  weightOf(word: string): number | undefined {
    const inflected = this.inflected;
    const weightOf = (form: string): number | undefined => inflected.weightOf(inflected.checker.toStoredForm(form));
    let weight = weightOf(word);
    for (const form of weight === undefined ? this.otherForms(word) : []) weight ??= weightOf(form);
    return weight;
  }

  costAsPart(_: string, weight: number): number {
    return MODEL.formPart + this.wordCosts.of(weight) - WordCost.Unknown;
  }

  vouchesFor(word: string): boolean {
    return (this.weightOf(word) ?? 0) > 0;
  }

  endsFrom(text: string, start: number): number[] {
    const { forms, searchable } = this.inflected;
    return endsIn(searchable, forms.graphs, this.casing.looseFold, text, start);
  }

  lookupSpellingsOf(word: string): string[] {
    const { searchable, checker } = this.inflected;
    return [...withOwnLetters(word, searchable).slice(0, 1), word].map((form) => checker.toStoredForm(form));
  }

  wordOf(entry: string): string {
    return this.inflected.checker.toDisplayForm(entry);
  }

  wordCostOf(form: string): number {
    const { forms, weights } = this.inflected;
    const traits = forms.classOf(form)[Role.Alone]?.traits ?? Trait.Forbidden;
    if (traits & (Trait.Forbidden | Trait.Warned)) return Infinity;
    const [graph] = forms.graphs;
    const state = stateAfter(graph, form);
    const branching = state === Missing.State ? 0 : Math.log(1 + arcCountOf(graph, state));
    const hint =
      (ELISION_BEFORE_CONSONANT.test(form) ? MODEL.elidedBeforeConsonant : 0) +
      (traits & Trait.Suffixed ? MODEL.suffixed : 0) +
      (this.grammar.capitalMarks !== 'nouns' && this.casing.lower(form) !== form ? MODEL.capitalised : 0) +
      MODEL.fewDerived * (MODEL.usualBranching - branching) +
      this.costOfUnusualStart(form);
    return this.wordCosts.of(weights?.weightOf(form) ?? 0) + Math.max(hint, -this.maxOverestimate);
  }

  visitNear(entry: string, range: DistanceRange, visit: Visitor): void {
    const inflected = this.inflected;
    // A layered dictionary searches a graph that has many times more strings than the language has forms.
    if (range.maxDistance > MAX_DISTANCE - Number(inflected.isLayered)) return;
    const prefixLength = Math.max(range.prefixLength, PREFIX_LENGTH_BY_DISTANCE[range.maxDistance]);
    inflected.visitNear(entry, { ...range, prefixLength }, this.casing.looseFold, visit);
  }

  guessesFor(entry: string, maxDistance: number): Guess[] {
    const lower = this.casing.lower(entry);
    const guesses =
      maxDistance === 1
        ? [...new Set([entry, lower])].flatMap((spelling) => this.findListedMisspellings(spelling))
        : [];
    for (const { parts, distance } of guessCompounds(this.inflected, lower, maxDistance, this.casing))
      guesses.push({ word: parts.join(''), distance, wordCost: this.costOfCompound(parts) });
    return guesses;
  }

  entriesMatching<State>(automaton: Automaton<State>): Iterable<string> {
    return this.inflected.search(automaton);
  }

  commonestUnder(start: string, options: CompleteOptions): Match[] {
    return this.inflected.weights?.complete(start, options) ?? [];
  }

  findModel(model: string): string | undefined {
    const { inflected } = this;
    return findInAnyCase(model, this.casing, (spelling) =>
      [spelling, ...this.otherForms(spelling)]
        .map((form) => inflected.checker.toStoredForm(form))
        .find((form) => isModel(inflected, form)),
    );
  }

  extend(): DictionaryExtension {
    const words = new ExtendedWords(this.inflected);
    const add = (word: string, model: string, isSuggested: boolean): string[] => {
      const [entry, stem] = [this.lookupSpellingsOf(word)[0], this.findModel(model)];
      const forms = entry === '' || stem === undefined ? [] : words.add(word, entry, stem, isSuggested);
      return forms.map((form) => plainForm(this.wordOf(form)));
    };
    return {
      dictionary: new RuleDictionary(words, this.language, this.main),
      add,
      delete: (word) => words.delete(word),
    };
  }

  /** The traits of a word in its other normal forms, since the dictionary may not hold it as it was typed. */
  private traitsRespelled(word: TypedWord): number {
    const { typed, readable } = word;
    if (readable === typed && this.otherForms(typed).length === 0) return NOT_FOUND;
    for (const normal of new Set([word.plain, readable])) {
      for (const form of [normal, ...this.otherForms(normal)]) {
        const traits = form === typed ? NOT_FOUND : this.inflected.checker.traitsOf(form);
        if (isFound(traits)) return traits;
      }
    }
    return NOT_FOUND;
  }

  private otherForms(word: string): readonly string[] {
    const respelled = withOwnLetters(word, this.inflected.searchable);
    return this.inflected.rules.hasOtherForms ? [...otherForms(word), ...respelled] : respelled;
  }

  /** Whether a right word, or a part of it, is accepted only as a removed word or as another case of one. */
  private restsOnRemoved(word: string, removed: RemovedWords): boolean {
    const { casing } = this;
    return [word, ...partsOf(word)].some((part) => {
      if (removed.has(part)) return true;
      const lower = casing.lower(part);
      const isName = casing.caseOf(part) === WordCase.Capitals && removed.has(casing.capitalise(lower));
      return (isName || removed.has(lower)) && this.weightOf(part) === undefined;
    });
  }

  /** The corrections that the dictionary's REP lines give. These can be longer than any rule of the edit costs. */
  private findListedMisspellings(entry: string): Guess[] {
    const inflected = this.inflected;
    return inflected.listedMisspellings.variantsOf(entry).map((variant) => {
      const form = [variant, this.casing.capitalise(variant)].find(
        (cased) => inflected.has(cased) || cased.includes(' '),
      );
      const wordCost = this.wordCosts.of(inflected.weightOf(form ?? variant) ?? 0);
      return {
        word: form ?? variant,
        wordCost: wordCost + (form === undefined ? MODEL.compoundBoundary : 0),
        typoCost: MODEL.knownMisspelling,
      };
    });
  }

  /** A compound with no count of its own costs as much as its rarest part, plus a penalty for each boundary. */
  private costOfCompound(parts: readonly string[]): number {
    const weightOf = (text: string): number => this.inflected.weights?.weightOf(text) ?? 0;
    const weight = weightOf(parts.join(''));
    if (weight > 0) return this.wordCosts.of(weight);
    const shortness = parts.reduce((sum, part) => sum + Math.max(0, USUAL_PART_LENGTH - part.length), 0);
    const hint =
      MODEL.compoundBoundary * (parts.length - 1) +
      MODEL.shortPart * shortness +
      this.costOfUnusualStart(parts.join(''));
    return this.wordCosts.of(Math.min(...parts.map(weightOf))) + hint;
  }

  /** The cost of a form sharing few first letters with any counted word. It is negative if the form shares many. */
  private costOfUnusualStart(form: string): number {
    const counted = this.inflected.weights && storeOf('weights', this.inflected.weights);
    if (counted === undefined || counted.wordCount <= SHARED_START.fewest) return 0;
    let shared = Math.min(SHARED_START.most, form.length - SHARED_START.ending);
    while (shared > 0 && stateAfter(counted.graph, form.slice(0, shared)) === Missing.State) shared--;
    return Math.min(1, Math.log10(counted.wordCount / SHARED_START.fewest)) * (MODEL.usualSharedStart - shared);
  }
}
