import { type Dawg, storeOf } from '../../dawg/dawg.js';
import type { DawgStore } from '../../dawg/dawg-store.js';
import { forEachState } from '../../dawg/graph-writer.js';
import type { Hits } from '../../fuzzy/hits.js';
import { TooManyMatches } from '../../fuzzy/query.js';
import type { GraphWalker, SearchableGraph } from '../../fuzzy/searchable-graph.js';
import { Alphabet } from '../../graph/alphabet.js';
import { arcAt, arcCountOf, type Graph, isFinal, labelOf, Missing, stateAfter, targetOf } from '../../graph/layout.js';
import { standsAlone } from './analysis.js';
import type { FormCounts } from './form-tables.js';
import { FlatForms, type Forms, labelsOfForms, wholeGraphOf } from './forms.js';

/** The most arcs that one lookup may try. Among billions of forms, a wide search would otherwise never end. */
const MAX_MOVES = 20_000_000;
/** The most strings that a listing may visit between two forms that it yields. */
const MAX_STEPS_WITHOUT_FORM = 2_000_000;
/** After about this many such strings, a listing counts the forms, so that it can skip branches that have none. */
const STEPS_BEFORE_COUNTING = 1000;

/** Presents forms to the fuzzy engines. The engines find strings of every class, so the caller filters the matches. */
export class SearchableForms implements SearchableGraph {
  readonly graph: Graph;
  readonly isWeighted: boolean;
  /** The forms that have weights. */
  private readonly weighted: DawgStore | undefined;
  private letters: Alphabet | undefined;

  constructor(
    private readonly forms: Forms,
    weights: Dawg | undefined,
    /** In every graph but the first, at least this many leading characters must match with no edit. */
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

  explore(finder: GraphWalker, prefixLength: number): void {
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

  /** Yields only forms that stand alone: first those with a weight, and then the rest in order. */
  *heaviestUnder(prefixes: readonly string[]): Generator<readonly [string, number]> {
    const store = this.weighted;
    if (store !== undefined) {
      const weightedPrefixes = prefixes.filter((prefix) => stateAfter(store.graph, prefix) !== Missing.State);
      for (const entry of store.heaviestUnder(weightedPrefixes))
        if (standsAlone(this.forms.classOf(entry[0]))) yield entry;
    }
    for (const prefix of prefixes) for (const form of this.formsUnder(prefix)) if (!store?.has(form)) yield [form, 0];
  }

  /** Lazily yields the forms that stand alone and start with `prefix`, in code point order. */
  *formsUnder(prefix: string): Generator<string> {
    const { graph } = this;
    const forms = this.forms;
    // This depth-first walk follows all the graphs at once, so a form that is in several is yielded only once.
    const starts = forms.graphs
      .map((formGraph) => stateAfter(formGraph, prefix))
      .filter((state) => state !== Missing.State);
    const pending = [{ text: prefix, states: starts }];
    for (let visit = pending.pop(), stepsWithoutForm = 0; visit !== undefined; visit = pending.pop()) {
      const { text, states } = visit;
      if (states.some((state) => isFinal(graph, state)) && standsAlone(forms.classOf(text))) {
        stepsWithoutForm = 0;
        yield text;
      } else if (++stepsWithoutForm === graph.longest + STEPS_BEFORE_COUNTING) {
        // Counting takes a pass over the whole graph, so it is put off until a large branch without forms is met.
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

/** Counts the forms that stand alone, in one pass over the states, and caches the result in `forms.tables`. */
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
  // A ready file stores the size in JSON, which cannot represent Infinity.
  forms.tables.counts = { size: Math.min(size, Number.MAX_VALUE), liveStates };
  return forms.tables.counts;
}
