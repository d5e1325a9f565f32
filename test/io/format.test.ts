import assert from 'node:assert/strict';
import { crc32 } from 'node:zlib';
import { GraphDraft } from '../../src/dawg/graph-draft.js';
import { Dawg, DawgFormatError, decodeDawg, encodeDawg } from '../../src/index.js';
import { BitWriter } from '../../src/io/format/bit-writer.js';
import { encodeGraph } from '../../src/io/format/encode-graph.js';
import { readFrame, writeFrame } from '../../src/io/format/frame.js';
import { DAWG_FILE } from '../../src/io/format/symbols.js';
import { randomWord, seeded } from '../support/random.js';
import { suite } from '../support/suite.js';

const WORDS = ['', 'cat', 'cats', 'cart', 'carts', 'dart', 'darts', 'dog', 'dogs', 'été', '寿司', '😀'];
const FILE = encodeDawg(Dawg.fromEntries(WORDS.map((word, index) => [word, index * 1.5])));
const SECTIONS = [...readFrame(FILE, DAWG_FILE)];
const refuses = (bytes, code) => assert.throws(() => decodeDawg(bytes), { name: 'DawgFormatError', code });
const fileOf = (...sections) => writeFrame(DAWG_FILE, sections);

function resealed(bytes) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32BE(crc32(copy.subarray(0, -4)), copy.length - 4);
  return copy;
}

/** A graph of one path, with the same labels at each step. The builders would refuse these. */
function ladder(steps, labels) {
  const draft = new GraphDraft();
  for (let step = 0; step < steps; step++) {
    draft.addState(Int32Array.from(labels.flatMap((label) => [label, step])), 0, 2 * labels.length, 0);
  }
  return ['FWRD', encodeGraph(draft.freeze(0))];
}

suite('the file format', (test) => {
  test('a view at any offset, and a bare buffer, decode alike', () => {
    const padded = Uint8Array.from([0, ...FILE, 0]);
    for (const bytes of [padded.subarray(1, -1), FILE.buffer]) assert.ok(decodeDawg(bytes).has('cat'));
    assert.throws(() => decodeDawg('cat'), /TypeError: bytes/);
  });

  test('a decoded dictionary encodes to the same bytes, and keeps no hold on them', () => {
    const bytes = FILE.slice();
    const dawg = decodeDawg(bytes);
    bytes.fill(0);
    assert.deepEqual(encodeDawg(dawg), FILE);
  });

  test('a larger graph with many labels and repeated weights survives', () => {
    const random = seeded(5);
    const alphabet = Array.from({ length: 100 }, (_, index) => String.fromCodePoint(0x20000 + index));
    const word = () => randomWord(random, alphabet.slice(0, 3 + random(98)), 1 + random(6));
    const dawg = Dawg.fromEntries(Array.from({ length: 20_000 }, () => [word(), random(400) / 4]));
    assert.deepEqual(decodeDawg(encodeDawg(dawg)).complete(''), dawg.complete(''));
  });

  test('every truncation is refused', () => {
    for (let length = 0; length < FILE.length; length++) refuses(FILE.subarray(0, length), 'truncated');
  });

  test('every flipped bit is refused', () => {
    for (let bit = 0; bit < 8 * FILE.length; bit++) {
      const bytes = FILE.slice();
      bytes[bit >> 3] ^= 1 << (bit & 7);
      assert.throws(() => decodeDawg(bytes), DawgFormatError);
    }
  });

  test('with the checksum repaired, a mutation is refused or gives a dictionary whose lookups end', () => {
    const random = seeded(6);
    const outcomes = { refused: 0, loaded: 0 };
    for (let round = 0; round < 8 * FILE.length + 4000; round++) {
      const bytes = FILE.slice();
      if (round < 8 * FILE.length) bytes[round >> 3] ^= 1 << (round & 7);
      else for (let edits = 1 + random(3); edits > 0; edits--) bytes[random(bytes.length)] = random(256);
      let dawg: Dawg;
      try {
        dawg = decodeDawg(resealed(bytes));
      } catch (error) {
        assert.ok(error instanceof DawgFormatError, error);
        outcomes.refused++;
        continue;
      }
      outcomes.loaded++;
      const words = [...dawg];
      assert.deepEqual(
        words.map((word) => dawg.at(dawg.indexOf(word))),
        words,
      );
      assert.equal(dawg.complete('').length, dawg.size);
      for (const k of [2, 4]) assert.ok(dawg.fuzzy('carts', k).every(({ weight }) => weight >= 0));
    }
    assert.ok(outcomes.refused > 100 && outcomes.loaded > 100);
  });

  test('a tiny graph of too many words, or with too long a path, is refused', () => {
    assert.equal(decodeDawg(fileOf(ladder(26, [97, 98]))).size, 2 ** 26);
    for (const steps of [27, 32, 64]) refuses(fileOf(ladder(steps, [97, 98])), 'limit');
    assert.equal(decodeDawg(fileOf(ladder(4096, [97]))).at(0).length, 4096);
    for (const steps of [4097, 5000]) refuses(fileOf(ladder(steps, [97])), 'limit');
  });

  test('labels out of order or outside Unicode are refused', () => {
    for (const labels of [[98, 97], [97, 97], [0xd800], [0x110000]]) refuses(fileOf(ladder(1, labels)), 'corrupt');
  });

  test('a graph that claims more arcs than it has is refused', () => {
    const draft = new GraphDraft();
    draft.addState(Int32Array.of(97, 0), 0, 2, 0);
    const { graph, summary } = draft.freeze(0);
    refuses(fileOf(['FWRD', encodeGraph({ graph, summary: { ...summary, arcCount: 2 } })]), 'corrupt');
  });

  test('counts that the bytes cannot back are refused before anything is allocated', () => {
    const writer = new BitWriter();
    writer.number(40_000_000);
    refuses(fileOf(['FWRD', writer.finish()]), 'corrupt');
    refuses(fileOf(ladder(26, [97, 98]), SECTIONS[1]), 'corrupt');
  });

  test('an unknown section is skipped only if its tag allows that', () => {
    assert.equal(decodeDawg(fileOf(...SECTIONS, ['note', Uint8Array.of(1)])).size, WORDS.length);
    refuses(fileOf(...SECTIONS, ['NEED', Uint8Array.of(1)]), 'version');
  });

  test('each kind of fault has its code', () => {
    refuses(Buffer.from('cat\ndog\n'), 'magic');
    refuses(resealed(FILE.with(7, 2)), 'version');
    refuses(FILE.with(8, 0xff), 'limit');
    refuses(FILE.with(30, FILE[30] ^ 1), 'checksum');
    refuses(Uint8Array.from([...FILE, 0]), 'corrupt');
    refuses(fileOf(), 'corrupt');
    refuses(fileOf(SECTIONS[0], SECTIONS[0]), 'corrupt');
    refuses(fileOf(ladder(2, [97]), SECTIONS[2]), 'corrupt');
  });
});
