import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg, Trie } from '../../../src/index.js';
import { Speller } from '../../../src/spell/index.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const spellerOf = (words, options) => new Speller(Dawg.from(words.split(' ')), options);
const passing = (speller, words) =>
  words
    .split(' ')
    .filter((word) => speller.check(word))
    .join(' ');

const CHECKS = [
  ['a name needs its capital, and odd case is wrong', 'Paris cat', 'PARIS Cat CAT Paris', 'paris cAt CAt'],
  [
    'mixed-case entries pass as they are and in capitals',
    'iPhone NASA McCoy',
    'iPhone IPHONE MCCOY',
    'Iphone Nasa Mccoy',
  ],
  ['straight and curly apostrophes are the same', "isn't l’eau", "isn’t ISN’T l'eau L'EAU L'eau", 'isnt'],
  ['ß is SS in capitals', 'Straße', 'STRASSE STRAẞE STRAßE', 'Strasse straße'],
  ['NFC and NFD are the same', 'café nai\u0308ve', 'cafe\u0301 CAFE\u0301 naïve NAÏVE Naïve', 'cafe CAFE'],
  ['parts joined by hyphens pass one by one', 'well known e-mail', 'well-known Well-Known e-mail', 'well-knwn well- -'],
  ['Turkish has two letters i', 'ılık için İzmir', 'ILIK Ilık İÇİN İçin İZMİR', 'İLİK IÇIN Için IZMIR', 'tr'],
  ['Dutch capitalises ij whole', 'ijs', 'IJs IJS', 'Ijs', 'nl'],
  ['Greek drops its accents in capitals', 'οδός άλφα', 'ΟΔΟΣ Οδός Άλφα', 'οδος Αλφα', 'el'],
];

const FIRST_SUGGESTIONS = [
  ['suggestions take the case of what was typed', "three don't for", { Threa: 'Three', Fr: 'For', THREA: 'THREE' }],
  ['a lost apostrophe is cheap, and a curly one is kept', "don't donut", { dont: "don't", 'dn’t': 'don’t' }],
  ['a swap is likelier than a wrong letter', 'piece price', { peice: 'piece' }],
  ['a name gets its capital back', 'Paris parts', { paris: 'Paris' }],
  ['a doubled letter is cheap', 'hopping hoping hosing', { hoppping: 'hopping', hooping: 'hoping' }],
  ['a neighbouring key is cheap', 'bat cat', { xat: 'cat' }],
  ['lost accents are cheap', 'żółć zolk élève elevu', { zolc: 'żółć', eleve: 'élève' }],
  ['spelling by sound is cheap', 'phone zone philosophy', { fone: 'phone', filosofi: 'philosophy' }],
  [
    'three edits or more are reached where nothing is nearer',
    'necessary cat',
    { nesesery: 'necessary', mecesxarix: 'necessary' },
  ],
  [
    'run-together words are split',
    'a lot the quick brown fox',
    { alot: 'a lot', Thequickbrownfox: 'The quick brown fox' },
  ],
  ['a word that is right comes first itself', 'cat cart', { cart: 'cart' }],
];

suite('a locale', (test) => {
  test('is the same in any case', () => {
    for (const locale of ['el', 'EL']) assert.equal(new Speller(Dawg.from(['έργο']), { locale }).check('Έργο'), true);
  });
});

