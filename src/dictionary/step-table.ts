import { labelsOf } from '../dawg/graph-writer.js';
import { buildDoubleArray, Transition } from '../dawg/membership.js';
import { type ClassedGraph, classNumberAfter } from './classed-graph.js';
import { type FormClass, NO_CLASS } from './readings.js';

/** Gives the class of a text. Those of its starts are appended to `along`, for as long as any form starts so. */
export type Classifier = (text: string, along?: FormClass[]) => FormClass;

/** A graph of forms as a double array, whose steps are several times faster. Nothing for a graph that does not fit. */
export function stepTableOf(classed: ClassedGraph, classes: readonly FormClass[]): Classifier | undefined {
  if (classes.length > 0x10000) return undefined;
  let classNumbers = new Uint16Array(2 * classed.summary.arcCount + 4 * Transition.Letter);
  const array = buildDoubleArray(classed, labelsOf(classed.graph), (slot, arc) => {
    classNumbers[slot] = classNumberAfter(classed, arc);
  });
  if (array === undefined) return undefined;
  const { slots, letterOf, start } = array;
  classNumbers = classNumbers.slice(0, slots.length);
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
