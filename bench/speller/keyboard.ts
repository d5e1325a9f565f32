// Measures the keystrokes that complete saves, on prose that it was not fitted on.

import { Trie } from '../../dist/index.js';
import { englishPairs } from '../../dist/spell/en/context.js';
import { englishSpeller } from '../../dist/spell/en/index.js';
import { countPairs } from '../../dist/spell/index.js';
import { countKeystrokes, listWordsInPlace, OFFERS, type WordInPlace } from '../../scripts/fit/keystrokes.js';
import { fortunes, novel, thinned } from '../../scripts/fit/prose.js';
import { HELD_OUT_PROJECTS } from '../../scripts/fit/software-prose.js';
import { once } from '../support/measure.js';
import { table, time, times } from '../support/table.js';

const WORDS = 4000;

const PROSE: Readonly<Record<string, () => string[]>> = {
  Quotations: () => fortunes('fortunes', 'people', 'wisdom', 'work', 'science', 'politics'),
  'Moby-Dick': () => novel(61, 135),
  "Flask's manual": HELD_OUT_PROJECTS.Flask,
};

/** The share of keystrokes that are saved, and the mean time of a call. */
function typeOut(
  words: readonly WordInPlace[],
  complete: (prefix: string, before: string) => string[],
): { saved: number; took: number } {
  let calls = 0;
  const count = ({ word, before }: WordInPlace): number =>
    countKeystrokes(word, (prefix) => {
      calls++;
      return complete(prefix, before);
    });
  const [used, took] = once(() => words.reduce((sum, word) => sum + count(word), 0));
  return { saved: 1 - used / words.reduce((sum, { word }) => sum + word.length + 1, 0), took: took / calls };
}

export function keyboard(): void {
  const row = table(
    `Keystrokes saved with ${OFFERS} offers`,
    'Prose',
    'Speller',
    'Saved, in percent',
    'Against no `before`',
    'Time for a keystroke',
  );
  for (const [name, readProse] of Object.entries(PROSE)) {
    const paragraphs = readProse();
    const half = paragraphs.length >> 1;
    const words = thinned(listWordsInPlace(paragraphs.slice(half)), WORDS);
    const bundled = englishSpeller([], { context: englishPairs() });
    const learning = englishSpeller([], { context: [englishPairs(), new Trie(countPairs(paragraphs.slice(0, half)))] });
    const ways: Record<string, (prefix: string, before: string) => string[]> = {
      'No `before`': (prefix) => bundled.complete(prefix, { limit: OFFERS }),
      'With `before`': (prefix, before) => bundled.complete(prefix, { limit: OFFERS, before }),
      'And the pairs of earlier text': (prefix, before) => learning.complete(prefix, { limit: OFFERS, before }),
    };
    for (const complete of Object.values(ways)) typeOut(thinned(words, WORDS / 10), complete);
    const results = Object.entries(ways).map(([way, complete]) => ({ way, ...typeOut(words, complete) }));
    for (const { way, saved, took } of results)
      row(name, way, (100 * saved).toFixed(1), times(saved / results[0].saved), time(took));
  }
}
