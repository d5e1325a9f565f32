import type { Graph } from '../graph/layout.js';
import { BitParallelNfa, NfaLimit } from './bit-parallel-nfa.js';
import { descend } from './descent/descend.js';
import { Descent } from './descent/symbols.js';
import { Band, DiagonalNfa } from './diagonal-nfa.js';
import { MyersAutomaton } from './myers.js';
import { Query } from './query.js';
import { Ranking } from './ranking.js';
import type { GraphWalker } from './searchable-graph.js';
import { walkSkipping } from './skipping-walk.js';
import { type BatchAutomaton, Walk } from './walk.js';

/** A finder whose scratch space has grown past this many cells is not kept for the next lookup. */
const MAX_KEPT_CELLS = 1 << 18;

let idle: Finder | undefined;

/**
 * Picks the engine and the walks for a query, and owns their scratch space. One finder is reused from lookup to lookup.
 * A lookup that starts inside another gets a new one.
 */
export class Finder implements GraphWalker {
  readonly query = new Query();
  readonly ranking = new Ranking(this.query.hits);
  readonly #walk = new Walk(this.query);
  /** Created on first use, since it builds a table that most programs never need. */
  #diagonalNfa: DiagonalNfa | undefined;
  readonly #bitParallelNfa = new BitParallelNfa();
  readonly #myers = new MyersAutomaton();

  /** A lookup that throws never calls `release`, so scratch space in an unknown state is not used again. */
  static take(): Finder {
    const finder = idle ?? new Finder();
    idle = undefined;
    return finder;
  }

  release(): void {
    const { hits, symbols } = this.query;
    const cells = hits.labels.length + symbols.length + this.#walk.nodes.length + this.#myers.cellsKept;
    if (cells < MAX_KEPT_CELLS) idle = this;
  }

  /** Adds the matches in `graph` to the query's hits. The first `prefixLength` symbols must match with no edit. */
  walk(graph: Graph, prefixLength: number): void {
    const { length, maxDistance } = this.query;
    this.#run(this.#automaton(), graph, maxDistance === 0 ? length : Math.min(prefixLength, length), 0);
  }

  /**
   * Whether `walkBothWays` applies. It does not for prefixes, or with so many edits that two walks would prune nothing.
   */
  get gainsFromReverse(): boolean {
    const { length, maxDistance, matchesPrefixes } = this.query;
    return maxDistance > 0 && !matchesPrefixes && length > maxDistance * (this.#automaton() === this.#myers ? 2 : 1);
  }

  /**
   * The forward-backward method (Mihov and Schulz, 2004). Split the query in two: a match within k edits has at most
   * ⌊k/2⌋ in the first part, or else at most k − 1 − ⌊k/2⌋ in the second. So each graph is entered with a small budget
   * of edits near its root, where it branches most.
   */
  walkBothWays(graph: Graph, reverse: Graph): void {
    const { query } = this;
    const { length, maxDistance } = query;
    const automaton = this.#automaton();
    // With an even distance the first part has the larger budget, and needs more symbols to narrow the search as much.
    const split = (length + 1 - (maxDistance & 1)) >> 1;
    // The skipping walk charges a transposition to each part that it touches, so one symbol must lie between the parts.
    this.#run(automaton, graph, query.freeLabels ? split - 1 : split, maxDistance >> 1);
    query.backward = true;
    this.#run(automaton, reverse, length - split, (maxDistance - 1) >> 1);
  }

  /** The fastest automaton for the query, or undefined where direct descent is faster than any. */
  #automaton(): BatchAutomaton | undefined {
    const { length, maxDistance, matchesPrefixes } = this.query;
    if (maxDistance <= (matchesPrefixes ? 0 : Descent.MaxDistance) && length <= Descent.MaxLength) return undefined;
    if (maxDistance > Band.MaxDistance)
      return length <= NfaLimit.Length && maxDistance <= NfaLimit.Distance ? this.#bitParallelNfa : this.#myers;
    this.#diagonalNfa ??= new DiagonalNfa();
    return this.#diagonalNfa;
  }

  #run(automaton: BatchAutomaton | undefined, graph: Graph, split: number, budget: number): void {
    if (this.query.freeLabels) walkSkipping(this.query, this.query.freeLabels, graph, split, budget);
    else if (automaton === undefined) descend(this.query, graph, split, budget);
    else this.#walk.run(automaton, graph, split, budget);
  }
}
