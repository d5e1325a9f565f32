// Measures correctQuery on sites and misspellings that it was not fitted on.
import { execSync } from 'node:child_process';
import { Dawg } from '../../dist/index.js';
import { englishPairs } from '../../dist/spell/en/context.js';
import { englishSpeller } from '../../dist/spell/en/index.js';
import { countPairs, countWords, Speller } from '../../dist/spell/index.js';
import { isHeldOut, type Pair, readPairs } from '../../scripts/data/misspellings.js';
import { sentencesOf } from '../../scripts/fit/clean-text.js';
import { fortunes } from '../../scripts/fit/prose.js';
import { buildSite, mistype, randomEdit, realMisspelling, wrongSpace } from '../../scripts/fit/queries.js';
import { typistsPath } from '../../scripts/fit/samples.js';
import { HELD_OUT_PROJECTS } from '../../scripts/fit/software-prose.js';
import { once } from '../support/measure.js';
import { table, time } from '../support/table.js';

const MISTYPED = 1500;
const RIGHT = 4000;

function packageSummaries(): string[] {
  const listed = execSync('apt-cache dumpavail', { encoding: 'utf8', maxBuffer: 1 << 28 });
  return [...new Set(listed.match(/(?<=^Description(?:-en)?: ).*/gm))];
}

const SITES: Readonly<Record<string, () => string[]>> = {
  "Debian's package summaries": packageSummaries,
  'The manuals of four projects': () => sentencesOf(Object.values(HELD_OUT_PROJECTS).flatMap((prose) => prose())),
  Quotations: () => sentencesOf(fortunes('fortunes', 'people', 'wisdom', 'work', 'science', 'politics')),
};

const percent = (count: number, { length }: readonly unknown[], digits = 1): string =>
  ((100 * count) / length).toFixed(digits);

export function queries(): void {
  const misspellings = readPairs(typistsPath()).filter(isHeldOut);
  for (const [name, readTexts] of Object.entries(SITES)) {
    const site = buildSite(readTexts());
    const [words, pairs] = [countWords(site.indexed), countPairs(site.indexed)];
    const lowerCase = Dawg.fromEntries(Array.from(words.entries(), ([word, count]) => [word.toLowerCase(), count]));
    const [alone, withEnglish] = [
      new Speller(words, { context: pairs }),
      englishSpeller([words], { context: [englishPairs(), pairs] }),
    ];
    const tools: Record<string, (query: string) => string> = {
      '`fuzzy` for each word': (query) =>
        query.replace(/\S+/g, (word) => lowerCase.fuzzy(word, 2, { limit: 1, transpositions: true })[0]?.word ?? word),
      '`correct`': (query) => alone.correct(query).text,
      '`correctQuery`': (query) => alone.correctQuery(query).text,
      '`correctQuery`, with English too': (query) => withEnglish.correctQuery(query).text,
    };
    const isKnown = (word: string): boolean => lowerCase.has(word);
    const newQueries = site.unseenQueries.filter((query) => query.split(' ').every(isKnown));
    const mistyped: Pair[][] = [
      mistype(site.queries, MISTYPED, randomEdit, isKnown),
      mistype(site.queries, MISTYPED, realMisspelling(misspellings), isKnown),
      mistype(newQueries, MISTYPED, randomEdit, isKnown),
      mistype(site.queries, MISTYPED, wrongSpace, isKnown),
    ];
    const right = [site.queries, site.unseenQueries].map((own) => own.slice(0, RIGHT));
    const row = table(
      `${name}: two-word queries, in percent`,
      'Tool',
      'Fixed: a random edit',
      'Fixed: a real misspelling',
      'Fixed: an edit, in unindexed text',
      'Fixed: a wrong space',
      'Right, and changed',
      'Right, from unindexed text, and changed',
      'Time for a typo',
    );
    for (const [tool, correct] of Object.entries(tools)) {
      const changed = right.map((own) => percent(own.filter((query) => correct(query) !== query).length, own, 2));
      const [fixed, took] = once(() =>
        mistyped.map((own) => percent(own.filter(([typed, meant]) => correct(typed) === meant).length, own)),
      );
      row(tool, ...fixed, ...changed, time(took / mistyped.flat().length));
    }
    const isEnglish = ([typed]: Pair): boolean =>
      typed.split(' ').every((word) => withEnglish.check(word.toUpperCase()));
    const shares = mistyped.map((own) => percent(own.filter(isEnglish).length, own));
    console.log(`\nWith English, these typos are right words and stay, in percent: ${shares.join(', ')}.`);
  }
}
