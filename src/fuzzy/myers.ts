import { bitCount, bitLength, lowestBitIndex, withRoom } from '../base/buffers.js';
import { Cell, Classes, Shape } from '../graph/layout.js';
import type { Query } from './query.js';
import { type BatchAutomaton, Margin, Move, Node, type Walk } from './walk.js';

/*
 * Myers's bit-vector algorithm (1999), with Hyyrö's transpositions (2003), as an automaton for any distance and any
 * query. A node has a column of the edit-distance table, with a row for each number of query symbols read. Neighbouring
 * rows differ by at most one, so a column takes two bits a row, and a step computes a block of 32 rows at once.
 *
 *     row        0   1   2   3   4
 *     distance   2   1   1   2   3
 *     rises          0   0   1   1      bit n of a block is its row n + 1
 *     falls          1   0   0   0
 *
 * The distance in row 0 is the depth. Blocks that lie further below the main diagonal than the maximum distance are
 * left out. automaton/distance-meter.ts relates the names here to those in the papers.
 */
const enum Rows {
  Rises,
  Falls,
  /** The rows that a transposition reaches if the next label matches the symbol before. */
  Transposable,
  Size,
  RowBits = 5,
  LastRow = (1 << RowBits) - 1,
}

const enum ColumnField {
  /** Where the node's first block is in `#columns`. */
  Column = Node.First,
}

const BLOCKS_PER_BATCH = 256;

/**
 * Whether every path of this depth is still in the budgeted part of the query. On the backward walk, a transposition
 * across the split leaves that part one symbol sooner.
 */
const isWithinSplit = (walk: Walk, depth: number): boolean =>
  depth + walk.budget + Number(walk.query.backward) <= walk.split;

/** The classes of the symbols that a path within the budget may read next, or finish a transposition with. */
function classesNear({ symbolClasses, budget, query }: Walk, depth: number): number {
  let classes = 0;
  for (let position = Math.max(0, depth - budget - 1); position <= Math.min(query.length, depth + budget); position++)
    classes |= symbolClasses[Margin.Size + position];
  return classes;
}

export class MyersAutomaton implements BatchAutomaton {
  #columns = new Int32Array(0);
  /**
   * The maximum distance when the walk began. It fixes the number of blocks at each depth, even after it is lowered.
   */
  #initialDistance = 0;
  #blockCount = 0;
  /** The rows that each label matches, computed when the label is first met. `#masksOf` says where its blocks start. */
  #masks = new Int32Array(0);
  #masksOf = new Int32Array(0);
  readonly #labels: number[] = [];
  /** For each distance, the number of hits. */
  #hitCounts = new Int32Array(0);
  #hitsWithin = 0;

  get cellsKept(): number {
    return this.#columns.length + this.#masks.length;
  }

