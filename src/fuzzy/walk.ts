import { withRoom } from '../base/buffers.js';
import {
  arcAt,
  arcCountOf,
  arcIndexOfClass,
  Cell,
  Classes,
  findArc,
  type Graph,
  isFinal,
  Missing,
} from '../graph/layout.js';
import type { Query } from './query.js';

/** A node is a path from the root that may still lead to a match. It is the index of its first field. */
export const enum Node {
  State,
  /** The move that led here. */
  Move,
  /** The classes of label that can keep the automaton alive. */
  Wanted,
  /** Two fields in which the automaton keeps its own state. */
  First,
  Second,
  Size,
}

/** A move is an arc to try out of a node. */
export const enum Move {
  Arc,
  From,
  Size,
}

/** What is saved for one depth while the deeper ones are walked. */
const enum Level {
  NextMove,
  MovesEnd,
  NodesEnd,
  Size,
}

/** `symbolClasses` has this many zeros at each end, so that a band of diagonals can be read with no bounds checks. */
export const enum Margin {
  Size = 8,
}

const enum Probe {
  /** Searching a crowded state for one label costs about as much as trying this many arcs. */
  Cost = 4,
  MaxWindow = 64,
}

/** A Levenshtein automaton that takes its steps in batches, on the nodes of a walk. */
export interface BatchAutomaton {
  /** Sets up the first node, and returns the most moves that `step` should get at once. */
  start(walk: Walk): number;
  /** Tries `moves[from..to)`, which all lead to `depth`: reports the matches, and appends the nodes still alive. */
  step(walk: Walk, depth: number, from: number, to: number): void;
}

/**
 * The traversal of a graph under a Levenshtein automaton, and its scratch space.
 *
 * The walk proceeds in batches of moves that all have one depth: it lists the moves out of some nodes, lets the
 * automaton try them in one flat loop, and continues from the survivors. The moves of a batch do not depend on each
 * other, so the processor overlaps them, and whatever depends on the depth is computed once. Batches are taken depth
 * first, which bounds the memory.
 */
export class Walk {
  graph!: Graph;
  /** The first `split` symbols may take only `budget` of the edits. */
  split = 0;
  budget = 0;
  /** At `Margin.Size + position`, the classes of the labels that match the symbol at that position. */
  symbolClasses = new Int32Array(64);

  nodes = new Int32Array(256 * Node.Size);
  nodesEnd = 0;
  moves = new Int32Array(256 * Move.Size);
  /** The arcs of the latest hit. */
  #path = new Int32Array(32);
  #levels = new Int32Array(32 * Level.Size);

  constructor(readonly query: Query) {}

  /** Adds the matches in `graph` to the query's hits. */
  run(automaton: BatchAutomaton, graph: Graph, split: number, budget: number): void {
    const { query } = this;
    this.graph = graph;
    this.split = split;
    this.budget = budget;
    if (query.backward) query.symbols.subarray(0, query.length).reverse();
    this.#path = withRoom(this.#path, graph.longest);
    this.#classifySymbols();
    this.#levels = withRoom(this.#levels, (graph.longest + 2) * Level.Size);
    const levels = this.#levels;
    this.nodes[Node.State] = graph.root;
    // With no edit to spend, the first label must match the first symbol, or the second one by a transposition.
    this.nodes[Node.Wanted] =
      budget > 0 || split === 0 ? Classes.All : this.symbolClasses[Margin.Size] | this.symbolClasses[Margin.Size + 1];
    this.nodesEnd = Node.Size;
    if (split === 0 && query.length <= query.maxDistance && (query.matchesPrefixes || isFinal(graph, graph.root)))
      this.report(0, 0, query.length);
    const batchSize = automaton.start(this) * Move.Size;

    let depth = 0;
    let from = 0;
    let end = this.#listMoves(0, depth, from);
    let nodesEnd = this.nodesEnd;
    for (;;) {
      while (from === end) {
        if (depth-- === 0) return;
        from = levels[depth * Level.Size + Level.NextMove];
        end = levels[depth * Level.Size + Level.MovesEnd];
        nodesEnd = levels[depth * Level.Size + Level.NodesEnd];
      }
      const to = Math.min(end, from + batchSize);
      query.spend((to - from) / Move.Size);
      levels[depth * Level.Size + Level.NextMove] = to;
      levels[depth * Level.Size + Level.MovesEnd] = end;
      levels[depth * Level.Size + Level.NodesEnd] = nodesEnd;
      const room = nodesEnd + ((to - from) / Move.Size) * Node.Size;
      this.nodes = withRoom(this.nodes, room);
      this.nodesEnd = nodesEnd;
      automaton.step(this, ++depth, from, to);
      from = end;
      end = this.#listMoves(nodesEnd, depth, from);
      nodesEnd = this.nodesEnd;
    }
  }

