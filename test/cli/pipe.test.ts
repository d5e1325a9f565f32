import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { Dawg, encodeDawg } from '../../src/index.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { treeWith } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const BANNER = /^@\(#\) International Ispell Version .*\n/;

async function talk(lines, args = [], home = folderWith()()) {
  const { stdout } = await lexomaton(['-a', ...args], lines, { env: { HOME: home } });
  assert.match(stdout, BANNER);
  return stdout.replace(BANNER, '').replace(/^(& \S+) \d+ (\d+: [^,\n]*).*/gm, '$1 $2');
}

suite('the ispell pipe', (test) => {
  test('answers each word with its offset in characters, and each line with an empty one', async () => {
    assert.equal(
      await talk('^😀 cat recieve\n\nqqqqqqqqqqqqzzzzzxj\r\n'),
      '*\n& recieve 7: receive\n\n\n# qqqqqqqqqqqqzzzzzxj 0\n\n',
    );
  });

  test('commands have no answer', async () => {
    assert.equal(await talk('!\n^cat\n%\n+\n-\n~tex\n`\n$$ra a,b\n*\n@zorb\nzorb'), '\n*\n\n');
  });

  test('added words are saved only when asked, beside what the file has', async () => {
    const path = folderWith({ '.hunspell_en_US': 'old/walk\n*blort' });
    await talk('*zorb\n&Blort\n@quux\n#\n*unsaved\n', [], path());
    assert.equal(readFileSync(path('.hunspell_en_US'), 'utf8'), 'old/walk\n*blort\nzorb\nblort\n');
    assert.equal(await talk('zorb blort', [], path()), '*\n*\n\n');
    await talk('*zorb\n#\n', ['-p', path('new')]);
    assert.equal(readFileSync(path('new'), 'utf8'), 'zorb\n');
    const { status, stdout } = await lexomaton(['-a', '-p', path('none/new')], '*zorb\n#\nzorb');
    assert.deepEqual([status, stdout.endsWith('*\n\n')], [2, true]);
  });

  test('a word with a model gets its forms, and keeps its line when other words are saved', async () => {
    const aff = 'SET UTF-8\nSFX O Y 2\nSFX O 0 a .\nSFX O 0 iem k\nSFX M Y 1\nSFX M a o a\n';
    const path = folderWith({ 'pl.aff': aff, 'pl.dic': '2\npomnik/O\npolemika/M\n', own: 'memik/pomnik\r\n' });
    const args = ['-d', path('pl'), '-p', path('own')];
    const verdicts = async (lines) => (await talk(lines, args)).match(/^[*&#]/gm).join('');
    assert.equal(await verdicts('memika memikiem memiko\n*memik\n*blok/pomnik\nblokiem\n*km/zzz\n#\n'), '**&*');
    assert.equal(readFileSync(path('own'), 'utf8'), 'memik/pomnik\r\nblok/pomnik\nkm\\/zzz\n');
    assert.equal(await verdicts('memika bloka'), '**');
  });

  test('a later line keeps the model of a word, unless it marks the word as wrong', async () => {
    const path = folderWith({ '.hunspell_en_US': 'zorb/walk\nzorb\nblort/walk\n*blort\nblort\n' });
    assert.match(await talk('zorbed blort blorted', [], path()), /^\*\n\*\n& blorted/);
  });

  test('a word whose model is unknown is accepted alone, with a note', async () => {
    const path = folderWith({ own: 'blort\nzorb/qqq\n' });
    const { stdout, stderr } = await lexomaton(['-l', '-p', path('own')], 'zorb zorbs', { env: { HOME: path() } });
    assert.equal(stdout, 'zorbs\n');
    assert.match(stderr, /own:2: the other forms of "zorb" are not added, since .* the model "qqq"/);
  });

  test('takes the other calls of editors', async () => {
    assert.match(await outputOf(['-vv']), BANNER);
    assert.equal(
      await talk(Buffer.from('caf\xe9 \xff', 'latin1'), ['', '-m', '-B', '-i', 'utf-8', '-i', 'ISO8859-1']).then(
        (text) => text[0],
      ),
      '*',
    );
    assert.equal(await outputOf(['-l', '-d', 'en_GB'], 'colour wrnog\nwrnog'), 'wrnog\nwrnog\n');
    const { status, stdout, stderr } = await lexomaton(['-D', '-a', '/dev/null']);
    assert.deepEqual([status, stdout, existsSync(/LOADED DICTIONARY:\n(.*)/.exec(stderr)[1])], [0, '', true]);
  });

  test('a failed start prints no banner', async () => {
    const calls = [[['-d', 'zu_ZA']], [['-i', 'nonsense']], [['-Q']], [[], { LANG: 'zu_ZA.UTF-8' }]];
    for (const [args, env] of calls) {
      const { status, stdout, stderr } = await lexomaton(['-a', ...args], 'cat', { env });
      assert.deepEqual([status, stdout, stderr === ''], [2, '', false]);
    }
  });

  test('the personal dictionary has the name that was asked for, and one named after the package is still read', async () => {
    const path = folderWith({ '.hunspell_de': 'Zorb\n', '.hunspell_de_DE': 'Blort\n' });
    const env = { HOME: path(), DICPATH: treeWith({ 'de.aff': '', 'de.dic': '1\nHaus' })() };
    assert.match(await outputOf(['-a', '-d', 'de_DE'], '^Zorb Blort\n*Quux\n#\n', { env }), /\n\*\n\*\n\n$/);
    assert.equal(readFileSync(path('.hunspell_de_DE'), 'utf8'), 'Blort\nQuux\n');
    assert.equal(await talk('^colour\n', ['-d', 'en_AU']), '*\n\n');
  });

  test('a personal dictionary keeps its encoding, whatever that of the pipe', async () => {
    for (const encode of [(text) => Buffer.from(text), (text) => Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      const path = folderWith({ own: encode('zorbé\n') })('own');
      assert.equal(await talk([Buffer.from('^zorbé\n*quüx\n#\n', 'latin1')], ['-p', path, '-i', 'latin1']), '*\n\n');
      assert.deepEqual(readFileSync(path), encode('zorbé\nquüx\n'));
    }
  });

  test('a personal dictionary that is not Unicode text is refused, and stays as it is', async () => {
    for (const bytes of [Buffer.from('zorbé\n', 'latin1'), Buffer.from(encodeDawg(Dawg.from(['zorb'])))]) {
      const path = folderWith({ own: bytes })('own');
      const { status, stdout, stderr } = await lexomaton(['-a', '-p', path], '*quux\n#\n', {
        env: { HOME: folderWith()() },
      });
      assert.deepEqual([status, stdout, stderr.includes(path), readFileSync(path)], [2, '', true, bytes]);
    }
  });

  test('a list of another kind is refused as the personal dictionary, and stays as it is', async () => {
    for (const [name, contents, message] of [
      ['own.dawg', encodeDawg(Dawg.from(['zorb'])), /compiled word list/],
      ['own.json', '["zorb"]', /JSON/],
      ['own.csv', 'zorb,5\n', /counts/],
      ['own.txt', 'zorb 5\nblort 2\n', /counts/],
      ['own.combined', 'dictionary=main:en\n word=zorb,f=5\n', /keyboard/],
      ['own.dic', 'OOoUserDict1\ntype: negative\n---\nteh==the\n', /LibreOffice/],
      ['own.add', 'teh/!\n', /Vim/],
    ]) {
      const path = folderWith({ [name]: contents });
      const { status, stderr } = await lexomaton(['-a', '-p', path(name)], '*quux\n#\n', { env: { HOME: path() } });
      assert.match(stderr, message);
      assert.deepEqual([status, readFileSync(path(name))], [2, Buffer.from(contents)]);
    }
  });

  test('Aspell’s personal list is read and appended to', async () => {
    const path = folderWith({ own: 'personal_ws-1.1 en 1\nzorb\n' })('own');
    assert.equal(await talk('^zorb\n*quux\n#\n', ['-p', path]), '*\n\n');
    assert.equal(readFileSync(path, 'utf8'), 'personal_ws-1.1 en 1\nzorb\nquux\n');
  });

  test('the calls that only list give words or lines, right or wrong', async () => {
    const listed = (...flags) =>
      outputOf(flags, "cat mesage\tdogg\nmesage\nit's www.exmple.com\n", { env: { HOME: folderWith()() } });
    assert.deepEqual(
      await Promise.all(
        [['-l', '-1'], ['-w'], ['-G', '-L'], ['-l', '--check-url', '--check-apostrophe'], ['-l', '-w', 'äö']].map(
          (flags) => listed(...flags),
        ),
      ),
      [
        'cat mesage\n',
        'mesage\n',
        "it's www.exmple.com\n",
        "mesage\ndogg\nmesage\nit's\nwww\nexmple\n",
        'mesage\ndogg\nmesage\n',
      ],
    );
  });
});
