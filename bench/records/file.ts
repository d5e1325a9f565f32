import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CACHE } from '../../scripts/data/packages.js';
import { inNewProcess, median } from '../support/measure.js';
import { comparison, megabytes, table, times } from '../support/table.js';
import { buildIndex, buildMiniSearch, readCities } from './gazetteer.js';

const RUNS = 5;

export function file(): void {
  const records = readCities();
  const files = {
    minisearch: Buffer.from(JSON.stringify(buildMiniSearch(records))),
    lexomaton: buildIndex(records).toBytes(),
  };
  const plain = Buffer.from(JSON.stringify(records));
  const plainZipped = gzipSync(plain).length;
  const row = table('FuzzyIndex: the file of the cities', 'File', 'Size', 'Gzipped', 'Against the gzipped JSON');
  for (const [name, bytes] of Object.entries({ 'JSON of the records': plain, ...files })) {
    const zipped = gzipSync(bytes).length;
    row(name, megabytes(bytes.length), megabytes(zipped), times(zipped / plainZipped));
  }

  mkdirSync(CACHE, { recursive: true });
  const pathOf = (library: string): string => join(CACHE, `cities.${library}`);
  for (const [library, bytes] of Object.entries(files)) writeFileSync(pathOf(library), bytes);
  const runs = Array.from({ length: RUNS }, () =>
    Object.keys(files).map((library) => {
      const script = new URL('first-record.js', import.meta.url);
      const { nanoseconds, name } = inNewProcess<{ nanoseconds: number; name: string }>(
        script,
        library,
        pathOf(library),
        'stokholm',
      );
      assert.equal(name, 'Stockholm');
      return nanoseconds;
    }),
  );
  comparison('FuzzyIndex: a new process')(
    'Import, open the file, and find one record at two edits',
    '`MiniSearch.loadJSON`',
    [0, 1].map((library) => median(runs.map((run) => run[library]))),
  );
}
