import { EVERY_WORD } from '../automaton/automaton.js';
import { searchGraph } from '../graph/search.js';
import { compareCodePoints } from '../text/code-points.js';
import type { DawgStore } from './dawg-store.js';
import { Minimiser } from './minimiser.js';

/** A set operation. It takes a word's weight in each operand and returns that in the result. Undefined means absent. */
export type Combine = (left: number | undefined, right: number | undefined) => number | undefined;

export const UNION: Combine = (left = 0, right = 0) => left + right;
export const INTERSECTION: Combine = (left, right) => (right === undefined ? undefined : left);
export const DIFFERENCE: Combine = (left, right) => (right === undefined ? left : undefined);

/** Streams the words of both sides, in order, into a new graph. */
export function merge(left: DawgStore, right: DawgStore, combine: Combine): DawgStore {
  const result = new Minimiser();
  const leftWords = searchGraph(left.graph, EVERY_WORD);
  const rightWords = searchGraph(right.graph, EVERY_WORD);
  let leftWord = leftWords.next().value;
  let rightWord = rightWords.next().value;
  let leftRank = 0;
  let rightRank = 0;
  while (leftWord !== undefined || rightWord !== undefined) {
    const order = leftWord === undefined ? 1 : rightWord === undefined ? -1 : compareCodePoints(leftWord, rightWord);
    const weight = combine(
      order <= 0 ? left.weightAt(leftRank++) : undefined,
      order >= 0 ? right.weightAt(rightRank++) : undefined,
    );
    if (weight !== undefined) result.add((order <= 0 ? leftWord : rightWord) as string, weight);
    if (order <= 0) leftWord = leftWords.next().value;
    if (order >= 0) rightWord = rightWords.next().value;
  }
  return result.finish();
}
