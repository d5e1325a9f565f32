import { mixHash, withRoom } from '../base/buffers.js';
import { checkWeight } from '../base/guards.js';
import { MAX_WORD_LENGTH, readWord, stringOf } from '../text/code-points.js';
import { DawgStore } from './dawg-store.js';
import { WordOrderError } from './errors.js';
import { GraphDraft } from './graph-draft.js';
import { END_STATE } from './graph-writer.js';
import { MAX_ARCS, MAX_WORDS } from './limits.js';
import { NO_NUMBER, Register } from './register.js';

const incoming = /* @__PURE__ */ new Int32Array(MAX_WORD_LENGTH);

/**
 * Builds the minimal graph of sorted words in one pass (Daciuk, Mihov, Watson and Watson, 2000). Only the states along
 * the last word are open. When the next word leaves that path, no later word can reach them, so each is closed: it is
 * replaced by an equal state if the register has one, and entered there if not.
 */
export class Minimiser {
  #size = 0;
  #weights: Float64Array | undefined;
  readonly #draft = new GraphDraft();
  readonly #register = new Register();

  #last = new Int32Array(32);
  #lastLength = 0;
  /** The finished arcs of the open states, as pairs of label and target. Those at depth d start at `#opened[d]`. */
  #pending = new Int32Array(64);
  #pendingEnd = 0;
  #opened = new Int32Array(32);
  #finals = new Uint8Array(32);

  add(word: string, weight: number): void {
    const length = readWord(word, incoming);
    checkWeight(weight);
    const lastLength = this.#lastLength;
    let last = this.#last;
    let shared = 0;
    while (shared < length && shared < lastLength && incoming[shared] === last[shared]) shared++;
    if (shared < lastLength && (shared === length || incoming[shared] < last[shared])) {
      throw new WordOrderError(word, stringOf(last, 0, lastLength));
    }
    if (shared === length && this.#size > 0) {
      this.#addWeight(this.#size - 1, weight);
      return;
    }
    if (this.#size === MAX_WORDS) throw new RangeError(`A Dawg holds at most ${MAX_WORDS} words`);
    if (this.#draft.arcCount + (this.#pendingEnd >> 1) + lastLength + length - shared > MAX_ARCS) {
      throw new RangeError(`A Dawg holds at most ${MAX_ARCS} arcs`);
    }
    this.#addWeight(this.#size++, weight);
    this.#closeDownTo(shared);

    if (length >= last.length) {
      last = withRoom(last, length + 1);
      this.#last = last;
      this.#opened = withRoom(this.#opened, length + 1);
      this.#finals = withRoom(this.#finals, length + 1);
    }
    for (let depth = shared; depth < length; depth++) {
      last[depth] = incoming[depth];
      this.#opened[depth + 1] = this.#pendingEnd;
      this.#finals[depth + 1] = 0;
    }
    this.#finals[length] = 1;
    this.#lastLength = length;
  }

  /** Closes the remaining states and returns the graph. Call it only once. */
  finish(): DawgStore {
    this.#closeDownTo(0);
    if (this.#pendingEnd > 0) this.#draft.addState(this.#pending, 0, this.#pendingEnd, this.#finals[0]);
    const forward = this.#draft.freeze(this.#finals[0], true);
    const weights = this.#weights && withRoom(this.#weights, this.#size).slice(0, this.#size);
    return new DawgStore(forward, weights && { values: weights }, undefined);
  }

  #addWeight(rank: number, weight: number): void {
    if (weight === 0) return;
    const weights = withRoom(this.#weights ?? new Float64Array(64), rank + 1);
    checkWeight(weights[rank] + weight);
    weights[rank] += weight;
    this.#weights = weights;
  }

  #closeDownTo(shared: number): void {
    for (let depth = this.#lastLength; depth > shared; depth--) {
      const start = this.#opened[depth];
      const state = start === this.#pendingEnd ? END_STATE : this.#intern(start, this.#pendingEnd, this.#finals[depth]);
      if (start + 2 > this.#pending.length) this.#pending = withRoom(this.#pending, start + 2);
      this.#pending[start] = this.#last[depth - 1];
      this.#pending[start + 1] = state;
      this.#pendingEnd = start + 2;
    }
  }

  /** The closed state with the arcs `#pending[from..to)`. */
  #intern(from: number, to: number, final: number): number {
    const pending = this.#pending;
    const register = this.#register;
    let hash = final + 1;
    for (let index = from; index < to; index++) hash = mixHash(hash, pending[index]);
    for (let state = register.first(hash); state !== NO_NUMBER; state = register.next(hash)) {
      if (this.#equals(state, from, to, final)) return state;
    }
    const state = this.#draft.addState(pending, from, to, final);
    register.add(hash, state);
    return state;
  }

  #equals(state: number, from: number, to: number, final: number): boolean {
    const { arcs, starts, finals } = this.#draft;
    const offset = starts[state] - from;
    if (finals[state] !== final || starts[state + 1] !== to + offset) return false;
    for (let index = from; index < to; index++) if (arcs[index + offset] !== this.#pending[index]) return false;
    return true;
  }
}
