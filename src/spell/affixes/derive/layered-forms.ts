import { addTo, getOrCreate } from '../../../base/maps.js';
import type { FrozenGraph } from '../../../dawg/graph-writer.js';
import { arcAt, arcCountOf, findArc, type Graph, labelOf, Missing, targetOf } from '../../../graph/layout.js';
import { widthOf } from '../../../text/code-points.js';
import { type ClassedGraph, classNumberAfter } from '../classed-graph.js';
import type { FormTables } from '../form-tables.js';
import type { Forms } from '../forms.js';
import { type FormClass, NO_CLASS } from '../readings.js';
import { mirrored, type WordRules } from '../word-rules.js';
import { ClassTable } from './class-table.js';
import { type Derivation, passes, withPrefix } from './derivation.js';
import { type LayerRows, LINK, type PrefixKind, type StemKind } from './layers.js';
import { RoleAssigner } from './roles.js';

interface PrefixUse {
  /** One more than its kind's place. */
  readonly kind: number;
  readonly rule: PrefixKind['rules'][number];
}

/** Past this many, what has been worked out is forgotten. */
const MAX_REMEMBERED = 100_000;

/** Forms whose classes are worked out as they are met. Slower than `FlatForms`, and many times smaller. */
export class LayeredForms implements Forms {
  readonly graphs: readonly Graph[];
  private readonly isMirrored: boolean;
  private readonly roles: RoleAssigner;
  /** By what they add. Each start of such a text is a key too. */
  private readonly prefixes = new Map<string, PrefixUse[]>();
  private table = new ClassTable();
  private readonly derived = new Map<number, number>();

  /** The arcs out of the root of `outline` lead to the graphs for walking. */
  constructor(
    readonly linked: ClassedGraph,
    readonly layers: LayerRows,
    readonly outline: FrozenGraph,
    rules: WordRules,
    readonly tables: Partial<FormTables> = {},
  ) {
    const { graph } = outline;
    const roots = Array.from({ length: arcCountOf(graph, graph.root) }, (_, place) =>
      targetOf(graph, arcAt(graph, graph.root, place)),
    );
    this.graphs = roots.length === 0 ? [graph] : roots.map((root) => ({ ...graph, root }));
    this.isMirrored = rules.isMirrored;
    this.roles = new RoleAssigner(rules, layers.allowsLayeredHeads);
    for (const [place, kind] of layers.prefixes.entries()) {
      for (const rule of kind.rules) {
        addTo(this.prefixes, rule.add, { kind: place + 1, rule });
        for (let length = 0; length < rule.add.length; length++)
          getOrCreate(this.prefixes, rule.add.slice(0, length), () => []);
      }
    }
  }

  classOf(text: string): FormClass {
    const numbers = this.classify(this.isMirrored ? mirrored(text) : text, text.length);
    return this.settled(numbers[text.length]);
  }

  classesAlong(text: string): FormClass[] {
    if (this.isMirrored)
      return Array.from({ length: text.length + 1 }, (_, length) => this.classOf(text.slice(0, length)));
    const numbers = this.classify(text, 1);
    const classes = [NO_CLASS];
    for (let length = 1; length < numbers.length; length++) classes.push(this.settled(numbers[length]));
    return classes;
  }

  private settled(number: number | undefined): FormClass {
    return number ? this.table.settled.values[this.table.settledNumberOf(number)] : NO_CLASS;
  }

  /** The classes of the starts of `text` that are at least `minLength` long. Shorter prefixes go first. */
  private classify(text: string, minLength: number): number[] {
    if (this.derived.size + this.table.size > MAX_REMEMBERED) {
      this.derived.clear();
      this.table = new ClassTable();
    }
    const numbers: number[] = [];
    const least = Math.max(1, minLength);
    this.walkStems(text, 0, 0, least, numbers);
    for (let length = 0; length <= text.length; length++) {
      const uses = this.prefixes.get(text.slice(0, length));
      if (uses === undefined) break;
      for (const { kind, rule } of uses) {
        const rest = rule.strip + text.slice(length);
        const letters = rule.condition.length === 0 ? [] : [...rest.slice(0, 2 * rule.condition.length)];
        if (!rule.condition.every((test, index) => index < letters.length && passes(test, letters[index]))) continue;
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
    const { graph } = this.linked;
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
        const bundle = targetOf(graph, kindArc);
        for (let place = 0, count = arcCountOf(graph, bundle); place < count; place++) {
          const suffixClass = labelOf(graph, arcAt(graph, bundle, place));
          for (let index = links[at], arc = arcAt(graph, bundle, place); arc !== Missing.Arc; ) {
            const ending = index + shift >= minLength ? classNumberAfter(this.linked, arc) : 0;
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
      for (const { length, number } of found) this.enter(numbers, length, number);
    }
  }

  private enter(numbers: number[], length: number, number: number): void {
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
      for (const way of stem ? endings.at(ending) : []) {
        const derivation = this.derivationOf(prefixes[prefixNumber - 1], stem as StemKind, way);
        if (derivation !== undefined) this.enter(numbers, 0, this.table.classOf(this.roles.claimsOf(derivation)));
      }
      [number] = numbers;
      this.derived.set(key, number);
    }
    return number;
  }

  private derivationOf(prefix: PrefixKind | undefined, stem: StemKind, way: readonly number[]): Derivation | undefined {
    const [first, second] = way.map((place) => this.layers.suffixes.at(place));
    const { properties, homonym } = stem;
    const derivation = { stem: properties, homonym, suffix: first?.used, secondSuffix: second?.used };
    if (prefix === undefined) return stem.isBorrowing ? undefined : derivation;
    if ((first && !prefix.crosses) || (stem.isBorrowing && !prefix.allows.includes(first?.flag))) return undefined;
    const last = second ?? first;
    const need = {
      used: prefix.used,
      isAllowed: stem.allows.includes(prefix.flag) || (second !== undefined && first.allows.includes(prefix.flag)),
      isSuffixOwn: !stem.isBorrowing,
      crosses: second === undefined || first.crosses,
    };
    const outermost = last && { crosses: last.crosses, allowsPrefix: last.allows.includes(prefix.flag) };
    return withPrefix(derivation, need, outermost);
  }
}
