import { checkObject, outOfRange, wrongType } from '../base/guards.js';
import { utf8Of } from '../text/utf8.js';

/** Says which strings are wanted. `search` feeds it the words of a set, sharing the steps of common prefixes. */
export interface Automaton<State> {
  /** What `step` is fed: code points, or the bytes of their UTF-8. */
  readonly unit: 'byte' | 'codePoint';
  start(): State;
  /** Must leave `state` as it is, since a search steps from one state many times. */
  step(state: State, symbol: number): State;
  isMatch(state: State): boolean;
  /** False only if neither this state nor any that follows it is a match. */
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

/** A set of lengths, as a word graph keeps for each state: bit n for n more code points, and the last for all longer. */
export const enum Lengths {
  Bits = 11,
  Zero = 1,
  Long = 1 << (Bits - 1),
  Any = (Long << 1) - 1,
}

/** The lengths that a state gains from an arc to a state with these. Any higher bits, as in a shape cell, are dropped. */
export const oneLonger = (lengths: number): number => ((lengths << 1) & Lengths.Any) | (lengths & Lengths.Long);

/** @internal What an automaton of ours knows that makes a search faster. */
export interface Shortcuts {
  /** How long the rest of a match can be. `hasAstral` says whether the words may have code points that take two units. */
  lengthsLeft(state: unknown, hasAstral: boolean): number;
  /** Its words, where they are found faster in the reverse graph and there is one. */
  fromEnd?(
    searchBackward: (mirror: Automaton<unknown>) => Iterable<string> | undefined,
  ): IterableIterator<string> | undefined;
}

/** @internal The shortcuts of each automaton. They are kept here so that the public classes do not show them. */
export const shortcuts = /* @__PURE__ */ new WeakMap<object, Shortcuts>();
