import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Dawg, encodeDawg } from '../../src/index.js';
import { contentsOf } from '../../src/spell/dictionary/spelling-dictionary.js';
import { decodeDictionary, encodeDictionary, SpellingDictionary } from '../../src/spell/index.js';
import { inFolder, lexomaton, outputOf } from '../support/cli.js';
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

suite('what build keeps', (test) => {
  const HUNSPELL = { 'x.aff': 'COMPOUNDFLAG c\nNOSUGGEST N\n', 'x.dic': '3\ndarn/N\ndark/c\nroom/c\n' };
  const spellOf = (words, options) => encodeDictionary(SpellingDictionary.from(Dawg.from(words), options));
  const contentsAt = (file) => contentsOf('file', decodeDictionary(readFileSync(file)));
  const buildIn = (path, line) => inFolder(path(), 'build', ...line.split(' '));

  test('a spelling dictionary keeps all its settings when words or weights are added', async () => {
    const path = folderWith({
      'more.txt': 'zorbl\n',
      counts: 'zorbl\t5\n',
      'b.spell': spellOf(['blort'], { neverSuggest: ['blort'] }),
    });
    await buildIn(path, '--english -o en.spell');
    const { words, ...settings } = contentsAt(path('en.spell'));
    await buildIn(path, 'more.txt en.spell --speller -o my');
    await buildIn(path, 'my b.spell --speller --weights counts --no-reverse-index -o my');
    const my = contentsAt(path('my'));
    assert.deepEqual(
      [my.locale, my.costs, my.grammar.rules, my.neverSuggest, my.words.size, my.words.weightOf('zorbl')],
      [
        settings.locale,
        settings.costs,
        settings.grammar.rules,
        new Set([...settings.neverSuggest, 'blort']),
        words.size + 2,
        5,
      ],
    );
  });

  test('a compiled Hunspell dictionary takes weights and keeps its compounds, and takes no other list', async () => {
    const path = folderWith({ ...HUNSPELL, counts: 'DARK\t5\n' });
    await buildIn(path, 'x.aff x.dic -o x.spell');
    await buildIn(path, 'x.spell --weights counts -o y.spell');
    assert.equal((await lexomaton(['check', '-d', path('y.spell')], 'darkroom')).status, 0);
    assert.equal(contentsAt(path('y.spell')).words.weightOf('dark'), 5);
    assert.match((await buildIn(path, 'x.spell counts -o z.spell')).stderr, /built alone.*--words/);
  });

  test('spelling dictionaries whose settings conflict are not merged', async () => {
    const path = folderWith({
      de: spellOf(['Haus'], { locale: 'de' }),
      fr: spellOf(['eau'], { locale: 'fr' }),
      one: spellOf(['a'], { costs: { extra: 1 } }),
      two: spellOf(['b'], { costs: { extra: 2 } }),
    });
    assert.match((await buildIn(path, 'de fr -o x.spell')).stderr, /de and fr each have their own locale.*--locale/);
    assert.match((await buildIn(path, 'one two -o x.spell')).stderr, /their own costs/);
    assert.equal((await buildIn(path, 'de fr one one --locale de -o x.spell')).status, 0);
  });

  test('rules are dropped only for an output named .dawg, and then it says which', async () => {
    const path = folderWith({ ...HUNSPELL, 'n.spell': spellOf(['darn'], { neverSuggest: ['darn'] }) });
    for (const [input, lost] of [
      ['x.dic', /its compounds, never-suggest list/],
      ['n.spell', /its never-suggest list/],
    ]) {
      for (const [output, expected] of [
        ['out', 2],
        ['out.dawg', 0],
      ]) {
        const { status, stderr } = await buildIn(path, `${input} -o ${output}`);
        assert.equal(status, expected);
        assert.match(stderr, lost);
      }
    }
  });

  test('only an empty file or an earlier build of the same kind is replaced', async () => {
    const dawg = Buffer.from(encodeDawg(Dawg.from(['dog'])));
    const kept = {
      'a.txt': Buffer.from('dog\n'),
      'text.dawg': Buffer.from('dog\n'),
      spelling: Buffer.from(spellOf(['dog'])),
      plain: dawg,
    };
    const path = folderWith({ ...kept, 'b.txt': 'cat\n', empty: '', old: dawg });
    for (const [name, contents] of Object.entries(kept)) {
      const { status, stderr } = await buildIn(path, `b.txt -o ${name}${name === 'plain' ? ' --speller' : ''}`);
      assert.deepEqual([status, /delete it first/.test(stderr), readFileSync(path(name))], [2, true, contents]);
    }
    for (const name of ['empty', 'old']) {
      await buildIn(path, `b.txt -o ${name}`);
      assert.equal(await outputOf(['list', path(name)]), 'cat\n');
    }
  });

  test('--weights finds a count in any case and with either apostrophe, and refuses a list that fits no word', async () => {
    const path = folderWith({
      ...HUNSPELL,
      words: "cat\ndon't\nl’eau\nMay\nmay\nParis\n",
      counts: "CAT\t1\ndon’t\t2\ndon't\t10\nl'eau\t3\nMay\t4\nmay\t5\nPARIS\t6\n",
      turkish: 'ılık\n',
      capitals: 'ILIK\t7\n',
    });
    const weightsOf = async (line) => {
      await buildIn(path, `${line} -o out`);
      return (await outputOf(['list', '--weights', path('out')])).trim().replace(/\s/g, ' ');
    };
    assert.equal(await weightsOf('words --weights counts'), "May 4 Paris 6 cat 1 don't 12 l’eau 3 may 5");
    assert.equal(await weightsOf('turkish --weights capitals --locale tr'), 'ılık 7');
    for (const input of ['words', 'x.dic'])
      assert.match(
        (await buildIn(path, `${input} --weights capitals -o x.spell`)).stderr,
        /no word would get a weight/,
      );
  });
});
