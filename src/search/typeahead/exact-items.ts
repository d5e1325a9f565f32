// An item whose whole text is the query comes first, whatever it weighs. A scan stops before it reaches the light items,
// so these are looked up by themselves.

import type { Segment } from './segment.js';
import type { QueryTerm } from './term.js';
import type { Tokenizer } from './tokenizer.js';
import { countLetters } from './word-occurrences.js';

/** Returns a function that lists the items of a segment whose folded words and punctuation are those of the query. */
export function buildExactFinder(
  typed: string,
  terms: readonly QueryTerm[],
  tokenizer: Tokenizer,
): (segment: Segment<unknown>) => number[] {
  let letterCount: number | undefined;
  let folded: string | undefined;
  return ({ words, postingStarts, postings, letterCounts, entries }) => {
    const ranks = terms.map(({ key }) => words.indexOf(key));
    if (ranks.includes(-1)) return [];
    const countItems = (rank: number): number => postingStarts[rank + 1] - postingStarts[rank];
    const rarest = ranks.reduce((best, rank) => (countItems(rank) < countItems(best) ? rank : best));
    letterCount ??= countLetters(tokenizer.wordsOfItem(typed));
    const items: number[] = [];
    for (let posting = postingStarts[rarest]; posting < postingStarts[rarest + 1]; posting++) {
      const item = postings[posting];
      if (letterCounts[item] !== letterCount) continue;
      folded ??= tokenizer.foldWhole(typed);
      if (tokenizer.foldWhole(entries[item].text) === folded) items.push(item);
    }
    return items;
  };
}
