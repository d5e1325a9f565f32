import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg, editDistance, Trie } from '../../../src/index.js';
import { ListGrammar } from '../../../src/spell/dictionary/list-grammar.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { ENGLISH_GRAMMAR } from '../../../src/spell/en/grammar.js';
import { englishDawg, englishDictionary, englishSpeller } from '../../../src/spell/en/index.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import { Speller, SpellingDictionary } from '../../../src/spell/index.js';
import { outputOf } from '../../support/cli.js';
import { germanDictionary } from '../../support/german.js';
import { bothForms, sourceOf } from '../../support/hunspell.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const english = englishSpeller();
const inGerman = new Speller(germanDictionary());
const distanceOf = (a, b) => editDistance(a.toLowerCase(), b.toLowerCase(), { transpositions: true });
const someWords = fc.uniqueArray(textOver('abcd', 6, 1), { maxLength: 40, minLength: 1, size: 'max' });

suite('what suggest is asked for', (test) => {
  test('a higher limit widens the search, and keeps the first few', async () => {
    for (const [speller, word] of [
      [english, 'recieve'],
      [english, 'becuase'],
      [english, 'Goverment'],
      [inGerman, 'Fehlr'],
    ]) {
      const [few, many] = [speller.suggest(word), speller.suggest(word, { limit: 20 })];
      assert.deepEqual([new Set(many).size, many.slice(0, few.length)], [20, few]);
    }
    assert.equal((await outputOf(['suggest', 'becuase', '-k', '2', '--limit', '20'])).trim().split('\n').length, 5);
  });

  test('with room for all, maxDistance gives every word that is so near, and no other', () =>
    forAll([someWords, textOver('abcd', 6, 1), fc.nat(2)], (words, typed, maxDistance) => {
      const found = new Speller(Dawg.from(words)).suggest(typed, { limit: 99, maxDistance });
      assert.ok(found.every((word) => distanceOf(typed, word) <= maxDistance));
      assert.deepEqual(
        found.filter((word) => !word.includes(' ')).sort(),
        words.filter((word) => distanceOf(typed, word) <= maxDistance).sort(),
      );
    }));

  test('maxDistance bounds words found by ear, in parts and in context too', () => {
    const paired = englishSpeller([], { context: englishPairs() });
    for (const word of ['filadelfia', 'wel-knwn-thng', 'inthehouse', 'feeded'])
      for (const maxDistance of [0, 1, 2, 3])
        for (const other of paired.suggest(word, { maxDistance, before: 'in ' }))
          assert.ok(distanceOf(word, other) <= maxDistance);
    assert.deepEqual(english.suggest('paris', { maxDistance: 0 }), ['Paris']);
    assert.throws(() => english.suggest('teh', { maxDistance: -1 }), /maxDistance/);
  });

  test('a prefix takes a hyphen, and is never split off as a word', () => {
    assert.equal(english.suggest('reupload')[0], 're-upload');
    for (const word of ['reupload', 'nonblocking', 'antipattern', 'subcommand'])
      assert.ok(english.suggest(word, { limit: 20 }).every((other) => !/^(re|non|anti|sub) /.test(other)));
  });

  test('a swap, and a regular form of an irregular word, are likely mistakes', () => {
    const firsts = ['lable', 'buyed', 'Sended', 'sticked', 'sheeps'].map((word) => english.suggest(word)[0]);
    assert.deepEqual(firsts, ['label', 'bought', 'Sent', 'stuck', 'sheep']);
    assert.ok(english.suggest('acheive').includes('archive'));
  });

  test('every regular ending on a stem or a form of an irregular word leads to its forms', () => {
    const grammar = new ListGrammar(ENGLISH_GRAMMAR, englishDawg);
    const expected = new Map();
    for (const [endings, families] of ENGLISH_GRAMMAR.irregulars) {
      for (const [stem, ...forms] of families.map((family) => family.split(' '))) {
        for (const ending of endings) for (const form of forms) expected.set(form + ending, [form]);
        for (const ending of endings)
          for (const start of [stem, stem + stem.at(-1)])
            expected.set(start + ending, forms.length > 0 ? forms : [stem]);
      }
    }
    for (const word of [...expected.keys(), ...englishDawg().range({ to: 'c', from: 'b' }), '', 'd', 'es'])
      assert.deepEqual(grammar.irregularsFor(word), expected.get(word) ?? [], word);
  });

  test('a word of nothing but invisible characters is refused, and the empty one is never added', () => {
    const speller = englishSpeller();
    assert.throws(() => speller.add('\u00ad'), RangeError);
    assert.deepEqual(
      speller
        .add('')
        .importUserWords({ added: ['', 'zork'] })
        .exportUserWords().added,
      ['zork'],
    );
  });
});

