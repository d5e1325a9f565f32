import { type Dawg, dawgOf } from '../dawg/dawg.js';
import { DawgStore, type DeferredGraph } from '../dawg/dawg-store.js';
import { cellCountOf, type FrozenGraph, Tally } from '../dawg/graph-writer.js';
import { MAX_WORDS } from '../dawg/limits.js';
import { Weights } from '../dawg/weights.js';
import { GraphDecoder } from './format/decode-graph.js';
import { decodeWeights } from './format/decode-weights.js';
import { corrupt, DawgFormatError, overLimit } from './format/errors.js';
import { readFrame } from './format/frame.js';
import { DAWG_FILE, Tag } from './format/symbols.js';

/** A reverse graph of more bytes than this is decoded only once lookups want it. The checksum still covers it. */
const MAX_EAGER_BYTES = 1 << 15;
/** Decoding a byte takes about as long as a lookup takes to try so many arcs. */
const MOVES_PER_BYTE = 2;

function decodeGraph(payload: Uint8Array): [graph: FrozenGraph, tallies: Int32Array, size: number] {
  const decoder = new GraphDecoder(payload);
  const tallies = new Int32Array(cellCountOf(decoder.summary));
  const frozen = decoder.decode(tallies);
  const size = tallies[frozen.graph.root + Tally.Words];
  if (size > MAX_WORDS) throw overLimit(`${MAX_WORDS} words`);
  return [frozen, tallies, size];
}

/**
 * Loads a dictionary, keeping no hold on `bytes`. Any bytes give either a `DawgFormatError` or a dictionary on which
 * every lookup ends, in memory that is in proportion to their number.
 */
export function decodeDawg(bytes: Uint8Array | ArrayBuffer): Dawg {
  const sections = readFrame(bytes, DAWG_FILE);
  const [payload, reversed, weights] = [Tag.Forward, Tag.Reverse, Tag.Weights].map((tag) => sections.get(tag));
  if (payload === undefined) throw corrupt('section list');
  const [forward, tallies, size] = decodeGraph(payload);
  const backward =
    reversed && (reversed.length > MAX_EAGER_BYTES ? deferReverse : decodeReverse)(reversed, forward, size);
  const byRank = weights && new Weights(decodeWeights(weights, size), undefined);
  return dawgOf(new DawgStore(forward, tallies, byRank, backward), false);
}

function decodeReverse(payload: Uint8Array, forward: FrozenGraph, size: number): FrozenGraph {
  const [backward, , ownSize] = decodeGraph(payload);
  if (ownSize !== size || backward.graph.longest !== forward.graph.longest) throw corrupt('reverse index');
  return backward;
}

function deferReverse(payload: Uint8Array, forward: FrozenGraph, size: number): DeferredGraph {
  // A reader peeks four bytes past the end.
  const copy = new Uint8Array(payload.length + 4).subarray(0, payload.length);
  copy.set(payload);
  const load = (): FrozenGraph | undefined => {
    try {
      return decodeReverse(copy, forward, size);
    } catch (error) {
      // It was written wrong, under a right checksum. The forward graph has every word, so answers stay exact.
      if (error instanceof DawgFormatError) return undefined;
      throw error;
    }
  };
  return { costInMoves: MOVES_PER_BYTE * payload.length, load };
}
