import { lowestBitIndex } from '../base/buffers.js';
import { Cell, Classes, Shape } from '../graph/layout.js';
import { MatchMasks } from './match-masks.js';
import { type BatchAutomaton, Margin, Move, Node, type Walk } from './walk.js';

/*
 * A Levenshtein NFA for up to three edits, simulated by diagonals. All of its active states fit one 32-bit integer, with
 * a byte for each number of edits. A bit is a diagonal of the edit-distance table, so the width does not depend on the
 * query's length: after `depth` labels, bit b stands for having read `depth + 3 − b` symbols of the query.
 *
 *     bit        6 5 4 3 2 1 0
 *     0 edits    . . . x . . .        a match stays where it is
 *     1 edit     . . x x x . .        a substitution moves down a row:       << 8
 *     2 edits    . x x x x x .        an insertion moves down and left:      << 9
 *     3 edits    x x x x x x x        a deletion moves down and right:       << 7
 *
 * A second integer with the same layout holds the transpositions that are half done. In this file, a "position" is one
 * of these bits: a number of symbols read together with a number of edits.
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

/** What this automaton keeps in the two free fields of a node. */
const enum NfaField {
  Rows = Node.First,
  Transposing = Node.Second,
}

/** The number of depths that one 32-bit window of the query serves. */
const enum Window {
  Depths = 32 - Band.Width + 1,
}

const BATCH_SIZE = 256;

/** `value` if `bits`, which must not be negative, has any bit set; else 0. */
const ifAny = (bits: number, value: number): number => ((0 - bits) >> 31) & value;
/** `value` if bit number `bit` of `bits` is set; else 0. */
const ifBit = (bits: number, bit: number, value: number): number => ((bits << (31 - bit)) >> 31) & value;

/** A mask of the bits below `count` in every row, computed without a branch. `count` may be negative or too large. */
function bitsBelow(count: number): number {
  const atLeastNone = count & ~(count >> 31);
  const allIfOver = (Band.Width - count) >> 31;
  return Math.imul((~(-1 << atLeastNone) | allIfOver) & Band.Row, Band.EveryRow);
}

/** A mask of the rows for 0 to `edits` edits. */
function rowsUpTo(edits: number): number {
  return 0x7f7f7f7f >> (Band.RowBits * (Band.MaxDistance - edits));
}

/**
 * The positions at `depth` that lie inside the query and respect the budget, which applies before symbol `freeFrom`.
 */
function allowedPositions(walk: Walk, depth: number, freeFrom: number): number {
  const free = bitsBelow(depth + Band.MaxDistance + 1 - freeFrom) & rowsUpTo(walk.query.maxDistance);
  return (free | rowsUpTo(walk.budget)) & ~bitsBelow(depth + Band.MaxDistance - walk.query.length);
}

/** The epsilon closure: adds the positions that up to three deletions lead to. */
function withDeletions(rows: number, allowed: number): number {
  const once = rows | ((rows << EditShift.Deletion) & allowed);
  const twice = once | ((once << EditShift.Deletion) & allowed);
  return twice | ((twice << EditShift.Deletion) & allowed);
}

/** The positions at `depth` in which the whole query has been read. */
function acceptingPositions(walk: Walk, depth: number): number {
  const bit = depth + Band.MaxDistance - walk.query.length;
  return bit >= 0 && bit < Band.Width ? Band.EveryRow << bit : 0;
}

/**
 * Builds the table that prunes by suffix length. Its index is a maximum distance and the set of diagonals on which a
 * state has a suffix of exactly the right length. Its entry is the positions with enough edits left to reach one of
 * them.
 */
function buildViabilityTable(): Int32Array {
  const table = new Int32Array((Band.MaxDistance + 1) << Band.Width);
  for (let index = 0; index < table.length; index++) {
    let diagonals = index & Band.Row;
    for (let edits = index >> Band.Width; edits >= 0; edits--) {
      table[index] |= diagonals << (Band.RowBits * edits);
      diagonals = (diagonals | (diagonals << 1) | (diagonals >> 1)) & Band.Row;
    }
  }
  return table;
}

