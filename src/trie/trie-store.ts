import { EVERY_WORD, oneLonger } from '../automaton/automaton.js';
import { bitLength, withRoom } from '../base/buffers.js';
import { Heap } from '../base/heap.js';
import { Hit, type Hits } from '../fuzzy/hits.js';
import type { GraphWalker, SearchableGraph } from '../fuzzy/searchable-graph.js';
import { Alphabet } from '../graph/alphabet.js';
import {
  arcAt,
  arcCountOf,
  arcIndexOfLabel,
  Cell,
  Classes,
  classBitOf,
  createGraph,
  findArc,
  type Graph,
  isFinal,
  labelOf,
  Missing,
  Shape,
  stateAfter,
  targetOf,
  withClass,
} from '../graph/layout.js';
import { searchGraph } from '../graph/search.js';
import { codePointsOf, compareCodePoints } from '../text/code-points.js';

/*
 * A trie's state is a block of cells: two 64-bit floats, and then the layout of graph/layout.ts with wide arcs.
 *
 *   | weight | heaviest weight at or below | classes | shape | room for 0, 1, 2, 4, 8, … arcs |
 *                                          ^ the state
 *
 * A state moves to another block when its arcs need another size. Free blocks are kept in a list for each size class.
 *
 * A trie may change while an iterator or a lookup is reading it. It then makes a new store over the same cells, and
 * that store copies each state before changing it (path copying), so the reader keeps a consistent version.
 */
const enum Block {
  Weight = -4,
  Heaviest = -2,
  Prefix = 4,
  ArcCells = 2,
}

/** Neighbouring code points get neighbouring classes, so most states of one alphabet are not crowded. */
let rollingClasses: Uint8Array | undefined;

/** A trie with fewer cells than this is not worth rebuilding to save memory. */
const MIN_CELLS_TO_SHRINK = 1 << 14;

/** The cells in a block. Size classes 0, 1, 2, 3, … have room for 0, 1, 2, 4, … arcs. */
const cellsIn = (sizeClass: number): number => Block.Prefix + Cell.FirstArc + Block.ArcCells * ((1 << sizeClass) >> 1);
const sizeClassOf = (arcCount: number): number => (arcCount === 0 ? 0 : 1 + bitLength(arcCount - 1));

/**
 * An entry of the best-first search: all the words under `state`, or the one word `text` if that is `Missing.State`.
 */
interface QueueEntry {
  readonly text: string;
  readonly weight: number;
  readonly state: number;
}

/** The bookkeeping that is common to all stores over the same cells. */
interface Sharing {
  readers: number;
  /** The blocks that only earlier stores still use, as pairs of state and size class. */
  readonly retired: number[];
  retiredCells: number;
}

/** The cells of a `Trie`, and the operations that change them. The caller has already checked each word. */
export class TrieStore implements SearchableGraph {
  readonly graph: Graph;
  isWeighted = false;
  wordCount = 0;
  /** Rises with each change. */
  revision = 0;
  /** How many lookups and iterators are in the middle of reading this store. */
  #readers = 0;
  #floats: Float64Array;
  #end = 0;
  #freeBlocks: number[][] = [];
  /** The cells that are in no free block. */
  #usedCells = 0;
  #alphabet = new Alphabet();
  #sharing: Sharing = { readers: 0, retired: [], retiredCells: 0 };
  /** The states that no earlier store shares, which may be changed in place. Undefined once nothing is shared. */
  #ownStates: Set<number> | undefined;

  /** A store made from `original` shares its cells, and copies each state before changing it. */
  constructor(original?: TrieStore) {
    rollingClasses ??= Uint8Array.from({ length: Classes.KeyMask + 1 }, (_, key) => key % Classes.Count);
    this.graph = createGraph(original?.graph.cells ?? new Int32Array(64), 7, 1, rollingClasses);
    this.#floats = new Float64Array(this.graph.cells.buffer);
    if (original === undefined) {
      this.graph.root = this.#allocate(0);
      return;
    }
    Object.assign(this.graph, original.graph);
    this.isWeighted = original.isWeighted;
    this.wordCount = original.wordCount;
    this.revision = original.revision;
    this.#end = original.#end;
    this.#usedCells = original.#usedCells;
    this.#freeBlocks = original.#freeBlocks;
    this.#alphabet = original.#alphabet;
    this.#sharing = original.#sharing;
    this.#ownStates = new Set();
  }

