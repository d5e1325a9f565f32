import { addTo } from '../../../base/maps.js';
import { ClassTable } from '../../affixes/derive/class-table.js';
import type { Derivation, FlagProperties } from '../../affixes/derive/derivation.js';
import { RoleAssigner } from '../../affixes/derive/roles.js';
import { FlatForms } from '../../affixes/forms.js';
import type { Flag } from '../read/flags.js';
import { EndingBuilder } from './endings.js';
import { FlatSuffixHost } from './flat-suffix-host.js';
import { freeze, reverseStrings } from './freeze.js';
import type { CompilerInput, OnStem } from './input.js';
import { concatenateEach, PathBuilder } from './path-builder.js';
import { formsAfterPrefix, type PrefixGroup } from './prefix-classes.js';
import { BudgetExceeded, StatePool } from './state-pool.js';
import type { Paradigm } from './stems.js';
import type { SuffixClass } from './suffix-classes.js';
import { WordTail } from './tail-cache.js';

/** What to attach to each stem of a paradigm. */
interface Plan {
  readonly leaf: number;
  readonly suffixes: readonly { readonly host: FlatSuffixHost; readonly suffixClass: SuffixClass }[];
}

/** The compiler makes one pass over the stems for the forms with no prefix, and one for each group of prefixes. */
interface Pass {
  readonly prefix: PrefixGroup | undefined;
  readonly paradigms: readonly Paradigm[];
}

/** The cells charged to the budget for each class. */
const CLASS_SIZE = 64;
/** The share of the budget that states may take. Memoised unions, tables and the final layout need the rest. */
const STATES_SHARE = 1 / 3;
/** Hunspell tries a prefix on each homonym before it tries one with a suffix, even an empty one. */
const BEFORE_SUFFIXES = -1;

/**
 * Compiles stems and affixes into one graph without listing the forms. A class of suffixes becomes a small graph of
 * endings, each stem is a path into some of those, and a prefix is a path into a graph of the stems that take it.
 */
export class FlatCompiler {
  readonly #input: CompilerInput;
  readonly #maxCells: number;
  readonly #classes = new ClassTable();
  readonly #states: StatePool;
  readonly #endings: EndingBuilder;
  readonly #roles: RoleAssigner;
  readonly #tail = new WordTail();
  readonly #hosts = new Map<string, FlatSuffixHost>();

