import { editDistance } from '../../automaton/edit-distance.js';
import type { Contender } from './podium.js';
import type { QueryWord } from './term.js';
import type { Word, WordReader } from './words.js';

/** What matched, in the item's own text: in order, and joined where they touch. */
export function rangesOf(
  { entry, terms, places, signs }: Contender<unknown>,
  reader: WordReader,
): [start: number, end: number][] {
  const words = reader.wordsOfItem(entry.text);
  const spans = terms.flatMap((term, index): [number, number][] => {
    const word = words[places[index]];
    return word ? [[word.letters[0].start, endOfMatch(word, term)]] : [];
  });
  for (const { start, end } of signs?.found ?? []) spans.push([start, end]);
  const ranges: [number, number][] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const last = ranges[ranges.length - 1];
    if (last !== undefined && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else ranges.push(span);
  }
  return ranges;
}

/** For a prefix, the end of the longest start of the word that is as near to it as any. */
function endOfMatch({ letters, key }: Word, term: QueryWord): number {
  let { end } = letters[letters.length - 1];
  if (!term.isPrefix) return end;
  const isExact = key.startsWith(term.key);
  let length = 0;
  let least = Infinity;
  for (const letter of letters) {
    length += letter.key.length;
    if (isExact && length >= term.key.length) return letter.end;
    if (isExact || length < term.key.length - term.typos) continue;
    const distance = editDistance(term.key, key.slice(0, length), { transpositions: true });
    if (distance <= least) [least, end] = [distance, letter.end];
    if (length >= term.key.length + term.typos) break;
  }
  return end;
}
