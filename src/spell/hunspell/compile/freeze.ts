// Whole-graph transformations of a `StatePool`. The main one, `freeze`, converts it to the array layout of lookups.

import { withRoom } from '../../../base/buffers.js';
import { addTo } from '../../../base/maps.js';
import { GraphDraft } from '../../../dawg/graph-draft.js';
import { attachClasses, type ClassedGraph } from '../../affixes/classed-graph.js';
import { EMPTY, State, StatePool } from './state-pool.js';

/** Visits each state under `root` once, in post-order, and returns the result for the root. */
function foldStates(states: StatePool, root: number, visit: (state: number, results: Int32Array) => number): number {
  const UNSEEN = -1;
  const results = new Int32Array(states.end).fill(UNSEEN);
  const { cells } = states;
  const descend = (state: number): void => {
    for (let arc = state + State.FirstArc; arc < states.arcsEnd(state); arc += 2) {
      if (results[cells[arc + 1]] === UNSEEN) descend(cells[arc + 1]);
    }
    results[state] = visit(state, results);
  };
  descend(root);
  return results[root];
}

/**
 * Copies a graph bottom-up. `build` gets each state's class and its arcs to the new targets. Arcs to `dead` are
 * dropped.
 */
function rebuild(
  states: StatePool,
  root: number,
  build: (formClass: number, arcs: Int32Array, end: number) => number,
  dead?: number,
): number {
  let arcs = new Int32Array(64);
  const { cells } = states;
  return foldStates(states, root, (state, results) => {
    if (2 * cells[state + State.ArcCount] > arcs.length) arcs = withRoom(arcs, 2 * cells[state + State.ArcCount]);
    let end = 0;
    for (let arc = state + State.FirstArc; arc < states.arcsEnd(state); arc += 2) {
      arcs[end] = cells[arc];
      arcs[end + 1] = results[cells[arc + 1]];
      if (arcs[end + 1] !== dead) end += 2;
    }
    return build(cells[state + State.Class], arcs, end);
  });
}

/** Renumbers the classes, which can make many states equal, and lays the graph out for lookups. */
export function freeze(states: StatePool, root: number, renumber: (formClass: number) => number): ClassedGraph {
  const resolved = new StatePool(Infinity, (first) => first);
  const start = rebuild(
    states,
    root,
    (formClass, arcs, end) => resolved.intern(renumber(formClass), arcs, 0, end),
    EMPTY,
  );

  const classNumbers: number[] = [];
  const draft = buildDraft(resolved, start, classNumbers);
  const classCount = 1 + classNumbers.reduce((highest, number) => Math.max(highest, number), 0);
  let next = 0;
  return attachClasses(draft.freeze(0), classCount, () => classNumbers[next++]);
}

/** Copies a graph into a `GraphDraft`, and appends its classes to `classNumbers` in the order of `forEachClassCell`. */
export function buildDraft(states: StatePool, root: number, classNumbers: number[]): GraphDraft {
  const draft = new GraphDraft();
  // All states with no arcs become the one end state, and their classes move to the arcs that lead there. Such a state
  // passes its class to its parents as a number below -1.
  rebuild(states, root, (formClass, arcs, end) => {
    if (end === 0) return -2 - formClass;
    if (formClass !== 0) classNumbers.push(formClass);
    for (let target = 1; target < end; target += 2) {
      if (arcs[target] >= 0) continue;
      classNumbers.push(-2 - arcs[target]);
      arcs[target] = 0;
    }
    return draft.addState(arcs, 0, end, Number(formClass !== 0));
  });
  return draft;
}

/** Returns a state that accepts the reversed strings of `root`, with the same classes. */
export function reverseStrings(states: StatePool, root: number): number {
  const incoming = new Map<number, [label: number, input: number][]>();
  const byClass = new Map<number, number[]>();
  foldStates(states, root, (state) => {
    const { cells } = states;
    if (cells[state + State.Class] !== 0) addTo(byClass, cells[state + State.Class], state);
    for (let arc = state + State.FirstArc; arc < states.arcsEnd(state); arc += 2)
      addTo(incoming, cells[arc + 1], [cells[arc], state]);
    return state;
  });
  const parts = Array.from(byClass, ([formClass, finals]) => {
    const known = new Map([[root, states.leaf(formClass)]]);
    const pathsBackFrom = (state: number): number => {
      if (!known.has(state)) {
        const arcs = incoming.get(state) ?? [];
        states.chargeSteps(32 * arcs.length);
        known.set(state, states.union(arcs.map(([label, input]) => states.prepend(label, pathsBackFrom(input)))));
      }
      return known.get(state) as number;
    };
    return states.union(finals.map(pathsBackFrom));
  });
  return states.union(parts);
}
