import assert from 'node:assert/strict';
import { Dawg, Trie } from '../../../src/index.js';
import { memoisePerSet } from '../../../src/spell/dictionary/word-sets.js';
import { englishDawg, englishSpeller } from '../../../src/spell/en/index.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import { Speller } from '../../../src/spell/index.js';
import { outputOf } from '../../support/cli.js';
import { germanDictionary } from '../../support/german.js';
import { assertVerdicts, bothForms, sourceOf } from '../../support/hunspell.js';
import { allStrings } from '../../support/naive.js';
import { seeded } from '../../support/random.js';
import { mixedDictionary } from '../../support/random-hunspell.js';
import { suite } from '../../support/suite.js';

/** Options, entries, and the words that libhunspell finds right and wrong. */
const VERDICTS = [
  [
    'a stem that is kept out of compounds may only end a rule',
    'COMPOUNDRULE r*|COMPOUNDFORBIDFLAG q',
    'foo/rq bar/r',
    'barfoo',
    'foofoo foobar',
  ],
  [
    'a pattern holds in a rule, except at its last boundary',
    'COMPOUNDRULE r*|CHECKCOMPOUNDPATTERN o b',
    'foo/r bar/r',
    'barfoobar foobar',
    'foobarbar',
  ],
  [
    'three letters are written as two in a rule',
    'COMPOUNDRULE r*|SIMPLIFIEDTRIPLE',
    'boss/r saw/r',
    'bossawsaw',
    'bosaw bossaw',
  ],
  [
    'a prefix is tried alone before it is with an empty suffix',
    'FORBIDDENWORD f|SFX A 0 0/P .|PFX P 0 un .',
    'do/A do/Pf',
    'do',
    'undo',
  ],
  [
    'COMPLEXPREFIXES turns round no line above it',
    'COMPOUNDBEGIN b|COMPOUNDEND e|COMPLEXPREFIXES',
    'foo/b bar/e',
    'barfoo',
    'foobar',
  ],
  [
    'COMPLEXPREFIXES turns round the lines below it',
    'COMPLEXPREFIXES|COMPOUNDBEGIN b|COMPOUNDEND e',
    'foo/b bar/e',
    'foobar',
    'barfoo',
  ],
  [
    'a letter is ignored once its case is lowered, and counts in the case of an entry',
    'IGNORE a',
    'b aC',
    'BA AC',
    'BB',
  ],
  ['the pieces of a word are converted again', 'ICONV ss s', 'ab sx', 'ab-sssx', 'sssx'],
  ['no ß is tried beside an apostrophe', 'CHECKSHARPS', "ßa'S maß", 'MASS', "SSA'S"],
  [
    'a refusal of a free compound ends the search by rules',
    'COMPOUNDFLAG c|COMPOUNDRULE rr|FORBIDDENWORD f',
    'foo/cr bar/crf baz/r',
    'foobaz',
    'foobar',
  ],
];

/** A word list and a Hunspell dictionary of the same words, which have to behave alike. */
const everyKind = (entries) =>
  [Dawg.from(entries), new Trie(entries), ...bothForms(sourceOf('', entries.join(' ')))].map((set) => new Speller(set));
const wrongIn = (speller, text) => speller.checkText(text).map(({ word }) => word);

