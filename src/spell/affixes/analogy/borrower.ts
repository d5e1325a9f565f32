import { addTo } from '../../../base/maps.js';
import { type FormClass, NO_CLASS, Role, Trait } from '../analysis.js';

/** A word that is to inflect like a model. Both are spelled as the dictionary stores them. */
export interface Loan {
  readonly word: string;
  readonly model: string;
  readonly isSuggested: boolean;
  /** Whether the word takes only the model's places in compounds, and does not stand alone. */
  readonly isCompoundOnly: boolean;
}

/** Holds the forms that one speller's words have borrowed from their models. */
export interface Borrower {
  /** Returns the new forms, shortest first. If there are more than `MAX_LISTED_FORMS`, the rest are not returned. */
  add(loan: Loan): string[];
  delete(loan: Loan): void;
  /** Calls `visit` for each way to read a start of `text` as a borrowed form of at least `minLength` UTF-16 units. */
  visitForms(text: string, minLength: number, visit: (length: number, formClass: FormClass) => void): void;
}

/** The most forms of one word that can be suggested and completed. A Hungarian noun has hundreds of thousands. */
export const MAX_LISTED_FORMS = 2000;

/** The class that a new form gets from the model's form. Whether it may be suggested is the user's choice. */
export function borrowClass(formClass: FormClass, { isSuggested, isCompoundOnly }: Loan): FormClass {
  if (formClass === NO_CLASS) return NO_CLASS;
  return formClass.map((analysis, role) => {
    if (analysis === undefined || analysis.traits & Trait.Forbidden) return undefined;
    if (isCompoundOnly && role <= Role.Known) return undefined;
    return { ...analysis, traits: (analysis.traits & ~Trait.Unsuggested) | (isSuggested ? 0 : Trait.Unsuggested) };
  });
}

/** Finds the entries whose root is a start of a text. */
export class RootIndex<Entry extends { readonly root: string; readonly loan: Loan }> {
  private readonly byRoot = new Map<string, Entry[]>();
  private readonly byLoan = new Map<Loan, Entry[]>();
  private longest = 0;

  add(entry: Entry): void {
    addTo(this.byRoot, entry.root, entry);
    addTo(this.byLoan, entry.loan, entry);
    this.longest = Math.max(this.longest, entry.root.length);
  }

  delete(loan: Loan): void {
    for (const { root } of this.byLoan.get(loan) ?? []) {
      const others = this.byRoot.get(root)?.filter((entry) => entry.loan !== loan) ?? [];
      if (others.length > 0) this.byRoot.set(root, others);
      else this.byRoot.delete(root);
    }
    this.byLoan.delete(loan);
  }

  findIn(text: string): Entry[] {
    const found: Entry[] = [];
    for (let length = Math.min(text.length, this.longest); length >= 0; length--) {
      const entries = this.byRoot.get(text.slice(0, length));
      if (entries !== undefined) found.push(...entries);
    }
    return found;
  }
}
