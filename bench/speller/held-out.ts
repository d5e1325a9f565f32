import type * as core from '../../dist/index.js';
import type * as context from '../../dist/spell/en/context.js';
import type * as english from '../../dist/spell/en/index.js';
import type * as hunspell from '../../dist/spell/hunspell/index.js';
import type * as spell from '../../dist/spell/index.js';
import { filesAt, stemOf } from '../../scripts/data/hunspell.js';
import { countsOf, fixesPlant, type Sample, type SpellerSetup, samplesFrom } from '../../scripts/fit/samples.js';
import { getOrCreate } from '../../src/base/maps.js';
import { once } from '../support/measure.js';
import { table, time, whole } from '../support/table.js';

export type Library = typeof core & typeof english & typeof context & typeof hunspell & typeof spell;

/** The spellers take turns after this many words, so that a change in the machine's load affects all alike. */
const TURN = 25;
const SURE = 0.9;
const DEFAULT_CONFIDENCE = 0.75;

const percent = (count: number, total: number): string => ((100 * count) / Math.max(1, total)).toFixed(1);
const placeOf = (suggestions: readonly string[], right: string): number =>
  suggestions.findIndex((word) => word.toLowerCase() === right.toLowerCase());

function spellerOf(library: Library, { language, with: extra }: SpellerSetup): spell.Speller {
  const weights = extra === 'counts' ? countsOf(language) : undefined;
  if (language !== 'en') return new library.Speller(library.compileHunspell(filesAt(stemOf(language)), { weights }));
  if (extra === 'words') return new library.Speller(library.Dawg.from(library.englishDawg()));
  return library.englishSpeller([], { context: extra === 'pairs' ? library.englishPairs() : undefined });
}

/** For each speller, the cells of the sample's row. */
function scoresOf(sample: Sample, spellers: readonly spell.Speller[]): string[][] {
  if (sample.task === 'segment') {
    const { clauses } = sample;
    return spellers.map((own) => [
      percent(
        clauses.filter((words) => own.segment(words.join('')).join(' ') === words.join(' ')).length,
        clauses.length,
      ),
    ]);
  }
  if (sample.task === 'correct') {
    const planted = sample.texts.flatMap(({ plants }) => plants).length;
    return spellers.map((own) => {
      const changes = sample.texts.flatMap((text) =>
        own.correct(text.text, { minConfidence: DEFAULT_CONFIDENCE }).changes.map((change) => ({
          ...change,
          isRight: fixesPlant(text, change),
          isAtPlant: text.plants.some(({ start }) => start === change.start),
        })),
      );
      const rightOf = (some: typeof changes): number => some.filter(({ isRight }) => isRight).length;
      const sure = changes.filter(({ confidence }) => confidence >= SURE);
      return [
        percent(rightOf(changes), planted),
        percent(changes.length - rightOf(changes), changes.length),
        percent(rightOf(sure), sure.length),
        // The text has real typos too, and correcting those counts as wrong in the columns above.
        percent(rightOf(sure), sure.filter(({ isAtPlant }) => isAtPlant).length),
      ];
    });
  }
  const questions =
    sample.task === 'suggest'
      ? sample.pairs.map(([wrong, right]) => ({ wrong, right, sides: {} }))
      : sample.texts.flatMap(({ text, plants }) =>
          plants.map(({ start, wrong, right }) => ({
            wrong,
            right,
            sides: { before: text.slice(0, start), after: text.slice(start + wrong.length) },
          })),
        );
  // Other words warm the code and the tables.
  for (const own of spellers) for (const { wrong } of questions) own.suggest(`${wrong.slice(1)}e`);
  const sides = spellers.map(() => ({ took: 0, places: [] as number[] }));
  for (let start = 0; start < questions.length; start += TURN) {
    for (const [side, own] of spellers.entries()) {
      const turn = questions.slice(start, start + TURN);
      const [places, took] = once(() =>
        turn.map(({ wrong, right, sides: around }) => placeOf(own.suggest(wrong, around), right)),
      );
      sides[side].places.push(...places);
      sides[side].took += took;
    }
  }
  return sides.map(({ places, took }) => [
    ...[1, 5].map((top) => percent(places.filter((place) => place >= 0 && place < top).length, places.length)),
    time(took / places.length),
  ]);
}

/** Scores every kind of data that the model is fitted on, on the part that it never saw. */
export function heldOut(libraries: readonly Library[], learnersPath: string): void {
  const known = new Map<string, spell.Speller[]>();
  const spellersFor = (setup: SpellerSetup): spell.Speller[] =>
    getOrCreate(known, `${setup.language} ${setup.with}`, () => libraries.map((library) => spellerOf(library, setup)));
  const isRight = (word: string, language: string): boolean => spellersFor({ language })[0].check(word);
  const samples = samplesFrom({ heldOut: true, scale: 4, learnersPath, isRight });
  for (const [tasks, ...headings] of [
    ['suggest context', 'First', 'First five', 'Mean time'],
    ['correct', 'Fixed', 'Changes wrong', `Right, of those at ${SURE}`, 'Of those at a plant'],
    ['segment', 'Wholly right'],
  ]) {
    const row = table(`Held out: ${tasks.split(' ')[0]}, in percent`, 'Sample', 'Size', ...headings);
    for (const sample of samples.filter(({ task }) => tasks.includes(task))) {
      const items =
        'pairs' in sample
          ? sample.pairs
          : 'texts' in sample
            ? sample.texts.flatMap(({ plants }) => plants)
            : sample.clauses;
      const scores = scoresOf(sample, spellersFor(sample.setup));
      row(
        sample.name,
        whole(items.length),
        ...headings.map((_, column) => scores.map((cells) => cells[column]).join(' → ')),
      );
    }
  }
}
