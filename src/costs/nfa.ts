import { bitLength, withRoom } from '../base/buffers.js';
import type { Query } from '../fuzzy/query.js';
import { Classes, classBitOf, type Graph, Shape } from '../graph/layout.js';
import { type CostModel, occursAt, type Rewrite } from './cost-model.js';

/*
 * A query and a table of costs as a weighted nondeterministic automaton (NFA), which reads the labels of a word. Its
 * states are the positions in the query. An edge is a match or an edit. The edges of one position lie together:
 *
 *     | insertion | substitution | edges that read one given symbol | skips, which read nothing |
 *
 * A rule that reads several symbols is an edge for the first, and then a chain of links for the others.
 */
export const enum NfaPosition {
  /** The insertion's edge. */
  FirstEdge,
  FirstSkip,
  EdgesEnd,
  /** The classes of the labels that the edges for given symbols read. */
  Classes,
  /** The least `NfaEdge.Need` of the skips. */
  SkipNeed,
  Size,
}

export const enum NfaEdge {
  Symbol,
  Cost,
  /** The budget that must be left to take the edge: its cost, and what is reserved for the query's second part. */
  Need,
  /** The state after the edge: a position, or the bitwise complement of a link. */
  Next,
  /** The position after the whole edit, and the number of symbols that the whole edit reads. */
  End,
  Length,
  Classes,
  Size,
  /** Where the substitution and the first edge for a given symbol lie, counting from `NfaPosition.FirstEdge`. */
  Substitution = Size,
  FirstGiven = 2 * Size,
}

export const enum NfaLink {
  Symbol,
  Classes,
  /** As `NfaEdge.Next`. */
  Next,
  Size,
}

/**
 * What the rest of a word must be like to match from one position with some budget left. A walk compares this with the
 * same two bit sets of a graph's state, and so drops most paths before it takes them.
 */
export const enum Lookahead {
  Lengths,
  Classes,
  Size,
  /** Stands among the classes for the end of the word. A walk adds it to the classes of every state. */
  EndClass = 1 << 31,
  /** Budgets are grouped into at most 16 levels, each with one lookahead. A small budget has a level for each unit. */
  LevelBits = 4,
}

/** The symbol of an edge that reads any label, or none. */
const NO_SYMBOL = -1;

/** Adds `count` to each length in a set, whose top bit stands for all greater lengths. */
function longerBy(lengths: number, count: number): number {
  const shifted = lengths << Math.min(count, Shape.LengthBits);
  return (shifted & Shape.Lengths) | (shifted > Shape.Lengths ? Shape.LongSuffix : 0);
}

/** A set of lengths, with every length above its least. */
const orLonger = (lengths: number): number => (lengths | -lengths) & Shape.Lengths;

/** The automaton for one walk. Its arrays are reused by the next. */
export class CostNfa {
  positions = new Int32Array(32 * NfaPosition.Size);
  edges = new Int32Array(256 * NfaEdge.Size);
  links = new Int32Array(32 * NfaLink.Size);
  lookaheads = new Int32Array(512 * Lookahead.Size);
  /** A budget's level is `budget >> levelShift`. */
  levelShift = 0;
  levelCount = 0;
  /** The classes of the labels that cost nothing, which may come anywhere. */
  freeClasses = 0;
  #edgesEnd = 0;
  #linksEnd = 0;
  #query!: Query;
  #graph!: Graph;
  #split = 0;
  #reserve = 0;

