import { Shape } from '../../graph/layout.js';

// Pruning by length. Each state knows the lengths of its suffixes, and an edit is worth trying only if some suffix has
// the length that the rest of the query would then need.

/**
 * The bits are in the order of the suffix length that each edit needs: one less than the symbols left, equal, one more.
 */
export const enum Edit {
  Deletion = 1,
  Substitution = 2,
  Insertion = 4,
  Any = Deletion | Substitution | Insertion,
}

/** The bit of `Shape.Lengths` for a suffix of this many labels, or 0 for -1. */
export const lengthBit = (labels: number): number => (1 << Math.min(labels + 1, Shape.LengthBits)) >> 1;

/** The bits of `Shape.Lengths` for this many labels, one more and one fewer. */
export const lengthsAround = (labels: number): number =>
  ((Edit.Any << Math.min(labels, Shape.LengthBits)) >> 1) & Shape.Lengths;

/**
 * Returns the `Edit` bits worth trying with `left` query symbols to go: those for which the state has a suffix of the
 * length needed. The shift is signed, so the top bit covers all greater lengths.
 */
export const editsThatFit = (shape: number, left: number): number =>
  ((shape << (32 - Shape.LengthBits)) >> Math.min(31, 31 - Shape.LengthBits + left)) & Edit.Any;
