import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  AnagramAutomaton,
  allOf,
  anyOf,
  Dawg,
  not,
  RegExpAutomaton,
  SparseByteAutomaton,
  startsWith,
  Trie,
  WildcardAutomaton,
} from '../../src/index.js';
import { allStrings, distanceOf, sortedSet } from '../support/naive.js';
import { forAll, randomWord, seeded, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

const WORDS = sortedSet([...allStrings('abA1 \né😀ſ', 3), 'a'.repeat(12), 'ab'.repeat(7), '\\c', 'a{', '\x01']);
const NARROW = WORDS.filter((word) => !word.includes('😀'));
const SETS = [Dawg.from(WORDS), new Trie(WORDS), Dawg.from(NARROW)];
function assertFinds(automaton, accepts) {
  for (const set of SETS) assert.deepEqual([...set.search(automaton)], [...set].filter(accepts));
}

const ATOMS =
  String.raw`a b A é 😀 . \d \W \w \s \n [ab] [^a] [] [^] [\]a-é] \x61 \u0062 \ud83d\ude00 \p{Lu} \P{L} \u{1f600} \cJ \c \01 { s`.split(
    ' ',
  );
const QUANTIFIERS = ['', '', '', '*', '+', '?', '*?', '{2}', '{0,2}', '{2,}', '{11,13}'];
const { pattern } = fc.letrec((tie) => ({
  pattern: fc
    .array(
      fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
      { minLength: 1, maxLength: 2 },
    )
    .map((branches) => branches.join('|')),
  piece: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 5,
      arbitrary: fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...QUANTIFIERS)).map((parts) => parts.join('')),
    },
    { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '\\B') },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), fc.constantFrom(')', ')?', ')*', '){2}'))
        .map((parts) => parts.join('')),
    },
  ),
}));

suite('patterns', (test) => {
  test('RegExpAutomaton agrees with RegExp', () => {
    forAll(
      [pattern, fc.subarray([...'imsu'])],
      (source, flags) => {
        let whole: RegExp;
        try {
          whole = new RegExp(`(?<![^])(?:${source})(?![^])`, `${flags.join('')}y`);
        } catch {
          fc.pre(false);
        }
        assertFinds(new RegExpAutomaton(new RegExp(source, flags.join(''))), (word) => {
          whole.lastIndex = 0;
          return whole.exec(word)?.[0] === word;
        });
      },
      300,
    );
  });

  test('a pattern with a fixed end gives the same words from the reverse graph', () => {
    for (const expression of [/.*b/, /^.*😀$/, /[^a]+(a|é)+/iu, /\w*\b.a/, /.*(\bA){1,2}/s]) {
      const whole = new RegExp(`^(?:${expression.source})$`, expression.flags);
      assertFinds(new RegExpAutomaton(expression), (word) => whole.test(word));
    }
  });

  test("a string in another tool's syntax is refused, and not read as ordinary characters", () => {
    const foreign = [
      '[[:alpha:]]+',
      '[^[:digit:]_]',
      '[:alpha:]',
      '[[=e=]]',
      '\\pL+',
      '[\\pL]',
      '\\Acat\\z',
      '\\<cat\\>',
    ];
    for (const pattern of [...foreign, '\\Qa.b\\E', '\\x{e9}', '[a-z&&[^aeiou]]', 'a{,3}', '\\h'])
      assert.throws(() => new RegExpAutomaton(pattern), { name: 'RangeError', message: /not JavaScript's/ }, pattern);
    for (const pattern of ['[[\\]]', '\\\\pL', '[\\w-.]+', '[:;]', '[{,3}]', '\\x41\\u0041\\cJ', '[a[]', "l\\'eau"])
      assert.ok(new RegExpAutomaton(pattern), pattern);
  });

  test('a string is read as Unicode where it can be', () => {
    assert.deepEqual([...SETS[0].search(new RegExpAutomaton('(?<x>\\p{So})'))], ['😀']);
    assert.deepEqual([...Dawg.from(['a-b']).search(new RegExpAutomaton('a\\-b'))], ['a-b']);
    assert.throws(() => new RegExpAutomaton('\\p{Nope}'), SyntaxError);
  });

  test('a pattern that is not regular, or is too large, is refused with the reason', () => {
    for (const source of ['(a)\\1', '(?<x>a)\\k<x>'])
      assert.throws(() => new RegExpAutomaton(source), /back-reference/);
    for (const source of ['a(?=b)', '(?<!b)a']) assert.throws(() => new RegExpAutomaton(source), /look-around/);
    assert.throws(() => new RegExpAutomaton('((a{999}){999}){999}'), /more than 100000 parts/);
    assert.throws(() => new RegExpAutomaton(`${'('.repeat(300)}${')'.repeat(300)}`), /nested/);
    assert.throws(() => new RegExpAutomaton(new RegExp(/a/.source, 'v')), /without v/);
    assert.throws(() => new RegExpAutomaton(5), TypeError);
  });

  test('a pattern with more states than the cache holds still gives the right words', () => {
    const random = seeded(1);
    const words = sortedSet(Array.from({ length: 500 }, () => randomWord(random, 'ab', 50)));
    assert.deepEqual(
      [...Dawg.from(words).search(new RegExpAutomaton('(a|b)*a(a|b){20}'))],
      words.filter((word) => word[29] === 'a'),
    );
  });

  test('AnagramAutomaton agrees with counting the letters', () => {
    forAll(
      [textOver('ab😀é?', 14), fc.boolean()],
      (rack, partial) => {
        const count = (text, letter) => [...text].filter((own) => own === letter).length;
        assertFinds(new AnagramAutomaton(rack, { partial }), (word) => {
          const lacking = [...new Set(word)].reduce(
            (sum, letter) => sum + Math.max(0, count(word, letter) - count(rack, letter)),
            0,
          );
          return lacking <= count(rack, '?') && (partial || [...word].length === [...rack].length);
        });
      },
      60,
    );
  });

  test('combinators mix byte and code point automata', () => {
    forAll(
      [textOver('aé😀', 3), textOver('ab?*', 3)],
      (query, wild) => {
        const [near, shaped] = [new SparseByteAutomaton(query, 1), new WildcardAutomaton(wild)];
        const bytes = (text) => Buffer.from(text).toString('latin1');
        const isNear = (word) => distanceOf(bytes(query), bytes(word)) <= 1;
        const shape = new RegExp(`^${wild.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'su');
        const starts = (word) => ['', ...[...word].map((_, end) => [...word].slice(0, end + 1).join(''))];
        assertFinds(allOf(near, not(shaped)), (word) => isNear(word) && !shape.test(word));
        assertFinds(anyOf(not(near), shaped), (word) => !isNear(word) || shape.test(word));
        assertFinds(not(not(startsWith(near))), (word) => starts(word).some(isNear));
      },
      12,
    );
    assertFinds(allOf(), () => true);
    assertFinds(anyOf(), () => false);
    for (const combinator of [allOf, anyOf, not, startsWith]) assert.throws(() => combinator(/a/), TypeError);
  });

  test('prefixesOf gives the words that start at an offset', () => {
    forAll([textOver('ab😀x', 6), fc.nat(8)], (text, start) => {
      const expected = start > text.length ? [] : WORDS.filter((word) => text.startsWith(word, start));
      for (const set of SETS.slice(0, 2)) assert.deepEqual(set.prefixesOf(text, start), expected);
    });
    assert.throws(() => SETS[0].prefixesOf('a', -1), RangeError);
  });
});
