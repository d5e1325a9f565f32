import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { parseWordList } from '../../src/index.js';
import { WordListParser } from '../../src/word-list/parser.js';
import { suite } from '../support/suite.js';

const WORDS = ['apple', 'New York', 'route 66', 'C#', 'café', '寿司'];
const COUNTED = WORDS.map((word, index) => [word, 1000 * index + 1]);
const rows = (render) => COUNTED.map(([word, count], index) => render(word, count, index)).join('\n');
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

const PLAIN_FILES = {
  clean: rows((word) => word),
  'comments, blank lines and stray spaces': `# mine\n\n// too\n${rows((word) => ` ${word}\t \n`)}`,
  'a title': `My word list\n\n${rows((word) => word)}`,
  'an underlined title': `Things\n======\n${rows((word) => word)}`,
  quotes: rows((word) => `"${word}"`),
  'empty columns': rows((word) => `${word};;`),
  'a header and a second column of text': `note,Word\n${rows((word) => `x,${word}`)}`,
  'a JSON array': JSON.stringify(WORDS, null, 2),
  'JSON in a Markdown fence': `\`\`\`json\n${JSON.stringify(WORDS)}\n\`\`\``,
};

const COUNTED_FILES = {
  ...Object.fromEntries(
    ['\t', ' ', ',', ';', ', ', ' | ', ': '].map((mark) => [`"${mark}"`, rows((word, count) => word + mark + count)]),
  ),
  'quoted CSV with a header': `"word","count"\n${rows((word, count) => `"${word}","${count.toLocaleString('en')}"`)}`,
  'a title, a header and an empty row': `sep=;\nMy export;\nBegriff;Zahl\n;\n${rows((word, count) => `${word};${count}`)}`,
  'a title alone': `My word list\n${rows((word, count) => `${word}\t${count}`)}`,
  'a header with a space': `word count\n${rows((word, count) => `${word} ${count}`)}`,
  'named columns in another order': `rank,freq,term\n${rows((word, count, index) => `${index},${count},${word}`)}`,
  'an unnamed count': `id,word,uses\n${rows((word, count, index) => `${index},${word},${count}`)}`,
  'a JSON object': JSON.stringify(Object.fromEntries(COUNTED)),
  'JSON records with another name for the count': JSON.stringify(
    COUNTED.map(([word, occurrences], id) => ({ id, word, occurrences })),
  ),
  'JSON records with an unknown name for the count': JSON.stringify(COUNTED.map(([word, uses]) => ({ word, uses }))),
  'JSON Lines': rows((word, count) => JSON.stringify({ word, count })),
  'JSON with comments and a trailing comma': `[ // mine\n${rows((word, count) => `${JSON.stringify({ word, count })},`)}]`,
  'JSON pairs': JSON.stringify(COUNTED),
  'JSON records': JSON.stringify(COUNTED.map(([word, count]) => ({ word, count: String(count) }))),
};

