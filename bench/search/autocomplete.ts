import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { Autocomplete } from '../../dist/search/autocomplete/index.js';
import { MEDIUM, sampleOf, typos, wordsOf } from '../support/lists.js';
import { once, raceOver, retained } from '../support/measure.js';
import { comparison, megabytes, time } from '../support/table.js';

const keystrokesOf = (words: readonly string[]): string[] =>
  words.flatMap((word) => Array.from(word, (_, index) => word.slice(0, index + 1)));

export async function autocomplete(): Promise<void> {
  const entries = sampleOf(wordsOf(MEDIUM), 100_000).sort();
  const [[index, buildTime], bytes] = await retained(() => once(() => new Autocomplete(entries)));
  const ours = (query: string): string[] => index.search(query, { limit: 10 });
  const typed = typos(entries, 40);
  const keystrokes = keystrokesOf(typed);

  const fuse = new Fuse(entries, { threshold: 0.3, ignoreLocation: true });
  const micro = new uFuzzy({ intraMode: 1 });
  const mini = new MiniSearch({ fields: ['text'] });
  mini.addAll(entries.map((text, id) => ({ id, text })));

  const row = comparison('Autocomplete: top 10 of 100,000 entries');
  const work = 'a keystroke';
  row(
    work,
    'Fuse.js',
    await raceOver(keystrokesOf(typed.slice(0, 5)), (query) => fuse.search(query, { limit: 10 }), ours),
  );
  row(work, 'uFuzzy', await raceOver(keystrokes, (query) => micro.search(entries, query), ours));
  const miniSearch = (query: string): unknown => mini.search(query, { prefix: true, fuzzy: 0.3 }).slice(0, 10);
  row(work, 'MiniSearch', await raceOver(keystrokes, miniSearch, ours));
  console.log(`\nThe index took ${time(buildTime)} to build, and keeps ${megabytes(bytes)}.`);
}
