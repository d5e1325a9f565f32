// Fits src/spell/error-model/fitted.ts: npm run fit -- LEARNER_PAIRS [--passes N] [--worth] [NAME…]
// Fits src/spell/documents/fitted.ts: npm run fit -- --trees FOLDER [--worth]
// docs/spelling.md says where the data come from. The same data and numbers always give the same result.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { trialsOf } from './fit/losses.js';
import { type Name, Objective, values } from './fit/objective.js';
import { type Sample, samplesFrom } from './fit/samples.js';
import { Spellers } from './fit/spellers.js';
import { fitTypos } from './fit/typos.js';

/** A smaller gain, in points, is taken for noise. */
const MIN_GAIN = 0.003;
const STEPS = [0.3, 0.1, 0.03];
/** With one of these, a number has no effect, or the code that it guards always runs or never does. */
const NEUTRAL = [0.001, 1, 1000];
/** Correcting builds on suggesting, so that is settled first. */
const STAGES: Sample['task'][][] = [['suggest'], ['context', 'correct', 'segment']];

const options = {
  passes: { type: 'string', default: '3' },
  worth: { type: 'boolean' },
  trees: { type: 'string' },
} as const;
const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
const [learnersPath, ...named] = positionals;
if ((learnersPath ?? flags.trees) === undefined)
  throw new Error('Give the path of the learner misspellings, or --trees.');
const unknown = named.find((name) => !(name in values));
if (unknown !== undefined) throw new Error(`The model has no number called ${unknown}.`);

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

function fitModel(): void {
  const spellers = new Spellers(learnersPath);
  const isRight = (word: string, language: string): boolean => spellers.for({ language }, 0).check(word);
  const samples = samplesFrom({ heldOut: false, scale: 1, learnersPath, isRight });
  let waiting = (named.length > 0 ? named : Object.keys(values)) as Name[];
  for (const tasks of STAGES) {
    if (waiting.length === 0) break;
    const own = samples.filter(({ task }) => tasks.includes(task));
    const objective = new Objective(own.map((sample) => ({ weight: sample.weight, ...trialsOf(sample, spellers) })));
    const names = waiting.filter((name) => objective.reads(name));
    waiting = waiting.filter((name) => !names.includes(name));
    console.log(`${tasks.join(', ')}: ${names.length} numbers, loss ${objective.loss.toFixed(3)}`);
    for (let pass = 0; pass < Number(flags.passes); pass++) {
      for (const name of names) improve(objective, name, STEPS[Math.min(pass, STEPS.length - 1)]);
      save('src/spell/error-model/fitted.ts', values);
      console.log(`after pass ${pass + 1}: loss ${objective.loss.toFixed(3)}`);
    }
    for (const name of flags.worth ? names : []) {
      const losses = NEUTRAL.map((value) => (value === values[name] ? Infinity : -objective.try(name, value)));
      const worth = Math.min(...losses);
      console.log(
        `${name} = ${values[name]}: worth ${worth.toFixed(3)} against ${NEUTRAL[losses.indexOf(worth)].toFixed()}`,
      );
    }
  }
  for (const name of waiting) console.log(`${name}: never read`);
}

if (learnersPath !== undefined) fitModel();
// The features of a typo build on the model, so they are fitted after it.
if (flags.trees !== undefined) save('src/spell/documents/fitted.ts', fitTypos(flags.trees, flags.worth === true));
