// Fits the numbers of `correctQuery`, on sites and misspellings that bench:speller does not score.
//
// A reading is a path through the lattice. Its cost is linear in the numbers, and a short query has few readings. So
// this is multinomial logistic regression: it maximises the likelihood of the right reading, which also calibrates the
// confidences.

import { Dawg } from '../../src/index.js';
import { englishPairs } from '../../src/spell/en/context.js';
import { englishSpeller } from '../../src/spell/en/index.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { countPairs, countWords, Speller } from '../../src/spell/index.js';
import type { QueryChoice } from '../../src/spell/speller/query/correct-query.js';
import { filesAt, stemOf } from '../data/hunspell.js';
import { isHeldOut, type Pair, readPairs } from '../data/misspellings.js';
import { messagesOf, sentencesOf } from './clean-text.js';
import { type Name, values } from './objective.js';
import { novel } from './prose.js';
import { buildSite, type Mistyper, mistype, randomEdit, realMisspelling, type Site, wrongSpace } from './queries.js';
import { typistsPath } from './samples.js';
import { FITTED_PROJECTS, knownTypos } from './software-prose.js';

/** The number of queries of each kind, for each site and speller. */
const QUERIES = 120;
/** What one query of each kind weighs. */
const WEIGHTS = { randomEdit: 3, realMisspelling: 3, wrongSpace: 1.5 };
/**
 * What a right query with an unknown word weighs. If the speller has all the site's words, that query finds nothing as
 * it stands, so changing it does little harm. If it has only a glossary, the query may well find something.
 */
const RIGHT_WEIGHTS = { site: 0.4, glossary: 3 };
const GLOSSARY_SIZE = 300;
const SPELLERS_PER_SITE = 4;
/** These stand for the spellers that have only a Hunspell dictionary, with no counts. */
const COMPILED_LANGUAGES = ['de', 'es'];
const DESCENT_STEPS = 300;

/** The readings of one query. Each has the values of the features that are being fitted, and the cost of the others. */
interface Example {
  readonly weight: number;
  readonly readings: readonly {
    readonly isRight: boolean;
    readonly vector: Float64Array;
    readonly fixedCost: number;
  }[];
}

function listReadings(speller: Speller, [typed, right]: Pair, names: readonly Name[]): Example['readings'] {
  const corrector = speller.createQueryCorrector(typed);
  const [{ tokens, choices } = { tokens: [], choices: [] }] = corrector.runs;
  const pathsFrom = (place: number): QueryChoice[][] =>
    place === tokens.length
      ? [[]]
      : choices.flatMap((choice) =>
          choice.from === place ? pathsFrom(choice.to).map((rest) => [choice, ...rest]) : [],
        );
  return pathsFrom(0).map((path) => {
    const vector = new Float64Array(names.length);
    let fixedCost = 0;
    for (const [place, { features, first }] of path.entries()) {
      for (const [name, value] of [
        ...features,
        ...(place > 0 ? corrector.describePair(path[place - 1].last, first) : []),
      ]) {
        if (names.includes(name)) vector[names.indexOf(name)] += value;
        else fixedCost += values[name] * value;
      }
    }
    const text = path.map(({ from, replacement }) => replacement ?? tokens[from].word).join(' ');
    return { isRight: text === right, vector, fixedCost };
  });
}

/** A speller, the site whose queries it gets, and what a right query with an unknown word weighs. */
type QuerySetup = readonly [speller: Speller, site: Site, rightWeight: number];

function buildSetups(): QuerySetup[] {
  const english = englishSpeller();
  const prose = [...['Python', 'READMEs', 'Git'].map((name) => FITTED_PROJECTS[name]()), novel(1, 60)];
  const inEnglish = prose.flatMap((paragraphs): QuerySetup[] => {
    const site = buildSite(sentencesOf(paragraphs));
    const [words, pairs] = [countWords(site.indexed), countPairs(site.indexed)];
    const terms = words.complete('', { limit: GLOSSARY_SIZE, filter: (word) => !english.check(word) });
    return [
      [new Speller(words, { context: pairs }), site, RIGHT_WEIGHTS.site],
      [englishSpeller([words], { context: [englishPairs(), pairs] }), site, RIGHT_WEIGHTS.site],
      [new Speller(words), site, RIGHT_WEIGHTS.site],
      [englishSpeller([Dawg.from(terms.map(({ word }) => word))]), site, RIGHT_WEIGHTS.glossary],
    ];
  });
  const compiled = COMPILED_LANGUAGES.map(
    (language): QuerySetup => [
      new Speller(compileHunspell(filesAt(stemOf(language)))),
      buildSite(messagesOf(language, false)),
      RIGHT_WEIGHTS.glossary,
    ],
  );
  return [...inEnglish, ...compiled];
}

