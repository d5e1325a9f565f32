import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg, Trie } from '../../../src/index.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import {
  countPairs,
  countWords,
  decodeDictionary,
  encodeDictionary,
  encodeReadyDictionary,
  openDictionary,
  Speller,
  SpellingDictionary,
} from '../../../src/spell/index.js';
import { getPairTables } from '../../../src/spell/speller/context/pair-table.js';
import { casingFor } from '../../../src/text/casing.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const countsIn = (dawg) => Object.fromEntries(dawg.entries());

suite('counting words and pairs', (test) => {
  test('the words of a pair keep their digits, hyphens and decimal points', () => {
    assert.deepEqual([...countPairs(['iphone 11 pro', 'usb-c cable'])], ['11 pro', 'iphone 11', 'usb-c cable']);
    assert.deepEqual(
      [...countPairs(['a 3.5 mm jack', 'MP3 Wi-Fi. 2 - b'])],
      ['3.5 mm', 'a 3.5', 'mm jack', 'mp3 wi-fi'],
    );
  });

  test('countWords merges the cases that one entry accepts, and counts the parts of a word too', () => {
    const texts = ['The PostgreSQL docs: the POSTGRESQL API, in Paris.', 'usb-c 11 mp3 don’t cafe\u0301'];
    assert.deepEqual(countsIn(countWords(texts)), {
      ...{ the: 2, PostgreSQL: 2, docs: 1, API: 1, in: 1, Paris: 1 },
      ...{ 'usb-c': 1, usb: 1, c: 1, mp3: 1, "don't": 1, café: 1 },
    });
    assert.deepEqual(countsIn(countWords(['IRMAK ırmak il'], { locale: 'tr', minCount: 2 })), { ırmak: 2 });
  });

  test('a speller accepts every word of the texts that its words were counted in', () =>
    forAll([fc.array(textOver("abAB -'", 20))], (texts) => {
      const speller = new Speller(countWords(texts));
      for (const text of texts) assert.deepEqual(speller.checkText(text), []);
    }));

  test('a text with a count is counted as that many copies', () =>
    forAll([fc.array(fc.tuple(textOver('abA1 -.', 12), fc.nat(3))), fc.nat(3)], (log, minCount) => {
      const copies = log.flatMap(([text, count]) => new Array(count).fill(text));
      for (const count of [countWords, countPairs])
        assert.deepEqual([...count(log, { minCount }).entries()], [...count(copies, { minCount }).entries()]);
    }));

  test('bad texts, counts and options are refused', () => {
    for (const count of [countWords, countPairs]) {
      for (const texts of ['a text', [1], [['a']], [['a', '2']], [[2, 'a']]])
        assert.throws(() => count(texts), TypeError);
      for (const times of [-1, NaN, Infinity]) assert.throws(() => count([['a b', times]]), RangeError);
      assert.throws(() => count([], { mincount: 1 }), /minCount/);
    }
  });

  test('a pair with hyphens or digits counts as a neighbour', () => {
    const context = countPairs(
      ['usb-c mouse', '11 mouse', 'mouse e-pad', 'big house', 'house keys'].map((text) => [text, 9]),
    );
    const speller = new Speller(Dawg.from(['house', 'mouse', 'usb-c', 'big']), { context });
    const sides = [{}, { before: 'usb-c ' }, { before: '11 ' }, { after: ' e-pad' }, { before: 'too-big ' }];
    assert.deepEqual(
      sides.map((own) => speller.suggest('xouse', own)[0]),
      ['house', 'mouse', 'mouse', 'mouse', 'house'],
    );
    assert.equal(speller.correct('usb-c xouse', { minConfidence: 0 }).text, 'usb-c mouse');
  });
});

suite('several sets of pairs', (test) => {
  const words = Dawg.from(['die', 'das', 'eine', 'haus', 'laus', 'maus']);
  const firsts = (speller) => ['das ', 'die ', 'eine '].map((before) => speller.suggest('qaus', { before })[0]);

  test('each set counts whatever its scale, and is saved as it is', () => {
    const context = [countPairs([['das haus', 1e9]]), Trie.fromEntries([['die maus', 1]]), countPairs(['eine laus'])];
    const dictionary = SpellingDictionary.from(words, { context });
    const ready = encodeReadyDictionary(dictionary);
    for (const own of [
      dictionary,
      decodeDictionary(encodeDictionary(dictionary)),
      openDictionary(ready),
      decodeDictionary(ready),
    ])
      assert.deepEqual(firsts(new Speller(own)), ['haus', 'maus', 'laus']);
  });

  test('an empty set, a repeated one and one about other words change nothing', () => {
    const answersOf = (context) => {
      const speller = englishSpeller([], { context });
      return [speller.correct('a peice of teh cake'), speller.suggest('peice', { after: ' talks' })];
    };
    const pairs = englishPairs();
    for (const other of [new Trie(), pairs]) assert.deepEqual(answersOf([pairs, other]), answersOf(pairs));
    assert.deepEqual(answersOf([countPairs(['zorb blort']), pairs])[1], answersOf(pairs)[1]);
    assert.deepEqual(answersOf([]), answersOf(undefined));
    assert.throws(() => answersOf([pairs, ['a b']]), /context/);
  });

  test('a Trie beside the bundled pairs counts as soon as it changes', () => {
    const learned = new Trie();
    const speller = englishSpeller([], { context: [englishPairs(), learned] });
    const next = () => speller.complete('', { before: 'purple ' })[0];
    const usual = next();
    for (const pair of ['purple walrus', 'Purple Walrus']) {
      learned.add(pair, 3);
      assert.equal(next(), 'walrus');
      learned.delete(pair);
      assert.equal(next(), usual);
    }
  });

  test('a Trie that is read in place gives the counts of a Dawg', () =>
    forAll([fc.array(fc.tuple(textOver('ab', 2, 1), textOver('ab', 2, 1), fc.nat(4)), { minLength: 1 })], (changes) => {
      const trie = new Trie();
      for (const [first, second, count] of changes) {
        trie.add(`${first} ${second}`, count);
        const [live, frozen] = getPairTables([trie, Dawg.from(trie)], casingFor()).map((table) => [
          table.total,
          table.leastCount,
          table.usesOf(second),
          table.countOf(second, first),
        ]);
        assert.deepEqual(live, frozen);
      }
    }));
});
