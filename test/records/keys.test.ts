// The indexes of keys, each against a plain comparison of every key.

import assert from 'node:assert/strict';
import { editDistance } from '../../src/index.js';
import { BandMatcher } from '../../src/records/keys/band-matcher.js';
import { DeletionIndex } from '../../src/records/keys/deletion-index.js';
import { KeyFinder } from '../../src/records/keys/key-finder.js';
import { KeyGraph } from '../../src/records/keys/key-graph.js';
import { KeyListBuilder } from '../../src/records/keys/key-list.js';
import { KeyQuery } from '../../src/records/keys/key-query.js';
import { sortKeys } from '../../src/records/keys/sort-keys.js';
import { withinDistance, withinSimilarity } from '../../src/records/tolerance.js';
import { byCodePoint, distanceOf, sortedSet } from '../support/naive.js';
import { randomWord, seeded, withEdits } from '../support/random.js';
import { suite } from '../support/suite.js';

const listOf = (texts) => texts.reduce((list, text) => list.add(text), new KeyListBuilder(texts.length, 0)).finish();
const lengthOf = (text) => [...text].length;
const CHINESE = Array.from({ length: 2000 }, (_, index) => String.fromCodePoint(0x4e00 + index));
const ALPHABETS = [[...'ab'], [...'acgt'], [...'0123456789'], [...'abcdefghijklmnopqrstuvwxyz \0😀'], CHINESE];

function checkFinder(finder, texts, query, transpositions, tolerances) {
  const distances = texts.map((text) => editDistance(query, text, { transpositions }));
  for (const tolerance of tolerances) {
    const found = [];
    finder.find(KeyQuery.fromText(query, transpositions), tolerance, (key, distance) => found.push([key, distance]));
    const expected = [...distances.entries()].filter(
      ([key, distance]) => distance <= tolerance.editsFor(Math.max(lengthOf(query), lengthOf(texts[key]))),
    );
    assert.deepEqual(
      found.sort(([a], [b]) => a - b),
      expected,
      query,
    );
  }
}

