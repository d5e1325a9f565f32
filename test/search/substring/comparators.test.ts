import assert from 'node:assert/strict';
import { compareIgnoringCase, prefixFirst } from '../../../src/search/substring/index.js';
import { suite } from '../../support/suite.js';

suite('comparators', (test) => {
  test('the comparators ignore case and put prefixes first', () => {
    assert.deepEqual(['c', 'b', 'B', 'a'].sort(compareIgnoringCase), ['a', 'B', 'b', 'c']);
    assert.deepEqual(['a', 'B', 'c'].sort(prefixFirst('C', { ignoreCase: true })), ['c', 'a', 'B']);
    assert.deepEqual(['a', 'B', 'c', 'Cd'].sort(prefixFirst('c')), ['c', 'B', 'Cd', 'a']);
  });
});
