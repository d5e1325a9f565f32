import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isHeldOut } from '../../../scripts/data/misspellings.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { Speller } from '../../../src/spell/index.js';
import { germanDictionary } from '../../support/german.js';
import { suite } from '../../support/suite.js';

const rowsOf = (name) =>
  readFileSync(`test/fixtures/speller/${name}.tsv`, 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

/** The least number of misspellings whose first suggestion is right. All have theirs among the first five. */
const LANGUAGES = [
  ['en', englishSpeller(), 70],
  ['de', new Speller(germanDictionary()), 27],
];

suite('real dictionaries', (test) => {
  test('a second edit is still sought for a short word, and for one whose nearest word is not common', () => {
    const speller = englishSpeller();
    assert.ok(speller.suggest('thier').includes('third'));
    assert.ok(speller.suggest('vegtabl').includes('vegetable'));
  });

  test('a word that only starts like the best one is not taken for a form of it', () => {
    assert.ok(!englishSpeller().suggest('beleive').includes('belong'));
  });

  test('a wrong ending on a long word is not taken for a second word', () => {
    const speller = englishSpeller();
    for (const pair of [
      ['successus', 'successes'],
      ['travelin', 'traveling'],
    ]) {
      assert.ok(!isHeldOut(pair));
      assert.equal(speller.suggest(pair[0])[0], pair[1]);
    }
    assert.equal(speller.suggest('withus')[0], 'with us');
  });

  test('a name in lower case is found by ear', () => {
    assert.equal(englishSpeller().suggest('filadelfia')[0], 'Philadelphia');
  });

  for (const [language, speller, floor] of LANGUAGES) {
    test(`${language} gives the verdicts of the release`, () => {
      const changed = rowsOf(`verdicts-${language}`).filter(
        ([word, verdict]) => speller.check(word) !== (verdict === 'right'),
      );
      assert.deepEqual(changed, []);
    });

    test(`${language} pins no word that is held out`, () =>
      assert.deepEqual(rowsOf(`misspellings-${language}`).filter(isHeldOut), []));

    test(`${language} suggests what was meant`, () => {
      const pairs = rowsOf(`misspellings-${language}`);
      const missed = (limit) => pairs.filter(([wrong, right]) => !speller.suggest(wrong, { limit }).includes(right));
      assert.ok(pairs.length - missed(1).length >= floor, missed(1).join(' '));
      assert.deepEqual(missed(5), []);
    });
  }
});
