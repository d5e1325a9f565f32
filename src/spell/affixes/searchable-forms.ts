import { type Dawg, storeOf } from '../../dawg/dawg.js';
import type { DawgStore } from '../../dawg/dawg-store.js';
import { forEachState } from '../../dawg/graph-writer.js';
import type { Finder } from '../../fuzzy/finder.js';
import type { Hits } from '../../fuzzy/hits.js';
import { TooManyMatches } from '../../fuzzy/query.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import { Alphabet } from '../../graph/alphabet.js';
import { arcAt, arcCountOf, type Graph, isFinal, labelOf, Missing, stateAfter, targetOf } from '../../graph/layout.js';
import { standsAlone } from './analysis.js';
import type { FormCounts } from './form-tables.js';
import { FlatForms, type Forms, labelsOfForms, wholeGraphOf } from './forms.js';

/** The most arcs that a lookup may try, or a listing may pass between two forms. With billions, it would never end. */
const MAX_MOVES = 20_000_000;
const MAX_STEPS_WITHOUT_FORM = 2_000_000;
const STEPS_BEFORE_COUNTING = 1000;

/** Lets the lookups walk the graphs of some forms. They find strings of every class, and the caller filters them. */
export class SearchableForms implements SearchableGraph {
  readonly graph: Graph;
  readonly isWeighted: boolean;
  /** The forms that have weights. */
  private readonly weighted: DawgStore | undefined;
  private letters: Alphabet | undefined;

  constructor(
    private readonly forms: Forms,
    weights: Dawg | undefined,
    readonly prefixLengthInOthers = 0,
  ) {
    [this.graph] = forms.graphs;
    this.isWeighted = weights !== undefined;
    this.weighted = weights && storeOf('weights', weights);
  }

  /** The number of forms that stand alone. For a layered language, this is only an upper bound. */
  get size(): number {
    return countForms(this.forms).size;
  }

  explore(finder: Finder, prefixLength: number): void {
    finder.query.maxMoves = MAX_MOVES;
    for (const graph of this.forms.graphs)
      finder.walk(graph, graph === this.graph ? prefixLength : Math.max(prefixLength, this.prefixLengthInOthers));
  }

  alphabet(): Alphabet {
    this.letters ??= new Alphabet(labelsOfForms(this.forms));
    return this.letters;
  }

  weigh(hits: Hits, into: Float64Array): void {
    this.weighted?.weigh(hits, into);
  }

  /** Only the forms that stand alone. */
  *heaviestUnder(prefixes: readonly string[]): Generator<readonly [string, number]> {
    const store = this.weighted;
    if (store !== undefined) {
      const weightedPrefixes = prefixes.filter((prefix) => stateAfter(store.graph, prefix) !== Missing.State);
      for (const entry of store.heaviestUnder(weightedPrefixes))
        if (standsAlone(this.forms.classOf(entry[0]))) yield entry;
    }
    for (const prefix of prefixes) for (const form of this.formsUnder(prefix)) if (!store?.has(form)) yield [form, 0];
  }

  /** The forms that stand alone and start with `prefix`, lazily and in order. */
  *formsUnder(prefix: string): Generator<string> {
    const { graph } = this;
    const forms = this.forms;
    const starts = forms.graphs.map((own) => stateAfter(own, prefix)).filter((state) => state !== Missing.State);
    const pending = [{ text: prefix, states: starts }];
    for (let visit = pending.pop(), stepsWithoutForm = 0; visit !== undefined; visit = pending.pop()) {
      const { text, states } = visit;
      if (states.some((state) => isFinal(graph, state)) && standsAlone(forms.classOf(text))) {
        stepsWithoutForm = 0;
        yield text;
      } else if (++stepsWithoutForm === graph.longest + STEPS_BEFORE_COUNTING) {
        // Counting takes a pass over the graph, so it waits until a branch with nothing to list is met.
        countForms(forms);
      } else if (stepsWithoutForm > MAX_STEPS_WITHOUT_FORM) {
        throw new TooManyMatches('Too many of the strings that start so are no words.');
      }
      const arcs: number[] = [];
      const liveStates = forms.tables.counts?.liveStates;
      for (const state of states) {
        if (liveStates !== undefined && (liveStates[state >> 3] & (1 << (state & 7))) === 0) continue;
        for (let place = arcCountOf(graph, state) - 1; place >= 0; place--) arcs.push(arcAt(graph, state, place));
      }
      if (states.length > 1) arcs.sort((a, b) => labelOf(graph, b) - labelOf(graph, a));
      for (const [index, arc] of arcs.entries()) {
        const isRepeat = index > 0 && labelOf(graph, arc) === labelOf(graph, arcs[index - 1]);
        if (isRepeat) pending[pending.length - 1].states.push(targetOf(graph, arc));
        else pending.push({ text: text + String.fromCodePoint(labelOf(graph, arc)), states: [targetOf(graph, arc)] });
      }
    }
  }
}

export function countForms(forms: Forms): FormCounts {
  if (forms.tables.counts !== undefined) return forms.tables.counts;
  const graph = wholeGraphOf(forms);
  const counts = new Float64Array(graph.cells.length);
  const liveStates = new Uint8Array((graph.cells.length >> 3) + 1);
  forEachState(graph, (state) => {
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      const mayStandAlone =
        forms instanceof FlatForms ? standsAlone(forms.classAfter(arc)) : isFinal(graph, targetOf(graph, arc));
      counts[state] += counts[targetOf(graph, arc)] + Number(mayStandAlone);
    }
    if (counts[state] > 0) liveStates[state >> 3] |= 1 << (state & 7);
  });
  const size = forms.graphs.reduce((sum, { root }) => sum + counts[root], 0);
  // JSON has no Infinity.
  forms.tables.counts = { size: Math.min(size, Number.MAX_VALUE), liveStates };
  return forms.tables.counts;
}
