// Fits the numbers of `correct` together. They are strongly correlated, so moving one at a time converges slowly.
//
// The log odds of each possible change are nearly linear in the numbers. Each round measures those slopes by finite
// differences, and then minimises the loss of the linear model, which is cheap, inside a trust region.
import { getOrCreate } from '../../src/base/maps.js';
import type { Corrector } from '../../src/spell/speller/context/correct.js';
import type { Change } from '../../src/spell/speller/correction.js';
import { countUnits, gainOfChange, logOdds } from './losses.js';
import { type Name, trackReads, values } from './objective.js';
import type { Planted } from './prose.js';
import { fixesPlant, foldOf, type Sample } from './samples.js';
import type { Spellers } from './spellers.js';

/** A wrong change with lower log odds, or a right one outside these, cannot cross the threshold in one round. */
const WITHIN_REACH = { wrong: -3, right: -5, mostRight: 8 };
/** The finite difference, and the radius of the first trust region. A unit moves the log odds of a typical change by 1. */
const PROBE = 0.02;
const FIRST_RADIUS = 1.5;
/** No number shrinks or grows by more than this factor in one round, which also keeps it above 0. */
const MAX_FACTOR = 3;
/** The loss, in points, for moving a number by one unit from where it started. It holds those that few texts read. */
const RIDGE = 0.004;
/**
 * Two kinds of wrong change do less harm than respelling a right word, and count as this share of one: splitting a term
 * such as `filesystem` in two, and correcting a misspelling to the wrong word.
 */
const HARM = { split: 0.3, wrongFix: 0.3 };
const DESCENT_STEPS = 150;

interface Text {
  readonly planted: Planted;
  readonly corrector: Corrector;
  /** The points of loss that one unit of gain in this text is worth. */
  readonly weight: number;
}

/** The linear model of one possible change. */
interface Row {
  readonly isRight: boolean;
  readonly weight: number;
  readonly odds: number;
  /** The slope of `odds` for each number. */
  readonly slopes: Float64Array;
}

/** A corrector caches its candidates, which take most of the time, so each is kept for all rounds and groups. */
const correctors = new WeakMap<Sample, Corrector[]>();

function prepareTexts(samples: readonly Sample[], spellers: Spellers): Text[] {
  const total = samples.reduce((sum, { weight }) => sum + weight, 0);
  return samples.flatMap((sample) => {
    if (sample.task !== 'correct') return [];
    const weight = (100 * sample.weight) / total / countUnits(sample.texts);
    const own = getOrCreate(correctors, sample, () =>
      sample.texts.map(({ text, plants }) =>
        spellers.for(sample.setup, foldOf(plants[0]?.right ?? '')).createCorrector(text),
      ),
    );
    return sample.texts.map((planted, place) => ({ planted, weight, corrector: own[place] }));
  });
}

function weightOfChange({ planted, weight }: Text, change: Change): number {
  if (fixesPlant(planted, change)) return weight;
  if (planted.plants.some(({ start }) => start === change.start)) return HARM.wrongFix * weight;
  const isSplit = change.replacement.replace(' ', '') === change.word;
  return isSplit ? HARM.split * weight : weight;
}

function isWithinReach(planted: Planted, change: Change): boolean {
  const odds = logOdds(change.confidence);
  if (!fixesPlant(planted, change)) return odds > WITHIN_REACH.wrong;
  return odds > WITHIN_REACH.right && odds < WITHIN_REACH.mostRight;
}

/** The possible changes of a text, which come in the same order whatever the numbers are, and the numbers that it read. */
const weigh = ({ corrector }: Text): [Change[], ReadonlySet<Name>] => trackReads(() => corrector.weighChanges(true));

function measureLoss(texts: readonly Text[]): number {
  let loss = 0;
  for (const text of texts) {
    loss += text.weight * text.planted.plants.length;
    for (const change of weigh(text)[0])
      loss -=
        weightOfChange(text, change) * gainOfChange(fixesPlant(text.planted, change), logOdds(change.confidence)).gain;
  }
  return loss;
}

