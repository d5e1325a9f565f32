import { type Dawg, dawgOf } from '../../dawg/dawg.js';
import { DawgStore } from '../../dawg/dawg-store.js';
import type { FrozenGraph } from '../../dawg/graph-writer.js';
import type { DawgTables } from '../../dawg/tables.js';
import { Weights } from '../../dawg/weights.js';
import { createGraph } from '../../graph/layout.js';
import { decodeDawg } from '../decode.js';
import { DAWG_FILE } from '../format/symbols.js';
import { type OpenOptions, openImage } from './read-image.js';

/** @internal */
export interface DawgImage {
  readonly forward: FrozenGraph;
  readonly backward: FrozenGraph | undefined;
  readonly tallies: Int32Array;
  readonly weights: Pick<Weights, 'values' | 'places'> | undefined;
  readonly tables: DawgTables;
}

/**
 * Opens a file from `encodeReadyDawg` in place. It keeps `bytes` and never writes to them, so threads can share them,
 * and nothing else may change them. An ordinary file is decoded, and so is a ready one that this release cannot use.
 *
 * It catches cuts and accidental damage, but not a file that was crafted to do harm: give those to `decodeDawg`.
 */
export function openDawg(bytes: Uint8Array | ArrayBufferLike, options?: OpenOptions): Dawg {
  return openImage(bytes, options, DAWG_FILE, dawgFrom, decodeDawg);
}

/** @internal */
export function dawgFrom({ forward, backward, tallies, weights, tables }: DawgImage): Dawg {
  const byRank = weights && new Weights(weights.values, weights.places);
  return dawgOf(new DawgStore(graphFrom(forward), tallies, byRank, backward && graphFrom(backward), tables), false);
}

/** @internal A graph out of JSON has another hidden class, which would slow every walk. */
export function graphFrom({ graph: { cells, wide, classOf, root, longest }, summary }: FrozenGraph): FrozenGraph {
  const graph = createGraph(cells, summary.labelBits, wide, classOf);
  graph.root = root;
  graph.longest = longest;
  return { graph, summary };
}
