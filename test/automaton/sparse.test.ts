import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editDistance, SparseByteAutomaton, SparseCodePointAutomaton } from '../../src/index.js';
import { allStrings, distanceOf, editTable, sortedSet } from '../support/naive.js';
import { entriesOver, forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';
import { everyForm } from '../support/word-sets.js';

const after = (automaton, symbols) =>
  [...symbols].reduce((state, symbol) => automaton.step(state, symbol), automaton.start());
const codePoints = (text) => [...text].map((character) => character.codePointAt(0));

suite('sparse automata', (test) => {
  test('every pair of short strings agrees with the full table', () => {
    const strings = allStrings('abc', 4);
    for (const transpositions of [false, true]) {
      for (const query of strings) {
        for (const word of strings) {
          const row = editTable([...word], [...query], transpositions).at(-1);
          assert.equal(editDistance(query, word, { transpositions }), row.at(-1));
          for (const maxDistance of [0, 1, 2]) {
            const automaton = new SparseCodePointAutomaton(query, maxDistance, { transpositions });
            const state = after(automaton, codePoints(word));
            assert.equal(automaton.distance(state), row.at(-1) <= maxDistance ? row.at(-1) : undefined);
            assert.equal(automaton.isMatch(state), row.at(-1) <= maxDistance);
            assert.equal(automaton.canMatch(state), Math.min(...row) <= maxDistance);
          }
        }
      }
    }
  });

  test('all symbols outside the transitions lead to one state, and no step changes its input', () => {
    forAll(
      [textOver('abcde'), textOver('abcde', 5), fc.nat(3), fc.boolean()],
      (query, word, k, transpositions) => {
        const automaton = new SparseCodePointAutomaton(query, k, { transpositions });
        const state = after(automaton, codePoints(word));
        const copy = structuredClone(state);
        const transitions = automaton.transitions(state);
        assert.deepEqual(
          transitions,
          [...new Set(transitions)].sort((a, b) => a - b),
        );
        for (const symbol of codePoints('abcde').filter((other) => !transitions.includes(other))) {
          assert.deepEqual(automaton.step(state, symbol), automaton.step(state, 0));
        }
        assert.deepEqual(state, copy);
      },
      1000,
    );
  });

  test('a byte automaton walks any set by the distance in UTF-8', () => {
    forAll(
      [entriesOver('aé寿😀', 3), textOver('aè寿😁', 3), fc.nat(4), fc.boolean()],
      (entries, query, k, transpositions) => {
        const near = sortedSet(entries.map(([word]) => word)).filter(
          (word) => distanceOf(Buffer.from(word), Buffer.from(query), transpositions) <= k,
        );
        for (const set of everyForm(entries)) {
          assert.deepEqual([...set.search(new SparseByteAutomaton(query, k, { transpositions }))], near);
        }
      },
    );
  });

  test('é is one code point and two bytes', () => {
    const byCodePoint = new SparseCodePointAutomaton('cafe', 2);
    const byByte = new SparseByteAutomaton(Buffer.from('cafe'), 2);
    assert.equal(byCodePoint.distance(after(byCodePoint, codePoints('café'))), 1);
    assert.equal(byByte.distance(after(byByte, Buffer.from('café'))), 2);
  });

  test('the start state matches when the query can be deleted', () => {
    const automaton = new SparseCodePointAutomaton('a', 2);
    assert.ok(automaton.isMatch(automaton.start()));
  });

  test('bad arguments are refused', () => {
    assert.throws(() => new SparseByteAutomaton([1], 1), /TypeError: query/);
    assert.throws(() => new SparseCodePointAutomaton('a', -1), /RangeError: maxDistance/);
    assert.throws(() => editDistance('a', 1n), /TypeError: b .* 1n/);
  });
});
