// Decodes a graph section, which "A graph" in docs/format.md specifies. The input is untrusted.

import { withRoom } from '../../base/buffers.js';
import { MAX_COMMON_LABELS } from '../../dawg/graph-draft.js';
import { type CountedGraph, END_STATE, type GraphSummary, GraphWriter } from '../../dawg/graph-writer.js';
import { MAX_ARCS } from '../../dawg/limits.js';
import { isSurrogate, MAX_WORD_LENGTH, Unicode } from '../../text/code-points.js';
import { BitReader, CodeEntry, lookUpCode, peek } from './bit-reader.js';
import { corrupt, overLimit } from './errors.js';
import { Arrival, Code, Context, Head, Limit } from './symbols.js';

/** A frame of the depth-first stack. It holds a partly read state while the target of one of its arcs is read. */
const enum StackFrame {
  FirstArc,
  Arrival,
  Head,
  Size,
}

/** The fields that locate one back-reference bucket in the array of all the buckets' members. */
const enum Bucket {
  Start,
  Count,
  Capacity,
  Size,
}

/**
 * Decodes a graph, with rank offsets if `hasRanks` is set. An arc's target is either read on the spot or already
 * complete, so no input can express a cycle or a dangling arc.
 */
export const decodeGraph = (payload: Uint8Array, hasRanks = false): CountedGraph =>
  new GraphDecoder(payload).decode(hasRanks);

class GraphDecoder {
  readonly #summary: GraphSummary;
  readonly #reader: BitReader;

  constructor(payload: Uint8Array) {
    const reader = new BitReader(payload);
    // An arc takes at least two bits, which keeps all that is allocated in proportion to the bytes given.
    const arcCount = reader.number(reader.length / 2, 'arc count');
    if (arcCount > MAX_ARCS) throw overLimit(`${MAX_ARCS} arcs`);
    const stateCount = 1 + reader.number(arcCount, 'state count');
    const labelBits = 1 + reader.number(Limit.LabelBits - 1, 'label width');
    const commonLabels = Array.from({ length: reader.number(MAX_COMMON_LABELS, 'alphabet') }, () =>
      readLabel(reader, labelBits),
    );
    this.#reader = reader;
    this.#summary = { stateCount, arcCount, labelBits, commonLabels };
  }

