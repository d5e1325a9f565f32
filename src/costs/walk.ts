import { withRoom } from '../base/buffers.js';
import type { Query } from '../fuzzy/query.js';
import {
  arcAt,
  arcCountOf,
  arcIndexOfClass,
  Cell,
  classBitOf,
  findArc,
  type Graph,
  isFinal,
  labelOf,
  Missing,
  Shape,
  targetOf,
} from '../graph/layout.js';
import type { CostModel } from './cost-model.js';
import { CostNfa, Lookahead, NfaEdge, NfaLink, NfaPosition } from './nfa.js';

/*
 * A depth-first walk of a word graph under a `CostNfa`. For each depth of the current path, it keeps the items: the
 * automaton's states that can still lead to a match, each with the most budget that any route to it leaves. This is a
 * sparse row of the edit-distance table. Routes that meet are merged, so each path of the graph is visited at most
 * once, however cheap the edits are.
 */
const enum NfaItem {
  State,
  Budget,
  Size,
}

/** What is known of the current path at one depth. */
const enum PathFrame {
  ItemsStart,
  ItemsEnd,
  /** The labels so far, not counting free ones. */
  Letters,
  /** Items with less budget than this are dropped, because a shorter prefix has already matched as cheaply. */
  LeastBudget,
  Size,
}

/** An arc that has yet to be tried. */
const enum Pending {
  Arc,
  Depth,
  Size,
}

const UNREACHED = -1;
/** Searching a crowded state for the symbols of one item costs about as much as testing this many arcs. */
const PROBE_COST = 32;
/** A walk whose scratch space has grown past this many cells is not kept for the next lookup. */
const MAX_KEPT_CELLS = 1 << 18;

let idle: CostWalk | undefined;

export class CostWalk {
  readonly #nfa = new CostNfa();
  #query!: Query;
  #graph!: Graph;
  #items = new Int32Array(256 * NfaItem.Size);
  #frames = new Int32Array(0);
  #path = new Int32Array(0);
  #pending = new Int32Array(256 * Pending.Size);
  #pendingEnd = 0;
  /** During one step, the most budget with which each position has been reached. Otherwise all `UNREACHED`. */
  #reached = new Int32Array(0);
  #firstReached = 0;
  #lastReached = 0;

