import { EVERY_WORD, oneLonger } from '../automaton/automaton.js';
import { bitLength, withRoom } from '../base/buffers.js';
import { Heap } from '../base/heap.js';
import type { Finder } from '../fuzzy/finder.js';
import { Hit, type Hits } from '../fuzzy/hits.js';
import type { SearchableGraph } from '../fuzzy/searchable-graph.js';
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
 * A trie's state is a block of the shared layout with wide arcs, behind two floats of its own:
 *
 *   | weight | heaviest weight at or below | classes | shape | room for 0, 1, 2, 4, 8, … arcs |
 *                                          ^ the state
 *
 * A state moves to another block when its arcs need another size. Free blocks are kept in a list for each size.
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

const cellsIn = (size: number): number => Block.Prefix + Cell.FirstArc + Block.ArcCells * ((1 << size) >> 1);
const sizeOf = (arcCount: number): number => (arcCount === 0 ? 0 : 1 + bitLength(arcCount - 1));

/** A word, or all words from a state on. */
interface Lead {
  readonly text: string;
  readonly weight: number;
  readonly state: number;
}

/** What the stores that share their cells have in common. */
interface Sharing {
  readers: number;
  /** Pairs of state and size: blocks that only the earlier stores still use. */
  readonly retired: number[];
  retiredCells: number;
}

/** The cells of a `Trie`, and the changes to them. Words arrive checked, as code points. */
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
  /** The states that no earlier store has. Unset once no earlier store is being read. */
  #own: Set<number> | undefined;

  /** A store made from another shares its cells, and copies each state of it before changing that state. */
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
    this.#own = new Set();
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

  explore(finder: Finder, prefixLength: number): void {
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
    const leads = new Heap<Lead>((a, b) => b.weight - a.weight || compareCodePoints(a.text, b.text));
    const follow = (text: string, state: number): void => leads.push({ text, weight: this.#heaviestAt(state), state });
    for (const prefix of prefixes) follow(prefix, stateAfter(graph, prefix));
    for (let lead = leads.pop(); lead !== undefined; lead = leads.pop()) {
      const { text, state } = lead;
      if (state === Missing.State) {
        yield [text, lead.weight];
        continue;
      }
      if (isFinal(graph, state)) leads.push({ text, weight: this.weightAt(state), state: Missing.State });
      for (let place = 0; place < arcCountOf(graph, state); place++) {
        const arc = arcAt(graph, state, place);
        follow(text + String.fromCodePoint(labelOf(graph, arc)), targetOf(graph, arc));
      }
    }
  }

  /** Stores a word with at least the weight it had. */
  insert(labels: Int32Array, length: number, weight: number): void {
    const { graph } = this;
    this.#takeOver(labels, length);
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

  /** Removes a stored word, and the states that only it needed. */
  remove(labels: Int32Array, length: number): void {
    const { graph } = this;
    this.#takeOver(labels, length);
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

  /** Makes the states along a word safe to change. */
  #takeOver(labels: Int32Array, length: number): void {
    const own = this.#own;
    if (own === undefined) return;
    const { graph } = this;
    const sharing = this.#sharing;
    // An iterator that is dropped half way reads for ever. It is left with the old cells once that pays.
    if (sharing.readers === 0 || 2 * sharing.retiredCells > this.#end) {
      if (sharing.readers > 0) this.#useCells(graph.cells.slice());
      for (let index = 0; index < sharing.retired.length; index += 2)
        this.#release(sharing.retired[index], sharing.retired[index + 1]);
      this.#sharing = { readers: 0, retired: [], retiredCells: 0 };
      this.#own = undefined;
      return;
    }
    for (let depth = 0, entry: number = Missing.Arc, state = graph.root; ; depth++) {
      if (!own.has(state)) {
        const size = sizeOf(arcCountOf(graph, state));
        sharing.retired.push(state, size);
        sharing.retiredCells += Block.Prefix + arcAt(graph, 0, arcCountOf(graph, state));
        state = this.#move(entry, state, size, arcCountOf(graph, state));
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
    const place = arcIndexOfLabel(graph, state, label);
    const target = this.#allocate(0);
    const moved = this.#resize(entry, state, arcCount + 1);
    const { cells } = graph;
    const arc = arcAt(graph, moved, place);
    if (place < arcCount) cells.copyWithin(arc + Block.ArcCells, arc, arcAt(graph, moved, arcCount));
    cells[arc] = label;
    cells[arc + 1] = target;
    // The arc keeps the state uncrowded only if its class falls between those of its neighbours.
    const classBit = classBitOf(graph, label);
    const isOrderly =
      (place === 0 || classBitOf(graph, cells[arc - Block.ArcCells]) < classBit) &&
      (place === arcCount || classBit < classBitOf(graph, cells[arc + Block.ArcCells]));
    cells[moved + Cell.Classes] |= classBit | (isOrderly ? 0 : Classes.Crowded);
    return arc;
  }

  /** Works out afresh what a state says of its arcs and of the words below it. */
  #summarise(state: number): void {
    const { graph } = this;
    let classes = 0;
    let shape = graph.cells[state + Cell.Shape] & (~Shape.Lengths | Shape.Final);
    let heaviest = this.weightAt(state);
    for (let place = 0; place < arcCountOf(graph, state); place++) {
      const arc = arcAt(graph, state, place);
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
    if (sizeOf(arcCount) === sizeOf(oldCount)) return state;
    const moved = this.#move(entry, state, sizeOf(arcCount), Math.min(arcCount, oldCount));
    this.#release(state, sizeOf(oldCount));
    return moved;
  }

  /** Copies a state, with so many of its arcs, to a new block of this size, and points `entry` there. */
  #move(entry: number, state: number, size: number, arcCount: number): number {
    const { graph } = this;
    const moved = this.#allocate(size);
    const { cells } = graph;
    const end = arcAt(graph, 0, arcCount);
    for (let offset = -Block.Prefix; offset < end; offset++) cells[moved + offset] = cells[state + offset];
    if (entry === Missing.Arc) graph.root = moved;
    else cells[entry + 1] = moved;
    return moved;
  }

  #allocate(size: number): number {
    const { graph } = this;
    let state = this.#freeBlocks[size]?.pop();
    if (state === undefined) {
      state = this.#end + Block.Prefix;
      this.#end += cellsIn(size);
      if (this.#end > graph.cells.length) this.#useCells(withRoom(graph.cells, this.#end));
    }
    this.#usedCells += cellsIn(size);
    this.#own?.add(state);
    for (let offset = -Block.Prefix; offset < Cell.FirstArc; offset++) graph.cells[state + offset] = 0;
    return state;
  }

  #release(state: number, size: number): void {
    this.#usedCells -= cellsIn(size);
    this.#freeBlocks[size] ??= [];
    this.#freeBlocks[size].push(state);
  }
}
