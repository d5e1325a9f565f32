import { stringOfUnits } from '../../text/code-points.js';

const LINE_FEED = 0x0a;

/** What can stand in for a character that a reader does not see. */
export const enum Fill {
  /** Parts words. */
  Gap = 0x20,
  /** The word joiner, which neither parts words nor spoils one. */
  Nothing = 0x2060,
  /** A digit, so that an ending on a piece of code is passed over with it. */
  Code = 0x30,
}

/** A text in which what is not to be checked is overwritten. It keeps its length, so offsets stay exact. */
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

  /** Leaves the line ends, for a parser that is yet to read it. */
  blank(start: number, end: number): void {
    for (let index = start; index < end; index++) if (this.#units[index] !== LINE_FEED) this.#units[index] = Fill.Gap;
  }

  /** Puts the character that an escape or an entity stands for in its place. */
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

/** What a reader makes of a document. It hides only what it knows to be code or markup. */
export interface Prose {
  /** As long as the document. */
  readonly text: string;
  /** What is checked and yet never changed: attributes, labels, strings, and whatever may be markup after all. */
  locked(): Iterable<Region>;
  /** Where a directive counts, if the syntax is known well enough to say. */
  readonly comments?: readonly Region[];
}

export const plainProse = (text: string): Prose => ({ text, locked: () => [] });

/** `pattern` is global. */
export function regionsOf(text: string, pattern: RegExp, offset = 0): Region[] {
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => [offset + index, offset + index + found.length]);
}

/** All of a text but the given regions, which are in order. */
export function* outside(regions: Iterable<Region>, length: number): Generator<Region> {
  let done = 0;
  for (const [start, end] of regions) {
    yield [done, start];
    done = end;
  }
  yield [done, length];
}

/** Sorts regions, and joins those that touch or overlap. */
export function mergedRegions(regions: Iterable<Region>): Region[] {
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
