import assert from 'node:assert/strict';
import { Finder } from '../../src/fuzzy/finder.js';
import { Dawg, DawgFormatError, decodeDawg, encodeDawg } from '../../src/index.js';
import { crc32 } from '../../src/io/format/crc32.js';
import { randomWord, seeded } from '../support/random.js';
import { suite } from '../support/suite.js';

const random = seeded(3);
const words = Array.from({ length: 12_000 }, () => randomWord(random, 'abcdefghijklmnop', 8));
const dawg = Dawg.from(words);

function assertSameAnswers(loaded) {
  for (const word of words.slice(0, 30)) assert.deepEqual(loaded.fuzzy(word.slice(1), 3), dawg.fuzzy(word.slice(1), 3));
}

suite('a large reverse graph, which is decoded late', (test) => {
  test('gives the same answers before and after, with no hold on the bytes', () => {
    const bytes = encodeDawg(dawg);
    const [loaded, saved] = [decodeDawg(bytes), decodeDawg(bytes)];
    bytes.fill(0);
    assertSameAnswers(loaded);
    assert.deepEqual(encodeDawg(saved), encodeDawg(dawg));
  });

  test('waits until the lookups without it have cost about as much', () => {
    const loaded = decodeDawg(encodeDawg(dawg));
    const backwardWalks = [];
    const { walkBothWays } = Finder.prototype;
    let lookups = 0;
    Finder.prototype.walkBothWays = function (...graphs) {
      backwardWalks.push(lookups);
      walkBothWays.apply(this, graphs);
    };
    try {
      for (; lookups < 5000; lookups++) loaded.fuzzy(words[lookups], 1);
    } finally {
      Object.assign(Finder.prototype, { walkBothWays });
    }
    assert.ok(backwardWalks[0] > 500 && backwardWalks.length === lookups - backwardWalks[0]);
  });

  test('is refused at load if it is damaged, and done without if it was written wrong', () => {
    const bytes = encodeDawg(dawg);
    bytes.fill(0xff, bytes.length - 3000, bytes.length - 2000);
    assert.throws(() => decodeDawg(bytes), DawgFormatError);
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    view.setUint32(bytes.length - 4, crc32(view, bytes.length - 4));
    const loaded = decodeDawg(bytes);
    assertSameAnswers(loaded);
    assert.equal(loaded.hasReverseIndex, false);
  });
});
