import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { randomWord, seeded } from '../../../scripts/data/seeded.js';
import { Dawg, Trie } from '../../../src/index.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { compileHunspell } from '../../../src/spell/hunspell/index.js';
import { encodeReadyDictionary, openDictionary, Speller } from '../../../src/spell/index.js';
import { germanDictionary } from '../../support/german.js';
import { bothForms, sourceOf } from '../../support/hunspell.js';
import { suite } from '../../support/suite.js';

/** Flat and layered, each decoded and ready. */
const everyForm = (source) => bothForms(source).flatMap((own) => [own, openDictionary(encodeReadyDictionary(own))]);

function assertVerdicts(speller, right, wrong) {
  const [rightWords, wrongWords] = [right, wrong].map((words) => words.split(' ').filter(Boolean));
  assert.deepEqual(
    [...rightWords, ...wrongWords].filter((word) => speller.check(word)),
    rightWords,
  );
}

const RUSSIAN = sourceOf(
  [
    'SFX I а и [кч]а|SFX I а ы [^кч]а|SFX I а у а|SFX I а ей ча|SFX I а ой [^ч]а|SFX I 0 ми а',
    'SFX K 0 а .|SFX K 0 ом .|SFX K 0 у .',
  ].join('|'),
  'дача/I дачка/I дачник/K врач/K рама/I стол/K',
);
const ENGLISH = sourceOf(
  'PFX U 0 un .|SFX S y ies [^aeiou]y|SFX S 0 s [^y]|SFX D 0 ed [^y]|NOSUGGEST !',
  'lock/USD cat/S catalog/SD try/S heck/S! sheep',
);
const COMPOUNDING = sourceOf('COMPOUNDBEGIN b|COMPOUNDEND e|SFX S 0 s .', 'rain/b coat/eS bow/eS cat/S');

