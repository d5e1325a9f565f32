// Start here. This folder is the run-time half of Hunspell support: it checks and searches the words of a language that
// spell/hunspell has compiled. Names in capitals are the keywords of hunspell(5).
//
// A Hunspell dictionary lists stems with flags, and each flag allows a class of affix rules:
//
//     .dic    try/S
//     .aff    SFX S y ies [^aeiou]y        strip "y" and add "ies", if the stem ends in a consonant and "y"
//
// Hunspell strips affixes from a word each time it checks one. Here the compiler has applied them in advance, so most
// words are checked by one walk through a word graph. These terms are used throughout:
//
//     form        a stem with any affixes that it allows, such as `try` or `tries`. Compounds are not forms.
//     role        a way to use a form, such as alone or as the first part of a compound (analysis.ts)
//     analysis    the facts about a form in one role, such as that it is forbidden or keeps its case
//     class       a form's analyses for all roles. The graph stores a class number for each form.
//     mark        one character that stands for a flag which a compound rule or pattern names
//     boundary    the offset in a compound at which two parts meet
//
// The forms are stored in one of two ways. `FlatForms` (forms.ts) is a single graph with the classes precomputed. Where
// that would be too large, as for Hungarian, `LayeredForms` (derive/) keeps prefixes, stems and endings apart, and
// derives a class on demand. On top of either, check/ decides whether a word is right, searchable-forms.ts connects the
// forms to the fuzzy engines, and compound-guesser.ts proposes corrections for compounds.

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

/** `complete` throws instead of returning more forms than this. */
const MAX_COMPLETIONS = 1_000_000;
const MAX_SEARCH_STEPS = 200_000;
/**
 * A REP pattern with fewer letters and anchors than this fits too many words to identify one. The edit costs cover such
 * patterns instead.
 */
const MIN_SPECIFIC_LENGTH = 4;
const isSpecific = ({ from, atStart, atEnd }: Replacement): boolean =>
  from.length + +atStart + +atEnd >= MIN_SPECIFIC_LENGTH;

/**
 * The words of a compiled Hunspell dictionary: its forms, and the compounds that its rules allow.
 *
 * `fuzzy` and `complete` take and return words as people write them. The other methods use stored forms, to which ICONV
 * and IGNORE have already been applied.
 */
export class InflectedWords {
  readonly checker: WordChecker;
  readonly searchable: SearchableForms;
  /**
   * A faster, inexact view for suggestions. In a layered dictionary any prefix can precede any stem in the graphs,
   * which makes a search very wide, so this view requires the first letter of a prefix to be right.
   */
  private readonly searchableForSuggestions: SearchableForms;
  readonly isLayered: boolean;
  private specificMisspellings: ReplacementTable | undefined;

  constructor(
    readonly forms: FlatForms | LayeredForms,
    readonly rules: WordRules,
    /** The frequencies of some forms and compounds. All others have the weight 0. */
    readonly weights: Dawg | undefined,
  ) {
    this.checker = new WordChecker(forms, rules);
    this.isLayered = !(forms instanceof FlatForms);
    this.searchable = new SearchableForms(forms, weights);
    this.searchableForSuggestions = forms.graphs.length > 1 ? new SearchableForms(forms, weights, 1) : this.searchable;
  }

  /** The dictionary's REP and `ph:` misspellings that are specific enough to suggest a word directly. */
  get listedMisspellings(): ReplacementTable {
    this.specificMisspellings ??= new ReplacementTable(this.rules.misspellings.filter(isSpecific));
    return this.specificMisspellings;
  }

  get coverage(): Coverage {
    this.forms.tables.coverage ??= coverageOf(countWordsByScript(this));
    return this.forms.tables.coverage;
  }

  /** Whether this exact spelling is a form that is right as a whole word. No other case or compound is tried. */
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

  /**
   * Visits the strings near `form`, whatever their class, so the caller must filter them. A search that is too wide for
   * the language visits nothing, which leaves the caller with the results of its narrower searches.
   */
  visitNear(form: string, range: DistanceRange, fold: Fold, visit: Visitor): void {
    try {
      visitFuzzy(this.searchableForSuggestions, form, range, fold, visit);
    } catch (error) {
      if (!(error instanceof TooManyMatches)) throw error;
    }
  }

  /**
   * Yields the forms that stand alone and that `automaton` accepts, and stops after `MAX_SEARCH_STEPS`. For a layered
   * dictionary they are unordered and may repeat.
   */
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

  /** Runs `keeps` on each stored form, before the caller's own filter sees its display form. */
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
