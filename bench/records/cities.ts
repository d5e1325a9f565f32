import assert from 'node:assert/strict';
import { race, raceOver, retained } from '../support/measure.js';
import { comparison, megabytes, table, time, whole } from '../support/table.js';
import { buildIndex, buildMiniSearch, foldName, MINISEARCH_OPTIONS, makeQueries, readCities } from './gazetteer.js';

const QUERY_COUNT = 1000;
/** MiniSearch is raced on this many of the queries. */
const RACED_COUNT = 200;

export async function cities(): Promise<void> {
  const records = readCities();
  const [index, ourBytes] = await retained(() => buildIndex(records));
  const [byWord, theirBytes] = await retained(() => buildMiniSearch(records));
  // With each name as one folded term, MiniSearch answers the same question as we do.
  const byName = buildMiniSearch(records, { ...MINISEARCH_OPTIONS, tokenize: (name) => [name], processTerm: foldName });
  const queries = makeQueries(records, QUERY_COUNT);
  const raced = queries.slice(0, RACED_COUNT);
  for (const query of raced) {
    assert.deepEqual(
      new Set(index.fuzzy(query, 2).map(({ record }) => record.id)),
      new Set(byName.search(query, { fuzzy: 2 }).map(({ id }) => id)),
    );
  }
  const [wordTime, nameTime, ourTime] = await raceOver(
    raced,
    (query) => byWord.search(query, { fuzzy: 2 }),
    (query) => byName.search(query, { fuzzy: 2 }),
    (query) => index.fuzzy(query, 2),
  );
  const compare = comparison(`FuzzyIndex: ${whole(records.length)} cities`);
  compare('Every match within two edits', 'MiniSearch, by word', [wordTime, ourTime]);
  compare('Every match within two edits', 'MiniSearch, by whole name', [nameTime, ourTime]);
  compare(
    'Building',
    'MiniSearch, by word',
    await race(
      () => buildMiniSearch(records),
      () => buildIndex(records),
    ),
  );
  console.log(`\nMemory beside the records: ${megabytes(ourBytes)}, and ${megabytes(theirBytes)} for MiniSearch.`);

  const calls: Record<string, (query: string) => unknown> = {
    '`fuzzy`, one edit': (query) => index.fuzzy(query, 1),
    '`fuzzy`, two edits, best 10': (query) => index.fuzzy(query, 2, { limit: 10 }),
    '`fuzzy`, three edits, best 10': (query) => index.fuzzy(query, 3, { limit: 10 }),
    '`similar`, 0.8': (query) => index.similar(query, 0.8),
    '`complete` of 3 letters, best 10': (query) => index.complete(query.slice(0, 3), { limit: 10 }),
    '`complete` of 7 letters, one edit, best 10': (query) =>
      index.complete(query.slice(0, 7), { limit: 10, maxDistance: 1 }),
  };
  const row = table('FuzzyIndex: other queries on the cities', 'Call', 'Time');
  for (const [name, call] of Object.entries(calls)) row(name, time((await raceOver(queries, call))[0]));
}
