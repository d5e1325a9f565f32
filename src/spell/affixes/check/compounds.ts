import type { LetterCase } from '../../../text/casing.js';
import type { FormClass } from '../analysis.js';
import type { Forms } from '../forms.js';
import { reverseText, type WordRules } from '../word-rules.js';
import { BoundaryChecker } from './boundary-checker.js';
import { FlagCompounds, type Split } from './flag-compounds.js';
import { MisspellingFilter } from './misspelling-filter.js';
import { PartFinder } from './part-finder.js';
import { RuleCompounds } from './rule-compounds.js';

/**
 * Splits a word into the parts of a compound. Hunspell has two independent mechanisms, and this class tries them in its
 * order: flags that allow a form in a position (`FlagCompounds`), and COMPOUNDRULE patterns (`RuleCompounds`).
 */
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

  /** Returns the parts, or `undefined` if the word is not a compound. `known` is `classesAlong(word)`, if at hand. */
  split(word: string, hasCapital: boolean, known: readonly FormClass[] | undefined): Split | undefined {
    const text = this.finder.isReversed ? reverseText(word) : word;
    const classes = known ?? (this.byFlags && this.finder.classesAlong(text));
    const byFlags = classes && this.byFlags?.split(text, classes, hasCapital);
    if (byFlags === undefined) {
      const byRules = this.byRules.split(text, hasCapital);
      return byRules && byRules[0].text.length < (this.byFlags?.refusedAt ?? Infinity) ? byRules : undefined;
    }
    // A word that needs three or more parts, and is one edit away from a form, is more likely a typo of that form.
    if (byFlags.length === 2 || !this.misspellingFilter.isTypo(word)) return byFlags;
    return this.byFlags?.split(text, classes ?? [], hasCapital, 2) ?? this.byRules.split(text, hasCapital);
  }
}
