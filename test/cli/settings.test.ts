import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { inFolder, lexomaton } from '../support/cli.js';
import { treeWith, wordsIn } from '../support/documents.js';
import { suite } from '../support/suite.js';

const filesWithTypos = async (folder) =>
  (await inFolder(folder, 'check', '.')).stdout.match(/^[^:]+(?=:.* mesage)/gm) ?? [];
const withSettings = (settings, name = 'lexomaton.json') =>
  inFolder(treeWith({ [name]: settings, 'a.txt': 'Zorvath' })(), 'check', 'a.txt');

suite('settings and files as people save them', (test) => {
  test('settings are read in UTF-16, with comments, a last comma and a schema', async () => {
    const text = '// Ours\r\n{ "$schema": "https://example.com/a//b", /* names */ "words": ["Zorvath", "a,]",], }';
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const bytes of [text, utf16, Buffer.from(utf16).swap16()])
      assert.deepEqual(await withSettings(bytes), { status: 0, stdout: '', stderr: '' });
  });

  test('settings in a code page, or otherwise broken, are refused with the line', async () => {
    for (const bytes of [
      Buffer.from('{\n"words": ["café"] }', 'latin1'),
      '{\n"words": [,] }',
      '{ "words": []\n/* open }',
    ]) {
      const { status, stderr } = await withSettings(bytes);
      assert.deepEqual([status, /lexomaton.json:(\d)/.exec(stderr)?.[1]], [2, '2']);
    }
  });

  test('a broken package.json matters only if it has settings', async () => {
    const broken = [
      '{ "dependencies": { "lexomaton": "1" }',
      Buffer.from('{ "name": "lexomaton", "author": "José" oops }', 'latin1'),
      '{ "lexomaton": { "words": [] } oops }',
    ];
    const statuses = [];
    for (const text of broken) statuses.push((await withSettings(text, 'package.json')).status);
    assert.deepEqual(statuses, [1, 1, 2]);
  });

  test('exclusions may have backslashes, and take a file in again', async () => {
    for (const [exclude, expected] of [
      [['docs\\drafts'], ['docs/a.md', 'docs/b.md']],
      [['docs\\**\\c.md'], ['docs/a.md', 'docs/b.md']],
      [['docs', '!docs/a.md'], ['docs/a.md']],
    ]) {
      const files = Object.fromEntries(['docs/a.md', 'docs/b.md', 'docs/drafts/c.md'].map((name) => [name, 'mesage']));
      assert.deepEqual(
        await filesWithTypos(treeWith({ ...files, 'lexomaton.json': JSON.stringify({ exclude }) })()),
        expected,
      );
    }
  });

  test('what is ignored is what git ignores: not a tracked file, nor one of another repository', async () => {
    const names = ['a.log', 'b.log', 'out/kept.md', 'out/made.md', 'inner/c.log'];
    const path = treeWith({
      ...Object.fromEntries(names.map((name) => [`main/${name}`, 'mesage'])),
      'main/.gitignore': '*.log\nout/\n',
    });
    const git = (folder, ...args) =>
      execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
        cwd: path(folder),
        stdio: 'pipe',
      });
    for (const folder of ['main', 'main/inner']) git(folder, 'init');
    git('main', 'add', '-f', 'a.log', 'out/kept.md');
    assert.deepEqual(await filesWithTypos(path('main')), ['a.log', 'inner/c.log', 'out/kept.md']);
    git('main', 'commit', '--no-gpg-sign', '-m', 'Start');
    git('main', 'worktree', 'add', '../second');
    appendFileSync(path('main/.git/info/exclude'), '\nown.md\n');
    writeFileSync(path('second/own.md'), 'mesage');
    assert.deepEqual(await filesWithTypos(path('second')), ['a.log', 'out/kept.md']);
  });

  test('UTF-8 with a stray zero is not taken for UTF-16', async () => {
    for (const text of ['We recieve mail.\0\n', 'Привет, мир\0\n']) {
      const named = await lexomaton(['check', treeWith({ 'a.txt': text })('a.txt')]);
      assert.deepEqual([named.status, (await lexomaton(['check'], text)).status], [2, 2]);
    }
  });

  test('--encoding applies to every input that has no byte-order mark', async () => {
    const flags = ['--encoding', 'windows-1252'];
    for (const bytes of [Buffer.from('\ufeffI didn’t mesage\n'), Buffer.from('I didn\x92t mesage\n', 'latin1')]) {
      assert.equal(await wordsIn('a.md', bytes, ...flags), 'mesage');
      assert.equal((await lexomaton(['check', '--unique', ...flags], [bytes])).stdout, 'mesage\n');
    }
  });

  test('UTF-16 with no byte-order mark is refused until --encoding names it', async () => {
    const bytes = Buffer.from('A mesage\n', 'utf16le');
    const { status, stderr } = await lexomaton(['check', treeWith({ 'a.md': bytes })('a.md')]);
    assert.equal(status, 2);
    assert.match(stderr, /a\.md:1: .*--encoding utf-16le/);
    assert.equal(await wordsIn('a.md', bytes, '--encoding', 'utf-16le'), 'mesage');
    assert.match(
      (await withSettings(Buffer.from('{}', 'utf16le'))).stderr,
      /lexomaton\.json:1: .*Save the file as UTF-8\.$/m,
    );
  });
});
