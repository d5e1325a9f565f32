import type { CostEngine } from '../fuzzy/cost-engine.js';
import type { Query } from '../fuzzy/query.js';
import type { GraphWalker, SearchableGraph } from '../fuzzy/searchable-graph.js';
import type { Graph } from '../graph/layout.js';
import type { CostModel } from './cost-model.js';
import { CostWalk } from './walk.js';

/** The most units in a budget. A walk adds up to three such numbers in a 32-bit integer. */
const MAX_BUDGET = 500_000_000;

/** The engine of `fuzzy` and `complete` for one table and one way of folding. */
export class CostLookup implements CostEngine {
  readonly roundStep: number;
  readonly #greatestCost: number;
  /** The least that an edit costs for each character by which it shortens the query. */
  readonly #removalCost: number;

  constructor(readonly model: CostModel) {
    const { finiteCosts, rewrites } = model;
    this.#greatestCost = finiteCosts.reduce((a, b) => Math.max(a, b), 0);
    const plainCost = cheapestPlainEdit(model);
    this.roundStep = Math.max(1, plainCost < Infinity ? plainCost : this.#greatestCost);
    this.#removalCost = rewrites
      .filter(({ from, to }) => from.length > to.length)
      .reduce((least, { from, to, cost }) => Math.min(least, cost / (from.length - to.length)), model.delete);
  }

  budgetFor(maxDistance: number, length: number): number {
    // Each edit uses up a character of the query or of the word.
    const budget = Math.min(this.model.toUnits(maxDistance), length * this.#greatestCost);
    if (budget <= MAX_BUDGET) return budget;
    const most = this.model.toDistance(MAX_BUDGET);
    throw new RangeError(`maxDistance must be at most ${most} for this query with these costs, got ${maxDistance}`);
  }

  toDistance(units: number): number {
    return this.model.toDistance(units);
  }

  mostRemoved(budget: number): number {
    return this.#removalCost === 0 ? Infinity : Math.ceil(budget / this.#removalCost);
  }

  explore(searchable: SearchableGraph, query: Query, prefixLength: number): void {
    searchable.explore(new CostWalker(this.model, query), prefixLength);
  }
}

const cheapestPlainEdit = (model: CostModel): number => Math.min(model.insert, model.delete, model.substitute);

/** Plans the walks for one query, as `Finder` does where every edit costs 1. */
class CostWalker implements GraphWalker {
  readonly #model: CostModel;

  constructor(
    model: CostModel,
    readonly query: Query,
  ) {
    this.#model = model;
  }

  walk(graph: Graph, prefixLength: number): void {
    CostWalk.run(this.#model, this.query, graph, 0, this.query.maxDistance, prefixLength);
  }

  /** Two walks would prune nothing if the budget pays for an edit of every symbol. */
  get gainsFromReverse(): boolean {
    const { length, maxDistance, matchesPrefixes } = this.query;
    return maxDistance > 0 && !matchesPrefixes && length > 1 && length * cheapestPlainEdit(this.#model) > maxDistance;
  }

  /**
   * The forward-backward method (Mihov and Schulz, 2004). Split the query in two. If the edits in the first part cost
   * more than half of the budget, those in the second part cost less than the remainder. An edit that lies across the
   * split counts in neither part.
   */
  walkBothWays(graph: Graph, reverse: Graph): void {
    const { query } = this;
    const { length, maxDistance } = query;
    const split = (length + 1) >> 1;
    const half = maxDistance >> 1;
    CostWalk.run(this.#model, query, graph, split, half, 0);
    query.backward = true;
    query.symbols.subarray(0, length).reverse();
    CostWalk.run(this.#model, query, reverse, length - split, maxDistance - half - 1, 0);
  }
}
