import assert from 'node:assert/strict';
import { FuzzyIndex } from '../../src/records/index.js';
import { suite } from '../support/suite.js';

const FIELDS = { keys: ['name', 'aliases'], id: 'id', weight: 'population' };
const city = (id, name, population = 0, aliases = []) => ({ id, name, aliases, population });
const keysOf = (matches) => Array.from(matches, ({ key }) => key);
const idsOf = (matches) => Array.from(matches, ({ record }) => record.id);

suite('FuzzyIndex', (test) => {
  test('matches rank by distance, then weight, then exact spelling, then key order', () => {
    const records = [
      city(1, 'Parks', 9),
      city(2, 'Parts', 9),
      city(3, 'PARIS', 1),
      city(4, 'Paris', 1),
      city(5, 'París', 2),
    ];
    const index = new FuzzyIndex(records, FIELDS);
    assert.deepEqual(idsOf(index.fuzzy('Paris', 1)), [5, 4, 3, 1, 2]);
    assert.deepEqual(idsOf(index.complete('Paris', { maxDistance: 1 })), [5, 4, 3, 1, 2]);
  });

  test('a record comes once, under its best key, and limit and filter count records', () => {
    const cologne = city(1, 'Köln', 9, ['Kölle', 'Koln']);
    const index = new FuzzyIndex([cologne, city(2, 'Kolin')], FIELDS);
    assert.deepEqual(index.fuzzy('Koln', 2, { limit: 1 }), [
      { record: cologne, key: 'Koln', distance: 0, similarity: 1 },
    ]);
    const asked = [];
    assert.deepEqual(idsOf(index.fuzzy('koln', 4, { limit: 2, filter: ({ id }) => asked.push(id) > 1 })), [2]);
    assert.deepEqual(asked, [1, 2]);
  });

  test('folding may change the length of a key, and distances count the folded keys', () => {
    const pairs = [
      ['Straße', 'STRASSE'],
      ['strasse', 'STRAẞE'],
      ['Caf\u00e9', 'cafe\u0301'],
      ['доро\u0301га', 'дорога'],
      ['of\ufb01ce', 'office'],
      ['한국'.normalize('NFD'), '한국'],
      ['ΟΔΟΣ', 'οδός'],
    ];
    for (const [key, query] of pairs) assert.deepEqual(keysOf(new FuzzyIndex([key]).fuzzy(query, 0)), [key]);
    assert.equal(new FuzzyIndex(['Maße']).fuzzy('mase', 1)[0].similarity, 0.8);
  });

  test('the options turn folding off, but normal forms always match', () => {
    const find = (query, options) => new FuzzyIndex(['Émile'], options).fuzzy(query, 0).length;
    assert.deepEqual([find('émile', { ignoreCase: false }), find('Emile', { ignoreCase: false })], [0, 1]);
    assert.deepEqual([find('émile', { ignoreDiacritics: false }), find('Emile', { ignoreDiacritics: false })], [1, 0]);
    assert.equal(find('E\u0301mile', { ignoreCase: false, ignoreDiacritics: false }), 1);
    assert.deepEqual(keysOf(new FuzzyIndex(['ISPARTA', 'İSPARTA'], { locale: 'tr' }).fuzzy('ısparta', 0)), ['ISPARTA']);
  });

  test('the threshold of similarity is inclusive, however it was computed', () => {
    for (let length = 1; length <= 60; length++) {
      const index = new FuzzyIndex(['a'.repeat(length)]);
      for (let edits = 0; edits < length; edits++) {
        const count = (least) => index.similar('b'.repeat(edits).padEnd(length, 'a'), least).length;
        assert.deepEqual([count((length - edits) / length), count(1 - edits / length)], [1, 1]);
        if (edits > 0) assert.equal(count(1 - edits / length + 1e-12), 0);
      }
    }
  });

  test('range goes in the order of the folded keys, in both directions', () => {
    const index = new FuzzyIndex(['parish', 'Zoo', 'Paris', 'pare', 'Élan']);
    assert.deepEqual(keysOf(index.range()), ['Élan', 'pare', 'Paris', 'parish', 'Zoo']);
    assert.deepEqual(keysOf(index.range({ from: 'PARI', to: 'zoo', reverse: true })), ['parish', 'Paris']);
    assert.deepEqual(keysOf(index.range({ from: 'z', to: 'a' })), []);
  });

  test('an empty alias does not make records duplicates', () => {
    const index = new FuzzyIndex([city(1, 'Oslo', 0, ''), city(2, 'Lima', 0, ['']), city(3, '')], FIELDS);
    assert.deepEqual([[...index.pairs({ maxDistance: 1 })], idsOf(index.fuzzy('', 0))], [[], [3]]);
  });

  test('a record that was changed in place is found by its new name once it is added again', () => {
    const record = city(1, 'Bombay');
    const index = new FuzzyIndex([record], FIELDS);
    record.name = 'Mumbai';
    assert.deepEqual(keysOf(index.fuzzy('bombay', 0)), ['Bombay']);
    assert.deepEqual(keysOf(index.add(record).range()), ['Mumbai']);
  });

  test('changing the index while listing it neither repeats a record nor gives a deleted one', () => {
    const index = new FuzzyIndex(
      Array.from({ length: 100 }, (_, id) => city(id, `n${100 + id}`)),
      FIELDS,
    );
    const seen = [];
    for (const { record } of index.range()) {
      seen.push(record.id);
      index.add({ ...record, name: 'z' }).delete(record.id + 1);
    }
    assert.deepEqual(
      seen,
      Array.from({ length: 50 }, (_, place) => 2 * place),
    );
  });

  test('a filter may query the index', () => {
    const index = new FuzzyIndex(['cat', 'cot', 'cart', 'carts']);
    assert.deepEqual(keysOf(index.fuzzy('cat', 1, { filter: (word) => index.fuzzy(`${word}s`, 0).length > 0 })), [
      'cart',
    ]);
  });

  test('without the option id, equal records stay apart, and get and delete say what is missing', () => {
    const index = new FuzzyIndex([{ name: 'a' }, { name: 'a' }], { keys: 'name' });
    assert.equal(FuzzyIndex.fromBytes(index.toBytes()).fuzzy('a', 0).length, 2);
    for (const call of [() => index.get(0), () => index.delete('a')]) assert.throws(call, /no ids.*option id/);
  });

  test('a record with a missing or mistyped field is refused by name, and the index stays as it was', () => {
    const index = new FuzzyIndex([city(1, 'Oslo')], FIELDS);
    const before = index.toBytes();
    const faults = [
      [
        { name: undefined },
        /field "name" of the record with id 1 must be a string or an array of strings, got undefined/,
      ],
      [{ aliases: ['a', 7] }, /"aliases".*got 7/],
      [{ aliases: null }, /"aliases".*got null/],
      [{ population: '5' }, /"population".*finite number, got "5"/],
      [{ population: NaN }, /"population".*got NaN/],
      [{ id: undefined }, /field "id" of the record must be a string or a finite number/],
      [{ name: 'a'.repeat(4097) }, /"name".*at most 4096 characters/],
      [{ name: 'a\ud800' }, /"name".*lone surrogates/],
    ];
    for (const [fields, message] of faults) assert.throws(() => index.add({ ...city(1, 'Rome'), ...fields }), message);
    assert.throws(() => index.add(null), /must be an object/);
    assert.deepEqual(index.toBytes(), before);
    assert.throws(() => new FuzzyIndex([{ name: 'a' }, {}], { keys: 'name' }), /"name" of the record at index 1/);
    assert.throws(() => new FuzzyIndex([{ name: 'a' }]), /Without the option keys/);
  });

  test('bad arguments are refused at the call, even by the lazy methods', () => {
    const index = new FuzzyIndex(['a']);
    const calls = [
      [() => new FuzzyIndex('abc'), /records must be an array/],
      [() => new FuzzyIndex([], { keys: (record) => record.name }), /keys must be the name of a field/],
      [() => new FuzzyIndex([], { keys: [] }), /at least one field/],
      [() => new FuzzyIndex([], { id: 'id' }), /id needs keys/],
      [() => new FuzzyIndex([], { keys: 'a', weight: () => 1 }), /weight must be the name of a field/],
      [() => index.fuzzy('a'), /maxDistance must be a number/],
      [() => index.fuzzy(7, 1), /query must be a string/],
      [() => index.similar('a', 80), /from 0 to 1/],
      [() => index.similar('a', '1'), /must be a number/],
      [() => index.complete('a', { limit: -1 }), /limit/],
      [() => index.range({ to: 1 }), /to must be a string/],
      [() => index.get(null), /id must be a string or a number/],
      [() => index.pairs({}), /one threshold/],
      [() => index.pairs({ maxDistance: 1, minSimilarity: 1 }), /one threshold/],
      [() => index.pairs({ distance: 1 }), /Did you mean "maxDistance"/],
      [() => index.pairs({ maxDistance: 1, other: ['a'] }), /other must be a FuzzyIndex/],
      [
        () => index.pairs({ maxDistance: 1, other: new FuzzyIndex([], { ignoreCase: false }) }),
        /folds its keys differently/,
      ],
    ];
    for (const [call, message] of calls) assert.throws(call, message);
  });

  test('keys and queries may be as long as the limit, and input past a limit is refused', () => {
    const longest = '😀'.repeat(4096);
    const index = FuzzyIndex.fromBytes(new FuzzyIndex([longest, '\ufb03'.repeat(4096)]).toBytes());
    assert.deepEqual([index.similar(longest.slice(800), 0.9)[0].distance, index.complete('ffif').length], [400, 1]);
    assert.throws(() => index.fuzzy('a'.repeat(4097), 1), /query must be at most 4096/);
    assert.throws(() => new FuzzyIndex(new Array(5_000_001)), /at most 5000000 records/);
    const large = { keys: Array.from({ length: 10 }, (_, number) => String(number).padEnd(4000)) };
    assert.throws(() => new FuzzyIndex(new Array(2500).fill(large), { keys: 'keys' }), /at most 100000000 characters/);
  });
});
