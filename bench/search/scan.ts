/**
 * What autocomplete would be with no index: Myers' bit-parallel edit distance against each entry. The entries are ASCII
 * in lower case, and in order of rank.
 */
export function scanner(entries: readonly string[]): (query: string, limit: number) => string[] {
  const text = Buffer.from(entries.join(''));
  const ends = new Int32Array(entries.length);
  for (let index = 0, end = 0; index < entries.length; index++) {
    end += entries[index].length;
    ends[index] = end;
  }
  const masks = new Int32Array(128);

  /** The least distance of the first `length` letters to a prefix or, given `last`, to a stretch that it follows. */
  function distance(from: number, to: number, length: number, last: number): number {
    const anchored = last < 0 ? 1 : 0;
    let rising = -1;
    let falling = 0;
    let score = length;
    let least = anchored ? length : 99;
    for (let at = from; at < to; at++) {
      if (text[at] === last && score < least) least = score;
      const equal = masks[text[at]];
      const diagonal = ((((equal & rising) + rising) | 0) ^ rising) | equal | falling;
      const up = falling | ~(diagonal | rising);
      const down = rising & diagonal;
      if (length > 0) score += ((up >> (length - 1)) & 1) - ((down >> (length - 1)) & 1);
      falling = ((up << 1) | anchored) & diagonal;
      rising = (down << 1) | ~((up << 1) | anchored | diagonal);
      if (anchored && score < least) least = score;
    }
    return least;
  }

  return (query, limit) => {
    const edits = query.length >= 5 ? 2 : query.length >= 3 ? 1 : 0;
    masks.fill(0);
    for (let index = 0; index < query.length; index++) masks[query.charCodeAt(index)] |= 1 << index;
    const last = query.charCodeAt(query.length - 1);
    const ranks: string[][] = Array.from({ length: 2 * edits + 2 }, () => []);
    for (let index = 0, from = 0; index < entries.length; from = ends[index++]) {
      const inner = distance(from, ends[index], query.length - 1, last);
      const atStart = distance(from, Math.min(ends[index], from + query.length + edits), query.length, -1);
      const rank = Math.min(2 * atStart, 2 * inner + 1);
      if (rank < ranks.length && ranks[rank].length < limit) ranks[rank].push(entries[index]);
    }
    return ranks.flat().slice(0, limit);
  };
}
