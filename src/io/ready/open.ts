import { type Dawg, dawgOf } from '../../dawg/dawg.js';
import { DawgStore } from '../../dawg/dawg-store.js';
import type { CountedGraph, FrozenGraph } from '../../dawg/graph-writer.js';
import type { DawgTables } from '../../dawg/tables.js';
import type { Weights } from '../../dawg/weights.js';
import { createGraph } from '../../graph/layout.js';
import { decodeDawg } from '../decode.js';
import { DAWG_FILE } from '../format/symbols.js';
import { type OpenOptions, openImage } from './read-image.js';

/** @internal */
export interface DawgImage {
  readonly forward: CountedGraph;
  readonly backward: FrozenGraph | undefined;
  readonly weights: Weights | undefined;
  readonly tables: DawgTables;
}

/**
 * Opens a file from `encodeReadyDawg` in place. It keeps `bytes` and never writes to them, so threads can share them,
 * and nothing else may change them. An ordinary file is decoded, and so is a ready one that this release cannot use.
 *
 * It detects truncation and accidental damage, but not a file that was crafted to do harm: give those to `decodeDawg`.
 */
export function openDawg(bytes: Uint8Array | ArrayBufferLike, options?: OpenOptions): Dawg {
  return openImage(bytes, options, DAWG_FILE, dawgFrom, decodeDawg);
}

/** @internal */
export function dawgFrom({ forward, backward, weights, tables }: DawgImage): Dawg {
  return dawgOf(new DawgStore(graphFrom(forward), weights, backward && graphFrom(backward), tables), false);
}

/** @internal A graph out of JSON has another hidden class, which would slow every walk. */
export function graphFrom<Frozen extends FrozenGraph>(image: Frozen): Frozen {
  const { cells, wide, classOf, root, longest, rankPages } = image.graph;
  const graph = createGraph(cells, image.summary.labelBits, wide, classOf);
  return { ...image, graph: Object.assign(graph, { root, longest, rankPages }) };
}
