import assert from 'node:assert/strict';
import fc from 'fast-check';
import { storeOf } from '../../src/dawg/dawg.js';
import {
  Dawg,
  DawgFormatError,
  decodeDawg,
  encodeDawg,
  encodeReadyDawg,
  isReady,
  openDawg,
  WildcardAutomaton,
} from '../../src/index.js';
import { Ready } from '../../src/io/ready/envelope.js';
import { sumOf } from '../../src/io/ready/sum.js';
import { encodeReadyDictionary, openDictionary, Speller, SpellingDictionary } from '../../src/spell/index.js';
import { anyEntries, forAll, randomWord, seeded } from '../support/random.js';
import { arraysUnder, asIfForeign } from '../support/ready.js';
import { suite } from '../support/suite.js';

function answersOf(dawg, queries) {
  const loosely = { transpositions: true, ignoreCase: true, ignoreDiacritics: true };
  return [
    [dawg.size, dawg.stateCount, dawg.arcCount, dawg.hasReverseIndex, [...dawg.search(new WildcardAutomaton('*?'))]],
    ...queries.map((query) => [
      [dawg.has(query), dawg.weightOf(query), dawg.indexOf(query), dawg.prefixesOf(query)],
      [dawg.fuzzy(query, 1), dawg.fuzzy(query, 2, loosely), dawg.fuzzy(query, 3, { limit: 4 })],
      dawg.complete([...query][0] ?? '', { limit: 5 }),
    ]),
  ];
}

const random = seeded(8);
const entries = Array.from({ length: 300 }, () => [randomWord(random, 'abcdé', 2 + random(5)), random(6)]);
const sample = Dawg.fromEntries(entries);
const queries = entries.slice(0, 8).map(([word]) => word);

suite('a ready dictionary', (test) => {
  test('answers as a decoded and a built one do, and its bytes never change', () =>
    forAll([anyEntries, fc.boolean()], (own, reverseIndex) => {
      const built = Dawg.fromEntries(own, { reverseIndex });
      const bytes = encodeReadyDawg(built);
      const before = bytes.slice();
      const asked = own.slice(0, 6).flatMap(([word]) => [word, `a${word}`]);
      assert.ok(isReady(bytes));
      for (const other of [openDawg(bytes), openDawg(bytes, { checksum: false }), decodeDawg(bytes)]) {
        assert.deepEqual(answersOf(other, asked), answersOf(built, asked));
        assert.deepEqual(answersOf(other.withReverseIndex(), asked), answersOf(built.withReverseIndex(), asked));
        assert.deepEqual([encodeDawg(other), encodeReadyDawg(other)], [encodeDawg(built), before]);
      }
      assert.deepEqual(bytes, before);
    }));

  test('lies in its bytes, and builds no table however it is used', () => {
    const file = encodeReadyDawg(sample);
    const shared = new SharedArrayBuffer(file.length);
    new Uint8Array(shared).set(file);
    const dawg = openDawg(shared);
    const store = storeOf('dawg', dawg);
    const tables = { ...store.tables };
    for (let round = 0; round < 100; round++) assert.deepEqual(answersOf(dawg, queries), answersOf(sample, queries));
    new Speller(dawg).correct('abcd abdé xx');
    assert.deepEqual(Object.keys(store.tables), Object.keys(tables));
    assert.ok(Object.keys(tables).every((name) => store.tables[name] === tables[name]));
    const arrays = arraysUnder([store, store.backward]);
    assert.ok(arrays.length > 8 && arrays.every(({ buffer }) => buffer === shared));
  });

  test('opens from any offset of a buffer, and as a callback', () => {
    const file = encodeReadyDawg(sample);
    const shifted = [1, 4, 8].map((offset) => {
      const bytes = new Uint8Array(file.length + 9).subarray(offset, offset + file.length);
      bytes.set(file);
      return bytes;
    });
    for (const dawg of shifted.map(openDawg)) assert.deepEqual(answersOf(dawg, queries), answersOf(sample, queries));
  });

  test('is decoded if it is ordinary, or has another layout or byte order', () => {
    const file = encodeReadyDawg(sample);
    for (const bytes of [encodeDawg(sample), asIfForeign(file), asIfForeign(file, Ready.ByteOrderAt)]) {
      assert.equal(isReady(bytes), false);
      assert.deepEqual(answersOf(openDawg(bytes), queries), answersOf(sample, queries));
    }
  });

  test('is refused if it is cut anywhere, even with no checksum', () => {
    const file = encodeReadyDawg(Dawg.from(['cat', 'cot']));
    for (let length = 0; length < file.length; length += length < 300 ? 1 : 37) {
      assert.throws(() => openDawg(file.slice(0, length), { checksum: false }), DawgFormatError);
      assert.equal(isReady(file.slice(0, length)), false);
    }
  });

  test('is refused if it is damaged, unless the answers are right', () => {
    const file = encodeReadyDawg(sample);
    const expected = answersOf(sample, queries);
    const damages = [
      (bytes, at) => bytes.fill(bytes[at] ^ (1 << random(8)), at, at + 1),
      (bytes, at) => bytes.fill(0, at, at + 1 + random(64)),
      (bytes, at) => bytes.set(bytes.slice(at, at + 8).reverse(), at),
    ];
    let refused = 0;
    for (let at = 0; at < file.length; at += at < 40 ? 1 : 11) {
      const bytes = file.slice();
      damages[at % damages.length](bytes, at);
      try {
        assert.deepEqual(answersOf(openDawg(bytes), queries), expected);
      } catch (error) {
        if (!(error instanceof DawgFormatError)) throw error;
        refused++;
      }
    }
    assert.ok(refused > file.length / 30);
  });

  test('has a sum that changes with any two bits, and with any swap of neighbouring words', () => {
    const sumFor = (words) => sumOf(new Uint8Array(words.buffer), words.byteLength).join();
    for (const fill of [() => -(2 ** 31), () => 2 ** 31 - 1, () => (random(2 ** 16) << 16) | random(2 ** 16)]) {
      const words = Int32Array.from({ length: 1032 }, fill);
      const sum = sumFor(words);
      const sumWithFlips = (...bits) => {
        const flipped = words.slice();
        for (const bit of bits) flipped[bit >> 5] ^= 1 << bit;
        return sumFor(flipped);
      };
      // Near bits are the ones that could cancel, so every pair among these words is tried, across the end of a call too.
      for (let first = 1020 * 32; first < 1026 * 32; first++)
        for (let second = first + 1; second < 1026 * 32; second++) assert.notEqual(sumWithFlips(first, second), sum);
      for (let at = 0; at < words.length - 1; at++) {
        assert.notEqual(sumWithFlips(31, 32 * (at + 1) + 31), sum);
        const swapped = words.slice();
        swapped.subarray(at, at + 2).reverse();
        assert.equal(sumFor(swapped) === sum, words[at] === words[at + 1]);
      }
    }
  });

  test('names what is wrong with an argument, or with the kind of file', () => {
    const spelling = encodeReadyDictionary(SpellingDictionary.from(sample));
    assert.throws(() => openDawg(spelling), { code: 'magic' });
    assert.throws(() => openDictionary(encodeReadyDawg(sample)), { code: 'magic' });
    assert.throws(() => openDawg('words.dawg'), /bytes/);
    assert.throws(() => openDawg(encodeReadyDawg(sample), { checksum: 'no' }), /checksum/);
    assert.throws(() => encodeReadyDawg(['cat']), /dawg/);
    assert.deepEqual([spelling, Buffer.from('cat\n')].map(isReady), [true, false]);
  });
});
