import { mixHash, withRoom } from '../base/buffers.js';
import { NO_NUMBER, Register } from './register.js';

/** Interns sets of states: equal sets get the same number, whatever the order of their members. */
export class StateSets {
  count = 0;
  /** Set n is `members[bounds[n]..bounds[n + 1])`. */
  members = new Int32Array(256);
  bounds = new Int32Array(64);
  readonly #register = new Register();
  readonly #marks: Int32Array;
  #mark = 0;

  constructor(stateCount: number) {
    this.#marks = new Int32Array(stateCount);
  }

  /**
   * The number of the set `states[from..to)`. A set that is new gets the next number, which is `count` before the call.
   */
  intern(states: Int32Array, from: number, to: number): number {
    const marks = this.#marks;
    const mark = ++this.#mark;
    let hash = 0;
    for (let index = from; index < to; index++) {
      hash = (hash + mixHash(mixHash(1, states[index]), 0)) | 0;
      marks[states[index]] = mark;
    }
    const register = this.#register;
    for (let set = register.first(hash); set !== NO_NUMBER; set = register.next(hash)) {
      const end = this.bounds[set + 1];
      let index = this.bounds[set];
      if (end - index !== to - from) continue;
      while (index < end && marks[this.members[index]] === mark) index++;
      if (index === end) return set;
    }
    let end = this.bounds[this.count];
    if (end + to - from > this.members.length) this.members = withRoom(this.members, end + to - from);
    if (this.count + 2 > this.bounds.length) this.bounds = withRoom(this.bounds, this.count + 2);
    for (let index = from; index < to; index++) this.members[end++] = states[index];
    this.bounds[this.count + 1] = end;
    register.add(hash, this.count);
    return this.count++;
  }
}
