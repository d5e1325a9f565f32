// Fits the signs of a typo on projects whose typos are labelled: a folder NAME, with `typo<TAB>right` lines in NAME.tsv.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Directives } from '../../src/spell/documents/directives.js';
import { BUNDLED_LISTS } from '../../src/spell/documents/document-checker.js';
import { type Signs, WEIGHTS } from '../../src/spell/documents/fitted.js';
import { Reviewer } from '../../src/spell/documents/reviewer.js';
import { syntaxByName, syntaxByStart } from '../../src/spell/documents/syntax.js';
import { chanceFrom, MIN_CHANCE, type Typos } from '../../src/spell/documents/typos.js';
import { Usage } from '../../src/spell/documents/usage.js';
import { englishSpeller } from '../../src/spell/en/index.js';

/** Each file is also judged as if it were all of its project, as a lone document is. That counts for less. */
const WEIGHT_ALONE = 0.25;
/** Draws the weights towards 0, where the data say little. */
const SHRINKAGE = 0.03;
const ROUNDS = 80;
const NAMES = Object.keys(WEIGHTS) as (keyof Signs)[];

export interface Example {
  readonly tree: string;
  readonly word: string;
  readonly signs: Signs;
  readonly isTypo: boolean;
  readonly weight: number;
}

export const treesIn = (folder: string): string[] =>
  readdirSync(folder).flatMap((name) => /^(.*)\.tsv$/.exec(name)?.[1] ?? []);

export const labelsOf = (folder: string, tree: string): Map<string, string> =>
  new Map(
    readFileSync(join(folder, `${tree}.tsv`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t') as [string, string]),
  );

/** One for each distinct unknown word of a tree. */
export function examplesIn(folder: string): Example[] {
  const reviewer = new Reviewer(englishSpeller(), BUNDLED_LISTS);
  return treesIn(folder).flatMap((tree) => {
    const labels = labelsOf(folder, tree);
    const paths = readdirSync(join(folder, tree), { recursive: true, encoding: 'utf8' })
      .sort()
      .map((name) => join(folder, tree, name));
    const texts = paths.filter((path) => statSync(path).isFile()).map((path) => [path, readFileSync(path, 'utf8')]);
    const inProject = reviewer.typosBy(texts.reduce((usage, [, text]) => usage.learn(text), new Usage()));
    const examples = new Map<string, Example>();
    for (const [name, text] of texts) {
      const syntax = syntaxByName(name) ?? syntaxByStart(text);
      const setting = { syntax, name, language: 'en', isTechnical: true, ignored: [], directives: new Directives() };
      const judges: [Typos, number][] = [
        [inProject, 1],
        [reviewer.typosBy(new Usage().learn(text)), WEIGHT_ALONE],
      ];
      for (const { word } of reviewer.review(text, setting).misspellings) {
        for (const [typos, weight] of judges) {
          const [{ signs }, key] = [typos.judge(word), word.toLowerCase()];
          if (signs && !examples.has(key + weight))
            examples.set(key + weight, { tree, word: key, signs, weight, isTypo: labels.has(key) });
        }
      }
    }
    return [...examples.values()];
  });
}

/** Logistic regression, by Newton's method on one weight at a time. Each sign is centred, which makes that quick. */
export function weightsFrom(examples: readonly Example[], names: readonly (keyof Signs)[] = NAMES): Signs {
  const weights = Object.fromEntries(NAMES.map((name) => [name, 0])) as Signs;
  const meanOf = (name: keyof Signs): number =>
    examples.reduce((sum, { signs }) => sum + signs[name], 0) / examples.length;
  const centres = names.map((name) => (name === 'any' ? 0 : meanOf(name)));
  const scores = examples.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, name] of names.entries()) {
      let [slope, curve] = [-SHRINKAGE * weights[name], SHRINKAGE];
      for (const [index, { signs, isTypo, weight }] of examples.entries()) {
        const [chance, value] = [1 / (1 + Math.exp(-scores[index])), signs[name] - centres[place]];
        slope += weight * value * (Number(isTypo) - chance);
        curve += weight * value * value * chance * (1 - chance);
      }
      const step = (0.7 * slope) / curve;
      weights[name] += step;
      for (const [index, { signs }] of examples.entries()) scores[index] += step * (signs[name] - centres[place]);
    }
  }
  weights.any -= names.reduce((sum, name, place) => sum + weights[name] * centres[place], 0);
  return weights;
}

/** The chance of each example, by weights that were fitted on the other trees. */
export function chancesUnseen(examples: readonly Example[], names = NAMES): number[] {
  const trees = [...new Set(examples.map(({ tree }) => tree))];
  const weights = trees.map((tree) =>
    weightsFrom(
      examples.filter((own) => own.tree !== tree),
      names,
    ),
  );
  return examples.map(({ tree, signs }) => chanceFrom(signs, weights[trees.indexOf(tree)]));
}

export function fitTypos(folder: string, printsWorth: boolean): Signs {
  const examples = examplesIn(folder);
  const lossOf = (chances: readonly number[]): number =>
    examples.reduce(
      (sum, { isTypo, weight }, index) => sum - weight * Math.log(isTypo ? chances[index] : 1 - chances[index]),
      0,
    );
  const chances = chancesUnseen(examples);
  const alarms = examples.filter(({ weight }, index) => weight === 1 && chances[index] >= MIN_CHANCE);
  const real = alarms.filter(({ isTypo }) => isTypo).length;
  console.log(
    `typos, each tree by the others: ${real} real of ${alarms.length} reported, loss ${lossOf(chances).toFixed(1)}`,
  );
  const weights = weightsFrom(examples);
  for (const name of printsWorth ? NAMES.slice(1) : []) {
    const worth =
      lossOf(
        chancesUnseen(
          examples,
          NAMES.filter((other) => other !== name),
        ),
      ) - lossOf(chances);
    console.log(`${name} = ${weights[name].toFixed(2)}: worth ${worth.toFixed(1)}`);
  }
  return weights;
}