  start(walk: Walk): number {
    const { graph, query } = walk;
    const { length, maxDistance } = query;
    for (const label of this.#labels) this.#masksOf[label] = 0;
    this.#labels.length = 0;
    this.#masksOf = withRoom(this.#masksOf, graph.labelMask + 1);
    this.#hitCounts = withRoom(this.#hitCounts, maxDistance + 1).fill(0, 0, maxDistance + 1);
    this.#hitsWithin = 0;
    this.#initialDistance = maxDistance;
    this.#blockCount = (length + Rows.LastRow) >> Rows.RowBits;
    return Math.ceil(BLOCKS_PER_BATCH / Math.max(1, this.#blockCount));
  }

  step(walk: Walk, depth: number, from: number, to: number): void {
    const { nodes, moves, query, graph } = walk;
    const { cells, wide, labelMask, targetShift } = graph;
    const { length } = query;
    const width = this.#blockCount * Rows.Size;
    let node = walk.nodesEnd;
    let column = ((node / Node.Size) | 0) * width;
    this.#columns = withRoom(this.#columns, column + ((to - from) / Move.Size) * width);
    const columns = this.#columns;
    const end = this.#blocksEnd(length, depth);
    // A block that the parent's column left out counts as rising in every row, as the first column does.
    const inherited = depth === 1 ? 0 : this.#blocksEnd(length, depth - 1);
    const transposeMask = query.transpositions ? -1 : 0;
    const anyLength = query.matchesPrefixes ? Shape.Lengths : 0;
    const isInBudget = isWithinSplit(walk, depth);
    const wantedOnceSpent = isWithinSplit(walk, depth + 1) ? classesNear(walk, depth) : Classes.All;

    for (let move = from; move < to; move += Move.Size) {
      const arc = moves[move + Move.Arc];
      const label = cells[arc] & labelMask;
      const masksAt = (this.#masksOf[label] || this.#addMasks(query, label)) - 1;
      const masks = this.#masks;
      let parentCell = nodes[moves[move + Move.From] + ColumnField.Column];

      // The carries from one block to the next: how its last row changed since the parent, and its part in a
      // transposition.
      let grewIn = 1;
      let shrankIn = 0;
      let equalIn = 0;
      let costlyIn = 0;
      for (let block = 0, cell = column; block < end; block++, cell += Rows.Size, parentCell += Rows.Size) {
        const equal = masks[masksAt + block];
        const rises = block < inherited ? columns[parentCell + Rows.Rises] : -1;
        const falls = block < inherited ? columns[parentCell + Rows.Falls] : 0;
        const transposable = block < inherited ? columns[parentCell + Rows.Transposable] & ((equal << 1) | equalIn) : 0;
        const reached = equal | shrankIn;
        const diagonalZero = ((((reached & rises) + rises) | 0) ^ rises) | reached | falls | transposable;
        const grew = falls | ~(diagonalZero | rises);
        const shrank = diagonalZero & rises;
        const grewAbove = (grew << 1) | grewIn;
        columns[cell + Rows.Rises] = (shrank << 1) | shrankIn | ~(diagonalZero | grewAbove);
        columns[cell + Rows.Falls] = grewAbove & diagonalZero;
        columns[cell + Rows.Transposable] = ((~diagonalZero << 1) | costlyIn) & equal & transposeMask;
        grewIn = grew >>> Rows.LastRow;
        shrankIn = shrank >>> Rows.LastRow;
        equalIn = equal >>> Rows.LastRow;
        costlyIn = ~diagonalZero >>> Rows.LastRow;
      }

      // A word that ends after r more labels is at least as distant as the row that lies r symbols before the query's
      // end.
      const state = cells[arc + wide] >> targetShift;
      const lengths = (cells[state + Cell.Shape] & Shape.Lengths) | anyLength;
      const shortest = lowestBitIndex(lengths);
      const longest = lengths & Shape.LongSuffix ? length : bitLength(lengths) - 1;
      const bound = isInBudget ? walk.budget : query.maxDistance - Math.max(0, shortest - length);
      const low = Math.max(0, depth - bound, isInBudget ? 0 : length - longest);
      const high = Math.min(depth + bound, isInBudget ? length : Math.max(0, length - shortest));
      if (low > high || !this.#comesWithin(column, depth, low, high, bound)) continue;
      if (lengths & Shape.Final && depth + query.maxDistance >= length)
        this.#offer(walk, move, depth, this.#distanceAt(column, depth, length));
      if (cells[state + Cell.Classes] === 0) continue;
      nodes[node + Node.State] = state;
      nodes[node + Node.Move] = move;
      const hasSpent = wantedOnceSpent !== Classes.All && !this.#comesWithin(column, depth, low, high, bound - 1);
      nodes[node + Node.Wanted] = hasSpent ? wantedOnceSpent : Classes.All;
      nodes[node + ColumnField.Column] = column;
      node += Node.Size;
      column += width;
    }
    walk.nodesEnd = node;
  }

  #blocksEnd(length: number, depth: number): number {
    return (Math.min(length, depth + this.#initialDistance) + Rows.LastRow) >> Rows.RowBits;
  }

  /** Computes the masks of a label. Returns their offset plus one, so that 0 in `#masksOf` means "not computed". */
  #addMasks({ symbols, length, fold }: Query, label: number): number {
    const start = this.#labels.length * this.#blockCount;
    const end = start + this.#blockCount;
    const masks = withRoom(this.#masks, end).fill(0, start, end);
    const symbol = fold ? fold(label) : label;
    for (let position = 0; position < length; position++) {
      if (symbols[position] === symbol) masks[start + (position >> Rows.RowBits)] |= 1 << position;
    }
    this.#masks = masks;
    this.#labels.push(label);
    this.#masksOf[label] = start + 1;
    return start + 1;
  }

  #distanceAt(column: number, depth: number, row: number): number {
    const columns = this.#columns;
    let distance = depth;
    for (let cell = column, rest = row; rest > 0; cell += Rows.Size, rest -= 1 << Rows.RowBits) {
      const rows = rest > Rows.LastRow ? -1 : ~(-1 << rest);
      distance += bitCount(columns[cell + Rows.Rises] & rows) - bitCount(columns[cell + Rows.Falls] & rows);
    }
    return distance;
  }

  /** Whether some row from `low` to `high` has a distance of at most `bound`. */
  #comesWithin(column: number, depth: number, low: number, high: number, bound: number): boolean {
    const columns = this.#columns;
    let distance = this.#distanceAt(column, depth, low);
    for (let row = low; distance > bound; row++) {
      if (distance - (high - row) > bound) return false;
      const cell = column + (row >> Rows.RowBits) * Rows.Size;
      distance += ((columns[cell + Rows.Rises] >> row) & 1) - ((columns[cell + Rows.Falls] >> row) & 1);
    }
    return true;
  }

  /**
   * Reports a word if it is within range, and lowers the query's maximum distance once there are enough nearer hits.
   */
  #offer(walk: Walk, move: number, depth: number, distance: number): void {
    const { query } = walk;
    if (distance > query.maxDistance || distance < query.minDistance || depth + walk.budget < walk.split) return;
    walk.report(move, depth, distance);
    const hitCounts = this.#hitCounts;
    hitCounts[distance]++;
    this.#hitsWithin++;
    while (this.#hitsWithin - hitCounts[query.maxDistance] >= query.enough)
      this.#hitsWithin -= hitCounts[query.maxDistance--];
  }
}