  get isBeingRead(): boolean {
    return this.#readers > 0;
  }

  /** Whether deletions have left three quarters of the cells unused. */
  get isMostlyEmpty(): boolean {
    return this.#end > MIN_CELLS_TO_SHRINK && 4 * this.#usedCells < this.#end;
  }

  /** A store of the same words, in cells of its own that have no gaps. */
  compacted(): TrieStore {
    const store = new TrieStore();
    store.revision = this.revision;
    for (const word of searchGraph(this.graph, EVERY_WORD)) {
      const labels = Int32Array.from(codePointsOf(word));
      store.insert(labels, labels.length, this.weightAt(stateAfter(this.graph, word)));
    }
    return store;
  }

  /** Takes 1 when a reader starts, and -1 when it ends. */
  countReader(change: number): void {
    this.#readers += change;
    this.#sharing.readers += change;
  }

  explore(finder: GraphWalker, prefixLength: number): void {
    finder.walk(this.graph, prefixLength);
  }

  alphabet(): Alphabet {
    return this.#alphabet;
  }

  weightAt(state: number): number {
    return this.#floats[(state + Block.Weight) >> 1];
  }

  weigh({ labels, records, end }: Hits, into: Float64Array): void {
    for (let hit = 0, number = 0; hit < end; hit += Hit.Size, number++)
      into[number] = this.#weightOf(labels, records[hit + Hit.Start], records[hit + Hit.End]);
  }