suite('any kind of dictionary', (test) => {
  for (const [title, options, entries, right, wrong] of VERDICTS)
    test(title, () => assertVerdicts(sourceOf(options, entries), right, wrong));

  test('the Turkish code page pairs I with ı', () => {
    assertVerdicts({ aff: 'SET ISO8859-9\n', dic: Buffer.from('1\n\xfdl\xfdk\n', 'latin1') }, 'ILIK Ilık', 'İLİK');
  });

  test('an ignored mark does not part a word in a text', () => {
    assert.deepEqual(wrongIn(new Speller(compileHunspell(sourceOf('IGNORE ՞', 'արդյոք'))), 'Արդյո՞ք արդո՞ք'), [
      'արդո',
      'ք',
    ]);
  });

  test('the flat and the layered form agree, whatever the options', () => {
    const random = seeded(1);
    for (let round = 0; round < 150; round++) {
      const source = mixedDictionary(random(1e6));
      const [flat, layered] = bothForms(source).map((dictionary) => new Speller(dictionary));
      assert.deepEqual(
        source.words.filter((word) => flat.check(word) !== layered.check(word)),
        [],
        source.aff + source.dic,
      );
    }
    assertVerdicts(
      sourceOf('COMPOUNDMIN 2|COMPOUNDRULE r*|SFX S 0 c .|SFX T 0 c .', 'ab/Sr da/r ab/T'),
      'daab',
      'daabc',
    );
  });

  test('a joiner is spelling in the scripts that are shaped by it, and nothing between Latin letters', () => {
    for (const speller of everyKind(['कख', 'میروم', 'کتاب\u200cها', 'cat'])) {
      assert.deepEqual(
        ['क\u200cख', 'می\u200dروم', 'کتابها', 'کتاب\u200cها', 'c\u200cat'].map((word) => speller.check(word)),
        [false, false, false, true, true],
      );
      assert.deepEqual(wrongIn(speller, 'कख क\u200cख c\u200dat'), ['क\u200cख']);
    }
  });

  test('a letter that NFC replaces is found, and suggested, in either form', () => {
    for (const word of ['সম\u09df', 'ਪ\u0a36ੂਆਂ', 'λ\u1f79γος']) {
      for (const speller of everyKind([word])) {
        assert.ok(
          speller.check(word) && speller.check(word.normalize('NFC')) && speller.check(word.normalize('NFD')),
          word,
        );
        assert.equal(speller.suggest(word.slice(1))[0].normalize('NFC'), word.normalize('NFC'));
      }
    }
  });

  test('forget lets the dictionaries decide again', () => {
    for (const speller of everyKind(['Paris', 'cat'])) {
      assert.ok(speller.add('paris').forget('paris').check('Paris') && !speller.check('paris'));
      assert.ok(speller.remove('cat').forget('cat').check('cat'));
      assert.deepEqual(speller.add('cat', { suggest: false }).forget('cat').suggest('caat'), ['cat']);
      assert.deepEqual(speller.forget('never seen').exportUserWords(), { added: [], removed: [], unsuggested: [] });
      assert.deepEqual([speller.remove('paris').check('Paris'), speller.remove('cat').check('Cat')], [true, false]);
    }
  });

  test('a script with many initials does not crowd out another', () => {
    const chinese = Array.from({ length: 600 }, (_, index) => String.fromCodePoint(0x4e00 + index, 0x4e00));
    assert.deepEqual(
      wrongIn(new Speller(Dawg.from([...englishDawg(), ...chinese], { reverseIndex: false })), 'teh cat привет'),
      ['teh'],
    );
  });

  test('a fact about a Trie is computed once while the Trie stays the same', () => {
    let calls = 0;
    const fact = memoisePerSet(() => ++calls);
    const trie = new Trie(['cat']);
    assert.deepEqual([fact(trie), fact(trie), fact(trie.add('dog')), fact(trie)], [1, 1, 2, 2]);
  });

  test('a context that changes is seen to', () => {
    const context = new Trie().add('the mat', 50).add('the pat', 1).add('a b', 900);
    const speller = new Speller(Dawg.from(['the', 'mat', 'pat']), { context });
    const first = () => speller.suggest('yat', { before: 'the ' })[0];
    assert.deepEqual([first(), context.add('the pat', 5000) && first()], ['mat', 'pat']);
  });

  test('counts of a few words settle a tie, and do not bury the rest', () => {
    const entries = [
      'théorème',
      'théorie',
      'vêtu',
      'veut',
      'mat',
      'pat',
      ...Array.from('abcdefgh', (letter) => `zz${letter}`),
    ];
    const weights = new Map([
      ['théorie', 1e5],
      ['veut', 1e6],
      ['pat', 1e5],
    ]);
    const list = Dawg.fromEntries(entries.map((word) => [word, weights.get(word) ?? 0]));
    for (const set of [list, compileHunspell(sourceOf('', entries.join(' ')), { weights })])
      assert.deepEqual(
        ['théormème', 'vétu', 'yat'].map((word) => new Speller(set).suggest(word)[0]),
        ['théorème', 'vêtu', 'pat'],
      );
  });

  test('a long list of counts speaks for the other forms of its words, and a short one does not', () => {
    const fillers = allStrings('qvwxz', 5).filter(({ length }) => length === 5);
    const source = sourceOf('', ['boreme', 'boteme', 'botek', ...fillers].join(' '));
    const firstWith = (count) => {
      const weights = ['botek', ...fillers.slice(0, count)].map((word) => [word, 1]);
      return new Speller(compileHunspell(source, { weights })).suggest('boeme')[0];
    };
    assert.deepEqual([10, fillers.length].map(firstWith), ['boreme', 'boteme']);
  });

  test('with no counts, a name is taken to be rare, unless nouns have capitals too', () => {
    const firstIn = (locale) =>
      new Speller(compileHunspell(sourceOf('', 'Marek masek'), { locale })).suggest('Maek')[0];
    assert.deepEqual(['cs', 'de'].map(firstIn), ['Masek', 'Marek']);
  });

  test('in a word with accents, a wrong one is cheap only where nothing else is wrong', () => {
    const speller = new Speller(Dawg.from(['valk', 'válka', 'žaly', 'žáky']));
    assert.deepEqual(
      ['žály', 'válkk'].map((word) => speller.suggest(word)[0]),
      ['žaly', 'válka'],
    );
  });

  test('no fragment with a hyphen at an end is suggested for a whole word', () => {
    const speller = new Speller(germanDictionary());
    assert.deepEqual(
      ['Fahrad', 'nciht'].flatMap((word) => speller.suggest(word, { limit: 20 })).filter((word) => /^-|-$/.test(word)),
      [],
    );
    assert.equal(speller.suggest('Arbiets-')[0], 'Arbeits-');
  });

  test('spellers that take turns answer as they would alone', () => {
    const [ours, theirs] = [englishSpeller().add('zorvath'), englishSpeller().remove('receive')];
    assert.deepEqual(
      [ours, theirs, ours].map((speller) => speller.suggest('recieve').includes('receive')),
      [true, false, true],
    );
  });

  test('the limit of the command comes after its filter', async () => {
    assert.equal((await outputOf(['suggest', '-k', '2', '--limit', '1', 'enuf'])).split('\n').length, 2);
  });
});
