// What holds for every public class, whichever entry point it belongs to.

import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ENTRY_POINTS } from '../scripts/entry-points.js';
import { Dawg, Trie } from '../src/index.js';
import { FuzzyIndex } from '../src/records/index.js';
import { Autocomplete, Typeahead } from '../src/search/autocomplete/index.js';
import { SubstringIndex, SubstringSet } from '../src/search/substring/index.js';
import { Speller } from '../src/spell/index.js';
import { suite } from './support/suite.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function memoryInUse() {
  // The first collection only queues the buffers that it finds.
  for (let round = 0; round < 2; round++) collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The megabytes that the result of `make` keeps alive. */
function megabytesKeptBy(make) {
  const before = memoryInUse();
  const kept = make();
  const after = memoryInUse();
  assert.ok(kept);
  return (after - before) / 1e6;
}

suite('the public classes', (test) => {
  test('each has a tag, so that Vue does not wrap it in a proxy that breaks its private fields', async () => {
    const exported = await Promise.all(Object.values(ENTRY_POINTS).map((file) => import(`../src/${file}.js`)));
    const classes = exported
      .flatMap(Object.entries)
      .filter(([name, value]) => /^[A-Z]/.test(name) && !(value.prototype instanceof Error));
    assert.ok(classes.length >= 17);
    for (const [name, { prototype }] of classes)
      assert.equal(Object.prototype.toString.call(Object.create(prototype)), `[object ${name}]`);
  });

  test('copying a word set keeps its weights', () => {
    const trie = new Trie().add('car', 1).add('cart', 9).add('cat');
    const expected = trie.complete('');
    for (const source of [trie, Dawg.from(trie)]) {
      assert.deepEqual(Dawg.from(source).complete(''), expected);
      assert.deepEqual(new Trie(source).complete(''), expected);
      assert.deepEqual(new Autocomplete(source).search('ca'), ['cart', 'car', 'cat']);
      assert.equal(new Typeahead(source).search('ca')[0].item, 'cart');
    }
    assert.equal(Dawg.from([...trie]).weightOf('cart'), 0);
  });

  test('a speller refuses an object that only imitates a word set', () => {
    const trie = new Trie(['cat']);
    for (const imitation of [new Set(['cat']), new Proxy(trie, {}), { fuzzy() {}, weightOf() {} }]) {
      assert.throws(() => new Speller(imitation), /must be a Dawg, a Trie or a SpellingDictionary/);
      assert.throws(() => new Speller(trie, { context: imitation }), /context must be a Dawg or a Trie/);
    }
  });

  test('a stored word does not keep alive the large text that it was cut from', () => {
    const stores = {
      remove: [() => new Speller([]), (speller, word) => speller.remove(word)],
      add: [() => new Speller([]), (speller, word) => speller.add(word, { suggest: false })],
      Autocomplete: [() => new Autocomplete(), (index, word) => index.add(word)],
      Typeahead: [() => new Typeahead(), (index, word) => index.add(word)],
      FuzzyIndex: [() => new FuzzyIndex(), (index, word) => index.add(word)],
      SubstringSet: [() => new SubstringSet(), (set, word) => set.add(word)],
      SubstringIndex: [() => new SubstringIndex([]), (index, key) => index.insert({ key })],
    };
    for (const [name, [make, add]] of Object.entries(stores)) {
      const megabytes = megabytesKeptBy(() => {
        const store = make();
        for (let number = 0; number < 20; number++) add(store, `word${number}`.padEnd(1e6, 'x').slice(0, 20));
        return store;
      });
      assert.ok(megabytes < 5, `${name} keeps ${megabytes} MB`);
    }
  });

  test('a Trie gives its memory back as its words are deleted, even under an iterator', () => {
    const words = Array.from({ length: 30_000 }, (_, number) => (number * 2654435761).toString(36));
    const megabytes = megabytesKeptBy(() => {
      const trie = new Trie(words).add('last', 7);
      let seen = 0;
      for (const word of trie) if (word !== 'last') seen += Number(trie.delete(word));
      assert.deepEqual([seen, trie.fuzzy('lost', 1)], [words.length, [{ word: 'last', distance: 1, weight: 7 }]]);
      return trie;
    });
    assert.ok(megabytes < megabytesKeptBy(() => new Trie(words)) / 10, `it keeps ${megabytes} MB`);
  });
});
