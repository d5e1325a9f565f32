import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { Dawg, encodeDawg } from '../../src/index.js';
import { loadDawg, loadDictionary } from '../../src/node/index.js';
import { encodeDictionary, readDictionary, Speller, SpellingDictionary } from '../../src/spell/index.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { treeWith } from '../support/documents.js';
import { suite } from '../support/suite.js';

const hunspell = (stem, word) => ({ [`${stem}.aff`]: 'SET UTF-8\n', [`${stem}.dic`]: `1\n${word}\n` });

async function inProject(files, use, folder = '') {
  const [path, before] = [treeWith(files), process.cwd()];
  process.chdir(path(folder));
  try {
    await use(path);
  } finally {
    process.chdir(before);
  }
}

const reported = async (...args) =>
  (await outputOf(['check', '--limit', '0', ...args]))
    .replace(/:\d+:\d+:/g, '')
    .trim()
    .split('\n')
    .join();

suite('finding dictionaries', (test) => {
  const FILES = { ...hunspell('node_modules/dictionary-xh/index', 'molo'), ...hunspell('dicts/zu_ZA', 'sawubona') };

  test('-d takes a folder or a name, and --locale alone finds what is installed', () =>
    inProject(FILES, async (path) => {
      const wrongWith = (...flags) =>
        outputOf(['check', '--unique', ...flags], 'molo sawubona', { env: { DICPATH: `/none:${path('dicts')}` } });
      for (const flags of [
        '-d node_modules/dictionary-xh',
        '-d xh_ZA',
        '-d dictionary-xh',
        '--locale xh',
        '--locale xh-ZA',
      ])
        assert.equal(await wrongWith(...flags.split(' ')), 'sawubona\n', flags);
      for (const flags of ['-d zu_ZA', '-d zu-ZA', '-d dicts/zu_ZA', '-d dicts', '--locale zu'])
        assert.equal(await wrongWith(...flags.split(' ')), 'molo\n', flags);
      assert.equal(await outputOf(['fuzzy', 'mola', '--locale', 'xh']), 'molo\t1\n');
    }));

  test('a language that is not installed never becomes English in silence', async () => {
    for (const args of [
      ['correct', '--locale', 'zu'],
      ['check', '-d', 'zu_ZA'],
      ['suggest', '--locale', 'zu'],
      ['fuzzy', '--locale', 'zu'],
    ]) {
      const { status, stdout, stderr } = await lexomaton(args, 'Das ist');
      assert.deepEqual([status, stdout, /npm install dictionary-zu.*hunspell-zu/.test(stderr)], [2, '', true]);
    }
    for (const locale of ['en-AU', 'en_CA'])
      assert.equal((await lexomaton(['check', '--locale', locale], 'colour')).status, 0);
  });

  test("Hunspell's personal dictionaries are read as such", () =>
    inProject({ '.hunspell_en_US': 'zorb/walk\n*manger\n', mine: 'zorb/walk\n*manger' }, async () => {
      for (const flags of [
        ['--words', '.hunspell_en_US'],
        ['-p', 'mine'],
      ]) {
        const { stdout, stderr } = await lexomaton(['check', '--unique', ...flags], 'zorb zorbing manger');
        assert.deepEqual([stdout, /other forms/.test(stderr)], ['manger\n', false]);
      }
    }));

  test('a spelling dictionary is read from a file or a response, and the wrong call names the right one', async () => {
    const words = Dawg.from(['molo']);
    const path = treeWith({ 'a.spell': encodeDictionary(SpellingDictionary.from(words)), 'a.dawg': encodeDawg(words) });
    for (const loading of [
      loadDictionary(path('a.spell')),
      readDictionary(new Response(readFileSync(path('a.spell')))),
    ])
      assert.deepEqual(new Speller(await loading).suggest('mola'), ['molo']);
    await assert.rejects(loadDawg(path('a.spell')), { name: 'DawgFormatError', message: /loadDictionary/ });
    await assert.rejects(loadDictionary(path('a.dawg')), { name: 'DawgFormatError', message: /loadDawg/ });
  });
});

suite('checking a project', (test) => {
  const FILES = { 'a.md': 'zorb colour wrnog', 'docs/b.md': 'Zorb blort wrnog', 'docs/old/c.md': 'quuxx' };

  test('--exclude and !GLOB leave files out', () =>
    inProject(FILES, async () => {
      assert.equal(await reported('.', '--exclude', 'b.md', '--exclude', './a.*'), 'docs/old/c.md quuxx');
      assert.equal(await reported('docs', '!old'), await reported('docs/b.md'));
      assert.equal(await reported('**/*.md', '!docs/**'), await reported('a.md'));
      assert.equal(await outputOf(['correct', '--write', '.', '!*.md']), '');
    }));

  test('--unique gives a word list that makes the check pass', () =>
    inProject({ ...FILES, 'words.txt': '', 'lexomaton.json': '{"wordFiles": ["words.txt"]}' }, async () => {
      const { status, stdout } = await lexomaton(['check', '--unique', '.']);
      assert.deepEqual([status, stdout], [1, 'Zorb\nblort\ncolour\nquuxx\nwrnog\nzorb\n']);
      writeFileSync('words.txt', stdout);
      assert.equal((await lexomaton(['check', '.'])).status, 0);
    }));

  test('the nearest settings hold, flags add to them or win, and they are not reported themselves', async () => {
    const settings = { locale: 'en-GB', words: ['zorb'], wordFiles: ['words'], exclude: ['docs/old', 'xqzzy'] };
    for (const file of [
      { 'lexomaton.json': JSON.stringify(settings) },
      { 'package.json': JSON.stringify({ lexomaton: settings }) },
    ]) {
      const use = async () => {
        assert.equal(await reported('..'), '../a.md wrnog,../docs/b.md wrnog');
        assert.equal(await reported('..', '--locale', 'en-US', '--exclude', 'b.md'), '../a.md colour,../a.md wrnog');
      };
      await inProject({ ...FILES, ...file, words: 'blort', 'docs/package.json': '{}' }, use, 'docs');
    }
  });

  test('an unknown key or a bad value is named', async () => {
    const cases = {
      '{"exlude": []}': /unknown key "exlude". Did you mean exclude/,
      '{"words": "zorb"}': /"words" must be an array of strings/,
      '{"exclude": ["a", 3]}': /"exclude"\[1\] must be a string/,
      '{"locale": "no such"}': /"locale" must be a language tag/,
      '{"wordFiles": ["none"]}': /"wordFiles" names none/,
      '[]': /must be an object/,
      '{\n"words": [,]}': /lexomaton.json:2: this is not valid JSON/,
    };
    for (const [text, message] of Object.entries(cases)) {
      await inProject({ 'lexomaton.json': text }, async () => {
        const { status, stderr } = await lexomaton(['check'], 'cat');
        assert.equal(status, 2);
        assert.match(stderr, message);
      });
    }
  });
});
