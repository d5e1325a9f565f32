import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Dawg, encodeDawg } from '../../src/index.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const LIST = 'word,count\ndog,1\ncat,2\ndog,3\n';
const ENTRIES = [
  ['cat', 2],
  ['dog', 4],
];
const AFFIXES = `SET ISO8859-1
FORBIDDENWORD !
ONLYINCOMPOUND c
NEEDAFFIX n
PFX U Y 1
PFX U 0 un/R .
PFX R Y 1
PFX R 0 re .
SFX S Y 1
SFX S 0 s .
`;
const STEMS = '7\n\tA comment\ntie/US po:verb\nsheep/S\nsheeps/!\nfuge/c\npant/nS\nNew York\ncaf\xe9\\/bar\n';

suite('build', (test) => {
  test('files, gzip, standard input and other dictionaries give the same bytes', async () => {
    const expected = encodeDawg(Dawg.fromEntries(ENTRIES));
    const path = folderWith({
      list: LIST,
      'list.gz': gzipSync(LIST),
      a: 'dog 4',
      'b.dic': 'cat 2',
      old: gzipSync(expected),
    });
    const bytewise = [...gzipSync(LIST)].flatMap((byte) => [[byte]]);
    for (const [names, input] of [[['list']], [['list.gz']], [['a', 'b.dic']], [['old']], [[], LIST], [[], bytewise]]) {
      assert.equal((await lexomaton(['build', ...names.map(path), '-o', path('out')], input)).status, 0);
      assert.deepEqual(readFileSync(path('out')), Buffer.from(expected));
    }
    const report = JSON.parse(
      await outputOf(['build', path('old'), '-o', path('out'), '--no-reverse-index', '--json']),
    );
    assert.equal(report.bytes, encodeDawg(Dawg.fromEntries(ENTRIES, { reverseIndex: false })).length);
  });

  test('a skipped header is reported, and progress shows only on a terminal', async () => {
    const long = `word,count\n${Array.from({ length: 70_000 }, (_, index) => `w${index},1`).join('\n')}`;
    const path = folderWith({ long });
    const args = ['build', path('long'), '-o', path('out')];
    assert.match(
      (await lexomaton(args)).stderr,
      /^.*long:1: took "word,count" for a title or header\n.*: 70,000 words in .*\n$/,
    );
    assert.match((await lexomaton(args, '', { isTTY: true })).stderr, /\r.*65,536 words/);
  });

  test('a failed build leaves the old output and the input as they were', async () => {
    const path = folderWith({
      out: 'old',
      good: 'cat',
      bad: 'a,1\nb,x',
      cut: gzipSync(LIST).subarray(0, 20),
      empty: '# none',
    });
    for (const [args, message] of [
      [[path('good'), path('bad'), '-o', path('out')], /bad:\d: /],
      [[path('cut'), '-o', path('out')], /damaged gzip/],
      [[path('empty'), '-o', path('out')], /no words found/],
      [[path('good'), '--weights', path('good'), '-o', path('out')], /no counts found/],
      [[path('good'), '--format', 'xml', '-o', path('out')], /format must be one of/],
      [[path('good'), '-o', path('good')], /would replace/],
      [[path('good'), '-o', path('no/such')], /no such file/],
      [[path('good')], /-o FILE/],
      [['-o', path('out')], /name a word list/],
    ]) {
      const { status, stderr } = await lexomaton(['build', ...args], '', { isTTY: true });
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
    assert.deepEqual(
      ['out', 'good'].map((name) => readFileSync(path(name), 'utf8')),
      ['old', 'cat'],
    );
    assert.equal(readdirSync(path()).length, 5);
  });

  test('a Hunspell dictionary is expanded, without forbidden words and bound parts, and takes weights', async () => {
    const path = folderWith({
      'x.aff': AFFIXES,
      'x.dic': Buffer.from(STEMS, 'latin1'),
      counts: 'ties\t7\nnew york\t3\nother\t1',
    });
    await lexomaton(['build', path('x.dic'), '--weights', path('counts'), '-o', path('out')]);
    const expected = 'New York\t3,café/bar\t0,pants\t0,sheep\t0,tie\t0,ties\t7,untie\t0,unties\t0,';
    assert.equal((await outputOf(['list', path('out'), '--weights'])).replaceAll('\n', ','), expected);
  });

  test('a bad line of a Hunspell dictionary is named on standard error, and a lone .aff is refused', async () => {
    const path = folderWith({
      'utf.aff': 'SET UTF-8\n',
      'utf.dic': Buffer.from(STEMS, 'latin1'),
      'set.aff': 'SET KLINGON\nSFX B 0\n',
      'set.dic': '1\na\n',
      'many.aff': 'SFX B 0\n'.repeat(23),
      'many.dic': '1\na\n',
      'lone.aff': AFFIXES,
    });
    assert.match((await lexomaton(['list', path('utf.dic')])).stderr, /utf.dic:9: not valid UTF-8/);
    const { status, stdout, stderr } = await lexomaton(['list', path('set.dic')]);
    assert.deepEqual([status, stdout], [0, 'a\n']);
    assert.match(stderr, /set.aff:1: the encoding KLINGON.*\n.*set.aff:2: this SFX line is cut short/);
    assert.match((await lexomaton(['list', path('many.dic')])).stderr, /aff:20: .*\n.*and 3 more bad lines\n$/);
    assert.match((await lexomaton(['list', path('lone.aff')])).stderr, /lone.dic: no such file/);
  });

  test('a plain list says that it cannot hold compounds, or billions of forms', async () => {
    const rules = (flag, next) => [
      `SFX ${flag} Y 700`,
      ...Array.from({ length: 700 }, (_, index) => `SFX ${flag} 0 ${flag}${index}${next} .`),
    ];
    const path = folderWith({
      'c.aff': 'COMPOUNDFLAG c\n',
      'c.dic': '1\nfoo/c\n',
      'big.aff': [...rules('A', '/B'), ...rules('B', '')].join('\n'),
      'big.dic': `300\n${Array.from({ length: 300 }, (_, index) => `w${index}/A`).join('\n')}`,
    });
    const { stdout, stderr } = await lexomaton(['list', path('c.dic')]);
    assert.equal(stdout, 'foo\n');
    assert.match(stderr, /cannot hold the compounds.*build --speller/);
    assert.match(
      (await lexomaton(['build', path('big.dic'), '-o', path('out')])).stderr,
      /cannot hold this many forms/,
    );
    await lexomaton(['build', path('big.dic'), '--speller', '-o', path('out')]);
    assert.equal(JSON.parse(await outputOf(['info', path('out'), '--json'])).words, 300 * (1 + 700 * 701));
  });

  test('--speller writes a file that -d takes, with all the rules, and shows progress on a terminal', async () => {
    const path = folderWith({
      'x.aff': 'COMPOUNDFLAG c\nNOSUGGEST N\n',
      'x.dic': '4\ndarn/N\ndark/c\ndare\nroom/c\n',
      counts: 'dare\t9\ndark\t900\n',
      list: 'ılık\n',
    });
    const build = ['build', path('x.dic'), '--speller', '--weights', path('counts'), '-o', path('out')];
    assert.match((await lexomaton(build, '', { isTTY: true })).stderr, /compiling, \d+%/);
    for (const file of ['x.dic', 'out']) {
      assert.deepEqual((await outputOf(['suggest', 'darm', '-d', path(file)])).trim().split('\n').sort(), [
        'dare',
        'dark',
      ]);
      assert.match(
        await outputOf(['check', '-d', path(file)], 'darkroom darn darkrom'),
        /^<stdin>:1:15: darkrom -> darkroom.*\n$/,
      );
    }
    assert.equal(await outputOf(['complete', 'dar', '-d', path('out')]), 'dark\t0\ndare\t0\ndarn\t0\n');
    assert.equal(await outputOf(['list', '--weights', path('out')]), 'dare\t9\ndark\t900\ndarn\t0\nroom\t0\n');
    assert.match(await outputOf(['info', path('out')]), /speller +yes\nlocale +none\ncompounds +yes/);

    await lexomaton(['build', path('list'), '--speller', '--locale', 'tr', '-o', path('out')]);
    assert.equal((await lexomaton(['check', '-d', path('out')], 'ILIK')).status, 0);
    assert.match(await outputOf(['info', path('out')]), /locale +tr/);
    assert.match((await lexomaton([...build, path('list')])).stderr, /alone.*--words/);
  });
});
