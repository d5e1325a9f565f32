import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Autocomplete } from '../../../src/search/autocomplete/index.js';
import { byCodePoint, editTable, foldNaively } from '../../support/naive.js';
import { forAll, randomWord, seeded, textOver, withEdits } from '../../support/random.js';
import { suite } from '../../support/suite.js';

function naiveSearch(weights, query, { anywhere = true, typos = { 0: 0, 3: 1, 5: 2 }, ...rest }, limit) {
  const fold = (text) => foldNaively(text, { ignoreCase: true, ignoreDiacritics: true, ...rest });
  const wanted = [...fold(query)];
  const edits = Object.entries(typos || { 0: 0 }).findLast(([length]) => length <= wanted.length)[1];
  const toPrefix = (symbols, letters) => editTable(symbols, letters).at(-1);
  const ranked = [...weights].map(([entry, weight]) => {
    const letters = [...fold(entry)];
    const atStart = Math.min(...toPrefix(wanted, letters));
    const inner = letters.flatMap((_, from) =>
      toPrefix(wanted.slice(0, -1), letters.slice(from)).filter(
        (_, length) => letters[from + length] === wanted.at(-1),
      ),
    );
    const distance = Math.min(atStart, ...(anywhere ? inner : []));
    return { entry, weight, distance, isInner: distance < atStart, folded: fold(entry) };
  });
  return ranked
    .filter(({ distance }) => distance <= edits && query !== '')
    .sort(
      (a, b) =>
        a.distance - b.distance ||
        a.isInner - b.isInner ||
        b.weight - a.weight ||
        byCodePoint(a.folded, b.folded) ||
        byCodePoint(a.entry, b.entry),
    )
    .slice(0, limit)
    .map(({ entry }) => entry);
}

const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday';
const STRICT = { anywhere: false, ignoreCase: false, ignoreDiacritics: false, typos: false };
const CASES = [
  ['a letter may be missing', DAYS, {}, { wdn: 'Wednesday' }],
  [
    'a match may start inside an entry',
    DAYS,
    {},
    { urs: 'Thursday Tuesday', tsd: 'Thursday Tuesday Wednesday', '': '' },
  ],
  [
    'with every option off it is a prefix search',
    DAYS,
    STRICT,
    { urs: '', t: '', Thu: 'Thursday', T: 'Thursday Tuesday' },
  ],
  ['all entries that fold alike are found', 'Jürgen Jurgen', {}, { Jurg: 'Jurgen Jürgen', Jürg: 'Jurgen Jürgen' }],
  ['an inner match may have a typo', 'hello', {}, { elo: 'hello' }],
  ['a match cannot start inside an entry if anywhere is false', 'hello', { anywhere: false }, { elo: '' }],
  ['the typos option sets how many edits are allowed', 'hello', { typos: { 0: 0, 10: 1 } }, { hallo: '' }],
  ['an entry that is a prefix of another is kept', 'suspenseful suspense', {}, { suspense: 'suspense suspenseful' }],
  [
    'case follows the locale',
    'Irmak İzmir',
    { locale: 'tr', typos: false, anywhere: false },
    { i: 'İzmir', ı: 'Irmak' },
  ],
  [
    'NFD and NFC are the same entry, which is returned as it was first added',
    'cafe\u0301 café',
    STRICT,
    { café: 'cafe\u0301' },
  ],
];

suite('Autocomplete', (test) => {
  for (const [title, entries, options, expected] of CASES) {
    test(title, () => {
      const autocomplete = new Autocomplete(entries.split(' '), options);
      for (const [query, found] of Object.entries(expected)) assert.equal(autocomplete.search(query).join(' '), found);
    });
  }

  test('a limit keeps the best results', () => {
    assert.deepEqual(new Autocomplete(DAYS.split(' ')).search('tsd', { limit: 2 }), ['Thursday', 'Tuesday']);
  });

  test('results equal a naive search after any additions and deletions', () => {
    const text = textOver('aAáb😀\0', 7);
    const typos = fc.constantFrom(false, { 0: 1 }, { 0: 0, 2: 2, 6: 3 }, { 0: 5 });
    const flags = { anywhere: fc.boolean(), ignoreCase: fc.boolean(), ignoreDiacritics: fc.boolean() };
    const steps = fc.array(fc.tuple(fc.nat(3), text, fc.nat(3)), { maxLength: 60, size: 'max' });
    forAll([fc.record({ ...flags, typos }, { requiredKeys: [] }), steps], (options, script) => {
      const autocomplete = new Autocomplete([], options);
      const model = new Map();
      for (const [action, word, number] of script) {
        if (action < 2) {
          autocomplete.add(word, number);
          model.set(word, (model.get(word) ?? 0) + number);
        } else if (action === 2) {
          const victim = [...model.keys()][number] ?? word;
          assert.equal(autocomplete.delete(victim), model.delete(victim));
        } else {
          const limit = number || undefined;
          assert.deepEqual(autocomplete.search(word, { limit }), naiveSearch(model, word, options, limit));
        }
      }
    });
  });

  test('results equal a naive search when there are enough entries for the index to prune', () => {
    const random = seeded(7);
    for (const alphabet of ['abc', 'abcdefg']) {
      const entries = [...new Set(Array.from({ length: 400 }, () => randomWord(random, alphabet, 3 + random(9))))];
      const options = { typos: { 0: 0, 3: 1, 5: 2, 9: 3 } };
      const autocomplete = new Autocomplete(entries, options);
      const model = entries.map((entry) => [entry, 0]);
      for (let round = 0; round < 50; round++) {
        const query = withEdits(random, entries[random(entries.length)].slice(random(3)), random(3), alphabet);
        assert.deepEqual(autocomplete.search(query), naiveSearch(model, query, options), query);
      }
    }
  });

  test('the filter runs before the limit', () => {
    const index = new Autocomplete(['aa', 'ab', 'ac']);
    assert.deepEqual(index.search('a', { limit: 1, filter: (entry) => entry > 'aa' }), ['ab']);
  });

  test('bad options are refused', () => {
    assert.throws(() => new Autocomplete([], { typos: { 3: 1 } }), /RangeError: typos must have the key 0/);
    assert.throws(() => new Autocomplete([], { typos: { 0: 0, x: 1 } }), /RangeError: each key of typos/);
    assert.throws(() => new Autocomplete([], { typos: { 0: -1 } }), /RangeError: typos\[0\]/);
    assert.throws(() => new Autocomplete([], { typos: true }), /TypeError: typos/);
    assert.throws(() => new Autocomplete('Monday'), /TypeError: entries/);
    assert.throws(() => new Autocomplete().add('\ud800'), RangeError);
  });

  test('a filter may search the same index, or throw', () => {
    const index = new Autocomplete(
      Array.from({ length: 400 }, (_, number) => `${['cons', 'bra', 'x'][number % 3]}${number}`),
    );
    const expected = index.search('cons');
    assert.deepEqual(index.search('cons', { filter: () => index.search('bra').length > 0 }), expected);
    assert.throws(() => index.search('bra', { filter: () => assert.fail() }));
    assert.deepEqual(index.search('cons'), expected);
  });
});
