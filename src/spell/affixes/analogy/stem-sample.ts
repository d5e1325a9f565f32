import { BoundedCache } from '../../../base/bounded-cache.js';
import { addTo } from '../../../base/maps.js';
import { forEachState } from '../../../dawg/graph-writer.js';
import { arcAt, arcCountOf, type Graph, labelOf, targetOf } from '../../../graph/layout.js';

export const MAX_SAMPLE_SIZE = 100_000;
const CACHED_ENDINGS = 4000;
/** Few affix conditions read more letters than this. */
const MAX_CONDITION_LENGTH = 5;

/** At most `count` of the items, evenly spaced. */
export function spreadOver<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, place) => items[Math.floor((place * items.length) / count)]);
}

/** Stems that are evenly spaced in the alphabetical order of a dictionary, to be looked up by their endings. */
export class StemSample {
  private readonly byLastUnit = new Map<string, string[]>();
  private readonly byEnding = new BoundedCache<string, readonly string[]>(CACHED_ENDINGS);

  constructor(readonly stems: readonly string[]) {
    for (const stem of stems) addTo(this.byLastUnit, stem.slice(-1), stem);
  }

  endingWith(ending: string): readonly string[] {
    if (ending.length <= 1) return ending === '' ? this.stems : (this.byLastUnit.get(ending) ?? []);
    return this.byEnding.get(ending, () => this.endingWith(ending.slice(1)).filter((stem) => stem.endsWith(ending)));
  }

  /** The longest ending of `word` that `count` stems have. It has at least one letter, however rare that is. */
  findCommonEnding(word: string, count: number): string {
    let length = Math.min(word.length, MAX_CONDITION_LENGTH);
    while (length > 1 && this.endingWith(word.slice(-length)).length < count) length--;
    return word.slice(-length);
  }
}

/** Samples the words of an immutable graph whose last arc passes a test. It takes one pass over the states. */
export function sampleGraph(graph: Graph, isWanted: (arc: number) => boolean): StemSample {
  const countsBelow = new Float64Array(graph.cells.length);
  const countThrough = (arc: number): number => Number(isWanted(arc)) + countsBelow[targetOf(graph, arc)];
  forEachState(graph, (state) => {
    for (let place = 0; place < arcCountOf(graph, state); place++)
      countsBelow[state] += countThrough(arcAt(graph, state, place));
  });
  const wordAt = (wanted: number): string => {
    const labels: number[] = [];
    for (let state = graph.root, rank = wanted; rank >= 0 && arcCountOf(graph, state) > 0; ) {
      const last = arcAt(graph, state, arcCountOf(graph, state) - 1);
      let arc = arcAt(graph, state, 0);
      for (; arc < last && rank >= countThrough(arc); arc += 1 + graph.wide) rank -= countThrough(arc);
      labels.push(labelOf(graph, arc));
      rank -= Number(isWanted(arc));
      state = targetOf(graph, arc);
    }
    return String.fromCodePoint(...labels);
  };
  const total = countsBelow[graph.root];
  const length = Math.min(total, MAX_SAMPLE_SIZE);
  return new StemSample(Array.from({ length }, (_, place) => wordAt(Math.floor(place * (total / length)))));
}
