import { collectLabels } from '../../dawg/graph-writer.js';
import { findArc, type Graph, Missing, targetOf } from '../../graph/layout.js';
import { widthOf } from '../../text/code-points.js';
import { type FormClass, NO_CLASS } from './analysis.js';
import {
  buildClassedDoubleArray,
  type ClassedDoubleArray,
  type Classifier,
  createClassifier,
} from './classed-double-array.js';
import { type ClassedGraph, classNumberAfter } from './classed-graph.js';
import type { FormTables } from './form-tables.js';

/**
 * One walk of the graph costs about as much as adding this many arcs to the double array. The array is built once the
 * walks so far have cost as much as building it.
 */
const ARCS_PER_WALK = 8;

/** Every form of a language, each with its class. There can be billions, far too many to list. */
export interface Forms {
  /** Graphs that together spell every form, and possibly other strings. They share one array of cells. */
  readonly graphs: readonly Graph[];
  readonly tables: Partial<FormTables>;
  /** `NO_CLASS` if `text` is not a form. */
  classOf(text: string): FormClass;
  /** Item n is the class of `text.slice(0, n)`. The array may stop early, where no longer item would be a form. */
  classesAlong(text: string): FormClass[];
}

/** The graph with the highest root. States are stored children first, so a pass up to that root covers all graphs. */
export const wholeGraphOf = ({ graphs }: Forms): Graph =>
  graphs.reduce((last, graph) => (graph.root > last.root ? graph : last));

export function labelsOfForms(forms: Forms): readonly number[] {
  forms.tables.labels ??= collectLabels(wholeGraphOf(forms));
  return forms.tables.labels;
}

/** Forms stored as one graph, with the class of each computed by the compiler. */
export class FlatForms implements Forms {
  readonly graphs: readonly Graph[];
  private classifier: Classifier | undefined;
  private walksUntilDoubleArray: number;

  constructor(
    readonly classed: ClassedGraph,
    readonly classes: readonly FormClass[],
    readonly tables: Partial<FormTables> = {},
  ) {
    this.graphs = [classed.graph];
    this.walksUntilDoubleArray = 2 + Math.floor(classed.summary.arcCount / ARCS_PER_WALK);
    if (tables.doubleArray) this.classifier = createClassifier(tables.doubleArray, classes);
  }

  get doubleArray(): ClassedDoubleArray | null {
    if (this.tables.doubleArray === undefined)
      this.tables.doubleArray = buildClassedDoubleArray(this.classed, this.classes.length, labelsOfForms(this));
    return this.tables.doubleArray;
  }

  /** The class of the form that ends with `arc`. */
  classAfter(arc: number): FormClass {
    return this.classes[classNumberAfter(this.classed, arc)];
  }

  /** See `Classifier` for `along`. */
  classOf(text: string, along?: FormClass[]): FormClass {
    if (this.classifier !== undefined) return this.classifier(text, along);
    if (--this.walksUntilDoubleArray === 0 && this.doubleArray)
      this.classifier = createClassifier(this.doubleArray, this.classes);
    const { graph } = this.classed;
    let arc: number = Missing.Arc;
    for (let index = 0, state = graph.root; index < text.length; state = targetOf(graph, arc)) {
      const label = text.codePointAt(index) as number;
      arc = findArc(graph, state, label);
      if (arc === Missing.Arc) break;
      index += widthOf(label);
      if (widthOf(label) > 1) along?.push(NO_CLASS);
      along?.push(this.classAfter(arc));
    }
    return arc === Missing.Arc ? NO_CLASS : this.classAfter(arc);
  }

  classesAlong(text: string): FormClass[] {
    const classes = [NO_CLASS];
    this.classOf(text, classes);
    return classes;
  }
}
