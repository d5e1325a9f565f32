import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { distance } from 'fastest-levenshtein';
import { FuzzyIndex, type RecordMatch } from '../../dist/records/index.js';
import { seeded, withEdits } from '../../scripts/data/seeded.js';
import { once, raceOver } from '../support/measure.js';
import { table, time, times, whole } from '../support/table.js';

type Threshold = { maxDistance: number } | { minSimilarity: number };

const KEY_COUNT = 60_000;
const QUERY_COUNT = 200;
/** The scan is slow, so it is timed and compared on this many of the queries. */
const SCANNED_COUNT = 40;
const THRESHOLDS: Threshold[] = [
  ...[2, 8].map((maxDistance) => ({ maxDistance })),
  ...[0.9, 0.8, 0.7].map((minSimilarity) => ({ minSimilarity })),
];

function readSummaries(): string[] {
  const { stdout } = spawnSync('apt-cache', ['dumpavail'], { encoding: 'utf8', maxBuffer: 2 ** 30 });
  return (stdout ?? '').match(/(?<=^Description(?:-en)?: ).*/gm) ?? [];
}

/** The peers do not fold, and one counts UTF-16 units, so the keys are put in lower case and have no astral characters. */
function readKeys(path: string | undefined): string[] {
  const lines = path === undefined ? readSummaries() : readFileSync(path, 'utf8').split(/\r?\n/);
  const usable = lines.filter((line) => /^[^\ud800-\udfff]+$/.test(line)).map((line) => line.toLowerCase().normalize());
  return [...new Set(usable)].slice(0, KEY_COUNT);
}

/** Compares the query with each key that its length does not rule out. */
function scan(keys: readonly string[], query: string, threshold: Threshold): string[] {
  return keys.filter((key) => {
    const longer = Math.max(key.length, query.length);
    const edits =
      'maxDistance' in threshold ? threshold.maxDistance : Math.floor((1 - threshold.minSimilarity) * longer + 1e-9);
    return Math.abs(key.length - query.length) <= edits && distance(query, key) <= edits;
  });
}

function runRapidFuzz(
  python: string,
  keys: string[],
  queries: string[],
): { nanoseconds: number; matches: number }[] | undefined {
  if (spawnSync(python, ['-c', 'import rapidfuzz, numpy']).status !== 0) {
    console.log(`\nRapidFuzz is skipped: ${python} lacks rapidfuzz or numpy. Install both, or pass --python.`);
    return undefined;
  }
  const input = JSON.stringify({ keys, queries, thresholds: THRESHOLDS });
  const script = fileURLToPath(new URL('rapidfuzz_peer.py', import.meta.url));
  return JSON.parse(execFileSync(python, ['-X', 'utf8', script], { input, encoding: 'utf8' }));
}

export async function longKeys(path: string | undefined, python: string): Promise<void> {
  const keys = readKeys(path);
  if (keys.length === 0) return console.log('\nThe long keys are skipped. Run apt-get update, or pass --keys FILE.');
  const random = seeded(3);
  const queries = Array.from({ length: QUERY_COUNT }, () =>
    withEdits(random, keys[random(keys.length)], random(5), keys[random(keys.length)]).normalize(),
  );
  const [index, buildTime] = once(() => new FuzzyIndex(keys, { ignoreCase: false, ignoreDiacritics: false }));
  const native = runRapidFuzz(python, keys, queries);
  const meanLength = keys.reduce((sum, { length }) => sum + length, 0) / keys.length;
  const row = table(
    `FuzzyIndex: ${whole(keys.length)} keys of mean length ${whole(meanLength)}, built in ${time(buildTime)}`,
    'Threshold',
    'Ours',
    'Scan with fastest-levenshtein',
    'Faster by',
    'RapidFuzz `cdist`',
    'Faster by',
  );
  for (const [place, threshold] of THRESHOLDS.entries()) {
    const find = (query: string): RecordMatch<string>[] =>
      'maxDistance' in threshold
        ? index.fuzzy(query, threshold.maxDistance)
        : index.similar(query, threshold.minSimilarity);
    const scanned = queries.slice(0, SCANNED_COUNT);
    const [expected, scanTime] = once(() => scanned.map((query) => scan(keys, query, threshold)));
    assert.deepEqual(
      scanned.map((query) => new Set(find(query).map(({ key }) => key))),
      expected.map((found) => new Set(found)),
    );
    const [ours] = await raceOver(queries, find);
    const [oursOnScanned] = await raceOver(scanned, find);
    const theirs = native?.[place];
    if (theirs) assert.equal(queries.flatMap(find).length, theirs.matches);
    row(
      'maxDistance' in threshold ? `${threshold.maxDistance} edits` : `Similarity ${threshold.minSimilarity}`,
      time(ours),
      time(scanTime / SCANNED_COUNT),
      times(scanTime / SCANNED_COUNT / oursOnScanned),
      ...(theirs ? [time(theirs.nanoseconds), times(theirs.nanoseconds / ours)] : ['', '']),
    );
  }
}
