import { type Dawg, dawgOf } from '../../dawg/dawg.js';
import { DawgStore } from '../../dawg/dawg-store.js';
import { END_STATE, forEachState } from '../../dawg/graph-writer.js';
import { MAX_WORDS } from '../../dawg/limits.js';
import { SortingBuilder } from '../../dawg/sorting-builder.js';
import { arcAt, arcCountOf, labelOf, targetOf } from '../../graph/layout.js';
import { standsAlone } from '../affixes/analysis.js';
import { FlatForms } from '../affixes/forms.js';
import type { InflectedWords } from '../affixes/inflected-words.js';
import { ReplacementTable } from '../affixes/replacement-table.js';
import { buildDraft } from './compile/freeze.js';
import { EMPTY, StatePool } from './compile/state-pool.js';

/** The forms that stand alone, as a `Dawg` with no reverse index. Nothing if there are too many for one. */
export function plainListOf(inflected: InflectedWords): Dawg | undefined {
  const { forms, rules, searchable, weights } = inflected;
  if (searchable.size > MAX_WORDS) return undefined;
  // A speller takes either apostrophe for the other, so the one that was listed stays.
  const conversions = rules.output.filter(({ from }) => from !== "'");
  if (forms instanceof FlatForms && conversions.length === 0 && !rules.hasOtherForms && weights === undefined) {
    return withoutClasses(forms);
  }
  const output = new ReplacementTable(conversions);
  const builder = new SortingBuilder();
  for (const form of searchable.formsUnder(''))
    builder.add(output.convert(form).normalize('NFC'), weights?.weightOf(form) ?? 0);
  return dawgOf(builder.finish(), false);
}

/** Minimises the graph again, without listing its words. */
function withoutClasses(forms: FlatForms): Dawg {
  const { graph } = forms.classed;
  const states = new StatePool(Infinity, (first) => first);
  /** For each state: its arcs alone, and its arcs with the empty string. */
  const [open, closed] = [new Int32Array(graph.cells.length), new Int32Array(graph.cells.length)];
  closed[END_STATE] = states.leaf(1);
  forEachState(graph, (state) => {
    const arcs = new Int32Array(2 * arcCountOf(graph, state));
    let end = 0;
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      arcs[end] = labelOf(graph, arc);
      arcs[end + 1] = (standsAlone(forms.classAfter(arc)) ? closed : open)[targetOf(graph, arc)];
      if (arcs[end + 1] !== EMPTY) end += 2;
    }
    open[state] = states.intern(0, arcs, 0, end);
    closed[state] = states.intern(1, arcs, 0, end);
  });
  const forward = buildDraft(states, open[graph.root], []).freeze(0, true);
  return dawgOf(new DawgStore(forward, undefined, undefined), false);
}
