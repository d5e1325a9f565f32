import { Candidates } from '../suffix-array/candidates.js';
import type { Symbols } from '../suffix-array/sort.js';
import { SEPARATOR, type SuffixText } from '../suffix-array/suffix-text.js';

/** The positions at which `query` occurs, ascending. The empty query occurs at the start of each key. */
export function exactPositions(text: SuffixText, query: readonly number[]): Iterable<number> {
  if (query.length === 0) return text.starts.subarray(0, -1);
  const { from, to } = text.narrow(text.everything, query, 0, query.length);
  return text.order.slice(from, to).sort();
}

/** The positions at which a stretch starts that is one edit or one swap from `query`, ascending. */
export function nearPositions(text: SuffixText, query: readonly number[]): number[] {
  const positions: number[] = [];
  new Candidates(text, query).forEach({ edits: 1, atStart: false, swaps: true }, (key) => {
    // A stretch is at most one shorter than the query.
    const last = Math.max(text.starts[key], text.starts[key + 1] - Math.max(2, query.length));
    for (let position = text.starts[key]; position <= last; position++) {
      if (isOneEditAway(text.symbols, position, query)) positions.push(position);
    }
    return true;
  });
  return positions;
}

function isOneEditAway(symbols: Symbols, position: number, query: readonly number[]): boolean {
  const same = agreement(symbols, position, query, 0);
  const at = position + same;
  if (agreement(symbols, at, query, same + 1) >= query.length) return true;
  if (symbols[at] === SEPARATOR) return false;
  if (agreement(symbols, at + 1, query, same + 1) >= query.length) return true;
  if (agreement(symbols, at + 1, query, same) >= query.length) return true;
  const isSwapped = symbols[at] === query[same + 1] && symbols[at + 1] === query[same];
  return isSwapped && agreement(symbols, at + 2, query, same + 2) >= query.length;
}

/** Where the query, read from `from`, stops agreeing with the text at `position`. */
function agreement(symbols: Symbols, position: number, query: readonly number[], from: number): number {
  let index = from;
  while (index < query.length && symbols[position + index - from] === query[index]) index++;
  return index;
}
