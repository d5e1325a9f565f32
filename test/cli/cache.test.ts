import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CacheFolder, cachePathIn } from '../../src/cli/cache/folder.js';
import { isReady, openDawg } from '../../src/index.js';
import { openDictionary, Speller } from '../../src/spell/index.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

function withCache() {
  const path = folderWith({ 'x.aff': 'SFX S Y 1\nSFX S 0 s .\n', 'x.dic': '1\ncat/S\n' });
  const env = { XDG_CACHE_HOME: path('cache') };
  const folder = path('cache/lexomaton');
  return {
    path,
    env,
    suggest: (...flags) => lexomaton(['suggest', 'cots', '--limit=1', '-d', path('x.dic'), ...flags], '', { env }),
    entries: () => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []),
  };
}
const answer = (word) => ({ status: 0, stdout: `${word}\n`, stderr: '' });

suite('the cache of ready files', (test) => {
  test('keeps what was compiled, and reads it from then on', async () => {
    const { suggest, entries } = withCache();
    assert.deepEqual(await suggest(), answer('cats'));
    const [entry] = entries();
    assert.ok(isReady(readFileSync(entry)));
    const { ino, birthtimeMs } = statSync(entry);
    assert.deepEqual(await suggest(), answer('cats'));
    assert.deepEqual([entries(), statSync(entry).ino, statSync(entry).birthtimeMs], [[entry], ino, birthtimeMs]);
  });

  test('sees a change to either file, even with the same size and time', async () => {
    const { path, suggest, entries } = withCache();
    const change = (name, from, to) => {
      const { atime, mtime } = statSync(path(name));
      writeFileSync(path(name), readFileSync(path(name), 'utf8').replace(from, to));
      utimesSync(path(name), atime, mtime);
    };
    await suggest();
    change('x.dic', 'cat', 'cut');
    assert.deepEqual(await suggest(), answer('cuts'));
    change('x.aff', '0 s', 't p');
    assert.deepEqual([(await suggest()).stdout.includes('cuts'), entries().length], [false, 1]);
  });

  test('replaces an entry that is cut, damaged or of another source', async () => {
    const [{ suggest, entries }, other] = [withCache(), withCache()];
    writeFileSync(other.path('x.dic'), '1\ncut/S\n');
    await Promise.all([suggest(), other.suggest()]);
    const [entry] = entries();
    const whole = readFileSync(entry);
    const flipped = Buffer.from(whole).fill(~whole[whole.length >> 1], whole.length >> 1, (whole.length >> 1) + 1);
    for (const bad of ['', whole.subarray(0, 100), flipped, readFileSync(other.entries()[0])]) {
      writeFileSync(entry, bad);
      assert.deepEqual(await suggest(), answer('cats'));
      assert.deepEqual(readFileSync(entry), whole);
    }
  });

  test('is done without where it cannot be written, or with --no-cache', async () => {
    const { path, suggest, entries } = withCache();
    assert.deepEqual([await suggest('--no-cache'), entries()], [answer('cats'), []]);
    writeFileSync(path('cache'), 'a file, where a folder should be');
    assert.deepEqual(await suggest(), answer('cats'));
  });

  test('serves several runs at once', async () => {
    const { suggest, entries } = withCache();
    for (const result of await Promise.all(Array.from({ length: 8 }, () => suggest())))
      assert.deepEqual(result, answer('cats'));
    assert.deepEqual(
      entries().map((entry) => isReady(readFileSync(entry))),
      [true],
    );
  });

  test('gives the same notes and forbidden words, and tells flags apart', async () => {
    const { path, env } = withCache();
    writeFileSync(path('own.txt'), Buffer.from('# list\n!cat\ncaf\xe9\nzork\n', 'latin1'));
    const outputs = new Set();
    for (const encoding of ['latin1', 'koi8-r']) {
      const args = ['check', '-d', path('x.dic'), '--words', path('own.txt'), '--encoding', encoding];
      const expected = await lexomaton([...args, '--no-cache'], 'cat cats caf', { env });
      for (let run = 0; run < 2; run++) assert.deepEqual(await lexomaton(args, 'cat cats caf', { env }), expected);
      assert.match(expected.stdout, /1:1: cat/);
      outputs.add(expected.stdout);
    }
    assert.equal(outputs.size, 2);
  });

  test('has bundled English', async () => {
    const { env, entries } = withCache();
    for (let run = 0; run < 2; run++)
      assert.deepEqual(await lexomaton(['suggest', 'recieve', '--limit=1'], '', { env }), answer('receive'));
    assert.deepEqual(
      entries().map((entry) => new Speller(openDictionary(readFileSync(entry))).check('2nd')),
      [true],
    );
  });

  test('drops the least recently used past its bounds, and what a killed run left, but no file of another', async () => {
    const path = folderWith({ '.lexomaton-old.tmp': '', '.lexomaton-new.tmp': '', 'notes.txt': '' });
    const age = (name, seconds) => utimesSync(path(name), seconds, seconds);
    for (const name of ['.lexomaton-old.tmp', 'notes.txt']) age(name, 1);
    const folder = new CacheFolder(path(), { bytes: 100, entries: 3 });
    for (const [place, name] of ['a', 'b', 'c'].entries()) {
      await folder.write(name, () => new Uint8Array(10));
      age(`${name}.ready`, 10 + place);
    }
    await folder.read('a');
    await folder.write('d', () => new Uint8Array(10));
    assert.deepEqual(readdirSync(path()), ['.lexomaton-new.tmp', 'a.ready', 'c.ready', 'd.ready', 'notes.txt']);
    for (const name of ['a.ready', 'd.ready']) age(name, 20);
    await folder.write('e', () => new Uint8Array(95));
    await folder.write('f', () => new Uint8Array(101));
    assert.deepEqual(readdirSync(path()), ['.lexomaton-new.tmp', 'e.ready', 'notes.txt']);
  });

  test("is where the platform's convention puts it", () => {
    const env = { HOME: '/u', LOCALAPPDATA: '/local', XDG_CACHE_HOME: 'relative' };
    assert.deepEqual(
      [...['linux', 'darwin', 'win32'].map((platform) => cachePathIn(env, platform)), cachePathIn({}, 'linux')],
      ['/u/.cache/lexomaton', '/u/Library/Caches/lexomaton', '/local/lexomaton/Cache', undefined],
    );
  });
});

