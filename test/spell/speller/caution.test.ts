import assert from 'node:assert/strict';
import { Dawg, Trie } from '../../../src/index.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishDawg, englishSpeller } from '../../../src/spell/en/index.js';
import { countPairs, Speller } from '../../../src/spell/index.js';
import { LetterModel } from '../../../src/spell/speller/context/letter-model.js';
import { findRegularStem } from '../../../src/spell/speller/context/regular-forms.js';
import { germanDictionary } from '../../support/german.js';
import { suite } from '../../support/suite.js';

const paired = englishSpeller([], { context: englishPairs() });
const english = [paired, englishSpeller()];

function assertKept(spellers, texts) {
  for (const speller of spellers) for (const text of texts) assert.equal(speller.correct(text).text, text);
}

suite('what correct leaves alone', (test) => {
  test('a lone letter is not joined to a right word because their pair is missing', () => {
    assertKept(english, ['Answer a or b.', 'Choose a, b or c.', 'We need n or m items.', 'Call f or g.']);
    assert.equal(paired.correct('We sat in t he house.').text, 'We sat in the house.');
  });

  test('a word with stray spaces is joined wholly or not at all', () => {
    for (const [typed, meant] of [
      ['The pro f i t rose.', 'The profit rose.'],
      ['The pro f it rose.', 'The profit rose.'],
      ['The m a r k e t fell.', 'The market fell.'],
      ['The in c o m e rose.', 'The income rose.'],
    ])
      assert.ok([typed, meant].includes(paired.correct(typed).text), typed);
  });

  test('a regular form of a known word is kept', () =>
    assertKept(english, [
      'The data is checkpointed every hour.',
      'The upgrader runs first.',
      'The executables use several encodings.',
      'The profilers are benchmarked.',
    ]));

  test('a form is not regular where it breaks a spelling rule, or the dictionary spells it otherwise', () => {
    const stemOf = (word) => findRegularStem(word, (other) => paired.check(other));
    const regular = { upgraders: 'upgrade', checkpointed: 'checkpoint', accessor: 'access', tunable: 'tune' };
    for (const [word, stem] of Object.entries(regular)) assert.equal(stemOf(word), stem);
    for (const word of ['occured', 'writeing', 'stoping', 'acter', 'responsable', 'basicly', 'boxs', 'citys'])
      assert.equal(stemOf(word), undefined, word);
  });

  test('a regular ending on an irregular word is still corrected', () =>
    assert.equal(paired.correct('It was sended to you.').text, 'It was sent to you.'));

  test('a short unknown word needs strong evidence', () => {
    assertKept(english, [
      'It returns a bool value.',
      'It takes a struct.',
      'Use a const value.',
      'Clone the repo first.',
    ]);
    assert.equal(paired.correct('I hav a dog adn a cat.').text, 'I have a dog and a cat.');
  });

  test('an unknown word is a likelier typo among typos, and a less likely one among terms, unless they are few', () => {
    const confidenceIn = (text) => paired.correct(text, { minConfidence: 0 }).changes[0].confidence;
    const alone = confidenceIn('We finde it hard.');
    assert.ok(confidenceIn('We finde it hard, becuase it is realy bad.') > alone);
    assert.ok(confidenceIn('We finde it hard with kubectl and nginx.') < alone);
    const plain = 'This is a long line of plain words that says very little. '.repeat(100);
    assert.match(paired.correct(`We finde it hard. ${plain} Use kubectl and nginx.`).text, /^We find it hard/);
  });

  test('the letter model finds a mistyped word less likely than a coined one of the same length', () => {
    const letters = new LetterModel(
      englishDawg()
        .complete('', { limit: 5000 })
        .map(({ word }) => word.toLowerCase()),
    );
    for (const [coined, mistyped] of [
      ['blenter', 'blnetre'],
      ['frandle', 'frabdke'],
    ])
      assert.ok(letters.costOf(coined) < letters.costOf(mistyped), coined);
  });

  test('a word that is listed in mixed case is kept in any case', () => {
    assertKept(english, ['my iphone is broken', 'It is written in Javascript.']);
    assertKept([englishSpeller([Dawg.from(['eTable'])])], ['Put it on the etable.']);
  });

  test('text in another language is kept, and typos beside it are corrected', () => {
    const german = new Speller(germanDictionary());
    const spanish = 'El gobierno presenta hoy un programa nuevo para mejorar la situación.';
    assertKept([german, ...english], [spanish, 'Le gouvernement présente un nouveau programme pour tous.']);
    assert.equal(
      german.correct(`${spanish} Das ist leider nciht besonders gut.`).text,
      `${spanish} Das ist leider nicht besonders gut.`,
    );
    assert.equal(paired.correct('teh qiuck borwn fox').text, 'the quick brown fox');
  });

  test('the heaviest word of a small extra list is not the commonest of the language', () => {
    const trie = new Trie();
    trie.add('Revieve', 1);
    const uneven = Dawg.fromEntries([
      ['revieve', 1e6],
      ['zorvath', 1],
    ]);
    for (const list of [Dawg.fromEntries([['Revieve', 1]]), trie, uneven]) {
      const speller = englishSpeller([list]);
      assert.equal(speller.correct('I did not recieve it.').text, 'I did not receive it.');
      assert.equal(speller.suggest('recieve')[0], 'receive');
    }
  });

  test('the weights of a small extra list still rank its own words', () => {
    for (const [heavy, light] of [
      ['zorvath', 'zorveth'],
      ['zorveth', 'zorvath'],
    ]) {
      const list = Dawg.fromEntries([
        [heavy, 1000],
        [light, 1],
      ]);
      assert.equal(englishSpeller([list]).suggest('zorvth')[0], heavy);
    }
  });

  test('countPairs names an option that it does not know', () =>
    assert.throws(() => countPairs([], { mincount: 2 }), { name: 'TypeError', message: /"mincount".*"minCount"/ }));
});
