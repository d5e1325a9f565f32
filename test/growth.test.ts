// Work that was quadratic, counted in steps. `npm run bench:search -- growth` times the same at ten times the size.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TombstoneMap } from '../src/base/tombstone-map.js';
import { Alphabet } from '../src/graph/alphabet.js';
import { Trie } from '../src/index.js';
import { CollatedEquality } from '../src/search/locale/equality.js';
import { LocaleSearch } from '../src/search/locale/index.js';
import { SubstringSet } from '../src/search/substring/index.js';
import { forAll, randomWord, seeded, textOver } from './support/random.js';
import { suite } from './support/suite.js';

/** Adds up `measure` over the calls of a method that `work` makes. */
function tally(owner, method, measure, work) {
  const real = owner[method];
  let total = 0;
  owner[method] = function (...args) {
    total += measure(this, ...args);
    return real.apply(this, args);
  };
  try {
    work();
  } finally {
    owner[method] = real;
  }
  return total;
}

function assertLinear(stepsAt, size) {
  const [small, large] = [stepsAt(size), stepsAt(4 * size)];
  assert.ok(small > 0 && large < 6 * small, `${small} steps, then ${large}`);
}

suite('growth', (test) => {
  test('a long pattern is compared a stretch at a time', () => {
    for (const call of ['commonPrefix', 'find']) {
      assertLinear((size) => {
        const text = randomWord(seeded(1), 'abcdéß ', size);
        const work = () => assert.ok(new LocaleSearch('de', { loose: true })[call](text.toUpperCase(), text));
        return tally(CollatedEquality.prototype, 'equals', (_, a, b) => a.length + b.length, work);
      }, 500);
    }
  });

  test('a long pattern matches just what the collator calls equal', () => {
    const long = fc.array(fc.constantFrom('a', 'aa', 'å', 'ß', 'ss', 'é', 'e', 'ch', 'c', 'ﬃ', '\u00ad', 'æ', ' '), {
      minLength: 80,
      maxLength: 200,
    });
    const twins = { aa: 'å', å: 'aa', ß: 'ss', ss: 'ß', é: 'e\u0301', ﬃ: 'ffi', '\u00ad': '', e: 'é' };
    forAll(
      [fc.constantFrom('en', 'da', 'cs'), fc.boolean(), long, fc.nat(40)],
      (locale, loose, pieces, step) => {
        const text = `x${pieces.map((piece, index) => (index % (step + 1) === 0 ? (twins[piece] ?? piece) : piece)).join('')}x`;
        const [search, pattern] = [new LocaleSearch(locale, { loose }), `x${pieces.join('')}x`];
        assert.deepEqual(search.find(text, pattern), search.matches(text, pattern) ? [0, text.length] : undefined);
        if (search.matches(text, pattern)) assert.equal(search.commonPrefix(text, pattern), text);
      },
      100,
    );
  });

  test('a new letter is folded once', () => {
    let folds = 0;
    const fold = (label) => ++folds && label;
    const alphabet = new Alphabet();
    for (let label = 0; label < 500; label++) {
      alphabet.add(label);
      assert.deepEqual(alphabet.variantsUnder(fold).get(label), [label]);
    }
    assert.equal(folds, 500);
  });

  test('a Trie that changes inside many searches is not copied for each, even if they are dropped half way', () => {
    for (const isDropped of [false, true]) {
      assertLinear((size) => {
        const words = Array.from({ length: size }, (_, index) => index.toString(3));
        const trie = new Trie(words);
        const work = () => {
          for (const word of words) {
            const reader = trie[Symbol.iterator]();
            reader.next();
            trie.delete(word);
            if (!isDropped) reader.return();
          }
        };
        return size + tally(Int32Array.prototype, 'slice', ({ length }) => length / 100, work);
      }, 500);
    }
  });

  test('each iterator of a Trie sees the words that were there when it began, and still are', () => {
    forAll([fc.array(fc.tuple(fc.nat(4), textOver('abc', 3), fc.nat()), { maxLength: 150, size: 'max' })], (steps) => {
      const [trie, model, readers] = [new Trie(), new Set<string>(), []];
      for (const [kind, word, pick] of steps) {
        if (kind < 2) model.add(word) && trie.add(word);
        else if (kind === 2) assert.equal(trie.delete(word), model.delete(word));
        else {
          if (kind === 3 || readers.length === 0)
            readers.push({ iterator: trie[Symbol.iterator](), left: [...model].sort() });
          const { iterator, left } = kind === 3 ? readers.at(-1) : readers[pick % readers.length];
          while (left.length > 0 && !model.has(left[0])) left.shift();
          assert.equal(iterator.next().value, left.shift());
        }
      }
      assert.deepEqual([...trie], [...model].sort());
    });
  });

  test('a name that comes and goes is not taken out of a large table each time', () => {
    const names = new SubstringSet(Array.from({ length: 300 }, (_, index) => `name${index}`));
    const map = new TombstoneMap();
    for (const name of names) map.set(name, true);
    const churn = () => {
      for (let round = 0; round < 3000; round++) {
        names.add('name!') && names.delete('name!');
        map.set('name!', true);
        map.delete('name!');
      }
    };
    assert.ok(tally(Map.prototype, 'delete', () => 1, churn) < 100);
    assert.deepEqual([names.find('name').length, map.keys().length], [300, 300]);
  });

  test('a SubstringSet iterates as a Set does while it changes', () => {
    const walk = (set) => {
      const seen = [];
      for (const name of set) {
        seen.push(name);
        for (const other of ['a', 'b', 'c', 'e']) set.delete(other);
        if (name === 'd') set.add('b!');
      }
      return seen;
    };
    assert.deepEqual(walk(new SubstringSet([...'abcdef'])), walk(new Set('abcdef')));
  });
});
