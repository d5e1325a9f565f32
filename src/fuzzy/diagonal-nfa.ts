import { lowestBitIndex } from '../base/buffers.js';
import { Cell, Classes, Shape } from '../graph/layout.js';
import { MatchMasks } from './match-masks.js';
import { type BatchAutomaton, Margin, Move, Node, type Walk } from './walk.js';

/*
 * The bit-parallel Levenshtein automaton for up to three edits. Its whole state is one word, a byte for each number
 * of edits. A bit is a diagonal of the edit-distance table, so the width does not depend on the query's length:
 * after `depth` labels, bit b stands for having read `depth + 3 − b` symbols of the query.
 *
 *     bit        6 5 4 3 2 1 0
 *     0 edits    . . . x . . .        a match stays where it is
 *     1 edit     . . x x x . .        a substitution moves down a row:       << 8
 *     2 edits    . x x x x x .        an insertion moves down and left:      << 9
 *     3 edits    x x x x x x x        a deletion moves down and right:       << 7
 *
 * A second word, laid out alike, holds the swaps that are half done.
 */
export const enum Band {
  MaxDistance = 3,
  Width = 2 * MaxDistance + 1,
  Row = (1 << Width) - 1,
  Start = 1 << MaxDistance,
  RowBits = 8,
  /** Multiplying one row by this copies it to all four. */
  EveryRow = 0x01010101,
}

const enum EditShift {
  Substitution = Band.RowBits,
  Insertion = Band.RowBits + 1,
  Deletion = Band.RowBits - 1,
}

/** What a node's own two fields hold. */
const enum BitField {
  Rows = Node.First,
  Swaps = Node.Second,
}

/** The number of depths that one 32-bit window of the query serves. */
const enum Window {
  Depths = 32 - Band.Width + 1,
}

const BATCH_SIZE = 256;

/** `value` if `bits`, which must not be negative, has any bit set; else 0. */
const ifAny = (bits: number, value: number): number => ((0 - bits) >> 31) & value;
const ifBit = (bits: number, bit: number, value: number): number => ((bits << (31 - bit)) >> 31) & value;

/** In every row, the bits below `count`, which may be out of range at either end. Free of branches. */
function bitsBelow(count: number): number {
  const atLeastNone = count & ~(count >> 31);
  const allIfOver = (Band.Width - count) >> 31;
  return Math.imul((~(-1 << atLeastNone) | allIfOver) & Band.Row, Band.EveryRow);
}

function rowsUpTo(edits: number): number {
  return 0x7f7f7f7f >> (Band.RowBits * (Band.MaxDistance - edits));
}

/** The places at `depth` that are inside the query and, before position `freeFrom`, within the budget. */
function allowedPlaces(walk: Walk, depth: number, freeFrom: number): number {
  const free = bitsBelow(depth + Band.MaxDistance + 1 - freeFrom) & rowsUpTo(walk.query.maxDistance);
  return (free | rowsUpTo(walk.budget)) & ~bitsBelow(depth + Band.MaxDistance - walk.query.length);
}

function withDeletions(rows: number, allowed: number): number {
  const once = rows | ((rows << EditShift.Deletion) & allowed);
  const twice = once | ((once << EditShift.Deletion) & allowed);
  return twice | ((twice << EditShift.Deletion) & allowed);
}

/** The places at `depth` at which the whole query has been read. */
function finishedPlaces(walk: Walk, depth: number): number {
  const bit = depth + Band.MaxDistance - walk.query.length;
  return bit >= 0 && bit < Band.Width ? Band.EveryRow << bit : 0;
}

/**
 * For each maximum distance, and each set of diagonals on which a state has a word of just the right length: the
 * places that have enough edits left to reach one of those diagonals.
 */
function tabulateViablePlaces(): Int32Array {
  const table = new Int32Array((Band.MaxDistance + 1) << Band.Width);
  for (let index = 0; index < table.length; index++) {
    let reach = index & Band.Row;
    for (let edits = index >> Band.Width; edits >= 0; edits--) {
      table[index] |= reach << (Band.RowBits * edits);
      reach = (reach | (reach << 1) | (reach >> 1)) & Band.Row;
    }
  }
  return table;
}

export class DiagonalNfa implements BatchAutomaton {
  readonly #viablePlaces = tabulateViablePlaces();
  /** For the positions in the window. */
  readonly #matchMasks = new MatchMasks();
  #windowStart = 0;
  /** The matches of a batch, as pairs of move and places. Reporting them later keeps calls out of the loop. */
  readonly #found = new Int32Array(2 * BATCH_SIZE);

  start(walk: Walk): number {
    const { nodes } = walk;
    this.#loadWindow(walk, 0);
    nodes[BitField.Rows] = withDeletions(Band.Start, allowedPlaces(walk, 0, walk.split + 1));
    nodes[BitField.Swaps] = 0;
    return BATCH_SIZE;
  }

