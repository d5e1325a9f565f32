import assert from 'node:assert/strict';
import * as peer from 'fastest-levenshtein';
import { closest, Dawg, editDistance } from '../../dist/index.js';
import { randomWord, seeded } from '../../test/support/random.js';
import { ENGLISH, entriesOf, fresh, sampleOf, typos, wordsOf } from '../support/lists.js';
import { raceAfresh } from '../support/measure.js';
import { table, time, times } from '../support/table.js';

export function distances(): void {
  const words = wordsOf(ENGLISH);
  const random = seeded(3);
  const row = table('Against fastest-levenshtein', 'Work', 'Theirs', 'Ours', 'Faster by');
  const compare = <Input, Result>(
    work: string,
    make: () => Input[],
    theirs: (input: Input) => Result,
    ours: (input: Input) => Result,
  ): void => {
    for (const input of make()) assert.equal(ours(input), theirs(input));
    const { nanoseconds, lead } = raceAfresh(make, theirs, ours);
    row(work, ...nanoseconds.map(time), times(lead));
  };

  const phraseOf = (count: number): string =>
    Array.from({ length: count }, () => words[random(words.length)]).join(' ');
  for (const [name, wordCount] of [
    ['two words', 1],
    ['two texts of 20 words', 20],
  ] as const) {
    compare(
      `\`editDistance\` of ${name}`,
      () => Array.from({ length: 20_000 / wordCount }, () => fresh([phraseOf(wordCount), phraseOf(wordCount)])),
      (pair) => peer.distance(pair[0], pair[1]),
      (pair) => editDistance(pair[0], pair[1]),
    );
  }
  const list = sampleOf(words, 1000);
  for (const [name, source] of [
    ['a typo of one', list],
    ['a typo of another word', words],
  ] as const) {
    compare(
      `\`closest\` in 1,000 words, to ${name}`,
      () => typos(source, 200, random),
      (query) => peer.closest(query, list),
      (query) => closest(query, list),
    );
  }
  const dawg = Dawg.fromEntries(entriesOf(ENGLISH));
  for (const length of [12, 20, 40]) {
    compare(
      `the nearest in ${ENGLISH.name} to ${length} random letters, by \`fuzzy\``,
      () => fresh(Array.from({ length: 4 }, () => randomWord(random, 'abcdefghijklmnopqrstuvwxyz', length))),
      (query) => peer.distance(query, peer.closest(query, words)),
      (query) => dawg.fuzzy(query, Infinity, { limit: 1 })[0].distance,
    );
  }
}
