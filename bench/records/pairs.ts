import assert from 'node:assert/strict';
import { distance } from 'fastest-levenshtein';
import { PassjoinIndex } from 'mnemonist';
import { FuzzyIndex } from '../../dist/records/index.js';
import { race } from '../support/measure.js';
import { comparison, whole } from '../support/table.js';
import { foldName, readCities } from './gazetteer.js';

function pairsOfPassJoin(index: PassjoinIndex<string>, names: readonly string[]): string[][] {
  const found: string[][] = [];
  for (const name of names) for (const other of index.search(name)) if (name < other) found.push([name, other]);
  return found;
}

/** PassJoin's fastest way from a list to its pairs: each name is looked up among the earlier ones, and then added. */
function joinWhileBuilding(names: readonly string[]): string[][] {
  const index = new PassjoinIndex<string>(distance, 1);
  const found: string[][] = [];
  for (const name of names) {
    for (const earlier of index.search(name)) found.push([earlier, name]);
    index.add(name);
  }
  return found;
}

const pairsOfIndex = (index: FuzzyIndex): string[][] =>
  Array.from(index.pairs({ maxDistance: 1 }), ({ a, b }) => [a, b]);

/** PassJoin holds a set of strings, so both sides get the distinct folded names. */
export async function pairs(): Promise<void> {
  const names = [...new Set(readCities().map(({ name }) => foldName(name)))];
  const [theirs, ours] = [PassjoinIndex.from(names, distance, 1), new FuzzyIndex(names)];
  const linesOf = (found: string[][]): string[] => found.map((pair) => pair.sort().join('\t')).sort();
  const lines = linesOf(pairsOfIndex(ours));
  assert.deepEqual(lines, linesOf(joinWhileBuilding(names)));
  const compare = comparison(`FuzzyIndex: ${whole(lines.length)} pairs among ${whole(names.length)} names of cities`);
  const peer = "mnemonist's PassJoin";
  compare(
    '`pairs` at one edit',
    peer,
    await race(
      () => pairsOfPassJoin(theirs, names),
      () => pairsOfIndex(ours),
    ),
  );
  compare(
    'The same, with building',
    peer,
    await race(
      () => joinWhileBuilding(names),
      () => pairsOfIndex(new FuzzyIndex(names)),
    ),
  );
}