  #weightOf(labels: Int32Array, start: number, end: number): number {
    let state = this.graph.root;
    for (let index = start; index < end; index++)
      state = targetOf(this.graph, findArc(this.graph, state, labels[index]));
    return this.weightAt(state);
  }

  *heaviestUnder(prefixes: readonly string[]): Generator<readonly [string, number]> {
    const { graph } = this;
    // A prefix sorts before all of its words, so ties come out in order.
    const candidates = new Heap<QueueEntry>((a, b) => b.weight - a.weight || compareCodePoints(a.text, b.text));
    const follow = (text: string, state: number): void =>
      candidates.push({ text, weight: this.#heaviestAt(state), state });
    for (const prefix of prefixes) follow(prefix, stateAfter(graph, prefix));
    for (let candidate = candidates.pop(); candidate !== undefined; candidate = candidates.pop()) {
      const { text, state } = candidate;
      if (state === Missing.State) {
        yield [text, candidate.weight];
        continue;
      }
      if (isFinal(graph, state)) candidates.push({ text, weight: this.weightAt(state), state: Missing.State });
      for (let index = 0; index < arcCountOf(graph, state); index++) {
        const arc = arcAt(graph, state, index);
        follow(text + String.fromCodePoint(labelOf(graph, arc)), targetOf(graph, arc));
      }
    }
  }

  /** The number of words that start with `prefix`. */
  countUnder(prefix: string): number {
    if (prefix === '') return this.wordCount;
    const { graph } = this;
    const top = stateAfter(graph, prefix);
    const pending = top === Missing.State ? [] : [top];
    let count = 0;
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (isFinal(graph, state)) count++;
      for (let index = 0; index < arcCountOf(graph, state); index++)
        pending.push(targetOf(graph, arcAt(graph, state, index)));
    }
    return count;
  }

  /** Stores a word, or replaces its weight. If the new weight is less than the old one, call `summarisePath` next. */
  insert(labels: Int32Array, length: number, weight: number): void {
    const { graph } = this;
    this.#copyPath(labels, length);
    graph.longest = Math.max(graph.longest, length);
    if (weight > 0) this.isWeighted = true;
    let entry: number = Missing.Arc;
    let state = graph.root;
    for (let depth = 0; ; depth++) {
      const wasFinal = isFinal(graph, state);
      graph.cells[state + Cell.Shape] |= 1 << Math.min(length - depth, Shape.LengthBits - 1);
      this.#floats[(state + Block.Heaviest) >> 1] = Math.max(this.#heaviestAt(state), weight);
      if (depth === length) {
        this.#floats[(state + Block.Weight) >> 1] = weight;
        if (!wasFinal) this.wordCount++;
        return;
      }
      const arc = findArc(graph, state, labels[depth]);
      entry = arc === Missing.Arc ? this.#addArc(entry, state, labels[depth]) : arc;
      state = targetOf(graph, entry);
    }
  }

  /** Recomputes the heaviest weights along a word that `insert` has just stored. */
  summarisePath(labels: Int32Array, length: number): void {
    const { graph } = this;
    const states = [graph.root];
    for (let depth = 0; depth < length; depth++)
      states.push(targetOf(graph, findArc(graph, states[depth], labels[depth])));
    for (const state of states.reverse()) this.#summarise(state);
  }

  /** Removes a stored word, and the states that only it needed. */
  remove(labels: Int32Array, length: number): void {
    const { graph } = this;
    this.#copyPath(labels, length);
    const entries: number[] = [Missing.Arc];
    const states = [graph.root];
    for (let depth = 0; depth < length; depth++) {
      entries.push(findArc(graph, states[depth], labels[depth]));
      states.push(targetOf(graph, entries[depth + 1]));
    }
    this.wordCount--;
    graph.cells[states[length] + Cell.Shape] &= ~Shape.Final;
    this.#floats[(states[length] + Block.Weight) >> 1] = 0;
    for (let depth = length; depth >= 0; depth--) {
      const state = states[depth];
      if (depth === 0 || arcCountOf(graph, state) > 0 || isFinal(graph, state)) {
        this.#summarise(state);
        continue;
      }
      this.#release(state, 0);
      const parent = states[depth - 1];
      const arcCount = arcCountOf(graph, parent);
      graph.cells.copyWithin(entries[depth], entries[depth] + Block.ArcCells, arcAt(graph, parent, arcCount));
      states[depth - 1] = this.#resize(entries[depth - 1], parent, arcCount - 1);
    }
  }

  /** Copies the shared states along a word, so that they are safe to change. */
  #copyPath(labels: Int32Array, length: number): void {
    const ownStates = this.#ownStates;
    if (ownStates === undefined) return;
    const { graph } = this;
    const sharing = this.#sharing;
    // Sharing ends when the last reader does. An abandoned iterator never ends, so once the retired blocks fill half of
    // the cells, the readers are left with the old array and this store takes a copy.
    if (sharing.readers === 0 || 2 * sharing.retiredCells > this.#end) {
      if (sharing.readers > 0) this.#useCells(graph.cells.slice());
      for (let index = 0; index < sharing.retired.length; index += 2)
        this.#release(sharing.retired[index], sharing.retired[index + 1]);
      this.#sharing = { readers: 0, retired: [], retiredCells: 0 };
      this.#ownStates = undefined;
      return;
    }
    for (let depth = 0, entry: number = Missing.Arc, state = graph.root; ; depth++) {
      if (!ownStates.has(state)) {
        const sizeClass = sizeClassOf(arcCountOf(graph, state));
        sharing.retired.push(state, sizeClass);
        sharing.retiredCells += Block.Prefix + arcAt(graph, 0, arcCountOf(graph, state));
        state = this.#move(entry, state, sizeClass, arcCountOf(graph, state));
      }
      entry = depth < length ? findArc(graph, state, labels[depth]) : Missing.Arc;
      if (entry === Missing.Arc) return;
      state = targetOf(graph, entry);
    }
  }

  #useCells(cells: Int32Array): void {
    this.graph.cells = cells;
    this.#floats = new Float64Array(cells.buffer);
  }

  #heaviestAt(state: number): number {
    return this.#floats[(state + Block.Heaviest) >> 1];
  }

  /** Gives `state`, which the arc `entry` leads to, an arc to a new state. Returns that arc. */
  #addArc(entry: number, state: number, label: number): number {
    const { graph } = this;
    graph.labelMask |= (1 << bitLength(label)) - 1;
    this.#alphabet.add(label);
    const arcCount = arcCountOf(graph, state);
    const index = arcIndexOfLabel(graph, state, label);
    const target = this.#allocate(0);
    const moved = this.#resize(entry, state, arcCount + 1);
    const { cells } = graph;
    const arc = arcAt(graph, moved, index);
    if (index < arcCount) cells.copyWithin(arc + Block.ArcCells, arc, arcAt(graph, moved, arcCount));
    cells[arc] = label;
    cells[arc + 1] = target;
    // The arc keeps the state uncrowded only if its class falls between those of its neighbours.
    const classBit = classBitOf(graph, label);
    const isInClassOrder =
      (index === 0 || classBitOf(graph, cells[arc - Block.ArcCells]) < classBit) &&
      (index === arcCount || classBit < classBitOf(graph, cells[arc + Block.ArcCells]));
    cells[moved + Cell.Classes] |= classBit | (isInClassOrder ? 0 : Classes.Crowded);
    return arc;
  }

  /** Recomputes a state's classes, suffix lengths and heaviest weight from its arcs. */
  #summarise(state: number): void {
    const { graph } = this;
    let classes = 0;
    let shape = graph.cells[state + Cell.Shape] & (~Shape.Lengths | Shape.Final);
    let heaviest = this.weightAt(state);
    for (let index = 0; index < arcCountOf(graph, state); index++) {
      const arc = arcAt(graph, state, index);
      classes = withClass(classes, classBitOf(graph, labelOf(graph, arc)));
      shape |= oneLonger(graph.cells[targetOf(graph, arc) + Cell.Shape]);
      heaviest = Math.max(heaviest, this.#heaviestAt(targetOf(graph, arc)));
    }
    graph.cells[state + Cell.Classes] = classes;
    graph.cells[state + Cell.Shape] = shape;
    this.#floats[(state + Block.Heaviest) >> 1] = heaviest;
  }

  /** Sets the arc count of `state`, which the arc `entry` leads to. Returns where the state is afterwards. */
  #resize(entry: number, state: number, arcCount: number): number {
    const { graph } = this;
    const oldCount = arcCountOf(graph, state);
    graph.cells[state + Cell.Shape] += (arcCount - oldCount) << Shape.LengthBits;
    if (sizeClassOf(arcCount) === sizeClassOf(oldCount)) return state;
    const moved = this.#move(entry, state, sizeClassOf(arcCount), Math.min(arcCount, oldCount));
    this.#release(state, sizeClassOf(oldCount));
    return moved;
  }

  /** Copies a state and its first `arcCount` arcs to a new block, and points the arc `entry` at the copy. */
  #move(entry: number, state: number, sizeClass: number, arcCount: number): number {
    const { graph } = this;
    const moved = this.#allocate(sizeClass);
    const { cells } = graph;
    const end = arcAt(graph, 0, arcCount);
    for (let offset = -Block.Prefix; offset < end; offset++) cells[moved + offset] = cells[state + offset];
    if (entry === Missing.Arc) graph.root = moved;
    else cells[entry + 1] = moved;
    return moved;
  }

  #allocate(sizeClass: number): number {
    const { graph } = this;
    let state = this.#freeBlocks[sizeClass]?.pop();
    if (state === undefined) {
      state = this.#end + Block.Prefix;
      this.#end += cellsIn(sizeClass);
      if (this.#end > graph.cells.length) this.#useCells(withRoom(graph.cells, this.#end));
    }
    this.#usedCells += cellsIn(sizeClass);
    this.#ownStates?.add(state);
    for (let offset = -Block.Prefix; offset < Cell.FirstArc; offset++) graph.cells[state + offset] = 0;
    return state;
  }

  #release(state: number, sizeClass: number): void {
    this.#usedCells -= cellsIn(sizeClass);
    this.#freeBlocks[sizeClass] ??= [];
    this.#freeBlocks[sizeClass].push(state);
  }
}
