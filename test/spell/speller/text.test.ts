import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg, Trie } from '../../../src/index.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import { Speller } from '../../../src/spell/index.js';
import { Vocabulary } from '../../../src/spell/speller/vocabulary.js';
import { classifyRoughly, kindOf } from '../../../src/text/characters.js';
import { sourceOf } from '../../support/hunspell.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const english = englishSpeller();
const wrongIn = (speller, text, options) =>
  speller
    .checkText(text, options)
    .map(({ word }) => word)
    .join(' ');

/** What is right, the text, and the words that are flagged in it. */
const ENGLISH = [
  ['emoji', '⚠️Warning ❤️you ℹ️note 1️⃣frist 👩‍💻teh', 'frist teh'],
  ['ligatures', 'The ﬁrst oﬃce, the ﬁrts', 'ﬁrts'],
  ['invisible characters', 'pro\u200bgram \ufeffhello\u200e hello\u200bworld pro\u200bgarm', 'pro\u200bgarm'],
  ['loanwords', 'café naïve résumé cliché fiancé jalapeño cafè', 'cafè'],
  [
    'possessives and contractions',
    "someone else's there'd data’s dogs' Obama'll donʼt your's users's has't",
    "your's users's has't",
  ],
  ['acronyms', 'CPUs APIs PDFs XQZs', 'XQZs'],
  ['prefixes', 'pre-war un-American de-duplicate Wi-Fi topsy-turvy Kafka-esque pre topsy pre-wra', 'pre topsy wra'],
  ['abbreviations', 'a Ph.D., Lee et al. said, e.g. at 5 p.m.', ''],
  ['new words', 'backend frontend roadmap changelog onboarding webpage', ''],
  ['file names', 'package.json logo.png lemonde.fr (xyzzy.tar.gz), .eslintrc teh', 'teh'],
  ['paths', '/usr/lcoal ~/dcos C:\\Uesrs\\xq src/txet/mian srcx/ and/orr', 'orr'],
  ['hashes', '#ffffff 123e4567-e89b-abcd-a456-426614174000 deadbeefcafe @someonex @scopex/pkgx teh', 'teh'],
  ['a sentence with no space after it', 'It ends.Teh next, teh.next', 'Teh teh'],
  ['other scripts', 'Hello 你好世界 привет helo你好 API를 hеllo', 'helo hеllo'],
  [
    'the word after an address',
    'See http://a.example/x—teh |http://a.example|adn| (http://a.example/x_(yq))wtih',
    'teh adn wtih',
  ],
];

