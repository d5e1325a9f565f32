import { mixHash, withRoom } from '../../../base/buffers.js';
import { NO_NUMBER, Register } from '../../../dawg/register.js';

/*
 * A state is the index of its first cell. Equal states are stored once, so equal sets of strings are equal numbers.
 *
 *   | class of the empty string, or 0 | number of arcs | stamp | label | target | label | target | …
 */
export const enum State {
  Class,
  ArcCount,
  /** Marks a state as seen, to drop duplicates from the members of a union. */
  Stamp,
  FirstArc,
}

/** The state that accepts nothing. */
export const EMPTY = 0;

/** A memoised union: | result | number of members | members… | */
const enum Memo {
  Result,
  Count,
  FirstMember,
}

/** The budget allows this many steps of work for each cell of memory. */
const STEPS_PER_CELL = 25;
const NO_LABEL = 0x7fffffff;

/** Thrown when compiling needs more memory or time than its budget allows. */
export class BudgetExceeded extends RangeError {}

/**
 * A hash-consed acyclic automaton. Each state stands for a finite set of strings, and each string has a class. Sets are
 * combined with `union` and `prepend`, and the graph is minimal at all times.
 */
export class StatePool {
  cells = new Int32Array(1 << 12);
  end: number = State.FirstArc;
  readonly #register = new Register();
  #memos = new Int32Array(1 << 10);
  #memosEnd = 0;
  readonly #memoRegister = new Register();
  /** Holds the members, cursors and finished arcs of each union in progress. */
  #stack = new Int32Array(1 << 10);
  #stamp = 0;
  #steps = 0;
  readonly #arc = new Int32Array(2);
  readonly #mergeClasses: (first: number, second: number) => number;
  readonly #maxCells: number;
  #cellsHeldElsewhere = 0;

  /** `mergeClasses` gives the class of a string that is in two sets. */
  constructor(maxCells: number, mergeClasses: (first: number, second: number) => number) {
    this.#maxCells = maxCells;
    this.#mergeClasses = mergeClasses;
  }

