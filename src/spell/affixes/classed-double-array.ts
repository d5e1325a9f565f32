import { buildDoubleArray, type DoubleArray, Transition } from '../../dawg/double-array.js';
import { type FormClass, NO_CLASS } from './analysis.js';
import { type ClassedGraph, classNumberAfter } from './classed-graph.js';

/** A graph of forms as a double array, which is several times faster to walk. Each slot has a class number. */
export interface ClassedDoubleArray extends DoubleArray {
  readonly classNumbers: Uint16Array;
}

/**
 * Returns the class of `text`. If `along` is given, the class of `text.slice(0, n)` is appended to it for n = 1, 2 and
 * so on, until no form starts with that text.
 */
export type Classifier = (text: string, along?: FormClass[]) => FormClass;

/** Returns null if the graph or its number of classes is too large for a double array. */
export function buildClassedDoubleArray(
  classed: ClassedGraph,
  classCount: number,
  labels: readonly number[],
): ClassedDoubleArray | null {
  if (classCount > 0x10000) return null;
  const classNumbers = new Uint16Array(2 * classed.summary.arcCount + 4 * Transition.Letter);
  const array = buildDoubleArray(classed, labels, (slot, arc) => {
    classNumbers[slot] = classNumberAfter(classed, arc);
  });
  return array ? { ...array, classNumbers: classNumbers.slice(0, array.slots.length) } : null;
}

export function createClassifier(table: ClassedDoubleArray, classes: readonly FormClass[]): Classifier {
  const { slots, letterOf, start, classNumbers } = table;
  return (text, along) => {
    let place = 0;
    for (let index = 0, slot = start; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const letter = unit < letterOf.length ? letterOf[unit] : 0;
      place = (slot >> Transition.BaseShift) + letter;
      slot = slots[place];
      if ((slot & Transition.Letter) !== letter || letter === 0) return NO_CLASS;
      along?.push(classes[classNumbers[place]]);
    }
    return classes[classNumbers[place]];
  };
}