function linearise(text: Text, names: readonly Name[]): Row[] {
  const { planted } = text;
  const [changes, reads] = weigh(text);
  const places = [...changes.keys()].filter((place) => isWithinReach(planted, changes[place]));
  const rows = places.map((place) => ({
    isRight: fixesPlant(planted, changes[place]),
    weight: weightOfChange(text, changes[place]),
    odds: logOdds(changes[place].confidence),
    slopes: new Float64Array(names.length),
  }));
  for (const [column, name] of names.entries()) {
    if (rows.length === 0 || !reads.has(name)) continue;
    const before = values[name];
    values[name] += PROBE * before;
    const [moved] = weigh(text);
    values[name] = before;
    for (const [index, row] of rows.entries())
      row.slopes[column] = (logOdds(moved[places[index]].confidence) - row.odds) / (PROBE * before);
  }
  return rows;
}

/** How far a number must move to shift the log odds of the changes that depend on it by about 1. */
function measureUnit(rows: readonly Row[], column: number): number {
  let [squares, sizes] = [0, 0];
  for (const { slopes } of rows) {
    squares += slopes[column] ** 2;
    sizes += Math.abs(slopes[column]);
  }
  return squares > 0 ? sizes / squares : 0;
}

/** The best values under the linear model, by resilient backpropagation (Rprop), which needs no learning rate. */
function descend(rows: readonly Row[], current: readonly number[], start: readonly number[], radius: number): number[] {
  const units = current.map((_, column) => measureUnit(rows, column));
  const moves = new Float64Array(current.length);
  const strides = units.map((unit) => (unit * radius) / 20);
  let previous = current.map(() => 0);
  for (let step = 0; step < DESCENT_STEPS; step++) {
    const gradient = units.map((unit, column) =>
      unit > 0 ? (2 * RIDGE * (current[column] + moves[column] - start[column])) / unit ** 2 : 0,
    );
    for (const { isRight, weight, odds, slopes } of rows) {
      let moved = odds;
      for (let column = 0; column < moves.length; column++) moved += slopes[column] * moves[column];
      const slope = weight * gainOfChange(isRight, moved).slope;
      for (let column = 0; column < moves.length; column++) gradient[column] -= slope * slopes[column];
    }
    for (const [column, value] of current.entries()) {
      const reach = radius * units[column];
      strides[column] = Math.min(reach / 10, strides[column] * (gradient[column] * previous[column] < 0 ? 0.5 : 1.2));
      const [least, most] = [Math.max(-reach, value / MAX_FACTOR - value), Math.min(reach, value * MAX_FACTOR - value)];
      moves[column] = Math.max(least, Math.min(most, moves[column] - Math.sign(gradient[column]) * strides[column]));
    }
    previous = gradient;
  }
  return current.map((value, column) => Math.max(0.01, Number((value + moves[column]).toFixed(2))));
}

/** Moves the named numbers in `values`, and calls `onRound` after each round. No round makes the true loss worse. */
export function fitCorrecting(
  names: readonly Name[],
  samples: readonly Sample[],
  { spellers, rounds, onRound }: { spellers: Spellers; rounds: number; onRound: () => void },
): void {
  const texts = prepareTexts(samples, spellers);
  const start = names.map((name) => values[name]);
  const assign = (numbers: readonly number[]): void => {
    for (const [column, name] of names.entries()) values[name] = numbers[column];
  };
  let loss = measureLoss(texts);
  console.log(`${names.length} numbers, ${texts.length} texts, loss ${loss.toFixed(3)}`);
  for (let round = 1, radius = FIRST_RADIUS; round <= rounds; round++) {
    const current = names.map((name) => values[name]);
    const rows = texts.flatMap((text) => linearise(text, names));
    for (; radius > FIRST_RADIUS / 20; radius /= 2) {
      assign(descend(rows, current, start, radius));
      const newLoss = measureLoss(texts);
      if (newLoss < loss) {
        loss = newLoss;
        break;
      }
      assign(current);
    }
    console.log(`after round ${round}: loss ${loss.toFixed(3)}, ${Math.round(process.cpuUsage().user / 1e6)} s of CPU`);
    onRound();
    if (radius <= FIRST_RADIUS / 20) return;
  }
}
