import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { Dawg, DawgFormatError, encodeDawg } from '../../src/index.js';
import { readFrame, writeFrame } from '../../src/io/format/frame.js';
import { RECORD_FILE } from '../../src/records/file/layout.js';
import { FuzzyIndex } from '../../src/records/index.js';
import { bundleOf } from '../support/bundle.js';
import { forAll, seeded, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

const FIELDS = { keys: ['name', 'aliases'], id: 'id', weight: 'population' };
const CITIES = [
  { id: 1, name: 'Köln', aliases: ['Cologne', 'Köln'], population: 1e6, at: [50.9, 6.9] },
  { id: 'x', name: 'Gießen', aliases: [], population: 0.5 },
  { id: -2, name: 'Koln', aliases: ['', '😀'], population: 0 },
];
const BYTES = new FuzzyIndex(CITIES, FIELDS).toBytes();
const reopened = (records, options) => FuzzyIndex.fromBytes(new FuzzyIndex(records, options).toBytes());

/** The file with one section changed, under a right checksum. */
function withSection(bytes, tag, change) {
  const sections = readFrame(bytes, RECORD_FILE);
  const payload = change([...sections.get(tag)]);
  if (payload) sections.set(tag, Uint8Array.from(payload));
  else sections.delete(tag);
  return writeFrame(RECORD_FILE, [...sections]);
}

function useInEveryWay(bytes) {
  const index = FuzzyIndex.fromBytes(bytes);
  const entries = [...index.fuzzy('koln', 9), ...index.complete('k', { maxDistance: 1 }), ...index.range()];
  for (const { key } of entries) assert.equal(typeof key, 'string');
  for (const { distance } of index.pairs({ minSimilarity: 0 })) assert.ok(distance >= 0);
  for (const record of index) index.add(record);
}

suite('the file of a FuzzyIndex', (test) => {
  test('any JSON and any spelling of the keys come back as they were, in the same order of fields', () => {
    const key = textOver([...'aAé.^=ß İ\u0301😀𐐀𐐨'], 5);
    const json = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));
    const record = fc.record({
      extra: json,
      name: key,
      aliases: fc.array(key, { maxLength: 4 }),
      population: fc.integer(),
    });
    forAll([fc.array(record), fc.constantFrom(undefined, 'name')], (records, id) => {
      const index = new FuzzyIndex(records, { ...FIELDS, id });
      assert.equal(JSON.stringify([...FuzzyIndex.fromBytes(index.toBytes())]), JSON.stringify([...index]));
      const names = records.map(({ name }) => name);
      const strings = reopened(names);
      assert.deepEqual([names.map((name) => strings.get(name)), strings.size], [names, new Set(names).size]);
    });
  });

  test('records may have different fields, of any name', () => {
    const records = JSON.parse('[{"name":"a","__proto__":{"x":1}},{"7":null,"":[],"name":"b"},{"name":"c"}]');
    assert.deepEqual([...reopened(records, { keys: 'name' })], records);
  });

  test('an opened index of strings tells apart those that fold alike', () => {
    const index = reopened(['Paris', 'paris', 'zoo']);
    assert.deepEqual(
      ['paris', 'PARIS', 'pa', 'zz', 7].map((id) => index.get(id)),
      ['paris', undefined, undefined, undefined, undefined],
    );
    assert.deepEqual(
      [index.delete('Paris'), index.delete('Paris'), [...index.add('paris')]],
      [true, false, ['zoo', 'paris']],
    );
  });

  test('keys that share a long prefix come back whole', () => {
    const paths = ['', 'a', 'b', 'ba'].map((end) => 'x'.repeat(200) + end);
    assert.deepEqual([...reopened(paths)], paths);
  });

  test('the options are saved, and the same records give the same bytes whatever the history', () => {
    assert.equal(reopened(['I'], { locale: 'tr', ignoreDiacritics: false }).fuzzy('ı', 0).length, 1);
    const index = FuzzyIndex.fromBytes(new FuzzyIndex([{ ...CITIES[0], id: 9 }, CITIES[0]], FIELDS).toBytes());
    index.add(CITIES[1]).add(CITIES[2]).delete(9);
    assert.deepEqual(index.toBytes(), BYTES);
  });

  test('a record is parsed only when a call needs it, and only once', () => {
    const records = Array.from({ length: 500 }, (_, id) => ({ id, name: `n${id}`, aliases: [], population: id }));
    const index = reopened(records, FIELDS);
    const { parse } = JSON;
    let calls = 0;
    JSON.parse = (text) => ++calls && parse(text);
    try {
      assert.equal(index.complete('n', { limit: 1 })[0].record, index.get(499));
      assert.equal(index.fuzzy('n49x', 1, { limit: 2 })[1].record.id, 498);
      assert.equal(index.range({ from: 'n7' }).next().value.record.id, 7);
    } finally {
      JSON.parse = parse;
    }
    assert.equal(calls, 3);
  });

  test('the index keeps no hold on the bytes, which may be any view or buffer', () => {
    const padded = Buffer.concat([Buffer.of(0), BYTES]);
    const index = FuzzyIndex.fromBytes(padded.subarray(1));
    padded.fill(0);
    assert.deepEqual([[...index], [...FuzzyIndex.fromBytes(BYTES.buffer)]], [CITIES, CITIES]);
  });

  test('a value that JSON would change is refused on saving, with its record and its field', () => {
    const loop = {};
    loop.self = loop;
    const values = [new Date(0), NaN, Infinity, -0, undefined, 1n, () => 1, Symbol(), new Map(), new Array(1), loop];
    for (const value of values) {
      const index = new FuzzyIndex([{ ...CITIES[0], more: { list: [1, value] } }], FIELDS);
      assert.throws(() => index.toBytes(), {
        name: 'TypeError',
        message: /"more\.list\.1.* of the record with id 1 is .*JSON/,
      });
    }
    class City {
      name = 'Oslo';
    }
    assert.throws(() => new FuzzyIndex([new City()], { keys: 'name' }).toBytes(), /index 0 is an instance of City/);
  });

  test('records that were changed in place are saved as they are now, unless their ids collide', () => {
    const records = structuredClone(CITIES);
    const index = new FuzzyIndex(records, FIELDS);
    records[1].name = 'Marburg';
    assert.deepEqual(FuzzyIndex.fromBytes(index.toBytes()).fuzzy('marburg', 0)[0].record, records[1]);
    records[1].id = 1;
    assert.throws(() => index.toBytes(), /Two records now have the id 1/);
  });

  test('a truncated, damaged or foreign file gets a DawgFormatError', () => {
    for (let at = 0; at < BYTES.length; at++) {
      assert.throws(() => FuzzyIndex.fromBytes(BYTES.subarray(0, at)), { name: 'DawgFormatError', code: 'truncated' });
      assert.throws(() => FuzzyIndex.fromBytes(BYTES.with(at, BYTES[at] ^ (1 << (at % 8)))), DawgFormatError);
    }
    assert.throws(() => FuzzyIndex.fromBytes(encodeDawg(Dawg.from([]))), { code: 'magic' });
    assert.throws(() => FuzzyIndex.fromBytes(gzipSync(BYTES)), /gzipped/);
    assert.throws(() => FuzzyIndex.fromBytes('cities.index'), TypeError);
  });

  test('wrong contents under a right checksum either work or get a DawgFormatError', () => {
    const random = seeded(5);
    const outcomes = { worked: 0, refused: 0 };
    for (const bytes of [BYTES, new FuzzyIndex(['Köln', 'koln', 'Kolín']).toBytes()]) {
      const tags = [...readFrame(bytes, RECORD_FILE).keys()];
      for (let round = 0; round < 3000; round++) {
        const inserted = [[], [random(8)], [random(256)], [0xff, 0xff, 0xff, 0xff, random(128)]][random(4)];
        const change = (payload) => payload.toSpliced(random(payload.length), random(5) ? 1 : random(3), ...inserted);
        try {
          useInEveryWay(withSection(bytes, tags[random(tags.length)], change));
          outcomes.worked++;
        } catch (error) {
          assert.ok(error instanceof DawgFormatError, error);
          outcomes.refused++;
        }
      }
      for (const tag of tags)
        assert.throws(() => FuzzyIndex.fromBytes(withSection(bytes, tag, () => undefined)), { code: 'corrupt' });
    }
    assert.ok(outcomes.worked > 100 && outcomes.refused > 100);
  });

  test('a file that claims too many records, or repeats an id, is refused', () => {
    const tooMany = withSection(BYTES, 'HEAD', (payload) => [0xff, 0xff, 0xff, 0x7f, ...payload.slice(1)]);
    assert.throws(() => FuzzyIndex.fromBytes(tooMany), { code: 'limit' });
    assert.throws(() => FuzzyIndex.fromBytes(withSection(BYTES, 'RIDS', () => [4, 4, 8])).get(1), { code: 'corrupt' });
  });

  test('a file whose keys expand past the count in its header is refused', () => {
    const understated = withSection(BYTES, 'HEAD', (payload) => payload.with(1, 1));
    assert.throws(() => FuzzyIndex.fromBytes(understated), { code: 'corrupt' });
  });

  test('the worked example of docs/format.md is what the library writes', () => {
    const page = readFileSync('docs/format.md', 'utf8');
    const records = [
      { id: 7, name: 'Köln', size: 1.5 },
      { id: 'b', name: ['Kolín', 'Ko'], size: 40 },
    ];
    const sections = readFrame(
      new FuzzyIndex(records, { keys: 'name', id: 'id', weight: 'size' }).toBytes(),
      RECORD_FILE,
    );
    for (const tag of ['RIDS', 'RWGT', 'KLEN', 'KTXT', 'ENTR']) {
      const hex = Buffer.from(sections.get(tag))
        .toString('hex')
        .replace(/..(?!$)/g, '$& ');
      assert.match(page, new RegExp(`\\| \`${tag}\` +\\| \`${hex}\``));
    }
    const texts = Buffer.from(sections.get('RECS'))
      .toString()
      .match(/\[0,.*?"\]+/g);
    assert.deepEqual(
      texts.map((json) => page.includes(`\`${json}\``)),
      [true, true],
    );
  });

  test('saving, opening and querying need no TextDecoder or Intl', () => {
    const { code } = bundleOf(`import { FuzzyIndex } from './src/records/index.js';
      globalThis.find = (bytes) => FuzzyIndex.fromBytes(FuzzyIndex.fromBytes(bytes).toBytes()).fuzzy('giesen', 1)[0].key;`);
    assert.equal(runInNewContext(`delete globalThis.Intl; ${code} find(bytes)`, { bytes: BYTES }), 'Gießen');
  });
});
