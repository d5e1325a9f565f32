import { lowestBitIndex } from '../../base/buffers.js';
import { Cell, type Graph, Missing, Shape } from '../../graph/layout.js';
import type { Query } from '../query.js';
import { Edit, editsThatFit, lengthBit, lengthsAround } from './lengths.js';
import { arcFor, choices, classesAt, current, Descent, layOut, matches, symbolAt, targetOf } from './symbols.js';

/*
 * Direct descent: a backtracking lookup within two edits, where an automaton's state would cost more than it saves.
 * There is one function for each number of edits left. It follows the query through the graph, tries each possible
 * edit on the way, and continues from there with the function for one edit fewer:
 *
 *     edit           reads symbols   takes arcs
 *     insertion      0               any one
 *     substitution   1               any one
 *     deletion       1               none
 *     transposition  2               those of the two symbols
 *
 * Four rules keep the descent from finding a word again by another route:
 *
 * - No edit is spent on the arc that matches the next symbol, since following that arc is free.
 * - In a run of equal symbols, only the last ones are deleted.
 * - Of two neighbouring edits, a substitution comes first.
 * - An insertion never stands beside a deletion, since the two make one substitution.
 *
 * This is the hottest code of the library. What is fixed for one descent is kept in module constants (`plan` here, and
 * those of symbols.ts), which V8 reads faster than arguments or fields. That is safe because no caller's code runs
 * during a descent. `| 0` tells the engine that a number is a 32-bit integer, which spares the loops a check.
 */

/** The edits worth trying on some arcs of a state, two bits for each arc: | … | substitution | insertion | */
const enum EditBits {
  BitsPerArc = 2,
  Substitutes = 1,
  /** With this many arcs at a time, the bits still form a small integer, which the engine does not box. */
  Arcs = 15,
}

const plan = {
  query: undefined as Query | undefined,
  /**
   * The budget as positions: the first of two edits, and the last edit, wait until at most this many symbols are left.
   */
  firstEditAt: 0,
  lastEditAt: 0,
  /**
   * 1 on the backward walk, which handles transpositions across the split and leaves insertions there to the forward
   * walk.
   */
  backward: 0,
  /** The suffix lengths of a state at which a match may end. */
  endings: 0,
  /** 1 or 0, which compiled code tests faster than a boolean. */
  transposes: 0,
  /** Bit n is set while a call of `fork` with n edits left is running. */
  forking: 0,
};

/** The arcs taken so far, by depth. */
const path = /* @__PURE__ */ new Int32Array(Descent.MaxLength + Descent.MaxDistance);
const takeArc = (depth: number, arc: number): void => {
  path[depth] = arc;
};
/** The stack of arcs still to take where several labels fold to one symbol: triples of arc, symbols left and depth. */
const forks: number[] = [];

const editsAllowedAt = (left: number, editAt: number): number =>
  left > editAt ? 0 : left + plan.backward > editAt ? Edit.Any & ~Edit.Insertion : Edit.Any;
/** Whether the next symbol equals the one after it. */
const isDoubled = (left: number): boolean => symbolAt(left) === symbolAt(left - 1);
/** All ones if any bit is set, and otherwise 0. */
const allIfAny = (bits: number): number => (bits | (0 - bits)) >> 31;

/**
 * Adds the matches in `graph` to the query's hits. The first `split` symbols may take only `budget` of the edits. A
 * query that matches prefixes must allow no edits.
 */
export function descend(query: Query, graph: Graph, split: number, budget: number): void {
  layOut(query, graph);
  plan.query = query;
  plan.firstEditAt = budget > 0 ? query.length : query.length - split;
  plan.lastEditAt = query.length - split;
  plan.backward = query.backward ? 1 : 0;
  plan.transposes = query.transpositions ? 1 : 0;
  plan.endings = query.matchesPrefixes ? Shape.Lengths : Shape.Final;
  plan.forking = 0;
  // A descent that threw `TooManyMatches` may have left entries on the stack.
  if (forks.length > 0) forks.length = 0;
  continueFrom(graph.cells, graph.root, query.length, 0, query.maxDistance);
}

const continueFrom = (cells: Int32Array, state: number, left: number, depth: number, editsLeft: number): void => {
  if (editsLeft === 0) withNoEdit(cells, state, left, depth);
  else if (editsLeft === 1) withOneEdit(cells, state, left, depth, Edit.Any);
  else withTwoEdits(cells, state, left, depth);
};

/** Whether the only arc of a state is that of the next symbol, which is usual far from the root. */
const hasOnlyMatchingArc = (cells: Int32Array, state: number, left: number): boolean =>
  cells[state + Cell.Shape] >>> Shape.LengthBits === 1 &&
  (cells[state + Cell.FirstArc] & current.labelMask) === symbolAt(left);