  constructor(input: CompilerInput, maxCells: number) {
    this.#input = input;
    this.#maxCells = maxCells;
    this.#states = new StatePool(maxCells, (first, second) =>
      this.#chargedForClasses(() => this.#classes.merge(first, second)),
    );
    this.#endings = new EndingBuilder(this.#states, input.allowsFullStrip);
    this.#roles = new RoleAssigner(input.rules, input.allowsTwoSuffixesInside);
  }

  /** Throws `BudgetExceeded` as soon as it is clear that the graph needs too many cells. */
  compile(onStem: OnStem): FlatForms {
    const { stems, allowsFullStrip, rules } = this.#input;
    const states = this.#states;
    const passes = this.#passes();
    const total = passes.reduce(
      (sum, { paradigms }) => paradigms.reduce((count, { members }) => count + members.length, sum),
      0,
    );
    states.chargeSteps(32 * total);
    let done = 0;
    const countStem = (stem: number): void => {
      // Later passes need about as many cells for each stem as the first, so the total can be estimated early.
      const projected = (states.end * total) / stems.words.length;
      if (done < stems.words.length && projected > STATES_SHARE * this.#maxCells) throw new BudgetExceeded();
      onStem(stem, ++done / total);
    };
    const starts = passes.flatMap((pass): [string, number][] => {
      const forms = this.#formsOf(pass, countStem);
      return (
        pass.prefix?.rules.map((rule) => [rule.add, formsAfterPrefix(forms, rule, states, allowsFullStrip)]) ?? [
          ['', forms],
        ]
      );
    });
    // The empty string is no word, whatever the affixes strip.
    const root = states.withoutEmptyString(concatenateEach(states, starts));
    const classes = this.#classes;
    const classed = freeze(states, rules.isReversed ? reverseStrings(states, root) : root, (number) =>
      classes.resolvedNumberOf(number),
    );
    return new FlatForms(classed, classes.resolved.values);
  }

  #passes(): Pass[] {
    const { stems, prefixes, suffixes } = this.#input;
    const { paradigms } = stems;
    const paradigmsAllowing = new Map<Flag | SuffixClass, Paradigm[]>();
    const prefixFlags = new Set(prefixes.map(({ flag }) => flag));
    const allowingAnyPrefix = new Set(prefixes.flatMap(({ allowing }) => [...allowing]));
    for (const paradigm of prefixFlags.size > 0 ? paradigms : []) {
      for (const flag of paradigm.flags) if (prefixFlags.has(flag)) addTo(paradigmsAllowing, flag, paradigm);
      for (const suffixClass of suffixes.classesFor(paradigm.flags))
        if (allowingAnyPrefix.has(suffixClass)) addTo(paradigmsAllowing, suffixClass, paradigm);
    }
    const passFor = (prefix: PrefixGroup): Pass => {
      const { flag, crossProduct, allowing, suffixClasses } = prefix;
      // A prefix and a suffix whose continuation flags name each other can go on any stem.
      const isForAll = crossProduct && suffixClasses.some((suffixClass) => allowing.has(suffixClass));
      const paradigmsTaking = isForAll
        ? paradigms
        : [flag, ...(crossProduct ? allowing : [])].flatMap((key) => paradigmsAllowing.get(key) ?? []);
      this.#states.chargeCells(paradigmsTaking.length);
      return { prefix, paradigms: [...new Set(paradigmsTaking)] };
    };
    return [{ prefix: undefined, paradigms }, ...prefixes.map(passFor)];
  }

  #formsOf(pass: Pass, countStem: (stem: number) => void): number {
    const { words, paradigmOf } = this.#input.stems;
    const plans: Plan[] = [];
    for (const paradigm of pass.paradigms)
      plans[paradigmOf[paradigm.members[0]]] = this.#planFor(paradigm, pass.prefix);
    const members = pass.prefix
      ? Int32Array.from(pass.paradigms.flatMap((paradigm) => paradigm.members)).sort()
      : undefined;
    const builder = new PathBuilder(this.#states);
    for (let index = 0; index < (members ?? words).length; index++) {
      const stem = members ? members[index] : index;
      countStem(stem);
      this.#addStem(words[stem], plans[paradigmOf[stem]], builder);
    }
    return builder.finish();
  }

  #addStem(word: string, { leaf, suffixes }: Plan, builder: PathBuilder): void {
    builder.moveTo(word);
    builder.attach(builder.length, leaf, BEFORE_SUFFIXES);
    if (suffixes.length === 0) return;
    this.#tail.read(word);
    this.#states.chargeSteps(16 * suffixes.length);
    const maxStrip = this.#endings.maxStrip(builder.length);
    for (let index = 0; index < suffixes.length; index++) {
      const endings = this.#endings.endingsOf(suffixes[index].host, suffixes[index].suffixClass, this.#tail);
      for (let place = 0; place < endings.length; place++) {
        const { strip, state, order } = endings[place];
        if (strip <= maxStrip) builder.attach(builder.length - strip, state, order);
      }
    }
  }

  #planFor({ flags, properties, homonym }: Paradigm, prefix: PrefixGroup | undefined): Plan {
    const { rules, suffixes: classes, table } = this.#input;
    const isAllowed = prefix === undefined || flags.includes(prefix.flag);
    const hostFor = (stem: FlagProperties, stemAllowsSuffix: boolean): FlatSuffixHost => {
      const group = prefix?.allowing.size ? prefix : undefined;
      const derivation = { stem, homonym: rules.compounds.forbidsRepeats ? homonym : 0 };
      const prefixKey =
        prefix &&
        `${prefix.applied.properties.id} ${prefix.applied.countsAsWord} ${group?.flag} ${isAllowed} ${stemAllowsSuffix}`;
      const key = `${stem.id} ${derivation.homonym} ${prefixKey}`;
      const pending = prefix && { applied: prefix.applied, group, isAllowed, stemAllowsSuffix, crossProduct: true };
      const host = this.#hosts.get(key) ?? new FlatSuffixHost(derivation, pending, (whole) => this.#leafOf(whole));
      this.#hosts.set(key, host);
      return host;
    };
    const { leaf } = hostFor(properties, true);
    const ownClasses = classes.classesFor(flags);
    const viaPrefix = prefix?.suffixClasses.filter((suffixClass) => !ownClasses.includes(suffixClass)) ?? [];
    const suffixes = (prefix?.crossProduct === false ? [] : [ownClasses, viaPrefix]).flatMap((list) => {
      const host = list.length > 0 && hostFor(table.underSuffix(properties), list === ownClasses);
      return host
        ? list.filter((suffixClass) => host.mayTake(suffixClass)).map((suffixClass) => ({ host, suffixClass }))
        : [];
    });
    return { leaf, suffixes };
  }

  #leafOf(derivation: Derivation): number {
    this.#states.chargeCells(CLASS_SIZE / 4);
    return this.#states.leaf(this.#chargedForClasses(() => this.#classes.classOf(this.#roles.claimsOf(derivation))));
  }

  #chargedForClasses(classify: () => number): number {
    const before = this.#classes.size;
    const number = classify();
    this.#states.chargeCells(CLASS_SIZE * (this.#classes.size - before));
    return number;
  }
}