suite('build --ready', (test) => {
  test('writes either kind, which every command opens', async () => {
    const { path, env } = withCache();
    for (const flags of [[], ['--speller']]) {
      await lexomaton(['build', path('x.dic'), '--ready', ...flags, '-o', path('out')]);
      assert.ok(isReady(readFileSync(path('out'))));
      if (flags.length === 0) assert.deepEqual([...openDawg(readFileSync(path('out')))], ['cat', 'cats']);
      for (const [args, expected] of [
        [['fuzzy', 'cots', '-k1', '-d'], /^cats\t1/],
        [['complete', 'cats', '-d'], /^cats/],
        [['suggest', 'cots', '-d'], /^cats/],
        [['check', '-d'], /cots -> cats/],
        [['correct', '-d'], /^cat c.ts$/],
        [['list'], /^cat\ncats\n$/],
        [['info'], /2/],
      ])
        assert.match(await outputOf([...args, path('out')], 'cat cots', { env }), expected);
    }
  });

  test('writes bundled English', async () => {
    const path = folderWith();
    await lexomaton(['build', '--english', '--locale', 'en-GB', '--ready', '-o', path('gb.spell')]);
    const speller = new Speller(openDictionary(readFileSync(path('gb.spell'))));
    assert.deepEqual(
      ['colour', 'color', '2nd'].map((word) => speller.check(word)),
      [true, false, true],
    );
    assert.equal((await lexomaton(['build', '--english', '--locale', 'de', '-o', path('de.spell')])).status, 2);
  });
});
