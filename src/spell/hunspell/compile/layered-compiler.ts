import { addTo } from '../../../base/maps.js';
import { Numbering } from '../../../base/numbering.js';
import { Unicode } from '../../../text/code-points.js';
import { LayeredForms } from '../../affixes/derive/layered-forms.js';
import { type Layers, LINK, layerRowsOf, type StemKind, type SuffixKind } from '../../affixes/derive/layers.js';
import type { Flag } from '../read/flags.js';
import { Base, EndingMaker } from './endings.js';
import { freeze, reversed } from './freeze.js';
import { joined, PathBuilder } from './path-builder.js';
import { remainderOf } from './prefix-classes.js';
import type { OnStem, Source } from './source.js';
import { EMPTY, State, States, TooComplex } from './states.js';
import type { Paradigm } from './stems.js';
import type { Suffix, SuffixClass } from './suffix-classes.js';
import { WordTail } from './tail-cache.js';

type Way = readonly number[];

/** The class of ending that a stem has with no suffix. It also serves as the one class of the outline. */
const BARE = 1;

/** A list of suffixes, whose forms get as their class the list itself. */
class Stack extends Base {
  readonly #next = new Map<Suffix, Stack>();

  constructor(
    readonly way: Way,
    readonly compiler: LayeredCompiler,
  ) {
    super();
  }

  leafAfter(suffix: Suffix): number {
    return this.compiler.leafOf([...this.way, this.compiler.kindOf(suffix, this.way.length > 0)]);
  }

  after(suffix: Suffix): Base | undefined {
    if (this.way.length > 0) return undefined;
    if (!this.#next.has(suffix)) this.#next.set(suffix, this.compiler.stackOf(this.compiler.kindOf(suffix, true)));
    return this.#next.get(suffix);
  }

  mayTake(): boolean {
    return true;
  }
}

/**
 * Compiles a language whose flat graph would be too large. Its endings are built once, for all kinds of stem and
 * prefix, and stems only point to them. For lookups there is an outline: a graph with no classes, in which any prefix
 * goes with any stem.
 */
export class LayeredCompiler {
  readonly #source: Source;
  readonly #states: States;
  readonly #stems = new Numbering<StemKind>();
  readonly #suffixes = new Numbering<SuffixKind>();
  readonly #endings = new Numbering<readonly Way[]>();
  readonly #stacks = new Map<number, Stack>();
  readonly #outlines = new Map<number, number>();
  readonly #prefixFlags: ReadonlySet<Flag>;
  readonly #lent: ReadonlySet<SuffixClass>;
  readonly #lentFlags: ReadonlySet<Flag>;

  constructor(source: Source, maxCells: number) {
    const endings = this.#endings;
    this.#source = source;
    this.#states = new States(maxCells, (first, second) =>
      this.#endingOf([...endings.values[first], ...endings.values[second]]),
    );
    this.#prefixFlags = new Set(source.prefixes.map(({ flag }) => flag));
    this.#lent = new Set(source.prefixes.flatMap(({ suffixClasses }) => suffixClasses));
    this.#lentFlags = new Set(Array.from(this.#lent, ({ flag }) => flag));
    for (const ways of [[], [[]]]) this.#endingOf(ways);
  }

