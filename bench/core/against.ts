import assert from 'node:assert/strict';
import type * as autocomplete from '../../dist/search/autocomplete/index.js';
import { filesAt, stemOf } from '../../scripts/data/hunspell.js';
import { seeded } from '../../test/support/random.js';
import type { Library as Spelling } from '../speller/held-out.js';
import { libraryIn } from '../support/commit-package.js';
import { chineseWords, ENGLISH, entriesOf, typos, wordsOf } from '../support/lists.js';
import { raceAfresh } from '../support/measure.js';
import { table, time, times } from '../support/table.js';

type Library = Spelling & typeof autocomplete;
type Job = (query: string) => unknown;

/** The same work by another commit and by this one. All kinds run before any is timed, as in a program that mixes them. */
export async function against({ name, folder }: { name: string; folder: string }): Promise<void> {
  const libraries = await Promise.all([folder, '.'].map((own) => libraryIn<Library>(own)));
  const [entries, english, chinese] = [entriesOf(ENGLISH), wordsOf(ENGLISH), chineseWords()];
  const jobsOn = <Index>(make: (library: Library) => Index, ask: (index: Index, query: string) => unknown): Job[] =>
    libraries.map(make).map((index) => (query) => ask(index, query));
  const fuzzy = (
    k: number,
    ignoreCase = false,
    make = ({ Dawg }: Library): Spelling['Dawg']['prototype'] | Spelling['Trie']['prototype'] =>
      Dawg.fromEntries(entries),
  ): Job[] => jobsOn(make, (set, query) => set.fuzzy(query, k, { transpositions: true, ignoreCase }));
  const works: [work: string, words: string[], count: number, jobs: Job[]][] = [
    ...[20_000, 2500, 400, 60].map((count, place): (typeof works)[0] => [
      `k=${place + 1}`,
      english,
      count,
      fuzzy(place + 1),
    ]),
    ['k=2, `ignoreCase`', english, 2500, fuzzy(2, true)],
    [
      'k=2 in a `Trie`',
      english,
      1000,
      fuzzy(2, false, ({ Trie }) => entries.reduce((trie, entry) => trie.add(...entry), new Trie())),
    ],
    ['k=1 in Chinese', chinese, 20_000, fuzzy(1, false, ({ Dawg }) => Dawg.from(chinese))],
    [
      '`check`',
      english,
      20_000,
      jobsOn(
        (own) => own.englishSpeller(),
        (speller, word) => speller.check(word),
      ),
    ],
    [
      '`check` in German',
      english,
      5000,
      jobsOn(
        (own) => new own.Speller(own.compileHunspell(filesAt(stemOf('de')))),
        (speller, word) => speller.check(word),
      ),
    ],
    [
      '`Typeahead`',
      english,
      500,
      jobsOn(
        (own) => new own.Typeahead(english),
        (index, query) => index.search(query),
      ),
    ],
  ];
  const random = seeded(1);
  for (const [, words, count, [theirs, ours]] of works)
    for (const query of typos(words, Math.min(3000, count), random)) assert.deepEqual(ours(query), theirs(query));
  const row = table(`Against ${name}`, 'Work', name, 'This one', 'Faster by');
  for (const [work, words, count, jobs] of works) {
    const { nanoseconds, lead } = raceAfresh(() => typos(words, count, random), ...jobs);
    row(work, ...nanoseconds.map(time), times(lead));
  }
}
