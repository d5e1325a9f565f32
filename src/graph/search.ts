import type { Automaton } from '../automaton/automaton.js';
import { utf8Of } from '../text/utf8.js';
import { arcAt, arcCountOf, type Graph, isFinal, labelOf, targetOf } from './layout.js';

interface Visit<State> {
  readonly state: number;
  readonly prefix: string;
  readonly automatonState: State;
  nextArc: number;
}

/** Yields, lazily and in order, the words of `graph` that `automaton` accepts. */
export function* searchGraph<State>(graph: Graph, automaton: Automaton<State>): Generator<string, void, undefined> {
  const start = automaton.start();
  if (isFinal(graph, graph.root) && automaton.isMatch(start)) yield '';
  const path: Visit<State>[] = [{ state: graph.root, prefix: '', automatonState: start, nextArc: 0 }];
  while (path.length > 0) {
    const visit = path[path.length - 1];
    if (visit.nextArc === arcCountOf(graph, visit.state)) {
      path.pop();
      continue;
    }
    const arc = arcAt(graph, visit.state, visit.nextArc++);
    const label = labelOf(graph, arc);
    const automatonState = feed(automaton, visit.automatonState, label);
    const state = targetOf(graph, arc);
    const isHit = isFinal(graph, state) && automaton.isMatch(automatonState);
    const goesOn = arcCountOf(graph, state) > 0 && automaton.canMatch(automatonState);
    if (!isHit && !goesOn) continue;
    const prefix = visit.prefix + String.fromCodePoint(label);
    if (isHit) yield prefix;
    if (goesOn) path.push({ state, prefix, automatonState, nextArc: 0 });
  }
}

function feed<State>(automaton: Automaton<State>, state: State, codePoint: number): State {
  if (automaton.unit === 'codePoint') return automaton.step(state, codePoint);
  let next = state;
  for (const byte of utf8Of(codePoint)) {
    next = automaton.step(next, byte);
    if (!automaton.canMatch(next)) break;
  }
  return next;
}
