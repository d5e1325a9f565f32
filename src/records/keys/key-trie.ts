import { bitLength, withRoom } from '../../base/buffers.js';
import { END_STATE, type GraphSummary, GraphWriter } from '../../dawg/graph-writer.js';
import { Classes, type Graph } from '../../graph/layout.js';
import type { KeyList } from './key-list.js';

/**
 * Builds the trie of some keys of a sorted list, in the layout of a word graph. `members` must be ascending, and one of
 * them must not be empty.
 */
export function buildTrie(keys: KeyList, members: Int32Array, maxLength: number, hasRanks: boolean): Graph {
  const shared = new Uint8Array(members.length + 1);
  for (let rank = 1; rank < members.length; rank++)
    shared[rank] = keys.sharedLength(members[rank], keys, members[rank - 1]);
  const builder = new TrieBuilder(new GraphWriter(summarise(keys, members, shared), hasRanks), maxLength);
  for (let rank = 0; rank < members.length; rank++) builder.add(keys, members[rank], shared[rank], shared[rank + 1]);
  return builder.finish();
}

/** `shared[n]` is the length of the prefix that member n has in common with the member before it. */
function summarise(keys: KeyList, members: Int32Array, shared: Uint8Array): GraphSummary {
  const { codePoints, starts } = keys;
  let uses = new Int32Array(128);
  const labels: number[] = [];
  let arcCount = 0;
  let leafCount = 0;
  for (let rank = 0; rank < members.length; rank++) {
    const key = members[rank];
    if (shared[rank + 1] < keys.lengthOf(key)) leafCount++;
    for (let at = starts[key] + shared[rank]; at < starts[key + 1]; at++, arcCount++) {
      if (codePoints[at] >= uses.length) uses = withRoom(uses, codePoints[at] + 1);
      if (uses[codePoints[at]]++ === 0) labels.push(codePoints[at]);
    }
  }
  const labelBits = bitLength(labels.reduce((bits, label) => bits | label, 1));
  const commonLabels = labels.sort((a, b) => uses[b] - uses[a]).slice(0, Classes.Count);
  // Each arc leads to a state of its own, except that the leaves are all the end state. The root makes one more.
  return { stateCount: arcCount - leafCount + 2, arcCount, labelBits, commonLabels };
}

/** Only the states along the last key are open. A state is written when the next key leaves it. */
class TrieBuilder {
  /** The arcs of the open states, as pairs of label and target. Those at depth d start at `opened[d]`. */
  private pending = new Int32Array(256);
  private pendingEnd = 0;
  private readonly opened: Int32Array;
  private readonly finals: Uint8Array;

  constructor(
    private readonly writer: GraphWriter,
    maxLength: number,
  ) {
    this.opened = new Int32Array(maxLength + 1);
    this.finals = new Uint8Array(maxLength + 1);
  }

  add(keys: KeyList, key: number, sharedWithLast: number, sharedWithNext: number): void {
    const { opened, finals } = this;
    const length = keys.lengthOf(key);
    if (this.pendingEnd + 2 > this.pending.length) this.pending = withRoom(this.pending, this.pendingEnd + 2);
    const { pending } = this;
    let end = this.pendingEnd;
    for (let depth = sharedWithLast + 1; depth <= length; depth++) {
      opened[depth] = end;
      finals[depth] = 0;
    }
    finals[length] = 1;
    for (let depth = length; depth > sharedWithNext; depth--) {
      const start = opened[depth];
      pending[start + 1] = start === end ? END_STATE : this.writer.addState(pending, start, end, finals[depth]);
      pending[start] = keys.codePoints[keys.starts[key] + depth - 1];
      end = start + 2;
    }
    this.pendingEnd = end;
  }

  finish(): Graph {
    const { writer, pending, pendingEnd, finals } = this;
    return writer.finish(writer.addState(pending, 0, pendingEnd, finals[0]), finals[0]).graph;
  }
}
