import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Dawg, DawgFormatError, editDistance, encodeDawg } from '../../../src/index.js';
import { crc32 } from '../../../src/io/format/crc32.js';
import { NO_CLASS } from '../../../src/spell/affixes/analysis.js';
import { MisspellingFilter } from '../../../src/spell/affixes/check/misspelling-filter.js';
import { createClassifier } from '../../../src/spell/affixes/classed-double-array.js';
import { FlatForms } from '../../../src/spell/affixes/forms.js';
import { ReplacementTable } from '../../../src/spell/affixes/replacement-table.js';
import { contentsOf } from '../../../src/spell/dictionary/spelling-dictionary.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import { decodeDictionary, encodeDictionary, Speller, SpellingDictionary } from '../../../src/spell/index.js';
import { bothForms, sourceOf } from '../../support/hunspell.js';
import { naiveFuzzy } from '../../support/naive.js';
import { forAll, seeded, textOver } from '../../support/random.js';
import { randomDictionary } from '../../support/random-hunspell.js';
import { suite } from '../../support/suite.js';

const spellerOf = (options, entries, more) => new Speller(compileHunspell(sourceOf(options, entries), more));
const FIXTURES = ['flat', 'layered', 'listed'].map((name) => readFileSync(`test/fixtures/spell-v1/${name}.spell`));