const SAVED_AS = [
  (text) => text,
  (text) => `\ufeff${text}`,
  (text) => Buffer.from(`${text}\n`),
  (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  (text) => Buffer.from(`${text.replaceAll('\n', '\r').normalize('NFD')}\r`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => utf16be(`\ufeff${text}`),
];

const many = (render) => Array.from({ length: 1500 }, (_, index) => render(`w${index}x`)).join('\n');

/** The text, the line and words of the message, and options that settle it with the entries that they give. */
const REFUSED = [
  [
    'annual report\ncat',
    1,
    /may be a title/,
    { format: 'words' },
    [
      ['annual report', 0],
      ['cat', 0],
    ],
  ],
  [
    Buffer.from('a\nb\xfcr \x80', 'latin1'),
    2,
    /not valid UTF-8.*--encoding/,
    { encoding: 'windows-1252' },
    [
      ['a', 0],
      ['bür €', 0],
    ],
  ],
  [
    'cat 5\ndog\nowl 2',
    2,
    /--format counts/,
    { format: 'counts' },
    [
      ['cat', 5],
      ['dog', 0],
      ['owl', 2],
    ],
  ],
  [
    'a 1\nb\nc 2',
    2,
    /--format words/,
    { format: 'words' },
    [
      ['a 1', 0],
      ['b', 0],
      ['c 2', 0],
    ],
  ],
  [
    'a\nb\nc,3',
    3,
    /has a count/,
    { format: 'counts' },
    [
      ['a', 0],
      ['b', 0],
      ['c', 3],
    ],
  ],
  [
    '  7 the\n  3 New York',
    1,
    /count-first/,
    { format: 'count-first' },
    [
      ['the', 7],
      ['New York', 3],
    ],
  ],
  [
    '7,the\n3,of',
    1,
    /count-first/,
    { format: 'count-first' },
    [
      ['the', 7],
      ['of', 3],
    ],
  ],
  [
    'cat,noun\nrun,verb',
    1,
    /--format csv/,
    { format: 'csv' },
    [
      ['cat', 0],
      ['run', 0],
    ],
  ],
  [
    'cat,5,noun\nrun,2,verb',
    1,
    /--format csv/,
    { format: 'csv' },
    [
      ['cat', 5],
      ['run', 2],
    ],
  ],
  ['word,a,b\ncat,1,2', 1, /several columns/, { format: 'csv' }, [['cat', 1]]],
  ['Word\ncat', 1, /may be a header/, { format: 'csv' }, [['cat', 0]]],
  ['Our glossary\nNew York', 1, /--skip-lines/, { skipLines: 1 }, [['New York', 0]]],
  [
    'cat\n#dog',
    2,
    /may be a comment/,
    { format: 'words' },
    [
      ['cat', 0],
      ['#dog', 0],
    ],
  ],
  [
    'a\t1.200\nb\t7',
    1,
    /thousands or a fraction/,
    { format: 'counts' },
    [
      ['a', 1.2],
      ['b', 7],
    ],
  ],
  [
    'a,1\nb,2\nTotal,3',
    3,
    /sum of the rows/,
    { format: 'csv' },
    [
      ['a', 1],
      ['b', 2],
      ['Total', 3],
    ],
  ],
  ['a\t1\nb\t1,200', 2, /thousands or a fraction/],
  ['a\tNaN\nb\t1\nc\t1', 1, /"NaN" is not a count/],
  ['a,1\nb,-1', 2, /"-1" is not a count/],
  ['a,1\nb,1\n,2', 3, /has no word/],
  ['a,1\nb,1\nc;2', 3, /another separator/],
  ['a,1\nb,1\nc,d,2', 3, /too many columns/],
  ['a,1\nb,1\n"c\nd",2', 3, /opens a quote/],
  ['2\ncat/S\ndog/S', 1, /Hunspell/],
  [`${many(String)}\nlate\tcolumn`, 1501, /several columns/],
  [`${many(String)}\n${many((word) => `${word} 1\n${word} 2`)}`, 1501, /most other lines end in a number/],
  [`a\n${'b'.repeat(4097)}`, 2, /at most 4096/],
  [Buffer.alloc(3_000_000, 'b'), 1, /line is over/],
  ['a\nb\ud800', 2, /lone surrogates/],
  ['a\nb\ufffd', 2, /was lost/],
  ['a\nb\x1b[0m', 2, /control character/],
  [gzipSync('cat'), 1, /gzip/],
  [Buffer.from('cat\ndog', 'utf16le'), 1, /--encoding utf-16le/],
  [Buffer.concat([Buffer.from('é\n'), Buffer.from('é\n', 'latin1')]), 2, /not valid UTF-8/],
  ['\t1200\n\t35', 1, /has no word/],
  ['the 5.2%\nof 3%', 1, /percentage/],
  ['word,note\ncat,x\nowl,y\n#dog', 4, /may be a comment/],
  ['[\n{"word": "a", "count": 1},\n{"word": "b", "count": -1}]', 3, /found -1/],
  ['{"word": "a", "x": 1, "y": 2}', 1, /several keys/],
  ['[\n"a",\n"b"\n"c"]', 4, /not valid JSON/],
  ['[\n["a", 1],\n\n7]', 4, /found 7/],
  ['{"a": 1,\n"b": [1]}', 2, /found an array as the count of "b"/],
];

suite('word lists', (test) => {
  for (const [files, expected] of [
    [PLAIN_FILES, WORDS.map((word) => [word, 0])],
    [COUNTED_FILES, COUNTED],
  ]) {
    for (const [title, text] of Object.entries(files)) {
      test(`${title}: the same entries however it was saved`, () => {
        for (const save of SAVED_AS) assert.deepEqual(parseWordList(save(text)), expected, String(save));
      });
    }
  }

  test('what is ambiguous or broken names its line, and the option named settles it', () => {
    for (const [input, line, message, options, expected] of REFUSED) {
      assert.throws(() => parseWordList(input), { name: 'WordListError', line, message }, String(message));
      if (options) assert.deepEqual(parseWordList(input, options), expected);
    }
  });

  test('words that only look like something else stay whole', () => {
    const words = ['Word, Microsoft', '[sic]', '1,000', '10:30', '7 up', "'tis", '6" nail', 'word', 'a', 'b', 'c'];
    assert.deepEqual(
      parseWordList(words.join('\n')).map(([word]) => word),
      words,
    );
  });

  test('a plain list keeps words that only look like the marks of another format', () => {
    const marks = ['!Kung', '~ish', '=iPhone', 'A+', '+ly', '*nix', 'C#', 'OS/2', '24/7', 'and/or', '//=', '=>', '!='];
    const others = ['a==b', 'x=y', 'std::vector', 'a->b', '<s>', '</s>', '[sic]', '{a}', 'word=play', 'dictionary=x'];
    for (const word of [...marks, ...others]) {
      for (const words of [[word, 'cat', 'dog'], ['cat', word, 'dog'], [word]])
        assert.deepEqual(
          parseWordList(words.join('\n')),
          words.map((each) => [each, 0]),
        );
    }
    const all = [...marks, ...others];
    assert.deepEqual(
      parseWordList(all.join('\n')),
      all.map((word) => [word, 0]),
    );
    assert.equal(parseWordList('# operators\n=>\n!=\n=)').length, 3);
    assert.equal(parseWordList('<unk>\n<s>\n</s>\ncat').length, 4);
  });

  test('a row that starts with # is kept if it is a whole row', () => {
    assert.deepEqual(parseWordList('#note\n#tag,5\ncat,2').flat(), ['#tag', 5, 'cat', 2]);
    assert.deepEqual(parseWordList('place,word\n#1,cat\n#2,#tag').flat(), ['cat', 0, '#tag', 0]);
  });

  test('a file of another kind is refused, and the error says what it is', () => {
    for (const [text, message] of [
      ['version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n', /Git LFS pointer/],
      ['{\\rtf1\\ansi\ncat\\par\ndog\\par\n}', /RTF/],
      ['\n<!DOCTYPE html>\n<html>\n<body>\ncat\n</body>\n</html>', /HTML/],
      ['<html lang="en">\ncat', /HTML/],
      ['<ul>\n<li>cat</li>\n</ul>', /HTML/],
      ['<pre>\ncat\ndog\n</pre>', /HTML/],
      ['<meta charset="utf-8">\ncat', /HTML/],
      ['<?xml version="1.0"?>\n<words/>', /XML/],
      ['404: Not Found', /error message/],
      ['%PDF-1.7\n', /PDF/],
    ]) {
      for (const save of SAVED_AS)
        assert.throws(() => parseWordList(save(text)), { name: 'WordListError', line: 1, message }, text);
    }
  });

  test('an ArrayBuffer is read as its bytes', () => {
    assert.deepEqual(parseWordList(new TextEncoder().encode('café,2').buffer), [['café', 2]]);
  });

  test('counts are read as spreadsheets write them, and a repeated JSON key is kept', () => {
    const counts = parseWordList('a;1,5\nb;1.234.567\nc;1 234\nd;2e3\ne;1.234,5\nf\n"g;""h""";0,125').map(
      ([, count]) => count,
    );
    assert.deepEqual(counts, [1.5, 1234567, 1234, 2000, 1234.5, 0, 0.125]);
    assert.deepEqual(parseWordList('{"a": 1, "a": 2}'), [
      ['a', 1],
      ['a', 2],
    ]);
    assert.deepEqual(parseWordList(''), []);
  });

  test('chunks may be cut anywhere', () => {
    const text = many((word) => `${word}${'é😀'.repeat(15)}\t1\r`);
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      const entries = [];
      const parser = new WordListParser({}, (...entry) => entries.push(entry));
      for (let start = 0; start < bytes.length; start += 7) parser.push(bytes.subarray(start, start + 7));
      parser.end();
      assert.equal(entries.length, 1500);
      assert.deepEqual(entries, parseWordList(text));
    }
  });

  test('bad arguments are refused', () => {
    assert.throws(() => parseWordList(['a']), /TypeError: input/);
    assert.throws(() => parseWordList('a', { format: 'xml' }), /RangeError: format/);
    assert.throws(() => parseWordList('a', { encoding: 'klingon' }), /RangeError: encoding/);
  });
});
