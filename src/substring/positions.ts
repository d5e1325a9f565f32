import { Candidates } from '../suffix/candidates.js';
import { SEPARATOR, type SuffixText } from '../suffix/suffix-text.js';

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
    const last = Math.max(text.starts[key], text.starts[key + 1] - 2);
    for (let position = text.starts[key]; position <= last; position++) {
      if (isOneEditAway(text, position, query)) positions.push(position);
    }
    return true;
  });
  return positions;
}

function isOneEditAway({ symbols }: SuffixText, position: number, query: readonly number[]): boolean {
  let same = 0;
  while (same < query.length && symbols[position + same] === query[same]) same++;
  const at = position + same;
  /** Whether the rest agrees after so many symbols of the query and of the text are passed over. */
  const resumes = (inQuery: number, inText: number): boolean => {
    let index = same + inQuery;
    for (let next = at + inText; index < query.length && symbols[next] === query[index]; next++) index++;
    return index >= query.length;
  };
  if (resumes(1, 0)) return true;
  if (symbols[at] === SEPARATOR) return false;
  return (
    resumes(1, 1) ||
    resumes(0, 1) ||
    (symbols[at] === query[same + 1] && symbols[at + 1] === query[same] && resumes(2, 2))
  );
}
