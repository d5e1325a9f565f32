import { lastArc } from '../../dictionary/forms.js';
import type { Inflected } from '../../dictionary/inflected.js';
import { Role, Trait } from '../../dictionary/readings.js';
import { arcCountOf, Missing, targetOf } from '../../graph/layout.js';
import { COST } from './ranking.js';

/** The family of a word is the forms that share all but this many of its letters. */
const ENDING_LENGTH = 2;

/**
 * With no counts, the dictionary itself hints at how rare a form is. Common words are listed as stems, and
 * have many others built on them. The result is near zero for a usual form, and nothing for one that does not stand alone.
 */
export function rarityHint({ forms }: Inflected, form: string): number | undefined {
  const traits = forms.classOf(form)[Role.Alone]?.traits ?? Trait.Forbidden;
  if (traits & (Trait.Forbidden | Trait.Doubtful)) return undefined;
  const [graph] = forms.graphs;
  const branchingAfter = (text: string): number => {
    const arc = lastArc(graph, graph.root, text, 0);
    return arc === Missing.Arc ? 0 : Math.log(1 + arcCountOf(graph, targetOf(graph, arc)));
  };
  return (
    (traits & Trait.Suffixed ? COST.suffix : 0) +
    COST.fewDerived * (1.5 - branchingAfter(form)) +
    COST.smallFamily * (1.5 - branchingAfter(form.slice(0, -ENDING_LENGTH)))
  );
}
