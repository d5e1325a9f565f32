// This folder derives the class of a form from its stem and affixes: derivation.ts says which combinations are valid,
// roles.ts what each allows, and class-table.ts merges those that are spelled alike. The flat compiler runs that logic
// in advance. A layered dictionary, in this file, runs it when a word is looked up.
//
// A flat graph needs a copy of the endings for each kind of stem and prefix, which for Hungarian is ten million arcs. A
// layered dictionary stores the endings once, in the stem graph of layers.ts, and its prefixes in a table. To classify
// `untries`, it strips each prefix that fits (none, or `un`), walks the rest through the stem graph (`tr`, then `ies`),
// and merges the derivations that it finds.
//
// Fuzzy lookups cannot walk that structure. They use the superset graph, which has no classes and lets any prefix
// precede any stem. It spells every form and some other strings, so its matches are filtered by class.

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
  /** An index into `Layers.prefixes`, plus one. 0 stands for no prefix. */
  readonly kind: number;
  readonly rule: PrefixRule;
}

/** The root of a stem that is not in the stem graph, but takes endings that are. */
export interface ExtraRoot {
  readonly root: string;
  /** An index into `Layers.stems`. */
  readonly kind: number;
  /** The arc of a suffix class in the stem graph, which leads to the endings. */
  readonly arc: number;
}

/**
 * Receives a word with its prefix undone, and the number of that prefix's kind. Adding `shift` turns a length in `rest`
 * into a length in the word. A form with that prefix has at least `minLength`.
 */
type PrefixVisitor = (rest: string, prefix: number, shift: number, minLength: number) => void;

/** With more entries than this, `derived` and the class table that it refers to are discarded together. */
const MAX_CACHED = 100_000;

/** Forms whose classes are derived on demand. They are slower than `FlatForms`, and many times smaller. */
export class LayeredForms implements Forms {
  readonly graphs: readonly Graph[];
  private readonly isReversed: boolean;
  private readonly roles: RoleAssigner;
  /**
   * Prefix rules by the text that they add. Every beginning of such a text is a key too, so a search can stop early.
   */
  private readonly prefixes = new Map<string, PrefixEntry[]>();
  private table = new ClassTable();
  /** Caches `derive`. */
  private readonly derived = new Map<number, number>();

  /** The root of `superset` only holds several graphs together: each of its arcs leads to the root of one. */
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

  /** Visits the forms at the start of `text` that are built on extra roots. `findRoots` gives those that start a text. */
  visitExtraForms<Root extends ExtraRoot>(
    text: string,
    minLength: number,
    findRoots: (text: string) => readonly Root[],
    visit: (length: number, formClass: FormClass, root: Root) => void,
  ): void {
    const { graph } = this.stemGraph;
    this.forEachPrefix(text, minLength, (rest, prefix, shift, least) => {
      for (const root of findRoots(rest)) {
        for (let index = root.root.length, { arc } = root; arc !== Missing.Arc; ) {
          const ending = index + shift >= least ? classNumberAfter(this.stemGraph, arc) : 0;
          const number = ending && this.derive(prefix, root.kind, ending);
          if (number !== 0) visit(index + shift, this.resolved(number), root);
          if (index === rest.length) break;
          const label = rest.codePointAt(index) as number;
          arc = findArc(graph, targetOf(graph, arc), label);
          index += widthOf(label);
        }
      }
    });
  }

  private resolved(number: number | undefined): FormClass {
    return number ? this.table.resolved.values[this.table.resolvedNumberOf(number)] : NO_CLASS;
  }

  /**
   * Returns the unresolved class number of each `text.slice(0, n)` at index n, for n of at least `minLength`.
   * Derivations with shorter prefixes are merged first, and so win ties.
   */
  private classify(text: string, minLength: number): number[] {
    if (this.derived.size + this.table.size > MAX_CACHED) {
      this.derived.clear();
      this.table = new ClassTable();
    }
    const numbers: number[] = [];
    this.forEachPrefix(text, minLength, (rest, prefix, shift, least) =>
      this.walkStems(rest, prefix, shift, least, numbers),
    );
    return numbers;
  }

  /** Visits `text` with no prefix, and then with each prefix that fits it, shortest first. */
  private forEachPrefix(text: string, minLength: number, visit: PrefixVisitor): void {
    const least = Math.max(1, minLength);
    visit(text, 0, 0, least);
    for (let length = 0; length <= text.length; length++) {
      const entries = this.prefixes.get(text.slice(0, length));
      if (entries === undefined) break;
      for (const { kind, rule } of entries) {
        const rest = rule.strip + text.slice(length);
        const letters = rule.condition.length === 0 ? [] : [...rest.slice(0, 2 * rule.condition.length)];
        if (!rule.condition.every((test, index) => index < letters.length && passesTest(test, letters[index])))
          continue;
        const shift = length - rule.strip.length;
        // The form must cover the prefix's condition, and must be longer than the prefix unless FULLSTRIP is set.
        const shortest = Math.max(
          length + Number(!this.layers.allowsFullStrip),
          shift + letters.slice(0, rule.condition.length).join('').length,
        );
        visit(rest, kind, shift, Math.max(least, shortest));
      }
    }
  }

  /**
   * Merges the classes of the forms at the start of `text` into `numbers`, longer roots first. The other arguments are
   * those of a `PrefixVisitor`.
   */
  private walkStems(text: string, prefix: number, shift: number, minLength: number, numbers: number[]): void {
    const { graph } = this.stemGraph;
    // For each root at the start of the text, this has its length and then the state after its LINK.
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
      // Hunspell tries a suffix on every homonym before it tries the next suffix.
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

  /** The unresolved class of the forms with this kind of prefix, kind of stem and class of ending. */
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

  /** Returns `undefined` if the flags do not allow this combination. */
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
