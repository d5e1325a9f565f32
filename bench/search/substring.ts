import assert from 'node:assert/strict';
import { SubstringIndex, SubstringSet } from '../../dist/search/substring/index.js';
import { fresh, MEDIUM, sampleOf, typos, wordsOf } from '../support/lists.js';
import { once, raceOver, retained } from '../support/measure.js';
import { comparison, time, times, whole } from '../support/table.js';

/** Queries with few results: each is six letters from inside a word. */
const selectiveQueries = (words: readonly string[], count: number): string[] =>
  fresh(
    sampleOf(
      words.filter((word) => word.length >= 8),
      count,
    ).map((word) => word.slice(1, 7)),
  );

export async function substringCollections(): Promise<void> {
  const words = wordsOf(MEDIUM);
  const row = comparison('Substring collections');
  const scanOf =
    (names: readonly string[]) =>
    (text: string): string[] =>
      names.filter((name) => name.includes(text));

  const [index, bytes] = await retained(() => new SubstringIndex(words.map((key) => ({ key }))));
  const queries = selectiveQueries(words, 200);
  for (const text of queries)
    assert.deepEqual(
      index.query(text).map(({ result }) => result),
      scanOf(words)(text),
    );
  row(
    '`SubstringIndex`, 274k words',
    '`filter` with `includes`',
    await raceOver(queries, scanOf(words), (text) => index.query(text)),
  );

  const names = sampleOf(words, 100_000);
  const set = new SubstringSet(names);
  const nameQueries = selectiveQueries(names, 200);
  for (const text of nameQueries) assert.deepEqual(set.find(text), scanOf(names)(text));
  row(
    '`SubstringSet`, 100k names',
    '`filter` with `includes`',
    await raceOver(nameQueries, scanOf(names), (text) => set.find(text)),
  );

  const many = selectiveQueries(words, 2000);
  const misspelled = typos(many, 4000).filter((text) => index.query(text).length === 0);
  const [plain] = await raceOver(many, (text) => index.query(text));
  const [corrected] = await raceOver(misspelled, (text) => index.query(text, { correct: true }));
  console.log(`\nA corrected query takes ${time(corrected)}, which is ${times(corrected / plain)} a plain one.`);
  console.log(`SubstringIndex keeps ${(bytes / words.join('').length).toFixed(1)} bytes for a character.`);

  for (const size of [2500, 25_000, 250_000]) {
    const all = sampleOf(words, size);
    const victims = sampleOf(all, 1000);
    const sized = new SubstringSet(all);
    const rounds = Array.from({ length: 20 }, () => {
      const [, nanoseconds] = once(() => victims.map((name) => sized.delete(name)));
      for (const name of victims) sized.add(name);
      return nanoseconds;
    });
    console.log(`Deleting from a SubstringSet of ${whole(size)} takes ${time(Math.min(...rounds) / victims.length)}.`);
  }
}