  /**
   * Adds the matches in `graph` to the query's hits. The edits within the first `split` symbols may cost at most
   * `firstBudget`, and a match must start with the first `prefixLength` symbols.
   */
  static run(
    model: CostModel,
    query: Query,
    graph: Graph,
    split: number,
    firstBudget: number,
    prefixLength: number,
  ): void {
    // A walk that throws leaves its scratch space in an unknown state, so it is put back only at the end.
    const walk = idle ?? new CostWalk();
    idle = undefined;
    walk.#nfa.build(model, query, graph, split, firstBudget);
    walk.#walk(query, graph, Math.min(prefixLength, query.length) | 0);
    if (walk.#nfa.edges.length + walk.#items.length + walk.#pending.length < MAX_KEPT_CELLS) idle = walk;
  }

  #walk(query: Query, graph: Graph, prefixLength: number): void {
    const { symbols, length, fold, freeLabels } = query;
    this.#query = query;
    this.#graph = graph;
    this.#frames = withRoom(this.#frames, (graph.longest + 1) * PathFrame.Size);
    this.#path = withRoom(this.#path, graph.longest);
    if (this.#reached.length <= length) this.#reached = new Int32Array(2 * length + 2).fill(UNREACHED);
    const frames = this.#frames;
    const path = this.#path;
    frames.fill(0, 0, PathFrame.Size);
    this.#reached[0] = query.maxDistance;
    this.#firstReached = 0;
    this.#lastReached = 0;
    this.#enter(graph.root, 0, prefixLength);
    while (this.#pendingEnd > 0) {
      this.#pendingEnd -= Pending.Size;
      const arc = this.#pending[this.#pendingEnd + Pending.Arc];
      const depth = this.#pending[this.#pendingEnd + Pending.Depth];
      const before = depth * PathFrame.Size;
      const after = before + PathFrame.Size;
      const label = labelOf(graph, arc);
      const state = targetOf(graph, arc);
      const letters = frames[before + PathFrame.Letters];
      path[depth] = arc;
      frames[after + PathFrame.LeastBudget] = frames[before + PathFrame.LeastBudget];
      frames[after + PathFrame.ItemsStart] = frames[before + PathFrame.ItemsEnd];
      this.#firstReached = length + 1;
      this.#lastReached = -1;
      if (freeLabels?.has(label)) {
        frames[after + PathFrame.Letters] = letters;
        frames[after + PathFrame.ItemsEnd] = this.#stay(before);
      } else {
        const symbol = fold ? fold(label) : label;
        if (letters < prefixLength && symbol !== symbols[letters]) continue;
        frames[after + PathFrame.Letters] = letters + 1;
        frames[after + PathFrame.ItemsEnd] = this.#step(before, symbol, classBitOf(graph, label), state);
      }
      this.#enter(state, depth + 1, prefixLength);
    }
  }

  #reach(position: number, budget: number): void {
    const reached = this.#reached;
    if (budget > reached[position]) reached[position] = budget;
    if (position < this.#firstReached) this.#firstReached = position;
    if (position > this.#lastReached) this.#lastReached = position;
  }

  /** Writes an item at `end`, and returns the new end. */
  #addItem(end: number, state: number, budget: number): number {
    if (end === this.#items.length) this.#items = withRoom(this.#items, end + NfaItem.Size);
    this.#items[end + NfaItem.State] = state;
    this.#items[end + NfaItem.Budget] = budget;
    return end + NfaItem.Size;
  }

  /** As `#step`, for a label that costs nothing. */
  #stay(frame: number): number {
    const last = this.#frames[frame + PathFrame.ItemsEnd];
    let end = last;
    for (let item = this.#frames[frame + PathFrame.ItemsStart]; item < last; item += NfaItem.Size) {
      const state = this.#items[item + NfaItem.State];
      if (state < 0) end = this.#addItem(end, state, this.#items[item + NfaItem.Budget]);
      else this.#reach(state, this.#items[item + NfaItem.Budget]);
    }
    return end;
  }

  /**
   * Advances the items of `frame` by the symbol of an arc that leads to `target`. Positions are marked as reached.
   * Links have only one route each, so they become items at once. Returns where those items end.
   */
  #step(frame: number, symbol: number, classBit: number, target: number): number {
    const { positions, edges, links } = this.#nfa;
    const items = this.#items;
    const targetClasses = this.#graph.cells[target + Cell.Classes];
    const last = this.#frames[frame + PathFrame.ItemsEnd];
    let end = last;
    for (let item = this.#frames[frame + PathFrame.ItemsStart]; item < last; item += NfaItem.Size) {
      const state = items[item + NfaItem.State];
      const budget = items[item + NfaItem.Budget];
      if (state < 0) {
        if (links[~state + NfaLink.Symbol] !== symbol) continue;
        const next = links[~state + NfaLink.Next];
        if (next >= 0) this.#reach(next, budget);
        else end = this.#addItem(end, next, budget);
        continue;
      }
      const at = state * NfaPosition.Size;
      const first = positions[at + NfaPosition.FirstEdge];
      if (budget >= edges[first + NfaEdge.Need]) this.#reach(state, budget - edges[first + NfaEdge.Cost]);
      if (budget >= edges[first + NfaEdge.Substitution + NfaEdge.Need])
        this.#reach(state + 1, budget - edges[first + NfaEdge.Substitution + NfaEdge.Cost]);
      if ((positions[at + NfaPosition.Classes] & classBit) === 0) continue;
      const firstSkip = positions[at + NfaPosition.FirstSkip];
      for (let edge = first + NfaEdge.FirstGiven; edge < firstSkip; edge += NfaEdge.Size) {
        if (edges[edge + NfaEdge.Symbol] !== symbol || budget < edges[edge + NfaEdge.Need]) continue;
        const next = edges[edge + NfaEdge.Next];
        const left = budget - edges[edge + NfaEdge.Cost];
        if (next >= 0) this.#reach(next, left);
        else if (links[~next + NfaLink.Classes] & targetClasses) end = this.#addItem(end, next, left);
      }
    }
    return end;
  }

