// Fits src/spell/error-model/fitted.ts: npm run fit -- LEARNER_PAIRS [--passes N] [--languages en,de] [--worth] [NAME…]
// A NAME is one number, or one of the groups suggest, context, correct, foreign, segment, complete and query.
// With none, all are fitted.
// Fits src/spell/documents/fitted.ts: npm run fit -- --trees FOLDER [--worth]
// CONTRIBUTING.md says where the data come from. The same data and numbers always give the same result.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { buildCompletionParts } from './fit/completion-trials.js';
import { fitCorrecting } from './fit/linearised.js';
import { trialsOf } from './fit/losses.js';
import { type Name, Objective, values } from './fit/objective.js';
import { fitQueries } from './fit/query-model.js';
import { type Sample, samplesFrom } from './fit/samples.js';
import { Spellers } from './fit/spellers.js';
import { fitTypos } from './fit/typos.js';

/** A smaller gain, in points, is taken for noise. */
const MIN_GAIN = 0.003;
const STEPS = [0.3, 0.1, 0.03];
/** With one of these, a number has no effect, or the code that it guards always runs or never does. */
const NEUTRAL = [0.001, 1, 1000];
/** The groups of fitted.ts in order, each with its first number and the tasks that it affects. Each builds on those before. */
const GROUPS: Record<string, { first: Name; tasks: Sample['task'][] }> = {
  suggest: { first: 'wordCost', tasks: ['suggest'] },
  context: { first: 'suggestNeighbours', tasks: ['context', 'correct', 'segment'] },
  correct: { first: 'unknown', tasks: ['correct'] },
  foreign: { first: 'foreignStart', tasks: ['correct'] },
  segment: { first: 'unknownRun', tasks: ['segment'] },
  complete: { first: 'backoff', tasks: [] },
  query: { first: 'queryUnknown', tasks: [] },
};

const options = {
  passes: { type: 'string', default: '3' },
  languages: { type: 'string' },
  worth: { type: 'boolean' },
  trees: { type: 'string' },
} as const;
const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
const [learnersPath, ...named] = positionals;
if ((learnersPath ?? flags.trees) === undefined)
  throw new Error('Give the path of the learner misspellings, or --trees.');
const unknown = named.find((name) => !(name in values || name in GROUPS));
if (unknown !== undefined) throw new Error(`The model has no number or group called ${unknown}.`);

function improve(objective: Objective, name: Name, step: number): void {
  const moveBy = (factor: number): boolean => {
    const value = Number((values[name] * factor).toPrecision(values[name] < 10 ? 2 : 3));
    if (value === values[name]) return false;
    objective.try(name, value, MIN_GAIN);
    return values[name] === value;
  };
  const factor = [1 + step, 1 / (1 + step)].find(moveBy);
  while (factor !== undefined && moveBy(factor));
}

function save(path: string, numbers: Readonly<Record<string, number>>): void {
  const lineFor = (line: string, name: string): string =>
    name in numbers ? `  ${name}: ${Number(numbers[name].toFixed(2))},` : line;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^ {2}(\w+): -?[\d.]+,$/gm, lineFor));
}

const saveModel = (): void => save('src/spell/error-model/fitted.ts', values);

/** The numbers of a group that the command line asks for. */
function selectNames(group: string): Name[] {
  const all = Object.keys(values) as Name[];
  const starts = Object.values(GROUPS).map(({ first }) => all.indexOf(first));
  const place = Object.keys(GROUPS).indexOf(group);
  const own = all.slice(starts[place], starts[place + 1]);
  return named.length === 0 || named.includes(group) ? own : own.filter((name) => named.includes(name));
}

/** Coordinate descent, for the losses that are not smooth. */
function fitOneByOne(names: readonly Name[], objective: Objective): void {
  console.log(`${names.length} numbers, loss ${objective.loss.toFixed(3)}`);
  for (let pass = 0; pass < Number(flags.passes); pass++) {
    for (const name of names) {
      improve(objective, name, STEPS[Math.min(pass, STEPS.length - 1)]);
      saveModel();
    }
    console.log(`after pass ${pass + 1}: loss ${objective.loss.toFixed(3)}`);
  }
}

function printWorth(name: Name, objective: Objective): void {
  const losses = NEUTRAL.map((value) => (value === values[name] ? Infinity : -objective.try(name, value)));
  const worth = Math.min(...losses);
  const verdict = `worth ${worth.toFixed(3)} against ${NEUTRAL[losses.indexOf(worth)].toFixed()}`;
  console.log(`${name} = ${values[name]}: ${objective.reads(name) ? verdict : 'never read'}`);
}

function fitModel(): void {
  const spellers = new Spellers(learnersPath);
  const isRight = (word: string, language: string): boolean => spellers.for({ language }, 0).check(word);
  const languages = flags.languages?.split(',');
  let samples: Sample[] | undefined;
  for (const [group, { tasks }] of Object.entries(GROUPS)) {
    const names = selectNames(group);
    if (names.length === 0) continue;
    if (group === 'query') {
      fitQueries(names, learnersPath);
      saveModel();
      continue;
    }
    // The samples take long to make, and the group `complete` has trials of its own.
    if (tasks.length > 0) samples ??= samplesFrom({ heldOut: false, scale: 1, learnersPath, languages, isRight });
    // Fitted on jargon too, the test for another language would learn to distrust any text with an unknown word in it.
    const own = (samples ?? []).filter(
      ({ task, isForLanguage }) => tasks.includes(task) && (group !== 'foreign' || isForLanguage),
    );
    const buildObjective = (): Objective =>
      new Objective(
        group === 'complete'
          ? buildCompletionParts()
          : own.map((sample) => ({ weight: sample.weight, ...trialsOf(sample, spellers) })),
      );
    if (group === 'correct' || group === 'foreign')
      fitCorrecting(names, own, { spellers, rounds: Number(flags.passes), onRound: saveModel });
    else fitOneByOne(names, buildObjective());
    if (!flags.worth) continue;
    const objective = buildObjective();
    for (const name of names) printWorth(name, objective);
  }
}

if (learnersPath !== undefined) fitModel();
// The features of a typo build on the model, so they are fitted after it.
if (flags.trees !== undefined) save('src/spell/documents/fitted.ts', fitTypos(flags.trees, flags.worth === true));
