// The first promise: a program that worked with one release works with every later one.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, copyFileSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ENTRY_POINTS } from '../scripts/entry-points.js';
import {
  AnagramAutomaton,
  Dawg,
  decodeDawg,
  parseWordList,
  RegExpAutomaton,
  Trie,
  WildcardAutomaton,
} from '../src/index.js';
import { britishSpeller } from '../src/spell/en/british.js';
import { englishSpeller } from '../src/spell/en/index.js';
import { Speller } from '../src/spell/index.js';
import { lexomaton } from './support/cli.js';
import { folderWith } from './support/files.js';
import { SNAPSHOT } from './support/public-api.js';
import { suite } from './support/suite.js';

const RESULTS = {
  fed2fed: ['teh', 'the', 'cat', 3, ['cat'], 'receive', ['cat', 'cat'], 1, ['!Kung', 'Zulu'], ['Köln']],
  '4bc0c9c': [['Catz'], ['cats'], 'piece', 'the colour', ['the', 'cat'], ['cat'], 'cat', 1],
};
const words = (text, options) => parseWordList(text, options).map(([word]) => word);

suite('programs written for a release', (test) => {
  test('still compile against the published types', () => {
    const path = folderWith({ 'package.json': '{ "type": "module" }' });
    const tsc = (...args) =>
      execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { encoding: 'utf8' });
    tsc('-p', 'tsconfig.build.json', '--emitDeclarationOnly', '--outDir', path('types'));
    const files = readdirSync('test/fixtures/programs');
    for (const file of files) copyFileSync(`test/fixtures/programs/${file}`, path(file));
    const paths = Object.fromEntries(
      Object.entries(ENTRY_POINTS).map(([name, file]) => [name, [`./types/${file}.d.ts`]]),
    );
    const compilerOptions = {
      strict: true,
      noImplicitOverride: true,
      noEmit: true,
      target: 'es2022',
      module: 'nodenext',
      types: [],
      paths,
    };
    writeFileSync(path('tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    assert.equal(tsc('-p', path('tsconfig.json')), '');
  });

  for (const [release, expected] of Object.entries(RESULTS)) {
    test(`that of ${release} gives what it gave`, async () => {
      const source = readFileSync(`test/fixtures/programs/${release}.ts`, 'utf8').replace(
        /from '(lexomaton[^']*)'/g,
        (_, name) => `from '${import.meta.resolve(`../src/${ENTRY_POINTS[name]}.ts`)}'`,
      );
      assert.deepEqual((await import(folderWith({ 'program.mts': source })('program.mts'))).results, expected);
    });
  }

  test('a subclass of any public class may use any name that its types do not', async () => {
    const snapshot = readFileSync(SNAPSHOT, 'utf8');
    let classCount = 0;
    for (const file of Object.values(ENTRY_POINTS)) {
      for (const [name, value] of Object.entries(await import(`../src/${file}.js`))) {
        const declared = new RegExp(`^class ${name}\\b[^]*?^}`, 'm').exec(snapshot)?.[0];
        if (declared === undefined) continue;
        classCount++;
        const isHidden = (member) =>
          member !== 'constructor' && !new RegExp(`^ +(get )?${member}\\b`, 'm').test(declared);
        assert.deepEqual(Object.getOwnPropertyNames(value.prototype).filter(isHidden), [], name);
      }
    }
    assert.ok(classCount >= 20);
  });

  test('what a subclass overrides is used', () => {
    const shy = new (class extends Trie {
      fuzzy(...call) {
        return super.fuzzy(...call).filter(({ word }) => word !== 'cot');
      }
    })(['cat', 'cot']);
    assert.deepEqual(new Speller(shy).suggest('cxt'), ['cat']);
    const dawg = Dawg.from(['a', 'abcdef']);
    for (const Base of [WildcardAutomaton, AnagramAutomaton, RegExpAutomaton]) {
      const any = new (class extends Base {
        isMatch = () => true;
        canMatch = () => true;
      })('a');
      assert.deepEqual([...dawg.search(any)], ['a', 'abcdef'], Base.name);
    }
  });

  test('methods and functions serve as callbacks', () => {
    const speller = new Speller(Dawg.from(['the', 'cat']));
    const expected = [{ word: 'teh', start: 0, end: 3 }];
    assert.deepEqual(['teh cat'].map(speller.checkText, speller), [expected]);
    for (const key of ['a', 7, null, undefined, {}, Symbol()])
      assert.deepEqual(speller.checkText('teh', key), expected);
    assert.deepEqual(['cat', 'teh'].filter(speller.check, speller), ['cat']);
    ['cat'].forEach(speller.remove, speller);
    assert.equal(speller.check('cat'), false);
    ['cat'].forEach(speller.forget, speller);
    assert.equal(speller.check('cat'), true);
    for (const make of [englishSpeller, britishSpeller])
      assert.ok([[Dawg.from(['zorvath'])]].map(make)[0].check('zorvath'));
  });

  test('a proxy of a word set is a word set', () => {
    const bound = (target) =>
      new Proxy(target, { get: (own, key) => (typeof own[key] === 'function' ? own[key].bind(own) : own[key]) });
    for (const make of [Dawg.from, (list) => new Trie(list)]) {
      const speller = new Speller(bound(make(['the', 'cat', 'Sri Lanka'])), { context: bound(make(['the cat'])) });
      assert.deepEqual([speller.suggest('caat', { before: 'the ' }), speller.checkText('Sri Lanka')], [['cat'], []]);
    }
  });

  test('a plain list keeps the words that look like marks', async () => {
    assert.deepEqual(
      [words('!Kung\nZulu'), words('~ish\n+44\nA*')],
      [
        ['!Kung', 'Zulu'],
        ['~ish', '+44', 'A*'],
      ],
    );
    assert.deepEqual(
      [words('# ours\n!Kung\nA*'), words('~ish\nZulu # a people'), words('~ish', { format: 'cspell' })],
      [['A*'], ['ish', 'Zulu'], ['ish']],
    );
    assert.deepEqual(
      ['# list\nC++\nA+\n*nix', '# cspell-tools: keep-case\nC++\nA+\n*nix'].map((text) => words(text)),
      [
        ['C++', 'A+', '*nix'],
        ['C++', 'nix'],
      ],
    );
    const path = folderWith({ plain: '!Kung\nZulu', commented: '# ours\n!Kung\n~ish\n+ly\nZulu' });
    assert.deepEqual(await lexomaton(['list', path('plain')]), { status: 0, stdout: '!Kung\nZulu\n', stderr: '' });
    assert.match(
      (await lexomaton(['list', path('commented')])).stderr,
      /commented:2: .*"!Kung", and in 1 more line.*--format words/,
    );
    const checked = await lexomaton(
      ['check', '--limit', '0', '--words', folderWith({ own: '!cat\n~zorv\nDisney+' })('own')],
      'cat zorv',
    );
    assert.deepEqual(
      [checked.stdout, /"!cat", and in 1 more line\./.test(checked.stderr)],
      ['<stdin>:1:1: cat\n', true],
    );
  });

  test('a file that is named and is no text is an error', async () => {
    const path = folderWith({ 'report.docx': 'PK\x03\x04\x14\0', 'a.txt': 'the\0cat', 'b.txt': 'teh' });
    for (const name of ['report.docx', 'a.txt']) {
      for (const others of [[], [path()]]) {
        const { status, stderr } = await lexomaton(['check', ...others, path(name)]);
        assert.deepEqual([status, stderr.includes(name)], [2, true]);
      }
    }
    assert.deepEqual({ ...(await lexomaton(['check', path()])), stdout: '' }, { status: 1, stdout: '', stderr: '' });
  });

  test('a file built over an open, longer one is valid', async () => {
    const path = folderWith({ 'w.txt': 'cat', longer: 'x'.repeat(9999) });
    const descriptor = openSync(path('longer'), 'r+');
    await lexomaton(['build', path('w.txt'), '-o', `/dev/fd/${descriptor}`]);
    closeSync(descriptor);
    assert.deepEqual([...decodeDawg(readFileSync(path('longer')))], ['cat']);
  });
});
