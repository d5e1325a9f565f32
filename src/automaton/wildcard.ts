import { checkString, outOfRange } from '../base/guards.js';
import { type Automaton, Lengths, oneLonger, shortcuts } from './automaton.js';

const ANY_ONE = -1;
const ANY_RUN = -2;

/**
 * The state of a `WildcardAutomaton`: the positions in the pattern that the input can have reached, ascending. Treat it
 * as opaque.
 */
export type WildcardState = readonly number[];

/** Accepts whole strings by a pattern in which `?` is one character, `*` is any run and `\` escapes what follows. */
export class WildcardAutomaton implements Automaton<WildcardState> {
  readonly unit = 'codePoint';
  readonly #tokens: number[] = [];
  /** For each position in the pattern, the `Lengths` that the rest of a match can have. */
  readonly #lengths: number[];

  constructor(pattern: string) {
    checkString('pattern', pattern);
    const tokens = this.#tokens;
    let escaped = false;
    for (const character of pattern) {
      if (escaped || !'?*\\'.includes(character)) tokens.push(character.codePointAt(0) as number);
      else if (character === '?') tokens.push(ANY_ONE);
      else if (character === '*' && tokens[tokens.length - 1] !== ANY_RUN) tokens.push(ANY_RUN);
      escaped = !escaped && character === '\\';
    }
    if (escaped) throw outOfRange('pattern', 'complete, with a character after each backslash', pattern);
    this.#lengths = new Array<number>(tokens.length + 1).fill(Lengths.Zero);
    for (let position = tokens.length - 1; position >= 0; position--) {
      const after = this.#lengths[position + 1];
      this.#lengths[position] = tokens[position] === ANY_RUN ? Lengths.Any & -(after & -after) : oneLonger(after);
    }
    shortcuts.set(this, { lengthsLeft: (state: WildcardState) => this.#lengthsLeft(state) });
  }

  /** The state before any symbol has been read. */
  start(): WildcardState {
    return this.#enter([], 0);
  }

  /** The state after one more symbol. `state` stays valid. */
  step(state: WildcardState, symbol: number): WildcardState {
    let next: number[] = [];
    for (const position of state) {
      const token = this.#tokens[position];
      if (token === ANY_RUN) next = this.#enter(next, position);
      else if (token === ANY_ONE || token === symbol) next = this.#enter(next, position + 1);
    }
    return next;
  }

  /** Whether the symbols read so far are an accepted string. */
  isMatch(state: WildcardState): boolean {
    return state[state.length - 1] === this.#tokens.length;
  }

  /** False once no continuation can be accepted. */
  canMatch(state: WildcardState): boolean {
    return state.length > 0;
  }

  #lengthsLeft(state: WildcardState): number {
    return state.reduce((lengths, position) => lengths | this.#lengths[position], 0);
  }

  #enter(positions: number[], position: number): number[] {
    // A star can absorb whatever an earlier position could still match, so earlier positions are dropped.
    if (this.#tokens[position] === ANY_RUN) return [position, position + 1];
    positions.push(position);
    return positions;
  }

  get [Symbol.toStringTag](): string {
    return 'WildcardAutomaton';
  }
}
