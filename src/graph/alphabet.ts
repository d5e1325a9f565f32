import { addTo } from '../base/maps.js';
import { FIRST_DIACRITIC, type Fold, withoutDiacritics } from '../text/fold.js';

/** For each folded code point, the labels of a graph that fold to it. */
export type Variants = ReadonlyMap<number, readonly number[]>;

/** The labels of a graph, which a lookup needs only when it ignores case or accents. */
export class Alphabet {
  /** The labels that are combining diacritics. */
  readonly diacritics = new Set<number>();
  readonly labels = new Set<number>();
  readonly #variants = new Map<Fold, Map<number, number[]>>();

  constructor(labels: Iterable<number> = []) {
    for (const label of labels) this.add(label);
  }

  add(label: number): void {
    if (this.labels.has(label)) return;
    this.labels.add(label);
    if (label >= FIRST_DIACRITIC && withoutDiacritics(String.fromCodePoint(label)) === '') this.diacritics.add(label);
    for (const [fold, variants] of this.#variants) addTo(variants, fold(label), label);
  }

  /** Groups the labels by what they fold to. The result is cached, and `add` keeps it up to date. */
  variantsUnder(fold: Fold): Variants {
    const known = this.#variants.get(fold);
    if (known !== undefined) return known;
    const variants = new Map<number, number[]>();
    for (const label of this.labels) addTo(variants, fold(label), label);
    this.#variants.set(fold, variants);
    return variants;
  }
}
