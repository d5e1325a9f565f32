import english from 'dictionary-en';
import { hermesApp } from '../../checks/support/hermes.js';
import { englishDictionary } from '../../dist/spell/en/index.js';
import { encodeDictionary, encodeReadyDictionary } from '../../dist/spell/index.js';
import { correctionsOf } from '../../scripts/data/libreoffice.js';
import { median } from '../support/measure.js';
import { table, time, times } from '../support/table.js';

const RUNS = 9;
const LATER_CALLS = 300;

/** Prints the milliseconds of loading, of all up to the first suggestion, and of the slowest call after it. */
const timing = (imports: string, load: string, check: string, later: readonly string[]): string => `${imports}
  const start = Date.now();
  const speller = ${load};
  const loaded = Date.now();
  if (speller.suggest('recieve')[0] !== 'receive') throw new Error('The first suggestion is wrong.');
  const first = Date.now();
  let slowest = 0;
  for (const word of ${JSON.stringify(later)}) {
    const before = Date.now();
    if (!speller.${check}(word)) speller.suggest(word);
    slowest = Math.max(slowest, Date.now() - before);
  }
  print(JSON.stringify([loaded - start, first - start, slowest]));`;

export function onHermes(): void {
  const typos = correctionsOf('en').map(([wrong]) => wrong);
  const later = Array.from(
    { length: LATER_CALLS },
    (_, place) => typos[Math.floor((place * typos.length) / LATER_CALLS)],
  );
  const ours = (open: string, bytes: Uint8Array, options = ''): (() => number[]) =>
    hermesApp(
      timing(
        `import { ${open}, Speller } from './dist/spell/index.js';`,
        `new Speller(${open}(bytes${options}))`,
        'check',
        later,
      ),
      { bytes },
    );
  const [aff, dic] = [english.aff, english.dic].map((bytes) => Buffer.from(bytes).toString());
  const ready = encodeReadyDictionary(englishDictionary());
  const apps = {
    // A few of nspell's suggestions take seconds here, so it gets fewer.
    nspell: hermesApp(
      timing(`import nspell from './bench/node_modules/nspell';`, 'nspell(aff, dic)', 'correct', later.slice(0, 10)),
      { aff, dic },
    ),
    '`decodeDictionary`': ours('decodeDictionary', encodeDictionary(englishDictionary())),
    '`openDictionary`': ours('openDictionary', ready),
    '`openDictionary`, with no checksum': ours('openDictionary', ready, ', { checksum: false }'),
  };
  const rounds = Array.from({ length: RUNS }, () => Object.values(apps).map((run) => run()));
  const row = table(
    'English on Hermes, from bytes in memory',
    'By',
    'Loading',
    'To the first suggestion',
    'Slowest later call',
    'Faster by',
  );
  const mediansAt = (place: number): number[] =>
    [0, 1, 2].map((step) => 1e6 * median(rounds.map((round) => round[place][step])));
  for (const [place, name] of Object.keys(apps).entries())
    row(name, ...mediansAt(place).map(time), times(mediansAt(0)[1] / mediansAt(place)[1]));
}