  /**
   * Finishes a step into `state`. It follows the skips from the reached positions, keeps as items those that suit the
   * state's suffixes, reports a match, and lists the arcs to try next.
   */
  #enter(state: number, depth: number, prefixLength: number): void {
    const { positions, edges, lookaheads, levelCount, levelShift } = this.#nfa;
    const query = this.#query;
    const graph = this.#graph;
    const frames = this.#frames;
    const reached = this.#reached;
    const frame = depth * PathFrame.Size;
    const lengths = graph.cells[state + Cell.Shape];
    const classes = graph.cells[state + Cell.Classes] | Lookahead.EndClass;
    const leastBudget = frames[frame + PathFrame.LeastBudget];
    let end = frames[frame + PathFrame.ItemsEnd];
    for (let position = this.#firstReached; position <= this.#lastReached; position++) {
      const budget = reached[position];
      reached[position] = UNREACHED;
      if (budget < leastBudget) continue;
      const ahead = (position * levelCount + (budget >> levelShift)) * Lookahead.Size;
      if (!(lookaheads[ahead + Lookahead.Lengths] & lengths && lookaheads[ahead + Lookahead.Classes] & classes))
        continue;
      if (position === query.length && frames[frame + PathFrame.Letters] >= prefixLength) {
        if (query.matchesPrefixes || isFinal(graph, state))
          query.report(graph, this.#path, depth, query.maxDistance - budget);
        if (query.matchesPrefixes) {
          frames[frame + PathFrame.LeastBudget] = budget + 1;
          continue;
        }
      }
      end = this.#addItem(end, position, budget);
      const at = position * NfaPosition.Size;
      if (budget < positions[at + NfaPosition.SkipNeed]) continue;
      for (
        let edge = positions[at + NfaPosition.FirstSkip];
        edge < positions[at + NfaPosition.EdgesEnd];
        edge += NfaEdge.Size
      )
        if (budget >= edges[edge + NfaEdge.Need])
          this.#reach(edges[edge + NfaEdge.Next], budget - edges[edge + NfaEdge.Cost]);
    }
    frames[frame + PathFrame.ItemsEnd] = end;
    if (end > frames[frame + PathFrame.ItemsStart] && lengths > Shape.Lengths) this.#listArcs(state, depth);
  }

  /** Adds to the pending arcs those of `state` along which some item may survive. */
  #listArcs(state: number, depth: number): void {
    const { positions, edges, links, lookaheads, levelCount, levelShift } = this.#nfa;
    const graph = this.#graph;
    const items = this.#items;
    const start = this.#frames[depth * PathFrame.Size + PathFrame.ItemsStart];
    const end = this.#frames[depth * PathFrame.Size + PathFrame.ItemsEnd];
    const leastBudget = this.#frames[depth * PathFrame.Size + PathFrame.LeastBudget];
    // The classes of label that some edge names, and the lookahead after an insertion or a substitution of any label.
    let wanted = 0;
    let lengthsAfter = 0;
    let classesAfter = 0;
    for (let item = start; item < end; item += NfaItem.Size) {
      const position = items[item + NfaItem.State];
      const budget = items[item + NfaItem.Budget];
      if (budget < leastBudget) continue;
      if (position < 0) {
        wanted |= links[~position + NfaLink.Classes];
        continue;
      }
      const ahead = (position * levelCount + (budget >> levelShift)) * Lookahead.Size;
      wanted |= positions[position * NfaPosition.Size + NfaPosition.Classes] & lookaheads[ahead + Lookahead.Classes];
      const first = positions[position * NfaPosition.Size + NfaPosition.FirstEdge];
      for (let edge = first; edge < first + NfaEdge.FirstGiven; edge += NfaEdge.Size) {
        if (budget < edges[edge + NfaEdge.Need]) continue;
        const level = (budget - edges[edge + NfaEdge.Cost]) >> levelShift;
        const after = (edges[edge + NfaEdge.Next] * levelCount + level) * Lookahead.Size;
        lengthsAfter |= lookaheads[after + Lookahead.Lengths];
        classesAfter |= lookaheads[after + Lookahead.Classes];
      }
    }

