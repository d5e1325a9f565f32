import { withRoom } from '../../../base/buffers.js';
import { addTo } from '../../../base/maps.js';
import { GraphDraft } from '../../../dawg/graph-draft.js';
import { type ClassedGraph, withClasses } from '../../affixes/classed-graph.js';
import { EMPTY, State, States } from './states.js';

/** Calls `visit` once for each state under `root`, after all that it leads to, and gives its result for the root. */
function fold(states: States, root: number, visit: (state: number, results: Int32Array) => number): number {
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

/** Folds a graph by its states' classes and arcs. The arcs lead to the results for their targets. */
function rebuild(
  states: States,
  root: number,
  build: (formClass: number, arcs: Int32Array, end: number) => number,
  dead?: number,
): number {
  let arcs = new Int32Array(64);
  const { cells } = states;
  return fold(states, root, (state, results) => {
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
export function freeze(states: States, root: number, renumber: (formClass: number) => number): ClassedGraph {
  const settled = new States(Infinity, (first) => first);
  const start = rebuild(
    states,
    root,
    (formClass, arcs, end) => settled.intern(renumber(formClass), arcs, 0, end),
    EMPTY,
  );

  const classNumbers: number[] = [];
  const draft = draftOf(settled, start, classNumbers);
  const classCount = 1 + classNumbers.reduce((highest, number) => Math.max(highest, number), 0);
  let next = 0;
  return withClasses(draft.freeze(0), classCount, () => classNumbers[next++]);
}

/** Appends the classes to `classNumbers`, in the order of `forEachClassCell`. */
export function draftOf(states: States, root: number, classNumbers: number[]): GraphDraft {
  const draft = new GraphDraft();
  // A state with no arcs becomes the end state. Until then it goes by its class, as a number below -1.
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

/** The same strings backwards, each with its class. */
export function reversed(states: States, root: number): number {
  const incoming = new Map<number, [label: number, source: number][]>();
  const byClass = new Map<number, number[]>();
  fold(states, root, (state) => {
    const { cells } = states;
    if (cells[state + State.Class] !== 0) addTo(byClass, cells[state + State.Class], state);
    for (let arc = state + State.FirstArc; arc < states.arcsEnd(state); arc += 2)
      addTo(incoming, cells[arc + 1], [cells[arc], state]);
    return state;
  });
  const parts = Array.from(byClass, ([formClass, finals]) => {
    const known = new Map([[root, states.leaf(formClass)]]);
    const waysBack = (state: number): number => {
      if (!known.has(state)) {
        const arcs = incoming.get(state) ?? [];
        states.spend(32 * arcs.length);
        known.set(state, states.union(arcs.map(([label, source]) => states.after(label, waysBack(source)))));
      }
      return known.get(state) as number;
    };
    return states.union(finals.map(waysBack));
  });
  return states.union(parts);
}
