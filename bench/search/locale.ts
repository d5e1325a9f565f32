import { LocaleSearch } from '../../dist/search/locale/index.js';
import { proseOf } from '../support/lists.js';
import { race } from '../support/measure.js';
import { time } from '../support/table.js';

const germanised = (length: number): string =>
  proseOf(length).toString().replaceAll('ss', 'ß').replaceAll('ue', 'ü').replaceAll(' p', ' P').replaceAll('ia', 'iá');

export async function localeSearch(): Promise<void> {
  const text = germanised(1e6);
  // The pattern is compiled anew each time, so that no run benefits from the comparisons that an earlier one cached.
  const findAll = (within: string, pattern: string): unknown =>
    new LocaleSearch('de', { loose: true }).findAll(within, pattern);
  const longer = germanised(1e7);
  const [short, long] = await race(
    () => findAll(text, 'process'),
    () => findAll(longer, 'process'),
  );
  console.log(`\nA character takes ${time(short / text.length)} in 1 MB, and ${time(long / longer.length)} in 10 MB.`);
}
