import { addTo, getOrCreate } from '../../../base/maps.js';
import type { FrozenGraph } from '../../../dawg/graph-writer.js';
import { arcAt, arcCountOf, findArc, type Graph, labelOf, Missing, targetOf } from '../../../graph/layout.js';
import { widthOf } from '../../../text/code-points.js';
import { type FormClass, NO_CLASS } from '../analysis.js';
import { type ClassedGraph, classNumberAfter } from '../classed-graph.js';
import type { FormTables } from '../form-tables.js';
import type { Forms } from '../forms.js';
import { reverseText, type WordRules } from '../word-rules.js';
import { ClassTable } from './class-table.js';
import { type Derivation, passesTest, withPrefix } from './derivation.js';
import { type LayerRows, LINK, type PrefixKind, type PrefixRule, type StemKind, type SuffixChain } from './layers.js';
import { RoleAssigner } from './roles.js';

interface PrefixEntry {
  /** One more than its kind's place. */
  readonly kind: number;
  readonly rule: PrefixRule;
}

/** Past this many, what has been worked out is forgotten. */
const MAX_CACHED = 100_000;

/** Forms whose classes are worked out as they are met. Slower than `FlatForms`, and many times smaller. */
export class LayeredForms implements Forms {
  readonly graphs: readonly Graph[];
  private readonly isReversed: boolean;
  private readonly roles: RoleAssigner;
  /** By what they add. Each start of such a text is a key too. */
  private readonly prefixes = new Map<string, PrefixEntry[]>();
  private table = new ClassTable();
  private readonly derived = new Map<number, number>();

  /** The arcs out of the root of `outline` lead to the graphs for walking. */
  constructor(
    readonly stemGraph: ClassedGraph,
    readonly layers: LayerRows,
    readonly superset: FrozenGraph,
    rules: WordRules,
    readonly tables: Partial<FormTables> = {},
  ) {
    const { graph } = superset;
    const roots = Array.from({ length: arcCountOf(graph, graph.root) }, (_, place) =>
      targetOf(graph, arcAt(graph, graph.root, place)),
    );
    this.graphs = roots.length === 0 ? [graph] : roots.map((root) => ({ ...graph, root }));
    this.isReversed = rules.isReversed;
    this.roles = new RoleAssigner(rules, layers.allowsTwoSuffixesInside);
    for (const [place, kind] of layers.prefixes.entries()) {
      for (const rule of kind.rules) {
        addTo(this.prefixes, rule.add, { kind: place + 1, rule });
        for (let length = 0; length < rule.add.length; length++)
          getOrCreate(this.prefixes, rule.add.slice(0, length), () => []);
      }
    }
  }

  classOf(text: string): FormClass {
    const numbers = this.classify(this.isReversed ? reverseText(text) : text, text.length);
    return this.resolved(numbers[text.length]);
  }

  classesAlong(text: string): FormClass[] {
    if (this.isReversed)
      return Array.from({ length: text.length + 1 }, (_, length) => this.classOf(text.slice(0, length)));
    const numbers = this.classify(text, 1);
    const classes = [NO_CLASS];
    for (let length = 1; length < numbers.length; length++) classes.push(this.resolved(numbers[length]));
    return classes;
  }

  private resolved(number: number | undefined): FormClass {
    return number ? this.table.resolved.values[this.table.resolvedNumberOf(number)] : NO_CLASS;
  }

  /** The classes of the starts of `text` that are at least `minLength` long. Shorter prefixes go first. */
  private classify(text: string, minLength: number): number[] {
    if (this.derived.size + this.table.size > MAX_CACHED) {
      this.derived.clear();
      this.table = new ClassTable();
    }
    const numbers: number[] = [];
    const least = Math.max(1, minLength);
    this.walkStems(text, 0, 0, least, numbers);
    for (let length = 0; length <= text.length; length++) {
      const entries = this.prefixes.get(text.slice(0, length));
      if (entries === undefined) break;
      for (const { kind, rule } of entries) {
        const rest = rule.strip + text.slice(length);
        const letters = rule.condition.length === 0 ? [] : [...rest.slice(0, 2 * rule.condition.length)];
        if (!rule.condition.every((test, index) => index < letters.length && passesTest(test, letters[index])))
          continue;
        const shift = length - rule.strip.length;
        const shortest = Math.max(
          length + Number(!this.layers.allowsFullStrip),
          shift + letters.slice(0, rule.condition.length).join('').length,
        );
        this.walkStems(rest, kind, shift, Math.max(least, shortest), numbers);
      }
    }
    return numbers;
  }

