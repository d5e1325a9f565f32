import { Band, BitAutomaton } from './bit-automaton.js';
import { ColumnAutomaton } from './column-automaton.js';
import { descend } from './descent/descend.js';
import { Descent } from './descent/symbols.js';
import type { Graph } from './layout.js';
import type { Lexicon } from './lexicon.js';
import { Query } from './query.js';
import { Ranking } from './ranking.js';
import { type BatchAutomaton, Walk } from './walk.js';
import { Fits, WordAutomaton } from './word-automaton.js';

/** Scratch space that one huge lookup has grown past this many cells is let go. */
const MAX_KEPT_CELLS = 1 << 18;

let idle: Finder | undefined;

/** Picks the engine and the walks for a query, and owns their scratch space. No caller's code may run while it is taken. */
export class Finder {
  readonly query = new Query();
  readonly ranking = new Ranking(this.query.hits);
  readonly #walk = new Walk(this.query);
  #bits: BitAutomaton | undefined;
  readonly #words = new WordAutomaton();
  readonly #columns = new ColumnAutomaton();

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

  /**
   * Cut the query in two. A match within k edits has at most ⌊k/2⌋ in the first part, or else at most k − 1 − ⌊k/2⌋ in
   * the second (Mihov and Schulz, 2004). So each graph is entered with a small budget, where it branches most.
   */
  find(lexicon: Lexicon, prefixLength: number): void {
    const { query } = this;
    const { length, maxDistance } = query;
    const automaton = this.#automaton();
    // With so many edits that the budgets prune nothing, two walks only cost twice as much.
    const isWorthTwo = length > (automaton === this.#columns ? 2 * maxDistance : maxDistance) && maxDistance > 0;
    const reverse = isWorthTwo && prefixLength === 0 && !query.matchesPrefixes ? lexicon.reverse : undefined;
    if (reverse === undefined) {
      const exact = maxDistance === 0 ? length : prefixLength;
      this.#run(automaton, lexicon.graph, exact, 0);
      if (lexicon.others)
        for (const graph of lexicon.others)
          this.#run(automaton, graph, Math.max(exact, Math.min(lexicon.trustedInOthers ?? 0, length)), 0);
      return;
    }
    const forwardBudget = maxDistance >> 1;
    const backwardBudget = maxDistance - 1 - forwardBudget;
    // The part with the larger budget needs more symbols to narrow the search as much.
    const split = (length + (forwardBudget > backwardBudget ? 1 : 0)) >> 1;
    this.#run(automaton, lexicon.graph, split, forwardBudget);
    query.turnAround();
    this.#run(automaton, reverse, length - split, backwardBudget);
  }

  /** Nothing where direct descent serves. */
  #automaton(): BatchAutomaton | undefined {
    const { length, maxDistance, matchesPrefixes } = this.query;
    if (maxDistance <= Descent.MaxDistance && length <= Descent.MaxLength && !matchesPrefixes) return undefined;
    if (maxDistance > Band.MaxDistance)
      return length <= Fits.Length && maxDistance <= Fits.Distance ? this.#words : this.#columns;
    this.#bits ??= new BitAutomaton();
    return this.#bits;
  }

  #run(automaton: BatchAutomaton | undefined, graph: Graph, split: number, budget: number): void {
    if (automaton === undefined) descend(this.query, graph, split, budget);
    else this.#walk.run(automaton, graph, split, budget);
  }
}
