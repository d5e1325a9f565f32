import { checkObject, outOfRange, wrongType } from '../base/guards.js';
import { utf8Of } from '../text/utf8.js';

/**
 * Describes a set of strings, for `search`. A search feeds it the words of a set one symbol at a time, and takes the
 * steps of a shared prefix only once.
 */
export interface Automaton<State> {
  /** What `step` is fed: code points, or the bytes of their UTF-8. */
  readonly unit: 'byte' | 'codePoint';
  /** The state before any symbol has been read. */
  start(): State;
  /** The state after one more symbol. It must not change `state`, since a search steps from one state many times. */
  step(state: State, symbol: number): State;
  /** Whether the symbols read so far are an accepted string. */
  isMatch(state: State): boolean;
  /** Lets a search prune. It may be false only if neither this state nor any that follows it is a match. */
  canMatch(state: State): boolean;
}

export function checkAutomaton<State>(automaton: Automaton<State>): void {
  checkObject('automaton', automaton);
  for (const method of ['start', 'step', 'isMatch', 'canMatch'] as const) {
    if (typeof automaton[method] !== 'function')
      throw wrongType(`automaton.${method}`, 'a function', automaton[method]);
  }
  if (automaton.unit !== 'byte' && automaton.unit !== 'codePoint') {
    throw outOfRange('automaton.unit', '"byte" or "codePoint"', automaton.unit);
  }
}

export const EVERY_WORD: Automaton<null> = {
  unit: 'codePoint',
  start: () => null,
  step: () => null,
  isMatch: () => true,
  canMatch: () => true,
};

/** Steps by a whole code point, whatever the automaton's unit. */
export function feed<State>(automaton: Automaton<State>, state: State, codePoint: number): State {
  if (automaton.unit === 'codePoint') return automaton.step(state, codePoint);
  let next = state;
  for (const byte of utf8Of(codePoint)) {
    next = automaton.step(next, byte);
    if (!automaton.canMatch(next)) break;
  }
  return next;
}

/**
 * A set of suffix lengths as bits, as a word graph keeps for each state: bit n for n code points, and the top bit for
 * 10 or more.
 */
export const enum Lengths {
  Bits = 11,
  Zero = 1,
  Long = 1 << (Bits - 1),
  Any = (Long << 1) - 1,
}

/** Adds one to each length in a set. Bits above the set, such as the arc count in a state's cell, are dropped. */
export const oneLonger = (lengths: number): number => ((lengths << 1) & Lengths.Any) | (lengths & Lengths.Long);

/** @internal Extra knowledge with which a built-in automaton makes a search faster. */
export interface Shortcuts {
  /**
   * The `Lengths` that the rest of a match can have. `hasAstral` says whether any word may have a code point above
   * U+FFFF.
   */
  lengthsLeft(state: unknown, hasAstral: boolean): number;
  /**
   * Finds the matches in the reverse graph. Returns undefined if that would be no faster, or if there is no such graph.
   */
  fromEnd?(
    searchBackward: (mirror: Automaton<unknown>) => Iterable<string> | undefined,
  ): IterableIterator<string> | undefined;
}

/** @internal The shortcuts of each automaton. They are kept here so that the public classes do not show them. */
export const shortcuts = /* @__PURE__ */ new WeakMap<object, Shortcuts>();
