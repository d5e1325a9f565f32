import type { SearchableGraph } from '../../../fuzzy/searchable-graph.js';
import { LetterCase } from '../../../text/casing.js';
import type { Fold } from '../../../text/fold.js';
import { findTrieStore, Trie } from '../../../trie/trie.js';
import { type FormClass, NO_CLASS, Role, standsAlone, Trait } from '../analysis.js';
import { WordChecker } from '../check/word-checker.js';
import { FlatForms, type Forms } from '../forms.js';
import { InflectedWords } from '../inflected-words.js';
import { type DistanceRange, type Visitor, visitFuzzy } from '../visit-fuzzy.js';
import { reverseText } from '../word-rules.js';
import type { Borrower, Loan } from './borrower.js';
import { FlatBorrower } from './flat-borrower.js';
import { LayeredBorrower } from './layered-borrower.js';
import { hasStem } from './layered-morphology.js';

/** Whether a form can be a model. In a layered dictionary it must be a stem, since only stems lead to endings. */
export function isModel(words: InflectedWords, form: string): boolean {
  const { forms, rules } = words;
  return words.has(form) && (forms instanceof FlatForms || hasStem(forms, rules.isReversed ? reverseText(form) : form));
}

/** The roles of a form that is both borrowed and in the dictionary. A borrowed form overrules a forbidden one. */
const mergeClasses = (borrowed: FormClass, known: FormClass): FormClass =>
  known.map((listed, role) =>
    listed === undefined || listed.traits & Trait.Forbidden ? (borrowed[role] ?? listed) : listed,
  );

/** The dictionary's forms together with the borrowed ones. The graphs have only the former. */
function buildExtendedForms(base: Forms, borrower: Borrower): Forms {
  return {
    graphs: base.graphs,
    tables: base.tables,
    classOf(text) {
      let formClass = base.classOf(text);
      borrower.visitForms(text, text.length, (_, borrowed) => {
        formClass = mergeClasses(borrowed, formClass);
      });
      return formClass;
    },
    classesAlong(text) {
      const classes = base.classesAlong(text);
      borrower.visitForms(text, 1, (length, borrowed) => {
        while (classes.length <= length) classes.push(NO_CLASS);
        classes[length] = mergeClasses(borrowed, classes[length]);
      });
      return classes;
    },
  };
}

/**
 * The words of a dictionary, and one speller's words that inflect like some of them. The new forms count when a word is
 * checked and when a compound is guessed. The shared dictionary is not changed.
 */
export class ExtendedWords extends InflectedWords {
  override readonly checker: WordChecker;
  private readonly borrower: Borrower;
  private readonly letterCase: LetterCase;
  private readonly loansByKey = new Map<string, { readonly loan: Loan; readonly parts: readonly string[] }[]>();
  /** The new forms that can be parts of compounds. It is built again after a change, when it is next searched. */
  private parts: Trie | undefined;

  constructor({ forms, rules, weights }: InflectedWords) {
    super(forms, rules, weights);
    this.borrower = forms instanceof FlatForms ? new FlatBorrower(forms) : new LayeredBorrower(forms, rules.isReversed);
    this.checker = new WordChecker(buildExtendedForms(forms, this.borrower), rules);
    this.letterCase = new LetterCase(rules.isTurkic);
  }

  /**
   * Gives `word` the forms of `model`, until `delete` is called with `key`. Returns the new forms that stand
   * alone.
   */
  add(key: string, word: string, model: string, isSuggested: boolean): string[] {
    const loans: Loan[] = [{ word, model, isSuggested, isCompoundOnly: false }];
    // German lists a noun a second time in lower case, for the inside of compounds.
    const [lowerWord, lowerModel] = [word, model].map(
      (spelling) => this.letterCase.lower(spelling[0]) + spelling.slice(1),
    );
    if (lowerModel !== model && isCompoundPart(this.forms.classOf(lowerModel)))
      loans.push({ word: lowerWord, model: lowerModel, isSuggested, isCompoundOnly: true });
    const listed = loans.map((loan) => this.borrower.add(loan));
    const classOf = (form: string): FormClass => this.checker.forms.classOf(form);
    const partsOf = (forms: string[]): string[] =>
      this.checker.compounds ? forms.filter((form) => isCompoundPart(classOf(form))) : [];
    this.loansByKey.set(
      key,
      loans.map((loan, place) => ({ loan, parts: partsOf(listed[place]) })),
    );
    this.parts = undefined;
    return listed[0].filter((form) => standsAlone(classOf(form)));
  }

  delete(key: string): void {
    for (const { loan } of this.loansByKey.get(key) ?? []) this.borrower.delete(loan);
    if (this.loansByKey.delete(key)) this.parts = undefined;
  }

  override visitNear(form: string, range: DistanceRange, fold: Fold, visit: Visitor): void {
    super.visitNear(form, range, fold, visit);
    this.parts ??= new Trie([...this.loansByKey.values()].flat().flatMap(({ parts }) => parts));
    if (this.parts.size > 0) visitFuzzy(findTrieStore(this.parts) as SearchableGraph, form, range, fold, visit);
  }
}

const isCompoundPart = (formClass: FormClass): boolean =>
  formClass.some((analysis, role) => role >= Role.First && analysis !== undefined);
