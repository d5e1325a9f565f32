import type { Automaton } from '../../automaton/automaton.js';
import { findDawgStore } from '../../dawg/dawg.js';
import { ensureScriptCounts, ensureWeightSummary } from '../../dawg/tables.js';
import { NO_WEIGHTS, summariseWeights } from '../../dawg/weights.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import { countWordsByScript } from '../../graph/script-counts.js';
import type { CompleteOptions, Match, WordSet } from '../../graph/word-set.js';
import { type Casing, casingFor, WordCase } from '../../text/casing.js';
import { Kind, kindOf } from '../../text/characters.js';
import { codePointsOf, MAX_WORD_LENGTH } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import { otherForms, plainForm } from '../../text/plain-form.js';
import type { Script } from '../../text/scripts.js';
import { coverageOf, covers } from '../affixes/script-coverage.js';
import { type DistanceRange, type Visitor, visitFuzzy } from '../affixes/visit-fuzzy.js';
import { type ErrorModel, errorModelFor } from '../error-model/error-model.js';
import { MODEL } from '../error-model/fitted.js';
import { WordCost, WordCosts } from '../error-model/word-costs.js';
import { type Dictionary, type DictionaryExtension, type Guess, type RemovedWords, Verdict } from './dictionary.js';
import { capitalMarksIn, type Grammar, isNumber } from './grammar.js';
import { findListForms } from './list-forms.js';
import { hasPaddedWords, trimmedCopyOf } from './padding.js';
import type { LanguageRules } from './settings.js';
import { endsIn, findInAnyCase, hasSpaces, withOwnLetters } from './spellings.js';
import type { TypedWord } from './typed-word.js';
import { memoisePerSet, searchableGraphOf } from './word-sets.js';

const NOT_PLAIN = -1;

/**
 * Gives `NOT_PLAIN` for a label that normalising could change. The jamo in front reveals Hangul letters that would
 * combine.
 */
const plainness: Fold = (label) => {
  const letter = String.fromCodePoint(label);
  return kindOf(label) === Kind.Mark || plainForm(`\u1100${letter}`) !== `\u1100${letter}` ? NOT_PLAIN : 0;
};

const coverageOfSet = /* @__PURE__ */ memoisePerSet((set) => {
  const store = findDawgStore(set);
  return coverageOf(store ? ensureScriptCounts(store) : countWordsByScript(set));
});

const SAMPLE_SIZE = 256;

/**
 * The word costs of a set. A `Trie` may change between any two calls, so its weights are only sampled, and all its
 * words are assumed to have one.
 */
const wordCostsOf = /* @__PURE__ */ memoisePerSet((set) => {
  const store = findDawgStore(set);
  if (store) return new WordCosts(ensureWeightSummary(store), store.wordCount);
  const heaviest = set.complete('', { limit: 1 })[0]?.weight ?? 0;
  if (heaviest === 0) return new WordCosts(NO_WEIGHTS, -1);
  const sample: number[] = [];
  for (const word of set) if (sample.push(set.weightOf(word) ?? 0) === SAMPLE_SIZE) break;
  const { count, logarithmSum } = summariseWeights({ values: Float64Array.of(heaviest, ...sample) });
  return new WordCosts({ count: set.size, heaviest, lightest: 0, logarithmSum: (logarithmSum * set.size) / count }, -1);
});

/** Builds an automaton for the words whose upper case is `capitals`, such as `Straße` for `STRASSE`. */
function buildCapitalsAutomaton(capitals: string, casing: Casing): Automaton<number> {
  const wanted = casing.comparable(capitals);
  const FAILED = -1;
  return {
    unit: 'codePoint',
    start: () => 0,
    step(offset, symbol) {
      const letters = casing.capitalsFor(symbol);
      return offset !== FAILED && wanted.startsWith(letters, offset) ? offset + letters.length : FAILED;
    },
    isMatch: (offset) => offset === wanted.length,
    canMatch: (offset) => offset !== FAILED,
  };
}

/**
 * A `Dawg` or a `Trie` as a dictionary. Its entries are the words in plain form, in whatever form the set holds them.
 */
export class ListDictionary implements Dictionary {
  readonly casing: Casing;
  readonly grammar: Grammar;
  readonly maxOverestimate = 0;
  private readonly isPadded: boolean;

  constructor(
    private readonly given: WordSet,
    private readonly language: LanguageRules,
    /** The speller's main dictionary, unless this is it. */
    private readonly main?: Dictionary,
  ) {
    this.isPadded = hasPaddedWords(given);
    this.casing = casingFor(language.locale);
    this.grammar = language.grammar ?? { derives: isNumber, capitalMarks: capitalMarksIn(language.locale) };
  }

  private get set(): WordSet {
    return this.isPadded ? trimmedCopyOf(this.given) : this.given;
  }

  get errorModel(): ErrorModel {
    return errorModelFor(this.language.costs);
  }

  get wordCosts(): WordCosts {
    const ownCosts = wordCostsOf(this.set);
    return this.main ? ownCosts.beside(this.main.wordCosts) : ownCosts;
  }

  get size(): number {
    return this.set.size;
  }

  get longest(): number {
    return searchableGraphOf(this.set).graph.longest;
  }

