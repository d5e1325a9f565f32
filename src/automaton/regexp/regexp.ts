import { outOfRange } from '../../base/guards.js';
import { compareCodePoints } from '../../text/code-points.js';
import { type Automaton, Lengths, shortcuts } from '../automaton.js';
import { expressionOf } from './expression.js';
import { ACCEPTING, nodesOf, type PatternNode } from './nodes.js';
import { type Assertion, hasFixedStart, mirrorOf, parse } from './parse.js';

/** The states that are remembered hold about this many numbers in all. Then they are forgotten and made again. */
const MAX_REMEMBERED = 1 << 20;
const ASCII = 128;

/** What an assertion needs to know of the character on one side. */
const enum Side {
  Edge,
  Word,
  Other,
}

/** A state of the deterministic automaton: the nodes that the last character led to. */
interface Subset {
  readonly nodes: readonly number[];
  readonly before: Side;
  readonly isMatch: boolean;
  readonly lengths: number;
  ascii: (Subset | undefined)[];
  others: Map<number, Subset> | undefined;
}

/** Treat it as opaque. */
export type RegExpState = object;

const characterFlagsOf = ({ flags }: RegExp): string => flags.replace(/[^isu]/g, '');

function holds(assertion: Assertion, before: Side, after: Side): boolean {
  if (assertion === '^' || assertion === '$') return (assertion === '^' ? before : after) === Side.Edge;
  return ((before === Side.Word) !== (after === Side.Word)) === (assertion === '\\b');
}

/** Accepts the strings that a regular expression matches from end to end. It never backtracks. */
export class RegExpAutomaton implements Automaton<RegExpState> {
  readonly unit = 'codePoint';
  readonly #expression: RegExp;
  #nodes: readonly PatternNode[];
  #start: number;
  /** Whether it is fed each word from its end. */
  #isMirror = false;
  readonly #isUnicode: boolean;
  readonly #isMultiline: boolean;
  /** Absent where the pattern has no assertion, which keeps the states fewer. */
  readonly #wordCharacter: RegExp | undefined;
  readonly #subsets = new Map<string, Subset>();
  #remembered = 0;

  constructor(pattern: RegExp | string) {
    const expression = expressionOf(pattern);
    if (expression.flags.includes('v')) throw outOfRange('pattern.flags', 'without v', expression.flags);
    const flags = characterFlagsOf(expression);
    const { nodes, start } = nodesOf(parse(expression), flags);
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

  start(): RegExpState {
    return this.#subsetOf([this.#start], Side.Edge);
  }

  step(state: RegExpState, symbol: number): RegExpState {
    const subset = state as Subset;
    return (symbol < ASCII ? subset.ascii[symbol] : subset.others?.get(symbol)) ?? this.#learn(subset, symbol);
  }

  isMatch(state: RegExpState): boolean {
    return (state as Subset).isMatch;
  }

  canMatch(state: RegExpState): boolean {
    return (state as Subset).lengths !== 0;
  }

  #lengthsLeft(state: RegExpState, hasAstral: boolean): number {
    return hasAstral && !this.#isUnicode ? Lengths.Any : (state as Subset).lengths;
  }

  /** Where only the end of an endless pattern is fixed, it pays to find all the words from there and sort them. */
  #fromEnd(
    searchBackward: (mirror: Automaton<unknown>) => Iterable<string> | undefined,
  ): IterableIterator<string> | undefined {
    const pattern = parse(this.#expression);
    const isEndless = (this.#nodes[this.#start].lengths & Lengths.Long) !== 0;
    if (!isEndless || hasFixedStart(pattern) || !hasFixedStart(mirrorOf(pattern))) return undefined;
    const mirror = automatonOf(this.#expression);
    ({ nodes: mirror.#nodes, start: mirror.#start } = nodesOf(mirrorOf(pattern), characterFlagsOf(this.#expression)));
    mirror.#isMirror = true;
    const found = searchBackward(mirror);
    return (
      found &&
      Array.from(found, (word) => [...word].reverse().join(''))
        .sort(compareCodePoints)
        .values()
    );
  }

  #learn(subset: Subset, symbol: number): Subset {
    const character = String.fromCodePoint(symbol);
    // Without the flag u, the engine sees the two halves of a surrogate pair as two characters.
    const characters = this.#isUnicode ? [character] : character.split('');
    const next = (this.#isMirror ? characters.reverse() : characters).reduce(
      (from, own) => this.#read(from, own),
      subset,
    );
    if (symbol < ASCII) subset.ascii[symbol] = next;
    else {
      subset.others = (subset.others ?? new Map<number, Subset>()).set(symbol, next);
      this.#remembered++;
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

  /** The nodes that can be reached between two characters. A set visits what is added while it is iterated. */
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
    if (this.#remembered > MAX_REMEMBERED) this.#forget();
    const key = `${before} ${nodes}`;
    let subset = this.#subsets.get(key);
    if (subset === undefined) {
      const isMatch = this.#reachable(nodes, before, Side.Edge).has(ACCEPTING);
      const lengths = nodes.reduce((all, index) => all | this.#nodes[index].lengths, 0);
      subset = { nodes, before, isMatch, lengths, ascii: new Array(ASCII), others: undefined };
      this.#subsets.set(key, subset);
      this.#remembered += ASCII + nodes.length;
    }
    return subset;
  }

  /** States that a search still holds stay valid. They only lose their links to the rest. */
  #forget(): void {
    for (const subset of this.#subsets.values()) {
      subset.ascii.fill(undefined);
      subset.others = undefined;
    }
    this.#subsets.clear();
    this.#remembered = 0;
  }

  get [Symbol.toStringTag](): string {
    return 'RegExpAutomaton';
  }
}

/** Where a private method names its own class, TypeScript adds an alias that keeps bundlers from dropping the class. */
const automatonOf = (expression: RegExp): RegExpAutomaton => new RegExpAutomaton(expression);
