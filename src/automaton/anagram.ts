import { checkString, flagOption } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { codePointsOf } from '../text/code-points.js';
import { type Automaton, Lengths, shortcuts } from './automaton.js';

const BLANK = 0x3f;

/**
 * The state of an `AnagramAutomaton`: the unused letters, or null after a letter that was not available. Treat it as
 * opaque.
 */
export type AnagramState = readonly number[] | null;

/** The options of `AnagramAutomaton`. */
export interface AnagramOptions {
  /** Also accepts words that leave some of the letters unused. Default false. */
  partial?: boolean;
}

const OPTION_KEYS: OptionKeys<AnagramOptions> = { partial: true };

/** Accepts the words that use each of the letters once. `?` is a blank, and with `partial` letters may be left over. */
export class AnagramAutomaton implements Automaton<AnagramState> {
  readonly unit = 'codePoint';
  readonly #letters: readonly number[];
  readonly #isPartial: boolean;

  constructor(letters: string, options: AnagramOptions = {}) {
    checkString('letters', letters);
    checkOptions(options, OPTION_KEYS);
    this.#letters = codePointsOf(letters);
    this.#isPartial = flagOption('partial', options.partial);
    shortcuts.set(this, { lengthsLeft: (state: AnagramState) => this.#lengthsLeft(state) });
  }

  /** The state before any symbol has been read. */
  start(): AnagramState {
    return this.#letters;
  }

  /** The state after one more symbol. `state` stays valid. */
  step(state: AnagramState, symbol: number): AnagramState {
    if (state === null) return null;
    // A blank is used only if the letter itself is missing, since a blank can stand for that letter later too.
    let used = -1;
    for (let index = 0; index < state.length; index++) {
      if (state[index] === symbol || (used < 0 && state[index] === BLANK)) used = index;
    }
    if (used < 0) return null;
    const rest = state.slice(1);
    if (used > 0) rest[used - 1] = state[0];
    return rest;
  }

  /** Whether the symbols read so far are an accepted string. */
  isMatch(state: AnagramState): boolean {
    return state !== null && (this.#isPartial || state.length === 0);
  }

  /** False once no continuation can be accepted. */
  canMatch(state: AnagramState): boolean {
    return state !== null;
  }

  #lengthsLeft(state: AnagramState): number {
    if (state === null) return 0;
    const all = Math.min(Lengths.Long, 1 << Math.min(30, state.length));
    return this.#isPartial ? 2 * all - 1 : all;
  }

  get [Symbol.toStringTag](): string {
    return 'AnagramAutomaton';
  }
}
