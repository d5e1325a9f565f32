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
import { Ready } from '../../src/io/ready/section.js';
import { xxHash32 } from '../../src/io/ready/xxhash32.js';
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

  test('opens from any offset of a buffer', () => {
    const file = encodeReadyDawg(sample);
    const shifted = [1, 4, 8].map((offset) => {
      const bytes = new Uint8Array(file.length + 9).subarray(offset, offset + file.length);
      bytes.set(file);
      return bytes;
    });
    for (const bytes of shifted) assert.deepEqual(answersOf(openDawg(bytes), queries), answersOf(sample, queries));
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

  test('is refused if the top bits of any three neighbouring words are flipped', () => {
    const file = encodeReadyDawg(Dawg.from(['apple', 'banana', 'cherry']));
    for (let at = 3; at < file.length - 12; at += 4) {
      const bytes = file.slice();
      for (const offset of [0, 4, 8]) bytes[at + offset] ^= 0x80;
      assert.throws(() => openDawg(bytes), DawgFormatError);
    }
  });

  test('has a checksum that gives the published test vectors of xxHash32', () => {
    // The input of xxHash's own sanity check: the top bytes of a prime that is squared again and again.
    const input = new Uint8Array(10_100);
    for (let at = 0, power = 2654435761; at < input.length; at++, power = Math.imul(power, power))
      input[at] = power >>> 24;
    assert.deepEqual(
      [0, 1, 14, 101].map((length) => xxHash32(input.subarray(0, length))),
      [0x02cc5d05, 0xb85cbee5, 0xe5aa0ab4, 0x1f1aa412],
    );
    // This one is long enough for several calls of the inner loop. Its hash is that of libxxhash 0.8.1.
    assert.equal(xxHash32(input.map((_, at) => at % 251)), 0xfde8f08d);
  });

  test('names what is wrong with an argument, or with the kind of file', () => {
    const spelling = encodeReadyDictionary(SpellingDictionary.from(sample));
    assert.throws(() => openDawg(spelling), { code: 'magic' });
    assert.throws(() => openDictionary(encodeReadyDawg(sample)), { code: 'magic' });
    assert.throws(() => openDawg('words.dawg'), /bytes/);
    assert.throws(() => openDawg(encodeReadyDawg(sample), { checksum: 'no' }), /checksum/);
    assert.throws(() => openDawg(encodeReadyDawg(sample), { checkSum: false }), /TypeError.*"checkSum".*"checksum"/);
    assert.throws(() => openDictionary(spelling, { verify: false }), /TypeError.*"verify"/);
    assert.throws(() => encodeReadyDawg(['cat']), /dawg/);
    assert.deepEqual([spelling, Buffer.from('cat\n')].map(isReady), [true, false]);
  });
});
