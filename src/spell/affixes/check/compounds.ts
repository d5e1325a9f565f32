import type { LetterCase } from '../../../text/casing.js';
import type { FormClass } from '../analysis.js';
import type { Forms } from '../forms.js';
import { reverseText, type WordRules } from '../word-rules.js';
import { BoundaryChecker } from './boundary-checker.js';
import { FlagCompounds, type Split } from './flag-compounds.js';
import { MisspellingFilter } from './misspelling-filter.js';
import { PartFinder } from './part-finder.js';
import { RuleCompounds } from './rule-compounds.js';

/** Both kinds of compound. */
export class Compounds {
  readonly finder: PartFinder;
  private readonly byFlags: FlagCompounds | undefined;
  private readonly byRules: RuleCompounds;
  private readonly misspellingFilter: MisspellingFilter;

  constructor(forms: Forms, rules: WordRules, letterCase: LetterCase) {
    this.finder = new PartFinder(forms, rules);
    this.misspellingFilter = new MisspellingFilter(forms, rules);
    const helpers = {
      finder: this.finder,
      boundaries: new BoundaryChecker(rules, letterCase),
      misspellingFilter: this.misspellingFilter,
    };
    this.byFlags = rules.compounds.usesFlags ? new FlagCompounds(rules, helpers) : undefined;
    this.byRules = new RuleCompounds(rules.compounds, helpers);
  }

  /** `known` are the classes along the word, if the caller has them. */
  split(word: string, hasCapital: boolean, known: readonly FormClass[] | undefined): Split | undefined {
    const text = this.finder.isReversed ? reverseText(word) : word;
    const classes = known ?? (this.byFlags && this.finder.classesAlong(text));
    const byFlags = classes && this.byFlags?.split(text, classes, hasCapital);
    if (byFlags === undefined) {
      const byRules = this.byRules.split(text, hasCapital);
      return byRules && byRules[0].text.length < (this.byFlags?.refusedAt ?? Infinity) ? byRules : undefined;
    }
    // What takes three parts to spell, and is one slip from a listed form, is more likely that form.
    if (byFlags.length === 2 || !this.misspellingFilter.isTypo(word)) return byFlags;
    return this.byFlags?.split(text, classes ?? [], hasCapital, 2) ?? this.byRules.split(text, hasCapital);
  }
}
