import assert from 'node:assert/strict';
import { FuzzyIndex } from '../../dist/records/index.js';
import { seeded, withEdits } from '../../scripts/data/seeded.js';
import { once, race, raceOver } from '../support/measure.js';
import { table, time, times, whole } from '../support/table.js';
import { buildIndex, type City, LETTERS, makeQueries, readCities } from './gazetteer.js';

const CHANGE_COUNT = 30_000;

/** Adds a new city or deletes any one, at random. Returns the nanoseconds of each change. */
function applyChanges(index: FuzzyIndex<City>, cities: readonly City[]): number[] {
  const random = seeded(2);
  const ids = cities.map(({ id }) => id);
  return Array.from({ length: CHANGE_COUNT }, (_, change) => {
    if (random(2) === 0) {
      const place = random(ids.length);
      const id = ids[place];
      ids[place] = ids[ids.length - 1];
      ids.pop();
      return once(() => index.delete(id))[1];
    }
    const model = cities[random(cities.length)];
    const city = { ...model, id: -change, name: withEdits(random, model.name, 2, LETTERS) };
    ids.push(city.id);
    return once(() => index.add(city))[1];
  });
}

export async function changes(): Promise<void> {
  const cities = readCities();
  const queries = makeQueries(cities, 1000);
  const [buildTime] = await race(() => buildIndex(cities));
  const row = table(
    `FuzzyIndex: ${whole(CHANGE_COUNT)} additions and deletions among the cities`,
    'Index',
    'Mean change',
    'Slowest change',
    'Share of a build',
    'Then two edits, against a new index',
    'Then one edit, against a new index',
  );
  const starts = {
    Built: () => buildIndex(cities),
    'Opened from a file': () => FuzzyIndex.fromBytes<City>(buildIndex(cities).toBytes()),
  };
  for (const [name, start] of Object.entries(starts)) {
    const index = start();
    globalThis.gc?.();
    const took = applyChanges(index, cities);
    const fresh = buildIndex([...index]);
    for (const query of queries) assert.deepEqual(index.fuzzy(query, 2), fresh.fuzzy(query, 2));
    const slowdowns: string[] = [];
    for (const edits of [2, 1]) {
      const [before, after] = await raceOver(
        queries,
        (query) => fresh.fuzzy(query, edits),
        (query) => index.fuzzy(query, edits),
      );
      slowdowns.push(times(after / before));
    }
    const slowest = took.reduce((a, b) => Math.max(a, b));
    const mean = took.reduce((a, b) => a + b) / took.length;
    row(name, time(mean), time(slowest), `1/${whole(buildTime / slowest)}`, ...slowdowns);
  }
}
