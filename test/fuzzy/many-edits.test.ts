import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg } from '../../src/index.js';
import { naiveFuzzy, sumWeights } from '../support/naive.js';
import { forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

suite('the automata for many edits', (test) => {
  test('agree with brute force from four to nine edits', () => {
    const text = fc.oneof(textOver('abcA', 12), textOver('ab', 33, 22));
    const options = fc.record({
      transpositions: fc.boolean(),
      ignoreCase: fc.boolean(),
      prefixLength: fc.constantFrom(0, 0, 1),
    });
    forAll(
      [fc.array(text, { minLength: 30, maxLength: 40 }), text, fc.integer({ min: 4, max: 9 }), options],
      (words, query, distance, own) => {
        const found = Dawg.from(words).fuzzy(query, distance, own);
        assert.deepEqual(found, naiveFuzzy(sumWeights(words.map((word) => [word, 0])), query, distance, own));
      },
      400,
    );
  });
});
