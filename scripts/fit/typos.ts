// Fits the classifier of typos on labelled projects. Each is a folder NAME, with `typo<TAB>right` lines in NAME.tsv.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Analysers } from '../../src/spell/documents/analysers.js';
import { Directives } from '../../src/spell/documents/directives.js';
import { BUNDLED_LISTS } from '../../src/spell/documents/document-checker.js';
import { type TypoFeatures, WEIGHTS } from '../../src/spell/documents/fitted.js';
import { checkedLanguage } from '../../src/spell/documents/language.js';
import { readProse } from '../../src/spell/documents/read-prose.js';
import { fileNameOf, syntaxByName, syntaxByStart } from '../../src/spell/documents/syntax.js';
import { logOddsOf, MIN_PROBABILITY, probabilityFrom } from '../../src/spell/documents/typos/classifier.js';
import { placeFeatures } from '../../src/spell/documents/typos/features.js';
import { WordUsage } from '../../src/spell/documents/typos/word-usage.js';
import { englishSpeller } from '../../src/spell/en/index.js';

/** Each file is also judged as a lone document, which is its own project. That counts for less. */
const WEIGHT_ALONE = 0.25;
/** The ridge penalty, which draws a weight towards 0 where the data say little. */
const SHRINKAGE = 0.2;
const ROUNDS = 80;
const NAMES = Object.keys(WEIGHTS) as (keyof TypoFeatures)[];

/**
 * An unknown word in one kind of place. The examples of one word share a weight of 1, so that each distinct word counts
 * once.
 */
export interface Example {
  readonly tree: string;
  readonly word: string;
  readonly features: TypoFeatures;
  readonly isTypo: boolean;
  readonly isAlone: boolean;
  readonly weight: number;
}

export const listTrees = (folder: string): string[] =>
  readdirSync(folder).flatMap((name) => /^(.*)\.tsv$/.exec(name)?.[1] ?? []);

export const readLabels = (folder: string, tree: string): Map<string, string> =>
  new Map(
    readFileSync(join(folder, `${tree}.tsv`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t') as [string, string]),
  );

function readTexts(folder: string): [name: string, text: string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name): [string, string] => [fileNameOf(name), readFileSync(join(folder, name), 'utf8')])
    .filter(([, text]) => !text.includes('\0'));
}

function collectFromTree(folder: string, tree: string): Example[] {
  const labels = readLabels(folder, tree);
  const texts = readTexts(join(folder, tree));
  const speller = englishSpeller();
  const language = checkedLanguage(speller.locales, undefined);
  const usage = texts.reduce((learned, [, text]) => learned.learn(text), new WordUsage());
  const [inProject, alone] = [usage, new WordUsage()].map(
    (own) => new Analysers(speller, language, BUNDLED_LISTS, own),
  );
  /** For the project and for lone documents: each word's distinct sets of features. */
  const places = [new Map<string, Map<string, TypoFeatures>>(), new Map<string, Map<string, TypoFeatures>>()];
  for (const [name, source] of texts) {
    const syntax = syntaxByName(name) ?? syntaxByStart(source);
    const context = {
      syntax,
      name,
      language: 'en',
      isTechnical: true,
      ignorePatterns: [],
      directives: new Directives(),
    };
    const { text } = readProse(source, context);
    const misspellings = inProject.finder.find(source, text, context, { all: 0, uncovered: 0 });
    for (const [mode, classifier] of [inProject.classifierFor(source), alone.classifierFor(source)].entries()) {
      for (const misspelling of misspellings) {
        const [word, place] = [misspelling.word.toLowerCase(), placeFeatures(misspelling, text, speller)];
        const known = places[mode].get(word) ?? new Map<string, TypoFeatures>();
        const analysis = known.has(JSON.stringify(place)) ? null : classifier.analyse(misspelling.word);
        if (analysis === null || classifier.isDeliberate(misspelling, text)) continue;
        places[mode].set(word, known.set(JSON.stringify(place), { ...analysis.features, ...place }));
      }
    }
  }
  return places.flatMap((byWord, mode) =>
    [...byWord].flatMap(([word, known]) => {
      const [isAlone, isTypo] = [mode === 1, labels.has(word)];
      const weight = (isAlone ? WEIGHT_ALONE : 1) / known.size;
      return Array.from(known.values(), (features) => ({ tree, word, features, isTypo, isAlone, weight }));
    }),
  );
}

