import { Shape } from '../../graph/layout.js';

// Which edits the suffix lengths of a state leave room for.

/** In the order of the suffix lengths that they need: one label fewer than the symbols left, as many, one more. */
export const enum Edit {
  Deletion = 1,
  Substitution = 2,
  Insertion = 4,
  Any = Deletion | Substitution | Insertion,
}

/** The bit of `Shape.Lengths` for so many labels, or none for -1. */
export const lengthBit = (labels: number): number => (1 << Math.min(labels + 1, Shape.LengthBits)) >> 1;

/** The same for one label more and one fewer too. */
export const lengthsAround = (labels: number): number =>
  ((Edit.Any << Math.min(labels, Shape.LengthBits)) >> 1) & Shape.Lengths;

/** The edits after which a state has a suffix of the right length. The shift is signed, so the top length stands for all longer. */
export const editsThatFit = (shape: number, left: number): number =>
  ((shape << (32 - Shape.LengthBits)) >> Math.min(31, 31 - Shape.LengthBits + left)) & Edit.Any;