suite('the indexes of keys', (test) => {
  test('the radix sort is stable, and in code point order', () => {
    const random = seeded(1);
    for (const alphabet of [...ALPHABETS, [...'a\uff61\u{10ffff}']]) {
      const texts = Array.from(
        { length: 1500 },
        () => `${'x'.repeat(random(2) * 9)}${randomWord(random, alphabet, random(5))}`,
      );
      assert.deepEqual(
        [...sortKeys(listOf(texts))],
        [...texts.keys()].sort((a, b) => byCodePoint(texts[a], texts[b])),
      );
    }
  });

  test('the banded matcher is right on every pair of short strings, for every bound', () => {
    const texts = [''];
    for (const text of texts) if (text.length < 4) texts.push(...[...'abc'].map((letter) => text + letter));
    const [keys, matcher] = [listOf(texts), new BandMatcher()];
    for (const query of texts.flatMap((text) => [KeyQuery.fromText(text, false), KeyQuery.fromText(text, true)])) {
      matcher.load(query);
      for (const [key, text] of texts.entries()) {
        const distance = distanceOf(query.text, text, query.transpositions);
        for (const edits of [0, 1, 2, 3, 4, 29, 30].filter((own) => own >= Math.abs(text.length - query.length)))
          assert.equal(Math.min(edits + 1, matcher.distanceTo(keys, key, edits)), Math.min(edits + 1, distance));
      }
    }
  });

  test('the banded matcher is right where an alignment runs along the edge of a band of one word or several', () => {
    const random = seeded(2);
    const matcher = new BandMatcher();
    for (let round = 0; round < 1500; round++) {
      const alphabet = ALPHABETS[random(ALPHABETS.length)];
      const reach = round % 2 ? 32 : 130;
      const middle = randomWord(random, alphabet, random(3 * reach));
      const pair = [
        '<'.repeat(random(reach)) + middle,
        withEdits(random, middle, random(round % 3 ? 3 : reach), alphabet) + '>'.repeat(random(reach)),
      ];
      const [query, text] = random(2) ? pair : pair.reverse();
      const transpositions = random(2) === 0;
      const distance = editDistance(query, text, { transpositions });
      matcher.load(KeyQuery.fromText(query, transpositions));
      for (const edits of [distance, distance + random(70)])
        assert.equal(matcher.distanceTo(listOf([text]), 0, edits), distance);
      if (distance > Math.abs(lengthOf(query) - lengthOf(text)))
        assert.ok(matcher.distanceTo(listOf([text]), 0, distance - 1) >= distance);
    }
  });

  test('the signatures never reject a near key, whatever the alphabet and the length', () => {
    const random = seeded(3);
    for (const alphabet of ALPHABETS) {
      for (const length of [6, 30, 70, 260]) {
        const stems = Array.from({ length: 4 }, () => randomWord(random, alphabet, length));
        const variant = () => withEdits(random, stems[random(4)], random(length >> 2) + random(3), alphabet);
        const texts = sortedSet(Array.from({ length: 150 }, variant));
        const finder = new KeyFinder(listOf(texts));
        finder.prepare();
        const tolerances = [...[1, 2, 5, 8, 17, 40, 130].map(withinDistance), ...[0.9, 0.8, 0.5].map(withinSimilarity)];
        for (let round = 0; round < 4; round++) checkFinder(finder, texts, variant(), round % 2 === 0, tolerances);
      }
    }
  });

  test('the graph and the index of a join are right on every short string, including the empty one', () => {
    const all = [''];
    for (const text of all) if (lengthOf(text) < 4) all.push(...[...'\0b😀'].map((letter) => text + letter));
    const texts = sortedSet(all.filter((_, place) => place % 3 !== 2));
    const keys = listOf(texts);
    const [graph, deletions] = [new KeyGraph(keys, 3), new DeletionIndex(keys, 3)];
    const typed = all.flatMap((text) => [KeyQuery.fromText(text, false), KeyQuery.fromText(text, true)]);
    for (const query of [...typed, ...texts.map((_, key) => KeyQuery.fromKey(keys, key, true))]) {
      for (const [index, edits] of [
        [graph, 0],
        [graph, 1],
        [graph, 2],
        [deletions, 1],
      ]) {
        const found = [];
        index.find(query, (key, distance) => found.push([key, distance]), edits);
        const expected = texts.map((text, key) => [key, distanceOf(query.text, text, query.transpositions)]);
        assert.deepEqual(
          found.sort(([a], [b]) => a - b),
          expected.filter(([key, distance]) => distance <= edits && lengthOf(texts[key]) <= 3),
        );
      }
    }
  });

  test('a large list gives the same keys by a scan, by its graph and by the index of a join', () => {
    const random = seeded(4);
    const alphabet = [...'abc😀'];
    const texts = sortedSet(
      Array.from({ length: 45_000 }, () => randomWord(random, alphabet, 8 + random(3) + 7 * (random(9) === 0))),
    );
    const [prepared, lazy] = [new KeyFinder(listOf(texts)), new KeyFinder(listOf(texts))];
    prepared.prepare();
    const joinIndex = prepared.indexForJoin(texts.length);
    const find = (finder, query, tolerance, index = undefined) => {
      const found = new Map();
      finder.find(query, tolerance, (key, distance) => assert.ok(found.size < found.set(key, distance).size), index);
      return found;
    };
    const tolerances = [withinDistance(1), withinDistance(2), withinSimilarity(0.8), withinSimilarity(0.9)];
    for (let round = 0; round < 150; round++) {
      const text = withEdits(random, texts[random(texts.length)], random(3), alphabet);
      const query = KeyQuery.fromText(text, round % 2 === 0);
      for (const tolerance of tolerances) {
        const expected = find(prepared, query, tolerance);
        assert.deepEqual(
          [find(lazy, query, tolerance), find(prepared, query, tolerance, joinIndex)],
          [expected, expected],
        );
      }
      if (round % 30 === 29) checkFinder(prepared, texts, text, query.transpositions, tolerances);
    }
    assert.ok(prepared.graph && lazy.graph && joinIndex.slots);
  });
});
