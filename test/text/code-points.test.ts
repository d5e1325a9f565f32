import assert from 'node:assert/strict';
import { compareCodePoints } from '../../src/index.js';
import { byCodePoint } from '../support/naive.js';
import { forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

suite('code points', (test) => {
  test('compareCodePoints orders strings as their UTF-8 bytes do', () => {
    forAll([textOver('a\ud7ff\ue000\uffff😀😁', 3), textOver('a\ud7ff\ue000\uffff😀😁', 3)], (a, b) => {
      assert.equal(Math.sign(compareCodePoints(a, b)), byCodePoint(a, b));
    });
  });
});
