import assert from 'node:assert/strict';
import * as core from '../../src/index.js';
import { FuzzyIndex } from '../../src/records/index.js';
import { Autocomplete, Typeahead } from '../../src/search/autocomplete/index.js';
import { LocaleSearch } from '../../src/search/locale/index.js';
import { prefixFirst, SubstringIndex, SubstringSet } from '../../src/search/substring/index.js';
import { DocumentChecker } from '../../src/spell/documents/index.js';
import { britishDictionary, britishSpeller } from '../../src/spell/en/british.js';
import { englishDictionary, englishSpeller } from '../../src/spell/en/index.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { countPairs, encodeDictionary, openDictionary, Speller, SpellingDictionary } from '../../src/spell/index.js';
import { suite } from '../support/suite.js';

const dawg = core.Dawg.from(['cat']);
const trie = new core.Trie(['cat']);
const speller = new Speller(dawg);
const source = { aff: 'SET UTF-8', dic: '1\ncat' };
const compiled = compileHunspell(source);

/** Each public call that takes options, with one of its keys. */
const CALLS = [
  ['reverseIndex', (options) => core.Dawg.from([], options)],
  ['reverseIndex', (options) => core.Dawg.fromEntries([], options)],
  ['reverseIndex', (options) => new core.DawgBuilder().finish(options)],
  ['from', (options) => dawg.range(options)],
  ...[dawg, trie, compiled, SpellingDictionary.from(dawg)].flatMap((set) => [
    ['transpositions', (options) => set.fuzzy('a', 1, options)],
    ['maxDistance', (options) => set.complete('a', options)],
  ]),
  ['ignoreCase', (options) => core.editDistance('a', 'b', options)],
  ['ignoreCase', (options) => core.distanceWithin('a', 'b', 1, options)],
  ['maxDistance', (options) => core.closest('a', [], options)],
  ['transpositions', (options) => new core.SparseByteAutomaton('a', 1, options)],
  ['transpositions', (options) => new core.SparseCodePointAutomaton('a', 1, options)],
  ['substitute', (options) => new core.CostTable(options)],
  ['partial', (options) => new core.AnagramAutomaton('a', options)],
  ['checksum', (options) => core.openDawg(core.encodeReadyDawg(dawg), options)],
  ['checksum', (options) => openDictionary(encodeDictionary(compiled), options)],
  ['skipLines', (options) => core.parseWordList('cat', options)],
  ['neverSuggest', (options) => new Speller(dawg, options)],
  ['neverSuggest', (options) => SpellingDictionary.from(dawg, options)],
  ['missing', (costs) => new Speller(dawg, { costs })],
  ['before', (options) => speller.suggest('a', options)],
  ['maxDistance', (options) => speller.candidates('a', options)],
  ['limit', (options) => speller.complete('a', options)],
  ['minConfidence', (options) => speller.correct('a', options)],
  ['identifiers', (options) => speller.checkText('a', options)],
  ['suggest', (options) => speller.add('a', options)],
  ['added', (options) => speller.importUserWords(options)],
  ['minCount', (options) => countPairs([], options)],
  ['weights', (options) => compileHunspell(source, options)],
  ...[englishSpeller, britishSpeller].map((make) => ['context', (options) => make([], options)]),
  ...[englishDictionary, britishDictionary].map((make) => ['context', make]),
  ['technical', (options) => new DocumentChecker(speller, options)],
  ['fileName', (options) => new DocumentChecker(speller).check('a', options)],
  ['fileName', (options) => new DocumentChecker(speller).correct('a', options)],
  ['ignoreCase', (options) => new FuzzyIndex([], options)],
  ['limit', (options) => new FuzzyIndex().fuzzy('a', 1, options)],
  ['filter', (options) => new FuzzyIndex().similar('a', 1, options)],
  ['maxDistance', (options) => new FuzzyIndex().complete('a', options)],
  ['reverse', (options) => new FuzzyIndex().range(options)],
  ['anywhere', (options) => new Autocomplete([], options)],
  ['limit', (options) => new Autocomplete().search('a', options)],
  ['weight', (options) => new Typeahead([], options)],
  ['filter', (options) => new Typeahead().search('a', options)],
  ['fold', (options) => new SubstringIndex([], options)],
  ['correct', (options) => new SubstringIndex([]).query('a', options)],
  ['gramLength', (options) => new SubstringSet([], options)],
  ['ignoreCase', (options) => prefixFirst('a', options)],
  ['wholeWord', (options) => new LocaleSearch('en', options)],
];

suite('options', (test) => {
  test('an unknown key is a TypeError that names it and the nearest valid key', () => {
    for (const [key, call] of CALLS) {
      call({});
      for (const wrong of [key.slice(0, -1), key.toUpperCase()]) {
        const message = new RegExp(`"${wrong}".*Did you mean "${key}"`);
        assert.throws(() => call({ [wrong]: true }), { name: 'TypeError', message }, String(call));
      }
    }
  });

  test('a key that resembles none gets the list of valid keys', () => {
    assert.throws(() => speller.importUserWords({ words: ['a'] }), /"words".*added, unsuggested, removed/);
    assert.throws(() => dawg.fuzzy('a', 1, { constructor: 1 }), /"constructor".*transpositions/);
  });

  test('options that are not an object are refused', () => {
    for (const [, call] of CALLS)
      for (const wrong of [0, 'a', null, true]) assert.throws(() => call(wrong), TypeError, String(call));
  });

  test('editDistance folds as distanceWithin does', () => {
    assert.equal(core.editDistance('A', 'a', { ignoreCase: true }), 0);
    assert.equal(core.editDistance('ÉT', 'te', { ignoreCase: true, ignoreDiacritics: true, transpositions: true }), 1);
    assert.equal(core.editDistance('I', 'i', { ignoreCase: true, locale: 'tr' }), 1);
  });

  test('bundled English takes the options of a Speller', () => {
    for (const make of [englishSpeller, britishSpeller]) {
      const shy = make([], { neverSuggest: ['receive'] });
      assert.deepEqual([shy.check('receive'), shy.suggest('recieve').includes('receive')], [true, false]);
      assert.ok(!shy.suggest('fuk').includes('fuck'));
      assert.equal(make().suggest('recieve')[0], 'receive');
      assert.equal(make([], { costs: { rules: { z: { w: 0.01 } } } }).suggest('webra')[0], 'zebra');
    }
    assert.equal(englishDictionary({ locale: 'en-US' }).locale, 'en-US');
  });
});
