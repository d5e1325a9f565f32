import { type Automaton, feed, Lengths, type Shortcuts, shortcuts } from '../automaton/automaton.js';
import { arcAt, arcCountOf, Cell, type Graph, isFinal, labelOf, targetOf } from './layout.js';

// The plain walk of a word graph under any automaton. The engines in fuzzy/ are faster, but only for edit distance.

/** The stack of a depth-first walk, saved between matches. */
interface Cursor<State> {
  /**
   * For each depth: the next arc to try, the end of the arcs, the automaton's state before them, and the prefix as a
   * string.
   */
  readonly arcs: number[];
  readonly ends: number[];
  readonly states: State[];
  readonly prefixes: string[];
  depth: number;
  /** Strings are built only for a match, so `prefixes` is valid only up to this depth. */
  spelled: number;
}

/**
 * Advances the cursor to the next match. The loop is kept out of the generator, because engines optimise it better
 * here.
 */
function nextMatch<State>(
  graph: Graph,
  automaton: Automaton<State>,
  cursor: Cursor<State>,
  lengthsLeft: Shortcuts['lengthsLeft'] | undefined,
): string | undefined {
  const { arcs, ends, states, prefixes } = cursor;
  const hasAstral = graph.labelMask > 0xffff;
  for (let { depth, spelled } = cursor; depth >= 0; ) {
    const arc = arcs[depth];
    if (arc === ends[depth]) {
      depth--;
      continue;
    }
    arcs[depth] = arc + 1 + graph.wide;
    if (spelled > depth) spelled = depth;
    const after = feed(automaton, states[depth], labelOf(graph, arc));
    const state = targetOf(graph, arc);
    const wanted = lengthsLeft?.(after, hasAstral) ?? Lengths.Any;
    const lengths = wanted && wanted & graph.cells[state + Cell.Shape];
    const isMatch = lengths & Lengths.Zero && automaton.isMatch(after);
    for (; isMatch && spelled <= depth; spelled++)
      prefixes[spelled + 1] = prefixes[spelled] + String.fromCodePoint(labelOf(graph, arcs[spelled] - 1 - graph.wide));
    if (lengths > Lengths.Zero && automaton.canMatch(after)) {
      states[++depth] = after;
      arcs[depth] = arcAt(graph, state, 0);
      ends[depth] = arcAt(graph, state, arcCountOf(graph, state));
    }
    if (isMatch) {
      cursor.depth = depth;
      cursor.spelled = spelled;
      return prefixes[spelled];
    }
  }
  return undefined;
}

/** Yields, lazily and in order, the words of `graph` that `automaton` accepts. */
export function* searchGraph<State>(graph: Graph, automaton: Automaton<State>): Generator<string, void, undefined> {
  const start = automaton.start();
  if (isFinal(graph, graph.root) && automaton.isMatch(start)) yield '';
  const lengthsLeft = shortcuts.get(automaton)?.lengthsLeft;
  const arcs = [arcAt(graph, graph.root, 0)];
  const ends = [arcAt(graph, graph.root, arcCountOf(graph, graph.root))];
  const cursor = { arcs, ends, states: [start], prefixes: [''], depth: 0, spelled: 0 };
  for (;;) {
    const word = nextMatch(graph, automaton, cursor, lengthsLeft);
    if (word === undefined) return;
    yield word;
  }
}