  /** Counts work towards the limit. */
  chargeSteps(steps: number): void {
    this.#steps += steps;
    const cells = Math.max(this.#steps / STEPS_PER_CELL, this.end + this.#memosEnd + this.#cellsHeldElsewhere);
    if (cells > this.#maxCells) throw new BudgetExceeded();
  }

  /** Counts memory that is used elsewhere, in cells. */
  chargeCells(cells: number): void {
    this.#cellsHeldElsewhere += cells;
    this.chargeSteps(cells);
  }

  /** Returns the state with this class, whose arcs are the pairs in `arcs[from..to)`. */
  intern(formClass: number, arcs: Int32Array, from: number, to: number): number {
    if (formClass === 0 && from === to) return EMPTY;
    const register = this.#register;
    let { cells } = this;
    let hash = mixHash(1, formClass);
    for (let index = from; index < to; index++) hash = mixHash(hash, arcs[index]);
    for (let state = register.first(hash); state !== NO_NUMBER; state = register.next(hash)) {
      if (cells[state + State.Class] !== formClass || 2 * cells[state + State.ArcCount] !== to - from) continue;
      if (areEqual(cells, state + State.FirstArc, arcs, from, to)) return state;
    }
    const state = this.end;
    this.end += State.FirstArc + to - from;
    if (this.end > cells.length) {
      this.chargeSteps(0);
      cells = withRoom(cells, this.end);
      this.cells = cells;
    }
    cells[state + State.Class] = formClass;
    cells[state + State.ArcCount] = (to - from) >> 1;
    for (let index = from; index < to; index++) cells[state + State.FirstArc + index - from] = arcs[index];
    register.add(hash, state);
    return state;
  }

  /** Returns the state that accepts only the empty string, with this class. */
  leaf(formClass: number): number {
    return this.intern(formClass, this.#arc, 0, 0);
  }

  /** Returns the state for the strings of `target`, each with `label` before it. */
  prepend(label: number, target: number): number {
    this.#arc[0] = label;
    this.#arc[1] = target;
    return target === EMPTY ? EMPTY : this.intern(0, this.#arc, 0, 2);
  }

  /** Copies `state` with another class, and with each target replaced by what `change` returns for it. */
  mapArcs(state: number, formClass: number, change: (label: number, target: number) => number): number {
    const arcs = this.cells.slice(state + State.FirstArc, this.arcsEnd(state));
    let end = 0;
    this.chargeSteps(8 + arcs.length);
    for (let index = 0; index < arcs.length; index += 2) {
      arcs[end] = arcs[index];
      arcs[end + 1] = change(arcs[index], arcs[index + 1]);
      if (arcs[end + 1] !== EMPTY) end += 2;
    }
    return this.intern(formClass, arcs, 0, end);
  }

  withoutEmptyString(state: number): number {
    return this.cells[state + State.Class] === 0 ? state : this.mapArcs(state, 0, (_, target) => target);
  }

  arcsEnd(state: number): number {
    return state + State.FirstArc + 2 * this.cells[state + State.ArcCount];
  }

  follow(state: number, label: number): number {
    for (let arc = state + State.FirstArc; arc < this.arcsEnd(state); arc += 2) {
      if (this.cells[arc] === label) return this.cells[arc + 1];
    }
    return EMPTY;
  }

  /** Returns the union of the sets. A string that is in several has its classes merged in the order of `members`. */
  union(members: readonly number[], count = members.length): number {
    if (count <= 1) return count === 0 ? EMPTY : members[0];
    if (count > this.#stack.length) this.#stack = withRoom(this.#stack, count);
    for (let index = 0; index < count; index++) this.#stack[index] = members[index];
    return this.#unite(0, count);
  }

  /**
   * Returns the union of the states in `#stack[from..to)`. Merging them all at once avoids making intermediate states.
   */
  #unite(from: number, to: number): number {
    const { cells } = this;
    const stack = this.#stack;
    const stamp = ++this.#stamp;
    let end = from;
    let hash = 1;
    for (let index = from; index < to; index++) {
      const member = stack[index];
      if (member === EMPTY || cells[member + State.Stamp] === stamp) continue;
      cells[member + State.Stamp] = stamp;
      stack[end++] = member;
      hash = mixHash(hash, member);
    }
    if (end - from <= 1) return end === from ? EMPTY : stack[from];

    const register = this.#memoRegister;
    for (let memo = register.first(hash); memo !== NO_NUMBER; memo = register.next(hash)) {
      if (this.#memos[memo + Memo.Count] !== end - from) continue;
      if (areEqual(this.#memos, memo + Memo.FirstMember, stack, from, end)) return this.#memos[memo + Memo.Result];
    }
    const result = this.#merge(from, end);
    const memo = this.#memosEnd;
    this.#memosEnd += Memo.FirstMember + end - from;
    if (this.#memosEnd > this.#memos.length) this.#memos = withRoom(this.#memos, this.#memosEnd);
    this.#memos[memo + Memo.Result] = result;
    this.#memos[memo + Memo.Count] = end - from;
    for (let index = from; index < end; index++)
      this.#memos[memo + Memo.FirstMember + index - from] = this.#stack[index];
    register.add(hash, memo);
    return result;
  }

  /** A k-way merge of the states' arcs. Above the states, the stack holds a cursor for each, and then the new arcs. */
  #merge(from: number, to: number): number {
    const count = to - from;
    const firstArc = to + count;
    let formClass = 0;
    let label = NO_LABEL;
    if (firstArc > this.#stack.length) this.#stack = withRoom(this.#stack, firstArc);
    for (let index = from; index < to; index++) {
      const member = this.#stack[index];
      const memberClass = this.cells[member + State.Class];
      if (memberClass !== 0)
        formClass =
          formClass === 0 || formClass === memberClass ? memberClass : this.#mergeClasses(formClass, memberClass);
      this.#stack[index + count] = member + State.FirstArc;
      if (this.cells[member + State.ArcCount] > 0) label = Math.min(label, this.cells[member + State.FirstArc]);
    }
    let end = firstArc;
    for (; label !== NO_LABEL; end += 2) {
      if (end + 2 + count > this.#stack.length) this.#stack = withRoom(this.#stack, end + 2 + count);
      const { cells } = this;
      const stack = this.#stack;
      let targetsEnd = end + 2;
      let nextLabel = NO_LABEL;
      for (let index = from; index < to; index++) {
        const arcsEnd = this.arcsEnd(stack[index]);
        let arc = stack[index + count];
        if (arc < arcsEnd && cells[arc] === label) {
          stack[targetsEnd++] = cells[arc + 1];
          arc += 2;
          stack[index + count] = arc;
        }
        if (arc < arcsEnd && cells[arc] < nextLabel) nextLabel = cells[arc];
      }
      const target = targetsEnd === end + 3 ? stack[end + 2] : this.#unite(end + 2, targetsEnd);
      this.#stack[end] = label;
      this.#stack[end + 1] = target;
      label = nextLabel;
    }
    this.chargeSteps(count * (end - firstArc));
    return this.intern(formClass, this.#stack, firstArc, end);
  }
}

function areEqual(stored: Int32Array, start: number, values: Int32Array, from: number, to: number): boolean {
  for (let index = from; index < to; index++) if (stored[start + index - from] !== values[index]) return false;
  return true;
}
