import { type Dawg, dawgOf } from '../../dawg/dawg.js';
import { DawgStore } from '../../dawg/dawg-store.js';
import type { CountedGraph, FrozenGraph } from '../../dawg/graph-writer.js';
import type { DawgTables } from '../../dawg/tables.js';
import type { Weights } from '../../dawg/weights.js';
import { createGraph } from '../../graph/layout.js';
import { decodeDawg } from '../decode.js';
import { DAWG_FILE } from '../format/symbols.js';
import { type OpenOptions, openSnapshot } from './read-snapshot.js';

/** @internal What a ready file stores of a `Dawg`. */
export interface DawgSnapshot {
  readonly forward: CountedGraph;
  readonly backward: FrozenGraph | undefined;
  readonly weights: Weights | undefined;
  readonly tables: DawgTables;
}

/**
 * Opens a file from `encodeReadyDawg` without decoding it. The `Dawg` uses `bytes` in place and never writes to them,
 * so threads can share them, but the caller must not change them. An ordinary file is decoded instead, and so is a
 * ready file with another release's layout.
 *
 * This detects truncation and accidental damage, but not a maliciously crafted file. Give untrusted files to
 * `decodeDawg`.
 */
export function openDawg(bytes: Uint8Array | ArrayBufferLike, options?: OpenOptions): Dawg {
  return openSnapshot(bytes, options, DAWG_FILE, restoreDawg, decodeDawg);
}

/** @internal */
export function restoreDawg({ forward, backward, weights, tables }: DawgSnapshot): Dawg {
  return dawgOf(new DawgStore(restoreGraph(forward), weights, backward && restoreGraph(backward), tables), false);
}

/**
 * @internal Rebuilds the graph object, since one from `JSON.parse` has another hidden class, which would slow every
 * walk.
 */
export function restoreGraph<Frozen extends FrozenGraph>(snapshot: Frozen): Frozen {
  const { cells, wide, classOf, root, longest, rankPages } = snapshot.graph;
  const graph = createGraph(cells, snapshot.summary.labelBits, wide, classOf);
  return { ...snapshot, graph: Object.assign(graph, { root, longest, rankPages }) };
}