export const collectExamples = (folder: string): Example[] =>
  listTrees(folder).flatMap((tree) => collectFromTree(folder, tree));

/**
 * Logistic regression, by Newton's method on one weight at a time. The features are centred, which makes it converge
 * quickly.
 */
export function fitWeights(examples: readonly Example[], names: readonly (keyof TypoFeatures)[] = NAMES): TypoFeatures {
  const weights = Object.fromEntries(NAMES.map((name) => [name, 0])) as TypoFeatures;
  const meanOf = (name: keyof TypoFeatures): number =>
    examples.reduce((sum, { features }) => sum + features[name], 0) / examples.length;
  const centres = names.map((name) => (name === 'bias' ? 0 : meanOf(name)));
  const columns = names.map((name, at) => Float64Array.from(examples, ({ features }) => features[name] - centres[at]));
  const logOdds = new Float64Array(examples.length);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, name] of names.entries()) {
      const column = columns[at];
      let [slope, curvature] = [-SHRINKAGE * weights[name], SHRINKAGE];
      for (let index = 0; index < examples.length; index++) {
        const { isTypo, weight } = examples[index];
        const probability = probabilityFrom(logOdds[index]);
        slope += weight * column[index] * (Number(isTypo) - probability);
        curvature += weight * column[index] ** 2 * probability * (1 - probability);
      }
      // A full step can overshoot.
      const step = (0.7 * slope) / curvature;
      weights[name] += step;
      for (let index = 0; index < examples.length; index++) logOdds[index] += step * column[index];
    }
  }
  weights.bias -= names.reduce((sum, name, at) => sum + weights[name] * centres[at], 0);
  return weights;
}

/** The probability of each example, by weights that were fitted on the other trees. */
export function crossValidated(examples: readonly Example[], names = NAMES): number[] {
  const trees = [...new Set(examples.map(({ tree }) => tree))];
  const others = (tree: string): Example[] => examples.filter((example) => example.tree !== tree);
  const weights = trees.map((tree) => fitWeights(others(tree), names));
  return examples.map(({ tree, features }) => probabilityFrom(logOddsOf(features, weights[trees.indexOf(tree)])));
}

/** With `printsWorth`, it also prints how much the cross-validated loss rises without each feature. */
export function fitTypos(folder: string, printsWorth: boolean): TypoFeatures {
  const examples = collectExamples(folder);
  const lossOf = (probabilities: readonly number[]): number =>
    examples.reduce(
      (sum, { isTypo, weight }, index) =>
        sum - weight * Math.log(isTypo ? probabilities[index] : 1 - probabilities[index]),
      0,
    );
  const probabilities = crossValidated(examples);
  const alarms = examples.filter(({ isAlone }, index) => !isAlone && probabilities[index] >= MIN_PROBABILITY);
  const distinct = (some: readonly Example[]): number => new Set(some.map(({ tree, word }) => `${tree} ${word}`)).size;
  const [real, loss] = [distinct(alarms.filter(({ isTypo }) => isTypo)), lossOf(probabilities)];
  console.log(`typos, each tree by the others: ${real} real of ${distinct(alarms)} reported, loss ${loss.toFixed(1)}`);
  const weights = fitWeights(examples);
  for (const name of printsWorth ? NAMES.slice(1) : []) {
    const without = NAMES.filter((other) => other !== name);
    const worth = lossOf(crossValidated(examples, without)) - loss;
    console.log(`${name} = ${weights[name].toFixed(2)}: worth ${worth.toFixed(1)}`);
  }
  return weights;
}