    const { cells } = graph;
    const classes = cells[state + Cell.Classes];
    const arcCount = arcCountOf(graph, state);
    const firstPending = this.#pendingEnd;
    if (firstPending + arcCount * Pending.Size > this.#pending.length)
      this.#pending = withRoom(this.#pending, firstPending + arcCount * Pending.Size);
    const pending = this.#pending;
    let top = firstPending;
    if (lengthsAfter === 0 && classes >= 0) {
      for (let rest = classes & wanted; rest !== 0; rest &= rest - 1, top += Pending.Size) {
        pending[top + Pending.Arc] = arcAt(graph, state, arcIndexOfClass(classes, rest & -rest));
        pending[top + Pending.Depth] = depth;
      }
      this.#query.spend((top - firstPending) / Pending.Size);
    } else if (lengthsAfter === 0 && arcCount * NfaItem.Size > PROBE_COST * (end - start)) {
      this.#probe(state, depth, start, end);
      return;
    } else {
      for (let index = 0; index < arcCount; index++) {
        const arc = arcAt(graph, state, index);
        const target = targetOf(graph, arc);
        // The processor cannot predict which arcs are kept, so each is written, and then kept with no branch.
        const isNamed = +((classBitOf(graph, labelOf(graph, arc)) & wanted) !== 0);
        const hasLength = +((cells[target + Cell.Shape] & lengthsAfter) !== 0);
        const hasClass = +(((cells[target + Cell.Classes] | Lookahead.EndClass) & classesAfter) !== 0);
        pending[top + Pending.Arc] = arc;
        pending[top + Pending.Depth] = depth;
        top += (isNamed | (hasLength & hasClass)) * Pending.Size;
      }
      this.#query.spend(arcCount);
    }
    this.#pendingEnd = top;
  }

  /** Lists the arcs of a large crowded state, as in Chinese, by looking up each label that `items[start..end)` name. */
  #probe(state: number, depth: number, start: number, end: number): void {
    const { positions, edges, links } = this.#nfa;
    const { variants, freeLabels } = this.#query;
    const symbols: number[] = [];
    for (let item = start; item < end; item += NfaItem.Size) {
      const position = this.#items[item + NfaItem.State];
      if (position < 0) {
        symbols.push(links[~position + NfaLink.Symbol]);
        continue;
      }
      const first = positions[position * NfaPosition.Size + NfaPosition.FirstEdge] + NfaEdge.FirstGiven;
      for (
        let edge = first;
        edge < positions[position * NfaPosition.Size + NfaPosition.FirstSkip];
        edge += NfaEdge.Size
      )
        symbols.push(edges[edge + NfaEdge.Symbol]);
    }
    const labels = new Set(variants ? symbols.flatMap((symbol) => variants.get(symbol) ?? []) : symbols);
    for (const label of freeLabels ?? []) labels.add(label);
    this.#query.spend(labels.size);
    for (const label of labels) {
      const arc = findArc(this.#graph, state, label);
      if (arc === Missing.Arc) continue;
      this.#pending[this.#pendingEnd + Pending.Arc] = arc;
      this.#pending[this.#pendingEnd + Pending.Depth] = depth;
      this.#pendingEnd += Pending.Size;
    }
  }
}
