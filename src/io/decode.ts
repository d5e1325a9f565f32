import { type Dawg, dawgOf } from '../dawg/dawg.js';
import { DawgStore } from '../dawg/dawg-store.js';
import { cellCountOf, Tally } from '../dawg/graph-writer.js';
import { MAX_WORDS } from '../dawg/limits.js';
import { GraphDecoder } from './format/decode-graph.js';
import { decodeWeights } from './format/decode-weights.js';
import { corrupt, overLimit } from './format/errors.js';
import { readFrame } from './format/frame.js';
import { DAWG_FILE, Tag } from './format/symbols.js';

/**
 * Loads a dictionary, keeping no hold on `bytes`. Any bytes give either a `DawgFormatError` or a dictionary on which
 * every lookup ends, in memory that is in proportion to their number.
 */
export function decodeDawg(bytes: Uint8Array | ArrayBuffer): Dawg {
  const sections = readFrame(bytes, DAWG_FILE);
  const [forwardDecoder, backwardDecoder] = [Tag.Forward, Tag.Reverse].map((tag) => {
    const payload = sections.get(tag);
    return payload && new GraphDecoder(payload);
  });
  if (forwardDecoder === undefined) throw corrupt('section list');

  // The reverse graph needs tallies only while it is checked, so it goes first and the forward graph overwrites them.
  const tallies = new Int32Array(
    Math.max(cellCountOf(forwardDecoder.summary), backwardDecoder ? cellCountOf(backwardDecoder.summary) : 0),
  );
  const backward = backwardDecoder?.decode(tallies);
  const backwardSize = backward && tallies[backward.graph.root + Tally.Words];
  const forward = forwardDecoder.decode(tallies);
  const size = tallies[forward.graph.root + Tally.Words];
  if (Math.max(size, backwardSize ?? 0) > MAX_WORDS) throw overLimit(`${MAX_WORDS} words`);
  if (backward && (backwardSize !== size || backward.graph.longest !== forward.graph.longest)) {
    throw corrupt('reverse index');
  }
  const weights = sections.get(Tag.Weights);
  return dawgOf(new DawgStore(forward, tallies, weights && decodeWeights(weights, size), backward), false);
}
