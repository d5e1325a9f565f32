import { arcAt, arcCountOf, type Graph, isFinal, labelOf, targetOf } from '../graph/layout.js';
import { Unicode } from '../text/code-points.js';
import { type FrozenGraph, forEachState } from './graph-writer.js';

/*
 * The arcs of a graph as a double array (Aoe, 1989), for fast membership tests. A step takes one load, where the graph
 * itself takes two and a bit count. The labels are renumbered from 1, as "letters". Each state has a base of its own,
 * and its arc for a letter is in the slot `base + letter`. A slot that holds another letter belongs to another state.
 *
 *     | base of the target: 22 | target is final: 1 | letter: 8 |
 *
 * The end state has base 0, so a free slot, which is all zeros, leads there too.
 */
export const enum Transition {
  Letter = 0xff,
  Final = 1 << 8,
  BaseShift = 9,
  MaxBase = (1 << 22) - 1,
}

/** A free slot this far behind the highest base stays empty, which bounds the search for a base. */
const MAX_LAG = 64;

export interface DoubleArray {
  readonly slots: Int32Array;
  /** The letter of each UTF-16 unit, or 0 if no arc has that label. */
  readonly letterOf: Uint8Array;
  /** The root, encoded as the slot of an arc that leads to it. */
  readonly start: number;
}

/** The slot of the last arc that `text` takes, or 0 if no word starts with `text`. */
export function slotAfter({ slots, letterOf, start }: DoubleArray, text: string): number {
  let slot = start;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const letter = unit < letterOf.length ? letterOf[unit] : 0;
    slot = slots[(slot >> Transition.BaseShift) + letter];
    if ((slot & Transition.Letter) !== letter) return 0;
  }
  return slot;
}

export const doubleArrayHas = (array: DoubleArray, word: string): boolean =>
  (slotAfter(array, word) & Transition.Final) !== 0;

/**
 * Returns undefined for a graph that does not fit: one with astral labels, over 255 labels or millions of arcs. `onArc`
 * is told the slot of each arc, so that a caller can keep data of its own beside the array.
 */
export function buildDoubleArray(
  frozen: FrozenGraph,
  labels: readonly number[],
  onArc?: (slot: number, arc: number) => void,
): DoubleArray | undefined {
  const { graph, summary } = frozen;
  if (labels.length > Transition.Letter || graph.labelMask >= Unicode.AstralStart) return undefined;
  if (summary.arcCount > Transition.MaxBase) return undefined;
  const letterOf = new Uint8Array(graph.labelMask + 1);
  for (const [index, label] of labels.entries()) letterOf[label] = index + 1;

  const maxBase = Math.min(2 * (summary.arcCount + Transition.Letter), Transition.MaxBase);
  const slots = new Int32Array(maxBase + 2 * Transition.Letter);
  const isBaseTaken = new Uint8Array(slots.length).fill(1, 0, 1);
  const baseOf = new Int32Array(graph.cells.length);
  const letters = new Int32Array(Transition.Letter);
  let firstFree = labels.length;
  let topBase = 0;
  forEachState(graph, (state) => {
    const arcCount = arcCountOf(graph, state);
    if (arcCount === 0 || topBase > maxBase) return;
    for (let index = 0; index < arcCount; index++)
      letters[index] = letterOf[labelOf(graph, arcAt(graph, state, index))];
    while (slots[firstFree] !== 0 || firstFree < topBase - MAX_LAG) firstFree++;
    let base = firstFree - letters[0];
    while (base <= maxBase && (isBaseTaken[base] !== 0 || !fits(slots, base, letters, arcCount))) base++;
    baseOf[state] = base;
    isBaseTaken[base] = 1;
    topBase = Math.max(topBase, base);
    for (let index = 0; index < arcCount; index++) {
      const arc = arcAt(graph, state, index);
      slots[base + letters[index]] = entryTo(graph, baseOf, targetOf(graph, arc)) | letters[index];
      onArc?.(base + letters[index], arc);
    }
  });
  if (topBase > maxBase) return undefined;
  return { slots: slots.slice(0, topBase + labels.length + 1), letterOf, start: entryTo(graph, baseOf, graph.root) };
}

function fits(slots: Int32Array, base: number, letters: Int32Array, count: number): boolean {
  for (let index = 0; index < count; index++) if (slots[base + letters[index]] !== 0) return false;
  return true;
}

function entryTo(graph: Graph, baseOf: Int32Array, state: number): number {
  return (baseOf[state] << Transition.BaseShift) | (isFinal(graph, state) ? Transition.Final : 0);
}
