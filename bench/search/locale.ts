import assert from 'node:assert/strict';
import { LocaleSearch } from '../../dist/locale/index.js';
import { proseOf } from '../support/lists.js';
import { race } from '../support/measure.js';
import { comparison, time } from '../support/table.js';

/** Tries only the lengths that expansions such as ß to ss can give, and takes each unit for a grapheme. */
function compareSlices(text: string, pattern: string): [number, number][] {
  const { compare } = new Intl.Collator('de', { usage: 'search', sensitivity: 'base' });
  const spans: [number, number][] = [];
  for (let start = 0; start < text.length; start++) {
    for (let end = start + (pattern.length >> 1); end <= Math.min(text.length, start + 2 * pattern.length); end++) {
      if (compare(text.slice(start, end), pattern) !== 0) continue;
      spans.push([start, end]);
      start = end - 1;
      break;
    }
  }
  return spans;
}

const germanised = (length: number): string =>
  proseOf(length).toString().replaceAll('ss', 'ß').replaceAll('ue', 'ü').replaceAll(' p', ' P').replaceAll('ia', 'iá');

export async function localeSearch(): Promise<void> {
  const text = germanised(1e6);
  // Compiled afresh each time, so that nothing learned from the text is carried over.
  const findAll = (within: string, pattern: string): unknown =>
    new LocaleSearch('de', { loose: true }).findAll(within, pattern);
  const row = comparison('LocaleSearch: all matches in 1 MB, German, loose');
  for (const pattern of ['value', 'process', 'the']) {
    assert.deepEqual(findAll(text, pattern), compareSlices(text, pattern));
    row(
      `"${pattern}"`,
      'comparing slices',
      await race(
        () => compareSlices(text, pattern),
        () => findAll(text, pattern),
      ),
    );
  }
  const longer = germanised(1e7);
  const [short, long] = await race(
    () => findAll(text, 'process'),
    () => findAll(longer, 'process'),
  );
  console.log(`\nA character takes ${time(short / text.length)} in 1 MB, and ${time(long / longer.length)} in 10 MB.`);
}
