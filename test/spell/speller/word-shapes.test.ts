import assert from 'node:assert/strict';
import { Dawg, Trie } from '../../../src/index.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishCosts, englishDawg, englishSpeller } from '../../../src/spell/en/index.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import { Speller } from '../../../src/spell/index.js';
import { germanDictionary } from '../../support/german.js';
import { bothForms, sourceOf } from '../../support/hunspell.js';
import { suite } from '../../support/suite.js';

const en = englishSpeller([], { context: englishPairs() });
const de = new Speller(germanDictionary());

function assertFirst(speller, pairs) {
  for (const [wrong, right] of Object.entries(pairs)) assert.equal(speller.suggest(wrong)[0], right, wrong);
}

function assertCorrects(speller, pairs) {
  for (const [wrong, right = wrong] of pairs) assert.equal(speller.correct(wrong).text, right);
}

suite('fragments', (test) => {
  test('the start of a long word is not suggested for it', () => {
    for (const [speller, words] of [
      [de, ['Krankenhausaufentalt', 'Geschwindigkeitsbegrenzug', 'Kidnergartenplatz', 'Sonnenblumenöll']],
      [en, ['informaton', 'goverment']],
    ]) {
      for (const word of words) {
        const fragments = speller.suggest(word).filter(({ length }) => length < word.length - 3);
        assert.deepEqual(fragments, [], word);
      }
    }
  });
});

suite('compounds', (test) => {
  test('a part of two letters may stand at either end', () =>
    assertFirst(de, { Sonnenblumnöl: 'Sonnenblumenöl', Sonnenblumenol: 'Sonnenblumenöl', Ölheizng: 'Ölheizung' }));

  test('a swap at any place is found, even across a boundary', () => {
    const right = 'Kindergartenplatz';
    for (let at = 2; at < right.length; at++) {
      const wrong = right.slice(0, at - 1) + right[at] + right[at - 1] + right.slice(at + 1);
      assert.equal(de.suggest(wrong, { maxDistance: 1 })[0], right, wrong);
    }
  });

  test('two parts may each have a typo', () =>
    assertFirst(de, { Kidnergartenplaz: 'Kindergartenplatz', Vresicherungsvertrg: 'Versicherungsvertrag' }));

  test('half of a compound is corrected to the form that its hyphen calls for', () =>
    assertCorrects(de, [
      ['Die Gesundheist- und Sozialpolitik ist gut.', 'Die Gesundheits- und Sozialpolitik ist gut.'],
      ['Die Wirtschfats-, Arbeits- oder Sozialpolitik.', 'Die Wirtschafts-, Arbeits- oder Sozialpolitik.'],
      ['Die Sozialarbeit und -poiltik ist gut.', 'Die Sozialarbeit und -politik ist gut.'],
      ['Die Gesundheits- und Sozialpolitik ist gut.'],
      ['Die Gesundheti ist gut.', 'Die Gesundheit ist gut.'],
    ]));

  test('a word before a hyphen is still corrected in a language with no such forms', () =>
    assertCorrects(en, [
      ['It is for goverment- and privately owned land.', 'It is for government- and privately owned land.'],
    ]));
});

suite('punctuation around a word', (test) => {
  test('changes no suggestion', () => {
    for (const [speller, word] of [
      [de, 'Kidnergartenplatz'],
      [de, 'Hauss'],
      [en, 'recieve'],
      [en, 'teh'],
    ]) {
      for (const shape of ['_.', '_,', '_?!', '_…', '(_)', '„_“', "'_'", '_; '])
        assert.deepEqual(speller.suggest(shape.replace('_', word)), speller.suggest(word), shape);
    }
  });

  test('stays where it belongs to the entry', () => {
    assertFirst(new Speller(Dawg.from(['Yahoo!', '.NET', 'yahoos'])), { 'Yahooo!': 'Yahoo!', '.NETT': '.NET' });
    assertFirst(de, { 'usw.': 'usw.', 'ussw.': 'usw.' });
  });

  test('does not make a right word with a comma count as right', () =>
    assert.deepEqual(en.candidates('house,')[0], { word: 'house', cost: 0 }));
});

