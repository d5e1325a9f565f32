import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg, SparseCodePointAutomaton } from '../../src/index.js';
import { everyFormInBothBuilds as everyForm } from '../support/both-builds.js';
import { allStrings, byCodePoint, naiveComplete, naiveFuzzy, sumWeights } from '../support/naive.js';
import { ALPHABETS, entriesOver, forAll, randomWord, seeded, textOver, withEdits } from '../support/random.js';
import { suite } from '../support/suite.js';
import { everyForm as everySourceForm, unweighted } from '../support/word-sets.js';

const anyOptions = fc.record(
  {
    transpositions: fc.boolean(),
    limit: fc.nat(6),
    prefixLength: fc.nat(3),
    filter: fc.constant((word) => word.length % 2 === 0),
    ignoreCase: fc.boolean(),
    ignoreDiacritics: fc.boolean(),
  },
  { requiredKeys: [] },
);
const anyCase = fc.constantFrom(...ALPHABETS).chain((letters) => fc.tuple(entriesOver(letters), textOver(letters, 9)));

function assertExact(sets, weights, query, maxDistance, options) {
  const fuzzy = naiveFuzzy(weights, query, maxDistance, options);
  const complete = naiveComplete(weights, query, { ...options, maxDistance });
  const what = `${query} within ${maxDistance}, ${JSON.stringify(options)}`;
  for (const set of sets) {
    assert.deepEqual(set.fuzzy(query, maxDistance, options), fuzzy, what);
    assert.deepEqual(set.complete(query, { ...options, maxDistance }), complete, what);
  }
}

