import { editDistance } from '../../automaton/edit-distance.js';
import type { ItemHit } from './hit-collector.js';
import type { QueryTerm } from './term.js';
import type { ItemWord, Tokenizer } from './tokenizer.js';

/** The parts of the item's text that matched, for highlighting. They are in order, and merged where they touch. */
export function matchedRanges(
  { entry, terms, places, punctuation }: ItemHit<unknown>,
  tokenizer: Tokenizer,
): [start: number, end: number][] {
  const words = tokenizer.wordsOfItem(entry.text);
  const spans = terms.flatMap((term, index): [number, number][] => {
    const word = words[places[index]];
    return word ? [[word.characters[0].start, endOfMatch(word, term)]] : [];
  });
  for (const { start, end } of punctuation?.found ?? []) spans.push([start, end]);
  const ranges: [number, number][] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const last = ranges[ranges.length - 1];
    if (last !== undefined && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else ranges.push(span);
  }
  return ranges;
}

/**
 * Where the highlight of a word ends. A whole term covers the whole word. A prefix term covers the prefix of the word
 * with the fewest typos, and the longest one if several tie.
 */
function endOfMatch({ characters, key }: ItemWord, term: QueryTerm): number {
  let { end } = characters[characters.length - 1];
  if (!term.isPrefix) return end;
  const isExact = key.startsWith(term.key);
  let length = 0;
  let least = Infinity;
  for (const character of characters) {
    length += character.key.length;
    if (isExact && length >= term.key.length) return character.end;
    if (isExact || length < term.key.length - term.typos) continue;
    const distance = editDistance(term.key, key.slice(0, length), { transpositions: true });
    if (distance <= least) [least, end] = [distance, character.end];
    if (length >= term.key.length + term.typos) break;
  }
  return end;
}
