import { type Derivation, type PendingPrefix, withPrefix } from '../../affixes/derive/derivation.js';
import type { Affix } from '../read/affix-file.js';
import { Base } from './endings.js';
import type { PrefixGroup } from './prefix-classes.js';
import { EMPTY } from './state-pool.js';
import type { Suffix, SuffixClass } from './suffix-classes.js';

export interface FlatPendingPrefix extends PendingPrefix {
  /** Set where some suffix can allow the prefix. */
  readonly group: PrefixGroup | undefined;
}

/** A derivation so far, whose forms get their classes as they are compiled. */
export class FlatBase extends Base {
  readonly #derivation: Derivation;
  readonly #pending: FlatPendingPrefix | undefined;
  readonly #leafOf: (derivation: Derivation) => number;
  readonly #leaves = new Map<number, number>();
  readonly #next = new Map<number, FlatBase>();
  #leaf: number | undefined;

  /** `need` is that of the prefix that its forms have, if they have one. */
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

  /** The state that accepts the empty string, in the class of this with no suffix. */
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

  after({ affix, innerKind, applied }: Suffix): Base | undefined {
    if (this.#derivation.suffix !== undefined) return undefined;
    const key = this.#keyOf(innerKind, affix);
    let next = this.#next.get(key);
    if (next === undefined) {
      const pending = this.#pending && {
        ...this.#pending,
        isAllowed: this.#pending.isAllowed || this.#allowsPrefix(affix),
        crossProduct: affix.crossProduct,
      };
      next = new FlatBase({ ...this.#derivation, suffix: applied }, pending, this.#leafOf);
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

  /** Tells apart the suffixes that lead to different derivations. */
  #keyOf(kind: number, affix: Affix): number {
    return this.#pending === undefined
      ? kind
      : 4 * kind + 2 * Number(affix.crossProduct) + Number(this.#allowsPrefix(affix));
  }
}
