import assert from 'node:assert/strict';
import fc from 'fast-check';
import { foldText, SubstringIndex } from '../../../src/search/substring/index.js';
import { editTable } from '../../support/naive.js';
import { forAll, randomWord, seeded, textOver, withEdits } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const indexOf = (keys, options) =>
  new SubstringIndex(
    keys.map((key, value) => ({ key, value })),
    options,
  );
const shortAndEarly = ({ length, offset }) => 0 - (length + offset);

function naiveQuery(keys, text, { correct, score, limit }) {
  const within = (edits) =>
    keys.flatMap((key, value) => {
      const letters = [...key];
      const offsets = Array.from({ length: Math.max(1, letters.length) }, (_, offset) => offset).filter(
        (offset) => Math.min(...editTable([...text], letters.slice(offset), true).at(-1)) <= edits,
      );
      if (offsets.length === 0) return [];
      const scores = offsets.map((offset) => score?.({ length: letters.length, offset }));
      return [{ result: key, value, ...(score && { score: Math.max(...scores) }) }];
    });
  const results = correct && within(0).length === 0 ? within(1) : within(0);
  return results.sort((a, b) => (score ? b.score - a.score : 0)).slice(0, limit);
}

suite('SubstringIndex', (test) => {
  const WORDS = ['foobar', 'barfoo', 'dictionary', 'testing'];

  test('results are sorted by their best score', () => {
    const results = indexOf(WORDS).query('ar', { score: shortAndEarly });
    assert.deepEqual(
      results.map(({ result, score }) => `${result} ${score}`),
      ['barfoo -7', 'foobar -10', 'dictionary -17'],
    );
  });

  test('a typo is corrected only on request', () => {
    assert.deepEqual(indexOf(WORDS).query('tsst'), []);
    assert.deepEqual(indexOf(WORDS).query('tsst', { correct: true }), [{ result: 'testing', value: 3 }]);
  });

  test('keys and queries are folded, and results are not', () => {
    const index = new SubstringIndex([{ key: 'Łódź' }, { key: 'ΟΔΟΣ', result: 'street' }], { fold: foldText });
    assert.deepEqual(
      ['ODZ', 'οδός', 'o\u0301d'].map((text) => index.query(text)[0].result),
      ['Łódź', 'street', 'Łódź'],
    );
  });

  test('results equal a scan after any insertions', () => {
    const options = fc.record(
      { correct: fc.boolean(), score: fc.constant(shortAndEarly), limit: fc.nat(4) },
      { requiredKeys: [] },
    );
    const steps = fc.array(fc.tuple(textOver('abc😀\0', 7), textOver('abcd😀\0', 5), options), {
      maxLength: 25,
      size: 'max',
    });
    forAll([steps], (script) => {
      const index = indexOf([]);
      const keys = [];
      for (const [key, text, chosen] of script) {
        index.insert({ key, value: keys.push(key) - 1 });
        assert.deepEqual(index.query(text, chosen), naiveQuery(keys, text, chosen));
      }
    });
  });

  test('with enough keys for the index to prune, and with large alphabets, correction agrees with a scan', () => {
    const random = seeded(8);
    const many = Array.from({ length: 600 }, (_, index) => String.fromCodePoint(0x4e00 + index));
    for (const alphabet of ['abc', 'abcdef', many]) {
      const keys = Array.from({ length: 300 }, () => randomWord(random, alphabet, 6 + random(7)));
      const index = indexOf(keys);
      for (let round = 0; round < 30; round++) {
        const text = withEdits(random, keys[random(keys.length)].slice(random(3)), 1, alphabet);
        assert.deepEqual(index.query(text, { correct: true }), naiveQuery(keys, text, { correct: true }), text);
      }
    }
  });

  test('with ranges large enough for their branches to be cached, correction agrees with regular expressions', () => {
    const random = seeded(9);
    const keys = Array.from({ length: 9000 }, () => randomWord(random, 'ab', 12));
    const index = indexOf(keys);
    for (const [before, after] of [
      ['a', 'bbabaab'],
      ['ab', 'abbbaa'],
      ['b', 'aaabab'],
      ['ab', 'bbaaba'],
    ]) {
      const near = new RegExp(`${before}.?${after}`);
      const found = index.query(`${before}x${after}`, { correct: true }).map(({ result }) => result);
      assert.deepEqual(
        found,
        keys.filter((key) => near.test(key)),
      );
    }
  });

  test('a score function may query the same index and insert into it', () => {
    const index = indexOf(WORDS);
    const score = ({ result }) => index.insert({ key: 'x' }).query(`${result.slice(0, 3)}?`, { correct: true }).length;
    assert.deepEqual(index.query('ra?', { correct: true, score }), []);
    assert.deepEqual(
      index.query('ar?', { correct: true, score }).map((hit) => hit.score),
      [2, 2, 1],
    );
  });

  test('bad arguments are refused', () => {
    assert.throws(() => new SubstringIndex(['word']), /TypeError: entry must be an object, got "word"/);
    assert.throws(() => indexOf(['a'], { fold: () => 1 }), /TypeError: the result of fold/);
    assert.throws(() => indexOf(['a']).query('a', { score: () => Number.NaN }), /TypeError: the result of score/);
  });
});
