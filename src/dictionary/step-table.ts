import { labelsOf } from '../dawg/graph-writer.js';
import { buildDoubleArray, type DoubleArray, Transition } from '../dawg/membership.js';
import { type ClassedGraph, classNumberAfter } from './classed-graph.js';
import { type FormClass, NO_CLASS } from './readings.js';

/** A graph of forms as a double array, with a class beside each slot. Its steps are several times faster. */
export class StepTable {
  readonly #slots: Int32Array;
  readonly #letterOf: Uint8Array;
  readonly #start: number;
  readonly #classNumbers: Uint16Array;
  readonly #classes: readonly FormClass[];

  private constructor(
    { slots, letterOf, start }: DoubleArray,
    classNumbers: Uint16Array,
    classes: readonly FormClass[],
  ) {
    this.#slots = slots;
    this.#letterOf = letterOf;
    this.#start = start;
    this.#classNumbers = classNumbers;
    this.#classes = classes;
  }

  /** Nothing for a graph that does not fit. */
  static of(classed: ClassedGraph, classes: readonly FormClass[]): StepTable | undefined {
    if (classes.length > 0x10000) return undefined;
    const numbers = new Uint16Array(2 * classed.summary.arcCount + 4 * Transition.Letter);
    const array = buildDoubleArray(classed, labelsOf(classed.graph), (slot, arc) => {
      numbers[slot] = classNumberAfter(classed, arc);
    });
    return array && new StepTable(array, numbers.slice(0, array.slots.length), classes);
  }

  classOf(text: string): FormClass {
    const slots = this.#slots;
    const letterOf = this.#letterOf;
    let place = 0;
    for (let index = 0, slot = this.#start; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const letter = unit < letterOf.length ? letterOf[unit] : 0;
      place = (slot >> Transition.BaseShift) + letter;
      slot = slots[place];
      if ((slot & Transition.Letter) !== letter || letter === 0) return NO_CLASS;
    }
    return this.#classes[this.#classNumbers[place]];
  }

  classesAlong(text: string): FormClass[] {
    const slots = this.#slots;
    const letterOf = this.#letterOf;
    const classes = [NO_CLASS];
    for (let index = 0, slot = this.#start; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const letter = unit < letterOf.length ? letterOf[unit] : 0;
      const place = (slot >> Transition.BaseShift) + letter;
      slot = slots[place];
      if ((slot & Transition.Letter) !== letter || letter === 0) break;
      classes.push(this.#classes[this.#classNumbers[place]]);
    }
    return classes;
  }
}
