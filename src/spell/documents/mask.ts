// A reader turns a document into prose by masking: it overwrites code and markup, and keeps every offset as it was.
import { stringOfUnits } from '../../text/code-points.js';

const LINE_FEED = 0x0a;

/** The characters that overwrite what is not prose. */
export const enum Fill {
  /** A space, which separates words. */
  Gap = 0x20,
  /** The word joiner, for markup that may stand inside a word, as in `**bo**ld`. The speller ignores it. */
  Nothing = 0x2060,
  /** A digit, for inline code. The speller skips a word with a digit, so a plural `s` after the code is skipped too. */
  Code = 0x30,
}

/** An editable copy of a text that always keeps its length. */
export class Mask {
  readonly #source: string;
  readonly #units: Uint16Array;

  constructor(source: string) {
    this.#source = source;
    this.#units = new Uint16Array(source.length);
    this.show(0, source.length);
  }

  hide(start: number, end: number, fill: Fill = Fill.Gap): void {
    this.#units.fill(fill, start, end);
  }

  show(start: number, end: number): void {
    for (let index = start; index < end; index++) this.#units[index] = this.#source.charCodeAt(index);
  }

  /** Hides a range but keeps its line ends, for text that a parser has yet to read. */
  blank(start: number, end: number): void {
    for (let index = start; index < end; index++) if (this.#units[index] !== LINE_FEED) this.#units[index] = Fill.Gap;
  }

  /** Replaces an escape or an entity with the character that it stands for. */
  replace(start: number, end: number, codePoint: number): void {
    const character = String.fromCodePoint(codePoint);
    this.hide(start, end, Fill.Nothing);
    for (let index = 0; index < character.length && start + index < end; index++)
      this.#units[start + index] = character.charCodeAt(index);
  }

  toString(): string {
    return stringOfUnits(this.#units);
  }
}

export type Region = readonly [start: number, end: number];

/** The result of reading a document. A reader masks only what it knows to be code or markup. */
export interface Prose {
  /** The masked text, which is as long as the document. */
  readonly text: string;
  /** The regions that are checked but never changed: attributes, labels, strings, and anything that may be markup. */
  locked(): Iterable<Region>;
  /**
   * The comments, where a directive such as `lexomaton-disable` counts. Absent if the reader does not look for them.
   */
  readonly comments?: readonly Region[];
}

export const plainProse = (text: string): Prose => ({ text, locked: () => [] });

/** The matches of a global pattern, shifted by `offset`. */
export function findRegions(text: string, pattern: RegExp, offset = 0): Region[] {
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => [offset + index, offset + index + found.length]);
}

/** The gaps between sorted regions, in a text of this length. */
export function* outside(regions: Iterable<Region>, length: number): Generator<Region> {
  let done = 0;
  for (const [start, end] of regions) {
    yield [done, start];
    done = end;
  }
  yield [done, length];
}

/** Sorts regions, and joins those that touch or overlap. */
export function mergeRegions(regions: Iterable<Region>): Region[] {
  const merged: [number, number][] = [];
  for (const [start, end] of [...regions].sort(([a], [b]) => a - b)) {
    const last = merged[merged.length - 1];
    if (last !== undefined && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) merged.push([start, end]);
  }
  return merged;
}

/** A piece of masked text as a reader sees it, without the fillers that stand for markup inside words. */
export const withoutFillers = (text: string): string => text.replaceAll('\u2060', '');
