import assert from 'node:assert/strict';
import {
  CostTable,
  closest,
  Dawg,
  decodeDawg,
  distanceWithin,
  editDistance,
  encodeDawg,
  Trie,
} from '../../src/index.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { Speller, SpellingDictionary } from '../../src/spell/index.js';
import { allStrings } from '../support/naive.js';
import { randomWord, seeded } from '../support/random.js';
import { suite } from '../support/suite.js';
import { everyForm, unweighted } from '../support/word-sets.js';

const using = (costs) => ({ costTable: new CostTable(costs) });
const pairsOf = (matches) => matches.map(({ word, distance }) => [word, distance]);
const ocr = using({ rules: [{ from: 'rn', to: 'm', cost: 0.25 }] });
const dawg = Dawg.from(['modem', 'modern']);

/** Every call that takes a table, as a function of the greatest distance and the options. */
const CALLS = [
  (maxDistance, options) => dawg.fuzzy('a', maxDistance, options),
  (maxDistance, options) => new Trie().complete('a', { ...options, maxDistance }),
  (maxDistance, options) => distanceWithin('a', 'b', maxDistance, options),
  (maxDistance, options) => closest('a', [], { ...options, maxDistance }),
];

suite('CostTable', (test) => {
  test('a rule applies in one direction only', () => {
    assert.deepEqual(pairsOf(dawg.fuzzy('rnodern', 0.5, ocr)), [
      ['modern', 0.25],
      ['modem', 0.5],
    ]);
    assert.equal(editDistance('modem', 'modern', ocr), 2);
  });

  test('insert adds a character to the query, and delete removes one', () => {
    const options = using({ insert: 0.25, delete: 3 });
    assert.deepEqual([editDistance('a', 'ab', options), editDistance('ab', 'a', options)], [0.25, 3]);
  });

  test('fractions add up exactly, and rounding loses no match', () => {
    const options = using({ insert: 0.1, delete: 0.2 });
    assert.equal(distanceWithin('ab', 'bc', 0.3, options), 0.3);
    assert.equal(distanceWithin('ab', 'bc', 0.2999, options), undefined);
    assert.equal(distanceWithin('a', 'b', 0.7 + 0.1, using({ substitute: 0.8 })), 0.8);
    assert.equal(distanceWithin('aaa', 'bbb', 2, using({ substitute: 2 / 3 })), 1.998);
    assert.equal(editDistance('a', 'b', using({ substitute: 1.005 })), 1.005);
  });

  test('a word that no allowed edit reaches is no match, even with no limit', () => {
    const options = using({ insert: Infinity, delete: Infinity });
    assert.equal(editDistance('a', 'ab', options), Infinity);
    assert.equal(distanceWithin('a', 'ab', Infinity, options), undefined);
    assert.equal(closest('a', ['ab'], options), undefined);
    assert.deepEqual(pairsOf(dawg.fuzzy('xxxxx', Infinity, options)), [['modem', 5]]);
  });

  test('the default table gives the plain distances', () => {
    const set = Dawg.from(allStrings('abc', 4));
    assert.deepEqual(set.fuzzy('abca', 2, using()), set.fuzzy('abca', 2));
    assert.deepEqual(set.fuzzy('abca', 2, using({ transpose: 1 })), set.fuzzy('abca', 2, { transpositions: true }));
  });

  test('changing the options afterwards does not change the table', () => {
    const rule = { from: 'a', to: 'b', cost: 0.5 };
    const options = using({ rules: new Set([rule]).values() });
    rule.cost = 0.1;
    assert.equal(editDistance('a', 'B', { ...options, ignoreCase: true }), 0.5);
  });

  test('a bad cost is refused with the name of its rule', () => {
    const refusals = [
      [{ insert: 0 }, RangeError, /insert must be above 0/],
      [{ delete: -1 }, RangeError, /delete must be 0 or more, got -1/],
      [{ substitute: NaN }, RangeError, /substitute/],
      [{ insert: 0.0001 }, RangeError, /insert must be at least 0.001/],
      [{ insert: 1e30 }, RangeError, /at most 1000000, or Infinity/],
      [{ transpose: '1' }, TypeError, /transpose must be a number/],
      [{ transpose: null }, TypeError, /transpose must be a number/],
      [{ rules: { a: 'b' } }, TypeError, /rules must be an array/],
      [{ rules: [['a', 'b', 1]] }, TypeError, /rules\[0\].*from, to, cost/],
      [{ rules: [{ from: 'a', cost: 1 }] }, TypeError, /rules\[0\]\.to must be a string/],
      [{ rules: [{ from: 'a', to: 'b' }] }, TypeError, /rules\[0\] \("a" to "b"\) must be a number/],
      [{ rules: [{ from: 'a', to: 'b', cost: -1 }] }, RangeError, /rules\[0\] \("a" to "b"\) must be 0 or more/],
      [{ rules: [{ from: '', to: 'h', cost: 0 }] }, RangeError, /rules\[0\] \("" to "h"\) must be above 0/],
      [{ rules: [{ from: '', to: '', cost: 1 }] }, RangeError, /rules\[0\] has an empty from and an empty to/],
      [{ rules: [{ from: 'a'.repeat(257), to: '', cost: 1 }] }, RangeError, /at most 256 characters/],
    ];
    for (const [costs, { name }, message] of refusals) assert.throws(() => new CostTable(costs), { name, message });
  });

  test('bad options beside a table are refused', () => {
    for (const call of CALLS) {
      for (const costTable of [{ insert: 1 }, null, 'ocr'])
        assert.throws(() => call(1, { costTable }), /costTable must be a CostTable/);
      assert.throws(() => call(1, { ...ocr, transpositions: false }), /transpositions cannot be combined/);
      assert.throws(() => call(1, { ...ocr, ignoreCase: 1 }), /ignoreCase/);
      for (const maxDistance of [-0.5, NaN, '1', null]) assert.throws(() => call(maxDistance, ocr), /maxDistance/);
      assert.throws(() => call(0.5, {}), /maxDistance must be a whole number/);
    }
    assert.throws(() => editDistance('a', 'b', { ...ocr, transpositions: true }), TypeError);
    assert.throws(() => closest('a', [1], ocr), /each of candidates/);
  });

  test('a budget too large to count in 32 bits is refused', () => {
    const options = using({ insert: 1e6, delete: 0.001 });
    assert.throws(() => dawg.fuzzy('m', Infinity, options), /maxDistance must be at most 500000 /);
    assert.deepEqual(pairsOf(dawg.fuzzy('modems', 5e5, options)), [
      ['modem', 0.001],
      ['modern', 2],
    ]);
  });

  test('the cheapest costs and the longest words neither hang nor overflow the stack', () => {
    const cheap = using({ insert: 0.001, delete: 0, substitute: 0.001, transpose: 0 });
    const words = allStrings('ab', 10);
    for (const set of everyForm(unweighted(words)).slice(0, 3))
      assert.equal(set.fuzzy('ab'.repeat(20), Infinity, cheap).length, words.length);
    const long = 'a'.repeat(4096);
    for (const set of everyForm(unweighted([long])).slice(0, 3)) {
      assert.deepEqual(pairsOf(set.fuzzy('b', 1e9, { ...cheap, limit: 1 })), [[long, 4.096]]);
      assert.deepEqual(pairsOf(set.fuzzy(`${long}b`, 1, ocr)), [[long, 1]]);
    }
  });

  test('a query may be far longer than any word', () => {
    const padded = `mo${'-'.repeat(50_000)}dem`;
    assert.deepEqual(dawg.fuzzy(padded, 2, ocr), []);
    assert.deepEqual(pairsOf(dawg.fuzzy(padded, 0, using({ rules: [{ from: '-', to: '', cost: 0 }] }))), [
      ['modem', 0],
    ]);
    assert.equal(distanceWithin(`rn${padded}`, `m${padded}`, 1, ocr), 0.25);
  });

  test('a filter sees each word once, and may look up with costs or change the trie', () => {
    const trie = new Trie(allStrings('ab', 4));
    const expected = trie.fuzzy('ab', 3, ocr);
    const seen = [];
    const filter = (word) => {
      seen.push(word);
      return trie.delete(word) && dawg.fuzzy('rnodem', 0.25, ocr).length === 1;
    };
    assert.deepEqual(trie.fuzzy('ab', 3, { ...ocr, filter, limit: 100 }), expected);
    assert.equal(seen.length, expected.length);
  });

  test('results stay the same when a large reverse index is decoded between lookups', () => {
    const random = seeded(1);
    const built = Dawg.from(Array.from({ length: 8000 }, () => randomWord(random, 'abcdefmnr', 10)));
    const decoded = decodeDawg(encodeDawg(built));
    for (let rank = 0; rank < 150; rank++) {
      const query = built.at(50 * rank).replace('m', 'rn');
      assert.deepEqual(decoded.fuzzy(query, 3, ocr), built.fuzzy(query, 3, ocr));
    }
  });

  test('a spelling dictionary applies the table to its forms, and a speller refuses it', () => {
    const compiled = compileHunspell({ aff: 'SET UTF-8\nSFX S Y 1\nSFX S 0 s .', dic: '1\nmodem/S' });
    for (const dictionary of [compiled, SpellingDictionary.from(Dawg.from(['modem', 'modems']))]) {
      assert.deepEqual(pairsOf(dictionary.fuzzy('rnoderns', 0.5, ocr)), [['modems', 0.5]]);
      assert.deepEqual(pairsOf(dictionary.complete('rno', { ...ocr, maxDistance: 0.3 })), [
        ['modem', 0.25],
        ['modems', 0.25],
      ]);
    }
    for (const method of ['suggest', 'candidates', 'complete'])
      assert.throws(() => new Speller(dawg)[method]('a', ocr), /Unknown key "costTable"/);
  });
});
