import assert from 'node:assert/strict';
import SearchableMap from 'minisearch/SearchableMap';
import type { Dawg } from '../../dist/index.js';
import { raceOver } from './measure.js';

export function searchableMapOf(words: readonly string[]): SearchableMap<number> {
  const map = new SearchableMap<number>();
  for (const word of words) map.set(word, 0);
  return map;
}

/** Checks that the two find the same words at the same distances, and returns their times for a query. */
export function raceFuzzyGet(
  map: SearchableMap<number>,
  dawg: Dawg,
  queries: readonly string[],
  k: number,
): Promise<number[]> {
  for (const query of queries) {
    assert.deepEqual(
      new Map(dawg.fuzzy(query, k).map(({ word, distance }) => [word, distance])),
      new Map(Array.from(map.fuzzyGet(query, k), ([word, [, distance]]) => [word, distance])),
    );
  }
  return raceOver(
    queries,
    (query) => map.fuzzyGet(query, k),
    (query) => dawg.fuzzy(query, k),
  );
}
