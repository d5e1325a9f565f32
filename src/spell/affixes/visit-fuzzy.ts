import { Finder } from '../../fuzzy/finder.js';
import { Hit } from '../../fuzzy/hits.js';
import type { SearchableGraph } from '../../fuzzy/searchable-graph.js';
import type { Fold } from '../../text/fold.js';

/** Which words a search around a text should find. */
export interface DistanceRange {
  readonly minDistance: number;
  readonly maxDistance: number;
  /** This many leading characters must match with no edit. */
  readonly prefixLength: number;
}

/** A search with this many hits is rare, so its scratch space is not kept for the next one. */
const MAX_KEPT_HITS = 1024;

/** Receives a word as the code points `labels[start..end)`, so that a word which it drops never becomes a string. */
export type Visitor = (labels: Int32Array, start: number, end: number, distance: number, weight: number) => void;

/** A fuzzy lookup with transpositions, for a caller that drops most matches. `visit` gets them in ranked order. */
export function visitFuzzy(
  searchable: SearchableGraph,
  text: string,
  range: DistanceRange,
  fold: Fold,
  visit: Visitor,
): void {
  const finder = Finder.take();
  const { query, ranking } = finder;
  query.load(text, fold, searchable.alphabet().variantsUnder(fold));
  query.minDistance = range.minDistance;
  query.maxDistance = range.maxDistance;
  query.enough = Infinity;
  query.transpositions = true;
  query.matchesPrefixes = false;
  if (query.length <= searchable.graph.longest + range.maxDistance) searchable.explore(finder, range.prefixLength);
  const count = ranking.sort(
    query,
    Infinity,
    searchable.isWeighted ? searchable : undefined,
    searchable.graph.labelMask,
  );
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
  if (count < MAX_KEPT_HITS) finder.release();
}