suite('a word that is added like another', (test) => {
  test("takes the model's forms, and not those of its neighbours", () => {
    for (const dictionary of everyForm(RUSSIAN)) {
      const speller = new Speller(dictionary).add('фича', { like: 'дача' });
      assertVerdicts(speller, 'фича фичи фичу фичей фичами Фичей ФИЧАМИ', 'фичом фичой фичка фички фичник фичником');
    }
  });

  test('takes the endings that go with its own last letters', () => {
    for (const dictionary of everyForm(RUSSIAN))
      assertVerdicts(
        new Speller(dictionary).add('схема', { like: 'дача' }),
        'схемы схему схемой схемами',
        'схеми схемей',
      );
    for (const dictionary of everyForm(ENGLISH)) {
      const speller = new Speller(dictionary).add('zorby', { like: 'cat' }).add('blort', { like: 'try' });
      assertVerdicts(speller, 'zorbies blorts', 'zorbys blories blorties blorted');
    }
  });

  test("takes the model's prefixes", () => {
    for (const dictionary of everyForm(ENGLISH)) {
      const speller = new Speller(dictionary).add('zork', { like: 'lock' }).add('blort', { like: 'cat' });
      assertVerdicts(speller, 'unzork unzorks unzorked blorts', 'unblort blorted blortalog');
    }
  });

  test("takes the model's places in compounds, also beside another new word", () => {
    for (const dictionary of everyForm(COMPOUNDING)) {
      const speller = new Speller(dictionary).add('zorb', { like: 'rain' }).add('quux', { like: 'coat' });
      assertVerdicts(speller, 'zorbcoats rainquux zorbquux', 'coatzorb rainzorb quuxcoat zorbcat');
      assert.deepEqual([speller.suggest('zrobcoat')[0], speller.suggest('zorbcaot')[0]], ['zorbcoat', 'zorbcoat']);
      assertVerdicts(speller.forget('zorb'), 'rainquux', 'zorbcoats zorbquux');
    }
  });

  test('joins German compounds at either end, with the linking letters of its model', () => {
    const speller = new Speller(germanDictionary()).add('Onboarding', { like: 'Marketing' });
    assertVerdicts(speller, 'Onboardingprozess Kundenonboarding', 'onboarding Onboardingprozes Onboardingsprozess');
    assert.equal(speller.suggest('Onbaordingprozess')[0], 'Onboardingprozess');
    speller.add('Zorbung', { like: 'Zeitung' });
    assertVerdicts(speller, 'Zorbungen Zorbungsplan', 'Zorbungplan');
  });

  test('has forms that are suggested and completed, unless the word is not to be', () => {
    for (const dictionary of [...everyForm(ENGLISH), Dawg.from(['heck', 'hecks'])]) {
      const speller = new Speller(dictionary).add('zork', { like: 'heck' });
      assert.deepEqual([speller.suggest('zorkss')[0], speller.complete('zor')], ['zorks', ['zork', 'zorks']]);
      speller.add('zork', { suggest: false });
      assert.deepEqual(
        [speller.check('zorks'), speller.suggest('zorkss').includes('zorks'), speller.complete('zor')],
        [true, false, []],
      );
    }
  });

  test('loses its forms when it is forgotten or removed, except those that something else keeps', () => {
    for (const dictionary of [...everyForm(ENGLISH), Dawg.from(['lock', 'locks', 'locked'])]) {
      for (const method of ['forget', 'remove']) {
        const speller = new Speller(dictionary).add('zork', { like: 'lock' }).add('zorked');
        assertVerdicts(speller[method]('zork'), 'zorked', 'zork zorks unzork');
        assert.deepEqual(speller.complete('zor'), ['zorked']);
        assert.equal(speller.exportUserWords().like, undefined);
      }
      const speller = new Speller(dictionary).add('zork', { like: 'lock' }).add('zorked');
      assertVerdicts(speller.remove('zorks').forget('zorked'), 'zork zorked', 'zorks');
      assertVerdicts(speller.forget('zorks'), 'zorks', '');
    }
  });

  test('changes its model when it is given another', () => {
    const speller = new Speller(compileHunspell(ENGLISH)).add('zork', { like: 'lock' });
    assertVerdicts(speller.add('zork'), 'zorked', '');
    assertVerdicts(speller.add('zork', { like: 'cat' }), 'zorks', 'zorked');
    assertVerdicts(speller.add('blort', { like: 'zork' }).forget('zork'), 'blorts', 'zorks');
  });

  test('never reaches another speller of the same dictionary', () => {
    for (const dictionary of everyForm(COMPOUNDING)) {
      const [before, own] = [new Speller(dictionary), new Speller(dictionary)];
      assertVerdicts(own.add('zorb', { like: 'coat' }), 'zorbs rainzorb', '');
      for (const other of [before, new Speller(dictionary).add('quux', { like: 'coat' })]) {
        assertVerdicts(other, 'raincoat', 'zorb zorbs rainzorb');
        assert.deepEqual([other.complete('zor'), other.suggest('rainzrob').includes('rainzorb')], [[], false]);
      }
    }
  });

  test('is refused if its model is unknown, and nothing changes', () => {
    for (const speller of [englishSpeller(), ...everyForm(COMPOUNDING).map((own) => new Speller(own))]) {
      for (const like of ['qqq', '', 'rainbowcoat'])
        assert.throws(() => speller.add('zorb', { like }), { name: 'RangeError', message: /^like must be a word/ });
      assert.throws(() => speller.add('zorb', { like: 5 }), { name: 'TypeError', message: /^like/ });
      assert.deepEqual(speller.exportUserWords(), { added: [], removed: [], unsuggested: [] });
    }
  });

  test('is saved as the word and its model', () => {
    const speller = englishSpeller().add('zorb', { like: 'walk' }).add('__proto__', { like: 'cat', suggest: false });
    const saved = JSON.stringify(speller.exportUserWords());
    assert.equal(
      saved,
      '{"added":["zorb"],"removed":[],"unsuggested":["__proto__"],"like":{"__proto__":"cat","zorb":"walk"}}',
    );
    const restored = englishSpeller().importUserWords(JSON.parse(saved));
    assert.deepEqual([restored.check('zorbing'), JSON.stringify(restored.exportUserWords())], [true, saved]);
    const withoutModels = new Speller(Dawg.from(['dog'])).importUserWords(JSON.parse(saved));
    assertVerdicts(withoutModels, 'zorb', 'zorbing');
    assert.equal(JSON.stringify(withoutModels.exportUserWords()), saved);
    const released = JSON.parse(readFileSync('test/fixtures/json-v1/user-words.json', 'utf8'));
    assert.deepEqual(englishSpeller().importUserWords(released).exportUserWords(), released);
    for (const like of [[['a', 'b']], new Map(), null, { a: 1 }])
      assert.throws(() => restored.importUserWords({ like }), { name: 'TypeError', message: /words\.like/ });
  });

  test('takes the regular endings of English, spelled for its own last letters', () => {
    const cases = [
      ['zorb', 'walk', "zorbs zorbed zorbing zorber zorb's", 'zorbbed zorbest zorbway'],
      ['zorbify', 'walk', 'zorbifies zorbified zorbifying', 'zorbifys zorbifyed'],
      ['glorpe', 'stop', 'glorpes glorped glorping', 'glorpeed glorpeing glorpped'],
      ['zog', 'bake', 'zogs zogged zogging', 'zoged zoging'],
      ['zorbit', 'visit', 'zorbited', 'zorbitted'],
      ['zorbit', 'admit', 'zorbitted', 'zorbited'],
      ['zorbox', 'idea', 'zorboxes', 'zorboxs zorboxed'],
      ['zorby', 'quick', 'zorbier zorbiest zorbily', 'zorbyer zorbying'],
      ['zorbo', 'potato', 'zorboes', 'zorboed'],
    ];
    for (const [word, like, right, wrong] of cases) assertVerdicts(englishSpeller().add(word, { like }), right, wrong);
    const list = new Trie(['walk', 'walks', 'walked', 'wall']);
    assertVerdicts(new Speller(list).add('zorke', { like: 'walk' }), 'zorkes zorked', 'zorking zorl');
  });

  test('takes the endings that are regular in a plain list of another language', () => {
    const random = seeded(1);
    const roots = Array.from({ length: 400 }, () => randomWord(random, 'бвдклмнорст', 6) + 'чм'[random(2)]);
    const forms = (root) => ['а', 'у', 'ами', root.endsWith('ч') ? 'ей' : 'ой'].map((ending) => root + ending);
    const large = new Speller(Dawg.from([...[...roots, 'дач'].flatMap(forms), 'дачник']));
    large.add('фича', { like: 'дача' }).add('схема', { like: 'дача' });
    assertVerdicts(large, 'фичу фичей фичами схему схемой', 'фичой фичник схемей');
    const small = new Speller(Dawg.from([...forms('дач'), 'дачники']));
    assertVerdicts(small.add('фича', { like: 'дача' }), 'фичу фичей фичами', 'фичой фичники');
  });

  test("gets the verdicts of a dictionary that is compiled with the word and its model's flags", () => {
    const options = [
      'COMPOUNDFLAG c|PFX P 0 un .',
      'SFX A a i ka|SFX A a y [^k]a|SFX A a u a|SFX A 0 mi a',
      'SFX B 0 es k|SFX B 0 s [^k]|SFX B 0 om .',
      'SFX C 0 ed .|SFX C 0 ing .',
    ].join('|');
    const kinds = [
      ['a', 'A'],
      ['a', 'Ac'],
      ['', 'B'],
      ['', 'BCP'],
      ['', 'Cc'],
    ];
    const endings = ['', 'a', 'i', 'y', 'u', 'ami', 'mi', 's', 'es', 'om', 'ed', 'ing', 'at'];
    const random = seeded(40);
    const randomRoot = () => randomWord(random, 'bdfglprvz', 6) + 'kt'[random(2)];
    const stems = Array.from({ length: 200 }, () => [randomRoot(), ...kinds[random(kinds.length)]]);
    const lineOf = ([root, ending, flags]) => `${root}${ending}/${flags}`;
    const loans = stems.slice(0, 20).map((model) => ({ model, stem: [randomRoot(), ...model.slice(1)] }));
    const twin = new Speller(
      compileHunspell(sourceOf(options, [...stems, ...loans.map(({ stem }) => stem)].map(lineOf).join(' '))),
    );
    const part = stems.find(([, , flags]) => flags === 'Cc')[0];
    const words = loans.flatMap(({ stem: [root] }) =>
      endings.flatMap((ending) =>
        ['', 'un', part].flatMap((start) => ['', part].map((end) => start + root + ending + end)),
      ),
    );
    const expected = words.filter((word) => twin.check(word));
    assert.ok(expected.length > 100);
    for (const dictionary of everyForm(sourceOf(options, stems.map(lineOf).join(' ')))) {
      const speller = new Speller(dictionary);
      for (const { model, stem } of loans) speller.add(stem[0] + stem[1], { like: model[0] + model[1] });
      assert.deepEqual(
        words.filter((word) => speller.check(word)),
        expected,
      );
    }
  });
});
