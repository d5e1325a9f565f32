import { type Dawg, storeOf } from '../../dawg/dawg.js';
import type { DawgStore } from '../../dawg/dawg-store.js';
import { forEachState } from '../../dawg/graph-writer.js';
import type { Finder } from '../../fuzzy/finder.js';
import type { Hits } from '../../fuzzy/hits.js';
import { TooManyMatches } from '../../fuzzy/query.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import { Alphabet } from '../../graph/alphabet.js';
import { arcAt, arcCountOf, type Graph, isFinal, labelOf, Missing, stateAfter, targetOf } from '../../graph/layout.js';
import type { Census } from './form-tables.js';
import { FlatForms, type Forms, labelsOfForms, wholeGraphOf } from './forms.js';
import { standsAlone } from './readings.js';

/** The most arcs that a lookup may try, or a listing may pass between two forms. With billions, it would never end. */
const MAX_MOVES = 20_000_000;
const MAX_FRUITLESS = 2_000_000;
const FRUITLESS_UNTIL_COUNT = 1000;

/** Lets the lookups walk the graphs of some forms. They find strings of every class, and the caller filters them. */
export class FormLexicon implements SearchableGraph {
  readonly graph: Graph;
  readonly isWeighted: boolean;
  /** The forms that have weights. */
  private readonly counted: DawgStore | undefined;
  private letters: Alphabet | undefined;

  constructor(
    private readonly forms: Forms,
    weights: Dawg | undefined,
    readonly trustedInOthers = 0,
  ) {
    [this.graph] = forms.graphs;
    this.isWeighted = weights !== undefined;
    this.counted = weights && storeOf('weights', weights);
  }

  /** The number of forms that stand alone. For a layered language, this is only an upper bound. */
  get size(): number {
    return censusOf(this.forms).size;
  }

  explore(finder: Finder, prefixLength: number): void {
    finder.query.maxMoves = MAX_MOVES;
    for (const graph of this.forms.graphs)
      finder.walk(graph, graph === this.graph ? prefixLength : Math.max(prefixLength, this.trustedInOthers));
  }

  alphabet(): Alphabet {
    this.letters ??= new Alphabet(labelsOfForms(this.forms));
    return this.letters;
  }

  weigh(hits: Hits, into: Float64Array): void {
    this.counted?.weigh(hits, into);
  }

  /** Only the forms that stand alone. */
  *heaviestUnder(prefixes: readonly string[]): Generator<readonly [string, number]> {
    const store = this.counted;
    if (store !== undefined) {
      const weighted = prefixes.filter((prefix) => stateAfter(store.graph, prefix) !== Missing.State);
      for (const entry of store.heaviestUnder(weighted)) if (standsAlone(this.forms.classOf(entry[0]))) yield entry;
    }
    for (const prefix of prefixes) for (const form of this.formsUnder(prefix)) if (!store?.has(form)) yield [form, 0];
  }

  /** The forms that stand alone and start with `prefix`, lazily and in order. */
  *formsUnder(prefix: string): Generator<string> {
    const { graph } = this;
    const forms = this.forms;
    const starts = forms.graphs.map((own) => stateAfter(own, prefix)).filter((state) => state !== Missing.State);
    const pending = [{ text: prefix, states: starts }];
    for (let visit = pending.pop(), fruitless = 0; visit !== undefined; visit = pending.pop()) {
      const { text, states } = visit;
      if (states.some((state) => isFinal(graph, state)) && standsAlone(forms.classOf(text))) {
        fruitless = 0;
        yield text;
      } else if (++fruitless === graph.longest + FRUITLESS_UNTIL_COUNT) {
        // Counting takes a pass over the graph, so it waits until a branch with nothing to list is met.
        censusOf(forms);
      } else if (fruitless > MAX_FRUITLESS) {
        throw new TooManyMatches('Too many of the strings that start so are no words.');
      }
      const arcs: number[] = [];
      const fruitful = forms.tables.census?.fruitful;
      for (const state of states) {
        if (fruitful !== undefined && (fruitful[state >> 3] & (1 << (state & 7))) === 0) continue;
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

export function censusOf(forms: Forms): Census {
  if (forms.tables.census !== undefined) return forms.tables.census;
  const graph = wholeGraphOf(forms);
  const counts = new Float64Array(graph.cells.length);
  const fruitful = new Uint8Array((graph.cells.length >> 3) + 1);
  forEachState(graph, (state) => {
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      const mayStand =
        forms instanceof FlatForms ? standsAlone(forms.classAfter(arc)) : isFinal(graph, targetOf(graph, arc));
      counts[state] += counts[targetOf(graph, arc)] + Number(mayStand);
    }
    if (counts[state] > 0) fruitful[state >> 3] |= 1 << (state & 7);
  });
  const size = forms.graphs.reduce((sum, { root }) => sum + counts[root], 0);
  // JSON has no Infinity.
  forms.tables.census = { size: Math.min(size, Number.MAX_VALUE), fruitful };
  return forms.tables.census;
}
