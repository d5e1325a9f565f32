import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Dawg, encodeDawg } from '../../../src/index.js';
import { contentsOf } from '../../../src/spell/dictionary/spelling-dictionary.js';
import { compileWithin } from '../../../src/spell/hunspell/compile.js';
import { compileHunspell, HunspellError } from '../../../src/spell/hunspell/index.js';
import { expandToPlainList } from '../../../src/spell/hunspell/plain-list.js';
import {
  countPairs,
  decodeDictionary,
  encodeDictionary,
  encodeReadyDictionary,
  openDictionary,
  Speller,
} from '../../../src/spell/index.js';
import { assertVerdicts, sourceOf } from '../../support/hunspell.js';
import { randomWord, seeded } from '../../support/random.js';
import { randomDictionary } from '../../support/random-hunspell.js';
import { suite } from '../../support/suite.js';

const bytes = (text) => Buffer.from(text, 'latin1');

function warningsOf(source) {
  const warnings = [];
  const speller = new Speller(compileHunspell(source, { onWarning: (problem) => warnings.push(problem) }));
  assert.deepEqual(compileHunspell(source).warnings, warnings);
  assert.ok(warnings.every((problem) => problem instanceof HunspellError));
  return { speller, places: warnings.map(({ file, line }) => `${file}:${line}`) };
}

