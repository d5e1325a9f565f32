import assert from 'node:assert/strict';
import { SuffixArray as MnemonistSuffixArray } from 'mnemonist';
import { SuffixArray } from '../../dist/search/substring/index.js';
import { sortSuffixes } from '../../src/search/suffix-array/sort.js';
import { proseOf } from '../support/lists.js';
import { once, race, retained } from '../support/measure.js';
import { comparison, table, time, whole } from '../support/table.js';

function fibonacci(length: number): Buffer {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return Buffer.from(longer.slice(0, length));
}

export async function suffixArray(sizesInMegabytes: readonly number[]): Promise<void> {
  const text = proseOf(1e6).toString();
  const misplaced = (order: readonly number[]): number =>
    order.filter((suffix, index) => index > 0 && text.slice(order[index - 1]) >= text.slice(suffix)).length;
  assert.equal(misplaced([...sortSuffixes(Buffer.from(text), 256)]), 0);
  const times = await race(
    () => new MnemonistSuffixArray(text),
    () => new SuffixArray(text),
  );
  comparison('SuffixArray')('build, 1 MB', 'mnemonist', times);
  console.log(
    `\nSuffixes out of order: none of ours, ${whole(misplaced(new MnemonistSuffixArray(text).array))} of mnemonist's.`,
  );

  const row = table(
    'SuffixArray: time to build, for a byte',
    'Size',
    'Prose',
    'One letter',
    'Fibonacci',
    'Bytes kept for a byte',
  );
  for (const length of sizesInMegabytes.map((size) => size * 1e6)) {
    const perByte = (data: Buffer): string =>
      time(Math.min(...[1, 2].map(() => once(() => new SuffixArray(data))[1])) / length);
    const [, kept] = await retained(() => new SuffixArray(proseOf(length)));
    const texts = [proseOf(length), Buffer.alloc(length, 'a'), fibonacci(length)];
    row(`${length / 1e6} MB`, ...texts.map(perByte), (kept / length).toFixed(1));
  }
}
