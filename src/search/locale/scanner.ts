import { graphemeEnd, isNonJoining } from './boundaries.js';
import type { Equality } from './equality.js';
import { PatternAutomaton, type PatternState } from './pattern-automaton.js';

export type MatchSpan = [start: number, end: number];
export type BoundaryTest = (text: string, offset: number) => boolean;

export const NO_MATCH = -1;
/** The skip table is allocated only for a text of at least this length, since a shorter one does not repay the cost. */
const LONG_TEXT = 512;

/**
 * Finds one pattern in strings. A match is the shortest run of whole graphemes from a given start that equals the
 * pattern.
 */
export class Scanner {
  readonly #automaton: PatternAutomaton;
  readonly #isBoundary: BoundaryTest;
  /** Holds 1 for each non-joining UTF-16 unit that is known not to start a match. It is filled in during searches. */
  #skipTable: Uint8Array | undefined;

  constructor(pattern: string, equality: Equality, isBoundary: BoundaryTest) {
    this.#automaton = new PatternAutomaton(pattern, equality);
    this.#isBoundary = isBoundary;
  }

  /**
   * The first match that starts at the grapheme boundary `from` or later. A match never starts with an ignorable
   * grapheme.
   */
  next(text: string, from: number): MatchSpan | undefined {
    if (text.length >= LONG_TEXT) this.#skipTable ??= new Uint8Array(1 << 16);
    const skipTable = this.#skipTable;
    const automaton = this.#automaton;
    for (let start = from; start < text.length; ) {
      if (skipTable !== undefined) start = skipAhead(skipTable, text, start);
      const second = graphemeEnd(text, start);
      const state = automaton.step(automaton.root, text, start, second);
      if (state !== null && !state.endsInIgnorable) {
        const end = this.#runToMatch(state, text, second, 0);
        if (end !== NO_MATCH && this.#isBoundary(text, start)) return [start, end];
      } else if (skipTable !== undefined && second === start + 1 && isNonJoining(text.charCodeAt(start))) {
        skipTable[text.charCodeAt(start)] = 1;
      }
      start = second;
    }
    return undefined;
  }

  /** The end of the shortest match that starts at `start` and ends at `minEnd` or later, or `NO_MATCH`. */
  endFrom(text: string, start: number, minEnd: number): number {
    return this.#runToMatch(this.#automaton.root, text, start, minEnd);
  }

  #runToMatch(first: PatternState, text: string, from: number, minEnd: number): number {
    for (let state: PatternState | null = first, end = from; state !== null; ) {
      if (state.isMatch && end >= minEnd && this.#isBoundary(text, end)) return end;
      if (end === text.length) break;
      const start = end;
      end = graphemeEnd(text, start);
      state = this.#automaton.step(state, text, start, end);
    }
    return NO_MATCH;
  }
}

/**
 * Skips the units that cannot start a match. It stops on the last of them if the text ends there, or if the next unit
 * may join it in a different grapheme.
 */
function skipAhead(skipTable: Uint8Array, text: string, start: number): number {
  let end = start;
  while (end < text.length && skipTable[text.charCodeAt(end)] === 1) end++;
  return end === start || (end < text.length && isNonJoining(text.charCodeAt(end))) ? end : end - 1;
}
