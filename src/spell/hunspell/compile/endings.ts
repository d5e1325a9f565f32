import { addTo } from '../../../base/maps.js';
import { PathBuilder } from './path-builder.js';
import { EMPTY, type StatePool } from './state-pool.js';
import type { Suffix, SuffixClass, SuffixGroup } from './suffix-classes.js';
import { BEFORE_WORD, suffixed, type Tail, TailCache } from './tail-cache.js';

export interface Ending {
  /** The number of code points to take off the word. */
  readonly strip: number;
  /** What may then be put on. */
  readonly state: number;
  /** Of two rules that spell a form alike, Hunspell finds the later one. That has the lower order. */
  readonly order: number;
}

export type Endings = readonly Ending[];

/** Something that is ready for a suffix. Alike stems share one, and with it all that is worked out from it. */
export abstract class Base {
  readonly byClass = new Map<SuffixClass, TailCache<Endings>>();
  readonly byGroup = new Map<SuffixGroup, TailCache<Endings>>();

  /** The state that accepts the empty string, in the class of this with the suffix. */
  abstract leafAfter(suffix: Suffix): number;
  /** This with the suffix, if a second may follow. */
  abstract after(suffix: Suffix): Base | undefined;
  /** False if no suffix of the class can give a form. */
  abstract mayTake(suffixClass: SuffixClass): boolean;
}

/** What holding one result is counted as, in cells. */
const RESULT_SIZE = 24;

/** Turns a class of suffixes into a small graph of endings, with those of the second suffixes in it. */
export class EndingBuilder {
  readonly #states: StatePool;
  readonly #allowsFullStrip: boolean;

  constructor(states: StatePool, allowsFullStrip: boolean) {
    this.#states = states;
    this.#allowsFullStrip = allowsFullStrip;
  }

  /** What the suffixes of a class make of the word that ends in `tail`. */
  endingsOf(base: Base, suffixClass: SuffixClass, tail: Tail): Endings {
    return (
      base.byClass.get(suffixClass)?.find(tail) ??
      this.#remember(base.byClass, suffixClass, tail, (tracked) => {
        const groups = suffixClass.groupsFor(tracked, this.#states);
        this.#states.chargeSteps(16 * groups.length);
        return this.#unionByStrip(groups.flatMap((group) => this.#endingsOfGroup(base, group, tracked)));
      })
    );
  }

  /** The number of letters that a suffix may strip from a stem of this length. */
  maxStrip(length: number): number {
    return this.#allowsFullStrip ? length : length - 1;
  }

  #endingsOfGroup(base: Base, group: SuffixGroup, whole: Tail): Endings {
    const strip = group.strip.length;
    const root = suffixed(whole, strip, []);
    return (
      base.byGroup.get(group)?.find(root) ??
      this.#remember(base.byGroup, group, root, (tracked) => {
        const builder = new PathBuilder(this.#states);
        const deeper: Ending[] = [];
        for (const suffix of group.suffixes) {
          builder.moveTo(suffix.affix.add);
          builder.attach(builder.length, base.leafAfter(suffix));
          const next = suffix.next.length > 0 ? base.after(suffix) : undefined;
          if (next !== undefined) this.#addSecondSuffixes(next, suffix, tracked, builder, deeper);
        }
        const endings = this.#unionByStrip([{ strip: 0, state: builder.finish(), order: 0 }, ...deeper]);
        return endings.map((ending) => ({ strip: strip + ending.strip, state: ending.state, order: group.order }));
      })
    );
  }

  /** A second suffix may strip more than the first has added. Those endings go to `deeper`. */
  #addSecondSuffixes(base: Base, first: Suffix, root: Tail, builder: PathBuilder, deeper: Ending[]): void {
    const tail = suffixed(root, 0, first.add);
    const { length } = first.add;
    this.#states.chargeSteps(16 * first.next.length);
    for (const suffixClass of first.next) {
      if (!base.mayTake(suffixClass)) continue;
      for (const { strip, state, order } of this.endingsOf(base, suffixClass, tail)) {
        if (strip <= length) builder.attach(length - strip, state, order);
        else if (this.#allowsFullStrip || root.at(strip - length) !== BEFORE_WORD)
          deeper.push({ strip: strip - length, state, order });
      }
    }
  }

  /** One ending for each number of letters stripped. */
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
