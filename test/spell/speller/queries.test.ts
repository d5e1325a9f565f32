import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg, Trie } from '../../../src/index.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishDawg, englishDictionary, englishSpeller } from '../../../src/spell/en/index.js';
import { countPairs, countWords, Speller, SpellingDictionary } from '../../../src/spell/index.js';
import { germanDictionary } from '../../support/german.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const TERMS = 'PostgreSQL docker samsung galaxy playstation iPhone libxml2 scikit-learn Node.js rtx4090'.split(' ');

/** The same terms, given in each way that a speller takes them. */
const spellers = [
  englishSpeller([Dawg.from(TERMS)]),
  englishSpeller([new Trie(TERMS)], { context: englishPairs() }),
  englishSpeller().importUserWords({ added: TERMS }),
  new Speller([SpellingDictionary.from(Dawg.from(TERMS)), englishDictionary()]),
  new Speller(Dawg.from([...TERMS, 'backup', 'install', 'compose'])),
];

function assertCorrects(cases, own = spellers) {
  for (const speller of own)
    assert.deepEqual(
      Object.keys(cases).map((query) => speller.correctQuery(query).text),
      Object.values(cases),
    );
}

const unchanged = (...queries) => Object.fromEntries(queries.map((query) => [query, query]));

suite('correcting a search query', (test) => {
  test('a capital marks no name, and the typed case is kept', () =>
    assertCorrects({
      'postgressql backup': 'postgresql backup',
      'instal dokcer': 'install docker',
      'Samsng Galxy': 'Samsung Galaxy',
      'install SAMSNG': 'install SAMSUNG',
      'Postgressql iPhoen': 'PostgreSQL iPhone',
      ' "dokcer",  backup? ': ' "docker",  backup? ',
    }));

  test('a digit or a hyphen does not hide a word, and numbers stay', () =>
    assertCorrects({
      playstaton4: 'playstation4',
      '4playstaton iphoen15': '4playstation iphone15',
      libxlm2: 'libxml2',
      d0cker: 'docker',
      'dokcer-compose': 'docker-compose',
      'scikit-laern': 'scikit-learn',
      ...unchanged('rtx4080', 'libxml3', 'iphone15', 'galaxy s24 128gb', '3.5 docker'),
    }));

  test('a word that is known in any case stays, and so do addresses and other scripts', () => {
    assertCorrects(
      unchanged('postgresql IPHONE iphone Libxml2', 'node.js', 'dokcer.com ann@samsng.org', 'докер 東京', ''),
    );
    assertCorrects(unchanged('docket', 'paris nasa', "iphone's", 'play station'), spellers.slice(0, 4));
  });

  test('a word that is near nothing stays', () => assertCorrects(unchanged('kubernetes', 'xqzjkw backup', 'zq')));

  test('words are joined and split', () =>
    assertCorrects({
      samsunggalaxy: 'samsung galaxy',
      'SamsungGalaxy backup': 'Samsung Galaxy backup',
      'post gresql': 'postgresql',
      'pla ysta tion': 'playstation',
      'samsun ggalaxy': 'samsung galaxy',
      'plays ation': 'playstation',
    }));

  test('a listed phrase is kept and corrected, though its words are unknown alone', () =>
    assertCorrects(
      {
        'pico de galo': 'pico de gallo',
        'Louis Vuiton bag': 'Louis Vuitton bag',
        ...unchanged('PICO de gallo', 'louis vuitton'),
      },
      [englishSpeller([Dawg.from(['pico de gallo', 'Louis Vuitton'])])],
    ));

  test("the site's words are preferred to the language's", () => {
    assertCorrects({ xouse: 'house' }, [englishSpeller()]);
    const site = Dawg.from(['mouse']);
    assertCorrects({ xouse: 'mouse' }, [
      englishSpeller([site]),
      new Speller([site, englishDawg()]),
      englishSpeller([site]).add('zorb', { like: 'walk' }),
    ]);
  });

  test("the site's pairs choose between corrections, and split a word from its number", () => {
    const texts = ['garden house', 'wireless mouse', 'iphone 11 case'].map((text) => [text, 5]);
    const [words, pairs] = [countWords(texts), countPairs(texts)];
    assertCorrects(
      { 'garden xouse': 'garden house', 'wireless xouse': 'wireless mouse', 'iphone11 case': 'iphone 11 case' },
      [new Speller(words, { context: pairs }), englishSpeller([words], { context: [englishPairs(), pairs] })],
    );
  });

  test('a compiled language corrects its forms, compounds and accents in any case', () =>
    assertCorrects(
      {
        'wohnugn mieten': 'wohnung mieten',
        haustürschlüsel: 'haustürschlüssel',
        Kuhlschrank: 'Kühlschrank',
        haus: 'haus',
      },
      [new Speller(germanDictionary())],
    ));

  test('a word that is removed or never suggested is not offered', () => {
    for (const speller of [
      new Speller(Dawg.from(TERMS)).remove('docker'),
      new Speller(Dawg.from(TERMS), { neverSuggest: ['docker'] }),
    ])
      assertCorrects(unchanged('dokcer', 'doc ker', 'DOKCER', 'd0cker'), [speller]);
  });

  test('the result is that of correct, and its arguments are checked', () => {
    const [speller] = spellers;
    const [{ confidence, ...change }] = speller.correctQuery('install dokcer').changes;
    assert.deepEqual(change, { start: 8, end: 14, word: 'dokcer', replacement: 'docker' });
    assert.ok(confidence > 0.9 && confidence < 1);
    assert.deepEqual(speller.correctQuery('dokcer', { minConfidence: 1 }), { text: 'dokcer', changes: [] });
    assert.throws(() => speller.correctQuery(1), /query/);
    assert.throws(() => speller.correctQuery('a', { minConfidence: 2 }), RangeError);
    assert.throws(() => speller.correctQuery('a', { minConfidense: 1 }), /minConfidence/);
  });

  test('on any input the changes are in order, and give the text', () =>
    forAll(
      [fc.array(textOver('abAB1', 5), { maxLength: 12 }), textOver("abAB1 -'.\u0301\u00ad😀", 20)],
      (words, query) => {
        const { text, changes } = new Speller(Dawg.from(words), {
          context: countPairs([words.join(' ')]),
        }).correctQuery(query);
        let [rebuilt, done] = ['', 0];
        for (const { start, end, word, replacement, confidence } of changes) {
          assert.ok(start >= done && query.slice(start, end) === word && replacement !== word && confidence <= 1);
          [rebuilt, done] = [rebuilt + query.slice(done, start) + replacement, end];
        }
        assert.equal(rebuilt + query.slice(done), text);
      },
    ));
});
