import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dawgOf, storeOf } from '../../src/dawg/dawg.js';
import { SortingBuilder } from '../../src/dawg/sorting-builder.js';
import { Dawg, DawgBuilder, decodeDawg, encodeDawg, WordOrderError } from '../../src/index.js';
import { allStrings, byCodePoint, minimalCounts, sortedSet, sumWeights } from '../support/naive.js';
import { anyEntries, entriesOver, forAll, randomWord, seeded, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

const countsOf = ({ stateCount, arcCount }) => ({ stateCount, arcCount });
const weightsOf = (dawg) => new Map([...dawg].map((word) => [word, dawg.weightOf(word)]));

function assertMinimal(dawg, words) {
  assert.deepEqual([...dawg], sortedSet(words));
  assert.deepEqual(countsOf(dawg), minimalCounts(words));
  const reversed = words.map((word) => [...word].reverse().join(''));
  assert.deepEqual(countsOf(storeOf('dawg', dawg).backward.summary), minimalCounts(reversed));
}

suite('Dawg', (test) => {
  test('every set of short words gives minimal graphs', () => {
    const strings = [...allStrings('ab', 2), 'aab', 'abb', 'bab'];
    for (let choice = 0; choice < 1 << strings.length; choice++) {
      const words = strings.filter((_, index) => choice & (1 << index));
      assertMinimal(Dawg.from(words), words);
    }
  });

  test('any entries give minimal graphs, ranks and weights, before and after a round trip', () => {
    forAll([anyEntries], (entries) => {
      const words = sortedSet(entries.map(([word]) => word));
      const built = Dawg.fromEntries(entries);
      for (const dawg of [built, decodeDawg(encodeDawg(built))]) {
        assertMinimal(dawg, words);
        assert.equal(dawg.size, words.length);
        for (const [rank, word] of words.entries()) {
          assert.deepEqual([dawg.indexOf(word), dawg.at(rank), dawg.has(word)], [rank, word, true]);
          assert.equal(dawg.indexOf(`${word}a`), words.indexOf(`${word}a`));
          assert.equal(dawg.has(`${word}\u0861`), words.includes(`${word}\u0861`));
        }
        assert.deepEqual([dawg.at(-1), dawg.at(words.length)], [undefined, undefined]);
        assert.deepEqual(weightsOf(dawg), sumWeights(entries));
      }
    });
  });

  test('ranks are right however few bits an arc has left for its rank offset', () => {
    const random = seeded(4);
    const masks = new Set();
    // Each wider label leaves one bit fewer for the offset, until arcs take two cells.
    for (let labelBits = 13; labelBits <= 21; labelBits++) {
      const letters = [...'abc', String.fromCodePoint(2 ** (labelBits - 1))];
      const words = sortedSet(Array.from({ length: 3000 }, () => randomWord(random, letters, 1 + random(8))));
      const built = Dawg.fromEntries(words.map((word, rank) => [word, rank + 1]));
      masks.add(storeOf('dawg', built).graph.rankMask);
      for (const dawg of [built, decodeDawg(encodeDawg(built))]) {
        for (const [rank, word] of words.entries()) assert.deepEqual([dawg.indexOf(word), dawg.at(rank)], [rank, word]);
        for (const start of allStrings(letters, 2)) {
          const under = words.filter((word) => word.startsWith(start));
          assert.deepEqual(
            dawg.complete(start).map(({ word }) => word),
            under.reverse(),
          );
          for (const { word, weight } of dawg.fuzzy(`${start}ab`, 2)) assert.equal(words[weight - 1], word);
        }
      }
    }
    assert.ok([0, 1, 1023].every((mask) => masks.has(mask)));
  });

  test('sorting in many small batches gives the same dictionary', () => {
    const entries = fc.array(fc.tuple(textOver('ab\uff61😀', 3), fc.nat(3)), { maxLength: 60, size: 'max' });
    forAll([entries, fc.nat(900)], (list, batchSize) => {
      const builder = new SortingBuilder(batchSize);
      for (const [word, weight] of list) builder.add(word, weight);
      assert.deepEqual(encodeDawg(dawgOf(builder.finish(), true)), encodeDawg(Dawg.fromEntries(list)));
    });
  });

  test('the weights of a repeated word add up in the order given', () => {
    const entries = [
      ['a', 2 ** 53],
      ['b', 0],
      ['a', 1],
      ['a', 1],
    ];
    assert.equal(Dawg.fromEntries(entries).weightOf('a'), 2 ** 53 + 1 + 1);
  });

  test('a range holds the words from one bound up to the other', () => {
    const bound = fc.option(textOver('ab\uff61😀', 3), { nil: undefined });
    forAll(
      [entriesOver('ab\uff61😀', 4), bound, bound],
      (entries, from, to) => {
        const dawg = Dawg.fromEntries(entries);
        const isInside = (word) =>
          byCodePoint(word, from ?? '') >= 0 && (to === undefined || byCodePoint(word, to) < 0);
        assert.deepEqual([...dawg.range({ from, to })], [...dawg].filter(isInside));
      },
      500,
    );
  });

  test('set operations are minimal, and weights add in a union and otherwise come from the left', () => {
    forAll([entriesOver('ab😀', 3), entriesOver('ab\uff61', 3)], (leftEntries, rightEntries) => {
      const [left, right] = [Dawg.fromEntries(leftEntries), Dawg.fromEntries(rightEntries)];
      const leftWeights = [...weightsOf(left)];
      for (const [result, expected] of [
        [left.union(right), sumWeights([...leftWeights, ...weightsOf(right)])],
        [left.intersection(right), new Map(leftWeights.filter(([word]) => right.has(word)))],
        [left.difference(right), new Map(leftWeights.filter(([word]) => !right.has(word)))],
      ]) {
        assert.deepEqual(weightsOf(result), expected);
        assertMinimal(result, [...expected.keys()]);
      }
    });
  });

  test('the reverse index is there by default, and can be added later', () => {
    const plain = Dawg.from(['a', 'b'], { reverseIndex: false });
    assert.deepEqual(encodeDawg(plain.withReverseIndex()), encodeDawg(Dawg.from(['b', 'a', 'b'])));
    assert.deepEqual([plain.hasReverseIndex, plain.union(plain).hasReverseIndex], [false, false]);
  });

  test('bad arguments are refused', () => {
    assert.throws(() => Dawg.from('word'), /TypeError: words .* "word"/);
    assert.throws(() => Dawg.from(['b', 'a', 1]), /TypeError: word .* 1/);
    assert.throws(() => Dawg.from(['b', 'a\udc00']), /RangeError: word/);
    assert.throws(() => Dawg.fromEntries(['ab']), /TypeError: each of entries .* "ab"/);
    assert.throws(() => Dawg.from([]).union(new Set()), /TypeError: other must be a Dawg/);
    assert.throws(() => Dawg.from([]).at(0.5), /RangeError: index/);
    assert.throws(() => Dawg.from([]).at('0'), /TypeError: index/);
    assert.throws(() => Dawg.from([]).range({ to: 1 }), /TypeError: to/);
    assert.throws(() => new Dawg(['a']), /TypeError: Make a Dawg with Dawg.from/);
  });
});

suite('DawgBuilder', (test) => {
  test('a word out of order names both words, and the builder goes on', () => {
    const builder = new DawgBuilder().add('abacay', 1);
    assert.throws(() => builder.add('abacas'), { name: 'WordOrderError', word: 'abacas', previous: 'abacay' });
    assert.throws(() => builder.add('abac'), WordOrderError);
    assert.throws(() => builder.add('b\ud800'), RangeError);
    assert.throws(() => builder.add('b', -1), RangeError);
    assert.throws(() => builder.finish({ reverseIndex: 1 }), TypeError);
    assert.deepEqual(
      [...weightsOf(builder.add('abacay', 2).add('ac').finish())],
      [
        ['abacay', 3],
        ['ac', 0],
      ],
    );
    assert.throws(() => builder.add('z'), /finished/);
  });
});
