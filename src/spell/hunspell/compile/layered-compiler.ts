import { addTo } from '../../../base/maps.js';
import { Numbering } from '../../../base/numbering.js';
import { Unicode } from '../../../text/code-points.js';
import { LayeredForms } from '../../affixes/derive/layered-forms.js';
import {
  type Layers,
  LINK,
  type StemKind,
  type SuffixChain,
  type SuffixKind,
  toLayerRows,
} from '../../affixes/derive/layers.js';
import type { Flag } from '../read/flags.js';
import { EndingBuilder, SuffixHost } from './endings.js';
import { freeze, reverseStrings } from './freeze.js';
import type { CompilerInput, OnStem } from './input.js';
import { concatenateEach, PathBuilder } from './path-builder.js';
import { formsAfterPrefix } from './prefix-classes.js';
import { BudgetExceeded, EMPTY, State, StatePool } from './state-pool.js';
import type { Paradigm } from './stems.js';
import type { Suffix, SuffixClass } from './suffix-classes.js';
import { WordTail } from './tail-cache.js';

/** The class of the empty ending, which a stem with no suffix has. It is also the only class of the superset graph. */
const BARE = 1;

/**
 * The layered compiler's host. A form's class is just the list of its suffixes, which is interpreted at lookup time.
 */
class LayeredSuffixHost extends SuffixHost {
  readonly #next = new Map<Suffix, LayeredSuffixHost>();

  constructor(
    readonly chain: SuffixChain,
    readonly compiler: LayeredCompiler,
  ) {
    super();
  }

  leafAfter(suffix: Suffix): number {
    return this.compiler.leafOf([...this.chain, this.compiler.kindOf(suffix, this.chain.length > 0)]);
  }

  after(suffix: Suffix): SuffixHost | undefined {
    if (this.chain.length > 0) return undefined;
    if (!this.#next.has(suffix)) this.#next.set(suffix, this.compiler.hostOf(this.compiler.kindOf(suffix, true)));
    return this.#next.get(suffix);
  }

  mayTake(): boolean {
    return true;
  }
}

/**
 * Compiles a language whose flat graph would be too large. Its endings are built once, for all kinds of stem and
 * prefix, and stems only point to them. For lookups there is also a superset graph, which has no classes and in which
 * any prefix goes with any stem.
 */
export class LayeredCompiler {
  readonly #input: CompilerInput;
  readonly #states: StatePool;
  readonly #stems = new Numbering<StemKind>();
  readonly #suffixes = new Numbering<SuffixKind>();
  readonly #endings = new Numbering<readonly SuffixChain[]>();
  readonly #hosts = new Map<number, LayeredSuffixHost>();
  readonly #supersets = new Map<number, number>();
  readonly #prefixFlags: ReadonlySet<Flag>;
  readonly #continuedByPrefixes: ReadonlySet<SuffixClass>;
  readonly #flagsContinuedByPrefixes: ReadonlySet<Flag>;

  constructor(input: CompilerInput, maxCells: number) {
    const endings = this.#endings;
    this.#input = input;
    this.#states = new StatePool(maxCells, (first, second) =>
      this.#endingOf([...endings.values[first], ...endings.values[second]]),
    );
    this.#prefixFlags = new Set(input.prefixes.map(({ flag }) => flag));
    this.#continuedByPrefixes = new Set(input.prefixes.flatMap(({ suffixClasses }) => suffixClasses));
    this.#flagsContinuedByPrefixes = new Set(Array.from(this.#continuedByPrefixes, ({ flag }) => flag));
    for (const chains of [[], [[]]]) this.#endingOf(chains);
  }

