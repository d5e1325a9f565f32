import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Dawg, Trie } from '../../../src/index.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { countPairs, Speller } from '../../../src/spell/index.js';
import { bundleOf } from '../../support/bundle.js';
import { germanDictionary } from '../../support/german.js';
import { bothForms, sourceOf } from '../../support/hunspell.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const english = englishSpeller([], { context: englishPairs() });
const firstOf = (speller, prefix, before) => speller.complete(prefix, { before })[0];

suite('completing on a keyboard', (test) => {
  test('the word before counts, and an empty prefix predicts the next word', () => {
    const cases = [
      ['thank you very ', 'm', 'much'],
      ['thank you very ', '', 'much'],
      ['According ', '', 'to'],
      ['the United ', '', 'states'],
      ['Los ', '', 'Angeles'],
      ['in new ', 'y', 'York'],
      ['as soon\n', 'A', 'As'],
      ['a not-very ', 'm', 'much'],
    ];
    for (const [before, prefix, word] of cases) assert.equal(firstOf(english, prefix, before), word);
    for (const before of ['very. ', 'zorvath ', ''])
      assert.deepEqual(english.complete('m', { before }), englishSpeller().complete('m', { before: 'very ' }));
    assert.throws(() => english.complete('a', { before: 1 }), /before/);
  });

  test('a predicted word is right, may be suggested, and has its own case', () => {
    const context = countPairs(['die Maus', 'die Muas', 'die Mauer', 'die Haustürschlüssel', 'die 11']);
    const speller = new Speller(germanDictionary(), { context, neverSuggest: ['mauer'] });
    assert.deepEqual(speller.complete('', { before: 'Die ', limit: 3 }).sort(), ['11', 'Haustürschlüssel', 'Maus']);
  });

  test("the user's words are predicted only by their pairs", () => {
    const speller = englishSpeller([], { context: [englishPairs(), countPairs(['dear Zorvath'])] }).add('Zorvath');
    assert.deepEqual(
      ['dear ', 'very '].map((before) => speller.complete('', { before }).includes('Zorvath')),
      [true, false],
    );
  });

  test('accents and apostrophes may be left out, but one that was typed must match', () => {
    assert.deepEqual(
      ['dont', 'Wouldn', 'im', 'oclo', 'well'].map((prefix) => firstOf(english, prefix)),
      ["don't", "Wouldn't", "I'm", "o'clock", 'well'],
    );
    const entries = 'éléphant élève elfe œuvre Straße łódź aujourd’hui';
    const lists = [entries, entries.normalize('NFD')].flatMap((own) => [
      Dawg.from(own.split(' ')),
      new Trie(own.split(' ')),
    ]);
    const counted = Dawg.fromEntries(
      entries
        .normalize('NFD')
        .split(' ')
        .map((word) => [word, 2]),
    );
    for (const source of [...lists, counted, ...bothForms(sourceOf('', entries))]) {
      const speller = new Speller(source);
      assert.deepEqual(
        ['eleph', 'ELEPH', 'élè', 'e\u0301le\u0300', 'oeu', 'strass', 'lodz', 'aujourdh', 'aujourd’', 'élf', 'èl'].map(
          (prefix) => speller.complete(prefix).join(),
        ),
        ['éléphant', 'ÉLÉPHANT', 'élève', 'élève', 'œuvre', 'Straße', 'łódź', "aujourd'hui", 'aujourd’hui', '', ''],
      );
    }
  });

  test('each word comes once, in the typed case and with the typed apostrophe', () => {
    const source = sourceOf("ICONV ’ '|OCONV ' ’|PFX L 0 l' .|PFX L 0 L' .", 'arbre/L Arbre/L Arbois/L');
    for (const speller of bothForms(source).map((own) => new Speller(own))) {
      assert.deepEqual(speller.complete("l'arb"), ["l'arbre", "l'Arbois"]);
      assert.deepEqual(speller.complete('L’Arb'), ['L’Arbre', 'L’Arbois']);
    }
  });

  test('a lower limit gives the start of the same list', () => {
    for (const prefix of ['', 'Br', 'br', 'A', 'ne', 'Ma', 'zy', 'WE']) {
      for (const before of ['', 'the ', 'very ', 'New ']) {
        const most = english.complete(prefix, { before, limit: 30 });
        for (const limit of [0, 1, 2, 5])
          assert.deepEqual(english.complete(prefix, { before, limit }), most.slice(0, limit));
      }
    }
  });

  test('stopping early finds what reading every list does, which is every word that a scan finds', () => {
    const word = textOver("aáb'B", 4, 1).filter((own) => !own.startsWith("'"));
    const entries = fc.array(fc.tuple(word, fc.nat(5)), { maxLength: 25, size: 'max' });
    return forAll([entries, entries, entries, textOver('ab', 2, 1), fc.nat(4)], (words, more, pairs, prefix, limit) => {
      const context = [pairs, more].map((own) =>
        Trie.fromEntries(own.map(([next, count]) => [`x ${next.toLowerCase()}`, count])),
      );
      const speller = new Speller([Dawg.fromEntries(words), Trie.fromEntries(more)], { context });
      const all = speller.complete(prefix, { before: 'x ', limit: Infinity });
      assert.deepEqual(speller.complete(prefix, { before: 'x ', limit }), all.slice(0, limit));
      const keys = [...words, ...more].map(([own]) => own.toLowerCase());
      const scanned = keys.filter((key) => key.replaceAll('á', 'a').replaceAll("'", '').startsWith(prefix));
      assert.deepEqual(all.map((own) => own.toLowerCase()).sort(), [...new Set(scanned)].sort());
    });
  });

  test('it needs no Intl or TextDecoder', () => {
    const { code } = bundleOf(`import { Dawg } from './src/index.js';
      import { countPairs, Speller } from './src/spell/index.js';
      const speller = new Speller(Dawg.from(['un', 'élan', 'éléphant']), { context: countPairs(['un éléphant']) });
      globalThis.first = speller.complete('el', { before: 'Un ' })[0];`);
    assert.equal(runInNewContext(`delete globalThis.Intl; ${code} first`), 'éléphant');
  });
});
