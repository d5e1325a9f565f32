import assert from 'node:assert/strict';
import fc from 'fast-check';
import { graphemeBounds, isNonJoining } from '../../../src/search/locale/boundaries.js';
import { LocalePattern, LocaleSearch } from '../../../src/search/locale/index.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const segmenter = new Intl.Segmenter('en');
const boundsOf = (text, by = segmenter) => [...Array.from(by.segment(text), ({ index }) => index), text.length];

/** The expected result of every method, found by comparing every substring with the pattern. */
function naiveAnswers(locale, { ignoreCase, ignoreDiacritics, wholeWord }, text, pattern) {
  const sensitivity = ['variant', 'accent', 'case', 'base'][Number(ignoreCase) + 2 * Number(ignoreDiacritics)];
  const { compare } = new Intl.Collator(locale, { usage: 'search', sensitivity });
  const equal = (a, b) => compare(a, b) === 0;
  const bounds = boundsOf(text);
  const wordBounds = boundsOf(text, new Intl.Segmenter(locale, { granularity: 'word' }));
  const cuts = bounds.filter((bound) => !wholeWord || wordBounds.includes(bound));
  const slices = cuts.flatMap((start) =>
    cuts.filter((end) => end > start && equal(text.slice(start, end), pattern)).map((end) => [start, end]),
  );
  const spans = slices.filter(([start]) => !equal(text.slice(start, bounds[bounds.indexOf(start) + 1]), ''));
  const findAll = [];
  for (const span of spans) if (span[0] >= (findAll.at(-1)?.[1] ?? 0)) findAll.push(span);
  const isEmpty = equal(pattern, '');
  const shared = bounds.findLast((end) =>
    boundsOf(pattern).some((cut) => equal(text.slice(0, end), pattern.slice(0, cut))),
  );
  return {
    find: spans[0],
    findLast: spans.find(([start]) => start === spans.at(-1)[0]),
    findAll,
    matches: equal(text, pattern),
    isPrefixOf: isEmpty || slices.some(([start]) => start === 0),
    isSuffixOf: isEmpty || slices.some(([, end]) => end === text.length),
    commonPrefix: text.slice(0, shared),
  };
}

const LETTERS = {
  de: ['u', 'ü', 'e', 'U', 's', 'ß', 'u\u0308', ' '],
  da: ['a', 'A', 'å', 'Å', 'b', ' '],
  en: ['e', 'é', '\u0301', 'f', 'i', 'ﬁ', 'æ', 'a', '\0', ' '],
  tr: ['i', 'I', 'ı', 'İ', 'ç', 'c'],
  sk: ['c', 'h', 'C', 'H', 'č'],
  hr: ['d', 'ž', 'ǆ', 'l', 'j', 'z'],
  ko: ['가', '각', '\u1100', '\u1161', '\u11a8', '😀'],
};

const LOOSE = { loose: true };
const CASES = [
  ['ß is ss', 'de', LOOSE, 'gruss', { 'Schöne Gruße': [7, 11] }],
  ['German ü is ue', 'de', LOOSE, 'Mueller', { Müller: [0, 6] }],
  ['German ü is not u', 'de', LOOSE, 'Muller', { Müller: undefined }],
  ['English ü is u', 'en', LOOSE, 'Muller', { Müller: [0, 6] }],
  ['English ü is not ue', 'en', LOOSE, 'Mueller', { Müller: undefined }],
  ['Turkish I is ı', 'tr', { ignoreCase: true }, 'I', { ı: [0, 1], i: undefined }],
  ['Swedish ö is a letter of its own', 'sv', LOOSE, 'o', { ö: undefined }],
  ['Danish aa is å', 'da', { ignoreCase: true }, 'Århus', { Aarhus: [0, 6] }],
  ['a grapheme is not split', 'en', {}, 'eee', { 'eee\u0300': undefined }],
  ['a match includes the accent on its last letter', 'en', { ignoreDiacritics: true }, 'eee', { 'eee\u0300': [0, 4] }],
  ['width can be ignored while case counts', 'en', { ignoreWidth: true }, 'abc', { ａｂｃ: [0, 3], ABC: undefined }],
  ['case can be ignored while width counts', 'en', { ignoreCase: true }, 'abc', { ａｂｃ: undefined, ABC: [0, 3] }],
  ['half-width kana keep their voicing', 'ja', { ignoreWidth: true }, 'ガ', { ｶﾞ: [0, 2], ｶ: undefined }],
  [
    'wholeWord skips a match inside a longer word',
    'en',
    { wholeWord: true },
    'cat',
    { 'concat cat': [7, 10], '(cat)': [1, 4] },
  ],
  [
    'literal matches only identical code points',
    'en',
    { literal: true },
    'é',
    { 'e\u0301 é': [3, 4], 'é\u0301': undefined },
  ],
];

