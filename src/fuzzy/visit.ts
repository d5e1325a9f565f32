import type { Fold } from '../text/fold.js';
import { Finder } from './finder.js';
import { Hit } from './hits.js';
import type { Lexicon } from './lexicon.js';

/** How far from a text words are sought. */
export interface Reach {
  readonly minDistance: number;
  readonly maxDistance: number;
  /** So many leading symbols must match with no edit. */
  readonly trusted: number;
}

/** Searches this wide are rare, so their scratch space is not kept in every thread. */
const MAX_KEPT_HITS = 1024;

/** Gets a word as `labels[start..end)`, so that most never become a string. */
export type Visitor = (labels: Int32Array, start: number, end: number, distance: number, weight: number) => void;

/** As `fuzzy` with swaps, for a caller that drops most matches. It gets them in order. */
export function visitFuzzy(lexicon: Lexicon, text: string, reach: Reach, fold: Fold, visit: Visitor): void {
  const finder = Finder.take();
  const { query, ranking } = finder;
  query.load(text, fold, lexicon.alphabet().variantsUnder(fold));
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
  if (count < MAX_KEPT_HITS) finder.release();
}
