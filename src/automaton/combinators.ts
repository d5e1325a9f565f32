import { type Automaton, checkAutomaton, feed } from './automaton.js';

type Inner = Automaton<unknown>;

/** Wraps an automaton so that it reads code points, and can safely be stepped after `canMatch` has become false. */
function guarded(automaton: Inner): Inner {
  checkAutomaton(automaton);
  // Each wrapper has its own failed state, since the inner automaton may be a wrapper too.
  const failed = Symbol('failed');
  return {
    unit: 'codePoint',
    start: () => automaton.start(),
    step(state, symbol) {
      if (state === failed) return failed;
      const next = feed(automaton, state, symbol);
      return automaton.isMatch(next) || automaton.canMatch(next) ? next : failed;
    },
    isMatch: (state) => state !== failed && automaton.isMatch(state),
    canMatch: (state) => state !== failed,
  };
}

function combine(automata: readonly Inner[], quantifier: 'every' | 'some'): Automaton<readonly unknown[]> {
  const parts = automata.map(guarded);
  return {
    unit: 'codePoint',
    start: () => parts.map((part) => part.start()),
    step: (states, symbol) => parts.map((part, index) => part.step(states[index], symbol)),
    isMatch: (states) => parts[quantifier]((part, index) => part.isMatch(states[index])),
    canMatch: (states) => parts[quantifier]((part, index) => part.canMatch(states[index])),
  };
}

/** Accepts what every one of the automata accepts. */
export function allOf(...automata: Automaton<unknown>[]): Automaton<unknown> {
  return combine(automata, 'every');
}

/** Accepts what at least one of the automata accepts. */
export function anyOf(...automata: Automaton<unknown>[]): Automaton<unknown> {
  return combine(automata, 'some');
}

/**
 * Accepts what the automaton rejects. It cannot prune a search, so it is fast only inside `allOf` with an automaton
 * that can.
 */
export function not(automaton: Automaton<unknown>): Automaton<unknown> {
  const inner = guarded(automaton);
  return { ...inner, isMatch: (state) => !inner.isMatch(state), canMatch: () => true };
}

/** Accepts the strings that start with one that the automaton accepts. */
export function startsWith(automaton: Automaton<unknown>): Automaton<unknown> {
  const inner = guarded(automaton);
  return { ...inner, step: (state, symbol) => (inner.isMatch(state) ? state : inner.step(state, symbol)) };
}
