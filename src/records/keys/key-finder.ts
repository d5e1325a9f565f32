import { MAX_ARCS } from '../../dawg/limits.js';
import type { KeyTolerance } from '../tolerance.js';
import { unloadMatcher } from './band-matcher.js';
import { DeletionIndex } from './deletion-index.js';
import { KeyGraph } from './key-graph.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery, KeyVisitor } from './key-query.js';
import { KeyScanner } from './key-scanner.js';

/** Longer keys share few states, so they would make the graph large, and their signatures filter well. */
const MAX_GRAPH_LENGTH = 16;
/**
 * By the number of edits: a walk of the graph takes about as long as a scan of this many keys. With more edits, the scan
 * always wins.
 */
const WALK_COSTS = [0, 3000, 10_000];
/** With fewer short keys than this, hardly any query has enough candidates to choose a graph. */
const MIN_GRAPH_KEYS = 8000;
/** A graph that was put off is built once the scans that it would have saved have read each short key this often. */
const SCANS_BEFORE_GRAPH = 100;
/** Building a `DeletionIndex` of this many keys takes about as long as it saves in one query. */
const DELETION_KEYS_PER_QUERY = 8;

/**
 * Finds the keys near a query in a sorted list of distinct keys. It has two indexes, and chooses for each query: a word
 * graph is the faster for short keys and few edits, and a scan of signatures for everything else.
 */
export class KeyFinder {
  private readonly scanner: KeyScanner;
  private graph: KeyGraph | undefined;
  /** How many more keys may be scanned for want of a graph. It is infinite if no graph is to be built. */
  private patience: number;

  constructor(private readonly keys: KeyList) {
    this.scanner = new KeyScanner(keys);
    const shortKeys = this.scanner.countShorterThan(MAX_GRAPH_LENGTH + 1);
    const suitsGraph = shortKeys >= MIN_GRAPH_KEYS && shortKeys * MAX_GRAPH_LENGTH < MAX_ARCS;
    this.patience = suitsGraph ? SCANS_BEFORE_GRAPH * shortKeys : Infinity;
  }

  get longest(): number {
    return this.scanner.longest;
  }

  /** Builds the indexes now. Otherwise each part is built when queries need it, so that a file opens quickly. */
  prepare(includesGraph = true): void {
    this.scanner.buildAllSignatures();
    if (includesGraph && this.patience < Infinity) this.graph = new KeyGraph(this.keys, MAX_GRAPH_LENGTH);
  }

  /** An index that makes `find` faster at one edit, if a join with so many queries would gain by it. */
  indexForJoin(queryCount: number): DeletionIndex | undefined {
    const isWorthwhile = this.patience < Infinity && queryCount * DELETION_KEYS_PER_QUERY >= this.keys.count;
    return isWorthwhile ? new DeletionIndex(this.keys, MAX_GRAPH_LENGTH) : undefined;
  }

  find(query: KeyQuery, tolerance: KeyTolerance, visit: KeyVisitor, joinIndex?: DeletionIndex): void {
    const { keys, scanner } = this;
    const { length } = query;
    let minLength = length - tolerance.editsFor(length);
    let maxLength = Math.min(length, scanner.longest);
    while (maxLength < scanner.longest && maxLength + 1 - length <= tolerance.editsFor(maxLength + 1)) maxLength++;
    if (minLength > maxLength) return;
    if (tolerance.editsFor(Math.max(length, maxLength)) === 0) {
      const key = keys.countBefore(query.list, query.key);
      if (key < keys.count && keys.compare(key, query.list, query.key) === 0) visit(key, 0);
      return;
    }
    if (minLength <= MAX_GRAPH_LENGTH) {
      const maxShortLength = Math.min(maxLength, MAX_GRAPH_LENGTH);
      const edits = tolerance.editsFor(Math.max(length, maxShortLength));
      const candidates = scanner.countShorterThan(maxShortLength + 1) - scanner.countShorterThan(minLength);
      const index = (edits === 1 && joinIndex) || this.chooseGraph(edits, candidates);
      // Under a threshold of similarity, the shorter keys may be allowed fewer edits than the index is asked for.
      const visitIfNear: KeyVisitor = (key, distance) => {
        if (distance <= tolerance.editsFor(Math.max(length, keys.lengthOf(key)))) visit(key, distance);
      };
      index?.find(query, tolerance.isRelative ? visitIfNear : visit, edits);
      if (index !== undefined) minLength = MAX_GRAPH_LENGTH + 1;
    }
    scanner.scan(query, tolerance, minLength, maxLength, visit);
    unloadMatcher();
  }

  /** The graph, if there is one and walking it costs less than scanning so many keys. */
  private chooseGraph(edits: number, candidates: number): KeyGraph | undefined {
    if (edits >= WALK_COSTS.length || candidates <= WALK_COSTS[edits]) return undefined;
    if (this.graph === undefined) {
      this.patience -= candidates;
      if (this.patience < 0) this.graph = new KeyGraph(this.keys, MAX_GRAPH_LENGTH);
    }
    return this.graph;
  }
}
