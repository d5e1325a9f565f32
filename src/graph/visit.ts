import type { Fold } from '../text/fold.js';
import { Finder } from './finder.js';
import { Hit } from './hits.js';
import type { Lexicon } from './lexicon.js';

/**
 * As `fuzzy` with swaps, for a caller that drops most matches: it gets each in order as `labels[start..end)`, and no
 * string is made. The first `trusted` symbols must match with no edit.
 */
export function visitFuzzy(
  lexicon: Lexicon,
  text: string,
  reach: { readonly minDistance: number; readonly maxDistance: number; readonly trusted: number },
  fold: Fold | undefined,
  visit: (labels: Int32Array, start: number, end: number, distance: number, weight: number) => void,
): void {
  const finder = Finder.take();
  const { query, ranking } = finder;
  query.load(text, fold, fold && lexicon.alphabet().variantsUnder(fold));
  query.minDistance = reach.minDistance;
  query.maxDistance = reach.maxDistance;
  query.enough = Infinity;
  query.transpositions = true;
  query.matchesPrefixes = false;
  if (query.length <= lexicon.graph.longest + reach.maxDistance) lexicon.explore(finder, reach.trusted);
  const count = ranking.sort(query, Infinity, lexicon.isWeighted ? lexicon : undefined, lexicon.graph.labelMask);
  const { labels, records } = query.hits;
  for (let place = 0; place < count; place++) {
    const number = ranking.order[place];
    const hit = number * Hit.Size;
    visit(
      labels,
      records[hit + Hit.Start],
      records[hit + Hit.End],
      records[hit + Hit.Distance],
      ranking.weights[number],
    );
  }
  finder.release();
}