suite('listed phrases', (test) => {
  const phrases = ['pico de gallo', 'Ulaan Baatar', 'Zorvath-Quellin', 'St. Ombrey'];
  for (const [name, speller] of [
    ['with pairs', englishSpeller([Dawg.from(phrases)], { context: englishPairs() })],
    ['in a Trie', englishSpeller([new Trie(phrases)])],
    ['added by the user', phrases.reduce((own, phrase) => own.add(phrase), englishSpeller())],
  ]) {
    test(`a typo in any word is corrected: ${name}`, () =>
      assertCorrects(speller, [
        ['We had pico de galo today.', 'We had pico de gallo today.'],
        ['We had pcio de gallo today.', 'We had pico de gallo today.'],
        ['We had picode gallo today.', 'We had pico de gallo today.'],
        ['Pico de\ngalo is good.', 'Pico de\ngallo is good.'],
        ['We flew to Ulaan Baatra today.', 'We flew to Ulaan Baatar today.'],
        ['We met Zorvath-Quelin there.', 'We met Zorvath-Quellin there.'],
        ['We saw St. Ombery there.', 'We saw St. Ombrey there.'],
      ]));

    test(`a right word, or a phrase with an ending, is left alone: ${name}`, () =>
      assertCorrects(speller, [
        ['We had pico de gallo today.'],
        ['The Ulaan Baatars won.'],
        ['The Ulaan Bazaar is open.'],
      ]));
  }

  test('only the misspelled word is reported as changed', () => {
    const { changes } = englishSpeller([Dawg.from(phrases)]).correct('We had pico de galo today.');
    assert.deepEqual(
      changes.map(({ word, replacement }) => [word, replacement]),
      [['galo', 'gallo']],
    );
  });

  test('a phrase that was removed, or may not be suggested, is not used', () => {
    const speller = () => englishSpeller([Dawg.from(phrases)]);
    for (const own of [speller().remove('pico de gallo'), speller().add('pico de gallo', { suggest: false })])
      assert.doesNotMatch(own.correct('We had pico de galo today.').text, /gallo /);
  });

  test('the whole phrase is the first suggestion', () =>
    assertFirst(englishSpeller([Dawg.from(phrases)]), { 'pico de galo': 'pico de gallo' }));
});

suite('look-alike letters', (test) => {
  test('Cyrillic and Greek letters in an English word cost nothing', () =>
    assertFirst(en, {
      'r\u043e\u043et': 'root',
      '\u0420\u0430ris': 'Paris',
      'g\u03bf\u03bfd': 'good',
      '\u0441\u043e\u0440\u0443': 'copy',
      'r\u0435\u0441i\u0435v\u0435': 'receive',
      'well-r\u0435\u0430d': 'well-read',
    }));

  test('Latin letters in a Russian word cost nothing', () =>
    assertFirst(new Speller(Dawg.from(['хорошо', 'порошок', 'шоу'])), { xopoшo: 'хорошо' }));

  test('a word of another script gets no guesses', () => assert.deepEqual(en.suggest('оса'), []));

  test('correct replaces them', () => assertCorrects(en, [['Log in as r\u043e\u043et now.', 'Log in as root now.']]));
});

suite('abbreviations', (test) => {
  test('lost dots are put back', () => {
    assertFirst(en, { eg: 'e.g.', 'e.g': 'e.g.', 'eg.': 'e.g.', Eg: 'E.g.', 'i.e': 'i.e.' });
    assertFirst(new Speller(Dawg.from(['z.B.', 'ab', 'zu'])), { zB: 'z.B.' });
  });

  test('the plural of an acronym gets its capitals, whichever dictionary has the acronym', () => {
    const speller = englishSpeller([Dawg.from(['ZQK'])]);
    for (const right of ['GPUs', 'SSDs', 'APIs', 'ZQKs'])
      assert.ok(speller.suggest(right.toLowerCase()).includes(right), right);
  });

  test('a plural in capitals passes for an acronym, and not for any word', () => {
    assert.deepEqual(
      ['GPUS', 'APIS', 'CHILDS', 'PARISS'].filter((word) => en.check(word)),
      ['GPUS', 'APIS'],
    );
    assert.equal(englishSpeller().remove('GPU').check('GPUS'), false);
  });
});

suite('French', (test) => {
  const rules = "WORDCHARS -'|PFX D 0 d' .|PFX D 0 D' .|PFX D a d'A a|PFX D a D'A a";
  const source = sourceOf(rules, 'accord/D raccord/D arbre/D barbe/D Afrique/D est ce dit il');

  test('an elided word comes once, in the case that was typed', () => {
    for (const speller of bothForms(source).map((own) => new Speller(own))) {
      for (const right of ["d'accord", "D'accord", "d'Accord", "D'Accord", "D'ACCORD", "d'Afrique", "D'Afrique"]) {
        const found = speller.suggest(right.replace(/(?<='.)./, ''));
        assert.deepEqual(
          found.filter((word) => word.toLowerCase() === right.toLowerCase()),
          [right],
        );
      }
    }
  });

  test('an English possessive keeps both of its cases', () => {
    const found = en.suggest("bil's", { limit: 20 });
    assert.ok(found.includes("bill's") && found.includes("Bill's"));
  });

  test('an elision before a consonant ranks below one before a vowel', () =>
    assertFirst(new Speller(compileHunspell(source)), { "d'arbe": "d'arbre" }));

  test('two words may have lost their hyphen, where the dictionary counts it as a letter', () => {
    const speller = new Speller(compileHunspell(source));
    assert.ok(speller.suggest('estce').includes('est-ce'));
    assert.ok(speller.suggest('ditil').includes('dit-il'));
    assert.ok(!en.suggest('alot').includes('a-lot'));
  });
});

suite('englishCosts', (test) => {
  test('gives a list of words the ranking of the bundled English', () => {
    const own = new Speller(englishDawg(), { costs: englishCosts() });
    assert.deepEqual(own.candidates('nessesary'), en.candidates('nessesary'));
    assert.notDeepEqual(new Speller(englishDawg()).candidates('nessesary'), en.candidates('nessesary'));
  });

  test('returns a copy', () => {
    englishCosts().sounds.length = 0;
    assert.notEqual(englishCosts().sounds.length, 0);
  });
});
