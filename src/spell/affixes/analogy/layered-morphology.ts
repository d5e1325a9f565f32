// Recovers the endings of a stem from the stem graph of a layered dictionary (derive/layers.ts).
//
// That graph files endings by root and by suffix class. A root is what is left once a suffix has stripped its letters,
// so stems can share one: `дач` is a root of both `дача` and `дачка`. Their endings are told apart by the stems that
// share their root with no other.

import { BoundedCache } from '../../../base/bounded-cache.js';
import { addTo, getOrCreate } from '../../../base/maps.js';
import {
  arcAt,
  arcCountOf,
  findArc,
  type Graph,
  isFinal,
  labelOf,
  Missing,
  stateAfter,
  targetOf,
} from '../../../graph/layout.js';
import type { LayeredForms } from '../derive/layered-forms.js';
import { LINK } from '../derive/layers.js';
import { commonSuffixLength } from './changes.js';

/** The suffix class of a stem with no suffix. */
const BARE = 0;
/** The most peers in which the model's suffix classes are looked for. */
const MAX_PEERS = 300;
/** The most stems from which the endings after one strip are learned. */
const MAX_WITNESSES = 3000;
/** If none of this many stems takes a suffix class after a strip, the class does not go with that strip. */
const CONCLUSIVE_WITNESS_COUNT = 8;
/** Bounds the strings that one search visits, since a graph can spell far more strings than it has arcs. */
const MAX_STEPS = 3_000_000;
const CACHED_STEMS = 4000;

/** The endings that one suffix class gives a stem, after stripping some of its letters. */
export interface EndingSet {
  readonly strip: string;
  readonly kind: number;
  readonly suffixClass: number;
  /** The arc of the stem graph that leads to the endings. */
  readonly arc: number;
}

/** What follows one strip in the stems that have their root to themselves. */
interface Witnessed {
  readonly stemCount: number;
  /** For each suffix class, an arc to each distinct set of endings. */
  readonly arcsByClass: ReadonlyMap<number, ReadonlyMap<number, number>>;
}

export function arcsOf(graph: Graph, state: number): number[] {
  const arcs: number[] = [];
  for (let place = 0; state !== Missing.State && place < arcCountOf(graph, state); place++)
    arcs.push(arcAt(graph, state, place));
  return arcs;
}

/** The arcs to the kinds of stem that have this root. */
const kindArcsOf = (graph: Graph, root: string): number[] =>
  arcsOf(graph, stateAfter(graph, root + String.fromCodePoint(LINK)));

const isBareKind = (graph: Graph, kindArc: number): boolean =>
  findArc(graph, targetOf(graph, kindArc), BARE) !== Missing.Arc;

export const hasStem = ({ stemGraph: { graph } }: LayeredForms, stem: string): boolean =>
  kindArcsOf(graph, stem).some((arc) => isBareKind(graph, arc));

/** The morphology of a layered dictionary. It holds only what the dictionary implies, so all spellers share it. */
export class LayeredMorphology {
  private readonly graph: Graph;
  private readonly stemsByLastUnit = new Map<string, string[]>();
  private readonly endingsByStem = new BoundedCache<string, readonly EndingSet[]>(CACHED_STEMS);
  private readonly witnessed = new BoundedCache<string, Witnessed>(CACHED_STEMS);

  constructor(private readonly forms: LayeredForms) {
    this.graph = forms.stemGraph.graph;
    for (const stem of this.stemsUnder('')) addTo(this.stemsByLastUnit, stem.slice(-1), stem);
  }

  /**
   * The endings of `word` if it inflects like `model`. The conditions of the suffixes are not in the graph, so each of
   * the model's suffix classes is taken from the stem of that class that ends most like the word.
   */
  adaptEndings(word: string, model: string): EndingSet[] {
    const modelEndings = this.endingsOf(model);
    const shared = commonSuffixLength(word, model);
    const peers = (this.stemsByLastUnit.get(word.slice(-1)) ?? [])
      .map((stem) => ({ stem, length: commonSuffixLength(word, stem) }))
      .filter(({ length }) => length > shared)
      .sort((a, b) => b.length - a.length);
    const wanted = new Set(modelEndings.map(({ suffixClass }) => suffixClass).filter((number) => number !== BARE));
    const adapted: EndingSet[] = [];
    for (const { stem } of peers.slice(0, MAX_PEERS)) {
      if (wanted.size === 0) break;
      for (const endings of this.endingsOf(stem).filter(({ suffixClass }) => wanted.has(suffixClass))) {
        wanted.delete(endings.suffixClass);
        const kinds = modelEndings
          .filter(({ suffixClass }) => suffixClass === endings.suffixClass)
          .map(({ kind }) => kind);
        for (const kind of new Set(kinds)) adapted.push({ ...endings, kind });
      }
    }
    const kept = modelEndings.filter(({ suffixClass }) => suffixClass === BARE || wanted.has(suffixClass));
    return [...kept, ...adapted].filter(({ strip }) => word.endsWith(strip));
  }

