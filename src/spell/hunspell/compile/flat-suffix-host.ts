import { type Derivation, type PendingPrefix, withPrefix } from '../../affixes/derive/derivation.js';
import type { Affix } from '../read/affix-file.js';
import { SuffixHost } from './endings.js';
import type { PrefixGroup } from './prefix-classes.js';
import { EMPTY } from './state-pool.js';
import type { Suffix, SuffixClass } from './suffix-classes.js';

export interface FlatPendingPrefix extends PendingPrefix {
  /** The prefix's group, if the continuation flags of some suffix can allow the prefix. */
  readonly group: PrefixGroup | undefined;
}

/** The flat compiler's host. It holds a partial derivation, and computes the class of each form made from it. */
export class FlatSuffixHost extends SuffixHost {
  readonly #derivation: Derivation;
  readonly #pending: FlatPendingPrefix | undefined;
  readonly #leafOf: (derivation: Derivation) => number;
  readonly #leaves = new Map<number, number>();
  readonly #next = new Map<number, FlatSuffixHost>();
  #leaf: number | undefined;

  /**
   * `pending` is the prefix that these forms will get, if any. `leafOf` returns the final state for a whole derivation.
   */
  constructor(
    derivation: Derivation,
    pending: FlatPendingPrefix | undefined,
    leafOf: (derivation: Derivation) => number,
  ) {
    super();
    this.#derivation = derivation;
    this.#pending = pending;
    this.#leafOf = leafOf;
  }

  /** The final state for the form that has no further suffix. */
  get leaf(): number {
    this.#leaf ??= this.#leafFor(this.#derivation, undefined);
    return this.#leaf;
  }

  leafAfter({ affix, kind, applied }: Suffix): number {
    const derivation = this.#derivation;
    const key = this.#keyOf(kind, affix);
    let leaf = this.#leaves.get(key);
    if (leaf === undefined) {
      leaf = this.#leafFor(
        derivation.suffix ? { ...derivation, secondSuffix: applied } : { ...derivation, suffix: applied },
        affix,
      );
      this.#leaves.set(key, leaf);
    }
    return leaf;
  }

  after({ affix, innerKind, applied }: Suffix): SuffixHost | undefined {
    if (this.#derivation.suffix !== undefined) return undefined;
    const key = this.#keyOf(innerKind, affix);
    let next = this.#next.get(key);
    if (next === undefined) {
      const pending = this.#pending && {
        ...this.#pending,
        isAllowed: this.#pending.isAllowed || this.#allowsPrefix(affix),
        crossProduct: affix.crossProduct,
      };
      next = new FlatSuffixHost({ ...this.#derivation, suffix: applied }, pending, this.#leafOf);
      this.#next.set(key, next);
    }
    return next;
  }

  mayTake(suffixClass: SuffixClass): boolean {
    return (
      this.#pending === undefined || this.#pending.isAllowed || this.#pending.group?.allowing.has(suffixClass) === true
    );
  }

  #leafFor(derivation: Derivation, last: Affix | undefined): number {
    const outermost = last && { crossProduct: last.crossProduct, allowsPrefix: this.#allowsPrefix(last) };
    const whole = this.#pending ? withPrefix(derivation, this.#pending, outermost) : derivation;
    return whole === undefined ? EMPTY : this.#leafOf(whole);
  }

  #allowsPrefix({ continuation }: Affix): boolean {
    return this.#pending?.group !== undefined && continuation.includes(this.#pending.group.flag);
  }

  /** Returns a key that is equal for suffixes that give the same derivation. */
  #keyOf(kind: number, affix: Affix): number {
    return this.#pending === undefined
      ? kind
      : 4 * kind + 2 * Number(affix.crossProduct) + Number(this.#allowsPrefix(affix));
  }
}
