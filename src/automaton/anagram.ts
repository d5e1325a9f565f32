import { checkString, flagOption } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { codePointsOf } from '../text/code-points.js';
import { type Automaton, Lengths, shortcuts } from './automaton.js';

const BLANK = 0x3f;

/** The letters that are left, or null after one that was not there. Treat it as opaque. */
export type AnagramState = readonly number[] | null;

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

  start(): AnagramState {
    return this.#letters;
  }

  step(state: AnagramState, symbol: number): AnagramState {
    if (state === null) return null;
    // A blank is spent last, since it can do whatever the letter could do later.
    let place = -1;
    for (let index = 0; index < state.length; index++) {
      if (state[index] === symbol || (place < 0 && state[index] === BLANK)) place = index;
    }
    if (place < 0) return null;
    const rest = state.slice(1);
    if (place > 0) rest[place - 1] = state[0];
    return rest;
  }

  isMatch(state: AnagramState): boolean {
    return state !== null && (this.#isPartial || state.length === 0);
  }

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
