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

/**
 * Many misspellings can be split into valid parts by chance, as `seeson` is `see` and `son`. These tests find the
 * compounds that are more likely a misspelling of a form.
 */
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

  /**
   * Whether inserting a space, or applying a REP line under CHECKCOMPOUNDREP, turns `text` into a known form. `text`
   * comes from a splitter, so it is reversed under COMPLEXPREFIXES.
   */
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

  /**
   * Whether `word` is within one edit of a form that may be suggested. An edit is a deletion, a transposition, or the
   * insertion or substitution of a TRY letter.
   */
  isTypo(word: string): boolean {
    const graph = this.graph;
    return this.someStateAlong(word, (state, index) => {
      // Tests the word with `inserted` in place of `word.slice(index, start)`. `from` is the state after `inserted`.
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
        // Most arcs lead to a state that has no arc for either of the next two letters.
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
    // Deriving a class in a layered dictionary is slow, so its graphs rule out most texts first.
    const isSpelled = forms instanceof FlatForms || forms.graphs.some((graph) => spells(graph, text));
    return isSpelled && forms.classOf(text)[Role.Known] !== undefined;
  }

  private isSuggestible(form: string): boolean {
    const formClass = this.forms.classOf(form);
    return standsAlone(formClass) && ((formClass[Role.Alone]?.traits ?? 0) & Trait.Unsuggested) === 0;
  }

  /** Walks `word` in each graph, and calls `test` at every offset reached, from 0 to the end, until it returns true. */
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
