import { withRoom } from '../../base/buffers.js';
import { MAX_COMMON_LABELS } from '../../dawg/graph-draft.js';
import { type CountedGraph, END_STATE, type GraphSummary, GraphWriter } from '../../dawg/graph-writer.js';
import { MAX_ARCS } from '../../dawg/limits.js';
import { isSurrogate, MAX_WORD_LENGTH, Unicode } from '../../text/code-points.js';
import { BitReader, CodeEntry, entryFor, peek } from './bit-reader.js';
import { corrupt, overLimit } from './errors.js';
import { Arrival, Code, Context, Head, Limit } from './symbols.js';

/** What is kept of a state while the new state that one of its arcs leads to is read. */
const enum Waiting {
  FirstArc,
  Arrival,
  Head,
  Size,
}

/** Where a shelf lies in the array of all shelves. */
const enum Shelf {
  Start,
  Count,
  Capacity,
  Size,
}

/** An arc leads to a state that is read on the spot or to one already complete, so no cycle and no stray target can be expressed. */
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

  #readShelves(): { shelves: Int32Array; shelved: Int32Array } {
    const shelves = new Int32Array((1 + this.#reader.number(Limit.Shelves - 1, 'shelf count')) * Shelf.Size);
    shelves[Shelf.Count] = 1;
    let total = 1;
    for (let shelf: number = Shelf.Size; shelf < shelves.length; shelf += Shelf.Size) {
      shelves[shelf + Shelf.Start] = total;
      shelves[shelf + Shelf.Capacity] = this.#reader.number(
        Math.min(this.#summary.stateCount - total, Limit.ShelfSize),
        'shelf',
      );
      total += shelves[shelf + Shelf.Capacity];
    }
    return { shelves, shelved: new Int32Array(total).fill(END_STATE, 0, 1) };
  }

  #readCodes(shelfCount: number): Uint16Array {
    const tokenCount = this.#summary.commonLabels.length + 1;
    const tables = new Uint16Array((tokenCount * Context.PerToken) << Code.MaxLength);
    const headCount = tokenCount << Head.TokenShift;
    const symbolCounts = [headCount, headCount, shelfCount, shelfCount << Arrival.ShelfShift];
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
    const { shelves, shelved } = this.#readShelves();
    const tables = this.#readCodes(shelves.length / Shelf.Size);
    const waiting = new Int32Array(Math.min(this.#summary.stateCount, MAX_WORD_LENGTH) * Waiting.Size);
    let waitingEnd = 0;
    /** Pairs of label and target: the arcs so far of the waiting states, then those of the one being read. */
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
      const headEntry = entryFor(tables, context, bits);
      let head = headEntry >> CodeEntry.SymbolShift;
      const token = head >> Head.TokenShift;
      const linkContext = token * Context.PerToken + Context.Shelf + ((head & Head.New) >> 1);
      const linkEntry = entryFor(tables, linkContext, bits << (headEntry & CodeEntry.Length));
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
        if (waitingEnd === waiting.length) throw overLimit(`${MAX_WORD_LENGTH} characters a word`);
        waiting[waitingEnd + Waiting.FirstArc] = firstArc;
        waiting[waitingEnd + Waiting.Arrival] = arrival;
        waiting[waitingEnd + Waiting.Head] = head;
        waitingEnd += Waiting.Size;
        firstArc = end;
        arrival = link;
        context = token * Context.PerToken + Context.FirstHead;
        continue;
      }

      // The place on the shelf is in truncated binary, read without a branch.
      const count = shelves[link * Shelf.Size + Shelf.Count];
      if (count === 0 || position > length) throw corrupt('reference');
      const digits = 31 - Math.clz32(count);
      const shortCodes = (2 << digits) - count;
      const longCode = (peek(view, position) >>> (31 - digits)) | 0;
      const isLong = (shortCodes - 1 - (longCode >> 1)) >>> 31;
      position += digits + isLong;
      const place = (longCode >> (1 - isLong)) - (shortCodes & (0 - isLong));
      arcs[end - 1] = shelved[shelves[link * Shelf.Size + Shelf.Start] + place];

      while (head & Head.Last) {
        const state = writer.addState(arcs, firstArc, end, arrival & Arrival.Final);
        // Nothing else may happen on the way out: code that has never run would undo the compiled loop.
        reader.position = position;
        if (waitingEnd === 0) return state;
        const shelf = (arrival >> Arrival.ShelfShift) * Shelf.Size;
        if (shelf !== 0) {
          if (shelves[shelf + Shelf.Count] === shelves[shelf + Shelf.Capacity]) throw corrupt('shelf');
          shelved[shelves[shelf + Shelf.Start] + shelves[shelf + Shelf.Count]++] = state;
        }
        end = firstArc;
        arcs[end - 1] = state;
        waitingEnd -= Waiting.Size;
        firstArc = waiting[waitingEnd + Waiting.FirstArc];
        arrival = waiting[waitingEnd + Waiting.Arrival];
        head = waiting[waitingEnd + Waiting.Head];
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