  get hasPhrases(): boolean {
    return hasSpaces(searchableGraphOf(this.set), this.casing.looseFold);
  }

  get counted(): SearchableGraph {
    return searchableGraphOf(this.set);
  }

  verdictOn(word: TypedWord, removed?: RemovedWords): Verdict {
    const { typed } = word;
    if (typed.length > 2 * MAX_WORD_LENGTH) return Verdict.Unknown;
    if (removed === undefined && this.set.has(typed)) return Verdict.Right;
    // Most wrong words have no other case or form to try.
    if (removed === undefined && /^[a-z]+$/.test(typed)) return Verdict.Unknown;
    const { readable } = word;
    const plain = readable === typed ? typed : word.plain;
    const passes =
      this.passes(plain, removed) || (readable !== plain && readable !== '' && this.passes(readable, removed));
    return passes ? Verdict.Right : Verdict.Unknown;
  }

  covers(script: Script): boolean {
    return covers(coverageOfSet(this.set), script);
  }

  weightOf(word: string): number | undefined {
    const held = this.asHeld(word);
    return held === undefined ? undefined : (this.set.weightOf(held) ?? 0);
  }

  costAsPart({ length }: string, weight: number): number {
    const { wordCosts } = this;
    if (!wordCosts.hasCounts)
      return Math.min(MODEL.partWordCost * WordCost.Unknown, MODEL.uncountedPartLetter * length);
    const wordCost = wordCosts.of(weight);
    return wordCost < MODEL.maxPartCostPerLetter * length ? MODEL.partWordCost * wordCost : Infinity;
  }

  vouchesFor(word: string): boolean {
    return this.asHeld(word) !== undefined;
  }

  endsFrom(text: string, start: number): number[] {
    const searchable = searchableGraphOf(this.set);
    return endsIn(searchable, [searchable.graph], this.casing.looseFold, text, start);
  }

  lookupSpellingsOf(word: string): readonly string[] {
    return [word];
  }

  wordOf(entry: string): string {
    return entry;
  }

  wordCostOf(entry: string): number {
    return this.wordCosts.of(this.weightOf(entry) ?? 0);
  }

  visitNear(entry: string, range: DistanceRange, visit: Visitor): void {
    const { casing } = this;
    const searchable = searchableGraphOf(this.set);
    if (!searchable.alphabet().variantsUnder(plainness).has(NOT_PLAIN)) {
      visitFuzzy(searchable, entry, range, casing.looseFold, visit);
      return;
    }
    const options = { transpositions: true, ignoreCase: true, ignoreDiacritics: true, locale: casing.locale };
    for (const spelling of [entry, ...withOwnLetters(entry, searchable).slice(0, 1)]) {
      for (const match of this.set.fuzzy(spelling, range.maxDistance, {
        ...options,
        prefixLength: range.prefixLength,
      })) {
        const labels = Int32Array.from(codePointsOf(plainForm(match.word)));
        if (match.distance >= range.minDistance) visit(labels, 0, labels.length, match.distance, match.weight);
      }
    }
  }

  guessesFor(entry: string, distance: number): Guess[] {
    const words = (distance === 1 && this.grammar.irregularsFor?.(this.casing.lower(entry))) || [];
    return words.map((word) => ({ word, wordCost: this.wordCostOf(word), typoCost: MODEL.knownMisspelling }));
  }

  entriesMatching<State>(automaton: Automaton<State>): string[] {
    return Array.from(this.set.search(automaton), plainForm);
  }

  commonestUnder(start: string, options: CompleteOptions): Match[] {
    return this.set.complete(start, options).map((match) => ({ ...match, word: plainForm(match.word) }));
  }

  findModel(model: string): string | undefined {
    return findInAnyCase(model, this.casing, (spelling) => this.asHeld(spelling));
  }

  /** A list has no compounds, so it needs no record of the new words. */
  extend(): DictionaryExtension {
    const add = (word: string, model: string): string[] => {
      const entry = this.findModel(model);
      return entry === undefined ? [] : findListForms(word, entry, this.set, this.language.locale).map(plainForm);
    };
    return { dictionary: this, add, delete: () => {} };
  }

  /** A lower-case entry also passes Capitalised, and any entry passes in CAPITALS. */
  private passes(word: string, removed: RemovedWords | undefined): boolean {
    const { casing } = this;
    const holds = (entry: string): boolean => !removed?.has(entry) && this.asHeld(entry) !== undefined;
    if (holds(word)) return true;
    const lower = casing.lower(word);
    if (lower === word || removed?.has(word)) return false;
    if (casing.capitalise(lower) === word && holds(lower)) return true;
    if (casing.caseOf(word) !== WordCase.Capitals) return false;
    return (
      holds(lower) || this.entriesMatching(buildCapitalsAutomaton(word, casing)).some((entry) => !removed?.has(entry))
    );
  }

  /** The spelling in which the set holds an entry, if it has the entry at all. */
  private asHeld(entry: string): string | undefined {
    const set = this.set;
    if (set.has(entry)) return entry;
    const isHeld = (form: string): boolean => set.has(form);
    return otherForms(entry).find(isHeld) ?? withOwnLetters(entry, searchableGraphOf(set)).find(isHeld);
  }
}