suite('Speller', (test) => {
  for (const [title, words, right, wrong, locale] of CHECKS) {
    test(title, () => assert.equal(passing(spellerOf(words, { locale }), `${right} ${wrong}`), right));
  }

  for (const [title, words, expected] of FIRST_SUGGESTIONS) {
    test(title, () => {
      for (const [typed, first] of Object.entries(expected)) assert.equal(spellerOf(words).suggest(typed)[0], first);
    });
  }

  test('between equally likely typos the commoner word wins, whatever the scale of the weights', () => {
    for (const scale of [1e-9, 1, 1e9]) {
      const dawg = Dawg.fromEntries([
        ['mat', scale],
        ['pat', 50 * scale],
      ]);
      assert.deepEqual(new Speller(dawg).suggest('yat'), ['pat', 'mat']);
    }
  });

  test('other forms of the best word fill the list', () => {
    assert.deepEqual(spellerOf('increase increasing').suggest('incresing'), ['increasing', 'increase']);
  });

  test('a word in two dictionaries is suggested once', () => {
    const speller = new Speller([Dawg.from(['shared', 'one']), new Trie(['shared', 'two'])]);
    assert.deepEqual(speller.suggest('sharde'), ['shared']);
    assert.equal(passing(speller, 'one two three'), 'one two');
  });

  test('added words are suggested, and removed ones neither accepted nor suggested', () => {
    const speller = spellerOf('cat teh well known').add('cromulent').remove('teh').remove('well-known');
    assert.deepEqual(speller.suggest('cromulant'), ['cromulent']);
    assert.equal(passing(speller, 'teh Teh TEH Well-known Cromulent'), 'Cromulent');
    assert.ok(!speller.suggest('tehh').includes('teh'));
    assert.equal(passing(speller.add('teh').remove('cromulent'), 'teh cromulent'), 'teh');
  });

  test('a word can be accepted and never suggested', () => {
    for (const speller of [
      spellerOf('darn it').add('darn', { suggest: false }),
      spellerOf('darn it', { neverSuggest: ['darn'] }),
    ]) {
      assert.ok(speller.check('Darn'));
      for (const typed of ['darnn', 'DARN', 'darnit', 'it-darn'])
        assert.ok(!/darn/i.test(speller.suggest(typed).join()), typed);
      assert.deepEqual(speller.add('darn').suggest('darnn'), ['darn']);
    }
  });

  test("the user's layer survives JSON, and a bad one changes nothing", () => {
    const layer = spellerOf('teh').add('b').add('a').add('darn', { suggest: false }).remove('teh').exportUserWords();
    assert.deepEqual(layer, { added: ['a', 'b'], removed: ['teh'], unsuggested: ['darn'] });
    const restored = spellerOf('teh').importUserWords(JSON.parse(JSON.stringify(layer)));
    assert.throws(() => restored.importUserWords({ added: ['c'], removed: [1] }), TypeError);
    assert.deepEqual(restored.exportUserWords(), layer);
    assert.equal(passing(restored, 'a darn teh'), 'a darn');
  });

  test('every suggestion passes check, and none repeats', () => {
    const word = textOver("abAßéİı'’- ", 5);
    const locale = fc.constantFrom(undefined, 'tr');
    forAll(
      [fc.array(word, { maxLength: 25, size: 'max' }), word, word, locale],
      (words, typed, removed, tag) => {
        const speller = new Speller(Dawg.from(words), { locale: tag }).remove(removed);
        const suggestions = speller.suggest(typed, { limit: 8 });
        assert.deepEqual(
          suggestions.filter((suggestion) => !speller.check(suggestion)),
          [],
        );
        assert.equal(new Set(suggestions).size, suggestions.length);
      },
      1000,
    );
  });

  test('bad arguments are refused', () => {
    const dawg = Dawg.from(['a']);
    assert.throws(() => new Speller(['word']), /TypeError: each of dictionaries .* "word"/);
    assert.throws(() => new Speller(dawg, { locale: 'not a tag' }), /RangeError: locale/);
    assert.throws(() => new Speller(dawg, { costs: { swap: -1 } }), /RangeError: costs.swap/);
    assert.throws(() => new Speller(dawg, { costs: { swop: 1 } }), /TypeError: Unknown key "swop" in costs/);
    assert.throws(() => new Speller(dawg, { costs: { sounds: 'f ph' } }), /TypeError: costs.sounds/);
    assert.throws(() => new Speller(dawg, { costs: { rules: { a: { b: '1' } } } }), /TypeError: costs.rules/);
    assert.throws(() => new Speller(dawg, { costs: { rules: { toolong: { b: 1 } } } }), /RangeError: each key/);
    assert.throws(() => new Speller(dawg).suggest('a', { limit: -1 }), /RangeError: limit/);
    assert.throws(() => new Speller(dawg).add('\ud800'), /RangeError: word/);
    assert.throws(() => new Speller(dawg).importUserWords(['a']), /TypeError: words/);
  });
});

suite('checkText', (test) => {
  const speller = spellerOf("the cat isn't well known see or café etc. 'tis l' eau");
  const wrongIn = (text) => speller.checkText(text).map(({ word }) => word);

  test('offsets index the text as given', () => {
    const text = '😀 The cafe\u0301 “caat” isn’t well-knwn.';
    assert.deepEqual(speller.checkText(text), [
      { word: 'caat', start: 14, end: 18 },
      { word: 'knwn', start: 31, end: 35 },
    ]);
  });

  test('quotes, dashes, abbreviations, elisions and soft hyphens are not misspellings', () => {
    assert.deepEqual(wrongIn("'the cat'--well—known, etc. ’tis l’eau c\u00adat _cat_"), []);
    assert.deepEqual(wrongIn("is'nt l'eeau etc"), ["is'nt", "l'eeau", 'etc']);
  });

  test('addresses and numbers are passed over, and the words around them are not', () => {
    const text =
      'seee:https://exmple.test/a?b=c www.exmple.test <jon.doe+x@exmple.test> exmple.com/pth 3rd 1,5 cat-19 orr';
    assert.deepEqual(wrongIn(text), ['seee', 'orr']);
  });

  test('text that would make a pattern backtrack comes back', () => {
    for (const unit of ['q', 'q.', 'q-', "q'", 'q@', 'Q'])
      assert.equal(wrongIn(`${unit.repeat(100_000)} the caat`).at(-1), 'caat');
  });
});
