import assert from 'node:assert/strict';
import { Dawg } from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';
import { ENGLISH, entriesOf, fresh, typos, wordsOf } from '../support/lists.js';
import { median, once, race } from '../support/measure.js';
import { searchableMapOf } from '../support/minisearch.js';
import { comparison } from '../support/table.js';

export async function basics(): Promise<void> {
  const words = wordsOf(ENGLISH);
  const dawg = Dawg.fromEntries(entriesOf(ENGLISH));
  const row = comparison('Membership and building');

  const set = new Set(words);
  const random = seeded(1);
  const present = fresh(Array.from({ length: 5000 }, () => words[random(words.length)]));
  for (const [name, queries] of Object.entries({ typos: typos(words, 5000), words: present })) {
    for (const query of queries) assert.equal(dawg.has(query), set.has(query));
    const [theirs, ours] = await race(
      () => queries.reduce((count, query) => count + Number(set.has(query)), 0),
      () => queries.reduce((count, query) => count + Number(dawg.has(query)), 0),
    );
    row(`\`has\`, ${name}`, '`Set.has`', [theirs / queries.length, ours / queries.length]);
  }
  // A string that has just been read has no hash yet, and `Set` has to work it out.
  const buffers = typos(words, 5000).map((query) => Buffer.from(query));
  const onNewStrings = (index: { has(word: string): boolean }): number => {
    const queries = buffers.map(String);
    return once(() => queries.filter((query) => index.has(query)))[1] / queries.length;
  };
  const rounds = Array.from({ length: 101 }, () => [set, dawg].map(onNewStrings));
  const medians = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  row('`has`, typos in new strings', '`Set.has`', medians);

  row(
    'build from sorted words, no reverse index',
    "MiniSearch's map",
    await race(
      () => searchableMapOf(words),
      () => Dawg.from(words, { reverseIndex: false }),
    ),
  );
}
