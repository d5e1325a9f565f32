import assert from 'node:assert/strict';
import { Dawg, Trie, WildcardAutomaton } from '../../src/index.js';
import { allStrings, sortedSet } from '../support/naive.js';
import { suite } from '../support/suite.js';

suite('wildcards', (test) => {
  test('every short pattern agrees with its regular expression', () => {
    const words = sortedSet(allStrings('a😀', 6));
    const sets = [Dawg.from(words), new Trie(words)];
    for (const pattern of allStrings('a😀?*', 5)) {
      const expression = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'u');
      const expected = words.filter((word) => expression.test(word));
      for (const set of sets) assert.deepEqual([...set.search(new WildcardAutomaton(pattern))], expected, pattern);
    }
  });

  test('a backslash makes the next character literal', () => {
    const set = Dawg.from(['a*', 'ab', 'a?', 'a\\', 'a\\b']);
    const found = (pattern) => [...set.search(new WildcardAutomaton(pattern))];
    assert.deepEqual(['a\\*', 'a\\?', '\\a\\\\*'].map(found), [['a*'], ['a?'], ['a\\', 'a\\b']]);
    assert.throws(() => new WildcardAutomaton('a\\'), /RangeError: pattern/);
  });
});
