import type { Automaton } from '../../automaton/automaton.js';
import { checkCallback, checkObject } from '../../base/guards.js';
import type { Dawg } from '../../dawg/dawg.js';
import { findCompletions, findFuzzy } from '../../fuzzy/lookup.js';
import { TooManyMatches } from '../../fuzzy/query.js';
import { countWordsByScript } from '../../graph/script-counts.js';
import { searchGraph } from '../../graph/search.js';
import type { CompleteOptions, LookupOptions, Match } from '../../graph/word-set.js';
import type { Fold } from '../../text/fold.js';
import { standsAlone } from './analysis.js';
import { WordChecker } from './check/word-checker.js';
import type { LayeredForms } from './derive/layered-forms.js';
import { FlatForms } from './forms.js';
import { ReplacementTable } from './replacement-table.js';
import { type Coverage, coverageOf } from './script-coverage.js';
import { SearchableForms } from './searchable-forms.js';
import { type DistanceRange, type Visitor, visitFuzzy } from './visit-fuzzy.js';
import type { Replacement, WordRules } from './word-rules.js';

/** `complete` gives no more than this. */
const MAX_COMPLETIONS = 1_000_000;
const MAX_SEARCH_STEPS = 200_000;
/** A listed misspelling of fewer letters and anchors is no sign of one word, and is left to the costs. */
const MIN_SPECIFIC_LENGTH = 4;
const isSpecific = ({ from, atStart, atEnd }: Replacement): boolean =>
  from.length + +atStart + +atEnd >= MIN_SPECIFIC_LENGTH;

/** The words of a language whose forms and compounds follow rules. Only `fuzzy` and `complete` take and give words as people type them. */
export class InflectedWords {
  readonly checker: WordChecker;
  readonly searchable: SearchableForms;
  /** For suggesting. In an outline any prefix goes with any stem, so a wrong first letter of one is not sought. */
  private readonly searchableForSuggestions: SearchableForms;
  readonly isLayered: boolean;
  private specificMisspellings: ReplacementTable | undefined;

  constructor(
    readonly forms: FlatForms | LayeredForms,
    readonly rules: WordRules,
    /** Of some forms and compounds. The others weigh 0. */
    readonly weights: Dawg | undefined,
  ) {
    this.checker = new WordChecker(forms, rules);
    this.isLayered = !(forms instanceof FlatForms);
    this.searchable = new SearchableForms(forms, weights);
    this.searchableForSuggestions = forms.graphs.length > 1 ? new SearchableForms(forms, weights, 1) : this.searchable;
  }

  get listedMisspellings(): ReplacementTable {
    this.specificMisspellings ??= new ReplacementTable(this.rules.misspellings.filter(isSpecific));
    return this.specificMisspellings;
  }

  get coverage(): Coverage {
    this.forms.tables.coverage ??= coverageOf(countWordsByScript(this));
    return this.forms.tables.coverage;
  }

  /** Whether a form stands alone, just as it is. */
  has(form: string): boolean {
    return standsAlone(this.forms.classOf(form));
  }

  weightOf(form: string): number | undefined {
    return this.weights?.weightOf(form) ?? (this.has(form) ? 0 : undefined);
  }

  fuzzy(query: string, maxDistance: number, options: LookupOptions): Match[] {
    const filtered = this.withFilter(options, (form) => this.has(form));
    return this.toDisplayMatches(findFuzzy(this.searchable, this.checker.toStoredForm(query), maxDistance, filtered));
  }

  complete(prefix: string, options: CompleteOptions): Match[] {
    let seen = 0;
    const filtered = this.withFilter(options, () => {
      if (++seen <= MAX_COMPLETIONS) return true;
      throw new RangeError(`Over ${MAX_COMPLETIONS} forms start so. Give a limit, or more letters.`);
    });
    return this.toDisplayMatches(findCompletions(this.searchable, this.checker.toStoredForm(prefix), filtered));
  }

  /** Visits strings of every class. A search that is too wide for the language gives nothing, and the narrower ones stand. */
  visitNear(form: string, range: DistanceRange, fold: Fold, visit: Visitor): void {
    try {
      visitFuzzy(this.searchableForSuggestions, form, range, fold, visit);
    } catch (error) {
      if (!(error instanceof TooManyMatches)) throw error;
    }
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

  private withFilter<Options extends LookupOptions>(options: Options, keeps: (form: string) => boolean): Options {
    checkObject('options', options);
    const { filter } = options;
    checkCallback('filter', filter);
    return {
      ...options,
      filter: (form) => keeps(form) && (filter === undefined || filter(this.checker.toDisplayForm(form))),
    };
  }

  private toDisplayMatches(matches: readonly Match[]): Match[] {
    return matches.map((match) => ({ ...match, word: this.checker.toDisplayForm(match.word) }));
  }
}
