import { addTo } from '../base/maps.js';
import type { Fold } from '../text/fold.js';

/** For each folded code point, the labels of a graph that fold to it. */
export type Variants = ReadonlyMap<number, readonly number[]>;

/** The labels of a graph, which a lookup needs only when it ignores case or accents. */
export class Alphabet {
  readonly #labels: Set<number>;
  readonly #variants = new Map<Fold, Map<number, number[]>>();

  constructor(labels: Iterable<number> = []) {
    this.#labels = new Set(labels);
  }

  add(label: number): void {
    if (this.#labels.has(label)) return;
    this.#labels.add(label);
    for (const [fold, variants] of this.#variants) addTo(variants, fold(label), label);
  }

  variantsUnder(fold: Fold): Variants {
    const known = this.#variants.get(fold);
    if (known !== undefined) return known;
    const variants = new Map<number, number[]>();
    for (const label of this.#labels) addTo(variants, fold(label), label);
    this.#variants.set(fold, variants);
    return variants;
  }
}
