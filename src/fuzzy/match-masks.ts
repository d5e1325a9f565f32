import { withRoom } from '../base/buffers.js';
import type { Graph } from '../graph/layout.js';
import type { Query } from './query.js';

/**
 * The match masks of a bit-parallel automaton: for each label of a graph, which of up to 32 query symbols it matches.
 */
export class MatchMasks {
  byLabel = new Int32Array(0);
  /** The labels whose mask is set. The next `load` clears them, since a walk that throws cannot clean up. */
  readonly #labels: number[] = [];

  /** Sets the masks so that bit n stands for the symbol at `last - n`. */
  load(query: Query, graph: Graph, last: number): void {
    const byLabel = withRoom(this.byLabel, graph.labelMask + 1);
    const labels = this.#labels;
    while (labels.length > 0) byLabel[labels.pop() as number] = 0;
    for (let position = Math.max(0, last - 31); position <= last && position < query.length; position++) {
      for (const label of query.labelsAt(position)) {
        if (label > graph.labelMask) continue;
        byLabel[label] |= 1 << (last - position);
        labels.push(label);
      }
    }
    this.byLabel = byLabel;
  }
}
