// Turns classes of suffix rules into small graphs of endings. The endings of a stem depend only on its flags and its
// last few letters, so they are memoised, and most stems reuse those of an earlier stem.

import { addTo } from '../../../base/maps.js';
import { PathBuilder } from './path-builder.js';
import { EMPTY, type StatePool } from './state-pool.js';
import type { Suffix, SuffixClass, SuffixGroup } from './suffix-classes.js';
import { BEFORE_WORD, suffixed, type Tail, TailCache } from './tail-cache.js';

/** A set of forms of a word: remove `strip` code points from its end, and append any string of `state`. */
export interface Ending {
  readonly strip: number;
  readonly state: number;
  /** The priority, lowest first. When two rules give the same form, Hunspell uses the one that is later in the file. */
  readonly order: number;
}

export type Endings = readonly Ending[];

/**
 * What a suffix attaches to: a kind of stem, or a kind of stem that has one suffix already. It decides the classes of
 * the forms. Stems that behave alike share one host, and so share its memoised endings.
 */
export abstract class SuffixHost {
  readonly byClass = new Map<SuffixClass, TailCache<Endings>>();
  readonly byGroup = new Map<SuffixGroup, TailCache<Endings>>();

  /** Returns the final state for a form made of this host and `suffix`. */
  abstract leafAfter(suffix: Suffix): number;
  /** Returns the host for a second suffix after `suffix`, if there may be one. */
  abstract after(suffix: Suffix): SuffixHost | undefined;
  /** False if no suffix of the class can give a form. */
  abstract mayTake(suffixClass: SuffixClass): boolean;
}

/** The cells charged to the budget for each memoised result. */
const RESULT_SIZE = 24;

/** Builds and memoises the endings of each class of suffixes, including those made with a second suffix. */
export class EndingBuilder {
  readonly #states: StatePool;
  readonly #allowsFullStrip: boolean;

  constructor(states: StatePool, allowsFullStrip: boolean) {
    this.#states = states;
    this.#allowsFullStrip = allowsFullStrip;
  }

  /** Returns the endings that a class of suffixes gives to a word that ends in `tail`. */
  endingsOf(host: SuffixHost, suffixClass: SuffixClass, tail: Tail): Endings {
    return (
      host.byClass.get(suffixClass)?.find(tail) ??
      this.#remember(host.byClass, suffixClass, tail, (tracked) => {
        const groups = suffixClass.groupsFor(tracked, this.#states);
        this.#states.chargeSteps(16 * groups.length);
        return this.#unionByStrip(groups.flatMap((group) => this.#endingsOfGroup(host, group, tracked)));
      })
    );
  }

  /** The number of letters that a suffix may strip from a stem of this length. */
  maxStrip(length: number): number {
    return this.#allowsFullStrip ? length : length - 1;
  }

  #endingsOfGroup(host: SuffixHost, group: SuffixGroup, whole: Tail): Endings {
    const strip = group.strip.length;
    const root = suffixed(whole, strip, []);
    return (
      host.byGroup.get(group)?.find(root) ??
      this.#remember(host.byGroup, group, root, (tracked) => {
        const builder = new PathBuilder(this.#states);
        const deeper: Ending[] = [];
        for (const suffix of group.suffixes) {
          builder.moveTo(suffix.affix.add);
          builder.attach(builder.length, host.leafAfter(suffix));
          const next = suffix.next.length > 0 ? host.after(suffix) : undefined;
          if (next !== undefined) this.#addSecondSuffixes(next, suffix, tracked, builder, deeper);
        }
        const endings = this.#unionByStrip([{ strip: 0, state: builder.finish(), order: 0 }, ...deeper]);
        return endings.map((ending) => ({ strip: strip + ending.strip, state: ending.state, order: group.order }));
      })
    );
  }

  /** A second suffix may strip more than the first has added. Those endings go to `deeper`. */
  #addSecondSuffixes(host: SuffixHost, first: Suffix, root: Tail, builder: PathBuilder, deeper: Ending[]): void {
    const tail = suffixed(root, 0, first.add);
    const { length } = first.add;
    this.#states.chargeSteps(16 * first.next.length);
    for (const suffixClass of first.next) {
      if (!host.mayTake(suffixClass)) continue;
      for (const { strip, state, order } of this.endingsOf(host, suffixClass, tail)) {
        if (strip <= length) builder.attach(length - strip, state, order);
        else if (this.#allowsFullStrip || root.at(strip - length) !== BEFORE_WORD)
          deeper.push({ strip: strip - length, state, order });
      }
    }
  }

  /** Merges the endings that strip the same number of letters. */
  #unionByStrip(endings: Endings): Endings {
    const byStrip = new Map<number, Ending[]>();
    for (const ending of endings) if (ending.state !== EMPTY) addTo(byStrip, ending.strip, ending);
    return Array.from(byStrip, ([strip, alike]) => ({
      strip,
      state: this.#states.union(alike.map(({ state }) => state)),
      order: alike[0].order,
    }));
  }

  #remember<Key>(caches: Map<Key, TailCache<Endings>>, key: Key, tail: Tail, work: (tail: Tail) => Endings): Endings {
    this.#states.chargeCells(RESULT_SIZE);
    const cache = caches.get(key) ?? new TailCache<Endings>();
    caches.set(key, cache);
    return cache.fill(tail, work);
  }
}
