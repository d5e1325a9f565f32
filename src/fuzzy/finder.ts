import type { Graph } from '../graph/layout.js';
import { BitParallelNfa, Fits } from './bit-parallel-nfa.js';
import { descend } from './descent/descend.js';
import { Descent } from './descent/symbols.js';
import { Band, DiagonalNfa } from './diagonal-nfa.js';
import { MyersAutomaton } from './myers.js';
import { Query } from './query.js';
import { Ranking } from './ranking.js';
import { walkSkipping } from './skipping-walk.js';
import { type BatchAutomaton, Walk } from './walk.js';

/** Scratch space that one huge lookup has grown past this many cells is let go. */
const MAX_KEPT_CELLS = 1 << 18;

let idle: Finder | undefined;

/** Picks the engine and the walks for a query, and owns their scratch space. A lookup that starts while one is taken gets another. */
export class Finder {
  readonly query = new Query();
  readonly ranking = new Ranking(this.query.hits);
  readonly #walk = new Walk(this.query);
  /** It works out a table, which most programs would wait for and never use. */
  #bits: DiagonalNfa | undefined;
  readonly #words = new BitParallelNfa();
  readonly #columns = new MyersAutomaton();

  /** If memory runs out before `release`, the dirty scratch is not used again. */
  static take(): Finder {
    const finder = idle ?? new Finder();
    idle = undefined;
    return finder;
  }

  release(): void {
    const { hits, symbols } = this.query;
    const cells = hits.labels.length + symbols.length + this.#walk.nodes.length + this.#columns.cellsKept;
    if (cells < MAX_KEPT_CELLS) idle = this;
  }

  /** Adds the matches in `graph` to the query's hits. */
  walk(graph: Graph, prefixLength: number): void {
    const { length, maxDistance } = this.query;
    this.#run(this.#automaton(), graph, maxDistance === 0 ? length : Math.min(prefixLength, length), 0);
  }

  /** False for prefixes, and with so many edits that two walks would prune nothing. */
  get gainsFromReverse(): boolean {
    const { length, maxDistance, matchesPrefixes } = this.query;
    return maxDistance > 0 && !matchesPrefixes && length > maxDistance * (this.#automaton() === this.#columns ? 2 : 1);
  }

  /**
   * Cut the query in two. A match within k edits has at most ⌊k/2⌋ in the first part, or else at most k − 1 − ⌊k/2⌋ in
   * the second (Mihov and Schulz, 2004). So each graph is entered with a small budget, where it branches most.
   */
  walkBothWays(graph: Graph, reverse: Graph): void {
    const { query } = this;
    const { length, maxDistance } = query;
    const automaton = this.#automaton();
    // With an even distance the first part has the larger budget, and needs more symbols to narrow the search as much.
    const split = (length + 1 - (maxDistance & 1)) >> 1;
    // The skipping walk charges a swap to each part that it touches, so one symbol must lie between the parts.
    this.#run(automaton, graph, query.freeLabels ? split - 1 : split, maxDistance >> 1);
    query.backward = true;
    this.#run(automaton, reverse, length - split, (maxDistance - 1) >> 1);
  }

  /** Nothing where direct descent serves. */
  #automaton(): BatchAutomaton | undefined {
    const { length, maxDistance, matchesPrefixes } = this.query;
    if (maxDistance <= (matchesPrefixes ? 0 : Descent.MaxDistance) && length <= Descent.MaxLength) return undefined;
    if (maxDistance > Band.MaxDistance)
      return length <= Fits.Length && maxDistance <= Fits.Distance ? this.#words : this.#columns;
    this.#bits ??= new DiagonalNfa();
    return this.#bits;
  }

  #run(automaton: BatchAutomaton | undefined, graph: Graph, split: number, budget: number): void {
    if (this.query.freeLabels) walkSkipping(this.query, this.query.freeLabels, graph, split, budget);
    else if (automaton === undefined) descend(this.query, graph, split, budget);
    else this.#walk.run(automaton, graph, split, budget);
  }
}
