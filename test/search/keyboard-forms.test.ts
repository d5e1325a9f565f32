import assert from 'node:assert/strict';
import { Autocomplete, Typeahead } from '../../src/search/autocomplete/index.js';
import { suite } from '../support/suite.js';

/** Each text, and the same as it comes from another keyboard. */
const EQUAL_TEXTS = [
  ['کیف', 'كيف'],
  ['أحمد', 'احمد'],
  ['ٱلله', 'الله'],
  ['محـــمد', 'محمد'],
  ['ـمكة', 'مکه'],
  ['مصطفى', 'مصطفي'],
  ['خانۀ', 'خانه'],
  ['می\u200cروم', 'ميروم'],
  ['۱۲۳', '١٢٣'],
  ['ラーメン', 'らーめん'],
  ['ｶﾞｲﾄﾞ', 'がいど'],
  ['ヴァイオリン'.normalize('NFD'), 'ゔぁいおりん'],
];

suite('letters that differ by keyboard', (test) => {
  test('are equal in Typeahead and Autocomplete, whole or as a prefix, with no typo counted', () => {
    for (const [item, typed] of [...EQUAL_TEXTS, ...EQUAL_TEXTS.map((pair) => pair.toReversed())]) {
      for (const query of [typed, typed.slice(0, 2)]) {
        const found = new Typeahead([item]).search(query).map((result) => [result.item, result.distance]);
        assert.deepEqual(found, [[item, 0]], query);
        assert.deepEqual(new Autocomplete([item], { typos: false }).search(query), [item], query);
      }
    }
  });

  test('stay apart in an Autocomplete that ignores neither case nor accents', () => {
    const strict = new Autocomplete(['کیف', 'ラーメン'], { typos: false, ignoreCase: false, ignoreDiacritics: false });
    assert.deepEqual([strict.search('كيف'), strict.search('らーめん')], [[], []]);
  });
});
