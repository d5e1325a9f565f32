import assert from 'node:assert/strict';
import { Dawg, Trie } from '../../../src/index.js';
import { hasPaddedWords } from '../../../src/spell/dictionary/padding.js';
import { decodeDictionary, encodeDictionary, Speller, SpellingDictionary } from '../../../src/spell/index.js';
import { entriesOver, forAll } from '../../support/random.js';
import { suite } from '../../support/suite.js';
import { everyForm } from '../../support/word-sets.js';

suite('words with white space at an end', (test) => {
  test('a speller reads them trimmed, from any kind of dictionary', () => {
    const lines = '\ufeffthe\r\ncat\r\n New York \r\n\r\n'.split('\n');
    const saved = decodeDictionary(encodeDictionary(SpellingDictionary.from(Dawg.from(lines))));
    for (const source of [Dawg.from(lines), new Trie(lines), saved]) {
      const speller = new Speller(source);
      assert.equal(speller.correct('the cat').text, 'the cat');
      assert.deepEqual(speller.checkText('the cat, New York'), []);
      assert.deepEqual([speller.suggest('cst'), speller.complete('N')], [['cat'], ['New York']]);
      assert.ok(!speller.suggest('x').includes(''));
    }
  });

  test('one that a Trie gains later is never suggested', () => {
    const trie = new Trie(['elephant']);
    const speller = new Speller(trie);
    trie.add('dog\r').add('');
    assert.deepEqual([speller.suggest('dog'), speller.suggest('x'), speller.correct('dog').text], [[], [], 'dog']);
  });

  test("the user's words are trimmed, and invisible ones are refused", () => {
    const speller = new Speller(Dawg.from(['cat'])).add('zorkq\r').add(' \r').remove('\tcat ');
    assert.deepEqual(speller.exportUserWords(), { added: ['zorkq'], removed: ['cat'], unsuggested: [] });
    for (const word of ['\u200b', '\u00ad', '\u200d\u2060']) assert.throws(() => speller.add(word), RangeError);
  });

  test('an export that holds such words still imports', () => {
    const speller = new Speller([]).importUserWords({ added: ['', '\u200b', '\u200d', 'zorkq\r'] });
    assert.deepEqual(speller.exportUserWords().added, ['zorkq']);
  });

  test('they are detected exactly', () => {
    forAll([entriesOver('aaabbb \r', 5).map((entries) => entries.slice(0, 3))], (entries) => {
      const expected = entries.some(([word]) => word === '' || word !== word.trim());
      for (const set of everyForm(entries)) assert.equal(hasPaddedWords(set), expected);
    });
  });
});
