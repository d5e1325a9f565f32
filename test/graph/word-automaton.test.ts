import assert from 'node:assert/strict';
import fc from 'fast-check';
import { storeOf } from '../../src/dawg/dawg.js';
import { findFuzzy } from '../../src/graph/lookup.js';
import { wordAutomatonFor } from '../../src/graph/word-automaton.js';
import { Dawg } from '../../src/index.js';
import { naiveFuzzy, sumWeights } from '../support/naive.js';
import { forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

suite('the speller’s automaton for many edits', (test) => {
  test('agrees with brute force', () => {
    const text = fc.oneof(textOver('abcA', 12), textOver('ab', 33, 22));
    const options = fc.record({
      transpositions: fc.boolean(),
      ignoreCase: fc.boolean(),
      prefixLength: fc.constantFrom(0, 0, 1),
    });
    forAll(
      [fc.array(text, { minLength: 30, maxLength: 40 }), text, fc.integer({ min: 4, max: 9 }), options],
      (words, query, distance, own) => {
        const found = findFuzzy(storeOf('set', Dawg.from(words)), query, distance, own, wordAutomatonFor);
        assert.deepEqual(found, naiveFuzzy(sumWeights(words.map((word) => [word, 0])), query, distance, own));
      },
      400,
    );
  });
});
