// Holds a FuzzyIndex equal to its naive twin through random histories.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FuzzyIndex } from '../../src/records/index.js';
import { NaiveRecords } from '../support/naive-records.js';
import { forAll, randomWord, seeded } from '../support/random.js';
import { suite } from '../support/suite.js';

const FIELDS = { keys: ['name', 'aliases'], id: 'id', weight: 'weight' };
const ALPHABETS = ['ab', 'abc ', 'aAáÁsß', 'ae\u0301é', 'z\uff61😀\0', 'ab寿бБ'].map((letters) => [...letters]);

function makers(random, alphabet) {
  const pick = (choices) => choices[random(choices.length)];
  const text = () => randomWord(random, alphabet, random(pick([3, 6, 6, 12])));
  const id = () => pick([Number, Number, String])(random(90));
  const record = () => ({
    id: id(),
    name: text(),
    aliases: Array.from({ length: pick([0, 0, 1, 3]) }, text),
    weight: pick([0, 0, 1, 2.5, -1, 2 ** 52]),
  });
  return { pick, text, id, record };
}

function checkQueries(index, naive, { pick, text }) {
  const options = {
    limit: pick([undefined, 0, 1, 3]),
    transpositions: pick([false, true]),
    filter: pick([undefined, ({ weight }) => weight !== 0]),
  };
  const query = text();
  const maxDistance = pick([0, 1, 2, 3, Infinity]);
  const least = pick([0, 0.5, 0.6, 0.75, 0.8, 1]);
  const bounds = { from: pick([undefined, text()]), to: pick([undefined, text()]), reverse: pick([false, true]) };
  assert.equal(index.size, naive.records.size);
  assert.deepEqual(index.fuzzy(query, maxDistance, options), naive.fuzzy(query, maxDistance, options));
  assert.deepEqual(index.similar(query, least, options), naive.similar(query, least, options));
  assert.deepEqual(
    index.complete(query, { ...options, maxDistance }),
    naive.complete(query, { ...options, maxDistance }),
  );
  assert.deepEqual([...index.range(bounds)], naive.range(bounds));
}

function runHistory(random, alphabet, folding, steps) {
  const make = makers(random, alphabet);
  const naive = new NaiveRecords(folding);
  const first = Array.from({ length: random(steps) }, make.record);
  for (const record of first) naive.add(record);
  let index = new FuzzyIndex(first, { ...FIELDS, ...folding });
  const deletesInTen = make.pick([1, 4, 8]);
  for (let step = random(steps); step > 0; step--) {
    const [id, record] = [make.id(), make.record()];
    if (random(10) < deletesInTen) assert.equal(index.delete(id), naive.records.delete(id));
    else {
      index.add(record);
      naive.add(record);
    }
    if (random(4) === 0) assert.deepEqual(index.get(id), naive.records.get(id));
    if (random(50) === 0) index = FuzzyIndex.fromBytes(index.toBytes());
    if (random(25) === 0) checkQueries(index, naive, make);
  }
  checkQueries(index, naive, make);
  assert.deepEqual([...index], [...naive.records.values()]);
  return { index, naive };
}

const linesOf = (pairs) => Array.from(pairs, (pair) => JSON.stringify(pair)).sort();

const anyFolding = fc.record({ ignoreCase: fc.boolean(), ignoreDiacritics: fc.boolean() }, { requiredKeys: [] });

suite('a FuzzyIndex and its naive twin', (test) => {
  test('agree through any sequence of adding, replacing, deleting, saving and loading', () => {
    forAll(
      [fc.nat(), fc.constantFrom(...ALPHABETS), anyFolding],
      (seed, alphabet, folding) => runHistory(seeded(seed), alphabet, folding, 200),
      80,
    );
  });

  test('find the same pairs, within one index and between two', () => {
    const thresholds = [{ maxDistance: 0 }, { maxDistance: 1 }, { maxDistance: 3 }, { minSimilarity: 0.6 }];
    forAll(
      [fc.nat(), fc.constantFrom(...ALPHABETS), fc.constantFrom(...thresholds), fc.boolean()],
      (seed, alphabet, threshold, transpositions) => {
        const random = seeded(seed);
        const [own, other] = [50, 25].map((steps) => runHistory(random, alphabet, {}, steps));
        const options = { ...threshold, transpositions };
        assert.deepEqual(linesOf(own.index.pairs(options)), linesOf(own.naive.pairs(options)));
        assert.deepEqual(
          linesOf(own.index.pairs({ ...options, other: other.index })),
          linesOf(own.naive.pairs({ ...options, other: other.naive })),
        );
      },
      30,
    );
  });
});
