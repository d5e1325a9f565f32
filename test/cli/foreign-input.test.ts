import assert from 'node:assert/strict';
import { Dawg, encodeDawg, openDawg } from '../../src/index.js';
import { encodeDawgSections } from '../../src/io/encode.js';
import { DAWG_FILE } from '../../src/io/format/symbols.js';
import { buildDawgSnapshot } from '../../src/io/ready/encode.js';
import { writeReadyFrame } from '../../src/io/ready/write-snapshot.js';
import { Speller } from '../../src/spell/index.js';
import { inFolder, lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

suite('input that someone else wrote', (test) => {
  test('a ready file is decoded, with the cache or without, so its ready section has no say', async () => {
    const twoFaced = writeReadyFrame(
      DAWG_FILE,
      encodeDawgSections(Dawg.from(['cat'])),
      buildDawgSnapshot(Dawg.from(['cot', 'cut'])),
    );
    assert.equal(openDawg(twoFaced).size, 2);
    const path = folderWith({ twoFaced });
    const cached = { XDG_CACHE_HOME: path() };
    for (const env of [{}, cached, cached]) {
      assert.equal(await outputOf(['list', path('twoFaced')], '', { env }), 'cat\n');
      assert.equal(await outputOf(['fuzzy', 'cat', '-d', path('twoFaced')], '', { env }), 'cat\t0\n');
      assert.match(await outputOf(['info', path('twoFaced')], '', { env }), /^words +1\n/);
    }
  });

  test('a damaged .spell file is not read as a word list', async () => {
    const { status, stderr } = await lexomaton(['list', folderWith({ 'x.spell': 'Not Found\n' })('x.spell')]);
    assert.deepEqual([status, /not a lexomaton spelling dictionary/.test(stderr)], [2, true]);
  });

  test('control characters in file names are escaped in reports and errors, and are exact in JSON', async () => {
    const [name, shown] = ['a\x1b[31m\nb\u202e.md', 'a\\u001b[31m\\nb\\u202e.md'];
    const path = folderWith({ [name]: 'We will recieve the mail today.\n' });
    const run = (...args) => inFolder(path(), ...args);
    assert.equal((await run('check', '--limit', '1', '.')).stdout, `${shown}:1:9: recieve -> receive\n`);
    assert.equal(JSON.parse((await run('check', '--json', '.')).stdout).file, name);
    assert.equal((await run('correct', '--write', '.')).stdout, `${shown}:1:9: recieve -> receive\n`);
    assert.equal((await run('list', `no${name}`)).stderr, `lexomaton: no${shown}: no such file or directory\n`);
  });

  test('control characters in the words of a dictionary are escaped, and are exact in JSON', async () => {
    const file = folderWith({ file: encodeDawg(Dawg.from(['ca\x9bt'])) })('file');
    assert.equal(await outputOf(['list', file]), 'ca\\u009bt\n');
    assert.equal(await outputOf(['fuzzy', 'cat', '-d', file]), 'ca\\u009bt\t1\n');
    assert.equal(await outputOf(['suggest', 'cat', '-d', file]), 'ca\\u009bt\n');
    assert.equal(JSON.parse(await outputOf(['list', file, '--json'])).word, 'ca\x9bt');
  });

  test('word pairs count whatever their case, apostrophe or normal form', () => {
    for (const [locale, before, pair] of [
      ['de', 'die', 'die Maus'],
      ['de', "geht's", 'Geht’s MAUS'],
      ['de', 'für', 'fu\u0308r maus'],
      ['tr', 'ılık', 'ILIK Maus'],
    ]) {
      const words = Dawg.from(['Haus', 'Maus', 'Zaun', before]);
      const best = (own) =>
        new Speller(words, {
          locale,
          context: Dawg.fromEntries([
            [own, 50],
            ['x y', 1],
          ]),
        }).suggest('Paus', { before: `${before} ` })[0];
      assert.deepEqual([best(pair), best(pair.replace(/maus/i, 'Haus'))], ['Maus', 'Haus']);
    }
  });

  test('a lookup in a language that is not installed is refused', async () => {
    for (const command of ['fuzzy', 'complete']) {
      const { status, stdout, stderr } = await lexomaton([command, '--locale', 'xh', 'molo']);
      assert.deepEqual([status, stdout, /no dictionary for xh/.test(stderr)], [2, '', true]);
    }
  });
});
