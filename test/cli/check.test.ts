import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ListDictionary } from '../../src/spell/dictionary/list-dictionary.js';
import { inFolder, lexomaton, outputOf } from '../support/cli.js';
import { check, git, treeWith, wordsIn } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const MARKDOWN = `---
title: A titel
slug: xqzzy
---
# Heding

Some **bo**ld \`xqzzy\`s, [a lnik](xqzzy/xqzzy "a tooltpi") and ![a pictrue][xqzzy].[^xqzzy] <kbd>xqzzy</kbd> :xqzzy:
Use kubectl, caf&eacute; and getUserNmae if a < b. It\\'s an ESM pacakge, teh end.

    xqzzy

\`\`\`xqzzy
xqzzy
\`\`\`

<img src="xqzzy" alt="a lgoo"> <!-- xqzzy -->

| wrods | b |
| ----- | - |

[xqzzy]: http://xqzzy.example
[^xqzzy]: A ntoe.
`;

const HTML = `<!doctype html><title>A titel</title><style>xqzzy { a: b }</style><script>if (a<b) xqzzy()</script>
<p class="xqzzy" title="r&eacute;sum&eacute; tooltpi">😀 <b>S</b>ome na&iuml;ve d&eacute;tial&nbsp;here<br>there <a href=xqzzy>one</a><a>two</a>
<pre><code>xqzzy <code>xqzzy</code> xqzzy</code></pre><code/>wrnog <code>xqzzy</code>s <input placeholder='Serach'>`;

const CODE = String.raw`//recieve teh value
const userNmae = fs.readFileSync('first\nsecond\tthrid caf\u00e9 it\'s C:\temp %sfiles', { btn, nodetype });
`;

