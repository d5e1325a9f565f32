import { lowestBitIndex, withRoom } from '../base/buffers.js';
import { Cell, Classes, Shape } from '../graph/layout.js';
import { MatchMasks } from './match-masks.js';
import { type BatchAutomaton, Margin, Move, Node, type Walk } from './walk.js';

/*
 * A bit-parallel Levenshtein NFA in the manner of Wu and Manber, for four to eight edits of a query that fits a 32-bit
 * integer. For each number of edits, a node has one integer for the query positions that it has reached, and one for
 * those halfway through a transposition. Bit r stands for having r symbols left to read, so reading a symbol is a
 * shift to the right, and the bits line up with the suffix lengths of a state.
 */

/** The longest query and the greatest distance that this automaton takes. */
export const enum NfaLimit {
  Length = 29,
  Distance = 8,
}

const enum Row {
  Positions,
  Transposing,
  Size,
}

export class BitParallelNfa implements BatchAutomaton {
  /** For each label, the positions whose next symbol it matches. */
  readonly #matchMasks = new MatchMasks();
  #rows = new Int32Array(0);
  readonly #viable = new Int32Array(NfaLimit.Distance + 1);

  start(walk: Walk): number {
    const { graph, nodes, split, budget } = walk;
    const { length, maxDistance } = walk.query;
    this.#matchMasks.load(walk.query, graph, length);
    this.#rows = withRoom(this.#rows, Row.Size * (maxDistance + 1)).fill(0, 0, Row.Size * (maxDistance + 1));
    for (let edits = 0; edits <= maxDistance && edits <= length; edits++) {
      if (edits > budget && edits <= split) break;
      this.#rows[Row.Size * edits] = 1 << (length - edits);
    }
    nodes[Node.First] = 0;
    return 256;
  }

  step(walk: Walk, depth: number, from: number, to: number): void {
    const { nodes, moves, budget, symbolClasses } = walk;
    const { length, maxDistance } = walk.query;
    const { cells, wide, labelMask, targetShift } = walk.graph;
    const width = Row.Size * (maxDistance + 1);
    let node = walk.nodesEnd;
    let row = ((node / Node.Size) | 0) * width;
    this.#rows = withRoom(this.#rows, row + ((to - from) / Move.Size) * width);
    const rows = this.#rows;
    const viable = this.#viable;
    const matchMasks = this.#matchMasks.byLabel;
    // `free` has the positions at which an edit does not count against the budget. On the backward walk, a
    // transposition across the split does not count either.
    const free = (2 << (length - walk.split)) - 1;
    const transposeMask = walk.query.transpositions ? -1 : 0;
    const freeToTranspose = walk.query.backward ? (free << 1) | 1 : free;
    const anyLength = walk.query.matchesPrefixes ? -1 : 0;

    for (let move = from; move < to; move += Move.Size) {
      const arc = moves[move + Move.Arc];
      const parentRow = nodes[moves[move + Move.From] + Node.First];
      const equal = matchMasks[cells[arc] & labelMask];
      const state = cells[arc + wide] >> targetShift;
      // The shift to the right is signed, so the top bit stands for all greater lengths.
      const lengths = ((cells[state + Cell.Shape] << (32 - Shape.LengthBits)) >> (32 - Shape.LengthBits)) | anyLength;
      for (let edits = maxDistance, near = lengths; edits >= 0; edits--, near |= (near << 1) | (near >> 1))
        viable[edits] = near;

      let before = 0;
      let positions = 0;
      let reached = 0;
      let editable = 0;
      let awaited = 0;
      for (let edits = 0, offset = 0; offset < width; edits++, offset += Row.Size) {
        const inBudget = (edits - budget - 1) >> 31;
        const allowed = free | inBudget;
        editable |= positions & allowed;
        awaited |= (positions & freeToTranspose & transposeMask) >> 1;
        const transposing = ((before & (freeToTranspose | inBudget)) >> 1) & equal & transposeMask & viable[edits];
        const edited = (((before | positions) & allowed) >> 1) | (before & allowed);
        before = rows[parentRow + offset + Row.Positions];
        positions =
          (((before & equal) >> 1) | ((rows[parentRow + offset + Row.Transposing] & (equal >> 1)) >> 1) | edited) &
          viable[edits];
        rows[row + offset + Row.Positions] = positions;
        rows[row + offset + Row.Transposing] = transposing;
        reached |= positions;
        awaited |= transposing << 1;
      }

      if (reached & lengths & 1) {
        let edits = 0;
        while ((rows[row + Row.Size * edits] & 1) === 0) edits++;
        walk.report(move, depth, edits);
      }
      // Once no edit is left, only the labels of the symbols that come next can keep the node alive.
      let wanted: number = editable === 0 ? 0 : Classes.All;
      for (let rest = editable === 0 ? reached | awaited : 0; rest !== 0; rest &= rest - 1)
        wanted |= symbolClasses[Margin.Size + length - lowestBitIndex(rest)];
      if ((wanted & cells[state + Cell.Classes]) === 0) continue;
      nodes[node + Node.State] = state;
      nodes[node + Node.Move] = move;
      nodes[node + Node.Wanted] = wanted;
      nodes[node + Node.First] = row;
      node += Node.Size;
      row += width;
    }
    walk.nodesEnd = node;
  }
}
