import assert from 'node:assert/strict';
import fc from 'fast-check';
import { closest, Dawg, distanceWithin, editDistance } from '../../src/index.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { allStrings, distanceOf, foldNaively, naiveComplete, naiveFuzzy, sumWeights } from '../support/naive.js';
import { entriesOver, forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';
import { everyForm, unweighted } from '../support/word-sets.js';

const IGNORING = { ignoreDiacritics: true };
const LETTERS = 'aáAb\u0301\u0323';

function assertExact(sets, entries, query, maxDistance, given) {
  const options = { ...given, ...IGNORING };
  const fuzzy = naiveFuzzy(entries, query, maxDistance, options);
  const complete = naiveComplete(entries, query, { ...options, maxDistance });
  for (const set of sets) {
    assert.deepEqual(set.fuzzy(query, maxDistance, options), fuzzy, query);
    assert.deepEqual(set.complete(query, { ...options, maxDistance }), complete, query);
  }
}

suite('combining marks under ignoreDiacritics', (test) => {
  test('cost nothing on either side, in Cyrillic, Latin, Arabic and Hebrew', () => {
    const pairs = [
      ['доро\u0301га', 'дорога'],
      ['cafe\u0301', 'cafe'],
      ['cafe\u0301', 'café'],
      ['مُحَمَّد', 'محمد'],
      ['ا\u0654حمد', 'أحمد'],
      ['שָׁלוֹם', 'שלום'],
    ];
    for (const [word, query] of pairs.flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])) {
      for (const set of [...everyForm([[word, 0]]), compileHunspell({ aff: 'SET UTF-8', dic: `1\n${word}` })])
        assert.deepEqual(
          set.fuzzy(query, 0, IGNORING).map(({ distance }) => distance),
          [0],
          word,
        );
      assert.equal(closest(query, ['x', word], { ...IGNORING, maxDistance: 0 }), word);
      assert.equal(editDistance(word, query, IGNORING), 0);
    }
  });

  test('still count without the option, and where they make another letter', () => {
    assert.equal(Dawg.from(['cafe\u0301']).fuzzy('cafe', 1, { ignoreCase: true })[0].distance, 1);
    assert.equal(Dawg.from(['काम']).fuzzy('कम', 1, IGNORING)[0].distance, 1);
  });

  test('every short query gets what brute force gives', () => {
    const entries = unweighted(allStrings('ab\u0301', 5).filter((_, index) => index % 3 === 0));
    const sets = everyForm(entries).slice(0, 3);
    for (const query of allStrings('ab', 5))
      for (const maxDistance of [0, 1, 2, 3])
        for (const transpositions of [false, true]) assertExact(sets, entries, query, maxDistance, { transpositions });
  });

  test('any options get what brute force gives', () => {
    const anyOptions = fc.record(
      { transpositions: fc.boolean(), limit: fc.nat(6), prefixLength: fc.nat(3), ignoreCase: fc.boolean() },
      { requiredKeys: [] },
    );
    forAll(
      [entriesOver(LETTERS, 10), textOver(LETTERS, 12), fc.nat(6), anyOptions],
      (entries, query, maxDistance, options) =>
        assertExact(everyForm(entries), sumWeights(entries), query, maxDistance, options),
      400,
    );
  });

  test('the distance of two strings is that of their bare letters', () => {
    forAll([textOver(LETTERS, 12), textOver(LETTERS, 12)], (a, b) => {
      const expected = distanceOf(foldNaively(a, IGNORING), foldNaively(b, IGNORING));
      assert.equal(editDistance(a, b, IGNORING), expected);
      assert.equal(distanceWithin(a, b, 2, IGNORING), expected <= 2 ? expected : undefined);
    });
  });
});