  step(walk: Walk, depth: number, from: number, to: number): void {
    const { nodes, moves, split, symbolClasses } = walk;
    const { cells, wide, labelMask, targetShift } = walk.graph;
    const matchMasks = this.#matchMasks.byLabel;
    const viablePlaces = this.#viablePlaces;
    const windowShift = this.#moveWindow(walk, depth - 1);

    // An insertion at the split is outside the budget. So is a swap across it, on the backward walk.
    const advancing = allowedPlaces(walk, depth, split + 1);
    const inserting = allowedPlaces(walk, depth, split);
    const swapping = walk.query.transpositions ? (walk.query.backward ? inserting : advancing) : 0;
    const nextInserting = allowedPlaces(walk, depth + 1, split);
    const nextSwapping = walk.query.transpositions && walk.query.backward ? nextInserting : 0;
    const takingAnyLabel =
      (allowedPlaces(walk, depth + 1, split + 1) >> EditShift.Substitution) | (nextInserting >> EditShift.Insertion);
    const finished = finishedPlaces(walk, depth);
    const anyLength = walk.query.matchesPrefixes ? Band.Row : 0;
    // Lines the suffix lengths up with the diagonals. The shift is signed, so the top length stands for all longer.
    const lengthShift = Math.min(31, 32 - Shape.LengthBits + walk.query.length - depth - Band.MaxDistance);
    const viableStart = walk.query.maxDistance << Band.Width;

    // The classes of the symbol that each diagonal reads next.
    const ahead = Margin.Size + depth + Band.MaxDistance;
    const next0 = symbolClasses[ahead];
    const next1 = symbolClasses[ahead - 1];
    const next2 = symbolClasses[ahead - 2];
    const next3 = symbolClasses[ahead - 3];
    const next4 = symbolClasses[ahead - 4];
    const next5 = symbolClasses[ahead - 5];
    const next6 = symbolClasses[ahead - 6];

    // The loop has no branch that depends on the data: whether a move survives is a coin toss to the processor.
    const found = this.#found;
    let foundEnd = 0;
    let node = walk.nodesEnd;
    for (let move = from; move < to; move += Move.Size) {
      const arc = moves[move + Move.Arc];
      const parent = moves[move + Move.From];
      const label = cells[arc] & labelMask;
      const state = cells[arc + wide] >> targetShift;
      const shape = cells[state + Cell.Shape];
      const before = nodes[parent + BitField.Rows];

      const equal = Math.imul((matchMasks[label] >> windowShift) & Band.Row, Band.EveryRow);
      const matched = (before & equal) | (nodes[parent + BitField.Swaps] & (equal >> 1));
      const edited = ((before << EditShift.Substitution) & advancing) | ((before << EditShift.Insertion) & inserting);
      const lengths = (((shape << (32 - Shape.LengthBits)) >> lengthShift) & Band.Row) | anyLength;
      const viable = viablePlaces[viableStart + lengths];
      const rows = withDeletions(matched | edited, advancing) & viable;
      const swaps = (before << EditShift.Substitution) & (equal << 1) & swapping & viable;

      let diagonals = rows | (swaps << 1) | (((rows << EditShift.Substitution) & nextSwapping) >> 1);
      diagonals |= diagonals >> (2 * Band.RowBits);
      diagonals |= diagonals >> Band.RowBits;
      const wanted =
        ifAny(rows & takingAnyLabel, Classes.All) |
        ifBit(diagonals, 0, next0) |
        ifBit(diagonals, 1, next1) |
        ifBit(diagonals, 2, next2) |
        ifBit(diagonals, 3, next3) |
        ifBit(diagonals, 4, next4) |
        ifBit(diagonals, 5, next5) |
        ifBit(diagonals, 6, next6);

      nodes[node + Node.State] = state;
      nodes[node + Node.Move] = move;
      nodes[node + Node.Wanted] = wanted;
      nodes[node + BitField.Rows] = rows;
      nodes[node + BitField.Swaps] = swaps;
      node += ifAny(wanted & cells[state + Cell.Classes], Node.Size);

      const accepted = ifBit(shape | anyLength, 0, rows & finished);
      found[foundEnd] = move;
      found[foundEnd + 1] = accepted;
      foundEnd += ifAny(accepted, 2);
    }
    walk.nodesEnd = node;
    for (let index = 0; index < foundEnd; index += 2) {
      walk.report(found[index], depth, (lowestBitIndex(found[index + 1]) / Band.RowBits) | 0);
    }
  }

  /** Makes the window serve `depth`, and returns the shift that lines it up with the diagonals. */
  #moveWindow(walk: Walk, depth: number): number {
    if (depth < this.#windowStart || depth >= this.#windowStart + Window.Depths) {
      this.#loadWindow(walk, depth - (depth % Window.Depths));
    }
    return this.#windowStart + Window.Depths - 1 - depth;
  }

  #loadWindow({ query, graph }: Walk, start: number): void {
    this.#windowStart = start;
    this.#matchMasks.load(query, graph, start + Window.Depths - 1 + Band.MaxDistance);
  }
}