  /** Records as a hit the path of `depth` labels that ends with `move`. At depth 0, `move` is ignored. */
  report(move: number, depth: number, distance: number): void {
    const { nodes, moves } = this;
    const path = this.#path;
    for (let at = move, index = depth - 1; index >= 0; index--, at = nodes[moves[at + Move.From] + Node.Move])
      path[index] = moves[at + Move.Arc];
    this.query.report(this.graph, path, depth, distance);
  }

  #classifySymbols(): void {
    const { graph, query } = this;
    const end = Margin.Size + query.length;
    this.symbolClasses = withRoom(this.symbolClasses, end + Margin.Size).fill(0, end, end + Margin.Size);
    for (let position = 0; position < query.length; position++)
      this.symbolClasses[Margin.Size + position] = query.classesAt(graph, position);
  }

  /** Writes the moves out of the nodes from `firstNode` on to `moves` at `start`, and returns where they end. */
  #listMoves(firstNode: number, depth: number, start: number): number {
    const { graph, nodes, nodesEnd } = this;
    let { moves } = this;
    let end = start;
    for (let node = firstNode; node < nodesEnd; node += Node.Size) {
      const state = nodes[node + Node.State];
      const wanted = nodes[node + Node.Wanted];
      const classes = graph.cells[state + Cell.Classes];
      const arcCount = arcCountOf(graph, state);
      if (end + arcCount * Move.Size > moves.length) {
        moves = withRoom(moves, end + arcCount * Move.Size);
        this.moves = moves;
      }
      if (wanted !== Classes.All && classes >= 0) {
        for (let rest = classes & wanted; rest !== 0; rest &= rest - 1, end += Move.Size) {
          moves[end + Move.Arc] = arcAt(graph, state, arcIndexOfClass(classes, rest & -rest));
          moves[end + Move.From] = node;
        }
      } else if (wanted !== Classes.All && this.#isWorthProbing(arcCount)) {
        end = this.#probe(node, depth, end);
      } else {
        for (let index = 0; index < arcCount; index++, end += Move.Size) {
          moves[end + Move.Arc] = arcAt(graph, state, index);
          moves[end + Move.From] = node;
        }
      }
    }
    return end;
  }

  #isWorthProbing(arcCount: number): boolean {
    const window = Math.min(this.query.length, 2 * this.query.maxDistance + 1);
    return window <= Probe.MaxWindow && window * Probe.Cost < arcCount;
  }

  /**
   * Lists the moves out of a crowded state by looking up each query symbol near `depth`, instead of trying every arc.
   */
  #probe(node: number, depth: number, start: number): number {
    const { moves } = this;
    const { maxDistance } = this.query;
    const last = Math.min(this.query.length - 1, depth + maxDistance);
    let end = start;
    for (let position = Math.max(0, depth - maxDistance); position <= last; position++) {
      if ((this.symbolClasses[Margin.Size + position] & this.nodes[node + Node.Wanted]) === 0) continue;
      for (const label of this.query.labelsAt(position)) {
        const arc = findArc(this.graph, this.nodes[node + Node.State], label);
        let earlier = start;
        while (earlier < end && moves[earlier + Move.Arc] !== arc) earlier += Move.Size;
        if (arc === Missing.Arc || earlier < end) continue;
        moves[end + Move.Arc] = arc;
        moves[end + Move.From] = node;
        end += Move.Size;
      }
    }
    return end;
  }
}
