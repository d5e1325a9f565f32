import fc from 'fast-check';

export { randomWord, seeded, withEdits } from '../../scripts/data/seeded.js';

/** Checks a seeded property. TEST_SEED and TEST_EFFORT (a multiplier) widen the search by hand. */
export function forAll(arbitraries, check, runs = 200) {
  const property = fc.property(fc.tuple(...arbitraries), (values) => void check(...values));
  fc.assert(property, {
    seed: Number(process.env.TEST_SEED ?? 20261220),
    numRuns: runs * Number(process.env.TEST_EFFORT ?? 1),
    includeErrorInReport: true,
  });
}

export const textOver = (alphabet, maxLength = 8, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength, size: 'max' });

/** Each is small, so that near matches are common. U+0061, U+0861 and U+1F861 share a label class. */
export const ALPHABETS = ['ab', 'abc', 'aAáÁbB', 'a\u0861\u{1f861}\0', 'z\uff61😀\u{10ffff}', 'abcdefgh寿司бр'];

export const weight = fc.oneof(fc.nat(3), fc.maxSafeNat(), fc.double({ min: 0, max: 1e300, noNaN: true }));

export const entriesOver = (alphabet, maxLength = 8) =>
  fc.array(fc.tuple(textOver(alphabet, maxLength), weight), { maxLength: 40, size: 'max' });

export const anyEntries = fc.oneof(
  fc.constantFrom(...ALPHABETS).chain((alphabet) => entriesOver(alphabet)),
  fc.array(fc.tuple(fc.string({ unit: 'binary', maxLength: 5 }), weight), { maxLength: 80, size: 'max' }),
);