export class DiagonalNfa implements BatchAutomaton {
  readonly #viablePositions = buildViabilityTable();
  /** The match masks of a window of 32 query symbols, which slides along as the walk goes deeper. */
  readonly #matchMasks = new MatchMasks();
  #windowStart = 0;
  /**
   * The matches of a batch, as pairs of move and accepting positions. Reporting them later keeps calls out of the loop.
   */
  readonly #found = new Int32Array(2 * BATCH_SIZE);

  start(walk: Walk): number {
    const { nodes } = walk;
    this.#loadWindow(walk, 0);
    nodes[NfaField.Rows] = withDeletions(Band.Start, allowedPositions(walk, 0, walk.split + 1));
    nodes[NfaField.Transposing] = 0;
    return BATCH_SIZE;
  }

  step(walk: Walk, depth: number, from: number, to: number): void {
    const { nodes, moves, split, symbolClasses } = walk;
    const { cells, wide, labelMask, targetShift } = walk.graph;
    const matchMasks = this.#matchMasks.byLabel;
    const viablePositions = this.#viablePositions;
    const windowShift = this.#moveWindow(walk, depth - 1);

    // An insertion at the split does not count against the budget. On the backward walk, nor does a transposition
    // across it.
    const mayAdvance = allowedPositions(walk, depth, split + 1);
    const mayInsert = allowedPositions(walk, depth, split);
    const mayTranspose = walk.query.transpositions ? (walk.query.backward ? mayInsert : mayAdvance) : 0;
    const nextMayInsert = allowedPositions(walk, depth + 1, split);
    const nextMayTranspose = walk.query.transpositions && walk.query.backward ? nextMayInsert : 0;
    const takingAnyLabel =
      (allowedPositions(walk, depth + 1, split + 1) >> EditShift.Substitution) | (nextMayInsert >> EditShift.Insertion);
    const accepting = acceptingPositions(walk, depth);
    const anyLength = walk.query.matchesPrefixes ? Band.Row : 0;
    // This shift aligns the suffix lengths with the diagonals. It is signed, so the top bit stands for all greater
    // lengths.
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

    // The loop has no branch that depends on the data, because the processor cannot predict whether a move survives.
    const found = this.#found;
    let foundEnd = 0;
    let node = walk.nodesEnd;
    for (let move = from; move < to; move += Move.Size) {
      const arc = moves[move + Move.Arc];
      const parent = moves[move + Move.From];
      const label = cells[arc] & labelMask;
      const state = cells[arc + wide] >> targetShift;
      const shape = cells[state + Cell.Shape];
      const before = nodes[parent + NfaField.Rows];

      const equal = Math.imul((matchMasks[label] >> windowShift) & Band.Row, Band.EveryRow);
      const matched = (before & equal) | (nodes[parent + NfaField.Transposing] & (equal >> 1));
      const edited = ((before << EditShift.Substitution) & mayAdvance) | ((before << EditShift.Insertion) & mayInsert);
      const lengths = (((shape << (32 - Shape.LengthBits)) >> lengthShift) & Band.Row) | anyLength;
      const viable = viablePositions[viableStart + lengths];
      const rows = withDeletions(matched | edited, mayAdvance) & viable;
      const transposing = (before << EditShift.Substitution) & (equal << 1) & mayTranspose & viable;

      let diagonals = rows | (transposing << 1) | (((rows << EditShift.Substitution) & nextMayTranspose) >> 1);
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
      nodes[node + NfaField.Rows] = rows;
      nodes[node + NfaField.Transposing] = transposing;
      node += ifAny(wanted & cells[state + Cell.Classes], Node.Size);

      const accepted = ifBit(shape | anyLength, 0, rows & accepting);
      found[foundEnd] = move;
      found[foundEnd + 1] = accepted;
      foundEnd += ifAny(accepted, 2);
    }
    walk.nodesEnd = node;
    for (let index = 0; index < foundEnd; index += 2) {
      walk.report(found[index], depth, (lowestBitIndex(found[index + 1]) / Band.RowBits) | 0);
    }
  }

  /** Slides the window to cover `depth`, and returns the shift that aligns a match mask with the diagonals. */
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
