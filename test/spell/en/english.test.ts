import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { storeOf } from '../../../src/dawg/dawg.js';
import { ensureAllTables } from '../../../src/dawg/tables.js';
import { decodeDawg, encodeDawg } from '../../../src/index.js';
import { britishDawg, britishSpeller } from '../../../src/spell/en/british.js';
import { englishDawg, englishSpeller } from '../../../src/spell/en/index.js';
import { suite } from '../../support/suite.js';

suite('bundled English', (test) => {
  test('has names, contractions and frequencies, in at most 600 KB', () => {
    const dawg = englishDawg();
    assert.deepEqual(
      ['Paris', 'paris', "isn't", "I'll"].map((word) => dawg.has(word)),
      [true, false, true, true],
    );
    assert.equal(dawg.complete('', { limit: 1 })[0].word, 'the');
    const sizes = ['data.generated.ts', 'rules.ts'].map((name) => statSync(`src/spell/en/${name}`).size);
    assert.ok(sizes[0] + sizes[1] <= 600_000);
  });

  test('comes with the tables that its words would give', () => {
    for (const dawg of [englishDawg(), britishDawg()]) {
      const [own, fresh] = [dawg, decodeDawg(encodeDawg(dawg))].map((words) => storeOf('words', words));
      assert.ok(['labels', 'weightSummary', 'scriptCounts'].every((name) => name in own.tables));
      assert.deepEqual(ensureAllTables(own), ensureAllTables(fresh));
    }
  });

  test('puts the intended word first', () => {
    const speller = englishSpeller();
    const expected = {
      recieve: 'receive',
      Teh: 'The',
      dont: "don't",
      alot: 'a lot',
      sykology: 'psychology',
      fone: 'phone',
    };
    for (const [typed, first] of Object.entries(expected)) assert.equal(speller.suggest(typed)[0], first);
    assert.equal(speller.suggest('teh', { limit: 12 }).length, 12);
  });

  test('accepts the words that its source marks as offensive, and does not suggest them', () => {
    assert.ok(englishSpeller().check('bullshit'));
    assert.ok(!englishSpeller().suggest('bullshitt').includes('bullshit'));
  });

  test('British is American less some words and with others', () => {
    const speller = britishSpeller();
    assert.deepEqual(
      ['colour', 'realise', 'backend', "else's", 'color'].map((word) => speller.check(word)),
      [true, true, true, true, false],
    );
    assert.deepEqual(
      [speller.suggest('color')[0], speller.suggest('favourit')[0], britishDawg().hasReverseIndex],
      ['colour', 'favourite', true],
    );
  });

  test("each speller has a user's layer of its own", () => {
    assert.deepEqual([englishSpeller().add('zzyzx').check('zzyzx'), englishSpeller().check('zzyzx')], [true, false]);
  });

  test('junk of any length gets no suggestions', () => {
    for (const length of [5, 15, 50, 500_000]) assert.deepEqual(englishSpeller().suggest('q#'.repeat(length)), []);
  });
});
