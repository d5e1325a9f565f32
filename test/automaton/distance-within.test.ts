import assert from 'node:assert/strict';
import fc from 'fast-check';
import { distanceByDiagonals } from '../../src/automaton/diagonals.js';
import { DistanceMeter } from '../../src/automaton/distance-meter.js';
import { closest, distanceWithin, editDistance } from '../../src/index.js';
import { forAll, randomWord, seeded, textOver, withEdits } from '../support/random.js';
import { suite } from '../support/suite.js';

suite('distanceWithin', (test) => {
  test('gives the distance up to a limit, and nothing past it', () => {
    assert.deepEqual(
      [
        distanceWithin('cat', 'elephants', 2),
        distanceWithin('Cat', 'cut', 2, { ignoreCase: true }),
        distanceWithin('a', 'xyz', Infinity),
      ],
      [undefined, 1, 3],
    );
    assert.throws(() => distanceWithin('a', 'b', -1), /maxDistance/);
  });

  test("Ukkonen's diagonal algorithm agrees with the full table", () =>
    forAll(
      [textOver('ab😀', 9), textOver('ab😀', 9), fc.nat(6), fc.boolean()],
      (a, b, limit, transpositions) => {
        const distance = editDistance(a, b, { transpositions });
        assert.equal(distanceByDiagonals(a, b, limit, undefined, transpositions), Math.min(limit + 1, distance));
        assert.equal(distanceWithin(a, b, limit, { transpositions }), distance <= limit ? distance : undefined);
      },
      3000,
    ));

  test('distanceWithin and closest do not compute the full table for long texts with a small limit', () => {
    const random = seeded(5);
    const text = randomWord(random, 'abc', 100_000);
    const [near, far] = [`x${text.slice(1, -1).toUpperCase()}y`, withEdits(random, text, 30, 'xy')];
    const { distanceBetween } = DistanceMeter.prototype;
    DistanceMeter.prototype.distanceBetween = () => assert.fail('took the whole table');
    try {
      const options = { ignoreCase: true, maxDistance: 2 };
      assert.deepEqual(
        [distanceWithin(text, near, 2, { ignoreCase: true }), distanceWithin(text, far, 2)],
        [2, undefined],
      );
      assert.ok(closest(text, [far, near], options) === near);
    } finally {
      Object.assign(DistanceMeter.prototype, { distanceBetween });
    }
  });
});
