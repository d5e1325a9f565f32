import assert from 'node:assert/strict';
import { SparseByteAutomaton, SparseCodePointAutomaton } from '../../src/index.js';
import { suite } from '../support/suite.js';
import { everyForm } from '../support/word-sets.js';

/** `word=n` gives a weight. */
const setsOf = (text) =>
  everyForm(text.split(' ').map((item) => [item.split('=')[0], Number(item.split('=')[1] ?? 0)]));
const shown = (matches) => matches.map(({ word, distance }) => `${word}:${distance}`).join(' ');
const LOOSE = { ignoreCase: true, ignoreDiacritics: true };

const FUZZY = [
  ['nearer words come first', 'banana bananas cabana cabasa', ['banana', 2], 'banana:0 bananas:1 cabana:2'],
  ['a transposition is two edits by default', 'banana bananas bnaana world', ['bnarna', 2], 'bnaana:1 banana:2'],
  ['three edits are not two', 'banana bananas bnaana world', ['fordl', 2], ''],
  ['a Chinese character is one edit', '寿司 б р 💩', ['寿可', 1], '寿司:1'],
  ['an emoji is one edit', '寿司 б р 💩', ['п', 1], 'б:1 р:1 💩:1'],
  ['the empty word is a word', '=7 a ab', ['', 1], ':0 a:1'],
  ['insertions at the end count', 'abcx abcxx abcxxx', ['abc', 2], 'abcx:1 abcxx:2'],
  ['a transposition across the split costs one edit', 'acbd', ['abcd', 1, { transpositions: true }], 'acbd:1'],
  [
    'long words keep their distances',
    'monomorphisation polymorphization',
    ['monomorphization', 3],
    'monomorphisation:1 polymorphization:3',
  ],
  ['a huge query finds nothing', 'cat', ['a'.repeat(10_000), 2], ''],
  [
    'weight decides within a distance',
    'batter=50 butter=1 buttery=99',
    ['butter', 1, { limit: 2 }],
    'butter:0 buttery:1',
  ],
  ['results keep their stored spelling', 'Référence', ['reference', 0, LOOSE], 'Référence:0'],
  ['Turkish pairs İ with i', 'İstanbul Istanbul', ['istanbul', 0, { ignoreCase: true, locale: 'tr' }], 'İstanbul:0'],
  ['a lone surrogate in a query matches nothing', '😀 a', ['\ud83d', 1], 'a:1 😀:1'],
];

suite('lookup cases', (test) => {
  for (const [title, words, call, expected] of FUZZY) {
    test(title, () => {
      for (const set of setsOf(words)) assert.equal(shown(set.fuzzy(...call)), expected);
    });
  }

  test('completions rank by weight, and allow typos', () => {
    for (const set of setsOf('foo=1 foo1=2 foobar=3 bar=4 Massachusetts')) {
      assert.equal(shown(set.complete('foo', { limit: 2 })), 'foobar:0 foo1:0');
      assert.equal(shown(set.complete('Masach', { maxDistance: 1 })), 'Massachusetts:1');
    }
  });

  test('a prefix, a name from Object.prototype and half an emoji are not words', () => {
    for (const set of setsOf('banana constructor __proto__ 😀')) {
      assert.deepEqual(
        ['ban', 'toString', '\ud83d', '__proto__'].map((word) => set.has(word)),
        [false, false, false, true],
      );
      assert.equal(shown(set.complete('con')), 'constructor:0');
      assert.equal(shown(set.complete('\ud83d')), '');
    }
  });

  test('the empty word keeps its weight', () => {
    for (const set of setsOf('=7 a ab')) assert.deepEqual(set.fuzzy('', 1)[0], { word: '', distance: 0, weight: 7 });
  });

  test('iteration is by code point', () => {
    for (const set of setsOf('😀 \uff61 z')) assert.deepEqual([...set], ['z', '\uff61', '😀']);
  });

  test('an empty set answers every lookup with nothing', () => {
    for (const set of everyForm([])) {
      const all = [...set, ...set.fuzzy('', 2), ...set.fuzzy('a', 9), ...set.complete('')];
      assert.deepEqual([...all, ...set.search(new SparseByteAutomaton('', 1))], []);
      assert.deepEqual([set.size, set.has(''), set.weightOf('')], [0, false, undefined]);
    }
  });

  test('a filter may look words up, and sees each word once', () => {
    for (const set of setsOf('cat=3 cot=2 cut=1 coat dog')) {
      const seen = [];
      const filter = (word) => seen.push(word) && set.fuzzy(word, 1).length > 3 && set.complete(word).length > 0;
      assert.equal(shown(set.fuzzy('cut', 3, { filter, limit: 9 })), 'cat:1 cot:1');
      assert.deepEqual(seen.splice(0), ['cut', 'cat', 'cot', 'coat', 'dog']);
      assert.equal(shown(set.complete('c', { filter, maxDistance: 1 })), 'cat:0 cot:0');
      assert.equal(seen.length, 5);
    }
  });

  test('two iterators over one set do not disturb each other', () => {
    for (const set of setsOf('a ab b')) {
      const [all, near] = [set[Symbol.iterator](), set.search(new SparseCodePointAutomaton('bb', 1))];
      assert.deepEqual([all.next().value, near.next().value, ...all, ...near], ['a', 'ab', 'ab', 'b', 'b']);
    }
  });

  test("a caller's own byte automaton is fed UTF-8", () => {
    const fourBytes = {
      unit: 'byte',
      start: () => 0,
      step: (count) => count + 1,
      isMatch: (count) => count === 4,
      canMatch: (count) => count <= 4,
    };
    for (const set of setsOf('four café éé 寿司 a寿 😀'))
      assert.deepEqual([...set.search(fourBytes)], ['a寿', 'four', 'éé', '😀']);
  });

  test('an error names the bad argument and its value', () => {
    for (const set of setsOf('cat').slice(0, 2)) {
      assert.throws(() => set.has(7), /TypeError: word must be a string, got 7/);
      assert.throws(() => set.fuzzy(null, 1), /TypeError: query .* null/);
      assert.throws(() => set.fuzzy('a'), /TypeError: maxDistance .* undefined/);
      for (const bad of [-1, 1.5, Number.NaN]) assert.throws(() => set.fuzzy('a', bad), /RangeError: maxDistance/);
      assert.throws(() => set.fuzzy('a', 1, { limit: -1 }), /RangeError: limit .* -1/);
      assert.throws(() => set.fuzzy('a', 1, { filter: [] }), /TypeError: filter .* an array/);
      assert.throws(() => set.fuzzy('a', 1, { ignoreCase: 'yes' }), /TypeError: ignoreCase .* "yes"/);
      assert.throws(() => set.fuzzy('a', 1, { locale: 'en_US' }), /RangeError: locale/);
      assert.throws(() => set.complete('a', 2), /TypeError: options .* 2/);
      assert.throws(() => set.search({}), /TypeError: automaton.start/);
      const noUnit = { start() {}, step() {}, isMatch() {}, canMatch() {} };
      assert.throws(() => set.search(noUnit), /RangeError: automaton.unit/);
    }
  });
});
