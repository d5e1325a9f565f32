import assert from 'node:assert/strict';
import { BoundedCache } from '../../src/base/bounded-cache.js';
import { suite } from '../support/suite.js';

suite('BoundedCache', (test) => {
  test('computes a value once, even an undefined one, until a new key overfills it', () => {
    const cache = new BoundedCache(2);
    const computed = [];
    for (const key of 'ababcca') cache.get(key, () => void computed.push(key));
    assert.equal(computed.join(''), 'abca');
  });
});
