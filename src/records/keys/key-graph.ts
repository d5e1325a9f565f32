import { Finder } from '../../fuzzy/finder.js';
import { Hit } from '../../fuzzy/hits.js';
import type { Graph } from '../../graph/layout.js';
import { rankOfLabels } from '../../graph/rank-offsets.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery, KeyVisitor } from './key-query.js';
import { buildTrie } from './key-trie.js';
import { listAllKeys, sortKeys } from './sort-keys.js';

/** The tries of the short keys of a sorted list, forwards and backwards, which the engines of `Dawg.fuzzy` walk. */
export class KeyGraph {
  /** The key that has each rank in the forward graph. */
  private readonly members: Int32Array;
  private readonly forward: Graph;
  private readonly backward: Graph;

  constructor(keys: KeyList, maxLength: number) {
    const members = new Int32Array(keys.count);
    let count = 0;
    for (let key = 0; key < keys.count; key++) if (keys.lengthOf(key) <= maxLength) members[count++] = key;
    this.members = members.slice(0, count);
    this.forward = buildTrie(keys, this.members, maxLength, true);
    const mirrored = keys.select(this.members, true);
    const sorted = mirrored.select(sortKeys(mirrored));
    this.backward = buildTrie(sorted, listAllKeys(sorted), maxLength, false);
  }

  /** Visits the graph's keys that are within `edits` of the query. */
  find({ text, transpositions }: KeyQuery, visit: KeyVisitor, edits: number): void {
    const finder = Finder.take();
    const { query } = finder;
    query.load(text, undefined, undefined);
    query.minDistance = 0;
    query.maxDistance = edits;
    query.enough = Infinity;
    query.transpositions = transpositions;
    query.matchesPrefixes = false;
    query.wantsRanks = true;
    if (finder.gainsFromReverse) finder.walkBothWays(this.forward, this.backward);
    else finder.walk(this.forward, 0);
    const { records, labels, end } = query.hits;
    for (let hit = 0; hit < end; hit += Hit.Size) {
      let rank = records[hit + Hit.Rank];
      if (rank < 0) rank = rankOfLabels(this.forward, labels, records[hit + Hit.Start], records[hit + Hit.End]);
      visit(this.members[rank], records[hit + Hit.Distance]);
    }
    finder.release();
  }
}
