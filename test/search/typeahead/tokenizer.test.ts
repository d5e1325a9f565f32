import assert from 'node:assert/strict';
import { Typeahead } from '../../../src/search/autocomplete/index.js';
import { Tokenizer } from '../../../src/search/typeahead/tokenizer.js';
import { PositionBits, WordOccurrences } from '../../../src/search/typeahead/word-occurrences.js';
import { randomWord, seeded } from '../../support/random.js';
import { suite } from '../../support/suite.js';

/**
 * Each case has the wanted item (brackets mark the ranges that match), the query, and rival items that weigh far more.
 */
const CASES = [
  ['[978-1-234-56789-7]', '9781234567897', '978-1-234-56780-4'],
  ['[9781234567897]', '978 1234-567 897', '9781234567804'],
  ['Tel. 2 [555 123 4567] 89', '5551234567 ', 'Tel. 555 123 4568'],
  ['[1,000,000] [Ways]', '1000000 ways', '1,000 Ways', '100,000 Ways'],
  ['[١٢٣٤]', '1,234', '1235'],
  ['[15] m', '15', '1.5 m'],
  ['[C++] Primer', 'c++', 'C Primer', 'C# Primer'],
  ['[C#] [Primer]', 'c# primer', 'C Primer', 'C++ Primer'],
  ['From C to [C++]', 'c++', 'C Primer', 'From C to C#'],
  ['Learn [.NET]', '.net', 'Net Gains'],
  ['[Salt] [&] [Pepper]', 'salt & pepper', 'Salt or Pepper'],
  ['[Cable] [1.5] m', 'cable 1.5', 'Cable 5.1 m', 'Cable 15 m', 'Cable 1 m, 5 pack'],
  ['[Node] [2.18].0', 'node 2.18', 'Node 18.2.0'],
  ['idle[Timeout]', 'timeout', 'HTTPServer', 'Timeous'],
  ['HTTP[Server]', 'server', 'idleTimeout', 'Serve'],
  ['get[Element]By[Id]', 'id element', 'getElementsByName'],
  ['[iPhone]', 'iphone', 'Phone'],
  ['[!!!]', '!!!', '🍕 Pizza', '!!'],
  ['[🍕] Pizza', '🍕', '!!!', '🍔'],
  ['[👩🏽‍💻]Coder', '👩', '🇩🇪'],
  ['🇩🇪[🇸🇪]', '🇸🇪', '🇪🇸'],
  ["Côte d'[Or]", 'or', "l'été"],
  ["l'[été]", 'ete', "Côte d'Or"],
  ["[O'Neil]", 'oneil', 'Neil'],
  ['[과]자', '고', '사과', '의사'],
  ['[사과]', '사고', '과자', '의사'],
  ['[의]사', '으', '과자', '사과'],
  ['[น้ำ]', 'น'],
  ['[क्ष]मा', 'क'],
];

const marked = ({ item, ranges }) =>
  ranges.reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    item,
  );

const anyText = (random) => randomWord(random, [..."aabBCÉéİıß012 ..,-()+_'’🍕한ำน\u0301\u200d"], random(14));

suite('Typeahead on numbers, identifiers, punctuation and scripts', (test) => {
  test('the wanted item comes first, whatever the others weigh, in either normal form', () => {
    for (const [wanted, query, ...rivals] of CASES) {
      for (const form of ['NFC', 'NFD']) {
        const item = wanted.replace(/[[\]]/g, '').normalize(form);
        const index = new Typeahead([...rivals, item], { weight: (own) => (own === item ? 0 : 1e9) });
        assert.equal(index.search(query, { limit: 1 }).map(marked)[0], wanted.normalize(form), query);
      }
    }
    assert.equal(new Typeahead(['İzmir'.normalize('NFD')], { locale: 'tr' }).search('iz').length, 1);
    assert.deepEqual(new Typeahead(['१२३४']).search('१२३५'), []);
  });

  test('punctuation that the query or the item lacks is not a typo', () => {
    const index = new Typeahead(['The Pizza', '🍕 Pizza', 'C++ Primer']);
    assert.deepEqual(
      ['pizza', 'c primer', 'c# primer'].map(
        (query) => index.search(query).map(({ item, distance }) => `${item} ${distance}`)[0],
      ),
      ['🍕 Pizza 0', 'C++ Primer 0', 'C++ Primer 0'],
    );
  });

  test('a number is found however the item and the query group its digits', () => {
    const random = seeded(21);
    for (let round = 0; round < 300; round++) {
      const digits = randomWord(random, '0123456789', 6 + random(20));
      const grouped = (number) => {
        const zero = [0x30, 0x660, 0x966, 0xe50, 0xff10][random(5)];
        const mark = ' -/'[random(3)];
        return Array.from(
          number,
          (digit, place) => (place > 0 && random(2) ? mark : '') + String.fromCharCode(zero + Number(digit)),
        ).join('');
      };
      const [item, query] = [`No. ${grouped(digits)}`, grouped(digits)];
      const hit = new Typeahead([item]).search(`${query} `)[0];
      assert.equal(hit?.distance, 0, `${query} in ${item}`);
    }
  });

  test('a Korean word is found after each keystroke, even in the middle of a syllable', () => {
    const states = {
      괜찮아: 'ㄱ 고 괘 괜 괜ㅊ 괜차 괜찬 괜찮 괜찮ㅇ',
      뷁: 'ㅂ 부 붸 뷀 뷁',
      의자: 'ㅇ 으 의 읮 의자',
      읽다: '일 읽 읽ㄷ',
      달걀: '닭 달갸',
    };
    const index = new Typeahead(Object.keys(states), { typos: false });
    for (const [word, typed] of Object.entries(states))
      for (const query of typed.split(' '))
        assert.ok(
          index.search(query).some(({ item, distance }) => item === word && distance === 0),
          query,
        );
  });

  test('the ASCII fast path agrees with the full tokenizer, and a text finds itself with valid ranges', () => {
    const random = seeded(22);
    const tokenizer = new Tokenizer(undefined);
    for (let round = 0; round < 4000; round++) {
      const text = round % 2 ? anyText(random) : randomWord(random, 'aabBÉé1 .,-', random(8));
      const words = tokenizer.wordsOfItem(text);
      const occurrences = new WordOccurrences(tokenizer);
      occurrences.read(text);
      const keys = Array.from(
        occurrences.renumbered([...occurrences.keys.keys()]),
        (number) => occurrences.keys[number],
      );
      assert.deepEqual(
        [keys, Array.from(occurrences.positionBits(), (bits) => bits >> PositionBits.LengthShift)],
        [words.map(({ key }) => key), words.map(({ positionLength }) => positionLength)],
        text,
      );
      if (round % 8 !== 1 || words.every(({ key }) => key === '')) continue;
      const { ranges } = new Typeahead([text]).search(text)[0];
      assert.ok(
        ranges.flat().every((offset, place, all) => (place === 0 || offset > all[place - 1]) && offset <= text.length),
        text,
      );
    }
  });
});
