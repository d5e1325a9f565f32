import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const path = folderWith({
  'words.txt': 'cat\t5\ncot\t9\ncart\t1\ncafé\t2\n',
  'text.txt': 'The cat\r\n😀 is hapy, realy.\n',
  'own.txt': 'hapy\nrealy\n',
  'odd.txt': '"\n\\\n&\na b\n',
  'latin.txt': Buffer.from('ok\ncaf\xe9 ok', 'latin1'),
  'broken.dawg': 'LXDG',
});
const WORDS = ['-d', path('words.txt')];

suite('the command line', (test) => {
  test('fuzzy looks in bundled English, two edits far', async () => {
    assert.match(await outputOf(['fuzzy', 'recieve']), /^receive\t2$/m);
  });

  test('the lookups take a word list, flags and queries in any normal form', async () => {
    assert.equal(await outputOf(['fuzzy', 'cut', '-k1', ...WORDS]), 'cot\t1\ncat\t1\n');
    assert.equal(await outputOf(['fuzzy', 'CTA', '-tik', '1', ...WORDS]), 'cat\t1\n');
    assert.equal(await outputOf(['complete', 'ca', '--limit=2', ...WORDS]), 'cat\t0\ncafé\t0\n');
    assert.equal(
      await outputOf(['fuzzy', 'cafe\u0301', '-k0', '--json', ...WORDS]),
      '[{"word":"café","distance":0,"weight":2}]\n',
    );
    assert.equal(await outputOf(['suggest', 'Caat', '-k1', ...WORDS]), 'Cat\nCart\n');
  });

  test('queries are read from standard input, with an empty line between answers', async () => {
    assert.equal(await outputOf(['suggest', '--limit', '1'], ['te', 'h\r', '\n\nrecieve']), 'the\n\nreceive\n');
  });

  test('check gives file, line and column in characters, and exits with 1', async () => {
    const file = path('text.txt');
    assert.deepEqual(await lexomaton(['check', file, '--limit', '1']), {
      status: 1,
      stdout: `${file}:2:6: hapy -> happy\n${file}:2:12: realy -> really\n`,
      stderr: '',
    });
    assert.equal((await lexomaton(['check', file, '--words', path('own.txt')])).status, 0);
    const report = JSON.parse(await outputOf(['check', '--json', '--limit', '0'], 'a \ufffd teh'));
    assert.deepEqual(report, { file: '<stdin>', line: 1, column: 5, word: 'teh', suggestions: [] });
  });

  test('list and info describe a dictionary', async () => {
    assert.equal(await outputOf(['list', '-'], 'b\na'), 'a\nb\n');
    assert.equal(await outputOf(['list', '-', '--json'], 'a\t2'), '{"word":"a","weight":2}\n');
    assert.equal(
      (await outputOf(['list'])).split('\n').length - 1,
      JSON.parse(await outputOf(['info', '--json'])).words,
    );
    assert.match(
      await outputOf(['info', path('words.txt')]),
      /^words +4\nstates +6\narcs +8\nlongest word +4\nweights +yes\n/,
    );
  });

  test('dot escapes its labels', async () => {
    const labels = (await outputOf(['dot', path('odd.txt')])).match(/(?<=label=").*(?="\];)/g);
    assert.deepEqual(labels, ['\\"', '&amp;', '\\\\', 'a', 'U+0020', 'b']);
    assert.deepEqual(JSON.parse(await outputOf(['dot', '-', '--json'], 'a')), {
      finals: [1],
      arcs: [{ from: 0, to: 1, label: 'a' }],
    });
  });

  test('every command has help, and the version is the package’s', async () => {
    const commands = (await outputOf([])).match(/(?<=^ {2})\w+/gm);
    assert.equal(commands.length, 9);
    for (const name of commands)
      assert.match(await outputOf(['help', name]), new RegExp(`^Usage: lexomaton ${name}[^]*--json`));
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const args of [['--version'], ['fuzzy', '--version']]) assert.equal(await outputOf(args), `${version}\n`);
  });

  test('colour appears only on a terminal that has not refused it', async () => {
    const args = ['fuzzy', 'cart', '-k0', ...WORDS];
    assert.equal(await outputOf(args, '', { isTTY: true }), 'cart\t\x1b[2m0\x1b[0m\n');
    assert.equal(await outputOf(args, '', { isTTY: true, env: { NO_COLOR: '1' } }), 'cart\t0\n');
  });

  test('a bad call or bad input is one line and exit status 2', async () => {
    for (const [args, message] of [
      [['fuzy'], /Did you mean fuzzy\?/],
      [['constructor'], /See lexomaton --help/],
      [['fuzzy', '--limt', '2'], /Did you mean --limit\?/],
      [['fuzzy', '--dict', 'x'], /Did you mean --dictionary\?/],
      [['fuzzy', '-json'], /Did you mean --json\?/],
      [['fuzzy', 'a', '-k'], /-k needs a value/],
      [['fuzzy', 'a', '-d', '--json'], /-d needs a value/],
      [['fuzzy', 'a', '-k', '-1'], /whole number/],
      [['fuzzy', 'a', '--json=yes'], /takes no value/],
      [['fuzzy', 'a', ...WORDS, ...WORDS], /given twice/],
      [['fuzzy', '-d', '-'], /standard input/],
      [['list', 'a', 'b'], /one file/],
      [['list', path('missing')], /missing: no such file/],
      [['list', path()], /directory/],
      [['info', path('broken.dawg')], /broken.dawg: The file ends early/],
      [['check', path('latin.txt'), ...WORDS, '--json', '--words', path('latin.txt')], /latin.txt:2: not valid UTF-8/],
      [['check', path('latin.txt')], /latin.txt:2: not valid UTF-8/],
      [['dot'], /too many to draw/],
    ]) {
      const { status, stderr } = await lexomaton(args);
      assert.equal(status, 2, args.join(' '));
      assert.match(stderr, /^lexomaton: .*\n$/);
      assert.match(stderr, message);
    }
  });

  test('a closed pipe ends it quietly', () => {
    const script = `{ "$0" --import=tsx src/cli/main.ts list; echo "status $?" >&2; } | head -n 1`;
    const { stdout, stderr } = spawnSync('sh', ['-c', script, process.execPath], { encoding: 'utf8' });
    assert.deepEqual([stdout, stderr], ['A\n', 'status 0\n']);
  });
});
