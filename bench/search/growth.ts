// Looks for accidental quadratic behaviour: a job of ten times the size should take about ten times as long.

import { Dawg, parseWordList, Trie, WildcardAutomaton } from '../../dist/index.js';
import { Autocomplete } from '../../dist/search/autocomplete/index.js';
import { LocaleSearch } from '../../dist/search/locale/index.js';
import { SubstringIndex, SubstringSet } from '../../dist/search/substring/index.js';
import { Speller } from '../../dist/spell/index.js';
import { randomWord, seeded } from '../../test/support/random.js';
import { once } from '../support/measure.js';
import { table, time, times, whole } from '../support/table.js';

const textOf = (length: number): string => randomWord(seeded(1), 'abcdefgé ', length);
const namesOf = (count: number): string[] => Array.from({ length: count }, (_, index) => `name${index.toString(36)}`);

function repeat(count: number, step: (index: number) => unknown): void {
  for (let index = 0; index < count; index++) step(index);
}

/** Each job is run at its given size, and at ten times that size. */
const JOBS: Record<string, [size: number, job: (size: number) => unknown]> = {
  '`commonPrefix` of equal texts': [4000, (size) => new LocaleSearch('en').commonPrefix(textOf(size), textOf(size))],
  '`find` with a long pattern': [2000, (size) => new LocaleSearch('en').find(textOf(size), textOf(size))],
  'Chinese added to a `Trie` between `ignoreCase` lookups': [
    1000,
    (size) => {
      const trie = new Trie();
      repeat(size, (index) =>
        trie.add(String.fromCharCode(0x4e00 + index, 0x4e00)).fuzzy('一一', 0, { ignoreCase: true }),
      );
    },
  ],
  'Deleting from a `Trie` inside searches and filters': [
    4000,
    (size) => {
      const trie = new Trie(namesOf(size));
      for (const [index, name] of namesOf(size).entries()) {
        if (index % 2 === 0) trie.fuzzy(name, 0, { filter: (word) => trie.delete(word) });
        else for (const word of trie.search(new WildcardAutomaton(name))) trie.delete(word);
      }
    },
  ],
  'One name in and out of a `SubstringSet`': [
    10_000,
    (size) => {
      const names = new SubstringSet(namesOf(size));
      repeat(size, () => names.add('names!') && names.find('es!') && names.delete('names!'));
    },
  ],
  'One entry reweighed in an `Autocomplete`, with searches': [
    2000,
    (size) => {
      const entries = new Autocomplete(namesOf(size));
      repeat(size, () => entries.add('other', 1).search('other', { limit: 1 }));
    },
  ],
  'Insertions into a `SubstringIndex`, with queries': [
    2000,
    (size) => {
      const index = new SubstringIndex([]);
      for (const key of namesOf(size)) index.insert({ key }).query('zzz');
    },
  ],
  'One word added to and removed from a `Speller`': [
    10_000,
    (size) => {
      const speller = new Speller(Dawg.from([])).importUserWords({ removed: namesOf(size) });
      repeat(size, () => speller.add('other').remove('other'));
    },
  ],
  'List lines of spaces, commas and quotes': [
    6000,
    (size) => {
      for (const filler of [' ', ',', '"', '1 ', '\t', ' #']) {
        try {
          parseWordList(`1${filler.repeat(size / filler.length)}1\n`.repeat(2));
        } catch {
          // Some of these lists are refused, and the time to refuse them counts too.
        }
      }
    },
  ],
};

export function growth(): void {
  const row = table('At ten times the size', 'Job', 'Size', 'Time', 'Ten times the size takes');
  for (const [name, [size, job]] of Object.entries(JOBS)) {
    const [, small, large] = [size, size, 10 * size].map((own) => once(() => job(own))[1]);
    row(name, whole(size), time(small), times(large / small));
  }
}
