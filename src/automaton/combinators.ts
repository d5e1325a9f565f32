import { type Automaton, checkAutomaton, feed } from './automaton.js';

// These stand in for an inner state once the answer is settled, so that no automaton is stepped after it has given up.
const FAILED = /* @__PURE__ */ Symbol('failed');
const MATCHED = /* @__PURE__ */ Symbol('matched');

type Inner = Automaton<unknown>;

function advance(automaton: Inner, state: unknown, codePoint: number): unknown {
  if (state === FAILED) return FAILED;
  const next = feed(automaton, state, codePoint);
  return automaton.isMatch(next) || automaton.canMatch(next) ? next : FAILED;
}

const accepts = (automaton: Inner, state: unknown): boolean => state !== FAILED && automaton.isMatch(state);

function combine(automata: readonly Inner[], quantifier: 'every' | 'some'): Automaton<unknown> {
  for (const automaton of automata) checkAutomaton(automaton);
  const combined: Automaton<readonly unknown[]> = {
    unit: 'codePoint',
    start: () => automata.map((automaton) => automaton.start()),
    step: (states, symbol) => automata.map((automaton, index) => advance(automaton, states[index], symbol)),
    isMatch: (states) => states[quantifier]((state, index) => accepts(automata[index], state)),
    canMatch: (states) => states[quantifier]((state) => state !== FAILED),
  };
  return combined;
}

/** Accepts what every one of the automata accepts. */
export function allOf(...automata: Automaton<unknown>[]): Automaton<unknown> {
  return combine(automata, 'every');
}

/** Accepts what at least one of the automata accepts. */
export function anyOf(...automata: Automaton<unknown>[]): Automaton<unknown> {
  return combine(automata, 'some');
}

/** Accepts what the automaton does not. It prunes nothing, so it is quick only in `allOf` with one that does. */
export function not(automaton: Automaton<unknown>): Automaton<unknown> {
  checkAutomaton(automaton);
  return {
    unit: 'codePoint',
    start: () => automaton.start(),
    step: (state, symbol) => advance(automaton, state, symbol),
    isMatch: (state) => !accepts(automaton, state),
    canMatch: () => true,
  };
}

/** Accepts the strings that start with one that the automaton accepts. */
export function startsWith(automaton: Automaton<unknown>): Automaton<unknown> {
  checkAutomaton(automaton);
  const settled = (state: unknown): unknown => (accepts(automaton, state) ? MATCHED : state);
  return {
    unit: 'codePoint',
    start: () => settled(automaton.start()),
    step: (state, symbol) => (state === MATCHED ? MATCHED : settled(advance(automaton, state, symbol))),
    isMatch: (state) => state === MATCHED,
    canMatch: (state) => state !== FAILED,
  };
}
