// What the correctors of prose, queries and documents share: their result, and the option `minConfidence`.

import { outOfRange, wrongType } from '../../base/guards.js';

/** The result of correcting a text. */
export interface Correction {
  /** The text with the changes made, and the rest untouched. */
  text: string;
  /** The changes, in text order. */
  changes: Change[];
}

/** One change that `correct` made. */
export interface Change {
  /** The offset in the original text, in UTF-16 units. */
  start: number;
  /** The offset just after the text that was replaced. */
  end: number;
  /** The text that was replaced, which may be several words. */
  word: string;
  /** The text that was put in its place. */
  replacement: string;
  /** The estimated chance that the change is right, from 0 to 1. */
  confidence: number;
}

/** @internal Makes some changes, which must be in text order and must not overlap. */
export function applyChanges(text: string, changes: readonly Change[]): string {
  let changed = '';
  let done = 0;
  for (const { start, end, replacement } of changes) {
    changed += text.slice(done, start) + replacement;
    done = end;
  }
  return changed + text.slice(done);
}

const DEFAULT_MIN_CONFIDENCE = 0.75;

/** @internal Checks the `minConfidence` option, and supplies its default. */
export function minConfidenceFrom(options: { minConfidence?: number }, fallback = DEFAULT_MIN_CONFIDENCE): number {
  const { minConfidence = fallback } = options;
  if (typeof minConfidence !== 'number') throw wrongType('minConfidence', 'a number', minConfidence);
  if (!(minConfidence >= 0 && minConfidence <= 1)) throw outOfRange('minConfidence', 'from 0 to 1', minConfidence);
  return minConfidence;
}