  /** Enters the forms of `text` in `numbers`, each `shift` further on. Longer roots go first. */
  private walkStems(text: string, prefix: number, shift: number, minLength: number, numbers: number[]): void {
    const { graph } = this.stemGraph;
    const links: number[] = [];
    for (let index = 0, state = graph.root; ; ) {
      const link = findArc(graph, state, LINK);
      if (link !== Missing.Arc) links.push(index, targetOf(graph, link));
      const label = text.codePointAt(index) ?? LINK;
      const arc = label === LINK ? Missing.Arc : findArc(graph, state, label);
      if (arc === Missing.Arc) break;
      state = targetOf(graph, arc);
      index += widthOf(label);
    }
    for (let at = links.length - 2; at >= 0; at -= 2) {
      const found: { length: number; suffixClass: number; number: number }[] = [];
      for (let kindPlace = 0; kindPlace < arcCountOf(graph, links[at + 1]); kindPlace++) {
        const kindArc = arcAt(graph, links[at + 1], kindPlace);
        const kindState = targetOf(graph, kindArc);
        for (let place = 0, count = arcCountOf(graph, kindState); place < count; place++) {
          const suffixClass = labelOf(graph, arcAt(graph, kindState, place));
          for (let index = links[at], arc = arcAt(graph, kindState, place); arc !== Missing.Arc; ) {
            const ending = index + shift >= minLength ? classNumberAfter(this.stemGraph, arc) : 0;
            const number = ending && this.derive(prefix, labelOf(graph, kindArc), ending);
            if (number !== 0) found.push({ length: index + shift, suffixClass, number });
            if (index === text.length) break;
            const label = text.codePointAt(index) as number;
            arc = findArc(graph, targetOf(graph, arc), label);
            index += widthOf(label);
          }
        }
      }
      // As in a flat graph, a suffix is tried on every homonym before the next suffix is.
      if (found.length > 1 && arcCountOf(graph, links[at + 1]) > 1) found.sort((a, b) => a.suffixClass - b.suffixClass);
      for (const { length, number } of found) this.mergeInto(numbers, length, number);
    }
  }

  private mergeInto(numbers: number[], length: number, number: number): void {
    if (number === 0) return;
    while (numbers.length <= length) numbers.push(0);
    numbers[length] =
      numbers[length] === 0 || numbers[length] === number ? number : this.table.merge(numbers[length], number);
  }

  private derive(prefixNumber: number, stemNumber: number, ending: number): number {
    const { prefixes, stems, endings } = this.layers;
    const key =
      (ending * (stems.length + 1) + Math.min(stemNumber, stems.length)) * (prefixes.length + 1) + prefixNumber;
    let number = this.derived.get(key);
    if (number === undefined) {
      const numbers = [0];
      const stem = stemNumber < stems.length ? stems.at(stemNumber) : undefined;
      for (const chain of stem ? endings.at(ending) : []) {
        const derivation = this.derivationOf(prefixes[prefixNumber - 1], stem as StemKind, chain);
        if (derivation !== undefined) this.mergeInto(numbers, 0, this.table.classOf(this.roles.claimsOf(derivation)));
      }
      [number] = numbers;
      this.derived.set(key, number);
    }
    return number;
  }

  private derivationOf(prefix: PrefixKind | undefined, stem: StemKind, chain: SuffixChain): Derivation | undefined {
    const [first, second] = chain.map((place) => this.layers.suffixes.at(place));
    const { properties, homonym } = stem;
    const derivation = { stem: properties, homonym, suffix: first?.applied, secondSuffix: second?.applied };
    if (prefix === undefined) return stem.needsPrefix ? undefined : derivation;
    if ((first && !prefix.crossProduct) || (stem.needsPrefix && !prefix.allowedFlags.includes(first?.flag)))
      return undefined;
    const last = second ?? first;
    const pending = {
      applied: prefix.applied,
      isAllowed:
        stem.allowedFlags.includes(prefix.flag) || (second !== undefined && first.allowedFlags.includes(prefix.flag)),
      stemAllowsSuffix: !stem.needsPrefix,
      crossProduct: second === undefined || first.crossProduct,
    };
    const outermost = last && {
      crossProduct: last.crossProduct,
      allowsPrefix: last.allowedFlags.includes(prefix.flag),
    };
    return withPrefix(derivation, pending, outermost);
  }
}
