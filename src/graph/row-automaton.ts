import { bitLength, lowestBitIndex, withRoom } from '../base/buffers.js';
import { Cell, Classes, isFinal, labelOf, Shape, targetOf } from './layout.js';
import { type BatchAutomaton, Margin, Move, Node, type Walk } from './walk.js';

/** The first and last position of a node's row that are within the maximum distance: `Node.First` and `Node.Second`. */
const enum Field {
  Low = 3,
  High = 4,
}

const DEAD = 0x3fffffff;
const CELLS_PER_BATCH = 2048;

const parentOf = (walk: Walk, node: number): number => walk.moves[walk.nodes[node + Node.Move] + Move.From];

/** The label that led to `node`, folded. */
function symbolOf(walk: Walk, node: number): number {
  const label = labelOf(walk.graph, walk.moves[walk.nodes[node + Node.Move] + Move.Arc]);
  return walk.fold ? walk.fold(label) : label;
}

/**
 * The Levenshtein automaton for any distance. Each node has a row of the edit-distance table, of which only the
 * stretch that is still within the distance is computed and kept.
 */
export class RowAutomaton implements BatchAutomaton {
  #rows = new Int32Array(0);
  #width = 0;

  start(walk: Walk, depth: number): number {
    const { nodes, graph, length, maxDistance, split, budget } = walk;
    this.#width = Math.min(length, 2 * maxDistance) + 1;
    this.#rows = withRoom(this.#rows, this.#width);
    const high = Math.min(length, depth + (depth + budget < split ? budget : maxDistance));
    const row = this.#rowOf(walk, 0, depth);
    for (let position = depth; position <= high; position++) this.#rows[row + position] = position - depth;
    if (high === length && (walk.matchesPrefixes || isFinal(graph, nodes[Node.State]))) {
      walk.report(0, depth, length - depth);
    }
    nodes[Field.Low] = depth;
    nodes[Field.High] = high;
    nodes[Node.Wanted] = walk.firstWanted(depth);
    return Math.ceil(CELLS_PER_BATCH / this.#width);
  }

  step(walk: Walk, depth: number, from: number, to: number): void {
    const { nodes, moves, graph, length } = walk;
    this.#rows = withRoom(this.#rows, (walk.nodesEnd / Node.Size + (to - from) / Move.Size) * this.#width);
    let node = walk.nodesEnd;
    for (let move = from; move < to; move += Move.Size) {
      const state = targetOf(graph, moves[move + Move.Arc]);
      nodes[node + Node.State] = state;
      nodes[node + Node.Move] = move;
      const wanted = this.#fillRow(walk, node, depth);
      if (nodes[node + Field.High] === length && (walk.matchesPrefixes || isFinal(graph, state))) {
        walk.report(move, depth, this.#rows[this.#rowOf(walk, node, depth) + length]);
      }
      nodes[node + Node.Wanted] = wanted;
      if ((wanted & graph.cells[state + Cell.Classes]) !== 0) node += Node.Size;
    }
    walk.nodesEnd = node;
  }

  finish(): void {}

  /** Where position 0 of a node's row would be; the positions that no path of this depth can reach take no room. */
  #rowOf(walk: Walk, node: number, depth: number): number {
    return ((node / Node.Size) | 0) * this.#width - Math.max(0, depth - walk.maxDistance);
  }

  /** Computes the row of `node` from its parent's, and returns the classes of label that can follow it. */
  #fillRow(walk: Walk, node: number, depth: number): number {
    const { nodes, symbols, symbolClasses, length, maxDistance, split, budget, transpositions } = walk;
    const rows = this.#rows;
    const parent = parentOf(walk, node);
    const label = symbolOf(walk, node);
    const row = this.#rowOf(walk, node, depth);
    const above = this.#rowOf(walk, parent, depth - 1);
    const aboveLow = nodes[parent + Field.Low];
    const aboveHigh = nodes[parent + Field.High];
    const swapAcross = transpositions && walk.backward ? split : -1;

    // Where only a prefix has to match, it may end after any number of labels.
    const lengths = walk.matchesPrefixes ? Shape.Lengths : walk.graph.cells[nodes[node + Node.State] + Cell.Shape];
    const shortest = lowestBitIndex(lengths);
    const longest = lengths & Shape.LongSuffix ? walk.graph.longest - depth : bitLength(lengths & Shape.Lengths) - 1;

    let low = DEAD;
    let high = -1;
    let wanted = 0;
    let left = DEAD;
    const last = Math.min(length, depth + maxDistance);
    for (let position = Math.max(aboveLow, depth - maxDistance); position <= last; position++) {
      if (position > aboveHigh + 1 && left === DEAD) break;
      let distance = left + 1;
      if (position > aboveLow && position <= aboveHigh + 1) {
        distance = Math.min(distance, rows[above + position - 1] + (symbols[position - 1] === label ? 0 : 1));
      }
      if (transpositions && position > 1 && symbols[position - 2] === label) {
        distance = Math.min(distance, this.#afterSwap(walk, parent, depth, position));
      }
      const startsSwap = transpositions && position < length && symbols[position] === label;
      // A swap across the split is outside the budget of the backward walk.
      if (position <= split && distance > budget && !(startsSwap && position === swapAcross)) distance = DEAD;
      if (position <= aboveHigh && (position >= split || rows[above + position] < budget)) {
        distance = Math.min(distance, rows[above + position] + 1);
      }
      const unread = length - position;
      if (distance + Math.max(0, shortest - unread, unread - longest) > maxDistance) distance = DEAD;
      rows[row + position] = distance;
      left = distance;
      if (distance === DEAD) continue;
      low = Math.min(low, position);
      high = position;
      if (distance < (position < split ? budget : maxDistance)) wanted = Classes.All;
      else wanted |= symbolClasses[Margin.Size + position];
      if (startsSwap) wanted |= symbolClasses[Margin.Size + position - 1];
      if (position + 1 === swapAcross) wanted |= symbolClasses[Margin.Size + swapAcross];
    }
    nodes[node + Field.Low] = low;
    nodes[node + Field.High] = high;
    return wanted;
  }

  /** The distance at `position` if the last two labels are its last two symbols swapped. */
  #afterSwap(walk: Walk, parent: number, depth: number, position: number): number {
    if (parent === 0 || walk.symbols[position - 1] !== symbolOf(walk, parent)) return DEAD;
    const { nodes } = walk;
    const origin = parentOf(walk, parent);
    if (position - 2 < nodes[origin + Field.Low] || position - 2 > nodes[origin + Field.High]) return DEAD;
    return this.#rows[this.#rowOf(walk, origin, depth - 2) + position - 2] + 1;
  }
}
