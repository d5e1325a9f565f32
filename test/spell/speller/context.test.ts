import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import enGb from 'dictionary-en-gb';
import { Dawg, decodeDawg, Trie } from '../../../src/index.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import {
  countPairs,
  decodeDictionary,
  encodeDictionary,
  Speller,
  SpellingDictionary,
} from '../../../src/spell/index.js';
import { posteriors } from '../../../src/spell/speller/context/lattice.js';
import { findBestPath } from '../../../src/spell/speller/viterbi.js';
import { bundleOf } from '../../support/bundle.js';
import { outputOf } from '../../support/cli.js';
import { folderWith } from '../../support/files.js';
import { germanDictionary } from '../../support/german.js';
import { seeded } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const speller = englishSpeller([], { context: englishPairs() });
const entriesOf = (dawg) => Array.from(dawg, (pair) => [pair, dawg.weightOf(pair)]);

suite('context', (test) => {
  test('the lattice agrees with trying every path', () => {
    for (let seed = 1; seed < 40; seed++) {
      const random = seeded(seed);
      const length = 1 + random(5);
      const edges = [];
      for (let from = 0; from < length; from++) {
        for (const to of [from + 1, from + 1 + random(2), from + 1 + random(3)])
          if (to <= length) edges.push({ from, to, cost: random(1e6) / 1e5, tag: random(9) });
      }
      const link = (before, after) => (before.tag * after.tag) % 4;
      const pathsFrom = (place) =>
        place === length
          ? [[]]
          : edges
              .filter(({ from }) => from === place)
              .flatMap((edge) => pathsFrom(edge.to).map((rest) => [edge, ...rest]));
      const costOf = (path) =>
        path.reduce((sum, edge, index) => sum + edge.cost + (index > 0 ? link(path[index - 1], edge) : 0), 0);
      const massOf = (paths) => paths.reduce((sum, path) => sum + Math.exp(-costOf(path)), 0);
      const paths = pathsFrom(0);
      assert.deepEqual(
        findBestPath(length, (place) => edges.filter(({ from }) => from === place), link),
        paths.sort((a, b) => costOf(a) - costOf(b))[0],
      );
      const shareOf = posteriors(edges, link);
      for (const edge of edges)
        assert.ok(Math.abs(shareOf(edge) - massOf(paths.filter((path) => path.includes(edge))) / massOf(paths)) < 1e-9);
    }
  });

  test('countPairs counts neighbours within a clause', () => {
    assert.deepEqual(entriesOf(countPairs(['The cat, the  Cat’s 9 lives.\n\nthe\ncat', 'sat'])), [
      ['9 lives', 1],
      ["cat's 9", 1],
      ['the cat', 2],
      ["the cat's", 1],
    ]);
    assert.deepEqual(entriesOf(countPairs(['IRMAK İL ırmak il'], { locale: 'tr', minCount: 2 })), [['ırmak il', 2]]);
    assert.throws(() => countPairs('a text'), TypeError);
  });

  test('neighbours choose among suggestions, and change nothing when absent', () => {
    assert.equal(speller.suggest('peice', { before: 'a ', after: ' of cake' })[0], 'piece');
    assert.equal(speller.suggest('peice', { before: 'war and ', after: ' talks' })[0], 'peace');
    assert.deepEqual(speller.suggest('peice'), englishSpeller().suggest('peice'));
    assert.deepEqual(englishSpeller().suggest('peice', { after: ' talks' }), speller.suggest('peice'));
  });

  test('correct joins, splits and respells, and keeps the rest', () => {
    for (const [typed, meant] of [
      ['whereis th elove', 'where is the love'],
      ['some thign', 'something'],
      ['Some thign fell. Some thign else.', 'Something fell. Something else.'],
      ['new yrok', 'new york'],
      ['we recieve teh mail. '.repeat(8), 'we receive the mail. '.repeat(8)],
      [
        'Teh  dog,\tMr. Queequeg’s, is at http://exampel.com/teh.',
        'The  dog,\tMr. Queequeg’s, is at http://exampel.com/teh.',
      ],
      ['WE WILL RECIEVE THEM', 'WE WILL RECEIVE THEM'],
      ['', ''],
    ])
      assert.equal(speller.correct(typed).text, meant);
    const [{ confidence, ...change }] = speller.correct('I recieve it').changes;
    assert.deepEqual(change, { start: 2, end: 9, word: 'recieve', replacement: 'receive' });
    assert.ok(confidence > 0.9 && confidence <= 1);
    assert.equal(speller.correct('I recieve it', { minConfidence: 1 }).text, 'I recieve it');
    assert.throws(() => speller.correct('a', { minConfidence: 2 }), RangeError);
    const own = englishSpeller([], { context: englishPairs() });
    own.add('recieve');
    assert.deepEqual(own.correct('I recieve it').changes, []);
  });

  test('segment cuts any length and any script', () => {
    assert.deepEqual(speller.segment('#ThisIsATest2024 icannotsee'), [
      '#',
      'This',
      'Is',
      'A',
      'Test',
      '2024',
      'i',
      'cannot',
      'see',
    ]);
    assert.equal(speller.segment('thequickbrownfox'.repeat(2000)).length, 8000);
    const chinese = Dawg.fromEntries([
      ['研究', 50],
      ['研究生', 9],
      ['生命', 40],
      ['命', 2],
      ['起源', 9],
    ]);
    assert.deepEqual(new Speller(chinese).segment('研究生命起源'), ['研究', '生命', '起源']);
  });

  test('pairs of any language are saved with a dictionary, and may grow', () => {
    const words = Dawg.from(['die', 'das', 'maus', 'haus']);
    const context = countPairs(new Array(20).fill('die Maus. das Haus'));
    const saved = new Speller(decodeDictionary(encodeDictionary(SpellingDictionary.from(words, { context }))));
    const growing = new Trie();
    const learning = new Speller(words, { context: growing });
    assert.equal(learning.suggest('xaus', { before: 'die ' })[0], 'haus');
    for (const pair of context) growing.add(pair, 20);
    for (const own of [saved, learning])
      assert.deepEqual(
        ['die ', 'das '].map((before) => own.suggest('xaus', { before })[0]),
        ['maus', 'haus'],
      );
  });

  test('the English pairs are under a megabyte, and only where they are imported', () => {
    const sizeOf = (name, path) => bundleOf(`export { ${name} } from './src/spell/en/${path}.js';`).code.length;
    assert.ok(sizeOf('englishPairs', 'context') < 1e6);
    assert.ok(!bundleOf("export * from './src/spell/en/index.js';").files.includes('src/spell/en/pairs.generated.ts'));
  });

  test('stray and missing spaces are corrected, and a word split at the end of a line is one word', () => {
    const cases = {
      'the re v enue grew': 'the revenue grew',
      'the tra n left': 'the train left',
      howareyou: 'how are you',
      'an impor-\ntant day': 'an impor-\ntant day',
      'an impor-\r\n  tnat day': 'an impor-\r\n  tnat day',
    };
    for (const [typed, meant] of Object.entries(cases)) assert.equal(speller.correct(typed).text, meant);
  });

  test('a dictionary with no counts corrects too, and a capital makes no German noun a name', () => {
    const [german, british] = [germanDictionary(), compileHunspell(enGb)].map((dictionary) => new Speller(dictionary));
    assert.equal(german.correct('Das ist nciht gut, eine Wohnugn.').text, 'Das ist nicht gut, eine Wohnung.');
    assert.equal(german.correct('eine wohnugn', { minConfidence: 0 }).text, 'eine Wohnung');
    assert.equal(british.correct('I recieve the parcle from Zorvath.').text, 'I receive the parcel from Zorvath.');
  });

  test('two right words in one are not changed to a compound that is merely possible', () => {
    const own = new Speller(compileHunspell({ aff: 'COMPOUNDFLAG X\n', dic: '3\ndiva/X\nweergave/X\ndia\n' }));
    assert.deepEqual(own.correct('diaweergave').changes, []);
    assert.equal(own.correct('divaweregave').text, 'divaweergave');
  });

  test('segment keeps numbers whole, and reads through ligatures', () => {
    const own = englishSpeller([], { context: englishPairs() }).add('mp3');
    for (const words of ['my mp3 player', 'the 3rd time', 'only 4.50 each', 'the ﬁrst oﬃce', 'room 101 stays'])
      assert.deepEqual(own.segment(words.replaceAll(' ', '')), words.split(' '));
  });

  test('the command line corrects, and counts pairs', async () => {
    assert.equal(await outputOf(['correct'], 'whereis th elove\r\n\nsome thign'), 'where is the love\r\n\nsomething');
    const path = folderWith({ 'text.txt': 'die Maus\ndie Maus. das Haus' });
    await outputOf(['build', '--pairs', '--min-count', '2', path('text.txt'), '-o', path('pairs.dawg')]);
    assert.deepEqual(entriesOf(decodeDawg(readFileSync(path('pairs.dawg')))), [['die maus', 2]]);
  });
});