suite('a spelling dictionary', (test) => {
  test('fuzzy and complete are exact over the forms that stand alone', () => {
    for (let seed = 0; seed < 30; seed++) {
      const source = randomDictionary(seed, seed % 3 ? ['special'] : ['mirrored']);
      const weights = source.words.map((word, index) => [word, index % 3]);
      const [flat, layered] = bothForms(source, { weights });
      const entries = flat.complete('').map(({ word, weight }) => [word, weight]);
      const speller = new Speller(flat);
      assert.deepEqual(
        source.words.filter((word) => entries.some(([form]) => form === word)),
        source.words.filter((word) => speller.check(word)),
      );
      const list = Dawg.fromEntries(entries);
      for (const query of source.words.slice(0, 8)) {
        for (const dictionary of [flat, layered]) {
          assert.deepEqual(dictionary.fuzzy(query, 2), naiveFuzzy(entries, query, 2));
          const options = { maxDistance: 1, limit: 9, filter: (word) => !word.endsWith('a') };
          assert.deepEqual(dictionary.complete(query.slice(0, 3), options), list.complete(query.slice(0, 3), options));
        }
      }
    }
  });

  test('the table that busy dictionaries build gives the classes that the graph does', () => {
    for (let seed = 0; seed < 30; seed++) {
      const source = randomDictionary(seed, ['special', 'compounds']);
      const { classed, classes, doubleArray } = contentsOf('', compileHunspell(source)).words.forms;
      const table = createClassifier(doubleArray, classes);
      for (const word of ['', 'a\0', '😀', ...source.words]) {
        const along = [NO_CLASS];
        assert.deepEqual(table(word, along), new FlatForms(classed, classes).classOf(word));
        assert.deepEqual(along, new FlatForms(classed, classes).classesAlong(word));
      }
    }
  });

  test('replacements are found wherever they fit, among letters that share their low bits', () => {
    const letters = 'aA\u0161 \u0301';
    const replacement = fc.record({ from: textOver(letters, 3, 1), atStart: fc.boolean(), atEnd: fc.boolean() });
    forAll([fc.array(replacement, { maxLength: 5 }), textOver(letters, 6)], (list, word) => {
      const expected = list.flatMap(({ from, atStart, atEnd }) =>
        [...word].flatMap((_, index) => {
          const [before, after] = [word.slice(0, index), word.slice(index + from.length)];
          const fits = before + from + after === word && !(atStart && before) && !(atEnd && after);
          return fits ? [`${before}x${after}`] : [];
        }),
      );
      const replacements = new ReplacementTable(list.map((own) => ({ ...own, to: 'x' })));
      assert.deepEqual(replacements.variantsOf(word).sort(), expected.sort());
      assert.equal(replacements.occursIn(word), expected.length > 0);
    });
  });

  test('a compound is a typo of a form just where one edit makes one of it', () => {
    const letters = 'abc😀';
    forAll([fc.array(textOver(letters, 5, 1), { minLength: 1 }), textOver(letters, 5, 1)], (entries, word) => {
      const { forms, rules } = contentsOf('', compileHunspell(sourceOf(`TRY ${letters}`, entries.join(' ')))).words;
      const isNear = entries.some((entry) => editDistance(entry, word, { transpositions: true }) <= 1);
      assert.equal(new MisspellingFilter(forms, rules).isTypo(word), isNear);
    });
  });

  test('lookups take words as they are typed, and give them as they are shown', () => {
    const dictionary = compileHunspell(sourceOf('ICONV ij ĳ|OCONV ĳ ij', 'ĳs'));
    assert.deepEqual(dictionary.fuzzy('ijs', 0, { filter: (word) => word === 'ijs' }), [
      { word: 'ijs', distance: 0, weight: 0 },
    ]);
    assert.deepEqual(new Speller(dictionary).suggest('ijz'), ['ijs']);
  });

  test('a lookup that would never end is refused, and a forbidden branch is passed over', () => {
    const rules = (flag, kind, next) =>
      Array.from({ length: 900 }, (_, index) => `${kind} ${flag} 0 ${index}${next} .`);
    const aff = [
      'FORBIDDENWORD !',
      ...rules('A', 'SFX', '-/B'),
      ...rules('B', 'SFX', ''),
      ...rules('C', 'PFX', '+'),
    ].join('|');
    const dictionary = compileHunspell(sourceOf(aff, 'a/A! b/AC'));
    assert.throws(() => dictionary.fuzzy('123+b456-789', 12), RangeError);
    assert.deepEqual(dictionary.complete('a'), []);
    assert.equal(dictionary.complete('', { limit: 2 })[1].word, '0+b0-');
  });

  test('one made from a list keeps its options', () => {
    const dictionary = SpellingDictionary.from(Dawg.from(['ılık', 'vase']), { locale: 'tr' });
    assert.deepEqual(
      [dictionary.locale, dictionary.fuzzy('vas', 1)[0].word, dictionary.complete('ı')[0].word],
      ['tr', 'vase', 'ılık'],
    );
    assert.throws(() => SpellingDictionary.from(['a']), /words must be a Dawg/);
    assert.throws(() => new SpellingDictionary(), /from/);
    assert.throws(() => encodeDictionary(Dawg.from([])), /dictionary must be a SpellingDictionary/);
  });

  test('each dictionary of a speller keeps its own rules, under the user’s layer', () => {
    const german = compileHunspell(sourceOf('COMPOUNDFLAG c|BREAK /', 'haus/c tür/c'));
    const turkish = SpellingDictionary.from(Dawg.from(['ılık']), { locale: 'tr' });
    const speller = new Speller([german, turkish, Dawg.from(['cat'])]).add('Zorvath').remove('tür');
    const right = ['haustür', 'ILIK', 'Ilık', 'CAT', 'Zorvath-Haus', 'haus haustür', 'haustu\u0308r'];
    assert.deepEqual(
      [...right, 'haus-haus', 'catcat', 'tür', 'TÜR'].filter((word) => speller.check(word)),
      right,
    );
    assert.deepEqual(
      ['hauss', 'ilik', 'catt', 'zorvat'].map((word) => speller.suggest(word)[0]),
      ['haus', 'ılık', 'cat', 'Zorvath'],
    );
  });

  test('either apostrophe and either normal form pass', () => {
    const speller = spellerOf('', "it's o’clock cafe\u0301");
    assert.ok(['it’s', "o'clock", 'café'].every((word) => speller.check(word)));
  });
});