suite('lookups against brute force', (test) => {
  test('agree for every short query over a tiny alphabet', () => {
    const random = seeded(1);
    for (const words of [allStrings('abc', 3), allStrings('abc', 6).filter(() => random(25) === 0)]) {
      const entries = words.map((word) => [word, random(3)]);
      const sets = everyForm(entries);
      for (const query of allStrings('abc', 5)) {
        for (let maxDistance = 0; maxDistance <= 4; maxDistance++) {
          for (const transpositions of [false, true]) {
            assertExact(sets, entries, query, maxDistance, { transpositions });
          }
        }
      }
    }
  });

  test('agree for random options and Unicode text', () => {
    forAll(
      [anyCase, fc.nat(6), anyOptions],
      ([entries, query], maxDistance, options) =>
        assertExact(everyForm(entries), sumWeights(entries), query, maxDistance, options),
      1000,
    );
  });

  test('agree for long words and large distances', () => {
    const random = seeded(2);
    for (let round = 0; round < 120; round++) {
      const alphabet = [...'abcdefghij'].slice(0, 2 + random(9));
      const query = randomWord(random, alphabet, 5 + random(130));
      const maxDistance = [1, 2, 3, 4, 5, 6, 9, 17, 40][round % 9];
      const words = Array.from({ length: 15 }, () => withEdits(random, query, random(maxDistance + 3), alphabet));
      const weights = sumWeights(unweighted(words));
      assertExact(everyForm([...weights]), weights, query, maxDistance, {
        transpositions: random(3) > 0,
        prefixLength: random(3) === 0 ? random(70) : 0,
      });
    }
  });

  test('agree for every transposition, with the other edits on either side of it', () => {
    const random = seeded(3);
    const query = 'abcdefghijklm';
    const words = [];
    for (let at = 0; at + 1 < query.length; at++) {
      const [before, after] = [query.slice(0, at), query.slice(at + 2)];
      for (let round = 0; round < 40; round++) {
        const swapped = query[at + 1] + query[at];
        words.push(withEdits(random, before, random(4), 'xy') + swapped + withEdits(random, after, random(4), 'xy'));
      }
    }
    const weights = sumWeights(unweighted(words));
    const sets = everyForm([...weights]);
    for (let maxDistance = 1; maxDistance <= 6; maxDistance++) {
      assertExact(sets, weights, query, maxDistance, { transpositions: true });
    }
  });

  test('agree for an alphabet of thousands, with states that have hundreds of arcs', () => {
    const random = seeded(4);
    const alphabet = Array.from({ length: 3000 }, (_, index) => String.fromCodePoint(0x4e00 + 7 * index));
    const words = Array.from(
      { length: 900 },
      () => alphabet[random(3)].repeat(random(3)) + randomWord(random, alphabet, 3),
    );
    const weights = sumWeights(words.map((word) => [word, random(50)]));
    const sets = everyForm([...weights]);
    for (let round = 0; round < 30; round++) {
      const query = withEdits(random, words[random(words.length)], random(3), alphabet);
      assertExact(sets, weights, query, round % 5, { transpositions: true, limit: round < 20 ? 2000 : 7 });
    }
  });

  test('words of the maximum length are found', () => {
    const word = 'ab😀'.repeat(1366).slice(0, -3);
    for (const set of everyForm(unweighted([word, 'a']))) {
      assert.deepEqual(set.fuzzy(`${word}x`, 2), [{ word, distance: 1, weight: 0 }]);
      assert.deepEqual(set.fuzzy(`xxxx${word}`, 5), [{ word, distance: 4, weight: 0 }]);
      assert.deepEqual(set.complete('ab'), [{ word, distance: 0, weight: 0 }]);
    }
  });

  test('an infinite distance ranks every word', () => {
    const entries = unweighted(['', 'a', 'abc', 'zzzzzzzzzzzzzz']);
    for (const query of ['', 'ab', 'q'.repeat(50)]) {
      for (const options of [{}, { limit: 3 }]) assertExact(everyForm(entries), entries, query, Infinity, options);
    }
  });

  test('agree for every short query over letters that fold together', () => {
    const random = seeded(5);
    const entries = allStrings('aAb', 6)
      .filter(() => random(6) === 0)
      .map((word) => [word, random(3)]);
    const sets = everyForm(entries);
    for (const query of allStrings('ab', 6)) {
      for (const maxDistance of [0, 1, 2]) {
        for (const prefixLength of [0, 2]) {
          assertExact(sets, entries, query, maxDistance, { transpositions: true, ignoreCase: true, prefixLength });
        }
      }
    }
  });

  test('every word within two edits is found, wherever the edits fall', () => {
    const near = (word) =>
      Array.from({ length: word.length + 1 }, (_, at) => {
        const [before, after] = [word.slice(0, at), word.slice(at)];
        const swapped = before + [...after.slice(0, 2)].reverse().join('') + after.slice(2);
        return [
          swapped,
          ...['', 'a', 'x'].flatMap((letter) => [after, after.slice(1)].map((rest) => before + letter + rest)),
        ];
      }).flat();
    for (const query of ['abcdefg', 'aabaabba', 'abababababab']) {
      const weights = sumWeights(unweighted(near(query).flatMap(near)));
      const sets = everyForm([...weights]);
      for (const maxDistance of [1, 2]) {
        for (const transpositions of [false, true]) assertExact(sets, weights, query, maxDistance, { transpositions });
      }
    }
  });

  test('a word with several folded matches at each of its 4,096 letters does not overflow the stack', () => {
    const words = Array.from({ length: 4096 }, (_, count) => `${'a'.repeat(count)}A`);
    const forks = Dawg.from([...words, ...words.map((word) => word.replaceAll('a', 'B').replace('A', 'b'))]);
    for (const letter of 'ab') {
      const found = forks.fuzzy(letter.repeat(4096), 2, { ignoreCase: true, transpositions: true });
      assert.deepEqual(
        found.map(({ word, distance }) => [word.length, distance]),
        [
          [4096, 0],
          [4095, 1],
          [4094, 2],
        ],
      );
    }
  });

  test('a long word that repeats itself is found once, without an explosion of paths', () => {
    for (const unit of ['a', 'ab', 'aab']) {
      const query = unit.repeat(4096).slice(0, 4096);
      const word = query.slice(2);
      for (const set of everyForm(unweighted([word])))
        assert.deepEqual(set.fuzzy(query, 2, { transpositions: true }), [{ word, distance: 2, weight: 0 }]);
    }
  });

  test('a limit on a query that is far from every word gives the start of the whole ranking', () => {
    const random = seeded(6);
    for (let round = 0; round < 60; round++) {
      const length = [6, 20, 70][round % 3];
      const words = Array.from({ length: 120 }, () => randomWord(random, 'abcdeA', 1 + random(length)));
      const weights = sumWeights(words.map((word) => [word, random(3)]));
      assertExact(everyForm([...weights]), weights, randomWord(random, 'abcxyz', 5 + random(2 * length)), Infinity, {
        limit: 1 + random(9),
        transpositions: random(2) > 0,
        ignoreCase: random(2) > 0,
        prefixLength: random(4) === 0 ? 1 : 0,
        filter: round % 4 === 0 ? (word) => word.length % 7 === 0 : undefined,
      });
    }
  });

  test('hundreds of matches are ranked exactly, however their weights are distributed', () => {
    const random = seeded(7);
    const spreads = [
      () => 0,
      () => random(2),
      () => 2 ** 40 + random(50),
      () => 1e-300 * random(9),
      () => 2 ** random(1000),
    ];
    for (const weigh of spreads) {
      const entries = allStrings('ab😀', 6).map((word) => [`commonstart${word}`, weigh()]);
      const sets = everyForm(entries);
      for (const limit of [Infinity, 20, 150]) assertExact(sets, entries, 'commonstartab😀', 3, { limit });
    }
  });

  test('the fast walk agrees with the sparse automaton', () => {
    forAll([anyCase, fc.nat(5), fc.boolean()], ([entries, query], maxDistance, transpositions) => {
      const automaton = new SparseCodePointAutomaton(query, maxDistance, { transpositions });
      for (const set of everySourceForm(entries)) {
        const words = set.fuzzy(query, maxDistance, { transpositions }).map(({ word }) => word);
        assert.deepEqual([...set.search(automaton)], words.sort(byCodePoint));
      }
    });
  });

  test('a lookup that outgrows the reused scratch space does not affect the next one', () => {
    const dawg = Dawg.from(allStrings('abcd', 8));
    assert.equal(dawg.fuzzy('abcd', 8).length, dawg.size);
    assert.deepEqual(dawg.fuzzy('abcd', 0), [{ word: 'abcd', distance: 0, weight: 0 }]);
  });
});
