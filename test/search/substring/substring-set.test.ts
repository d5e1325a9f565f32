import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SubstringSet } from '../../../src/search/substring/index.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

suite('SubstringSet', (test) => {
  test('a deleted name is no longer found, and the array given is reused', () => {
    const set = new SubstringSet(['amelia', 'james', 'maxim', 'luke', 'sam']);
    const into = set.find('am');
    assert.deepEqual(into, ['amelia', 'james', 'sam']);
    set.delete('james');
    assert.equal(set.find('am', into), into);
    assert.deepEqual(into, ['amelia', 'sam']);
    assert.deepEqual(
      ['ame', 'jam', 'a', '\ud83d'].map((text) => set.countCandidates(text)),
      [1, 0, 4, 0],
    );
  });

  test('results equal a scan after any additions and deletions', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), textOver('aA😀', 5), textOver('aA😀', 4)), {
      maxLength: 50,
      size: 'max',
    });
    forAll([fc.integer({ min: 1, max: 4 }), steps], (gramLength, script) => {
      const set = new SubstringSet([], { gramLength });
      const model = new Set();
      for (const [adds, name, text] of script) {
        if (adds) assert.equal(set.add(name), model.size < model.add(name).size);
        else assert.equal(set.delete(text), model.delete(text));
        assert.deepEqual(
          set.find(text),
          [...model].filter((other) => other.includes(text)),
        );
      }
      assert.deepEqual([set.size, ...set], [model.size, ...model]);
    });
  });

  test('bad arguments are refused', () => {
    assert.throws(() => new SubstringSet([], { gramLength: 0 }), /RangeError: gramLength .* 0/);
    assert.throws(() => new SubstringSet('name'), /TypeError: names/);
    assert.throws(() => new SubstringSet().find('a', {}), /TypeError: into/);
  });
});
