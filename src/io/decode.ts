import { type Dawg, dawgOf } from '../dawg/dawg.js';
import { DawgStore, type DeferredGraph } from '../dawg/dawg-store.js';
import type { CountedGraph } from '../dawg/graph-writer.js';
import { MAX_WORDS } from '../dawg/limits.js';
import { decodeGraph } from './format/decode-graph.js';
import { decodeWeights } from './format/decode-weights.js';
import { corrupt, DawgFormatError, overLimit } from './format/errors.js';
import { readFrame } from './format/frame.js';
import { DAWG_FILE, Tag } from './format/symbols.js';

/**
 * A reverse graph of more bytes than this is decoded later, once lookups would gain from it. The checksum still covers
 * it.
 */
const MAX_EAGER_BYTES = 1 << 15;
/** Decoding one byte takes about as long as a lookup takes to try this many arcs. */
const MOVES_PER_BYTE = 2;

/**
 * Decodes a `Dawg` from the bytes of its file, which the caller may reuse afterwards. It is safe on untrusted input:
 * any bytes give either a `DawgFormatError`, or a dictionary whose lookups all end and whose memory is in proportion to
 * the size of the file.
 */
export function decodeDawg(bytes: Uint8Array | ArrayBufferLike): Dawg {
  const sections = readFrame(bytes, DAWG_FILE);
  const [payload, reversed, weights] = [Tag.Forward, Tag.Reverse, Tag.Weights].map((tag) => sections.get(tag));
  if (payload === undefined) throw corrupt('section list');
  const forward = decodeGraph(payload, true);
  if (forward.wordCount > MAX_WORDS) throw overLimit(`${MAX_WORDS} words`);
  const backward = reversed && (reversed.length > MAX_EAGER_BYTES ? deferReverse : decodeReverse)(reversed, forward);
  const byRank = weights && { values: decodeWeights(weights, forward.wordCount) };
  return dawgOf(new DawgStore(forward, byRank, backward), false);
}

function decodeReverse(payload: Uint8Array, forward: CountedGraph): CountedGraph {
  const backward = decodeGraph(payload);
  if (backward.wordCount !== forward.wordCount || backward.graph.longest !== forward.graph.longest)
    throw corrupt('reverse index');
  return backward;
}

function deferReverse(payload: Uint8Array, forward: CountedGraph): DeferredGraph {
  // A reader peeks four bytes past the end.
  const copy = new Uint8Array(payload.length + 4).subarray(0, payload.length);
  copy.set(payload);
  const load = (): CountedGraph | undefined => {
    try {
      return decodeReverse(copy, forward);
    } catch (error) {
      // The checksum was right, so the section was written wrongly. Lookups stay exact with the forward graph alone.
      if (error instanceof DawgFormatError) return undefined;
      throw error;
    }
  };
  return { costInMoves: MOVES_PER_BYTE * payload.length, load };
}
