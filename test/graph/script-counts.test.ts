import assert from 'node:assert/strict';
import { countWordsByScript } from '../../src/graph/script-counts.js';
import { Dawg } from '../../src/index.js';
import { Script } from '../../src/text/scripts.js';
import { suite } from '../support/suite.js';

suite('countWordsByScript', (test) => {
  test('counts a word under the script of its first letter, and skips words with no letter', () => {
    assert.deepEqual(countWordsByScript(Dawg.from(['', '42', '3d', 'cat', 'μm', 'дом', 'дым'])), [
      [Script.Latin, 2],
      [Script.Greek, 1],
      [Script.Cyrillic, 2],
    ]);
  });

  test('stops counting a script at a thousand words', () => {
    const words = Array.from({ length: 1500 }, (_, number) => `a${number}`);
    assert.deepEqual(countWordsByScript(Dawg.from([...words, 'дом'])), [
      [Script.Latin, 1000],
      [Script.Cyrillic, 1],
    ]);
  });
});