suite('compiling a Hunspell dictionary', (test) => {
  test('legacy encodings are read, and Latin-1 where none is named', () => {
    for (const [set, entry, word] of [
      ['', 'caf\xe9', 'café'],
      ['', 'caf\xc3\xa9', 'café'],
      ['SET ISO8859-1', 'caf\xe9', 'CAFÉ'],
      ['SET ISO8859-2', '\xb3za', 'łza'],
      ['SET ISO-8859-15', '\xbduf', 'œuf'],
      ['SET KOI8-R', '\xc4\xc1', 'да'],
      ['SET microsoft-cp1251', '\xe4\xe0', 'да'],
      ['SET TIS620-2533', '\xe4\xb7\xc2', 'ไทย'],
      ['SET ISCII-DEVANAGARI', '\xcf\xda\xcc', 'राम'],
      ['\xef\xbb\xbfSET UTF-8', 'caf\xc3\xa9', 'café'],
    ]) {
      assertVerdicts({ aff: bytes(`${set}\r\n`), dic: bytes(`1\r\n${entry}\r\n`) }, word, 'cafe');
    }
    assertVerdicts({ aff: '\ufeff', dic: Buffer.from('\ufeff1\ncafé\n', 'utf16le') }, 'café', 'cafe');
    assertVerdicts({ aff: '', dic: Buffer.from('\ufeff1\ncafé\n', 'utf16le').swap16() }, 'café', 'cafe');
  });

  test('flags are bytes, even where those are not valid in the encoding', () => {
    const aff = 'SFX \xe9 Y 1\nSFX \xe9 0 s .\nSFX \xe8 Y 1\nSFX \xe8 0 x .\n';
    assertVerdicts({ aff: bytes(`SET UTF-8\n${aff}`), dic: bytes('1\nf\xc3\xa9e/\xe9\n') }, 'fées', 'féex');
    assertVerdicts(
      {
        aff: bytes('SET KOI8-R\nFLAG UTF-8\nSFX \xc3\xa9 Y 1\nSFX \xc3\xa9 0 s .\n'),
        dic: bytes('2\nab/\xc3\xa9\ncd/\xc3\xa8\n'),
      },
      'abs',
      'cds',
    );
  });

  test('notes, comments and slashes are told from words', () => {
    const dic =
      '7\n# a comment\n/ another\n\tand a third\nfoo/S po:noun\nbar\t[verb]\nand\\/or\n/usr/S\n#/S\nNew York  st:x\n';
    const dictionary = compileHunspell({ aff: 'SFX S Y 1\nSFX S 0 s . is:plural\n', dic });
    assert.equal(
      dictionary
        .complete('')
        .map(({ word }) => word)
        .join(),
      '#,#s,/usr,/usrs,New York,and/or,bar,foo,foos',
    );
  });

  test('a bad line is reported by its number, and nothing else is lost', () => {
    const aff = [
      'SFX B 0',
      'SFX A Y 1',
      'SFX A 0 s .',
      'SFX A 0 x .',
      'REP 1',
      'REP a',
      'KEEPCASE',
      `PFX C 0 ${'a'.repeat(301)}`,
      `COMPOUNDRULE ${'a'.repeat(257)}`,
    ];
    const { speller, places } = warningsOf({ aff: aff.join('\n'), dic: `cat/A\n${'a'.repeat(301)}\ndog\n` });
    assert.deepEqual(places, ['aff:1', 'aff:4', 'aff:6', 'aff:7', 'aff:8', 'aff:9', 'dic:1', 'dic:2']);
    assert.ok(['cats', 'catx', 'dog'].every((word) => speller.check(word)));
    assert.deepEqual(warningsOf({ aff: 'AF 1\nAF A\nSFX A Y 1\nSFX A 0 s/7 .', dic: '1\ncat/9' }).places, [
      'aff:4',
      'dic:2',
    ]);
    assert.equal(warningsOf({ aff: '', dic: '' }).speller.check('a'), false);
  });

  test('the result lists the first thousand bad lines, and counts the rest', () => {
    const { warnings } = compileHunspell({ aff: '', dic: `1\ncat\n${'a\0\n'.repeat(1005)}` });
    assert.deepEqual([warnings.length, warnings[0].line], [1001, 3]);
    assert.match(warnings[1000].message, /Line 1003 .* 5 more lines/);
  });

  test('another kind of file is refused in either place, and the error says what it is', () => {
    const good = { aff: '# Rules\nSET UTF-8\nSFX S Y 1\nSFX S 0 s .\n', dic: '4\ncat/S\ndog/S\nAM\nbird\n' };
    const assertRefused = (source, file, reason) =>
      assert.throws(() => compileHunspell(source), { name: 'HunspellError', file, reason });
    for (const file of ['aff', 'dic']) {
      for (const [contents, reason] of [
        [`\n<!DOCTYPE html>\n<pre>\n${good[file]}</pre>`, /HTML/],
        ['{\n  "message": "Not Found"\n}', /JSON/],
        ['{\\rtf1\\ansi\ncat}', /RTF/],
        ['version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n', /Git LFS/],
        [gzipSync(good[file]), /gzipped/],
        [Buffer.from(good[file].replace(/#.*\n/, ''), 'utf16le'), /UTF-16/],
        [`en_US.${file}`, /name of a file/],
        ['/usr/share/hunspell/en_US', /name of a file/],
        ['404: Not Found', /not an affix file|has only/],
        ['A dictionary of English.\nSee the licence.\n', /not an affix file|starts with/],
        ['404 Not Found', /not an affix file|has only/],
        [good[file === 'aff' ? 'dic' : 'aff'], /swapped/],
      ])
        assertRefused({ ...good, [file]: contents }, file, reason);
    }
    assertRefused({ aff: good.dic, dic: good.aff }, 'aff', /swapped/);
    assertRefused({ ...good, dic: '' }, 'dic', /empty/);
    assert.deepEqual(compileHunspell({ ...good, dic: '0\n' }).complete(''), []);
  });

  test('the files may be any kind of buffer', () => {
    const dic = new SharedArrayBuffer(5);
    new Uint8Array(dic).set(bytes('1\ncat'));
    assertVerdicts({ aff: new TextEncoder().encode('SET UTF-8').buffer, dic }, 'cat', 'cot');
  });

  test('a count is found whatever its case or apostrophe', () => {
    const weights = Object.entries({ CAT: 1, PARIS: 2, 'don’t': 3, "l'eau": 4, nasa: 5, iphone: 6, other: 7 });
    const dictionary = compileHunspell(sourceOf('', "cat Paris don't l’eau NASA iPhone"), { weights });
    assert.equal(
      dictionary
        .complete('')
        .map(({ word, weight }) => `${word} ${weight}`)
        .join(),
      "iPhone 6,NASA 5,l’eau 4,don't 3,Paris 2,cat 1",
    );
  });

  test('bad arguments are named', () => {
    const source = { aff: '', dic: '1\na' };
    assert.throws(() => compileHunspell('x.dic'), /source must be an object/);
    assert.throws(() => compileHunspell({ aff: '' }), /source.dic must be/);
    for (const options of [
      { weights: 'a' },
      { weights: ['a'] },
      { locale: 'x_y' },
      { costs: { a: 1 } },
      { onProgress: 1 },
      { onWarning: 1 },
      { weight: [] },
    ]) {
      assert.throws(() => compileHunspell(source, options), new RegExp(Object.keys(options)[0]));
    }
  });

  test('progress rises to 1, and the same source gives the same bytes', () => {
    const shares = [];
    const source = randomDictionary(1, ['compounds']);
    const dictionary = compileHunspell(source, { onProgress: (share) => shares.push(share) });
    assert.deepEqual([shares.length > 3, shares.at(-1), shares], [true, 1, shares.toSorted((a, b) => a - b)]);
    assert.deepEqual(encodeDictionary(dictionary), encodeDictionary(compileHunspell(source)));
  });

  test('the plain list is the minimal graph of the forms that stand alone', () => {
    for (let seed = 0; seed < 40; seed++) {
      const dictionary = compileHunspell(randomDictionary(seed, ['special', 'case', 'compounds']));
      const expected = Dawg.from(
        dictionary.complete('').map(({ word }) => word),
        { reverseIndex: false },
      );
      assert.deepEqual(encodeDawg(expandToPlainList(contentsOf('', dictionary).words)), encodeDawg(expected));
    }
    const converted = compileHunspell(sourceOf("OCONV ĳ ij|OCONV ' ’", "ĳs l'eau"));
    assert.deepEqual([...expandToPlainList(contentsOf('', converted).words)], ['ijs', "l'eau"]);
  });

  test('a dictionary that is made to blow up meets the limit, at a line', () => {
    // Each stem meets a different set of conditions, so that no two share their endings.
    const random = seeded(1);
    const rules = Array.from(
      { length: 3000 },
      (_, index) => `SFX A 0 ${randomWord(random, 'abcdefgh', 200)} a${'.'.repeat(index % 40)}`,
    );
    const stems = Array.from({ length: 30000 }, () => `${randomWord(random, 'ab', 42)}/A`);
    const source = { aff: `SFX A Y 3000\n${rules.join('\n')}`, dic: `1\n${stems.join('\n')}` };
    assert.throws(
      () => compileWithin(source, {}, { flat: 1e6, layered: 1e6 }),
      (error) => error instanceof HunspellError && error.line > 1 && /room/.test(error.message),
    );
  });

  test('a word that is made to blow up the split takes few steps, or meets the limit', () => {
    for (const options of [
      'COMPOUNDFLAG c',
      'COMPOUNDRULE c*c*c*',
      'COMPOUNDFLAG c|COMPOUNDWORDMAX 90|CHECKCOMPOUNDPATTERN b aa a',
      'BREAK ^a|BREAK a$',
    ]) {
      const dictionary = compileHunspell(sourceOf(`COMPOUNDMIN 1|${options}`, 'a/c aa/c aaa/c aaaa/c'));
      const { forms } = contentsOf('', dictionary).words;
      let steps = 0;
      const walk = forms.classOf.bind(forms);
      forms.classOf = (text, along) => ++steps && walk(text, along);
      assert.equal(new Speller(dictionary).check(`${'a'.repeat(40)}b${'a'.repeat(40)}`), false);
      assert.ok(steps > 40 && steps <= 20_001, `${options}: ${steps}`);
    }
  });

  test('word pairs and words that are never suggested are saved in the one file, ordinary or ready', () => {
    const source = sourceOf('SFX S 0 s .', 'red hot cat/S cut/S cot');
    const compiled = compileHunspell(source, { context: countPairs(['red cut', 'hot cat']), neverSuggest: ['cot'] });
    for (const dictionary of [
      compiled,
      decodeDictionary(encodeDictionary(compiled)),
      openDictionary(encodeReadyDictionary(compiled)),
    ]) {
      const speller = new Speller(dictionary);
      assert.deepEqual(
        ['red ', 'hot '].map((before) => speller.suggest('cxt', { before })[0]),
        ['cut', 'cat'],
      );
      assert.deepEqual([speller.check('cot'), speller.suggest('cxt').includes('cot')], [true, false]);
    }
    assert.throws(() => compileHunspell(source, { context: ['red cut'] }), { name: 'TypeError', message: /context/ });
    assert.throws(() => compileHunspell(source, { neverSuggest: 'cot' }), {
      name: 'TypeError',
      message: /neverSuggest/,
    });
  });
});
