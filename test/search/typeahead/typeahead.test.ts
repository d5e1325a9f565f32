import assert from 'node:assert/strict';
import { Typeahead } from '../../../src/search/autocomplete/index.js';
import { naiveTypeahead } from '../../support/naive-typeahead.js';
import { randomWord, seeded } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const marked = ({ item, ranges }) =>
  ranges.reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    item,
  );
const ITEMS =
  `Apple iPhone 15 Pro Max 256GB; Apple iPhone 15 128GB; Sony WH-1000XM5 Wireless Headphones; USB-C Charging Cable;
Rio de Janeiro; York Beach; New York; Rome; Milk; Los Angeles; Germany; Oman; Isle of Man; resume; résumé; O'Neil; Œuf; Fuß;
한국; 東京タワー; C++; C#; Cafe\u0301 𐐀𐐁; Diyarbakır; Madrid; Mardin`.split(/;\s/);
/** Each query with its first result. Brackets mark the ranges that match. */
const FIRST_RESULTS = {
  'pro iphone': 'Apple [iPhone] 15 [Pro] Max 256GB',
  'iphone 256': 'Apple [iPhone] 15 Pro Max [256]GB',
  'i phone 128': 'Apple [iPhone] 15 [128]GB',
  'sony headphones': '[Sony] WH-1000XM5 Wireless [Headphones]',
  'sony red headphones': '[Sony] WH-1000XM5 Wireless [Headphones]',
  'wirel head': 'Sony WH-1000XM5 [Wirel]ess [Head]phones',
  wh1000: 'Sony [WH]-[1000]XM5 Wireless Headphones',
  usbc: '[USB]-[C] Charging Cable',
  'rio janeiro': '[Rio] de [Janeiro]',
  riodejan: '[Rio] [de] [Jan]eiro',
  'york new': '[New] [York]',
  'new york ': '[New] [York]',
  rmoe: '[Rome]',
  mlik: '[Milk]',
  angelez: 'Los [Angeles]',
  man: 'Isle of [Man]',
  résumé: '[résumé]',
  resume: '[resume]',
  'o’n': "[O'N]eil",
  oneil: "[O'Neil]",
  oeuf: '[Œuf]',
  fuss: '[Fuß]',
  하: '[한]국',
  한ㄱ: '[한국]',
  한구: '[한국]',
  タワー: '東京[タワー]',
  東京: '[東京]タワー',
  'c#': '[C#]',
  'café 𐐨': '[Cafe\u0301] [𐐀]𐐁',
  DIYARBAKIR: '[Diyarbakır]',
};

