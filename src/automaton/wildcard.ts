import { checkString, outOfRange } from '../base/guards.js';
import { type Automaton, Lengths, oneLonger, shortcuts } from './automaton.js';

const ANY_ONE = -1;
const ANY_RUN = -2;

/** The places in the pattern that the input so far can have reached, ascending. Treat it as opaque. */
export type WildcardState = readonly number[];

/** Accepts whole strings by a pattern in which `?` is one character, `*` is any run and `\` escapes what follows. */
export class WildcardAutomaton implements Automaton<WildcardState> {
  readonly unit = 'codePoint';
  readonly #tokens: number[] = [];
  /** By place. */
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
    for (let place = tokens.length - 1; place >= 0; place--) {
      const after = this.#lengths[place + 1];
      this.#lengths[place] = tokens[place] === ANY_RUN ? Lengths.Any & -(after & -after) : oneLonger(after);
    }
    shortcuts.set(this, { lengthsLeft: (state: WildcardState) => this.#lengthsLeft(state) });
  }

  start(): WildcardState {
    return this.#enter([], 0);
  }

  step(state: WildcardState, symbol: number): WildcardState {
    let next: number[] = [];
    for (const place of state) {
      const token = this.#tokens[place];
      if (token === ANY_RUN) next = this.#enter(next, place);
      else if (token === ANY_ONE || token === symbol) next = this.#enter(next, place + 1);
    }
    return next;
  }

  isMatch(state: WildcardState): boolean {
    return state[state.length - 1] === this.#tokens.length;
  }

  canMatch(state: WildcardState): boolean {
    return state.length > 0;
  }

  #lengthsLeft(state: WildcardState): number {
    return state.reduce((lengths, place) => lengths | this.#lengths[place], 0);
  }

  #enter(places: number[], place: number): number[] {
    // A star can absorb whatever an earlier place could still match, so earlier places are dropped.
    if (this.#tokens[place] === ANY_RUN) return [place, place + 1];
    places.push(place);
    return places;
  }

  get [Symbol.toStringTag](): string {
    return 'WildcardAutomaton';
  }
}
