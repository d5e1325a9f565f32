import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compareCodePoints, Dawg, encodeReadyDawg, openDawg, Trie } from '../../src/index.js';
import { naiveComplete, sortedSet } from '../support/naive.js';
import { ALPHABETS, entriesOver, forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';
import { everyForm } from '../support/word-sets.js';

const cases = fc
  .constantFrom(...ALPHABETS)
  .chain((alphabet) =>
    fc.tuple(
      entriesOver(alphabet, 4),
      fc.array(textOver([...alphabet, 'A', 'q'], 4), { minLength: 30, maxLength: 30 }),
    ),
  );

suite('prefixes and order', (test) => {
  test('hasPrefix, countPrefix and nextCharacters agree with a scan of the words', () => {
    forAll(
      [cases],
      ([entries, prefixes]) => {
        const words = sortedSet(entries.map(([word]) => word));
        for (const set of [...everyForm(entries), openDawg(encodeReadyDawg(Dawg.fromEntries(entries)))]) {
          for (const prefix of ['', ...prefixes, ...words, '']) {
            const under = words.filter((word) => word.startsWith(prefix));
            assert.equal(set.hasPrefix(prefix), under.length > 0);
            assert.equal(set.countPrefix(prefix), under.length);
            const next = sortedSet(under.flatMap((word) => [...word.slice(prefix.length)].slice(0, 1)));
            assert.deepEqual(set.nextCharacters(prefix), next);
          }
        }
      },
      60,
    );
  });

  test('an empty set has no prefix, and half of a surrogate pair is not one', () => {
    const emptied = new Trie(['a']);
    emptied.delete('a');
    for (const set of [...everyForm([]), emptied])
      for (let call = 0; call < 3; call++) assert.deepEqual([set.hasPrefix(''), set.countPrefix('')], [false, 0]);
    for (const set of everyForm([['😀', 0]])) assert.equal(set.hasPrefix('\ud83d'), false);
  });

  test('countBefore is the rank that a word has or would have, and a range can be reversed', () => {
    forAll([cases], ([entries, bounds]) => {
      const dawg = Dawg.fromEntries(entries);
      const words = [...dawg];
      for (const word of [...bounds, ...words])
        assert.equal(dawg.countBefore(word), words.filter((other) => compareCodePoints(other, word) < 0).length);
      const [from, to] = bounds;
      for (const range of [{}, { from }, { to }, { from, to }])
        assert.deepEqual([...dawg.range({ ...range, reverse: true })], [...dawg.range(range)].reverse());
    });
  });

  test('entries and fromEntries carry words and weights between sets', () => {
    forAll(
      [cases],
      ([entries]) => {
        const [first, ...others] = everyForm(entries);
        const expected = [...first].map((word) => [word, first.weightOf(word)]);
        assert.deepEqual([...Trie.fromEntries(entries).entries()], expected);
        for (const set of [first, ...others]) {
          const words = [...set].map((word) => [word, set.weightOf(word)]);
          assert.deepEqual([...Trie.fromEntries(set.entries()).entries()], words);
        }
      },
      50,
    );
  });

  test('set replaces a weight, and completions follow it down as well as up', () => {
    forAll([fc.array(fc.tuple(textOver('ab', 3), fc.nat(6)), { maxLength: 40, size: 'max' })], (steps) => {
      const trie = new Trie();
      const model = new Map();
      for (const [word, weight] of steps) {
        // An open iterator makes the trie copy the states that it changes.
        if (weight === 3) trie.entries().next();
        assert.equal(trie.set(word, weight), trie);
        model.set(word, weight);
        assert.deepEqual(trie.complete('', { limit: 4 }), naiveComplete(model, '', { limit: 4 }));
      }
    });
  });

  test('bad arguments are refused, and change nothing', () => {
    const trie = Trie.fromEntries([['a', 2]]);
    const dawg = Dawg.from(trie);
    for (const set of [trie, dawg])
      for (const method of ['hasPrefix', 'countPrefix', 'nextCharacters'])
        assert.throws(() => set[method](1), /prefix must be a string/);
    assert.throws(() => dawg.countBefore(), /word must be a string/);
    assert.throws(() => dawg.range({ reverse: 1 }), /reverse must be true or false/);
    assert.throws(() => trie.set('a'), /weight must be a number/);
    assert.throws(() => trie.set('a', -1), RangeError);
    assert.throws(() => Trie.fromEntries(['ab']), /a \[word, weight\] pair/);
    assert.deepEqual([...trie.entries()], [['a', 2]]);
  });
});
