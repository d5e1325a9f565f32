import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortSuffixes } from '../../../src/search/suffix-array/sort.js';
import { allStrings } from '../../support/naive.js';
import { forAll } from '../../support/random.js';
import { suite } from '../../support/suite.js';

function assertSorted(bytes) {
  const expected = [...bytes.keys()].sort((a, b) => Buffer.compare(bytes.subarray(a), bytes.subarray(b)));
  assert.deepEqual([...sortSuffixes(bytes, 256)], expected);
}

suite('suffix sorting', (test) => {
  test('every short text over a tiny alphabet is sorted correctly', () => {
    for (const text of [...allStrings('ab', 12), ...allStrings('abc', 7)]) assertSorted(Buffer.from(text));
  });

  test('random bytes are sorted correctly, also when they repeat', () => {
    forAll([fc.uint8Array({ maxLength: 200, size: 'max' })], (bytes) => {
      assertSorted(bytes);
      assertSorted(Buffer.concat([bytes, bytes, bytes]));
    });
  });

  test('one repeated letter and a Fibonacci string are sorted correctly', () => {
    let [shorter, longer] = ['a', 'ab'];
    while (longer.length < 5000) [shorter, longer] = [longer, longer + shorter];
    for (const text of [longer, 'a'.repeat(5000)]) assertSorted(Buffer.from(text));
  });
});