suite('LocaleSearch', (test) => {
  for (const [title, locale, options, pattern, expected] of CASES) {
    test(title, () => {
      const search = new LocaleSearch(locale, options);
      for (const [text, span] of Object.entries(expected)) {
        assert.deepEqual([search.find(text, pattern), search.findLast(text, pattern)], [span, span]);
        const inBytes = span?.map((offset) => Buffer.byteLength(text.slice(0, offset)));
        assert.deepEqual(search.find(Buffer.from(text), pattern), inBytes);
      }
    });
  }

  test('whole texts match loosely, and a common prefix is a piece of the text', () => {
    const search = new LocaleSearch('en', LOOSE);
    assert.ok(search.matches('a', 'A') && search.matches('o', 'ö'));
    assert.equal(search.commonPrefix('Lösung', 'lost'), 'Lös');
    assert.equal(String(search.commonPrefix(Buffer.from('Lösung'), 'lost')), 'Lös');
  });

  for (const [locale, letters] of Object.entries(LETTERS)) {
    test(`every method agrees with comparing all substrings in ${locale}`, () => {
      const anyOptions = fc.record({
        ignoreCase: fc.boolean(),
        ignoreDiacritics: fc.boolean(),
        wholeWord: fc.boolean(),
      });
      forAll(
        [anyOptions, textOver(letters, 12), textOver(letters, 3)],
        (options, text, pattern) => {
          const search = new LocaleSearch(locale, options);
          const expected = naiveAnswers(locale, options, text, pattern);
          for (const [method, answer] of Object.entries(expected))
            assert.deepEqual(search[method](text, pattern), answer, method);
          // Only a long text uses the skip table.
          const step = text.length + 3;
          const repeated = Array.from({ length: 180 }, (_, copy) =>
            expected.findAll.map((span) => span.map((at) => at + copy * step)),
          );
          assert.deepEqual(search.findAll(`${text}\n#\n`.repeat(180), pattern), repeated.flat());
        },
        150,
      );
    });
  }

  test('grapheme boundaries agree with Intl.Segmenter', () => {
    const nonJoining = Array.from({ length: 1 << 16 }, (_, unit) => unit).filter(isNonJoining);
    for (let start = 0; start < nonJoining.length; start += 50) {
      const text = nonJoining
        .slice(start, start + 50)
        .map((unit) => `a${String.fromCharCode(unit, unit)}a`)
        .join('');
      assert.equal(boundsOf(text).length, text.length + 1);
    }
    forAll(
      [textOver([...'a\r\n\u0301\u200d👩💻🇩🇪🏽\u0600क्\u1100가\ud800'], 30)],
      (text) => {
        assert.deepEqual(graphemeBounds(text), text === '' ? [0] : boundsOf(text));
      },
      1000,
    );
  });

  test('a search through a very long run of ignorable characters finishes with the right answer', () => {
    const search = new LocaleSearch('en');
    assert.deepEqual(search.find(`a${'\0'.repeat(200_000)}b`, 'ab'), [0, 200_002]);
    assert.equal(search.find(`a${'\n\u0301'.repeat(50_000)}${'\u0301'.repeat(200_000)}b`, 'ab'), undefined);
  });

  test('bad arguments are refused', () => {
    for (const tag of ['xx', 'en_US', 'en-a', '']) assert.throws(() => new LocaleSearch(tag), /RangeError: locale/);
    assert.throws(() => new LocaleSearch('en').find(1, 'a'), /TypeError: text/);
    assert.throws(() => new LocaleSearch('en').compile(/a/), /TypeError: pattern/);
    assert.throws(() => new LocalePattern('a'), /LocaleSearch.compile/);
  });
});
