import { type Automaton, feed, Lengths, type Shortcuts, shortcuts } from '../automaton/automaton.js';
import { checkCount, checkString } from '../base/guards.js';
import { arcAt, arcCountOf, Cell, findArc, type Graph, isFinal, labelOf, Missing, targetOf } from './layout.js';

/** A depth-first walk that stops at each match. Its loop is outside the generator, where it compiles better. */
class Cursor<State> {
  readonly #graph: Graph;
  readonly #automaton: Automaton<State>;
  readonly #lengthsLeft: Shortcuts['lengthsLeft'] | undefined;
  /** By depth: the next arc to try, the end of the arcs, and the automaton's state before them. */
  readonly #arcs: number[] = [];
  readonly #ends: number[] = [];
  readonly #states: State[];
  /** By depth, the labels so far. They are spelled only for a match, and are good up to `#spelled`. */
  readonly #prefixes = [''];
  #spelled = 0;
  #depth = 0;

  constructor(graph: Graph, automaton: Automaton<State>, start: State) {
    this.#graph = graph;
    this.#automaton = automaton;
    this.#lengthsLeft = shortcuts.get(automaton)?.lengthsLeft;
    this.#states = [start];
    this.#enter(0, graph.root);
  }

  next(): string | undefined {
    const graph = this.#graph;
    const automaton = this.#automaton;
    const arcs = this.#arcs;
    const lengthsLeft = this.#lengthsLeft;
    const hasAstral = graph.labelMask > 0xffff;
    for (let depth = this.#depth; depth >= 0; ) {
      const arc = arcs[depth];
      if (arc === this.#ends[depth]) {
        depth--;
        continue;
      }
      arcs[depth] = arc + 1 + graph.wide;
      if (this.#spelled > depth) this.#spelled = depth;
      const after = feed(automaton, this.#states[depth], labelOf(graph, arc));
      const state = targetOf(graph, arc);
      const wanted = lengthsLeft?.(after, hasAstral) ?? Lengths.Any;
      const lengths = wanted && wanted & graph.cells[state + Cell.Shape];
      const word = lengths & Lengths.Zero && automaton.isMatch(after) ? this.#spell(depth + 1) : undefined;
      if (lengths > Lengths.Zero && automaton.canMatch(after)) {
        this.#states[++depth] = after;
        this.#enter(depth, state);
      }
      if (word !== undefined) {
        this.#depth = depth;
        return word;
      }
    }
    return undefined;
  }

  #enter(depth: number, state: number): void {
    this.#arcs[depth] = arcAt(this.#graph, state, 0);
    this.#ends[depth] = arcAt(this.#graph, state, arcCountOf(this.#graph, state));
  }

  #spell(length: number): string {
    const graph = this.#graph;
    const prefixes = this.#prefixes;
    for (let depth = this.#spelled; depth < length; depth++)
      prefixes[depth + 1] = prefixes[depth] + String.fromCodePoint(labelOf(graph, this.#arcs[depth] - 1 - graph.wide));
    this.#spelled = length;
    return prefixes[length];
  }
}

/** Yields, lazily and in order, the words of `graph` that `automaton` accepts. */
export function* searchGraph<State>(graph: Graph, automaton: Automaton<State>): Generator<string, void, undefined> {
  const start = automaton.start();
  if (isFinal(graph, graph.root) && automaton.isMatch(start)) yield '';
  const cursor = new Cursor(graph, automaton, start);
  for (let word = cursor.next(); word !== undefined; word = cursor.next()) yield word;
}

export function prefixesIn(graph: Graph, text: string, start: number): string[] {
  checkString('text', text);
  checkCount('start', start);
  const words: string[] = [];
  for (let end = start, state = graph.root; end <= text.length; ) {
    if (isFinal(graph, state)) words.push(text.slice(start, end));
    const label = text.codePointAt(end);
    const arc = label === undefined ? Missing.Arc : findArc(graph, state, label);
    if (arc === Missing.Arc) break;
    state = targetOf(graph, arc);
    end += (label as number) > 0xffff ? 2 : 1;
  }
  return words;
}
