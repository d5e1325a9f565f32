import assert from 'node:assert/strict';
import { Dawg, DawgFormatError, isReady } from '../../../src/index.js';
import { contentsOf } from '../../../src/spell/dictionary/spelling-dictionary.js';
import { britishDictionary, britishSpeller } from '../../../src/spell/en/british.js';
import { englishPairs } from '../../../src/spell/en/context.js';
import { englishDictionary, englishSpeller } from '../../../src/spell/en/index.js';
import {
  decodeDictionary,
  encodeDictionary,
  encodeReadyDictionary,
  openDictionary,
  Speller,
  SpellingDictionary,
} from '../../../src/spell/index.js';
import { bothForms } from '../../support/hunspell.js';
import { seeded } from '../../support/random.js';
import { mixedDictionary, randomDictionary } from '../../support/random-hunspell.js';
import { arraysUnder, asIfForeign } from '../../support/ready.js';
import { suite } from '../../support/suite.js';

const answersOf = (speller, words, text = words.join(' ')) => [
  words.map((word) => [speller.check(word), speller.suggest(word), speller.suggest(word, { before: 'to ' })]),
  [speller.checkText(text), speller.correct(text), speller.segment(words.slice(0, 3).join(''))],
];

function assertOpensAlike(built, words) {
  const bytes = encodeReadyDictionary(built);
  const before = bytes.slice();
  const allOf = (own) => [
    own.locale,
    own.complete('', { limit: 9 }),
    own.fuzzy('abc', 1),
    answersOf(new Speller(own), words),
  ];
  const [opened, expected] = [openDictionary(bytes), allOf(built)];
  const tablesOf = () => ({ ...contentsOf('dictionary', opened).words.forms?.tables });
  const tables = tablesOf();
  assert.ok(isReady(bytes));
  for (const other of [opened, decodeDictionary(bytes), openDictionary(asIfForeign(bytes))]) {
    assert.deepEqual(allOf(other), expected);
    assert.deepEqual(encodeDictionary(other), encodeDictionary(built));
  }
  assert.deepEqual([bytes, tablesOf()], [before, tables]);
  assert.ok(arraysUnder(contentsOf('dictionary', opened).words.forms).every(({ buffer }) => buffer === bytes.buffer));
}

suite('a ready spelling dictionary', (test) => {
  test('answers as a decoded and a built one do, whether listed, flat or layered, with weights and pairs or without', () => {
    for (let seed = 0; seed < 16 * Number(process.env.TEST_EFFORT ?? 1); seed++) {
      const random = seeded(seed);
      const source = mixedDictionary(seed);
      const words = source.words.slice(0, 24);
      const weights = words.slice(8).map((word) => [word, 1 + random(99)]);
      const context = Dawg.fromEntries(words.slice(1).map((word, place) => [`${words[place]} ${word}`, 1 + random(9)]));
      const language = { locale: 'tr', costs: { swap: 1 } };
      const options = seed % 2 === 0 ? {} : { ...language, context, neverSuggest: [words[9]] };
      const compiled = bothForms(source, seed % 2 === 0 ? {} : { ...language, weights });
      for (const built of [SpellingDictionary.from(Dawg.fromEntries(weights), options), ...compiled])
        assertOpensAlike(built, words);
    }
  });

  test('is refused if it is cut or damaged', () => {
    const bytes = encodeReadyDictionary(bothForms(randomDictionary(1, ['special']))[1]);
    for (let at = 0; at < bytes.length - 4; at += 53) {
      assert.throws(() => openDictionary(bytes.slice(0, at), { checksum: false }), DawgFormatError);
      assert.throws(() => openDictionary(bytes.slice().fill(bytes[at] ^ 4, at, at + 1)), DawgFormatError);
    }
  });

  test('bundled English, saved in either form, answers as its speller does', () => {
    const words =
      "2nd 2th U.S.A. CDs Anna's your's non-stop kafka-esque fuk shiit recieve colour color dont alot".split(' ');
    const text = "Its a colourful thign, and I dont beleive they'r in new yrok.";
    const context = englishPairs();
    for (const [dictionary, speller] of [
      [englishDictionary({ context }), englishSpeller([], { context })],
      [britishDictionary(), britishSpeller()],
    ]) {
      const expected = answersOf(speller, words, text);
      assert.deepEqual(
        expected[0].slice(0, 2).map(([isRight]) => isRight),
        [true, false],
      );
      for (const saved of [
        decodeDictionary(encodeDictionary(dictionary)),
        openDictionary(encodeReadyDictionary(dictionary)),
      ])
        assert.deepEqual(answersOf(new Speller(saved), words, text), expected);
    }
    assert.ok(encodeReadyDictionary(englishDictionary()).length <= 3_500_000);
  });
});
