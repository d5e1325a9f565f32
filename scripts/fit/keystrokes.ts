// Simulates typing with a keyboard that offers completions. Fitting and bench:speller use it, each on its own prose.

/** A word of some prose, and the text before it. */
export interface WordInPlace {
  readonly word: string;
  readonly before: string;
}

export const OFFERS = 3;
const REACH = 40;

export const listWordsInPlace = (paragraphs: readonly string[]): WordInPlace[] =>
  paragraphs.flatMap((text) =>
    Array.from(text.matchAll(/[A-Za-z]+(?:'[a-z]+)?/g), ({ 0: word, index }) => ({
      word,
      before: text.slice(Math.max(0, index - REACH), index),
    })),
  );

/** The keystrokes for a word and the space after it. Taking an offer is one keystroke, and it types the space too. */
export function countKeystrokes(word: string, complete: (prefix: string) => readonly string[]): number {
  let typed = 0;
  while (typed < word.length && !complete(word.slice(0, typed)).includes(word)) typed++;
  return typed + 1;
}
