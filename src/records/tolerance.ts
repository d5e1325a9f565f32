/** How far a key may be from a query: within so many edits, or at least so similar. */
export interface KeyTolerance {
  /** Whether matches rank by similarity instead of by distance. */
  readonly isRelative: boolean;
  /** The most edits allowed between two strings, of which the longer has this length. */
  editsFor(longer: number): number;
}

/** One division is correctly rounded, so 1 edit in 10 characters gives exactly the number 0.9. */
export const similarityOf = (distance: number, longer: number): number =>
  longer === 0 ? 1 : (longer - distance) / longer;

export const withinDistance = (maxDistance: number): KeyTolerance => ({
  isRelative: false,
  editsFor: (longer) => Math.min(maxDistance, longer),
});

export const withinSimilarity = (minSimilarity: number): KeyTolerance => ({
  isRelative: true,
  editsFor(longer) {
    // The product may be rounded either way, so the next whole number is tested too. A caller may have computed the
    // threshold as `1 - 1 / 3`, which is not the same number as `2 / 3`.
    let edits = Math.min(longer, Math.floor((1 - minSimilarity) * longer) + 1);
    while (edits > 0 && similarityOf(edits, longer) < minSimilarity && 1 - edits / longer < minSimilarity) edits--;
    return edits;
  },
});

/** The part of `tolerance` that allows `edits` to a query of this length. Its matches rank before all the others. */
export function narrowed(tolerance: KeyTolerance, edits: number, length: number): KeyTolerance {
  return tolerance.isRelative ? withinSimilarity(similarityOf(edits, length)) : withinDistance(edits);
}