suite('several dictionaries', (test) => {
  test('a small list of terms may stand anywhere', () => {
    const lists = [Dawg.from(['kubernetes']), new Trie(['kubectl']), SpellingDictionary.from(Dawg.from(['helm']))];
    for (const [main, text] of [
      [englishDawg(), 'I run evry day'],
      [englishDictionary(), 'I run evry day in new yrok with kubernets'],
      [germanDictionary(), 'Das ist ein Fehlr'],
    ]) {
      const answersOf = (speller) => [speller.correct(text), text.split(' ').map((word) => speller.suggest(word))];
      for (const list of lists)
        assert.deepEqual(answersOf(new Speller([list, main])), answersOf(new Speller([main, list])));
    }
  });

  test('of two languages, the first is the main one', () => {
    const [turkish, other] = ['tr', 'en'].map((locale) =>
      SpellingDictionary.from(Dawg.from([`${locale}a`, `${locale}b`]), { locale }),
    );
    assert.deepEqual(
      [
        [turkish, other],
        [other, turkish],
      ].map((both) => new Speller(both).add('ilk').check('İlk')),
      [true, false],
    );
  });

  test('a right word is joined to its neighbour only where counts speak for the whole', () => {
    assert.equal(
      inGerman.correct('Das ist ein Fehlr in der Beschreibung.').text,
      'Das ist ein Fehler in der Beschreibung.',
    );
    const source = sourceOf('COMPOUNDFLAG c', 'regen/c regenbogen schirm/c');
    const joinsOf = (options) => bothForms(source, options).map((own) => new Speller(own).correct('regen bogen').text);
    assert.deepEqual(joinsOf({}), ['regen bogen', 'regen bogen']);
    assert.deepEqual(joinsOf({ weights: [['regenbogen', 5]] }), ['regenbogen', 'regenbogen']);
  });

  test('with no counts no change is certain, and a listed word is surer than a possible compound', () => {
    const confidenceIn = (words) =>
      new Speller(compileHunspell(sourceOf('COMPOUNDFLAG c', words))).correct('regenschrim', { minConfidence: 0 })
        .changes[0].confidence;
    const [listed, possible] = ['regenschirm', 'regen/c schirm/c'].map(confidenceIn);
    assert.ok(possible > 0.5 && possible < listed && listed < 0.97, `${possible} and ${listed}`);
    assert.equal(inGerman.correct('Die Fehlermeldnug').text, 'Die Fehlermeldung');
  });
});

suite('completing a word', (test) => {
  test('gives the commonest and then the shortest, as a scan of the list does', () =>
    forAll([someWords, textOver('abcd', 2), fc.nat(8), fc.nat(3)], (words, prefix, limit, countedEvery) => {
      const entries = words.map((word, place) => [
        word,
        countedEvery > 0 && place % countedEvery === 0 ? place + 1 : 0,
      ]);
      const expected = entries
        .filter(([word]) => word.startsWith(prefix))
        .sort(([a, aWeight], [b, bWeight]) => bWeight - aWeight || a.length - b.length || (a < b ? -1 : 1))
        .map(([word]) => word);
      for (const set of [Dawg.fromEntries(entries), entries.reduce((trie, entry) => trie.add(...entry), new Trie())])
        assert.deepEqual(new Speller(set).complete(prefix, { limit }), expected.slice(0, limit));
    }));

  test('keeps the case and the apostrophe that were typed, and names keep theirs', () => {
    assert.deepEqual(
      ['Rec', 'REC', 'rec'].map((prefix) => english.complete(prefix).filter((word) => word.startsWith(prefix)).length),
      [5, 5, 5],
    );
    assert.deepEqual(
      ['philad', 'ipho', 'wouldn’'].map((prefix) => english.complete(prefix)[0]),
      ['Philadelphia', 'iPhone', 'wouldn’t'],
    );
  });

  test("never offers what suggest withholds, and has the user's words", () => {
    for (const prefix of ['nig', 'Fuc', 'SHI'])
      for (const word of english.complete(prefix, { limit: 200 })) assert.equal(english.suggest(word)[0], word);
    const [first] = english.complete('rec');
    const own = englishSpeller().add('recurly').add('recx', { suggest: false }).remove(first);
    assert.deepEqual(
      ['Recurly', 'Recx', first.replace('r', 'R')].map((word) => own.complete('Rec').includes(word)),
      [true, false, false],
    );
  });

  test('works on the forms of a compiled language', () => {
    const source = sourceOf(
      'NOSUGGEST n|FORBIDDENWORD f|ONLYINCOMPOUND o|SFX S 0 es .',
      'haus/S hau/n haut/f haub/o Hausen',
    );
    for (const speller of bothForms(source).map((own) => new Speller(own)))
      assert.deepEqual(
        ['ha', 'x'].map((prefix) => speller.complete(prefix)),
        [['haus', 'hauses', 'Hausen'], []],
      );
    assert.deepEqual(inGerman.complete('Beschreibun', { limit: 2 }), ['Beschreibung', 'Beschreibungen']);
    assert.throws(() => english.complete(1), /prefix/);
  });
});