suite('suggestions from a spelling dictionary', (test) => {
  test('compounds are corrected in any part, and at a boundary', () => {
    const aff = 'COMPOUNDBEGIN b|COMPOUNDMIDDLE m|COMPOUNDEND e|ONLYINCOMPOUND o|COMPOUNDPERMITFLAG p|SFX L 0 s/bpo .';
    for (const dictionary of bothForms(sourceOf(aff, 'Beschreibung/L sprache/meo kurs/eo'))) {
      const speller = new Speller(dictionary);
      for (const word of [
        'Beschreibungsprache',
        'Beschreibnugssprache',
        'Beschreibungssprahce',
        'beschreibungssprache',
        'Beshreibnugssprache',
      ]) {
        assert.equal(speller.suggest(word)[0], 'Beschreibungssprache', word);
      }
      assert.equal(speller.suggest('Beschreibungssprachkurs')[0], 'Beschreibungssprachekurs');
    }
  });

  test('REP, MAP, KEY, ph: and counts decide between candidates', () => {
    for (const [options, entries, typed, meant, more] of [
      ['REP f ph', 'phone bone', 'fone', 'phone'],
      ['REP ^alot$ a_lot', 'a lot slot', 'alot', 'a lot'],
      ['MAP z(tt)', 'matte mate', 'maze', 'matte'],
      ['KEY azertyuiop¦qsdfghjklm¦wxcvbn', 'bal mal', 'lal', 'mal'],
      ['', 'Wednesday\tph:wensdi weirdo', 'wensdi', 'Wednesday'],
      ['SFX B y iest y', 'pretty/B\tph:prity* priest', 'pritiest', 'prettiest'],
      [
        '',
        'bat cat',
        'qat',
        'cat',
        {
          weights: [
            ['CAT', 900],
            ['bat', 1],
            ['dog', 5],
          ],
        },
      ],
      ['', 'bat cat', 'xat', 'bat', { costs: { rules: { b: { x: 1 } } } }],
    ]) {
      const source = sourceOf(options, entries);
      const speller = new Speller(compileHunspell({ ...source, aff: source.aff.replaceAll('¦', '|') }, more));
      assert.equal(speller.suggest(typed)[0], meant);
    }
  });

  test('what is marked is not suggested, alone or in a compound, and a word that keeps its case keeps it', () => {
    const speller = spellerOf('NOSUGGEST N|COMPOUNDFLAG c|KEEPCASE k|NOSPLITSUGS', 'darn/Nc dark/c room/c kWh/k');
    assert.deepEqual(
      [speller.check('darnroom'), speller.suggest('darm'), speller.suggest('darmroom'), speller.suggest('darn')],
      [true, ['dark'], ['darkroom'], ['dark']],
    );
    assert.equal(speller.suggest('KWH')[0], 'kWh');
  });

  test('nothing is suggested that check would refuse', () => {
    let count = 0;
    for (let seed = 0; seed < 25; seed++) {
      const source = randomDictionary(seed, ['special', 'case', 'compounds', 'checks', 'rules']);
      for (const speller of bothForms(source).map((dictionary) => new Speller(dictionary))) {
        const suggestions = source.words.slice(0, 12).flatMap((word) => speller.suggest(word));
        count += suggestions.length;
        assert.deepEqual(
          suggestions.filter((word) => !speller.check(word)),
          [],
        );
      }
    }
    assert.ok(count > 500);
  });
});

suite('the file of a spelling dictionary', (test) => {
  test('a file that is loaded and saved again is the same, and stays so', () => {
    for (const bytes of FIXTURES) {
      const again = encodeDictionary(decodeDictionary(bytes));
      assert.deepEqual([again.length, encodeDictionary(decodeDictionary(again))], [bytes.length, again]);
    }
  });

  test('damage is told apart from a file of another kind', () => {
    const [bytes] = FIXTURES;
    assert.throws(() => decodeDictionary(bytes.subarray(0, -1)), { code: 'truncated' });
    assert.throws(() => decodeDictionary(Buffer.from(bytes).fill(0, 50, 51)), { code: 'checksum' });
    assert.throws(() => decodeDictionary(encodeDawg(Dawg.from(['a']))), { code: 'magic' });
  });

  test('crafted bytes give a DawgFormatError, or a dictionary on which everything ends', () => {
    const random = seeded(7);
    let loaded = 0;
    for (let round = 0; round < 4000; round++) {
      const bytes = Uint8Array.from(FIXTURES[round % 3]);
      const view = new DataView(bytes.buffer);
      const at = 12 + random(bytes.length - 16);
      const isDigit = bytes[at] >= 0x30 && bytes[at] <= 0x39;
      bytes[at] = isDigit ? 0x30 + random(10) : bytes[at] ^ (1 << random(8));
      view.setUint32(bytes.length - 4, crc32(view, bytes.length - 4));
      let dictionary: SpellingDictionary;
      try {
        dictionary = decodeDictionary(bytes);
      } catch (error) {
        assert.ok(error instanceof DawgFormatError, error.stack);
        continue;
      }
      loaded++;
      const speller = new Speller(dictionary);
      speller.checkText('Haustüren Ur-Haus 121te STRASSE');
      speller.suggest('Haustur');
      dictionary.complete('', { maxDistance: 1 });
    }
    assert.ok(loaded > 100);
  });
});
