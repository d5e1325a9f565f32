import type { Pair } from '../data/misspellings.js';
import type { Planted } from './prose.js';
import { fixesPlant, foldOf, type Sample } from './samples.js';
import type { Spellers } from './spellers.js';
import { workOf } from './work.js';

/** The temperature of a soft first place. A smooth loss lets near misses steer the fit. */
const SOFTNESS = 0.6;
/** A change is made from the confidence `made` on. From `sure` on, nine changes in ten should be right. */
const CONFIDENCE = { made: 0.75, sure: 0.9 };
/**
 * What a right change gains and a wrong one loses at each of those thresholds. Being sure pays only well above nine in
 * ten, because that should hold for each language and not only for their mean.
 */
const STAKES = { right: { made: 1, sure: 0.08 }, wrong: { made: -1.6, sure: -1.6 } };

/** How sharply a change counts as made once its log odds pass those of a threshold. */
const STEEPNESS = 2.5;
/** Keeps log odds finite. */
const MIN_CHANCE = 1e-9;

export const logOdds = (chance: number): number =>
  Math.log(Math.max(MIN_CHANCE, chance) / Math.max(MIN_CHANCE, 1 - chance));

const THRESHOLDS = { made: logOdds(CONFIDENCE.made), sure: logOdds(CONFIDENCE.sure) };

/** What a change gains or loses, as a smooth function of the log odds of its confidence, and the slope of that function. */
export function gainOfChange(isRight: boolean, odds: number): { gain: number; slope: number } {
  const stakes = isRight ? STAKES.right : STAKES.wrong;
  const made = 1 / (1 + Math.exp(STEEPNESS * (THRESHOLDS.made - odds)));
  const sure = 1 / (1 + Math.exp(STEEPNESS * (THRESHOLDS.sure - odds)));
  return {
    gain: stakes.made * made + stakes.sure * sure,
    slope: STEEPNESS * (stakes.made * made * (1 - made) + stakes.sure * sure * (1 - sure)),
  };
}

/** What the losses on some texts are a share of: the planted errors, or the texts if they have none. */
export const countUnits = (texts: readonly Planted[]): number =>
  texts.reduce((sum, { plants }) => sum + plants.length, 0) || texts.length;

/** Runs one example with the current numbers, and returns its loss and the work that it took. */
export type Trial = () => [loss: number, work: number];

/**
 * Builds the trials of a sample. Their losses are divided by `units`: the words, planted errors, clauses or clean
 * texts.
 */
export function trialsOf(sample: Sample, spellers: Spellers): { trials: Trial[]; units: number } {
  const spellerFor = (right = ''): ReturnType<Spellers['for']> => spellers.for(sample.setup, foldOf(right));
  const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

  const suggesting =
    ([wrong, right]: Pair): Trial =>
    () => {
      const speller = spellerFor(right);
      const [candidates, work] = workOf(() => speller.candidates(wrong));
      const found = candidates.find(({ word }) => isSame(word, right));
      if (found === undefined) return [1, work];
      const lead = (candidates.find(({ word }) => !isSame(word, right))?.cost ?? Infinity) - found.cost;
      return [0.5 / (1 + Math.exp(lead / SOFTNESS)), work];
    };
  const inContext =
    ({ text, plants }: Planted): Trial =>
    () => {
      const misses = plants.filter(({ start, wrong, right }) => {
        const sides = { before: text.slice(0, start), after: text.slice(start + wrong.length) };
        return !isSame(spellerFor(right).suggest(wrong, sides)[0] ?? '', right);
      });
      return [misses.length, 0];
    };
  const correcting =
    (planted: Planted): Trial =>
    () => {
      const { changes } = spellerFor(planted.plants[0]?.right).correct(planted.text, { minConfidence: 0 });
      const gains = changes.map((change) => gainOfChange(fixesPlant(planted, change), logOdds(change.confidence)).gain);
      return [gains.reduce((loss, gain) => loss - gain, planted.plants.length), 0];
    };
  const segmenting =
    (words: readonly string[]): Trial =>
    () => [Number(spellerFor().segment(words.join('')).join(' ') !== words.join(' ')), 0];

  if (sample.task === 'suggest') return { trials: sample.pairs.map(suggesting), units: sample.pairs.length };
  if (sample.task === 'segment') return { trials: sample.clauses.map(segmenting), units: sample.clauses.length };
  const units = countUnits(sample.texts);
  return { trials: sample.texts.map(sample.task === 'context' ? inContext : correcting), units };
}