  /** The edits within the first `split` symbols of the query may cost at most `firstBudget`. */
  build(model: CostModel, query: Query, graph: Graph, split: number, firstBudget: number): void {
    const { length, maxDistance } = query;
    this.#query = query;
    this.#graph = graph;
    this.#split = split;
    this.#reserve = maxDistance - firstBudget;
    this.#edgesEnd = 0;
    this.#linksEnd = 0;
    this.freeClasses = 0;
    if (query.freeLabels) for (const label of query.freeLabels) this.freeClasses |= classBitOf(graph, label);
    this.levelShift = Math.max(0, bitLength(maxDistance) - Lookahead.LevelBits);
    this.levelCount = (maxDistance >> this.levelShift) + 1;
    const lookaheadsEnd = (length + 1) * this.levelCount * Lookahead.Size;
    this.positions = withRoom(this.positions, (length + 1) * NfaPosition.Size);
    this.lookaheads = withRoom(this.lookaheads, lookaheadsEnd).fill(0, 0, lookaheadsEnd);
    for (let position = length; position >= 0; position--) {
      this.#addEdges(model, position);
      this.#computeLookaheads(position);
    }
    if (this.freeClasses === 0) return;
    for (let at = 0; at < lookaheadsEnd; at += Lookahead.Size) {
      this.lookaheads[at + Lookahead.Lengths] = orLonger(this.lookaheads[at + Lookahead.Lengths]);
      this.lookaheads[at + Lookahead.Classes] |= this.freeClasses;
    }
  }

  #addEdges(model: CostModel, position: number): void {
    const { symbols, length, maxDistance, backward, matchesPrefixes } = this.#query;
    const index = backward ? model.backward : model.forward;
    const isEnd = position === length;
    const rewrites = isEnd ? undefined : index.startingWith(symbols[position]);
    const firstEdge = this.#edgesEnd;
    // Once a prefix has matched, the rest of the word is free.
    this.#addEdge(position, position, isEnd && matchesPrefixes ? 0 : model.insert, 1, NO_SYMBOL, position);
    this.#addEdge(position, position + 1, isEnd ? Infinity : model.substitute, 1, NO_SYMBOL, position + 1);

    if (!isEnd) this.#addEdge(position, position + 1, 0, 1, symbols[position], position + 1);
    if (position + 1 < length && model.transpose <= maxDistance) {
      const link = this.#addLink(symbols[position], position + 2);
      this.#addEdge(position, position + 2, model.transpose, 2, symbols[position + 1], link);
    }
    for (const rewrite of index.insertions) this.#addRewrite(position, rewrite);
    if (rewrites) for (const rewrite of rewrites) if (rewrite.to.length > 0) this.#addRewrite(position, rewrite);

    const firstSkip = this.#edgesEnd;
    if (!isEnd) this.#addEdge(position, position + 1, model.delete, 0, NO_SYMBOL, position + 1);
    if (rewrites) for (const rewrite of rewrites) if (rewrite.to.length === 0) this.#addRewrite(position, rewrite);

    const { edges, positions } = this;
    let classes = this.freeClasses;
    for (let edge = firstEdge + NfaEdge.FirstGiven; edge < firstSkip; edge += NfaEdge.Size)
      classes |= edges[edge + NfaEdge.Classes];
    let skipNeed = maxDistance + 1;
    for (let edge = firstSkip; edge < this.#edgesEnd; edge += NfaEdge.Size)
      skipNeed = Math.min(skipNeed, edges[edge + NfaEdge.Need]);
    const at = position * NfaPosition.Size;
    positions[at + NfaPosition.FirstEdge] = firstEdge;
    positions[at + NfaPosition.FirstSkip] = firstSkip;
    positions[at + NfaPosition.EdgesEnd] = this.#edgesEnd;
    positions[at + NfaPosition.Classes] = classes;
    positions[at + NfaPosition.SkipNeed] = skipNeed;
  }

