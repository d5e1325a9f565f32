import { Dawg } from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';
import { chineseWords, ENGLISH, fresh, typos, wordsOf } from '../support/lists.js';
import { raceFuzzyGet, searchableMapOf } from '../support/minisearch.js';
import { comparison } from '../support/table.js';

export async function hardCases(): Promise<void> {
  const english = wordsOf(ENGLISH);
  const random = seeded(2);
  const phraseOf = (length: number): string =>
    Array.from({ length: length / 2 }, () => english[random(english.length)])
      .join(' ')
      .slice(0, length);
  const generated = (count: number, make: () => string): string[] => fresh(Array.from({ length: count }, make));
  const cases: [name: string, words: string[], distances: number[], queryCount: number][] = [
    ['100k words, 5,000 characters', chineseWords(), [1, 2], 100],
    ['20k phrases, 40-character queries', generated(20_000, () => phraseOf(40)), [2, 5], 100],
    ['5k phrases, 200-character queries', generated(5000, () => phraseOf(200)), [2, 5], 100],
    [ENGLISH.name, english, [4, 5], 60],
  ];
  const row = comparison('Large alphabets, long queries and large distances');
  for (const [name, words, distances, queryCount] of cases) {
    const [map, dawg] = [searchableMapOf(words), Dawg.from(words)];
    for (const k of distances)
      row(`${name}, k=${k}`, 'MiniSearch', await raceFuzzyGet(map, dawg, typos(words, queryCount), k));
  }
}