suite('real text', (test) => {
  for (const [title, text, wrong] of ENGLISH) test(title, () => assert.equal(wrongIn(english, text), wrong));

  test('what the user adds passes, with its possessive', () => {
    const speller = englishSpeller().add('Zorvath').add('Qlik.js').add('Upper Zog Qua').add('Юля');
    assert.equal(
      wrongIn(speller, "Zorvath's hat. Use Qlik.js-based tools in UPPER ZOG\n  QUA, Upper Zog Qua's привет"),
      '',
    );
    assert.equal(wrongIn(speller, 'Qlik is in Lower Zog Qua'), 'Qlik Zog');
  });

  test('an entry passes whatever marks it holds, in any kind of word set', () => {
    const entries = ['bl.a.', 'detta', 'col·lecció', 'C#', '.NET', 'R&D', 'och/eller', 'S:t Erik', 'می\u200cروم'];
    for (const set of [
      Dawg.from(entries),
      new Trie(entries),
      compileHunspell({ aff: '', dic: `9\n${entries.join('\n').replace('/', '\\/')}` }),
    ]) {
      assert.equal(wrongIn(new Speller(set), `(${entries.join(', ')}) Bl.a. COL·LECCIÓ bl col`), 'bl col');
    }
  });

  test('any list of entries passes as a text', () => {
    const entry = textOver("abÉ.'/ -·&", 7, 1)
      .map((text) => text.trim().replace(/ +/g, ' '))
      .filter((text) => text !== '');
    forAll([fc.array(entry, { minLength: 1, maxLength: 6 })], (entries) =>
      assert.equal(wrongIn(new Speller(Dawg.from(entries)), entries.join(' | ')), ''),
    );
  });

  test('Greek capitals have no accents', () => {
    assert.equal(wrongIn(new Speller(Dawg.from(['Κρήτη', 'μάιος']), { locale: 'el' }), 'ΚΡΗΤΗ ΜΑΪΟΣ Κρητη'), 'Κρητη');
  });

  test('a script without spaces is cut into the words of its dictionary', () => {
    assert.equal(wrongIn(new Speller(Dawg.from(['你好', '世界', '世', '界限'])), '你好世界限错字世界, hello'), '错字');
  });

  test('a Trie that gains a script judges it from then on', () => {
    const trie = new Trie(['cat']);
    const speller = new Speller(trie);
    assert.deepEqual([wrongIn(speller, 'кто'), trie.add('кот') && wrongIn(speller, 'кто')], ['', 'кто']);
  });

  test('WORDCHARS belong to the words of a Hunspell dictionary, and a forbidden word is wrong as a whole', () => {
    const aff =
      'WORDCHARS :-|FORBIDDENWORD !|NEEDAFFIX n|COMPOUNDFLAG c|COMPOUNDPERMITFLAG p|SFX D 0 -/p .|SFX C 0 :s .';
    const speller = new Speller(compileHunspell(sourceOf(aff, 'EU/C arbeits/Dn tea/c pot/cC pot-tea/!')));
    assert.equal(wrongIn(speller, 'EU:s teapot:s arbeits- tea-pot pot-tea arbeits'), 'pot-tea arbeits');
  });

  test('identifiers are cut at their capitals and digits', () => {
    const text = 'getUserName getUserNmae parseHTMLFile userIDsOf utf8Strng xMax toLondon user.getNmae() a1b2c3d';
    assert.equal(wrongIn(english, text, { identifiers: true }), 'Nmae utf Strng Nmae');
    assert.equal(wrongIn(english, 'getUserName'), 'getUserName');
    assert.throws(() => english.checkText('a', { identifiers: 1 }), /identifiers/);
  });

  test('offsets are exact and in order, for any text', () => {
    forAll(
      [textOver("aZq é\u0301\u200b\ufe0f'-./@1你😀\ud800", 30), fc.boolean()],
      (text, identifiers) => {
        let last = 0;
        for (const { word, start, end } of english.checkText(text, { identifiers })) {
          assert.ok(last <= start && start < end && text.slice(start, end) === word);
          last = end;
        }
      },
      1000,
    );
  });

  test('the letters that are looked up grow no faster than the text', () => {
    const { acceptsWhole } = Vocabulary.prototype;
    for (const unit of ['qx.', 'qx ', 'qx-', 'qX', "q'", 'qx,www.', 'Sri ']) {
      const [small, large] = [500, 2000].map((count) => {
        let letters = 0;
        Vocabulary.prototype.acceptsWhole = function (word) {
          letters += word.length;
          return acceptsWhole.call(this, word);
        };
        english.checkText(unit.repeat(count), { identifiers: true });
        Vocabulary.prototype.acceptsWhole = acceptsWhole;
        return letters;
      });
      assert.ok(large < 5 * small, unit);
    }
  });

  test('an engine without Unicode properties tells common characters apart as well', () => {
    for (const character of 'aÉßяΩשب你한\u0301\u00ad\u200b7٣ \n.—')
      assert.equal(classifyRoughly(character), kindOf(character.codePointAt(0)), character);
  });
});

suite('real words', (test) => {
  test('numbers and abbreviations are right', () => {
    assert.deepEqual(
      ['123', '2nd', '11th', 'e.g.', 'etc.', 'U.S.A.', 'pre-war', 'ﬁrst', '2th', 'pre', 'cat.']
        .map((word) => english.check(word))
        .indexOf(false),
      8,
    );
    assert.ok(!english.check('pre') && !english.check('cat.'));
  });

  test('the wrong part is corrected, and the rest is left', () => {
    const speller = englishSpeller().add('Zorvath');
    const expected = {
      'well-knwon': 'well-known',
      "Zorvth's": "Zorvath's",
      thats: "that's",
      im: "I'm",
      'helo wrld': 'hello world',
      'Pre-procesing': 'Pre-processing',
      'each-ohter': 'each-other',
    };
    for (const [typed, first] of Object.entries(expected)) assert.equal(speller.suggest(typed)[0], first);
  });

  test('a number or another script gets no English words, but may get the user’s own', () => {
    assert.deepEqual(
      ['123', '你好', 'да', '?!'].map((word) => english.suggest(word)),
      [['123'], [], [], []],
    );
    assert.equal(englishSpeller().add('привет').suggest('привт')[0], 'привет');
  });

  test('nothing obscene is suggested, though it passes', () => {
    for (const [typed, word] of [
      ['whoer', 'whore'],
      ['pusy', 'pussy'],
      ['bich', 'bitch'],
      ['Bichs', "Bitch's"],
      ['slutts', 'sluts'],
    ]) {
      assert.deepEqual(
        [english.check(word), english.suggest(typed, { limit: 30 }).includes(word)],
        [true, false],
        word,
      );
    }
    assert.equal(english.suggest('welfair')[0], 'welfare');
  });
});
