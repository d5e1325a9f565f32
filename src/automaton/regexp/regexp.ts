import { outOfRange } from '../../base/guards.js';
import { compareCodePoints } from '../../text/code-points.js';
import { type Automaton, Lengths, shortcuts } from '../automaton.js';
import { expressionOf } from './expression.js';
import { ACCEPTING, buildNfa, type PatternNode } from './nodes.js';
import { type Assertion, hasFixedStart, mirrorOf, parse } from './parse.js';

/**
 * The cached DFA states hold about this many numbers in all. Past that, the cache is cleared and states are built
 * again.
 */
const MAX_CACHE_SIZE = 1 << 20;
const ASCII = 128;

/** What an assertion needs to know of the character on one side. */
const enum Side {
  Edge,
  Word,
  Other,
}

/**
 * A state of the DFA, which is built lazily by the subset construction: the NFA nodes that the last character led to.
 */
interface Subset {
  readonly nodes: readonly number[];
  readonly before: Side;
  readonly isMatch: boolean;
  readonly lengths: number;
  ascii: (Subset | undefined)[];
  others: Map<number, Subset> | undefined;
}

/** The state of a `RegExpAutomaton`. Treat it as opaque. */
export type RegExpState = object;

const characterFlagsOf = ({ flags }: RegExp): string => flags.replace(/[^isu]/g, '');

function holds(assertion: Assertion, before: Side, after: Side): boolean {
  if (assertion === '^' || assertion === '$') return (assertion === '^' ? before : after) === Side.Edge;
  return ((before === Side.Word) !== (after === Side.Word)) === (assertion === '\\b');
}

/**
 * Accepts the strings that a regular expression matches from end to end. It never backtracks, so no pattern takes
 * exponential time. Back-references, look-around and the flag `v` are refused with a `RangeError`.
 */
export class RegExpAutomaton implements Automaton<RegExpState> {
  readonly unit = 'codePoint';
  readonly #expression: RegExp;
  #nodes: readonly PatternNode[];
  #start: number;
  /** Whether this automaton reads each word backwards, for a search of the reverse graph. */
  #isMirror = false;
  readonly #isUnicode: boolean;
  readonly #isMultiline: boolean;
  /**
   * Matches a word character, for `\b` and `\B`. It is undefined if the pattern has no assertion, so that the DFA needs
   * fewer states.
   */
  readonly #wordCharacter: RegExp | undefined;
  readonly #subsets = new Map<string, Subset>();
  #cacheSize = 0;

  constructor(pattern: RegExp | string) {
    const expression = expressionOf(pattern);
    if (expression.flags.includes('v')) throw outOfRange('pattern.flags', 'without v', expression.flags);
    const flags = characterFlagsOf(expression);
    const { nodes, start } = buildNfa(parse(expression), flags);
    this.#expression = expression;
    this.#nodes = nodes;
    this.#start = start;
    this.#isUnicode = expression.unicode;
    this.#isMultiline = expression.multiline;
    this.#wordCharacter = nodes.some(({ assertion }) => assertion) ? new RegExp(/\w/.source, flags) : undefined;
    shortcuts.set(this, {
      lengthsLeft: (state: RegExpState, hasAstral) => this.#lengthsLeft(state, hasAstral),
      fromEnd: (searchBackward) => this.#fromEnd(searchBackward),
    });
  }

  /** The state before any symbol has been read. */
  start(): RegExpState {
    return this.#subsetOf([this.#start], Side.Edge);
  }

  /** The state after one more symbol. `state` stays valid. */
  step(state: RegExpState, symbol: number): RegExpState {
    const subset = state as Subset;
    return (symbol < ASCII ? subset.ascii[symbol] : subset.others?.get(symbol)) ?? this.#addTransition(subset, symbol);
  }

  /** Whether the symbols read so far are an accepted string. */
  isMatch(state: RegExpState): boolean {
    return (state as Subset).isMatch;
  }

  /** False once no continuation can be accepted. */
  canMatch(state: RegExpState): boolean {
    return (state as Subset).lengths !== 0;
  }

