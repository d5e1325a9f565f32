import { checkCount, checkString, checkTextOrBytes, flagOption } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { codePointsOf } from '../text/code-points.js';
import { encodeUtf8 } from '../text/utf8.js';
import type { Automaton } from './automaton.js';

/** Says which changes count as one edit, besides an insertion, a deletion and a substitution. */
export interface EditOptions {
  /** Counts a swap of two neighbouring characters as one edit (optimal string alignment). Default false. */
  transpositions?: boolean;
}

const OPTION_KEYS: OptionKeys<EditOptions> = { transpositions: true };

/** The input so far is `distance` edits from the first `position` symbols of the query. */
type Entry = readonly [position: number, distance: number];

/**
 * The state of a sparse automaton: the entries of one row of the edit-distance table that are within the maximum
 * distance. Treat it as opaque.
 */
export interface SparseState {
  /** The entries, by ascending position. */
  readonly row: readonly Entry[];
  /** Half-done transpositions. Each joins the next row if the next symbol is the query's symbol at `position - 2`. */
  readonly swaps: readonly Entry[];
}

/**
 * A sparse Levenshtein automaton. It defines a fuzzy match, and the fast engines are tested against it. For `cat`
 * within 1 edit:
 *
 *     position   0  1  2  3
 *     start      0  1  .  .
 *     after c    1  0  1  .
 *     after cu   .  1  1  .
 *     after cut  .  .  .  1     a match at distance 1
 *
 * A row has at most 2 × maxDistance + 1 entries, so a step costs the same for any length of query.
 */
abstract class SparseAutomaton {
  readonly #query: readonly number[];
  readonly #maxDistance: number;
  readonly #transpositions: boolean;

  constructor(query: readonly number[], maxDistance: number, options: EditOptions) {
    checkCount('maxDistance', maxDistance);
    checkOptions(options, OPTION_KEYS);
    this.#query = query;
    this.#maxDistance = maxDistance;
    this.#transpositions = flagOption('transpositions', options.transpositions);
  }

  /** The state before any symbol has been read. */
  start(): SparseState {
    return { row: this.#withDeletions(new Map([[0, 0]])), swaps: [] };
  }

  /** The state after one more symbol. `state` stays valid. */
  step(state: SparseState, symbol: number): SparseState {
    checkCount('symbol', symbol);
    const query = this.#query;
    const reached = new Map<number, number>();
    const reach = (position: number, distance: number): void => {
      if (distance > this.#maxDistance || position > query.length) return;
      reached.set(position, Math.min(distance, reached.get(position) ?? distance));
    };
    const swaps: Entry[] = [];
    for (const [position, distance] of state.row) {
      reach(position, distance + 1);
      reach(position + 1, query[position] === symbol ? distance : distance + 1);
      if (this.#transpositions && distance < this.#maxDistance && query[position + 1] === symbol) {
        swaps.push([position + 2, distance + 1]);
      }
    }
    for (const [position, distance] of state.swaps) {
      if (query[position - 2] === symbol) reach(position, distance);
    }
    return { row: this.#withDeletions(reached), swaps };
  }

  /** Whether the symbols read so far are an accepted string. */
  isMatch(state: SparseState): boolean {
    return this.distance(state) !== undefined;
  }

  /** False once no continuation can be accepted. */
  canMatch(state: SparseState): boolean {
    return state.row.length > 0;
  }

  /** The query's symbols that can match next, ascending and distinct. Every other symbol leads to the same state. */
  transitions(state: SparseState): number[] {
    const positions = [...state.row.map(([position]) => position), ...state.swaps.map(([position]) => position - 2)];
    const symbols = positions.filter((position) => position < this.#query.length).map((at) => this.#query[at]);
    return [...new Set(symbols)].sort((a, b) => a - b);
  }

  /** The edit distance from the input so far to the query, or undefined if it is over the maximum. */
  distance(state: SparseState): number | undefined {
    const last = state.row[state.row.length - 1];
    return last?.[0] === this.#query.length ? last[1] : undefined;
  }

  /** Completes a row: each symbol of the query that is skipped costs one more edit. */
  #withDeletions(reached: ReadonlyMap<number, number>): Entry[] {
    const row: Entry[] = [];
    let position = Infinity;
    for (const key of reached.keys()) position = Math.min(position, key);
    let distance = Infinity;
    for (let unseen = reached.size; position <= this.#query.length; position++) {
      distance = Math.min(distance + 1, reached.get(position) ?? Infinity);
      if (reached.has(position)) unseen--;
      if (distance <= this.#maxDistance) row.push([position, distance]);
      else if (unseen === 0) break;
    }
    return row;
  }
}

/** Accepts the strings within `maxDistance` edits of `query`, counted in code points. */
export class SparseCodePointAutomaton extends SparseAutomaton implements Automaton<SparseState> {
  readonly unit = 'codePoint';

  constructor(query: string, maxDistance: number, options: EditOptions = {}) {
    checkString('query', query);
    super(codePointsOf(query), maxDistance, options);
  }

  get [Symbol.toStringTag](): string {
    return 'SparseCodePointAutomaton';
  }
}

/** Accepts the strings within `maxDistance` edits of `query`, counted in bytes of UTF-8. */
export class SparseByteAutomaton extends SparseAutomaton implements Automaton<SparseState> {
  readonly unit = 'byte';

  constructor(query: string | Uint8Array, maxDistance: number, options: EditOptions = {}) {
    checkTextOrBytes('query', query);
    super(typeof query === 'string' ? encodeUtf8(query) : Array.from(query), maxDistance, options);
  }

  get [Symbol.toStringTag](): string {
    return 'SparseByteAutomaton';
  }
}
