import * as english from '../dist/spell/en/index.js';
import * as hunspell from '../dist/spell/hunspell/index.js';
import * as spell from '../dist/spell/index.js';
import { filesAt, hunspellAsm, stemOf } from '../scripts/data/hunspell.js';
import { correctionsOf, distinctWordsOf } from '../scripts/data/libreoffice.js';
import { isHeldOut, type Pair } from '../scripts/data/misspellings.js';
import { countsOf } from '../scripts/fit/samples.js';
import { seeded } from '../test/support/random.js';
import { cleanProse } from './speller/clean-prose.js';
import { heldOut, type Library } from './speller/held-out.js';
import { keyboard } from './speller/keyboard.js';
import { queries } from './speller/queries.js';
import { libraryIn } from './support/commit-package.js';
import { typos } from './support/lists.js';
import { retained } from './support/measure.js';
import { flagsOf, OTHERS, runSections } from './support/sections.js';
import { table, whole } from './support/table.js';

const { values, positionals } = flagsOf({ pairs: { type: 'string' }, trees: { type: 'string' } });
const libraries = await Promise.all([...OTHERS.map(({ folder }) => folder), '.'].map((own) => libraryIn<Library>(own)));
/** Hunspell can take half a second for a word, so it sits out any larger sample. */
const MOST_FOR_HUNSPELL = 400;

const percent = (count: number, { length }: readonly unknown[]): string => ((100 * count) / length).toFixed(1);
const placeOf = (suggestions: readonly string[], right: string): number =>
  suggestions.findIndex((word) => word.toLowerCase() === right.toLowerCase());
const firstRight = (checker: { suggest(word: string): string[] }, pairs: readonly Pair[]): string =>
  percent(pairs.filter(([wrong, right]) => placeOf(checker.suggest(wrong), right) === 0).length, pairs);

/** Random edits of right words that make wrong ones. */
function typoPairs(words: readonly string[], speller: spell.Speller, count: number): Pair[] {
  const random = seeded(count);
  const pairs: Pair[] = [];
  while (pairs.length < count) {
    const right = words[random(words.length)];
    const [wrong] = typos([right], 1, random);
    if (right.length > 4 && speller.check(right) && !speller.check(wrong)) pairs.push([wrong, right]);
  }
  return pairs;
}

async function memory(): Promise<void> {
  const used = (): unknown => [english.englishSpeller().add('zorvath')].filter((speller) => speller.suggest('recieve'));
  used();
  const [spellers, bytes] = await retained(() => Array.from({ length: 300 }, used));
  console.log(
    `\nA further speller keeps ${(bytes / spellers.length / 1000).toFixed(1)} KB after its first suggestion.`,
  );
}

/** Rare words are the held-out ones of LibreOffice's translation that are not among the 10,000 commonest. */
async function compareCounts(): Promise<void> {
  const row = table(
    'First suggestion right, in percent',
    'Language',
    'Misspellings',
    'Pairs',
    'Hunspell',
    'No counts',
    '1,000 counts',
    '3,000 counts',
    '10,000 counts',
  );
  for (const language of ['de', 'fr', 'cs']) {
    const common = countsOf(language);
    const files = filesAt(stemOf(language));
    const spellers = [0, 1000, 3000, 10_000].map((count) => {
      const weights = common.slice(0, count);
      return new spell.Speller(hunspell.compileHunspell(files, { weights }));
    });
    const peer = (await hunspellAsm())(files);
    const isCommon = new Set(common.map(([word]) => word.toLowerCase()));
    const rare = distinctWordsOf(language).filter(
      (word) => !isCommon.has(word.toLowerCase()) && isHeldOut([word, word]),
    );
    const sets = {
      'held-out corrections': correctionsOf(language).filter(
        (pair) => isHeldOut(pair) && !peer.spell(pair[0]) && peer.spell(pair[1]),
      ),
      'edits of rare words': typoPairs(rare, spellers[0], MOST_FOR_HUNSPELL),
      'more such edits': typoPairs(rare, spellers[0], 5000),
    };
    for (const [kind, pairs] of Object.entries(sets)) {
      const theirs = pairs.length > MOST_FOR_HUNSPELL ? '' : firstRight(peer, pairs);
      row(language, kind, whole(pairs.length), theirs, ...spellers.map((speller) => firstRight(speller, pairs)));
    }
  }
}

await runSections(positionals, {
  'held-out': () => heldOut(libraries, values.pairs ?? 'bench/by-ear.tsv'),
  'clean-prose': () =>
    cleanProse(
      {
        'with pairs': libraries.map((own) => own.englishSpeller([], { context: own.englishPairs() })),
        'with no pairs': libraries.map((own) => own.englishSpeller()),
      },
      values.trees,
    ),
  queries,
  keyboard,
  memory,
  counts: compareCounts,
});
