// The files under fixtures/ were saved by a release. They are never made again: a new format version adds new ones.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Dawg, decodeDawg, encodeDawg, isReady, openDawg } from '../src/index.js';
import { Ready } from '../src/io/ready/section.js';
import { FuzzyIndex } from '../src/records/index.js';
import { SuffixArray } from '../src/search/substring/index.js';
import { decodeDictionary, encodeDictionary, openDictionary, Speller } from '../src/spell/index.js';
import { naiveFuzzy } from './support/naive.js';
import { describePublicApi, SNAPSHOT } from './support/public-api.js';
import { suite } from './support/suite.js';

const fixture = (name) => readFileSync(`test/fixtures/v1/${name}`);
const ENTRIES = JSON.parse(fixture('entries.json'));
const READY_LAYOUTS = [1, 3, 4];
const readyFiles = (name) => READY_LAYOUTS.map((layout) => readFileSync(`test/fixtures/ready-${layout}/${name}`));

suite('what a release promised', (test) => {
  test('version 1 dictionaries open whole', () => {
    for (const [name, isFull] of [
      ['full.dawg', true],
      ['plain.dawg', false],
    ]) {
      const dawg = decodeDawg(fixture(name));
      const entries = ENTRIES.map(([word, weight]) => [word, isFull ? weight : 0]);
      assert.equal(dawg.hasReverseIndex, isFull);
      assert.deepEqual(
        [...dawg].map((word) => [word, dawg.weightOf(word)]),
        entries,
      );
      for (const [word] of entries) assert.deepEqual(dawg.fuzzy(`x${word}`, 1), naiveFuzzy(entries, `x${word}`, 1));
    }
  });

  test('version 1 suffix arrays open whole', () => {
    const [ofText, ofBytes] = ['text.sa', 'bytes.sa'].map((name) => SuffixArray.fromBytes(fixture(name)));
    assert.deepEqual([ofText.data, ofText.lookup('ana')], ['😀 banana', [4, 6]]);
    assert.deepEqual([Buffer.from(ofBytes.data).toString(), ofBytes.lookup('ana')], ['😀 banana', [6, 8]]);
  });

  test('version 1 indexes of records open whole, and their keys are still folded as queries are', () => {
    const saved = (name) => readFileSync(`test/fixtures/records-v1/${name}`);
    const records = JSON.parse(saved('records.json'));
    const [cities, names] = ['cities.index', 'names.index'].map((name) => FuzzyIndex.fromBytes(saved(name)));
    assert.deepEqual([[...cities], [...names]], [records, [...new Set(records.map(({ name }) => name))]]);
    for (const record of records) {
      assert.deepEqual(cities.get(record.id), record);
      for (const key of [record.name, record.aliases].flat().filter(Boolean))
        assert.ok(
          cities.fuzzy(key, 0).some((match) => match.key === key && match.record.id === record.id),
          key,
        );
      assert.equal(names.fuzzy(record.name, 0)[0].record, record.name);
    }
    assert.equal(cities.fuzzy('prais', 2)[0].record.id, 2988507);
    assert.deepEqual([names.fuzzy('ığdır', 0).length, names.fuzzy('igdir', 0).length], [1, 0]);
  });

  test('version 1 spelling dictionaries open whole', () => {
    const open = (name) => decodeDictionary(readFileSync(`test/fixtures/spell-v1/${name}.spell`));
    for (const dictionary of [open('flat'), open('layered')]) {
      const speller = new Speller(dictionary);
      const wrong = ['Haushaus', 'haustür', 'Türs', 'KG', 'unHaus'];
      const right = ['Haustür', 'Haustüren', 'Türen', 'Ur-Haus', 'STRASSE', '121te', 'kg', 'Mist', 'Straße-Haus'];
      assert.deepEqual(
        [...wrong, ...right].filter((word) => speller.check(word)),
        right,
      );
      assert.deepEqual([speller.suggest('Schtrase')[0], speller.suggest('Mirst').includes('Mist')], ['Straße', false]);
      assert.deepEqual(
        [dictionary.locale, dictionary.complete('T')[0]],
        ['de-DE', { word: 'Türen', distance: 0, weight: 7 }],
      );
    }
    const listed = new Speller(open('listed'));
    assert.deepEqual(
      [listed.check('ILIK'), listed.suggest('wase'), listed.check('base')],
      [true, ['vase', 'ease'], true],
    );
  });

  test("the JSON of a user's words and of edit costs still means the same", () => {
    const [words, costs] = ['user-words', 'edit-costs'].map((name) =>
      JSON.parse(readFileSync(`test/fixtures/json-v1/${name}.json`, 'utf8')),
    );
    const speller = new Speller(Dawg.from(['wether', 'ease', 'vase']), { costs }).importUserWords(words);
    assert.deepEqual(
      ['cromulent', "Zoë's", 'zounderkite', 'wether'].map((word) => speller.check(word)),
      [true, true, true, false],
    );
    assert.deepEqual(
      ['cromulant', 'zounderkit', 'wase'].map((word) => speller.suggest(word)[0]),
      ['cromulent', undefined, 'vase'],
    );
  });

  test("a user's words keep their models", () => {
    const speller = new Speller(decodeDictionary(readFileSync('test/fixtures/spell-v1/flat.spell')));
    assert.equal(speller.check('Spüren'), false);
    speller.importUserWords(JSON.parse(readFileSync('test/fixtures/json-v1/user-words-with-models.json', 'utf8')));
    assert.equal(speller.check('Spüren'), true);
  });

  test('a spelling dictionary keeps each of its sets of pairs', () => {
    const speller = new Speller(decodeDictionary(readFileSync('test/fixtures/spell-v1/two-sets-of-pairs.spell')));
    assert.deepEqual(
      ['the ', 'a '].map((before) => speller.suggest('xouse', { before })[0]),
      ['mouse', 'louse'],
    );
  });

  test("ready files open whole, whether or not their layout is today's", () => {
    // A fixture in today's layout is what shows that a change to it has not raised its number.
    assert.deepEqual(
      readyFiles('full.dawg').map((bytes) => isReady(bytes)),
      READY_LAYOUTS.map((layout) => layout === Ready.Layout),
    );
    for (const dawg of readyFiles('full.dawg').map((bytes) => openDawg(bytes))) {
      assert.deepEqual(encodeDawg(dawg), encodeDawg(decodeDawg(fixture('full.dawg'))));
      for (const [word] of ENTRIES) assert.deepEqual(dawg.fuzzy(`x${word}`, 1), naiveFuzzy(ENTRIES, `x${word}`, 1));
    }
    const contentOf = (dictionary) => [
      encodeDictionary(dictionary),
      ['Haustüren', 'Schtrase', 'wase'].map((word) => new Speller(dictionary).suggest(word)),
    ];
    for (const name of ['flat.spell', 'layered.spell', 'listed.spell']) {
      const expected = contentOf(decodeDictionary(readFileSync(`test/fixtures/spell-v1/${name}`)));
      for (const bytes of readyFiles(name)) assert.deepEqual(contentOf(openDictionary(bytes)), expected);
    }
  });

  test('damage to a ready file of any layout is caught', () => {
    for (const [name, open] of [
      ['full.dawg', openDawg],
      ['layered.spell', openDictionary],
    ]) {
      for (const file of readyFiles(name)) {
        for (let at = 40; at < file.length - 16; at += 97) {
          const damaged = Uint8Array.from(file);
          for (const offset of [0, 4, 8]) damaged[at + offset] ^= 0x80;
          assert.throws(() => open(damaged), { name: 'DawgFormatError' });
        }
      }
    }
  });

  test('the public API is as in its snapshot', async () => {
    assert.equal(await describePublicApi(), readFileSync(SNAPSHOT, 'utf8'));
  });
});