suite('checking documents', (test) => {
  test('Markdown: what a reader sees', async () => {
    assert.equal(await wordsIn('a.md', MARKDOWN), 'titel Heding lnik tooltpi pictrue Nmae pacakge teh lgoo wrods ntoe');
    assert.equal(await check('a.md', MARKDOWN.replaceAll('\n', '\r\n')), await check('a.md', MARKDOWN));
  });

  test('HTML: text, titles and alt text, with entities decoded and columns exact', async () => {
    assert.equal(await check('a.html', HTML), '1:25 titel, 2:46 tooltpi, 2:80 détial, 3:62 wrnog, 3:108 Serach');
  });

  test('code: identifiers are split and escapes understood', async () => {
    assert.equal(await wordsIn('a.js', CODE), 'recieve teh Nmae thrid');
    assert.equal(await wordsIn('run', '#!/bin/sh\nkubectl getUser'), '');
  });

  test('the syntax can be named, and plain text has no jargon', async () => {
    assert.equal(await wordsIn('a.md', '`xqzzy` kubectl', '--syntax', 'text'), 'xqzzy kubectl');
    assert.equal(
      await outputOf(['check', '--syntax', 'markdown', '--limit', '0'], '```\nxqzzy\n```\nwrnog'),
      '<stdin>:4:1: wrnog\n',
    );
    assert.equal(await wordsIn('a.md.gz', gzipSync('`xqzzy` wrnog')), 'wrnog');
    assert.match((await lexomaton(['check', '--syntax', 'tex'])).stderr, /--syntax must be one of/);
  });

  test('a rare word is excused, unless it is one edit from a common one', async () => {
    assert.equal(await wordsIn('a.md', 'The oryxes went by the pard of ane wadi.'), 'pard ane');
  });

  test('a comment turns checking off for a line or a stretch', async () => {
    const lines = [
      'wrnoga // lexomaton-disable-line',
      '# lexomaton-disable-next-line',
      'wrnogb',
      'wrnogc /* lexomaton-disable */ wrnogd',
      'wrnoge',
      '/* cspell:enable */ wrnogf',
    ];
    for (const name of ['a.js', 'a.txt']) assert.equal(await wordsIn(name, lines.join('\n')), 'wrnogc wrnogf');
    assert.equal(
      await wordsIn('a.md', '`<!-- lexomaton-disable -->` wrnoga\n\n<!-- lexomaton-disable -->\nwrnogb'),
      'wrnoga',
    );
  });

  test('folders and globs honour .gitignore, and skip what is binary or generated', async () => {
    const wrong = 'wrnog';
    const path = treeWith({
      '.gitignore': '# a comment\n*.log\nout/\nmine.txt',
      'a.md': wrong,
      'a.log': wrong,
      'mine.txt': wrong,
      'logo.png': Buffer.from('\x89PNG\0wrnog', 'latin1'),
      'out/b.md': wrong,
      'node_modules/c.md': wrong,
      'docs/.gitignore': '!keep.log\n/d.md',
      'docs/keep.log': wrong,
      'docs/other.log': wrong,
      'docs/d.md': wrong,
      'docs/deep/d.md': wrong,
    });
    symlinkSync('..', path('docs/loop'));
    const filesOf = async (...operands) =>
      (await outputOf(['check', ...operands.map(path)])).replaceAll(`${path()}/`, '').replace(/:.*\n/g, ' ').trim();
    assert.equal(await filesOf('', 'a.md'), 'a.md docs/deep/d.md docs/keep.log');
    assert.equal(
      (await inFolder(path(), 'check', 'docs')).stdout.replace(/:.*\n/g, ' '),
      'docs/deep/d.md docs/keep.log ',
    );
    assert.equal(await filesOf('**/*.md'), 'a.md docs/deep/d.md');
    assert.equal(await filesOf('*.{md,png}', 'a.log', 'out'), 'a.md a.log out/b.md');
    assert.equal((await lexomaton(['check', path('logo.png')])).status, 2);
  });

  test('globs name what a shell would, and git has the last word on what is ignored', async () => {
    const names =
      'app/(shop)/a.md app/shop/b.md app/[id]/c.md b.md d.md x.map/e.md build/f.md a/build/g.md a/build/h.log mine.md';
    const path = treeWith({
      ...Object.fromEntries(names.split(' ').map((name) => [name, 'wrnog'])),
      '.gitignore': 'build\n*.log',
      'a/.gitignore': '!build',
      'home/.gitconfig': '[core]\nexcludesFile = ~/ignored',
      'home/ignored': 'mine.md\nhome',
    });
    git(path(), 'init');
    const filesOf = async (operand) =>
      (await outputOf(['check', `${path()}/${operand}`], '', { env: { HOME: path('home') } }))
        .replaceAll(`${path()}/`, '')
        .replace(/:.*\n/g, ' ')
        .trim();
    assert.equal(await filesOf('app/(shop)/*.md'), 'app/(shop)/a.md');
    assert.equal(await filesOf('*/(shop)/*.md'), 'app/(shop)/a.md');
    assert.equal(await filesOf('app/\\[id\\]/*.md'), 'app/[id]/c.md');
    assert.equal(await filesOf('[!b].md'), 'd.md');
    assert.equal(await filesOf('app/s*'), 'app/shop/b.md');
    assert.equal(await filesOf(''), 'a/build/g.md app/(shop)/a.md app/[id]/c.md app/shop/b.md b.md d.md x.map/e.md');
  });

  test('a file that cannot be read is reported, and the rest are still checked', async () => {
    const path = treeWith({ 'a.txt': Buffer.from('fine\nsch\xf6n', 'latin1'), 'b.txt': 'wrnog' });
    const { status, stdout, stderr } = await lexomaton(['check', path('none'), path('*.xyz'), path()]);
    assert.deepEqual([status, stdout.includes('wrnog')], [2, true]);
    assert.match(stderr, /none: no such file.*\n.*xyz: no file matches\n.*a.txt:2: not valid UTF-8/);
  });

  test('--words and -d may repeat, and --locale chooses British', async () => {
    const path = folderWith({ a: 'xqzzy', b: 'zzyqx\n!kubectl' });
    assert.equal(
      await wordsIn('x.md', 'xqzzy zzyqx kubectl cat', '--words', path('a'), '--words', path('b')),
      'kubectl',
    );
    assert.equal(await wordsIn('x.txt', 'xqzzy zzyqx cat', '-d', path('a'), '-d', path('b')), 'cat');
    assert.equal(await wordsIn('x.md', 'colour color', '--locale', 'en-GB'), 'color');
  });

  test('a word is suggested for once between the same neighbours', async () => {
    const { visitNear } = ListDictionary.prototype;
    const asked = [];
    ListDictionary.prototype.visitNear = function (entry, reach, visit) {
      if (reach.minDistance === 0) asked.push(entry);
      visitNear.call(this, entry, reach, visit);
    };
    const output = await outputOf(['check', '--limit', '1'], 'wrnog. teh. wrnog.');
    ListDictionary.prototype.visitNear = visitNear;
    assert.deepEqual(
      [asked, output.match(/\w+$/gm)],
      [
        ['wrnog', 'teh'],
        ['wrong', 'the', 'wrong'],
      ],
    );
  });
});
