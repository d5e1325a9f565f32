import { normalize } from '../../text/normalize.js';
import { graphemeBounds, graphemeEnd } from './boundaries.js';
import { CONTEXT_LENGTH, commonPrefixLength, mayDropContext } from './common-prefix.js';
import type { Equality } from './equality.js';

/** The most graphemes that a contraction can have before its last one. */
const MAX_PENDING = 3;
/**
 * A state is abandoned once its `text` is this long. It then has the same base letters as the pattern, but has equalled
 * no part of the pattern for so long that it must differ in case or accents.
 */
const MAX_CONTEXT_LENGTH = 16 * CONTEXT_LENGTH;
/** The automaton is discarded after this many new transitions, which bounds its memory. */
const MAX_TRANSITIONS = 1 << 16;

/** A state of the automaton. It stands for a run of graphemes that is a match, or may still grow into one. */
export interface PatternState {
  /** The last part of the run. The earlier part equals the pattern up to `patternStart`, and has been dropped. */
  readonly text: string;
  readonly patternStart: number;
  /** The number of graphemes in the whole run. */
  readonly length: number;
  readonly isMatch: boolean;
  readonly endsInIgnorable: boolean;
  /** The number of graphemes since the run was last a prefix of the pattern. They may begin a contraction. */
  readonly pending: number;
  /** The transitions computed so far, by the next grapheme. Null means that no match can follow. */
  readonly next: Map<string, PatternState | null>;
  /** A faster copy of the transitions for Latin-1 characters. */
  readonly nextByUnit: (PatternState | null | undefined)[];
}

const createRootState = (): PatternState => ({
  text: '',
  patternStart: 0,
  length: 0,
  isMatch: false,
  endsInIgnorable: false,
  pending: 0,
  next: new Map(),
  nextByUnit: [],
});

/**
 * A lazy DFA for one pattern: states and transitions are built only when the text reaches them. The slow collator is
 * therefore asked about each distinct run of graphemes once, and after that a step is a table lookup.
 */
export class PatternAutomaton {
  root = createRootState();
  readonly #pattern: string;
  readonly #equality: Equality;
  /** The most graphemes in a run. Stray accents count as no letter, and could otherwise make a run grow for ever. */
  readonly #maxLength: number;
  #transitionCount = 0;

  constructor(pattern: string, equality: Equality) {
    this.#pattern = pattern.length > CONTEXT_LENGTH ? collapseIgnorables(pattern, equality) : pattern;
    this.#equality = equality;
    this.#maxLength = 8 * normalize(pattern, 'NFKD').length + 8;
  }

  /** The state that follows `state` on the grapheme `text[start..end)`, or null if no match can follow. */
  step(state: PatternState, text: string, start: number, end: number): PatternState | null {
    const unit = end === start + 1 ? text.charCodeAt(start) : 0xffff;
    const known = unit < state.nextByUnit.length ? state.nextByUnit[unit] : undefined;
    if (known !== undefined) return known;
    const grapheme = text.slice(start, end);
    let next = state.next.get(grapheme);
    if (next === undefined) {
      next = this.#extend(state, grapheme);
      state.next.set(grapheme, next);
      if (unit < 256) state.nextByUnit[unit] = next;
      if (++this.#transitionCount % MAX_TRANSITIONS === 0) this.root = createRootState();
    }
    return next;
  }

  #extend(state: PatternState, grapheme: string): PatternState | null {
    const equality = this.#equality;
    const endsInIgnorable = equality.equals(grapheme, '');
    if (endsInIgnorable && state.endsInIgnorable) return state;
    const text = state.text + grapheme;
    const wanted = this.#windowAt(state.patternStart, text);
    const pending = equality.mayStart(text, wanted) ? 0 : state.pending + 1;
    if (state.length === this.#maxLength || pending > MAX_PENDING || text.length > MAX_CONTEXT_LENGTH + grapheme.length)
      return null;
    if (pending > 0 && !equality.startsContraction(grapheme)) return null;
    const isMatch =
      pending === 0 && state.patternStart + wanted.length === this.#pattern.length && equality.equals(text, wanted);
    const mayDropText = pending === 0 && !isMatch && !endsInIgnorable && mayDropContext(text, grapheme, equality);
    const equalLength = mayDropText ? commonPrefixLength(wanted, text, equality) : 0;
    const dropsText = equalLength > 0 && equality.equals(text, wanted.slice(0, equalLength));
    return {
      text: dropsText ? '' : text,
      patternStart: state.patternStart + (dropsText ? equalLength : 0),
      length: state.length + 1,
      isMatch,
      endsInIgnorable,
      pending,
      next: new Map(),
      nextByUnit: [],
    };
  }

  /** Just enough of the pattern to compare `text` with, so that the cost of a step does not grow with the pattern. */
  #windowAt(start: number, text: string): string {
    const pattern = this.#pattern;
    if (pattern.length - start <= 4 * CONTEXT_LENGTH) return pattern.slice(start);
    let end = start;
    for (let rest = 4 * normalize(text, 'NFKD').length + CONTEXT_LENGTH; rest > 0 && end < pattern.length; rest--)
      end = graphemeEnd(pattern, end);
    return pattern.slice(start, end);
  }
}

/** Shortens each run of ignorable graphemes to one, which collates the same. */
function collapseIgnorables(pattern: string, equality: Equality): string {
  const bounds = graphemeBounds(pattern);
  const graphemes = bounds.slice(1).map((end, index) => pattern.slice(bounds[index], end));
  const isIgnorable = graphemes.map((grapheme) => equality.equals(grapheme, ''));
  return graphemes.filter((_, index) => !isIgnorable[index] || !isIgnorable[index - 1]).join('');
}
