import { withRoom } from '../../../base/buffers.js';
import { compareCodePoints, Unicode } from '../../../text/code-points.js';
import { EMPTY, type StatePool } from './state-pool.js';

/**
 * Builds a graph of stems with their endings attached. Call `moveTo` with each word, in code point order, and `attach`
 * to hang sets of endings on its prefixes. As in `Minimiser`, only the states along the latest word are unfinished.
 */
export class PathBuilder {
  /** The number of code points in the current word. */
  length = 0;
  readonly #states: StatePool;
  readonly #labels: number[] = [];
  /** The finished arcs of the open states, as pairs of label and target. Those at depth d start at `#opened[d]`. */
  #pending = new Int32Array(16);
  #pendingEnd = 0;
  readonly #opened = [0];
  readonly #attached: number[][] = [[]];
  readonly #orders: number[][] = [[]];
  readonly #attachedCounts = [0];
  readonly #shorterFirst: boolean;

  /**
   * If a string can be made in two ways, the one that uses more of a word has priority, unless `shorterFirst` is set.
   */
  constructor(states: StatePool, shorterFirst = false) {
    this.#states = states;
    this.#shorterFirst = shorterFirst;
  }

  moveTo(word: string): void {
    const labels = this.#labels;
    let depth = 0;
    for (let index = 0; index < word.length; index++, depth++) {
      const label = word.codePointAt(index) as number;
      if (label >= Unicode.AstralStart) index++;
      if (depth < this.length && labels[depth] === label) continue;
      this.#closeDownTo(depth);
      labels[depth] = label;
      this.length = depth + 1;
      this.#opened[depth + 1] = this.#pendingEnd;
      if (depth + 1 < this.#attached.length) continue;
      this.#attached.push([]);
      this.#orders.push([]);
      this.#attachedCounts.push(0);
    }
    this.#states.chargeSteps(word.length);
  }

  /**
   * Adds the first `depth` code points of the current word, followed by any string of `state`. A lower order has
   * priority.
   */
  attach(depth: number, state: number, order = 0): void {
    if (state === EMPTY) return;
    const states = this.#attached[depth];
    const orders = this.#orders[depth];
    const count = this.#attachedCounts[depth]++;
    let place = count;
    for (; place > 0 && orders[place - 1] > order; place--) {
      states[place] = states[place - 1];
      orders[place] = orders[place - 1];
    }
    if (place < count) this.#states.chargeSteps(count - place);
    states[place] = state;
    orders[place] = order;
  }

  finish(): number {
    this.#closeDownTo(0);
    return this.#close(0);
  }

  #closeDownTo(depth: number): void {
    for (; this.length > depth; this.length--) {
      const state = this.#close(this.length);
      if (state === EMPTY) continue;
      if (this.#pendingEnd + 2 > this.#pending.length) this.#pending = withRoom(this.#pending, this.#pendingEnd + 2);
      this.#pending[this.#pendingEnd++] = this.#labels[this.length - 1];
      this.#pending[this.#pendingEnd++] = state;
    }
  }

  #close(depth: number): number {
    const states = this.#states;
    const onward = states.intern(0, this.#pending, this.#opened[depth], this.#pendingEnd);
    this.#pendingEnd = this.#opened[depth];
    const count = this.#attachedCounts[depth];
    if (count === 0) return onward;
    const endings = states.union(this.#attached[depth], count);
    this.#attachedCounts[depth] = 0;
    return onward === EMPTY ? endings : states.union(this.#shorterFirst ? [endings, onward] : [onward, endings]);
  }
}

/** Returns the union of each text followed by the strings of its state. Shorter texts have priority. */
export function concatenateEach(states: StatePool, starts: [text: string, rest: number][]): number {
  const builder = new PathBuilder(states, true);
  for (const [text, rest] of starts.sort(([a], [b]) => compareCodePoints(a, b))) {
    builder.moveTo(text);
    builder.attach(builder.length, rest);
  }
  return builder.finish();
}
