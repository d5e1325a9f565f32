import { checkObject, outOfRange, wrongType } from '../base/guards.js';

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
