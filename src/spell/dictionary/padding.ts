// Words that come from splitting a file by hand often end in a carriage return or a space. A speller reads them trimmed.

import { Dawg } from '../../dawg/dawg.js';
import { arcAt, arcCountOf, isFinal, labelOf, targetOf } from '../../graph/layout.js';
import type { WordSet } from '../../graph/word-set.js';
import type { Fold } from '../../text/fold.js';
import { memoisePerSet, searchableGraphOf } from './word-sets.js';

/** White space, and the invisible characters that copied text brings along. Joiners can be spelling, so they stay. */
const PADDING = /[\s\u200b\u200e\u200f\u2060]/;
const IS_PADDING = 1;
const paddingClass: Fold = (label) => Number(PADDING.test(String.fromCodePoint(label)));

export function withoutPadding(word: string): string {
  let [start, end] = [0, word.length];
  while (start < end && PADDING.test(word[start])) start++;
  while (start < end && PADDING.test(word[end - 1])) end--;
  return word.slice(start, end);
}

/** Whether the set has the empty word, or one that starts or ends with padding. It visits each state at most once. */
export const hasPaddedWords = /* @__PURE__ */ memoisePerSet((set) => {
  const searchable = searchableGraphOf(set);
  const { graph } = searchable;
  if (isFinal(graph, graph.root)) return true;
  const padding = searchable.alphabet().variantsUnder(paddingClass).get(IS_PADDING);
  if (padding === undefined) return false;
  const isSeen = new Uint8Array(graph.cells.length);
  for (const pending = [graph.root]; pending.length > 0; ) {
    const state = pending.pop() as number;
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
      const target = targetOf(graph, arc);
      if ((state === graph.root || isFinal(graph, target)) && padding.includes(labelOf(graph, arc))) return true;
      if (isSeen[target] === 0) pending.push(target);
      isSeen[target] = 1;
    }
  }
  return false;
});

/** A copy of the set with each word trimmed, and without the empty word. */
export const trimmedCopyOf = /* @__PURE__ */ memoisePerSet((set): WordSet => {
  const entries = Array.from(set, (word) => [withoutPadding(word), set.weightOf(word) ?? 0] as const);
  return Dawg.fromEntries(entries.filter(([word]) => word !== ''));
});