const report = (depth: number, editsLeft: number): void => {
  const query = plan.query as Query;
  query.report(current.graph as Graph, path, depth, query.maxDistance - editsLeft);
};

/**
 * Reports a word that needed fewer edits than allowed. The backward walk skips these, since the forward one finds them
 * all.
 */
const reportUnspent = (cells: Int32Array, state: number, depth: number, editsLeft: number): void => {
  if (cells[state + Cell.Shape] & Shape.Final && !plan.backward) report(depth, editsLeft);
};

const withNoEdit = (cells: Int32Array, from: number, symbolsLeft: number, fromDepth: number): void => {
  let state = from | 0;
  let depth = fromDepth | 0;
  for (let left = symbolsLeft | 0; left > 0; left--) {
    const arc = arcFor(cells, state, left);
    if (arc < 0) {
      if (arc === Descent.SeveralArcs) fork(cells, left, depth, 0);
      return;
    }
    takeArc(depth++, arc);
    state = targetOf(cells, arc);
  }
  if (cells[state + Cell.Shape] & plan.endings) report(depth, 0);
};

/**
 * Follows the query to where the last edit may be spent. Most paths end on the way, so this function is kept small.
 * `firstAllowed` is the set of edits that may be spent at the starting position.
 */
const withOneEdit = (
  cells: Int32Array,
  from: number,
  symbolsLeft: number,
  fromDepth: number,
  firstAllowed: number,
): void => {
  let state = from | 0;
  let depth = fromDepth | 0;
  let left = symbolsLeft | 0;
  for (const editAt = plan.lastEditAt + plan.backward; left > editAt; left--) {
    const arc = arcFor(cells, state, left);
    if (arc < 0) {
      if (arc === Descent.SeveralArcs) fork(cells, left, depth, 1);
      return;
    }
    takeArc(depth++, arc);
    state = targetOf(cells, arc);
  }
  if (cells[state + Cell.Shape] & lengthsAround(left))
    spendLastEdit(cells, state, left, depth, left === symbolsLeft ? firstAllowed : Edit.Any);
};

/** Follows the rest of the query, and at each position tries the edits that the suffix lengths leave room for. */
const spendLastEdit = (
  cells: Int32Array,
  from: number,
  symbolsLeft: number,
  fromDepth: number,
  firstAllowed: number,
): void => {
  let state = from | 0;
  let depth = fromDepth | 0;
  for (let left = symbolsLeft | 0, allowed = firstAllowed | 0; ; left--, allowed = Edit.Any) {
    const fitting = editsThatFit(cells[state + Cell.Shape], left);
    if (fitting === 0) return;
    const edits = fitting & allowed & editsAllowedAt(left, plan.lastEditAt);
    if (left > 0 && (cells[state + Cell.Classes] | Descent.EndClass) & classesAt(left - 1)) {
      if (fitting & Edit.Substitution && left > 1 && plan.transposes) transpose(cells, state, left, depth, 0);
      if (edits & Edit.Deletion && !isDoubled(left)) withNoEdit(cells, state, left - 1, depth);
    }
    if (edits & (Edit.Insertion | Edit.Substitution) && !hasOnlyMatchingArc(cells, state, left)) {
      const insertLengths = lengthBit(left) & allIfAny(edits & Edit.Insertion);
      const substituteLengths = lengthBit(left - 1) & allIfAny(edits & Edit.Substitution);
      editArcs(cells, state, left, depth, insertLengths, substituteLengths, 0);
    }
    if (left === 0) {
      reportUnspent(cells, state, depth, 1);
      return;
    }
    const arc = arcFor(cells, state, left);
    if (arc < 0) {
      if (arc === Descent.SeveralArcs) fork(cells, left, depth, 1);
      return;
    }
    takeArc(depth++, arc);
    state = targetOf(cells, arc);
  }
};

const withTwoEdits = (cells: Int32Array, from: number, symbolsLeft: number, fromDepth: number): void => {
  const { firstEditAt, backward, transposes } = plan;
  for (let state = from, left = symbolsLeft, depth = fromDepth; ; left--) {
    if (transposes && left > 1 && left - backward <= firstEditAt) transpose(cells, state, left, depth, 1);
    const edits = editsAllowedAt(left, firstEditAt);
    if (edits !== 0) {
      if (left > 0 && !(isDoubled(left) && isDoubled(left - 1)))
        withOneEdit(cells, state, left - 1, depth, Edit.Deletion);
      const insertLengths = edits & Edit.Insertion ? lengthsAround(left) : 0;
      editArcs(cells, state, left, depth, insertLengths, left > 0 ? lengthsAround(left - 1) : 0, 1);
    }
    if (left === 0) {
      reportUnspent(cells, state, depth, 2);
      return;
    }
    const arc = arcFor(cells, state, left);
    if (arc < 0) {
      if (arc === Descent.SeveralArcs) fork(cells, left, depth, 2);
      return;
    }
    takeArc(depth++, arc);
    state = targetOf(cells, arc);
  }
};

