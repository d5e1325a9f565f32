import { CandidateKeys } from '../suffix-array/candidates.js';
import { type GeneralisedSuffixArray, SEPARATOR } from '../suffix-array/generalised-suffix-array.js';
import type { Symbols } from '../suffix-array/sort.js';

/** The positions at which `query` occurs, ascending. The empty query occurs at the start of each key. */
export function exactPositions(text: GeneralisedSuffixArray, query: readonly number[]): Iterable<number> {
  if (query.length === 0) return text.starts.subarray(0, -1);
  const { from, to } = text.narrow(text.allSuffixes, query, 0, query.length);
  return text.order.slice(from, to).sort();
}

/**
 * The start positions of the substrings that are within one edit of `query`, ascending. A transposition is one edit.
 */
export function nearPositions(text: GeneralisedSuffixArray, query: readonly number[]): number[] {
  const positions: number[] = [];
  new CandidateKeys(text, query).forEach({ edits: 1, atStart: false, transpositions: true }, (key) => {
    // A matching substring is at most one character shorter than the query.
    const last = Math.max(text.starts[key], text.starts[key + 1] - Math.max(2, query.length));
    for (let position = text.starts[key]; position <= last; position++) {
      if (isOneEditAway(text.symbols, position, query)) positions.push(position);
    }
    return true;
  });
  return positions;
}

/** Tries a deletion, a substitution, an insertion and a transposition, in that order, at the first mismatch. */
function isOneEditAway(symbols: Symbols, position: number, query: readonly number[]): boolean {
  const same = firstMismatch(symbols, position, query, 0);
  const at = position + same;
  if (firstMismatch(symbols, at, query, same + 1) >= query.length) return true;
  if (symbols[at] === SEPARATOR) return false;
  if (firstMismatch(symbols, at + 1, query, same + 1) >= query.length) return true;
  if (firstMismatch(symbols, at + 1, query, same) >= query.length) return true;
  const isTransposed = symbols[at] === query[same + 1] && symbols[at + 1] === query[same];
  return isTransposed && firstMismatch(symbols, at + 2, query, same + 2) >= query.length;
}

/**
 * Compares `query[from..]` with the text at `position`. Returns the index in the query of the first mismatch, or its
 * end.
 */
function firstMismatch(symbols: Symbols, position: number, query: readonly number[], from: number): number {
  let index = from;
  while (index < query.length && symbols[position + index - from] === query[index]) index++;
  return index;
}
