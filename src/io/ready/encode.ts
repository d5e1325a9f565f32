import type { Bytes } from '../../base/bytes.js';
import { type Dawg, storeOf } from '../../dawg/dawg.js';
import { ensureAllTables } from '../../dawg/tables.js';
import { withPalette } from '../../dawg/weights.js';
import { encodeDawgSections } from '../encode.js';
import type { Section } from '../format/frame.js';
import { DAWG_FILE } from '../format/symbols.js';
import type { DawgSnapshot } from './open.js';
import { writeReadyFrame } from './write-snapshot.js';

/**
 * Encodes a `Dawg` as a ready file, which `openDawg` opens without decoding. It is several times the size of the
 * ordinary file, and `decodeDawg` reads it too.
 */
export function encodeReadyDawg(dawg: Dawg): Bytes {
  return encodeReadyDawgWith(dawg, []);
}

/**
 * @internal Like `encodeReadyDawg`, with extra sections. Their tags must be in lower case, so that readers skip them.
 */
export const encodeReadyDawgWith = (dawg: Dawg, extras: readonly Section[]): Bytes =>
  writeReadyFrame(DAWG_FILE, [...encodeDawgSections(dawg), ...extras], buildDawgSnapshot(dawg));

/** @internal */
export function buildDawgSnapshot(dawg: Dawg): DawgSnapshot {
  const store = storeOf('dawg', dawg);
  const { forward, backward, weights } = store;
  return { forward, backward, weights: weights && withPalette(weights), tables: ensureAllTables(store) };
}
