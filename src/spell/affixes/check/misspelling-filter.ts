import {
  arcAt,
  arcCountOf,
  Cell,
  classBitOf,
  findArc,
  type Graph,
  labelOf,
  Missing,
  spells,
  stateAfter,
  targetOf,
} from '../../../graph/layout.js';
import { widthOf } from '../../../text/code-points.js';
import { Role, standsAlone, Trait } from '../analysis.js';
import { FlatForms, type Forms } from '../forms.js';
import { ReplacementTable } from '../replacement-table.js';
import { reverseText, type WordRules } from '../word-rules.js';

/** Free compounding accepts many misspellings by chance. These tests tell when a compound is more likely one. */
export class MisspellingFilter {
  private readonly graph: Graph;
  private readonly misspellings: ReplacementTable | undefined;

  constructor(
    private readonly forms: Forms,
    private readonly rules: WordRules,
  ) {
    const inner = rules.misspellings.filter((misspelling) => !misspelling.atStart && !misspelling.atEnd);
    [this.graph] = forms.graphs;
    this.misspellings = rules.compounds.forbidsMisspellings ? new ReplacementTable(inner) : undefined;
  }

  /** Whether a space, or undoing a common misspelling, makes a known form of a text that is being split. */
  isMisspelling(text: string): boolean {
    const word = this.rules.isReversed ? reverseText(text) : text;
    const isPhrase = (state: number, index: number): boolean => {
      const afterSpace = index > 0 && index < word.length ? stateAfter(this.graph, ' ', state) : Missing.State;
      if (afterSpace === Missing.State || !spells(this.graph, word, afterSpace, index)) return false;
      return this.isKnown(`${word.slice(0, index)} ${word.slice(index)}`);
    };
    if (this.rules.compounds.hasPhrases && word.length > 2 && this.someStateAlong(word, isPhrase)) return true;
    return this.misspellings?.variantsOf(word).some((variant) => this.isKnown(variant)) === true;
  }

  /** Whether one slip of the finger makes `word` of a form that could be suggested for it. */
  isTypo(word: string): boolean {
    const graph = this.graph;
    return this.someStateAlong(word, (state, index) => {
      const spellsForm = (from: number, inserted: string, start: number): boolean =>
        from !== Missing.State &&
        spells(graph, word, from, start) &&
        this.isSuggestible(word.slice(0, index) + inserted + word.slice(start));
      const [letter = '', next = ''] = word.slice(index, index + 4);
      const after = index + letter.length;
      if (spellsForm(state, '', after)) return true;
      if (next !== '' && spellsForm(stateAfter(graph, next + letter, state), next + letter, after + next.length))
        return true;
      const classes = classBitOf(graph, letter.codePointAt(0) ?? 0) | classBitOf(graph, next.codePointAt(0) ?? 0);
      for (let place = 0; place < arcCountOf(graph, state); place++) {
        const arc = arcAt(graph, state, place);
        const target = targetOf(graph, arc);
        // Most arcs lead to a state that neither of the next two letters can leave.
        if (next !== '' && (graph.cells[target + Cell.Classes] & classes) === 0) continue;
        const other = String.fromCodePoint(labelOf(graph, arc));
        if (
          this.rules.tryLetters.includes(other) &&
          (spellsForm(target, other, index) || spellsForm(target, other, after))
        )
          return true;
      }
      return false;
    });
  }

  private isKnown(text: string): boolean {
    const forms = this.forms;
    // Where classes have to be worked out, the graphs are the cheaper test.
    const isSpelled = forms instanceof FlatForms || forms.graphs.some((graph) => spells(graph, text));
    return isSpelled && forms.classOf(text)[Role.Known] !== undefined;
  }

  private isSuggestible(form: string): boolean {
    const formClass = this.forms.classOf(form);
    return standsAlone(formClass) && ((formClass[Role.Alone]?.traits ?? 0) & Trait.Unsuggested) === 0;
  }

  /** Tries the states after each start of `word`, the empty and the whole one included. */
  private someStateAlong(word: string, test: (state: number, index: number) => boolean): boolean {
    return this.forms.graphs.some((graph) => {
      for (let index = 0, state = graph.root; !test(state, index); ) {
        const label = word.codePointAt(index);
        const arc = label === undefined ? Missing.Arc : findArc(graph, state, label);
        if (arc === Missing.Arc) return false;
        state = targetOf(graph, arc);
        index += widthOf(label as number);
      }
      return true;
    });
  }
}
