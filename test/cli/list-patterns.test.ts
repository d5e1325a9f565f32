import assert from 'node:assert/strict';
import { lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

suite('the list command', (test) => {
  test('filters by a regular expression, a wildcard and an anagram, and explains a refused one', async () => {
    const list = ['list', folderWith({ 'w.txt': 'act\nat\ncat\ncot\n' })('w.txt')];
    assert.equal(await outputOf([...list, '--regex', 'c[ao]t']), 'cat\ncot\n');
    assert.equal(await outputOf([...list, '--wildcard', 'a*', '--anagram', 'tca', '--partial']), 'act\nat\n');
    assert.match((await lexomaton([...list, '--regex', '(a)\\1'])).stderr, /back-reference/);
    assert.match((await lexomaton([...list, '--partial'])).stderr, /goes with --anagram/);
  });
});
