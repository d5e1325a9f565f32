import { type Dawg, storeOf } from '../../dawg/dawg.js';
import { ensureAllTables } from '../../dawg/tables.js';
import { withPalette } from '../../dawg/weights.js';
import { sectionsOfDawg } from '../encode.js';
import type { Section } from '../format/frame.js';
import { DAWG_FILE } from '../format/symbols.js';
import type { DawgImage } from './open.js';
import { writeReadyFrame } from './write-image.js';

/** The bytes of a file that `openDawg` opens with no decoding. It is several times the size, and `decodeDawg` reads it too. */
export function encodeReadyDawg(dawg: Dawg): Uint8Array {
  return readyDawgFile(dawg, []);
}

/** @internal With further sections, whose tags are in lower case. */
export const readyDawgFile = (dawg: Dawg, extras: readonly Section[]): Uint8Array =>
  writeReadyFrame(DAWG_FILE, [...sectionsOfDawg(dawg), ...extras], imageOfDawg(dawg));

/** @internal */
export function imageOfDawg(dawg: Dawg): DawgImage {
  const store = storeOf('dawg', dawg);
  const { forward, backward, weights } = store;
  return { forward, backward, weights: weights && withPalette(weights), tables: ensureAllTables(store) };
}
