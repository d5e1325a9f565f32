import { findArc, type Graph, Missing, targetOf } from '../graph/layout.js';
import { Unicode } from '../text/code-points.js';
import { type ClassedGraph, classNumberAfter } from './classed-graph.js';
import { type FormClass, NO_CLASS } from './readings.js';
import { StepTable } from './step-table.js';

/** Every form of a language, each with its class. There can be far too many to count or list. */
export interface Forms {
  /** For walking: between them they spell every form, and maybe other strings. They share their cells. */
  readonly graphs: readonly Graph[];
  classOf(text: string): FormClass;
  /** The classes of the starts of `text`, by their length, for as long as any form starts so. */
  classesAlong(text: string): FormClass[];
}

/** Forms as one graph, with their classes settled. */
export class FlatForms implements Forms {
  readonly graphs: readonly Graph[];
  #table: StepTable | undefined;
  #walksUntilTable: number;

  constructor(
    readonly classed: ClassedGraph,
    readonly classes: readonly FormClass[],
  ) {
    this.graphs = [classed.graph];
    this.#walksUntilTable = 2 + (classed.summary.arcCount >> 3);
  }

  classAfter(arc: number): FormClass {
    return this.classes[classNumberAfter(this.classed, arc)];
  }

  classOf(text: string): FormClass {
    if (this.#table !== undefined) return this.#table.classOf(text);
    this.#countWalk();
    const { graph } = this.classed;
    const arc = lastArc(graph, graph.root, text, 0);
    return arc === Missing.Arc ? NO_CLASS : this.classAfter(arc);
  }

  classesAlong(text: string): FormClass[] {
    if (this.#table !== undefined) return this.#table.classesAlong(text);
    this.#countWalk();
    const { graph } = this.classed;
    const classes = [NO_CLASS];
    for (let index = 0, state = graph.root; index < text.length; index++) {
      const label = text.codePointAt(index) as number;
      const arc = findArc(graph, state, label);
      if (arc === Missing.Arc) break;
      if (label >= Unicode.AstralStart) classes[++index] = NO_CLASS;
      classes.push(this.classAfter(arc));
      state = targetOf(graph, arc);
    }
    return classes;
  }

  /** Builds the faster table once the walks so far have cost about as much as building it does. */
  #countWalk(): void {
    if (--this.#walksUntilTable === 0) this.#table = StepTable.of(this.classed, this.classes);
  }
}

/** The last arc of the path from `state` that spells `text` from `start` on, if there is such a path with any arcs. */
export function lastArc(graph: Graph, state: number, text: string, start: number): number {
  let arc: number = Missing.Arc;
  for (let index = start, at = state; index < text.length; index++, at = targetOf(graph, arc)) {
    const label = text.codePointAt(index) as number;
    if (label >= Unicode.AstralStart) index++;
    arc = findArc(graph, at, label);
    if (arc === Missing.Arc) break;
  }
  return arc;
}