  compile(onStem: OnStem): LayeredForms {
    const { stems, prefixes, rules, allowsFullStrip, allowsTwoSuffixesInside } = this.#input;
    const states = this.#states;
    // Kinds of stem are numbered in the order of homonyms, since Hunspell tries the first entry of a spelling first.
    for (const paradigm of [...stems.paradigms].sort((a, b) => a.homonym - b.homonym))
      this.#stemKindOf(paradigm, false);
    const [stemGraph, superset] = this.#build(onStem);
    const layers: Layers = {
      allowsFullStrip,
      allowsTwoSuffixesInside,
      stems: this.#stems.values,
      suffixes: this.#suffixes.values,
      prefixes: prefixes.map(({ flag, crossProduct, applied, suffixClasses, rules: prefixRules }) => ({
        flag,
        crossProduct,
        applied,
        allowedFlags: suffixClasses.map((suffixClass) => suffixClass.flag),
        rules: prefixRules.map(({ add, strip, condition }) => ({ add, strip, condition })),
      })),
      endings: this.#endings.values,
    };
    const roots = [superset, ...this.#prefixed(superset)]
      .map((root) => states.withoutEmptyString(root))
      .filter((root) => root !== EMPTY);
    const starts = states.union(
      roots.map((root, label) => states.prepend(label, rules.isReversed ? reverseStrings(states, root) : root)),
    );
    const { graph, summary } = freeze(states, starts, (number) => number);
    return new LayeredForms(
      freeze(states, stemGraph, (number) => number),
      toLayerRows(layers),
      { graph, summary },
      rules,
    );
  }

  leafOf(chain: SuffixChain): number {
    return this.#states.leaf(this.#endingOf([chain]));
  }

  hostOf(kind: number): LayeredSuffixHost {
    if (!this.#hosts.has(kind)) this.#hosts.set(kind, new LayeredSuffixHost([kind], this));
    return this.#hosts.get(kind) as LayeredSuffixHost;
  }

  /** Numbers a suffix by its effect on a form's class. In a form with two suffixes, their letters have no effect. */
  kindOf({ affix, applied, kind, innerKind }: Suffix, isOfTwo: boolean): number {
    const allowedFlags = affix.continuation.filter((flag) => this.#prefixFlags.has(flag));
    const flag = this.#flagsContinuedByPrefixes.has(affix.flag) ? affix.flag : 0;
    const key = `${isOfTwo ? innerKind : kind} ${affix.crossProduct} ${flag} ${allowedFlags}`;
    return this.#suffixes.numberOf(key, { applied, crossProduct: affix.crossProduct, allowedFlags, flag });
  }

  #build(onStem: OnStem): [stemGraph: number, superset: number] {
    const { stems, suffixes, allowsFullStrip } = this.#input;
    const states = this.#states;
    const endingBuilder = new EndingBuilder(states, allowsFullStrip);
    const [stemGraph, superset] = [new PathBuilder(states), new PathBuilder(states)];
    const bare = new LayeredSuffixHost([], this);
    const tail = new WordTail();
    const plans = stems.paradigms.map((paradigm) => {
      const ownClasses = suffixes.classesFor(paradigm.flags);
      const viaPrefix = [...this.#continuedByPrefixes].filter((suffixClass) => !ownClasses.includes(suffixClass));
      states.chargeCells(ownClasses.length + viaPrefix.length);
      const kinds = [{ kind: this.#stemKindOf(paradigm, false), classes: [undefined, ...ownClasses] }];
      return viaPrefix.length === 0
        ? kinds
        : [...kinds, { kind: this.#stemKindOf(paradigm, true), classes: viaPrefix }];
    });
    if (Math.max(suffixes.count + 1, this.#stems.values.length) >= Unicode.SurrogateStart) throw new BudgetExceeded();

    for (const [stem, word] of stems.words.entries()) {
      onStem(stem, stem / stems.words.length);
      stemGraph.moveTo(word);
      superset.moveTo(word);
      tail.read(word);
      for (const { kind, classes } of plans[stems.paradigmOf[stem]]) {
        const arcsByStrip = new Map<number, number[]>();
        states.chargeSteps(32 * classes.length);
        for (const suffixClass of classes) {
          const endings = suffixClass
            ? endingBuilder.endingsOf(bare, suffixClass, tail)
            : [{ strip: 0, state: states.leaf(BARE) }];
          for (const { strip, state: ending } of endings) {
            if (strip > endingBuilder.maxStrip(stemGraph.length)) continue;
            addTo(arcsByStrip, strip, states.prepend(suffixClass ? suffixClass.number + 1 : 0, ending));
            superset.attach(superset.length - strip, this.#supersetOf(ending));
          }
        }
        for (const [strip, arcs] of arcsByStrip)
          stemGraph.attach(stemGraph.length - strip, states.prepend(LINK, states.prepend(kind, states.union(arcs))));
      }
    }
    return [stemGraph.finish(), superset.finish()];
  }

  /**
   * Builds the superset graphs of the prefixed forms. If one prefix starts another, as `u` does `un`, they go in
   * different graphs, because merging the stems that follow each would take many new states.
   */
  #prefixed(superset: number): number[] {
    const { prefixes, allowsFullStrip } = this.#input;
    const rules = prefixes.flatMap((group) => group.rules);
    const texts = new Set(rules.map(({ add }) => add));
    const tiers = new Map<number, [string, number][]>();
    for (const rule of rules) {
      const shorter = Array.from(rule.add, (_, length) => rule.add.slice(0, length)).filter((start) =>
        texts.has(start),
      );
      addTo(tiers, shorter.length, [rule.add, formsAfterPrefix(superset, rule, this.#states, allowsFullStrip)]);
    }
    return Array.from(tiers.values(), (starts) => concatenateEach(this.#states, starts));
  }

  #supersetOf(state: number): number {
    let superset = this.#supersets.get(state);
    if (superset === undefined) {
      superset = this.#states.mapArcs(state, Math.min(BARE, this.#states.cells[state + State.Class]), (_, target) =>
        this.#supersetOf(target),
      );
      this.#supersets.set(state, superset);
    }
    return superset;
  }

  #stemKindOf({ flags, properties, homonym }: Paradigm, needsPrefix: boolean): number {
    const allowedFlags = [...new Set(flags.filter((flag) => this.#prefixFlags.has(flag)))].sort((a, b) => a - b);
    return this.#stems.numberOf(`${properties.id} ${homonym} ${needsPrefix} ${allowedFlags}`, {
      properties,
      homonym,
      allowedFlags,
      needsPrefix,
    });
  }

  #endingOf(chains: readonly SuffixChain[]): number {
    const distinct = new Map(chains.map((chain) => [`${chain};`, chain]));
    const known = this.#endings.values.length;
    const number = this.#endings.numberOf([...distinct.keys()].join(''), [...distinct.values()]);
    if (number === known) this.#states.chargeCells(32 * distinct.size);
    this.#states.chargeSteps(64 * chains.length);
    return number;
  }
}