  private endingsOf(stem: string): readonly EndingSet[] {
    return this.endingsByStem.get(stem, () => {
      const bareKinds = kindArcsOf(this.graph, stem).filter((arc) => isBareKind(this.graph, arc));
      const keys = bareKinds.map((arc) => this.keyOfKind(arc));
      const endings: EndingSet[] = [];
      for (let length = stem.length; length >= 0; length--) {
        const [root, strip] = [stem.slice(0, length), stem.slice(length)];
        for (const kindArc of kindArcsOf(this.graph, root).filter((arc) => keys.includes(this.keyOfKind(arc)))) {
          for (const classArc of arcsOf(this.graph, targetOf(this.graph, kindArc))) {
            const [kind, suffixClass] = [labelOf(this.graph, kindArc), labelOf(this.graph, classArc)];
            for (const arc of this.findOwnEndings(root, strip, classArc))
              endings.push({ strip, kind, suffixClass, arc });
          }
        }
      }
      return endings;
    });
  }

  /** Of the endings that `classArc` gives a root, finds those that belong to the stem `root + strip`. */
  private findOwnEndings(root: string, strip: string, classArc: number): number[] {
    const { graph } = this;
    const suffixClass = labelOf(graph, classArc);
    if (suffixClass === BARE) return strip === '' ? [classArc] : [];
    const [nearest, second] = this.stemsUnder(root);
    if (second === undefined) return [classArc];
    const { stemCount, arcsByClass } = this.findWitnessed(strip, (root + strip).slice(-1));
    const known = arcsByClass.get(suffixClass);
    const state = targetOf(graph, classArc);
    if (known?.has(state)) return [classArc];
    const included = [...(known ?? [])]
      .filter(([knownState]) => this.includes(state, knownState))
      .map(([, arc]) => arc);
    if (included.length > 0 || stemCount >= CONCLUSIVE_WITNESS_COUNT) return included;
    return nearest.length === root.length + strip.length ? [classArc] : [];
  }

  private findWitnessed(strip: string, lastUnit: string): Witnessed {
    return this.witnessed.get(lastUnit + strip, () => {
      const { graph } = this;
      const stems = (this.stemsByLastUnit.get(lastUnit) ?? []).filter((stem) => stem.endsWith(strip));
      const arcsByClass = new Map<number, Map<number, number>>();
      let stemCount = 0;
      for (let place = 0; place < stems.length; place += Math.ceil(stems.length / MAX_WITNESSES)) {
        const root = stems[place].slice(0, stems[place].length - strip.length);
        const [, second] = this.stemsUnder(root);
        if (second !== undefined) continue;
        stemCount++;
        for (const arc of kindArcsOf(this.graph, root).flatMap((kindArc) => arcsOf(graph, targetOf(graph, kindArc))))
          getOrCreate(arcsByClass, labelOf(graph, arc), () => new Map()).set(targetOf(graph, arc), arc);
      }
      return { stemCount, arcsByClass };
    });
  }

  /** Whether every string that the state `part` spells is also spelled by the state `whole`. */
  private includes(whole: number, part: number, seen = new Set<string>()): boolean {
    const { graph } = this;
    if (whole === part || seen.has(`${whole} ${part}`)) return true;
    seen.add(`${whole} ${part}`);
    if (isFinal(graph, part) && !isFinal(graph, whole)) return false;
    return arcsOf(graph, part).every((arc) => {
      const match = findArc(graph, whole, labelOf(graph, arc));
      return match !== Missing.Arc && this.includes(targetOf(graph, match), targetOf(graph, arc), seen);
    });
  }

  /** Lazily yields the stems that begin with `start`, shortest first. */
  private *stemsUnder(start: string): Generator<string, undefined> {
    const { graph } = this;
    let level = [{ text: start, state: stateAfter(graph, start) }];
    for (let steps = 0; level.length > 0; ) {
      const next: typeof level = [];
      for (const { text, state } of level) {
        for (const arc of arcsOf(graph, state)) {
          const [label, target] = [labelOf(graph, arc), targetOf(graph, arc)];
          if (++steps > MAX_STEPS) return;
          if (label !== LINK) next.push({ text: text + String.fromCodePoint(label), state: target });
          else if (arcsOf(graph, target).some((kindArc) => isBareKind(this.graph, kindArc))) yield text;
        }
      }
      level = next;
    }
  }

  /** A stem's suffixes that need a prefix are filed under a second kind. Both kinds have the same key. */
  private keyOfKind(kindArc: number): string {
    const [{ stems }, number] = [this.forms.layers, labelOf(this.graph, kindArc)];
    const kind = number < stems.length ? stems.at(number) : undefined;
    return `${kind?.properties.id} ${kind?.homonym} ${kind?.allowedFlags}`;
  }
}
