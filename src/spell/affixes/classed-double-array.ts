import { buildDoubleArray, type DoubleArray, Transition } from '../../dawg/double-array.js';
import { type FormClass, NO_CLASS } from './analysis.js';
import { type ClassedGraph, classNumberAfter } from './classed-graph.js';

/** A graph of forms as a double array, whose steps are several times faster. Each slot has its class beside it. */
export interface ClassedDoubleArray extends DoubleArray {
  readonly classNumbers: Uint16Array;
}

/** Gives the class of a text. Those of its starts are appended to `along`, for as long as any form starts so. */
export type Classifier = (text: string, along?: FormClass[]) => FormClass;

/** Null for a graph that does not fit. */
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
