// Corrects a missing or extra space, by splitting one term into words of the index, or joining neighbouring terms.

import { type Dawg, storeOf } from '../../dawg/dawg.js';
import { Missing, spells, stateAfter } from '../../graph/layout.js';
import { Kind, kindAt } from '../../text/characters.js';
import type { QueryTerm } from './term.js';

/** The most words that one term is split into, and the most terms that are joined into one. */
const MAX_PARTS = 4;
/** Bounds the work for an index in which nearly every substring of a term is a word. */
const MAX_SPLITS = 64;
/**
 * `MAX_PARTS` and `MAX_SPLITS` are lower for a split in which one part has a typo, because each such part costs a fuzzy
 * lookup.
 */
const MAX_PARTS_WITH_TYPO = 3;
const MAX_SPLITS_WITH_TYPO = 24;

/** A way to spell some terms with other spaces. Only the part at the index `typoAt`, if any, may have a typo. */
interface Respacing {
  readonly keys: readonly string[];
  readonly typoAt?: number;
}

/**
 * Returns the tokenizations in which one space is corrected, or several within one term. With `typosFor`, one of the
 * new terms may also have a typo, provided that its length allows one, and that the length of them all allows two.
 */
export function respace(
  terms: readonly QueryTerm[],
  words: Dawg,
  typosFor: ((length: number) => number) | undefined,
): QueryTerm[][] {
  const tokenizations: QueryTerm[][] = [];
  const { graph } = storeOf('words', words);
  const typosIn = (key: string): number => (typosFor && kindAt(key, 0) !== Kind.Digit ? typosFor([...key].length) : 0);
  for (let from = 0; from < terms.length; from++) {
    for (let to = from + 1; to <= Math.min(terms.length, from + MAX_PARTS); to++) {
      const whole = terms.slice(from, to).reduce((joined, { key }) => joined + key, '');
      const mayEnd = (key: string): boolean =>
        terms[to - 1].isPrefix ? stateAfter(graph, key) !== Missing.State : spells(graph, key);
      const isSplit = to === from + 1;
      const exact = isSplit ? splitsOf(whole, words, MAX_PARTS) : [[whole]];
      const respacings: Respacing[] = exact.filter((keys) => mayEnd(keys[keys.length - 1])).map((keys) => ({ keys }));
      if (typosIn(whole) >= 2)
        respacings.push(
          ...(isSplit
            ? splitsWithTypo(whole, words, mayEnd, (key) => typosIn(key) > 0)
            : [{ keys: [whole], typoAt: 0 }]),
        );
      for (const respacing of respacings) tokenizations.push(replaceTerms(terms, from, to, respacing));
    }
  }
  return tokenizations;
}

function replaceTerms(terms: readonly QueryTerm[], from: number, to: number, { keys, typoAt }: Respacing): QueryTerm[] {
  const parts = keys.map(
    (key, index): QueryTerm => ({
      key,
      isPrefix: index === keys.length - 1 && terms[to - 1].isPrefix,
      typos: index === typoAt ? 1 : 0,
      isAttached: index > 0,
      punctuation: [
        index === 0 ? terms[from].punctuation[0] : '',
        index === keys.length - 1 ? terms[to - 1].punctuation[1] : '',
      ],
    }),
  );
  return [...terms.slice(0, from), ...parts, ...terms.slice(to)];
}

/** The ways to split `key` so that every part but the last is in `words`. Splits with fewer parts come first. */
function splitsOf(key: string, words: Dawg, maxParts: number): string[][] {
  const splits: string[][] = [];
  const queue: [parts: string[], end: number][] = [[[], 0]];
  for (const [parts, end] of queue) {
    const rest = key.slice(end);
    if (end > 0 && splits.push([...parts, rest]) === MAX_SPLITS) break;
    if (parts.length + 1 >= maxParts) continue;
    for (const word of words.prefixesOf(rest))
      if (word !== '' && word !== rest) queue.push([[...parts, word], end + word.length]);
  }
  return splits;
}

/**
 * The ways to split `key` into one part that may have a typo, and words of the index on either side of it. Splits with
 * fewer parts come first, and then those in which the words of the index account for more of the key.
 */
function splitsWithTypo(
  key: string,
  words: Dawg,
  mayEnd: (key: string) => boolean,
  allowsTypo: (key: string) => boolean,
): Respacing[] {
  const endings: string[][] = [[]];
  for (let start = 1; start < key.length; start++) {
    const rest = key.slice(start);
    for (const keys of [[rest], ...splitsOf(rest, words, MAX_PARTS_WITH_TYPO - 1)])
      if (mayEnd(keys[keys.length - 1])) endings.push(keys);
  }
  const splits: Required<Respacing>[] = [];
  for (const start of [[key], ...splitsOf(key, words, MAX_PARTS_WITH_TYPO)]) {
    const typoAt = start.length - 1;
    for (const ending of endings) {
      const partCount = start.length + ending.length;
      if (partCount < 2 || partCount > MAX_PARTS_WITH_TYPO) continue;
      const length = start[typoAt].length - ending.join('').length;
      const part = start[typoAt].slice(0, length);
      if (length > 0 && allowsTypo(part)) splits.push({ keys: [...start.slice(0, typoAt), part, ...ending], typoAt });
    }
  }
  return splits
    .sort((a, b) => a.keys.length - b.keys.length || a.keys[a.typoAt].length - b.keys[b.typoAt].length)
    .slice(0, MAX_SPLITS_WITH_TYPO);
}
