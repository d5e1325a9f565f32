import { type Dawg, storeOf } from '../../dawg/dawg.js';
import { Missing, spells, stateAfter } from '../../graph/layout.js';
import type { QueryWord } from './term.js';

const MAX_PARTS = 4;
/** Bounds the work where nearly every piece of a word is a word too. */
const MAX_CUTS = 64;

/** The readings in which one word is cut into words of the items, or a few neighbours are joined. Those get no typos. */
export function respaced(terms: readonly QueryWord[], words: Dawg): QueryWord[][] {
  const readings: QueryWord[][] = [];
  const { graph } = storeOf('words', words);
  const replace = (from: number, to: number, keys: readonly string[]): void => {
    const last = keys[keys.length - 1];
    if (terms[to - 1].isPrefix ? stateAfter(graph, last) === Missing.State : !spells(graph, last)) return;
    const parts = keys.map(
      (key, index): QueryWord => ({
        key,
        isPrefix: index === keys.length - 1 && terms[to - 1].isPrefix,
        typos: 0,
        isAttached: index > 0,
        signs: [index === 0 ? terms[from].signs[0] : '', index === keys.length - 1 ? terms[to - 1].signs[1] : ''],
      }),
    );
    readings.push([...terms.slice(0, from), ...parts, ...terms.slice(to)]);
  };
  for (const [from, term] of terms.entries()) {
    for (const keys of cutsOf(term.key, words)) replace(from, from + 1, keys);
    for (let to = from + 2; to <= Math.min(terms.length, from + MAX_PARTS); to++)
      replace(from, to, [
        terms
          .slice(from, to)
          .map(({ key }) => key)
          .join(''),
      ]);
  }
  return readings;
}

/** Those with the fewest parts first. */
function cutsOf(key: string, words: Dawg): string[][] {
  const cuts: string[][] = [];
  const open: [parts: string[], end: number][] = [[[], 0]];
  for (const [parts, end] of open) {
    const rest = key.slice(end);
    if (end > 0 && cuts.push([...parts, rest]) === MAX_CUTS) break;
    if (parts.length + 1 === MAX_PARTS) continue;
    for (const word of words.prefixesOf(rest))
      if (word !== '' && word !== rest) open.push([[...parts, word], end + word.length]);
  }
  return cuts;
}