/**
 * Tries an insertion and a substitution on each arc of `state`. An arc is skipped unless its target has a suffix of one
 * of the given lengths, and may have an arc for the symbol that comes next.
 */
const editArcs = (
  cells: Int32Array,
  state: number,
  left: number,
  depth: number,
  lengthsToInsert: number,
  lengthsToSubstitute: number,
  editsLeft: number,
): void => {
  const wide = current.wide | 0;
  const targetShift = current.targetShift | 0;
  const insertLengths = lengthsToInsert | 0;
  const substituteLengths = lengthsToSubstitute | 0;
  // Where another edit may follow at once, the target need not have an arc for the next symbol.
  const editsAt = editsLeft > 0 ? plan.lastEditAt : 0;
  const insertClasses = left > editsAt ? classesAt(left) : Descent.EndClass;
  const substituteClasses = left - 1 > editsAt ? classesAt(left - 1) : Descent.EndClass;
  const arcCount = cells[state + Cell.Shape] >>> Shape.LengthBits;
  plan.query?.spend(arcCount);
  const end = (state + Cell.FirstArc + (arcCount << wide)) | 0;
  for (let start = (state + Cell.FirstArc) | 0, stop = start; start < end; start = stop) {
    stop = Math.min(end, (start + (EditBits.Arcs << wide)) | 0);
    // The processor cannot predict which arcs are worth trying, so they are first collected as bits, with no branch.
    let candidates = 0;
    for (let cell = (stop - 1) | 0; cell >= start; cell = (cell - 1 - wide) | 0) {
      const target = cells[cell] >> targetShift;
      const classes = cells[target + Cell.Classes] | Descent.EndClass;
      const shape = cells[(target + Cell.Shape) | 0];
      const inserts = +((shape & insertLengths) !== 0) & +((classes & insertClasses) !== 0);
      const substitutes = +((shape & substituteLengths) !== 0) & +((classes & substituteClasses) !== 0);
      candidates = (candidates << EditBits.BitsPerArc) | (substitutes << EditBits.Substitutes) | inserts;
    }
    for (; candidates !== 0; candidates &= candidates - 1) {
      const bit = lowestBitIndex(candidates);
      const arc = (start + ((bit >> 1) << wide)) | 0;
      if (matches(cells[arc] & current.labelMask, left)) continue;
      const read = bit & EditBits.Substitutes;
      takeArc(depth, arc);
      if (editsLeft === 0) withNoEdit(cells, targetOf(cells, arc), left - read, depth + 1);
      else
        withOneEdit(cells, targetOf(cells, arc), left - read, depth + 1, Edit.Insertion | (Edit.Any & allIfAny(read)));
    }
  }
};

const transpose = (cells: Int32Array, state: number, left: number, depth: number, editsLeft: number): void => {
  if (isDoubled(left)) return;
  const first = arcFor(cells, state, left - 1);
  if (first >= 0) finishTransposition(cells, first, left, depth, editsLeft);
  if (first !== Descent.SeveralArcs) return;
  for (const arc of choices.arcs.slice(0, choices.count)) finishTransposition(cells, arc, left, depth, editsLeft);
};

const finishTransposition = (
  cells: Int32Array,
  first: number,
  left: number,
  depth: number,
  editsLeft: number,
): void => {
  const second = arcFor(cells, targetOf(cells, first), left);
  if (second === Missing.Arc) return;
  takeArc(depth, first);
  if (second === Descent.SeveralArcs) {
    fork(cells, left - 1, depth + 1, editsLeft);
    return;
  }
  takeArc(depth + 1, second);
  continueFrom(cells, targetOf(cells, second), left - 2, depth + 2, editsLeft);
};

/**
 * Continues along each arc in `choices`. A long word may fork at every letter, and recursion would overflow the stack,
 * so a nested call with as many edits left only pushes its arcs for the outer call to take. The last one pushed is
 * taken first, which keeps `path` valid up to its depth.
 */
function fork(cells: Int32Array, left: number, depth: number, editsLeft: number): void {
  const start = forks.length;
  plan.query?.spend(choices.count);
  for (let index = 0; index < choices.count; index++) forks.push(choices.arcs[index], left, depth);
  if (plan.forking & (1 << editsLeft)) return;
  plan.forking ^= 1 << editsLeft;
  while (forks.length > start) {
    const forkDepth = forks.pop() as number;
    const forkLeft = forks.pop() as number;
    const arc = forks.pop() as number;
    takeArc(forkDepth, arc);
    continueFrom(cells, targetOf(cells, arc), forkLeft - 1, forkDepth + 1, editsLeft);
  }
  plan.forking ^= 1 << editsLeft;
}
