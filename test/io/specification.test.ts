import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Dawg, decodeDawg, encodeDawg } from '../../src/index.js';
import { blocksIn } from '../support/doc-examples.js';
import { sortedSet } from '../support/naive.js';
import { anyEntries, forAll } from '../support/random.js';
import { readBySpecification } from '../support/spec-reader.js';
import { suite } from '../support/suite.js';

suite('the specification of the format', (test) => {
  test('the worked example of the format is what the encoder writes', () => {
    const digitsOf = (wanted) =>
      blocksIn(readFileSync('docs/format.md', 'utf8'))
        .find(({ kind }) => kind === wanted)
        .text.replace(/ {2}.*|\s/g, '');
    const bytes = Buffer.from(encodeDawg(Dawg.from(['aa', 'ba'], { reverseIndex: false })));
    assert.equal(digitsOf('hex'), bytes.toString('hex'));
    assert.equal(
      digitsOf('bits'),
      Array.from(bytes.subarray(20, -4), (byte) => byte.toString(2).padStart(8, '0')).join(''),
    );
  });

  test('a reader written from the format page agrees with the library', () => {
    const assertRead = (bytes) => {
      const dawg = decodeDawg(bytes);
      assert.deepEqual(readBySpecification(bytes), {
        entries: [...dawg].map((word) => [word, dawg.weightOf(word)]),
        reversed: sortedSet([...dawg].map((word) => [...word].reverse().join(''))),
      });
    };
    assertRead(readFileSync('test/fixtures/v1/full.dawg'));
    forAll([anyEntries], (entries) => assertRead(encodeDawg(Dawg.fromEntries(entries))));
  });
});