  compile(onStem: OnStem): LayeredForms {
    const { stems, prefixes, rules, allowsFullStrip, allowsLayeredHeads } = this.#source;
    const states = this.#states;
    // Kinds are numbered in the order of homonyms, since the first entry of a spelling goes first.
    for (const paradigm of [...stems.paradigms].sort((a, b) => a.homonym - b.homonym))
      this.#stemKindOf(paradigm, false);
    const [linked, outline] = this.#build(onStem);
    const layers: Layers = {
      allowsFullStrip,
      allowsLayeredHeads,
      stems: this.#stems.values,
      suffixes: this.#suffixes.values,
      prefixes: prefixes.map(({ flag, crosses, used, suffixClasses, rules: own }) => ({
        flag,
        crosses,
        used,
        allows: suffixClasses.map((suffixClass) => suffixClass.flag),
        rules: own.map(({ add, strip, condition }) => ({ add, strip, condition })),
      })),
      endings: this.#endings.values,
    };
    const roots = [outline, ...this.#prefixed(outline)]
      .map((root) => states.withoutEmpty(root))
      .filter((root) => root !== EMPTY);
    const starts = states.union(
      roots.map((root, label) => states.after(label, rules.isMirrored ? reversed(states, root) : root)),
    );
    const { graph, summary } = freeze(states, starts, (number) => number);
    return new LayeredForms(
      freeze(states, linked, (number) => number),
      layerRowsOf(layers),
      { graph, summary },
      rules,
    );
  }

  leafOf(way: Way): number {
    return this.#states.leaf(this.#endingOf([way]));
  }

  stackOf(kind: number): Stack {
    if (!this.#stacks.has(kind)) this.#stacks.set(kind, new Stack([kind], this));
    return this.#stacks.get(kind) as Stack;
  }

  /** Where there are two suffixes, the letters of neither matter. */
  kindOf({ affix, used, kind, innerKind }: Suffix, isOfTwo: boolean): number {
    const allows = affix.continuation.filter((flag) => this.#prefixFlags.has(flag));
    const flag = this.#lentFlags.has(affix.flag) ? affix.flag : 0;
    const key = `${isOfTwo ? innerKind : kind} ${affix.crosses} ${flag} ${allows}`;
    return this.#suffixes.numberOf(key, { used, crosses: affix.crosses, allows, flag });
  }

  #build(onStem: OnStem): [linked: number, outline: number] {
    const { stems, suffixes, allowsFullStrip } = this.#source;
    const states = this.#states;
    const maker = new EndingMaker(states, allowsFullStrip);
    const [linked, outline] = [new PathBuilder(states), new PathBuilder(states)];
    const bare = new Stack([], this);
    const tail = new WordTail();
    const plans = stems.paradigms.map((paradigm) => {
      const own = suffixes.among(paradigm.flags);
      const borrowed = [...this.#lent].filter((suffixClass) => !own.includes(suffixClass));
      states.hold(own.length + borrowed.length);
      const kinds = [{ kind: this.#stemKindOf(paradigm, false), classes: [undefined, ...own] }];
      return borrowed.length === 0 ? kinds : [...kinds, { kind: this.#stemKindOf(paradigm, true), classes: borrowed }];
    });
    if (Math.max(suffixes.count + 1, this.#stems.values.length) >= Unicode.SurrogateStart) throw new TooComplex();

    for (const [stem, word] of stems.words.entries()) {
      onStem(stem, stem / stems.words.length);
      linked.moveTo(word);
      outline.moveTo(word);
      tail.read(word);
      for (const { kind, classes } of plans[stems.paradigmOf[stem]]) {
        const bundles = new Map<number, number[]>();
        states.spend(32 * classes.length);
        for (const suffixClass of classes) {
          const endings = suffixClass
            ? maker.endingsOf(bare, suffixClass, tail)
            : [{ strip: 0, state: states.leaf(BARE) }];
          for (const { strip, state: ending } of endings) {
            if (strip > maker.maxStrip(linked.length)) continue;
            addTo(bundles, strip, states.after(suffixClass ? suffixClass.number + 1 : 0, ending));
            outline.attach(outline.length - strip, this.#outlineOf(ending));
          }
        }
        for (const [strip, arcs] of bundles)
          linked.attach(linked.length - strip, states.after(LINK, states.after(kind, states.union(arcs))));
      }
    }
    return [linked.finish(), outline.finish()];
  }

  /** Prefixes are shared out among graphs so that none starts another in the same one, which would mix their stems. */
  #prefixed(outline: number): number[] {
    const { prefixes, allowsFullStrip } = this.#source;
    const rules = prefixes.flatMap((group) => group.rules);
    const texts = new Set(rules.map(({ add }) => add));
    const tiers = new Map<number, [string, number][]>();
    for (const rule of rules) {
      const shorter = Array.from(rule.add, (_, length) => rule.add.slice(0, length)).filter((start) =>
        texts.has(start),
      );
      addTo(tiers, shorter.length, [rule.add, remainderOf(outline, rule, this.#states, allowsFullStrip)]);
    }
    return Array.from(tiers.values(), (starts) => joined(this.#states, starts));
  }

  #outlineOf(state: number): number {
    let outline = this.#outlines.get(state);
    if (outline === undefined) {
      outline = this.#states.mapped(state, Math.min(BARE, this.#states.cells[state + State.Class]), (_, target) =>
        this.#outlineOf(target),
      );
      this.#outlines.set(state, outline);
    }
    return outline;
  }

  #stemKindOf({ flags, properties, homonym }: Paradigm, isBorrowing: boolean): number {
    const allows = [...new Set(flags.filter((flag) => this.#prefixFlags.has(flag)))].sort((a, b) => a - b);
    return this.#stems.numberOf(`${properties.id} ${homonym} ${isBorrowing} ${allows}`, {
      properties,
      homonym,
      allows,
      isBorrowing,
    });
  }

  #endingOf(ways: readonly Way[]): number {
    const distinct = new Map(ways.map((way) => [`${way};`, way]));
    const known = this.#endings.values.length;
    const number = this.#endings.numberOf([...distinct.keys()].join(''), [...distinct.values()]);
    if (number === known) this.#states.hold(32 * distinct.size);
    this.#states.spend(64 * ways.length);
    return number;
  }
}
