import { graphemeEnd, isPlain } from './boundaries.js';
import type { Equality } from './equality.js';
import { type Slice, SliceTrie } from './slice-trie.js';

export type Occurrence = [start: number, end: number];
export type BoundaryTest = (text: string, offset: number) => boolean;

export const NO_MATCH = -1;
/** A shorter text does not repay the table of units that start no match. */
const LONG_TEXT = 512;

/** Finds one pattern in strings. A match is a run of whole graphemes, the shortest from its start, that equals it. */
export class Scanner {
  readonly #trie: SliceTrie;
  readonly #isBoundary: BoundaryTest;
  /** 1 for each plain unit that is known to start no match. */
  #hopeless: Uint8Array | undefined;

  constructor(pattern: string, equality: Equality, isBoundary: BoundaryTest) {
    this.#trie = new SliceTrie(pattern, equality);
    this.#isBoundary = isBoundary;
  }

  /** The first match that starts at the grapheme boundary `from` or later. None starts with what is ignored. */
  next(text: string, from: number): Occurrence | undefined {
    if (text.length >= LONG_TEXT) this.#hopeless ??= new Uint8Array(1 << 16);
    const hopeless = this.#hopeless;
    const trie = this.#trie;
    for (let start = from; start < text.length; ) {
      if (hopeless !== undefined) start = skipHopeless(hopeless, text, start);
      const second = graphemeEnd(text, start);
      const slice = trie.step(trie.root, text, start, second);
      if (slice !== null && !slice.endsInIgnorable) {
        const end = this.#grow(slice, text, second, 0);
        if (end !== NO_MATCH && this.#isBoundary(text, start)) return [start, end];
      } else if (hopeless !== undefined && second === start + 1 && isPlain(text.charCodeAt(start))) {
        hopeless[text.charCodeAt(start)] = 1;
      }
      start = second;
    }
    return undefined;
  }

  /** The end of the shortest match that starts at `start` and ends at `minEnd` or later. */
  endFrom(text: string, start: number, minEnd: number): number {
    return this.#grow(this.#trie.root, text, start, minEnd);
  }

  #grow(first: Slice, text: string, from: number, minEnd: number): number {
    for (let slice: Slice | null = first, end = from; slice !== null; ) {
      if (slice.isMatch && end >= minEnd && this.#isBoundary(text, end)) return end;
      if (end === text.length) break;
      const start = end;
      end = graphemeEnd(text, start);
      slice = this.#trie.step(slice, text, start, end);
    }
    return NO_MATCH;
  }
}

/** Stops on the last hopeless unit of a run, since what follows may join it into another grapheme. */
function skipHopeless(hopeless: Uint8Array, text: string, start: number): number {
  let end = start;
  while (end < text.length && hopeless[text.charCodeAt(end)] === 1) end++;
  return end === start || (end < text.length && isPlain(text.charCodeAt(end))) ? end : end - 1;
}
