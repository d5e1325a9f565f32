import type { Automaton } from '../automaton/automaton.js';
import { checkCallback, checkObject, checkString, checkWeight, wrongType } from '../base/guards.js';
import { Dawg, storeOf } from '../dawg/dawg.js';
import { findCompletions, findFuzzy } from '../graph/lookup.js';
import { searchGraph } from '../graph/search.js';
import type { CompleteOptions, LookupOptions, Match } from '../graph/word-set.js';
import { LetterCase } from '../text/casing.js';
import type { Script } from '../text/scripts.js';
import { WordChecker } from './check/word-checker.js';
import { coverageOf } from './coverage.js';
import type { LayeredForms } from './derive/layered-forms.js';
import { FormLexicon } from './form-lexicon.js';
import { FlatForms } from './forms.js';
import { countsOf, Rarities } from './rarities.js';
import { standsAlone } from './readings.js';
import { Replacements } from './replacements.js';
import type { WordRules } from './word-rules.js';

/** `complete` gives no more than this. */
const MAX_COMPLETIONS = 1_000_000;
const MAX_SEARCH_STEPS = 200_000;
/** What the dictionary hints at makes a form no commoner than by this. */
const MAX_HINT_GAIN = 3.3;
const FIRST_UNSTABLE = 0x340;

/** The words of a language whose forms and compounds follow rules. Its lookups take and give words as they are stored. */
export class Inflected {
  readonly checker: WordChecker;
  readonly lexicon: FormLexicon;
  /** For suggesting. In an outline any prefix goes with any stem, so a wrong first letter of one is not sought. */
  readonly hastyLexicon: FormLexicon;
  readonly isLayered: boolean;
  #listedSlips: Replacements | undefined;
  #rarities: Rarities | undefined;
  #covers: ((script: Script) => boolean) | undefined;

  constructor(
    readonly forms: FlatForms | LayeredForms,
    readonly rules: WordRules,
    /** Of some forms and compounds. The others weigh 0. */
    readonly weights: Dawg | undefined,
  ) {
    this.checker = new WordChecker(forms, rules);
    this.isLayered = !(forms instanceof FlatForms);
    this.lexicon = new FormLexicon(forms, weights);
    this.hastyLexicon = forms.graphs.length > 1 ? new FormLexicon(forms, weights, 1) : this.lexicon;
  }

  /** The listed misspellings that are long or whole enough to be a sign of one word. The costs have the rest. */
  get listedSlips(): Replacements {
    this.#listedSlips ??= new Replacements(
      this.rules.slips.filter(({ from, atStart, atEnd }) => from.length + Number(atStart) + Number(atEnd) > 3),
    );
    return this.#listedSlips;
  }

  /** No list of counts has most of a language's forms. */
  get rarities(): Rarities {
    const weights = this.weights && storeOf('weights', this.weights).weights;
    this.#rarities ??= new Rarities(countsOf(weights ?? [], Infinity), MAX_HINT_GAIN);
    return this.#rarities;
  }

  /** Whether any label is high enough to be one that NFC replaces. */
  get mayHaveOwnLetters(): boolean {
    return this.lexicon.graph.labelMask >= FIRST_UNSTABLE;
  }

  covers(script: Script): boolean {
    this.#covers ??= coverageOf((automaton) => this.search(automaton));
    return this.#covers(script);
  }

  /** Frequency lists are often all in lower case, so a count goes to the word with a capital if only that is right. */
  withWeights(entries: Iterable<readonly [string, number]>): Inflected {
    const { checker } = this;
    const letterCase = new LetterCase(this.rules.isTurkic);
    const kept: [string, number][] = [];
    for (const entry of entries) {
      if (!Array.isArray(entry)) throw wrongType('each of weights', 'a [word, weight] pair', entry);
      const [word, weight] = entry;
      checkString('each word of weights', word);
      checkWeight(weight);
      const stored = checker.stored(word.normalize('NFC'));
      const spellings = [stored, letterCase.capitalise(stored), letterCase.lower(stored)];
      const right = spellings.find((form) => this.has(form)) ?? spellings.find((form) => checker.acceptsStored(form));
      if (right !== undefined && weight > 0) kept.push([right, weight]);
    }
    return new Inflected(
      this.forms,
      this.rules,
      kept.length > 0 ? Dawg.fromEntries(kept, { reverseIndex: false }) : undefined,
    );
  }

  /** Whether a form stands alone, just as it is. */
  has(form: string): boolean {
    return standsAlone(this.forms.classOf(form));
  }

  weightOf(form: string): number | undefined {
    return this.weights?.weightOf(form) ?? (this.has(form) ? 0 : undefined);
  }

  fuzzy(query: string, maxDistance: number, options: LookupOptions = {}): Match[] {
    const { filter } = options;
    const keeps = (form: string): boolean => this.has(form) && (filter === undefined || filter(form));
    return findFuzzy(this.lexicon, query, maxDistance, { ...options, filter: keeps });
  }

  complete(prefix: string, options: CompleteOptions = {}): Match[] {
    const { filter } = options;
    let seen = 0;
    const keeps = (form: string): boolean => {
      if (++seen > MAX_COMPLETIONS)
        throw new RangeError(`Over ${MAX_COMPLETIONS} forms start so. Give a limit, or more letters.`);
      return filter === undefined || filter(form);
    };
    return findCompletions(this.lexicon, prefix, { ...options, filter: keeps });
  }

  /** Not in order, and with repeats, for a layered language. It gives up once the automaton has taken very many steps. */
  *search<State>(automaton: Automaton<State>): Generator<string> {
    let stepsLeft = MAX_SEARCH_STEPS;
    const bounded: Automaton<State> = {
      unit: automaton.unit,
      start: () => automaton.start(),
      step: (state, symbol) => automaton.step(state, symbol),
      isMatch: (state) => automaton.isMatch(state),
      canMatch: (state) => stepsLeft-- > 0 && automaton.canMatch(state),
    };
    for (const graph of this.forms.graphs)
      for (const form of searchGraph(graph, bounded)) if (this.has(form)) yield form;
  }

  /** Runs a lookup on a word as it is typed, and gives the matches as they are shown. */
  asTyped<Options extends LookupOptions>(
    word: string,
    options: Options,
    find: (stored: string, options: Options) => Match[],
  ): Match[] {
    checkObject('options', options);
    checkCallback('filter', options.filter);
    const { checker } = this;
    const { filter } = options;
    const matches = find(checker.stored(word), {
      ...options,
      filter: filter && ((form: string) => filter(checker.shown(form))),
    });
    return matches.map((match) => ({ ...match, word: checker.shown(match.word) }));
  }
}
