// The trials for the group `complete`. bench:speller does not score this prose.
import { englishPairs } from '../../src/spell/en/context.js';
import { englishSpeller } from '../../src/spell/en/index.js';
import { countPairs } from '../../src/spell/index.js';
import { countKeystrokes, listWordsInPlace, OFFERS } from './keystrokes.js';
import type { Trial } from './losses.js';
import type { Part } from './objective.js';
import { fortunes, thinned } from './prose.js';

/** One speller has the bundled pairs, and the other also those of what its user wrote before. */
export function buildCompletionParts(): Part[] {
  const sayings = fortunes('fortunes', 'education', 'humorists', 'law', 'art');
  const [earlier, later] = [0, 1].map((half) => sayings.filter((_, place) => place % 2 === half));
  const words = thinned(listWordsInPlace(later), 1500);
  return [[englishPairs()], [englishPairs(), countPairs(earlier)]].map((context) => {
    const speller = englishSpeller([], { context });
    const trials = words.map(
      ({ word, before }): Trial =>
        () => [countKeystrokes(word, (prefix) => speller.complete(prefix, { before, limit: OFFERS })), 0],
    );
    return { weight: 1, units: words.reduce((sum, { word }) => sum + word.length + 1, 0), trials };
  });
}
