import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseWordList } from '../../src/index.js';
import { WordListParser } from '../../src/word-list/parser.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

const shown = (entries) => entries.map(([word, weight]) => (weight ? `${word}=${weight}` : word)).join('|');
const FILLER = Array.from({ length: 1200 }, (_, index) => `w${index.toString(36)}x`);
const late = (lines) => `${FILLER.join('\n')}\n${lines}`;

const READ = [
  ['ids and counts', '101\tthe\t9500\n102\tto\t5200', 'the=9500|to=5200'],
  ['ids in CSV, and a word that is a number', '1,"a, b",9\n2,1999,5', 'a, b=9|1999=5'],
  ['ranks before spaces', '1 the 90\n2 New York 50\n3 to 7', 'the=90|New York=50|to=7'],
  ['phrases that start with a number', '7 up 50\n3 doors 9\n2 cats 1', '7 up=50|3 doors=9|2 cats=1'],
  ['grouped counts', 'apple\t1,200\nNew York\t15,000\nfig\t3', 'apple=1200|New York=15000|fig=3'],
  ['grouping that a longer count shows', 'a\t1.234.567\nb\t1.200', 'a=1234567|b=1200'],
  ['fractions that a shorter count shows', 'a\t1,5\nb\t1,200', 'a=1.5|b=1.2'],
  [
    'cspell',
    'kubectl # the CLI, v1\ncolour\n!colour\nC#\nC++\nroute 66\n~helm\n*error*\n+ly\nk9s #tool',
    'kubectl|C#|C++|route 66|helm|error|k9s',
    { format: 'cspell' },
  ],
  [
    'cspell with directives',
    '# cspell-dictionary: split\nhelm, kubectl "New York"\n!teh->the\n:colour:color\n# cspell-dictionary: no-split\n=Route 66',
    'helm|kubectl|New York|Route 66',
  ],
  ['Aspell', 'personal_ws-1.1 en 80 utf-8\nnaïve\nword', 'naïve|word'],
  ['Aspell in another encoding', Buffer.from('personal_ws-1.1 pl 1 iso-8859-2\n\xb3za\n', 'latin1'), 'łza'],
  [
    'LibreOffice',
    'OOoUserDict1\nlang: <none>\ntype: positive\n---\nZor=vath\nas[s]=szony\nnohyphen=\nR2 D2 3',
    'Zorvath|asszony|nohyphen|R2 D2 3',
  ],
  ['LibreOffice’s exceptions', 'OOoUserDict1\nlang: en-US\ntype: negative\n---\nteh==the', ''],
  [
    'LibreOffice’s model words and comments',
    'OOoUserDict1\n# mine\nlang: hu\ntype: positive\n---\nchili==csili\n#old\nZor=vath==város',
    'chili|Zorvath',
  ],
  ['Word', Buffer.from('\ufeff#LID 1033\r\nZorvath\r\n#hashtag\r\n', 'utf16le'), 'Zorvath|#hashtag'],
  ['Chrome', 'Zorvath\nchecksum_v1 = 0f3a5c9e0f3a5c9e0f3a5c9e0f3a5c9e', 'Zorvath'],
  [
    'Vim',
    '/encoding=utf-8\n/reserved\n#ecieve\nteh/!\ncolour/?\niPod/=\nand/or\n24/7\ngrey/2',
    'colour|iPod|and/or|24/7|grey',
  ],
  [
    'Android',
    'dictionary=main:en_us,locale=en_US\n word=the,f=1,flags=\n  bigram=world,f=200\n word=im,f=0,not_a_word=true\n  shortcut=I’m,f=15\n word=a,b',
    'the=1.15|a,b',
  ],
  ['Android with spaces and no header', ' word=kettle, f=1\n word=pot, f=0, flags=', 'kettle=1.15|pot=1'],
  ['Android below comments', '# a sample\n#\ndictionary=main:en,locale=en\n word=kettle,f=1', 'kettle=1.15'],
  ['Android with plain counts', 'dictionary=main:en\n word=the,f=9000\n word=of,f=20', 'the=9000|of=20'],
  ['Gboard', '# Gboard Dictionary version:1\n\tZorvath\ten-US\nomw\ton my way\t', 'Zorvath|on my way'],
  ['JSON below a title', 'My words\n["a"]', 'a', { skipLines: 1 }],
  ['a list below a very long line', Buffer.from(`${'x'.repeat(3_000_000)}\r\ncat`), 'cat', { skipLines: 1 }],
];