  #addRewrite(position: number, { from, to, cost }: Rewrite): void {
    const { symbols, length, maxDistance } = this.#query;
    if (cost > maxDistance || !occursAt(from, symbols, length, position)) return;
    const end = position + from.length;
    let next = end;
    for (let index = to.length - 1; index > 0; index--) next = this.#addLink(to[index], next);
    this.#addEdge(position, end, cost, to.length, to.length > 0 ? to[0] : NO_SYMBOL, next);
  }

  #addEdge(start: number, end: number, cost: number, length: number, symbol: number, next: number): void {
    const { maxDistance, backward } = this.#query;
    const edge = this.#edgesEnd;
    this.#edgesEnd += NfaEdge.Size;
    if (this.#edgesEnd > this.edges.length) this.edges = withRoom(this.edges, this.#edgesEnd);
    const { edges } = this;
    // An insertion at the split must count in only one part, which is that of the forward walk.
    const isInFirstPart = end <= this.#split && (start < this.#split || !backward);
    const bounded = cost > maxDistance ? maxDistance + 1 : cost | 0;
    edges[edge + NfaEdge.Symbol] = symbol;
    edges[edge + NfaEdge.Cost] = bounded;
    edges[edge + NfaEdge.Need] = isInFirstPart ? bounded + this.#reserve : bounded;
    edges[edge + NfaEdge.Next] = next;
    edges[edge + NfaEdge.End] = end;
    edges[edge + NfaEdge.Length] = length;
    edges[edge + NfaEdge.Classes] = symbol === NO_SYMBOL ? Classes.All : this.#classesOf(symbol);
  }

  /** Returns the state that reads `symbol` and then goes to `next`. */
  #addLink(symbol: number, next: number): number {
    const link = this.#linksEnd;
    this.#linksEnd += NfaLink.Size;
    this.links = withRoom(this.links, this.#linksEnd);
    this.links[link + NfaLink.Symbol] = symbol;
    this.links[link + NfaLink.Classes] = this.#classesOf(symbol) | this.freeClasses;
    this.links[link + NfaLink.Next] = next;
    return ~link;
  }

  #classesOf(symbol: number): number {
    const { variants } = this.#query;
    if (variants === undefined) return classBitOf(this.#graph, symbol);
    let classes = 0;
    for (const label of variants.get(symbol) ?? []) classes |= classBitOf(this.#graph, label);
    return classes;
  }

  /** Later positions must have their lookaheads already. Edges that loop come last, since they extend all others. */
  #computeLookaheads(position: number): void {
    const { edges, positions, lookaheads, levelCount } = this;
    if (position === this.#query.length) {
      for (let level = 0; level < levelCount; level++) {
        const at = (position * levelCount + level) * Lookahead.Size;
        lookaheads[at + Lookahead.Lengths] = Shape.Final;
        lookaheads[at + Lookahead.Classes] = Lookahead.EndClass;
      }
    }
    const first = positions[position * NfaPosition.Size + NfaPosition.FirstEdge];
    const end = positions[position * NfaPosition.Size + NfaPosition.EdgesEnd];
    for (let edge = first; edge < end; edge += NfaEdge.Size)
      if (edges[edge + NfaEdge.End] !== position) this.#lookAlong(position, edge);
    for (let edge = first; edge < end; edge += NfaEdge.Size)
      if (edges[edge + NfaEdge.End] === position) this.#lookAlong(position, edge);
  }

  /** Adds the words that match by way of `edge`. Costs round down to whole levels, so no word is left out. */
  #lookAlong(position: number, edge: number): void {
    const { edges, lookaheads, levelCount, levelShift } = this;
    if (edges[edge + NfaEdge.Need] > this.#query.maxDistance) return;
    const length = edges[edge + NfaEdge.Length];
    const classes = edges[edge + NfaEdge.Classes];
    const firstLevel = position * levelCount;
    const after = edges[edge + NfaEdge.End] * levelCount - (edges[edge + NfaEdge.Cost] >> levelShift);
    for (let level = edges[edge + NfaEdge.Need] >> levelShift; level < levelCount; level++) {
      const from = (after + level) * Lookahead.Size;
      const to = (firstLevel + level) * Lookahead.Size;
      const lengths = lookaheads[from + Lookahead.Lengths];
      if (lengths === 0) continue;
      // A loop that stays on its level may be taken any number of times.
      lookaheads[to + Lookahead.Lengths] |= from === to ? orLonger(lengths) : longerBy(lengths, length);
      lookaheads[to + Lookahead.Classes] |= length === 0 ? lookaheads[from + Lookahead.Classes] : classes;
    }
  }
}
