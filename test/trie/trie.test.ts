import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Trie } from '../../src/index.js';
import { naiveComplete, naiveFuzzy, sortedSet } from '../support/naive.js';
import { ALPHABETS, forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

const changes = fc
  .constantFrom(...ALPHABETS)
  .chain((alphabet) =>
    fc.array(fc.tuple(fc.boolean(), textOver(alphabet, 3), fc.nat(5)), { maxLength: 120, size: 'max' }),
  );

suite('Trie', (test) => {
  test('holds the same entries as a Map after any sequence of changes', () => {
    forAll([changes], (steps) => {
      const trie = new Trie();
      const model = new Map();
      for (const [adds, word, weight] of steps) {
        if (adds) {
          trie.add(word, weight);
          model.set(word, (model.get(word) ?? 0) + weight);
        } else {
          const victim = [...model.keys()][weight] ?? word;
          assert.equal(trie.delete(victim), model.delete(victim));
        }
        assert.equal(trie.weightOf(word), model.get(word));
        assert.deepEqual(trie.fuzzy(word, 1, { ignoreCase: true }), naiveFuzzy(model, word, 1, { ignoreCase: true }));
      }
      assert.equal(trie.size, model.size);
      assert.deepEqual([...trie], sortedSet(model.keys()));
      assert.deepEqual(trie.complete(''), naiveComplete(model, '', {}));
    });
  });

  test('words can be deleted and added while iterating', () => {
    const trie = new Trie(['a', 'ab', 'b', 'c', 'd']);
    const seen = [];
    for (const word of trie) {
      seen.push(word);
      trie.delete(word);
      trie.delete('c');
      trie.add(`${word}!`);
    }
    assert.deepEqual(seen, ['a', 'ab', 'b', 'd']);
    assert.deepEqual([...trie], ['a!', 'ab!', 'b!', 'd!']);
  });

  test('a filter that changes the trie does not disturb its own lookup', () => {
    const trie = new Trie(['ca', 'cab', 'cat', 'cow']);
    const found = trie.complete('c', { filter: (word) => trie.add(`x${word}`).delete(word) });
    assert.deepEqual(
      found.map(({ word }) => word),
      ['ca', 'cab', 'cat', 'cow'],
    );
    assert.deepEqual([...trie], ['xca', 'xcab', 'xcat', 'xcow']);
  });

  test('is unchanged after it refuses a word', () => {
    const trie = new Trie().add('a', Number.MAX_VALUE);
    assert.throws(() => trie.add('ab\ud800'), /RangeError: word .* surrogates/);
    assert.throws(() => trie.add('a'.repeat(4097)), /RangeError: word .* 4096/);
    for (const weight of [-1, Infinity, Number.NaN]) assert.throws(() => trie.add('b', weight), /RangeError: weight/);
    assert.throws(() => trie.add('a', Number.MAX_VALUE), /RangeError: weight/);
    assert.throws(() => trie.add('b', '1'), /TypeError: weight/);
    assert.deepEqual(trie.complete(''), [{ word: 'a', distance: 0, weight: Number.MAX_VALUE }]);
    assert.throws(() => new Trie('word'), /TypeError: words .* "word"/);
  });
});