/** The list, the advice that it gets, the flags that follow that advice, and what is then listed. */
const ADVISED = [
  ['a\t1\nb\t1,200\n', '--decimal-mark .', ['--decimal-mark', '.'], 'a\t1\nb\t1200\n'],
  ['a\t1\nb\t1,200\n', '--decimal-mark ,', ['--decimal-mark', ','], 'a\t1\nb\t1.2\n'],
  ['a\t1\nb\t1.200\n', '--decimal-mark ,', ['--decimal-mark', ','], 'a\t1\nb\t1200\n'],
  ['#ecieve\ncolour\n', '--format vim', ['--format', 'vim'], 'colour\t0\n'],
  ['#hash\ncolour\n', '--format words', ['--format', 'words'], '#hash\t0\ncolour\t0\n'],
  ['cat\tnoun\t5\ndog\tnoun\t2\n', '--format csv', ['--format', 'csv'], 'cat\t0\ndog\t0\n'],
  ['5\tcat\n2\tdog\n', '--format count-first', ['--format', 'count-first'], 'cat\t5\ndog\t2\n'],
  ['["sic"]\ncat\n', '--format words', ['--format', 'words'], '["sic"]\t0\ncat\t0\n'],
  ['# ours\n!Kung\nZulu\n', '--format words', ['--format', 'words'], '!Kung\t0\nZulu\t0\n'],
  ['# ours\n!teh\nZulu\n', '--format cspell', ['--format', 'cspell'], 'Zulu\t0\n'],
  ['云朵 120 n\n奔跑 85 v\n安静 40 a\n', '--format csv', ['--format', 'csv'], '云朵\t120\n奔跑\t85\n安静\t40\n'],
  ['云朵 120\n奔跑 85 v\n安静 40\n', '--format csv', ['--format', 'csv'], '云朵\t120\n奔跑\t85\n安静\t40\n'],
  ['the 50 0.5\nof 20 0.2\n', '--format csv', ['--format', 'csv'], 'of\t20\nthe\t50\n'],
  ['route 66 5\narea 51 2\n', '--format counts', ['--format', 'counts'], 'area 51\t2\nroute 66\t5\n'],
  ['My words\na\t1\nb\t2\n', '--skip-lines', ['--skip-lines', '1'], 'a\t1\nb\t2\n'],
  ['caf\ufffd\n', '--format', ['--format', 'words'], 'caf\ufffd\t0\n'],
];

function parseInChunks(bytes, size) {
  const entries = [];
  const parser = new WordListParser({ format: 'words' }, (word, weight) => entries.push([word, weight]));
  for (let start = 0; start < bytes.length; start += size) parser.push(bytes.subarray(start, start + size));
  parser.end();
  return entries;
}

