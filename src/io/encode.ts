import { type Dawg, storeOf } from '../dawg/dawg.js';
import { encodeGraph } from './format/encode-graph.js';
import { encodeWeights } from './format/encode-weights.js';
import { writeFrame } from './format/frame.js';
import { DAWG_FILE, Tag } from './format/symbols.js';

/** The bytes of a dictionary file. The same words, weights and options give the same bytes. */
export function encodeDawg(dawg: Dawg): Uint8Array {
  const { forward, weights, backward } = storeOf('dawg', dawg);
  const sections: [string, Uint8Array][] = [[Tag.Forward, encodeGraph(forward)]];
  if (weights) sections.push([Tag.Weights, encodeWeights(weights)]);
  if (backward) sections.push([Tag.Reverse, encodeGraph(backward)]);
  return writeFrame(DAWG_FILE, sections);
}