  #lengthsLeft(state: RegExpState, hasAstral: boolean): number {
    return hasAstral && !this.#isUnicode ? Lengths.Any : (state as Subset).lengths;
  }

  /**
   * For a pattern such as `.*ing`, with long matches and only its end fixed, it is faster to search backwards and then
   * sort.
   */
  #fromEnd(
    searchBackward: (mirror: Automaton<unknown>) => Iterable<string> | undefined,
  ): IterableIterator<string> | undefined {
    const pattern = parse(this.#expression);
    const hasLongMatches = (this.#nodes[this.#start].lengths & Lengths.Long) !== 0;
    if (!hasLongMatches || hasFixedStart(pattern) || !hasFixedStart(mirrorOf(pattern))) return undefined;
    const mirror = automatonOf(this.#expression);
    ({ nodes: mirror.#nodes, start: mirror.#start } = buildNfa(mirrorOf(pattern), characterFlagsOf(this.#expression)));
    mirror.#isMirror = true;
    const found = searchBackward(mirror);
    return (
      found &&
      Array.from(found, (word) => [...word].reverse().join(''))
        .sort(compareCodePoints)
        .values()
    );
  }

  #addTransition(subset: Subset, symbol: number): Subset {
    const character = String.fromCodePoint(symbol);
    // Without the flag u, the engine sees the two halves of a surrogate pair as two characters.
    const characters = this.#isUnicode ? [character] : character.split('');
    const next = (this.#isMirror ? characters.reverse() : characters).reduce(
      (from, label) => this.#read(from, label),
      subset,
    );
    if (symbol < ASCII) subset.ascii[symbol] = next;
    else {
      subset.others = (subset.others ?? new Map<number, Subset>()).set(symbol, next);
      this.#cacheSize++;
    }
    return next;
  }

  #read({ nodes, before }: Subset, character: string): Subset {
    let side = this.#wordCharacter?.test(character) ? Side.Word : Side.Other;
    if (this.#isMultiline && '\n\r\u2028\u2029'.includes(character)) side = Side.Edge;
    const targets = new Set<number>();
    for (const index of this.#reachable(nodes, before, side)) {
      if (this.#nodes[index].character?.test(character)) targets.add(this.#nodes[index].next[0]);
    }
    return this.#subsetOf(
      [...targets].sort((a, b) => a - b),
      side,
    );
  }

  /** The epsilon closure of `from` between two characters. Iterating a `Set` also visits what is added meanwhile. */
  #reachable(from: readonly number[], before: Side, after: Side): Set<number> {
    const reached = new Set(from);
    for (const index of reached) {
      const { character, assertion, next } = this.#nodes[index];
      if (character === undefined && (assertion === undefined || holds(assertion, before, after)))
        for (const target of next) reached.add(target);
    }
    return reached;
  }

  #subsetOf(nodes: readonly number[], before: Side): Subset {
    if (this.#cacheSize > MAX_CACHE_SIZE) this.#clearCache();
    const key = `${before} ${nodes}`;
    let subset = this.#subsets.get(key);
    if (subset === undefined) {
      const isMatch = this.#reachable(nodes, before, Side.Edge).has(ACCEPTING);
      const lengths = nodes.reduce((all, index) => all | this.#nodes[index].lengths, 0);
      subset = { nodes, before, isMatch, lengths, ascii: new Array(ASCII), others: undefined };
      this.#subsets.set(key, subset);
      this.#cacheSize += ASCII + nodes.length;
    }
    return subset;
  }

  /** States that a search still holds stay valid. They only lose their cached transitions. */
  #clearCache(): void {
    for (const subset of this.#subsets.values()) {
      subset.ascii.fill(undefined);
      subset.others = undefined;
    }
    this.#subsets.clear();
    this.#cacheSize = 0;
  }

  get [Symbol.toStringTag](): string {
    return 'RegExpAutomaton';
  }
}

/**
 * `#fromEnd` calls this instead of the constructor. If a private method named its own class, TypeScript would add an
 * alias that stops tree shaking.
 */
const automatonOf = (expression: RegExp): RegExpAutomaton => new RegExpAutomaton(expression);