suite('people’s own lists', (test) => {
  for (const [title, input, expected, options] of READ) {
    test(`${title} are read as meant`, () => assert.equal(shown(parseWordList(input, options)), expected));
  }

  test('comments and checksums are understood below the lines that decide the format', () => {
    assert.equal(shown(parseWordList(late('# old\nfoo # why\nchecksum_v1 = 00ff')).slice(FILLER.length)), 'foo');
  });

  test('the format never changes in the middle of a list', () => {
    assert.throws(() => parseWordList(late('teh/!')), { line: FILLER.length + 1, message: /--format vim/ });
    assert.throws(() => parseWordList(late('# old\n!teh')), { line: FILLER.length + 2, message: /--format cspell/ });
  });

  test('an Aspell list that is not UTF-8 and declares no encoding asks for one', () => {
    for (const [header, bytes, encoding, word] of [
      ['pl 1', '\xbfaba', 'iso-8859-2', 'żaba'],
      ['de 1 ', 's\xfc\xdf', 'iso-8859-1', 'süß'],
    ]) {
      const list = Buffer.from(`personal_ws-1.1 ${header}\n${bytes}\n`, 'latin1');
      assert.throws(() => parseWordList(list), { line: 2, message: new RegExp(`--encoding.*${encoding}`) });
      assert.equal(shown(parseWordList(list, { encoding })), word);
    }
  });

  test('each step of Android’s f multiplies the weight by 1.15', async () => {
    const list = 'dictionary=main:en\n word=the,f=222\n word=friends,f=150\n word=fiends,f=70';
    const [, [, friends], [, fiends]] = parseWordList(list);
    assert.ok(Math.abs(friends / fiends / 1.15 ** 80 - 1) < 1e-9);
    const path = folderWith({ list });
    assert.match(await outputOf(['suggest', '-d', path('list'), '--limit', '1', 'fziends']), /friends/);
  });

  test('Android’s offensive words pass, and are never suggested', async () => {
    const path = folderWith({
      list: 'dictionary=main:en\n word=darn,f=90,possibly_offensive=true\n word=dart,f=0\n word=dark,f=50',
    });
    assert.equal((await lexomaton(['build', path('list'), '--speller', '-o', path('built')])).status, 0);
    for (const dictionary of [path('built'), path('list')]) {
      assert.equal((await lexomaton(['check', '-d', dictionary], 'darn dart dark')).status, 0);
      assert.equal(await outputOf(['check', '-d', dictionary], 'darx'), '<stdin>:1:1: darx -> dark\n');
    }
    const { status, stderr } = await lexomaton(['build', path('list'), '-o', path('plain')]);
    assert.deepEqual([status, /never-suggest list.*--speller/.test(stderr)], [2, true]);
  });

  test('check --words follows cspell’s marks, together and each alone', async () => {
    const flagged = async (list, text) =>
      (await outputOf(['check', '--limit', '0', '--words', folderWith({ list })('list')], text)).match(/\w+$/gm) ?? [];
    assert.deepEqual(await flagged('!whitelist:allowlist\n!teh->the\n=iPhone\nteh\n', 'whitelist teh iPhone'), [
      'whitelist',
      'teh',
    ]);
    for (const line of ['!master:main', '!master: main, primary', '!master -> main', '!master # why', '~!master'])
      assert.deepEqual(await flagged(line, 'the master'), ['master'], line);
    for (const line of ['=zorVath', '~zorVath', 'zorVath:other', '*zorVath* # joins'])
      assert.deepEqual(await flagged(line, 'zorVath'), [], line);
  });

  test('an explicit format reads the marks of other programs as words', () => {
    const lines = ['OOoUserDict1', 'teh/!', '!colour', 'a # b', 'checksum_v1 = 00'];
    assert.equal(shown(parseWordList(lines.join('\n'), { format: 'words' })), lines.join('|'));
  });

  test('advice works when it is followed', async () => {
    for (const [list, advice, flags, expected] of ADVISED) {
      const { status, stderr } = await lexomaton(['list', '-'], list);
      assert.deepEqual([status, stderr.includes(advice)], [2, true], stderr);
      assert.equal(await outputOf(['list', '-', '--weights', ...flags], list), expected);
    }
  });

  test('what a list marks as wrong is flagged by check', async () => {
    const words = folderWith({ words: 'kubectl\ncolor\n!color\n' })('words');
    assert.equal(await outputOf(['check', '--limit', '0', '--words', words], 'kubectl color'), '<stdin>:1:9: color\n');
  });

  test('a guessed layout never gives a word with a tab in it', () => {
    const line = fc
      .array(fc.constantFrom('a', 'b c', '1', '20', '\t', '\t', ' ', ',', '"'), { maxLength: 6 })
      .map((parts) => parts.join(''));
    forAll(
      [fc.array(line, { maxLength: 4 })],
      (lines) => {
        let entries = [];
        try {
          entries = parseWordList(lines.join('\n'));
        } catch (error) {
          assert.equal(error.name, 'WordListError');
        }
        assert.deepEqual(
          entries.filter(([word]) => word.includes('\t')),
          [],
        );
      },
      3000,
    );
  });

  test('broken JSON names its line, and is not taken for words', () => {
    for (const [json, line] of [
      ['[\n"a",\n"b",,\n]', 3],
      ['{\n"a": NaN\n}', 2],
      ['{\n"a": 2,\n"b" 1}', 3],
      ['[\n"a"', 2],
      ['[\n"a\n]', 2],
    ]) {
      assert.throws(
        () => parseWordList(json),
        (error) => error.line === line && !error.message.includes('--format'),
        json,
      );
    }
    assert.throws(() => parseWordList(`{"${'a'.repeat(20_000_000)}": 1}`), { name: 'WordListError' });
    assert.throws(() => parseWordList('personal_repl-1.1 en 0\nteh the'), /list of replacements/);
  });

  test('the words do not depend on where chunks end', () => {
    const words = fc.array(textOver('aé\ufffd😀я寿', 30, 1), { minLength: 60, maxLength: 200 });
    forAll(
      [words, fc.integer({ min: 1, max: 5000 })],
      (list, size) => {
        const text = `${list.join('\r\n')}\r\n`;
        for (const bytes of [
          Buffer.from(text),
          Buffer.from(`\ufeff${text}`),
          Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
        ]) {
          for (const length of [size, 1 + (size % 7)])
            assert.equal(shown(parseInChunks(bytes, length)), list.join('|'));
        }
      },
      20,
    );
  });

  test('bytes that are not valid are never taken for U+FFFD', () => {
    for (const bad of [
      [0xc0, 0x80],
      [0xe0, 0x80, 0x80],
      [0xed, 0xa0, 0x80],
      [0xf4, 0x90, 0x80, 0x80],
      [0xe2, 0x82],
    ]) {
      assert.throws(() => parseInChunks(Buffer.from([0xc3, 0xa9, 10, ...bad]), 1), {
        line: 2,
        message: /not valid UTF-8/,
      });
    }
    assert.throws(() => parseWordList(Buffer.from('\ufeffa\nb\ud83d', 'utf16le')), /line 2: not valid UTF-16/);
  });
});