  decode(hasRanks: boolean): CountedGraph {
    const reader = this.#reader;
    const writer = new GraphWriter(this.#summary, hasRanks);
    const rootIsFinal = reader.bits(1);
    const root = this.#summary.arcCount === 0 ? END_STATE : this.#readStates(writer, rootIsFinal);
    reader.finish();
    if (!writer.isFull) throw corrupt('arc count');
    const frozen = writer.finish(root, rootIsFinal);
    if (frozen.graph.longest > MAX_WORD_LENGTH) throw overLimit(`${MAX_WORD_LENGTH} characters a word`);
    return frozen;
  }

  #readBuckets(): { buckets: Int32Array; members: Int32Array } {
    const buckets = new Int32Array((1 + this.#reader.number(Limit.Buckets - 1, 'bucket count')) * Bucket.Size);
    buckets[Bucket.Count] = 1;
    let total = 1;
    for (let bucket: number = Bucket.Size; bucket < buckets.length; bucket += Bucket.Size) {
      buckets[bucket + Bucket.Start] = total;
      buckets[bucket + Bucket.Capacity] = this.#reader.number(
        Math.min(this.#summary.stateCount - total, Limit.BucketSize),
        'bucket',
      );
      total += buckets[bucket + Bucket.Capacity];
    }
    return { buckets, members: new Int32Array(total).fill(END_STATE, 0, 1) };
  }

  #readCodes(bucketCount: number): Uint16Array {
    const tokenCount = this.#summary.commonLabels.length + 1;
    const tables = new Uint16Array((tokenCount * Context.PerToken) << Code.MaxLength);
    const headCount = tokenCount << Head.TokenShift;
    const symbolCounts = [headCount, headCount, bucketCount, bucketCount << Arrival.BucketShift];
    for (let context = 0; context < tokenCount * Context.PerToken; context++) {
      this.#reader.code(tables, context, symbolCounts[context % Context.PerToken]);
    }
    return tables;
  }

  /** Reads the arcs depth first, and returns the root. */
  #readStates(writer: GraphWriter, rootIsFinal: number): number {
    const reader = this.#reader;
    const { labelBits } = this.#summary;
    const commonLabels = Int32Array.from(this.#summary.commonLabels);
    const rareToken = commonLabels.length;
    const { buckets, members } = this.#readBuckets();
    const tables = this.#readCodes(buckets.length / Bucket.Size);
    const stack = new Int32Array(Math.min(this.#summary.stateCount, MAX_WORD_LENGTH) * StackFrame.Size);
    let stackEnd = 0;
    /** Pairs of label and target, for the arcs read so far of the states on the stack and of the current state. */
    let arcs = new Int32Array(1024);
    let firstArc = 0;
    let end = 0;
    let arrival = rootIsFinal;
    let context = rareToken * Context.PerToken + Context.FirstHead;
    let statesLeft = this.#summary.stateCount - 2;
    if (statesLeft < 0) throw corrupt('state count');

    const { view, length } = reader;
    let { position } = reader;

    for (let arcsLeft = this.#summary.arcCount - 1; arcsLeft >= 0 && position <= length; arcsLeft--) {
      // One fetch holds both symbols of an arc.
      const bits = peek(view, position);
      const headEntry = lookUpCode(tables, context, bits);
      let head = headEntry >> CodeEntry.SymbolShift;
      const token = head >> Head.TokenShift;
      const linkContext = token * Context.PerToken + Context.Bucket + ((head & Head.New) >> 1);
      const linkEntry = lookUpCode(tables, linkContext, bits << (headEntry & CodeEntry.Length));
      const link = linkEntry >> CodeEntry.SymbolShift;
      if (headEntry === 0 || linkEntry === 0) throw corrupt('symbol');
      position += (headEntry & CodeEntry.Length) + (linkEntry & CodeEntry.Length);

      let label: number;
      if (token === rareToken) {
        reader.position = position;
        label = readLabel(reader, labelBits);
        position += labelBits;
      } else {
        label = commonLabels[token];
      }
      if (end > firstArc && label <= arcs[end - 2]) throw corrupt('label order');
      if (end === arcs.length) arcs = withRoom(arcs, end + 2);
      arcs[end] = label;
      end += 2;

      if (head & Head.New) {
        if (statesLeft-- === 0) throw corrupt('state count');
        if (stackEnd === stack.length) throw overLimit(`${MAX_WORD_LENGTH} characters a word`);
        stack[stackEnd + StackFrame.FirstArc] = firstArc;
        stack[stackEnd + StackFrame.Arrival] = arrival;
        stack[stackEnd + StackFrame.Head] = head;
        stackEnd += StackFrame.Size;
        firstArc = end;
        arrival = link;
        context = token * Context.PerToken + Context.FirstHead;
        continue;
      }

      // The index in the bucket is in truncated binary, which is read here without a branch.
      const count = buckets[link * Bucket.Size + Bucket.Count];
      if (count === 0 || position > length) throw corrupt('reference');
      const digits = 31 - Math.clz32(count);
      const shortCodes = (2 << digits) - count;
      const longCode = (peek(view, position) >>> (31 - digits)) | 0;
      const isLong = (shortCodes - 1 - (longCode >> 1)) >>> 31;
      position += digits + isLong;
      const place = (longCode >> (1 - isLong)) - (shortCodes & (0 - isLong));
      arcs[end - 1] = members[buckets[link * Bucket.Size + Bucket.Start] + place];

      while (head & Head.Last) {
        const state = writer.addState(arcs, firstArc, end, arrival & Arrival.Final);
        // The position is stored for every state, and not just before returning. Code that first runs at the very end
        // would make the engine deoptimise this loop.
        reader.position = position;
        if (stackEnd === 0) return state;
        const bucket = (arrival >> Arrival.BucketShift) * Bucket.Size;
        if (bucket !== 0) {
          if (buckets[bucket + Bucket.Count] === buckets[bucket + Bucket.Capacity]) throw corrupt('bucket');
          members[buckets[bucket + Bucket.Start] + buckets[bucket + Bucket.Count]++] = state;
        }
        end = firstArc;
        arcs[end - 1] = state;
        stackEnd -= StackFrame.Size;
        firstArc = stack[stackEnd + StackFrame.FirstArc];
        arrival = stack[stackEnd + StackFrame.Arrival];
        head = stack[stackEnd + StackFrame.Head];
      }
      context = (head >> Head.TokenShift) * Context.PerToken + Context.NextHead;
    }
    throw corrupt('arc count');
  }
}

function readLabel(reader: BitReader, labelBits: number): number {
  const label = reader.bits(labelBits);
  if (label >= Unicode.End || isSurrogate(label)) throw corrupt('label');
  return label;
}
