import assert from 'node:assert/strict';
import fc from 'fast-check';
import { closest, editDistance } from '../../src/index.js';
import { allStrings, distanceOf, foldNaively } from '../support/naive.js';
import { ALPHABETS, forAll, randomWord, seeded, textOver, withEdits } from '../support/random.js';
import { suite } from '../support/suite.js';

function naiveClosest(query, candidates, options) {
  const distances = candidates.map((word) =>
    distanceOf(foldNaively(query, options), foldNaively(word, options), options.transpositions),
  );
  const least = Math.min(...distances);
  return least <= (options.maxDistance ?? Infinity) ? candidates[distances.indexOf(least)] : undefined;
}

suite('editDistance and closest', (test) => {
  test('every pair of short strings has the distance of the plain table', () => {
    const strings = allStrings('ab😀', 4);
    for (const transpositions of [false, true])
      for (const a of strings)
        for (const b of strings) assert.equal(editDistance(a, b, { transpositions }), distanceOf(a, b, transpositions));
  });

  test('long strings have the distance of the plain table, across the boundaries of 32-row blocks', () => {
    const random = seeded(1);
    for (let round = 0; round < 1500; round++) {
      const alphabet = [...ALPHABETS[random(ALPHABETS.length)]];
      const a = randomWord(random, alphabet, round % 300 === 0 ? 600 : 20 + random(90));
      const b = round % 2 ? withEdits(random, a, random(30), alphabet) : randomWord(random, alphabet, random(110));
      const transpositions = random(2) > 0;
      assert.equal(editDistance(a, b, { transpositions }), distanceOf(a, b, transpositions), `${a} ${b}`);
    }
  });

  test('a lone surrogate counts as one symbol', () => {
    assert.deepEqual([editDistance('\ud83d', '😀'), editDistance('a\ude00', 'b\ude00')], [1, 1]);
  });

  test('closest returns the first of the nearest candidates', () => {
    const options = fc.record(
      {
        maxDistance: fc.nat(4),
        transpositions: fc.boolean(),
        ignoreCase: fc.boolean(),
        ignoreDiacritics: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    const texts = fc.tuple(fc.constantFrom(...ALPHABETS), fc.constantFrom(6, 45));
    forAll(
      [
        texts.chain(([letters, length]) => fc.array(textOver(letters, length), { minLength: 1, maxLength: 12 })),
        options,
      ],
      ([query, ...candidates], own) =>
        assert.equal(closest(query, candidates, own), naiveClosest(query, candidates, own)),
      1500,
    );
  });

  test('closest folds Turkish case, and takes any iterable, even one that calls editDistance', () => {
    assert.equal(closest('ilik', new Set(['ILIK', 'İLİK']), { ignoreCase: true, locale: 'tr' }), 'İLİK');
    function* measuring() {
      for (const word of ['dog', 'cart', 'cut']) yield closest(word, ['zebra', word]);
    }
    assert.equal(closest('carts', measuring()), 'cart');
  });

  test('an error names the bad argument, and the next call is unaffected', () => {
    assert.throws(() => closest('cat', 'cut'), /TypeError: candidates/);
    assert.throws(() => closest('cat', ['dog', 7]), /TypeError: each of candidates .* 7/);
    assert.throws(() => closest('cat', [], { maxDistance: -1 }), /RangeError: maxDistance/);
    assert.deepEqual([closest('cat', []), editDistance('x', 'cat')], [undefined, 3]);
  });
});