suite('Typeahead', (test) => {
  test('typical queries find the wanted item first, with the matching ranges', () => {
    const index = new Typeahead(ITEMS);
    assert.deepEqual(
      Object.fromEntries(Object.keys(FIRST_RESULTS).map((query) => [query, index.search(query).map(marked)[0]])),
      FIRST_RESULTS,
    );
    assert.equal(index.search('apple').length, 2);
    for (const query of ['', ' - ', 'qqqq', '255']) assert.deepEqual(index.search(query), []);
    assert.equal(index.search('rome '.repeat(1e5))[0].item, 'Rome');
    assert.equal(new Typeahead(['ILIK', 'İLİK'], { locale: 'tr', typos: false }).search('ilik')[0].item, 'İLİK');
  });

  test('results equal a naive search while items are added and deleted', () => {
    const typosFor = (length) => (length >= 6 ? 2 : Number(length >= 3));
    for (let seed = 1; seed <= 6; seed++) {
      const random = seeded(seed);
      const phrase = () =>
        Array.from({ length: 1 + random(3) }, () => randomWord(random, 'abcde', 1 + random(6))).join(' ');
      const newItem = () => ({ text: phrase(), weight: seed % 2 ? 0 : random(4) ** 5 });
      const items = Array.from({ length: seed * 20 }, newItem);
      const index = new Typeahead(items, { text: (item) => item.text, weight: (item) => item.weight });
      for (let step = 0; step < 400; step++) {
        if (step < 200 || items.length === 0) index.add(items[items.push(newItem()) - 1]);
        else assert.ok(index.delete(items.splice(random(items.length), 1)[0]));
        if (step % 16) continue;
        const [query, limit] = [phrase() + ' '.repeat(random(2)), [1, 3, Infinity][random(3)]];
        const filter = random(2) ? undefined : (item) => item.text.length % 2 === 0;
        const found = index.search(query, { limit, filter }).map(({ item, distance }) => ({ item, distance }));
        assert.deepEqual(found, naiveTypeahead(items.filter(filter ?? Boolean), query, limit, typosFor), query);
      }
      assert.equal(index.size, items.length);
    }
  });

  test('an item that is exactly the query beats any weight, however it is folded', () => {
    const cases = [
      ['react', 'react', 'react-is'],
      ['React', 'react ', 'react dom'],
      ['São Paulo', 'sao  paulo', 'São Paulo do Potengi'],
      ['idleTimeout', 'idletimeout', 'idleTimeoutMillis'],
      ['C', 'c', 'C++'],
      ['Straße 2.18', 'strasse 2.18', 'Straße 2.18.1'],
      ['東京', '東京', '東京タワー'],
      ['New York', 'new york', 'York New'],
    ];
    for (const [exact, query, heavier] of cases) {
      const items = [...Array.from({ length: 80 }, () => ({ text: heavier, weight: 1e9 })), { text: exact, weight: 0 }];
      const index = new Typeahead(items, { text: ({ text }) => text, weight: ({ weight }) => weight });
      for (const limit of [1, 3]) assert.equal(index.search(query, { limit })[0].item.text, exact);
    }
  });

  test('words that are typed together or apart may also have a typo', () => {
    const index = new Typeahead(['San Francisco', 'Los Angeles', 'Salt Lake City', 'Newcastle', 'Oxford']);
    const cases = {
      sanfransisco: 'San Francisco',
      sanfransis: 'San Francisco',
      lasangeles: 'Los Angeles',
      saltlaekcity: 'Salt Lake City',
      'new castel ': 'Newcastle',
      'oxf urd': 'Oxford',
    };
    for (const [query, wanted] of Object.entries(cases)) {
      const [{ item, distance }] = index.search(query);
      assert.deepEqual([item, distance], [wanted, 2]);
    }
    assert.deepEqual(new Typeahead(['San Francisco'], { typos: false }).search('sanfransisco'), []);
  });

  test('an initialism is found with or without its points', () => {
    const cases = [
      ['The Girl from A.T.L.A.S.', 'atlas', [[14, 23]]],
      [
        'The Girl from A.T.L.A.S.',
        'girl atl',
        [
          [4, 8],
          [14, 19],
        ],
      ],
      ['J. R. R. Tolkien', 'jrr', [[0, 7]]],
      ['M*A*S*H', 'mash', [[0, 7]]],
      ['y-m-c-a', 'ymca', [[0, 7]]],
      ['Ж.Э.К.', 'жэк', [[0, 5]]],
      ['Agents of SHIELD', 'S.H.I.E.L.D.', [[10, 16]]],
    ];
    for (const [item, query, ranges] of cases)
      assert.deepEqual(new Typeahead([item]).search(query), [{ item, distance: 0, ranges }]);
  });

  test('an object that is changed and added again is replaced, in an index of any size', () => {
    for (const size of [0, 200]) {
      const item = { text: 'apple' };
      const index = new Typeahead([item, ...Array.from({ length: size }, () => ({ text: 'other' })), item], {
        text: ({ text }) => text,
      });
      item.text = 'melon';
      index.add(item);
      assert.deepEqual([index.size, index.search('apple').length, index.search('melon').length], [size + 1, 0, 1]);
      assert.deepEqual(
        [index.delete(item), index.delete(item), index.search('melon'), index.size],
        [true, false, [], size],
      );
    }
  });

  test('items with the same text are found and deleted separately', () => {
    const index = new Typeahead(new Array(100).fill('Springfield'));
    for (let left = 100; left > 0; left--) {
      assert.equal(index.search('spring', { limit: Infinity }).length, left);
      assert.ok(index.delete('Springfield'));
    }
    assert.equal(index.delete('Springfield'), false);
  });

  test('bad input is refused, and leaves the index unchanged', () => {
    assert.throws(() => new Typeahead([{}]), /no `text` option must be a string/);
    assert.throws(() => new Typeahead('abc'), TypeError);
    const index = new Typeahead(['a'], { weight: (item) => (item === 'a' ? 1 : Number.NaN) });
    assert.throws(() => index.add('b'), RangeError);
    assert.throws(() => index.search('a', { filter: 1 }), TypeError);
    assert.equal(index.size, 1);
  });
});
