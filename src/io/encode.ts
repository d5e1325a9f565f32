import type { Bytes } from '../base/bytes.js';
import { type Dawg, storeOf } from '../dawg/dawg.js';
import { expandWeights } from '../dawg/weights.js';
import { encodeGraph } from './format/encode-graph.js';
import { encodeWeights } from './format/encode-weights.js';
import { type Section, writeFrame } from './format/frame.js';
import { DAWG_FILE, Tag } from './format/symbols.js';

/**
 * Encodes a `Dawg` as a compact file, for `decodeDawg` or `readDawg`. The same words, weights and options give the same
 * bytes.
 */
export function encodeDawg(dawg: Dawg): Bytes {
  return writeFrame(DAWG_FILE, encodeDawgSections(dawg));
}

/** @internal */
export function encodeDawgSections(dawg: Dawg): Section[] {
  const { forward, weights, backward } = storeOf('dawg', dawg);
  const sections: Section[] = [[Tag.Forward, encodeGraph(forward)]];
  if (weights) sections.push([Tag.Weights, encodeWeights(expandWeights(weights))]);
  if (backward) sections.push([Tag.Reverse, encodeGraph(backward)]);
  return sections;
}