function buildExamples(learnersPath: string, names: readonly Name[]): Example[] {
  const misspellings = [learnersPath, typistsPath()]
    .flatMap((path) => readPairs(path))
    .filter((pair) => !isHeldOut(pair));
  const typos = knownTypos();
  return buildSetups().flatMap(([speller, { queries, unseenQueries }, rightWeight], setup) => {
    const isKnown = (word: string): boolean => speller.check(word.toUpperCase());
    // Half of the queries repeat the site's own pairs, and the other half may be new ones. Each speller gets others.
    const mixed = unseenQueries.flatMap((query, place) => [query, queries[place]]);
    const own = mixed
      .filter((_, place) => (place >> 1) % SPELLERS_PER_SITE === setup % SPELLERS_PER_SITE)
      .slice(0, 20 * QUERIES)
      .filter((query) => query.split(' ').every(isKnown));
    const mistyped = (mistyper: Mistyper): Pair[] => mistype(own, QUERIES, mistyper, isKnown);
    const right = unseenQueries
      .filter((query) => query.split(' ').some((word) => !isKnown(word) && !typos.has(word)))
      .map((query): Pair => [query, query]);
    const weighed = (weight: number, pairs: readonly Pair[]): Example[] =>
      pairs.map((pair) => ({ weight, readings: listReadings(speller, pair, names) }));
    return [
      ...weighed(WEIGHTS.randomEdit, mistyped(randomEdit)),
      ...weighed(WEIGHTS.realMisspelling, mistyped(realMisspelling(misspellings))),
      ...weighed(WEIGHTS.wrongSpace, mistyped(wrongSpace)),
      ...weighed(rightWeight, right.slice(0, QUERIES)),
    ].filter(({ readings }) => readings.some(({ isRight }) => isRight));
  });
}

/** The mean negative log likelihood of the right readings, and its gradient. */
function measure(examples: readonly Example[], numbers: Float64Array): { loss: number; gradient: Float64Array } {
  const gradient = new Float64Array(numbers.length);
  let [loss, weights] = [0, 0];
  for (const { weight, readings } of examples) {
    let [all, right] = [0, 0];
    const likelihoods = readings.map(({ isRight, vector, fixedCost }) => {
      let cost = fixedCost;
      for (let column = 0; column < numbers.length; column++) cost += numbers[column] * vector[column];
      const likelihood = Math.exp(-cost);
      all += likelihood;
      if (isRight) right += likelihood;
      return likelihood;
    });
    loss -= weight * Math.log(right / all);
    weights += weight;
    readings.forEach(({ isRight, vector }, place) => {
      const slope = weight * likelihoods[place] * ((isRight ? 1 / right : 0) - 1 / all);
      for (let column = 0; column < numbers.length; column++) gradient[column] += slope * vector[column];
    });
  }
  return { loss: loss / weights, gradient };
}

/** Moves the named numbers in `values`, by resilient backpropagation (Rprop). None goes below 0. */
export function fitQueries(names: readonly Name[], learnersPath: string): void {
  const examples = buildExamples(learnersPath, names);
  const numbers = Float64Array.from(names, (name) => values[name]);
  const strides = numbers.map(() => 0.02);
  let previous = measure(examples, numbers);
  console.log(`${names.length} numbers, ${examples.length} queries, loss ${previous.loss.toFixed(4)}`);
  for (let step = 0; step < DESCENT_STEPS; step++) {
    const current = measure(examples, numbers);
    for (const [column, slope] of current.gradient.entries()) {
      strides[column] = Math.min(0.5, strides[column] * (slope * previous.gradient[column] < 0 ? 0.5 : 1.2));
      numbers[column] = Math.max(0, numbers[column] - Math.sign(slope) * strides[column]);
    }
    previous = current;
  }
  console.log(`after ${DESCENT_STEPS} steps: loss ${previous.loss.toFixed(4)}`);
  for (const [column, name] of names.entries()) values[name] = numbers[column];
}
