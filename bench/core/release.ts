import assert from 'node:assert/strict';
import * as today from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';
import { requireDebian } from '../support/debian.js';
import { chineseWords, ENGLISH, entriesOf, POLISH, typos, wordsOf } from '../support/lists.js';
import { raceAfresh } from '../support/measure.js';
import { fromRelease, RELEASE } from '../support/release.js';
import { table, time, times } from '../support/table.js';

type Library = typeof today;

interface Subject {
  readonly words: readonly string[];
  /** The release's, then today's. */
  readonly sets: readonly today.WordSet[];
}

const QUERIES_BY_DISTANCE = [0, 20_000, 2500, 400, 60];

/** All the kinds of lookup run by turns before any is timed, as in a program that mixes them. */
export async function release(): Promise<void> {
  requireDebian({ wpolish: POLISH.path });
  const libraries = [await fromRelease<Library>('index.js'), today];
  const subject = (words: readonly string[], make: (library: Library) => today.WordSet): Subject => ({
    words,
    sets: libraries.map(make),
  });
  const entries = entriesOf(ENGLISH);
  const english = subject(wordsOf(ENGLISH), ({ Dawg }) => Dawg.fromEntries(entries));
  const trie = subject(english.words, ({ Trie }) => entries.reduce((set, entry) => set.add(...entry), new Trie()));
  const polishDawg = today.Dawg.from(wordsOf(POLISH));
  const random = seeded(1);
  const polishSample = Array.from({ length: 200_000 }, () => polishDawg.at(random(polishDawg.size)) as string);
  const polish = subject(polishSample, ({ decodeDawg }) => decodeDawg(today.encodeDawg(polishDawg)));
  const ideographs = chineseWords();
  const chinese = subject(ideographs, ({ Dawg }) => Dawg.from(ideographs));

  const cases: [name: string, subject: Subject, k: number, ignoreCase?: boolean][] = [
    [ENGLISH.name, english, 1],
    [ENGLISH.name, english, 2],
    [`${ENGLISH.name}, \`ignoreCase\``, english, 2, true],
    [POLISH.name, polish, 2],
    [`${ENGLISH.name} in a \`Trie\``, trie, 2],
    ['100k words, 5,000 characters', chinese, 1],
    [ENGLISH.name, english, 3],
    [ENGLISH.name, english, 4],
  ];
  for (let round = 0; round < 10; round++) {
    for (const [, { words, sets }, k, ignoreCase] of cases) {
      for (const query of typos(words, Math.min(300, QUERIES_BY_DISTANCE[k] >> 2), random)) {
        const [theirs, ours] = sets.map((set) => set.fuzzy(query, k, { transpositions: true, ignoreCase }));
        assert.deepEqual(ours, theirs);
      }
    }
  }
  const row = table(`Against the release ${RELEASE}`, 'Work', 'Release', 'Now', 'Faster by');
  for (const [name, { words, sets }, k, ignoreCase] of cases) {
    const options = { transpositions: true, ignoreCase };
    const { nanoseconds, lead } = raceAfresh(
      () => typos(words, QUERIES_BY_DISTANCE[k], random),
      ...sets.map((set) => (query: string) => set.fuzzy(query, k, options)),
    );
    row(`${name}, k=${k}`, ...nanoseconds.map(time), times(lead));
  }
}
