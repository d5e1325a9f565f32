import { type Dawg, storeOf } from '../../dawg/dawg.js';
import { Missing, spells, stateAfter } from '../../graph/layout.js';
import type { QueryTerm } from './term.js';

/** The most words that one term is split into, and the most terms that are joined into one. */
const MAX_PARTS = 4;
/** Bounds the work for an index in which nearly every substring of a term is a word. */
const MAX_SPLITS = 64;

/**
 * Corrects a missing or extra space. Returns the tokenizations in which one term is split into words of the index, or
 * neighbouring terms are joined into one such word. The new terms must match without typos.
 */
export function respace(terms: readonly QueryTerm[], words: Dawg): QueryTerm[][] {
  const tokenizations: QueryTerm[][] = [];
  const { graph } = storeOf('words', words);
  const replace = (from: number, to: number, keys: readonly string[]): void => {
    const last = keys[keys.length - 1];
    if (terms[to - 1].isPrefix ? stateAfter(graph, last) === Missing.State : !spells(graph, last)) return;
    const parts = keys.map(
      (key, index): QueryTerm => ({
        key,
        isPrefix: index === keys.length - 1 && terms[to - 1].isPrefix,
        typos: 0,
        isAttached: index > 0,
        punctuation: [
          index === 0 ? terms[from].punctuation[0] : '',
          index === keys.length - 1 ? terms[to - 1].punctuation[1] : '',
        ],
      }),
    );
    tokenizations.push([...terms.slice(0, from), ...parts, ...terms.slice(to)]);
  };
  for (const [from, term] of terms.entries()) {
    for (const keys of splitsOf(term.key, words)) replace(from, from + 1, keys);
    for (let to = from + 2; to <= Math.min(terms.length, from + MAX_PARTS); to++)
      replace(from, to, [
        terms
          .slice(from, to)
          .map(({ key }) => key)
          .join(''),
      ]);
  }
  return tokenizations;
}

/** The ways to split `key` so that every part but the last is in `words`. Splits with fewer parts come first. */
function splitsOf(key: string, words: Dawg): string[][] {
  const splits: string[][] = [];
  const queue: [parts: string[], end: number][] = [[[], 0]];
  for (const [parts, end] of queue) {
    const rest = key.slice(end);
    if (end > 0 && splits.push([...parts, rest]) === MAX_SPLITS) break;
    if (parts.length + 1 === MAX_PARTS) continue;
    for (const word of words.prefixesOf(rest))
      if (word !== '' && word !== rest) queue.push([[...parts, word], end + word.length]);
  }
  return splits;
}
