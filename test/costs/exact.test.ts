import assert from 'node:assert/strict';
import {
  CostTable,
  closest,
  Dawg,
  distanceWithin,
  editDistance,
  encodeReadyDawg,
  openDawg,
  Trie,
} from '../../src/index.js';
import { allStrings } from '../support/naive.js';
import { naiveCost, naiveCostedComplete, naiveCostedFuzzy } from '../support/naive-costs.js';
import { randomWord, seeded, withEdits } from '../support/random.js';
import { suite } from '../support/suite.js';
import { everyForm } from '../support/word-sets.js';

const EFFORT = Number(process.env.TEST_EFFORT ?? 1);
const ALPHABETS = ['ab', 'abc', 'aAáÁb', 'aBb\u0301\u0308é', 'a\u0861\u{1f861}\0', 'z😀\u{10ffff}'].map((text) => [
  ...text,
]);
/** Costs with a large common divisor, and costs with none, which make the engine group budgets into levels. */
const PALETTES = [
  [0, 0.5, 0.5, 1, 1, 1, Infinity],
  [0.25, 0.25, 1, 1, 2],
  [0, 0.001, 0.1, 0.2, 0.333, 0.7, 1, 1.3, Infinity, Infinity],
];
const BUDGETS = [0, 0.3, 0.5, 1, 1, 1.25, 1.5, 2, 2, 2.5, 3, 7, Infinity];

const pickFrom = (random, list) => list[random(list.length)];

function randomCosts(random, alphabet) {
  const palette = pickFrom(random, PALETTES);
  const cost = () => pickFrom(random, palette);
  const rules = Array.from({ length: random(7) }, () => {
    const from = randomWord(random, alphabet, random(4));
    const to = randomWord(random, alphabet, from === '' ? 1 + random(3) : random(4));
    return { from, to, cost: cost() || (from === '' ? 0.5 : 0) };
  });
  if (random(3) === 0) return { rules };
  return { insert: cost() || 1, delete: cost(), substitute: cost(), transpose: cost(), rules };
}

const randomFolding = (random) => ({ ignoreCase: random(3) === 0, ignoreDiacritics: random(3) === 0 });

const randomOptions = (random) => ({
  ...randomFolding(random),
  ...(random(3) === 0 && { limit: random(6) }),
  ...(random(3) === 0 && { prefixLength: pickFrom(random, [1, 2, 3, Infinity]) }),
  ...(random(4) === 0 && { filter: (word) => word.length % 2 === 0 }),
});

/** A trie that once held other words too, a ready file, and the usual forms. */
function setsOf(weights, others) {
  const shrunk = Trie.fromEntries([...weights, ...others.map((word) => [word, 0])]);
  for (const word of others) if (!weights.has(word)) shrunk.delete(word);
  return [shrunk, openDawg(encodeReadyDawg(Dawg.fromEntries(weights))), ...everyForm([...weights])];
}

function checkLookups(random, sets, weights, costs, query, maxDistance, options = randomOptions(random)) {
  const costTable = new CostTable(costs);
  const matches = naiveCostedFuzzy(weights, costs, query, maxDistance, options);
  const completions = naiveCostedComplete(weights, costs, query, maxDistance, options);
  for (const set of sets) {
    const found = [
      set.fuzzy(query, maxDistance, { ...options, costTable }),
      set.complete(query, { ...options, maxDistance, costTable }),
    ];
    // The inputs are on both sides, so that a failure shows them.
    const inputs = { query, maxDistance, options, costs };
    assert.deepEqual([inputs, ...found], [inputs, matches, completions]);
  }
}

suite('lookups with costs', (test) => {
  test('fuzzy and complete equal a scan of the words, for random rules and options', () => {
    const random = seeded(1);
    for (let run = 0; run < 120 * EFFORT; run++) {
      const alphabet = pickFrom(random, ALPHABETS);
      const longest = pickFrom(random, [4, 7, 15]);
      const someWords = () => Array.from({ length: random(30) }, () => randomWord(random, alphabet, random(longest)));
      const words = someWords();
      const weights = new Map(words.map((word) => [word, random(3)]));
      const sets = setsOf(weights, someWords());
      for (let lookup = 0; lookup < 6; lookup++) {
        const query = withEdits(random, pickFrom(random, words) ?? '', random(4), alphabet);
        checkLookups(random, sets, weights, randomCosts(random, alphabet), query, pickFrom(random, BUDGETS));
      }
    }
  });

  test('no alignment is lost at the split between the forward and backward walks', () => {
    const random = seeded(2);
    const weights = new Map(allStrings('ab', 6).map((word) => [word, 0]));
    const sets = [Dawg.fromEntries(weights)];
    for (let run = 0; run < 150 * EFFORT; run++) {
      const query = randomWord(random, 'ab', 2 + random(5));
      checkLookups(random, sets, weights, randomCosts(random, ['a', 'b']), query, (1 + random(10)) / 4, {});
    }
  });

  test('states with hundreds of arcs are searched exactly', () => {
    const random = seeded(3);
    const ideographs = Array.from({ length: 200 }, (_, index) => String.fromCodePoint(0x4e00 + index));
    const few = [...ideographs.slice(0, 3), 'a', 'A', '\u0301'];
    const words = [...ideographs, ...few, ...few, ...few].map((first) => first + randomWord(random, few, random(4)));
    const weights = new Map(words.map((word) => [word, 0]));
    const sets = everyForm([...weights]).slice(0, 3);
    for (let run = 0; run < 50 * EFFORT; run++)
      checkLookups(random, sets, weights, randomCosts(random, few), randomWord(random, few, 3), random(6) / 4);
  });

  test('editDistance, distanceWithin and closest equal the whole table', () => {
    const random = seeded(4);
    for (let run = 0; run < 500 * EFFORT; run++) {
      const alphabet = pickFrom(random, ALPHABETS);
      const costs = randomCosts(random, alphabet);
      const folding = randomFolding(random);
      const options = { ...folding, costTable: new CostTable(costs) };
      const maxDistance = pickFrom(random, BUDGETS);
      const [query, ...words] = Array.from({ length: 5 }, () => randomWord(random, alphabet, random(8)));
      const distances = words.map((word) => naiveCost(costs, query, word, folding));
      const within = (distance) => (distance < Infinity && distance <= maxDistance ? distance : undefined);
      for (const [index, word] of words.entries()) {
        assert.equal(editDistance(query, word, options), distances[index]);
        assert.equal(distanceWithin(query, word, maxDistance, options), within(distances[index]));
      }
      const nearest = words[distances.indexOf(within(Math.min(...distances)))];
      assert.equal(closest(query, words, { ...options, maxDistance }), nearest);
    }
  });
});
