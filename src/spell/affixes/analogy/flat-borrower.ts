import { getOrCreate } from '../../../base/maps.js';
import { arcAt, arcCountOf, labelOf, stateAfter, targetOf } from '../../../graph/layout.js';
import { type FormClass, NO_CLASS, Role, standsAlone, Trait } from '../analysis.js';
import { classNumberAfter } from '../classed-graph.js';
import type { FlatForms } from '../forms.js';
import { adaptForms } from './adapt-forms.js';
import { type Borrower, borrowClass, type Loan, MAX_LISTED_FORMS, RootIndex } from './borrower.js';
import { commonPrefixLength } from './changes.js';
import { FormKind, Morphology } from './morphology.js';
import { PrefixFinder } from './prefixes.js';
import { sampleGraph } from './stem-sample.js';

/** The forms of a new word that have one prefix, or none. */
interface PrefixedForms {
  readonly loan: Loan;
  readonly prefix: string;
  /** The prefix, and the letters that all forms of the word start with. */
  readonly root: string;
  /** For each ending that may follow the root, the corresponding form of the model, without the prefix. */
  readonly counterparts: ReadonlyMap<string, string>;
}

/** What has been learned about how the stems of a dictionary inflect. */
interface Learned {
  readonly morphology: Morphology;
  readonly prefixes: PrefixFinder;
}

const MAX_LINK_LENGTH = 2;
/** The roles whose analyses say whether a form has a suffix. */
const MARKED_ROLES = [Role.AllCaps, Role.LastStem, Role.RuleStem, Role.First, Role.Middle, Role.LastAffixed];

function kindOfClass(formClass: FormClass): FormKind {
  if (formClass === NO_CLASS) return FormKind.None;
  const analysis = MARKED_ROLES.map((role) => formClass[role]).find((candidate) => candidate !== undefined);
  return analysis !== undefined && analysis.traits & Trait.Suffixed ? FormKind.Suffixed : FormKind.Stem;
}

function learn({ classed, classes }: FlatForms, kindOf: (formClass: FormClass) => FormKind): Learned {
  // Forms that only occur in compounds would make poor witnesses.
  const isAlone = classes.map(standsAlone);
  const kinds = Uint8Array.from(classes, kindOf);
  const kindAfter = (arc: number): FormKind => kinds[classNumberAfter(classed, arc)];
  const isSampled = (arc: number): boolean =>
    isAlone[classNumberAfter(classed, arc)] && kindAfter(arc) !== FormKind.Suffixed;
  const morphology = new Morphology({ graph: classed.graph, kindAfter }, sampleGraph(classed.graph, isSampled));
  return { morphology, prefixes: new PrefixFinder(morphology) };
}

const learnedFromStems = /* @__PURE__ */ new WeakMap<FlatForms, Learned>();
const learnedFromForms = /* @__PURE__ */ new WeakMap<FlatForms, Learned>();

/**
 * A dictionary may derive a base form from another stem, as German does `Zeitung`. No form is then filed under the
 * model, so the dictionary is read as a plain list.
 */
function learnFor(model: string, forms: FlatForms): Learned {
  if (kindOfClass(forms.classOf(model)) === FormKind.Stem)
    return getOrCreate(learnedFromStems, forms, () => learn(forms, kindOfClass));
  const unmarked = (formClass: FormClass): FormKind => (formClass === NO_CLASS ? FormKind.None : FormKind.Unmarked);
  return getOrCreate(learnedFromForms, forms, () => learn(forms, unmarked));
}

/**
 * The letters that link a model to the next part of a compound, such as the `s` of `Zeitungs`. Dictionaries list such
 * forms as entries of their own, and for too few words to be learned from witnesses.
 */
function findLinks(forms: FlatForms, model: string): string[] {
  const { graph } = forms.classed;
  const links: string[] = [];
  const visit = (link: string, state: number): void => {
    for (let place = 0; link.length < MAX_LINK_LENGTH && place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      const [longer, formClass] = [link + String.fromCodePoint(labelOf(graph, arc)), forms.classAfter(arc)];
      const isInner = (formClass[Role.First] ?? formClass[Role.Middle]) !== undefined;
      if (isInner && !standsAlone(formClass) && formClass[Role.LastStem] === undefined) links.push(longer);
      visit(longer, targetOf(graph, arc));
    }
  };
  visit('', stateAfter(graph, model));
  return links;
}

/** Borrows from a flat dictionary. A new form has the class of the model's form that corresponds to it. */
export class FlatBorrower implements Borrower {
  private readonly roots = new RootIndex<PrefixedForms>();

  constructor(private readonly forms: FlatForms) {}

  add(loan: Loan): string[] {
    const { word, model } = loan;
    const { morphology, prefixes } = learnFor(model, this.forms);
    const links = findLinks(this.forms, model).map((link) => [word + link, model + link] as const);
    const adapted = [...links, ...adaptForms(word, model, morphology)].sort(([a], [b]) => a.length - b.length);
    const rootLength = adapted.reduce((least, [form]) => Math.min(least, commonPrefixLength(word, form)), word.length);
    const counterparts = new Map(adapted.map(([form, counterpart]) => [form.slice(rootLength), counterpart]));
    const listed: string[] = [];
    for (const prefix of ['', ...prefixes.find(model, word)]) {
      this.roots.add({ loan, prefix, root: prefix + word.slice(0, rootLength), counterparts });
      for (const [form, counterpart] of adapted)
        if (listed.length < MAX_LISTED_FORMS && this.forms.classOf(prefix + counterpart) !== NO_CLASS)
          listed.push(prefix + form);
    }
    return listed;
  }

  delete(loan: Loan): void {
    this.roots.delete(loan);
  }

  visitForms(text: string, minLength: number, visit: (length: number, formClass: FormClass) => void): void {
    for (const { loan, prefix, root, counterparts } of this.roots.findIn(text)) {
      for (let length = Math.max(minLength, root.length); length <= text.length; length++) {
        const counterpart = counterparts.get(text.slice(root.length, length));
        if (counterpart !== undefined) visit(length, borrowClass(this.forms.classOf(prefix + counterpart), loan));
      }
    }
  }
}
