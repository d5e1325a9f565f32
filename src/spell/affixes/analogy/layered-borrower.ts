import { getOrCreate } from '../../../base/maps.js';
import { isFinal, labelOf, targetOf } from '../../../graph/layout.js';
import type { FormClass } from '../analysis.js';
import type { ExtraRoot, LayeredForms } from '../derive/layered-forms.js';
import { reverseText } from '../word-rules.js';
import { type Borrower, borrowClass, type Loan, MAX_LISTED_FORMS, RootIndex } from './borrower.js';
import { arcsOf, LayeredMorphology } from './layered-morphology.js';

/** Bounds the strings that are tried to list the forms of one word. */
const MAX_STEPS = 20 * MAX_LISTED_FORMS;
const NO_PREFIX = { add: '', strip: '' };

const morphologies = /* @__PURE__ */ new WeakMap<LayeredForms, LayeredMorphology>();

/**
 * Borrows from a layered dictionary. A new word gets the model's kind of stem, and roots that point to endings in the
 * stem graph. The dictionary then derives its prefixes and classes as it does for its own stems.
 */
export class LayeredBorrower implements Borrower {
  private readonly roots = new RootIndex<ExtraRoot & { readonly loan: Loan }>();

  /** With COMPLEXPREFIXES, the stem graph holds reversed text. */
  constructor(
    private readonly forms: LayeredForms,
    private readonly isReversed: boolean,
  ) {}

  add(loan: Loan): string[] {
    const word = this.orient(loan.word);
    const morphology = getOrCreate(morphologies, this.forms, (forms) => new LayeredMorphology(forms));
    const roots = morphology
      .adaptEndings(word, this.orient(loan.model))
      .map(({ strip, kind, arc }) => ({ loan, root: word.slice(0, word.length - strip.length), kind, arc }));
    for (const root of roots) this.roots.add(root);
    return this.listForms(roots);
  }

  delete(loan: Loan): void {
    this.roots.delete(loan);
  }

  visitForms(text: string, minLength: number, visit: (length: number, formClass: FormClass) => void): void {
    // Reversing a start of the text does not give a start of its reversal, so each length then needs its own search.
    for (let end = this.isReversed ? minLength : text.length; end <= text.length; end++) {
      this.forms.visitExtraForms(
        this.orient(text.slice(0, end)),
        this.isReversed ? end : minLength,
        (rest) => this.roots.findIn(rest),
        (length, formClass, { loan }) => visit(length, borrowClass(formClass, loan)),
      );
    }
  }

  private orient(text: string): string {
    return this.isReversed ? reverseText(text) : text;
  }

  /** Lists the shortest forms with no prefix, and then as many with prefixes as there is room for. */
  private listForms(roots: readonly ExtraRoot[]): string[] {
    const spelled = this.listUnprefixed(roots);
    const listed = new Set<string>();
    let steps = 0;
    for (const { add, strip } of [NO_PREFIX, ...this.forms.layers.prefixes.flatMap(({ rules }) => rules)]) {
      for (const text of spelled) {
        if (listed.size === MAX_LISTED_FORMS || ++steps > MAX_STEPS) return [...listed];
        const form = this.orient(add + text.slice(strip.length));
        this.visitForms(form, form.length, () => listed.add(form));
      }
    }
    return [...listed];
  }

  private listUnprefixed(roots: readonly ExtraRoot[]): Set<string> {
    const { graph } = this.forms.stemGraph;
    const spelled = new Set<string>();
    const queue = roots.map(({ root, arc }) => ({ text: root, state: targetOf(graph, arc) }));
    // The loop also visits what it appends, which makes it a breadth-first search.
    for (const { text, state } of queue) {
      if (isFinal(graph, state) && spelled.add(text).size === MAX_LISTED_FORMS) break;
      for (const arc of queue.length < MAX_STEPS ? arcsOf(graph, state) : [])
        queue.push({ text: text + String.fromCodePoint(labelOf(graph, arc)), state: targetOf(graph, arc) });
    }
    return spelled;
  }
}
