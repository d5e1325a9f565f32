const MAX_TEXT_LENGTH = 64;
const MAX_PART_LENGTH = 24;

export interface Part {
  readonly word: string;
  readonly cost: number;
}

/** The cheapest way to cut `text` into two or more words. `partFor` gives nothing for a piece that will not do. */
export function cheapestSplit(text: string, partFor: (piece: string) => Part | undefined): Part[] | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const best: ({ cost: number; parts: Part[] } | undefined)[] = [{ cost: 0, parts: [] }];
  for (let start = 0; start < text.length; start++) {
    const before = best[start];
    const last = Math.min(start + MAX_PART_LENGTH, start === 0 ? text.length - 1 : text.length);
    for (let end = start + 1; before !== undefined && end <= last; end++) {
      const part = partFor(text.slice(start, end));
      if (part !== undefined && before.cost + part.cost < (best[end]?.cost ?? Infinity)) {
        best[end] = { cost: before.cost + part.cost, parts: [...before.parts, part] };
      }
    }
  }
  const parts = best[text.length]?.parts ?? [];
  // Almost anything can be cut into enough short words.
  return parts.length === 2 || (parts.length > 2 && text.length >= 3 * parts.length - 1) ? parts : undefined;
}
