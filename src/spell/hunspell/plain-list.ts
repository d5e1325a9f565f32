import { type Dawg, dawgOf } from '../../dawg/dawg.js';
import { DawgStore } from '../../dawg/dawg-store.js';
import { END_STATE, forEachState } from '../../dawg/graph-writer.js';
import { MAX_WORDS } from '../../dawg/limits.js';
import { SortingBuilder } from '../../dawg/sorting-builder.js';
import { arcAt, arcCountOf, labelOf, targetOf } from '../../graph/layout.js';
import { normalize } from '../../text/normalize.js';
import { standsAlone } from '../affixes/analysis.js';
import { FlatForms } from '../affixes/forms.js';
import type { InflectedWords } from '../affixes/inflected-words.js';
import { ReplacementTable } from '../affixes/replacement-table.js';
import { buildDraft } from './compile/freeze.js';
import { EMPTY, StatePool } from './compile/state-pool.js';

/**
 * Returns the forms that are words on their own, as a `Dawg` with no reverse index, or `undefined` if there are too
 * many.
 */
export function expandToPlainList(inflected: InflectedWords): Dawg | undefined {
  const { forms, rules, searchable, weights } = inflected;
  if (searchable.size > MAX_WORDS) return undefined;
  // A speller treats both apostrophes alike, so an OCONV that only curls them is skipped.
  const conversions = rules.output.filter(({ from }) => from !== "'");
  if (forms instanceof FlatForms && conversions.length === 0 && !rules.hasOtherForms && weights === undefined) {
    return withoutClasses(forms);
  }
  const output = new ReplacementTable(conversions);
  const builder = new SortingBuilder();
  for (const form of searchable.formsUnder(''))
    builder.add(normalize(output.convert(form), 'NFC'), weights?.weightOf(form) ?? 0);
  return dawgOf(builder.finish(), false);
}

/** Drops the classes and minimises the graph again, which is much faster than listing its words. */
function withoutClasses(forms: FlatForms): Dawg {
  const { graph } = forms.classed;
  const states = new StatePool(Infinity, (first) => first);
  /** The new version of each state, as non-final and as final. Which one an arc leads to depends on the arc's class. */
  const [nonFinal, final] = [new Int32Array(graph.cells.length), new Int32Array(graph.cells.length)];
  final[END_STATE] = states.leaf(1);
  forEachState(graph, (state) => {
    const arcs = new Int32Array(2 * arcCountOf(graph, state));
    let end = 0;
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      arcs[end] = labelOf(graph, arc);
      arcs[end + 1] = (standsAlone(forms.classAfter(arc)) ? final : nonFinal)[targetOf(graph, arc)];
      if (arcs[end + 1] !== EMPTY) end += 2;
    }
    nonFinal[state] = states.intern(0, arcs, 0, end);
    final[state] = states.intern(1, arcs, 0, end);
  });
  const forward = buildDraft(states, nonFinal[graph.root], []).freeze(0, true);
  return dawgOf(new DawgStore(forward, undefined, undefined), false);
}
