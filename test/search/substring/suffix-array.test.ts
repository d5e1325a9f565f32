import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DawgFormatError } from '../../../src/index.js';
import { writeFrame } from '../../../src/io/format/frame.js';
import { SuffixArray } from '../../../src/search/substring/index.js';
import { literalPrefix } from '../../../src/search/substring/literal-prefix.js';
import { allStrings } from '../../support/naive.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const LETTERS = ['a', 'b', 'A', 'é', '😀', '\n', '.', '|'];
const PIECES = String.raw`a a b é 😀 \n \. \| . ? * + {0,2} | ( ) (?: (?<=a) (?=b) [ ] [|(] ^ $ \b \w \1`.split(' ');
const anyPattern = fc
  .tuple(textOver(PIECES, 5), fc.subarray(['g', 'i', 'm', 's', 'y', 'd']), fc.constantFrom('', 'u', 'v'), fc.nat(2))
  .map(([source, flags, unicode, lastIndex]) => {
    try {
      return Object.assign(new RegExp(source, flags.join('') + unicode), { lastIndex });
    } catch {
      return undefined;
    }
  })
  .filter(Boolean);

function naiveSpans(text, pattern) {
  const global = new RegExp(pattern, `${pattern.flags.replace('g', '')}g`);
  global.lastIndex = pattern.global || pattern.sticky ? pattern.lastIndex : 0;
  return [...text.matchAll(global)].map((match) => [match.index, match.index + match[0].length]);
}

const naiveOffsets = (data, needle) =>
  Array.from({ length: data.length }, (_, at) => at).filter(
    (at) => needle.length > 0 && data.indexOf(needle, at) === at,
  );

suite('SuffixArray', (test) => {
  test('lookup gives overlapping matches, and findAll does not', () => {
    const [banana, tenAs] = [new SuffixArray('banana'), new SuffixArray('a'.repeat(10))];
    assert.deepEqual([banana.lookup('ana'), banana.findAll(/ana/)], [[1, 3], [[1, 4]]]);
    assert.deepEqual(tenAs.lookup('aaa'), [0, 1, 2, 3, 4, 5, 6, 7]);
    assert.deepEqual(tenAs.findAll(/aaa/), [
      [0, 3],
      [3, 6],
      [6, 9],
    ]);
  });

  test('lookup equals a scan, for strings and bytes on either side, before and after a round trip', () => {
    forAll([textOver(LETTERS, 60), textOver(LETTERS, 2), fc.nat(9)], (text, needle, limit) => {
      for (const data of [text, Buffer.from(text)]) {
        const built = new SuffixArray(data);
        const expected = naiveOffsets(data, needle);
        for (const array of [built, SuffixArray.fromBytes(built.toBytes())]) {
          assert.deepEqual(array.lookup(needle), expected);
          assert.deepEqual(array.lookup(Buffer.from(needle), limit), expected.slice(0, limit));
        }
      }
    });
    assert.deepEqual(new SuffixArray('\ufffd').lookup(Uint8Array.of(0xff)), []);
    assert.equal(SuffixArray.fromBytes(new SuffixArray('\ud800x'.repeat(3000)).toBytes()).data, '\ud800x'.repeat(3000));
  });

  test('findAll equals matchAll for any pattern and flags', () => {
    forAll(
      [textOver(LETTERS, 40), anyPattern, fc.nat(4)],
      (text, pattern, limit) => {
        const expected = naiveSpans(text, pattern);
        assert.deepEqual(new SuffixArray(text).findAll(pattern), expected);
        assert.deepEqual(new SuffixArray(text).findAll(pattern, limit), expected.slice(0, limit));
      },
      4000,
    );
  });

  test('findAll on any bytes gives byte offsets', () => {
    const piece = fc.constantFrom(
      [97],
      [98],
      [0xc3, 0xa9],
      [0xf0, 0x9f, 0x98, 0x80],
      [0xf0, 0x9f],
      [0xed],
      [0xa0],
      [0xe0],
      [0xf4],
    );
    forAll(
      [fc.array(piece, { maxLength: 150, size: 'max' }), fc.constantFrom(/a./gu, /é.?b/u, /[ab]+/)],
      (pieces, pattern) => {
        const bytes = Buffer.from(pieces.flat());
        const inUnits = new SuffixArray(bytes)
          .findAll(pattern)
          .map((span) => span.map((at) => bytes.toString('utf8', 0, at).length));
        assert.deepEqual(inUnits, naiveSpans(bytes.toString(), pattern));
      },
    );
  });

  test('a search may resume inside a surrogate pair', () => {
    const pattern = Object.assign(/😀/gu, { lastIndex: 2 });
    assert.deepEqual(new SuffixArray('a😀').findAll(pattern), naiveSpans('a😀', pattern));
  });

  test('a literal prefix is found where there is one', () => {
    const prefixes = [/\bcolou?r/, /a\.b\n+(c|d)/, /ab|c/, /ab/i, /😀{2}/u].map(literalPrefix);
    assert.deepEqual(prefixes, ['colo', 'a.b\n', '', '', '']);
  });

  test('a file loads only if its suffixes are in the right order', () => {
    const kind = { magic: 'LXSA', maxLength: 99 };
    const loads = allStrings('01234', 4).filter((digits) => {
      const order = Uint8Array.from([...digits].flatMap((digit) => [0, 0, 0, Number(digit)]));
      try {
        return SuffixArray.fromBytes(
          writeFrame(kind, [
            ['BYTS', Buffer.from('abab')],
            ['ORDR', order],
          ]),
        );
      } catch (error) {
        return !(error instanceof DawgFormatError);
      }
    });
    assert.deepEqual(loads, ['2031']);
    assert.throws(() => SuffixArray.fromBytes(writeFrame(kind, [['TEXT', Uint8Array.of(1)]])), DawgFormatError);
  });

  test('damaged bytes and bad arguments are refused', () => {
    const bytes = new SuffixArray('banana').toBytes();
    for (const index of bytes.keys()) {
      for (const damaged of [bytes.subarray(0, index), bytes.with(index, bytes[index] ^ 4)]) {
        assert.throws(() => SuffixArray.fromBytes(damaged), DawgFormatError);
      }
    }
    assert.throws(() => new SuffixArray([1]), /TypeError: data/);
    assert.throws(() => new SuffixArray('a').findAll('a'), /TypeError: pattern/);
  });
});
